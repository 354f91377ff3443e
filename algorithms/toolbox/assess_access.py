"""Assess access: who the damage has cut off, and who it has delayed."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from ...i18n import tr
from .access.dialog import access_parameters, access_results
from .common.base import ReliefAlgorithm

if TYPE_CHECKING:
    from .common.delivery import Outputs
    from .common.inputs import Inputs


class AssessAccess(ReliefAlgorithm):
    ID = "assessaccess"
    TITLE = "Assess access"
    GROUP = "Roads and access"
    TAGS = "accessibility, cut off, isolated, flood, damage, isochrone, service area, nearest"
    HELP = (
        "Shows who is cut off from the nearest site by the damage, and who now takes longer.",
        "Pick the communities, the sites that they need to reach, a source of roads, and the "
        "floods and broken bridges as closures. Each community is timed to its nearest site twice: "
        "on the undamaged roads, and with the closures.",
        "Cut off means that it had a way and has lost it. Unreachable means that it had none even "
        "before, which may be an island or a gap in the road data. With a longest trip, a way that "
        "takes longer counts as none.",
        "With no closures, it shows how far people are from the sites in normal times.",
    )

    def declare(self) -> Iterator[Any]:
        yield from access_parameters()
        yield from access_results(of_repairs=False)

    def execute(self, inputs: Inputs) -> Outputs:
        from .access.answer import Access
        from .access.question import read_question
        from .access.report import access_report, headline
        from .common.delivery import Outputs

        journal = inputs.journal
        question = read_question(inputs, until=60)
        journal.step(tr("Finding the nearest sites"), until=75)
        access = Access.of(question, question.journeys.travel, journal)
        access.warn()
        journal.say(headline(access))
        return Outputs(access.layers(), lambda: access_report(access), {"CUT_OFF": access.cut_off})
