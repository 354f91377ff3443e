"""What every algorithm shares. Light enough to import at start-up."""

from __future__ import annotations

import difflib
import html
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputDefinition,
    QgsProcessingParameterDefinition,
    QgsVectorLayer,
)

from ....i18n import tr
from ....plugin import threads
from ...layers.sheet_paths import named_sheet

if TYPE_CHECKING:
    from .delivery import Outputs
    from .inputs import Inputs

_MANUAL = Path(__file__).resolve().parents[3] / "docs" / "algorithms"


class ReliefAlgorithm(QgsProcessingAlgorithm):  # type: ignore[misc]
    """Subclasses declare their parameters, and turn `Inputs` into `Outputs`.

    They import what they need inside `execute`, because those imports take seconds.
    """

    ID: ClassVar[str]
    TITLE: ClassVar[str]
    GROUP: ClassVar[str]
    TAGS: ClassVar[str]
    HELP: ClassVar[tuple[str, ...]]  # paragraphs, the first of which stands alone as a summary

    def declare(self) -> Iterable[Any]:
        """Parameters and numeric outputs, in the order of the dialog."""
        raise NotImplementedError

    def execute(self, inputs: Inputs) -> Outputs:
        raise NotImplementedError

    def name(self) -> str:
        return self.ID

    def displayName(self) -> str:
        return tr(self.TITLE)

    def group(self) -> str:
        return tr(self.GROUP)

    def groupId(self) -> str:
        return self.GROUP.lower().replace(" ", "")

    def tags(self) -> list[str]:
        # The English ones too, since the manual and the literature use them.
        return list(dict.fromkeys(f"{self.TAGS}, {tr(self.TAGS)}".split(", ")))

    def icon(self) -> Any:
        return self.provider().icon() if self.provider() else super().icon()

    def shortDescription(self) -> str:
        return tr(self.HELP[0])

    def shortHelpString(self) -> str:
        return "\n".join(html.escape(tr(paragraph), quote=False) for paragraph in self.HELP)

    def helpUrl(self) -> str:
        return (_MANUAL / f"{self.ID}.md").as_uri()

    def createInstance(self) -> ReliefAlgorithm:
        return type(self)()

    def initAlgorithm(self, configuration: Mapping[str, Any] | None = None) -> None:
        for item in self.declare():
            add = (
                self.addOutput
                if isinstance(item, QgsProcessingOutputDefinition)
                else self.addParameter
            )
            name = item.name()
            # Or a saved model would turn invalid whenever a later release adds a parameter.
            if (
                isinstance(item, QgsProcessingParameterDefinition)
                and item.defaultValue() is not None
            ):
                item.setFlags(item.flags() | QgsProcessingParameterDefinition.Flag.FlagOptional)
            if not add(item):
                raise ValueError(f"{self.ID} declares {name} twice")

    def checkParameterValues(
        self, parameters: Mapping[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        if typo := self._unknown_parameter(parameters):
            return False, typo
        # QGIS refuses files that our own reader takes, such as Excel's "Unicode text".
        blank = QgsVectorLayer("None", "", "memory")
        checked = {
            name: blank
            if self.parameterDefinition(name).type() == "source" and named_sheet(value)
            else value
            for name, value in parameters.items()
        }
        accepted, message = super().checkParameterValues(checked, context)
        return accepted, message

    def processAlgorithm(
        self,
        parameters: Mapping[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> dict[str, Any]:
        if typo := self._unknown_parameter(parameters):
            raise QgsProcessingException(typo)
        threads.keep_state()
        return self.perform(parameters, context, feedback or QgsProcessingFeedback())

    def perform(
        self,
        parameters: Mapping[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> dict[str, Any]:
        try:
            from .run import run

            return run(self, parameters, context, feedback)
        except ImportError as error:
            raise QgsProcessingException(
                tr(
                    "Relief Planner needs a Python library that is missing or too old ({error}). "
                    'Run "Check set-up" (relief:checksetup) with INSTALL turned on.',
                    error=error,
                )
            ) from None

    def _unknown_parameter(self, parameters: Mapping[str, Any]) -> str:
        """qgis_process lets a typo through, and the default would silently stand in for it."""
        known = [definition.name() for definition in self.parameterDefinitions()]
        for name in parameters:
            if name not in known:
                (nearest,) = difflib.get_close_matches(name.upper(), known, 1, 0)
                return tr(
                    'There is no parameter "{name}". Did you mean {nearest}?',
                    name=name,
                    nearest=nearest,
                )
        return ""
