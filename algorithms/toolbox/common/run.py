"""One run of an algorithm, from parameters to written results."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingContext, QgsProcessingException, QgsProcessingFeedback

from ....i18n import tr
from ...layers.log import LayerError
from ...network.log import RoadError
from ...solver.errors import BrokenPlanError, RuleConflictError, SolverError
from .delivery import Delivery
from .inputs import Inputs, ParameterError
from .journal import CancelledError, Journal

if TYPE_CHECKING:
    from .base import ReliefAlgorithm


def run(
    algorithm: ReliefAlgorithm,
    parameters: Mapping[str, Any],
    context: QgsProcessingContext,
    feedback: QgsProcessingFeedback,
) -> dict[str, Any]:
    inputs = Inputs(algorithm, parameters, context, Journal(feedback))
    try:
        delivery = Delivery(inputs)
        return delivery.write(algorithm.execute(inputs))
    except (LayerError, ParameterError, RoadError, RuleConflictError, SolverError) as error:
        message = str(error)
    except CancelledError:
        message = tr("Cancelled. Nothing was written.")
    except BrokenPlanError as error:
        message = tr(
            "The plan failed its final check ({error}), so nothing was written. This is a fault in "
            "Relief Planner; please report it.",
            error=error,
        )
    except MemoryError:
        message = tr(
            "There is not enough memory. Use fewer places or candidate sites, or a smaller area."
        )
    raise QgsProcessingException(message)
