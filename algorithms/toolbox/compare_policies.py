"""Compare policies: what coordination is worth."""

from __future__ import annotations

import time
from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from ...i18n import tr
from .common import parameters as declare
from .common.base import ReliefAlgorithm
from .response import declarations

if TYPE_CHECKING:
    from .common.delivery import Outputs
    from .common.inputs import Inputs


class ComparePolicies(ReliefAlgorithm):
    ID = "comparepolicies"
    TITLE = "Compare policies of coordination"
    GROUP = "Operate"
    TAGS = "relief, evacuation, coordination, policy, sharing, sub-region, compare"
    HELP = (
        "Plans the response three times, to show what it is worth to work across sub-regions, and "
        "to let any vehicle carry both goods and patients.",
        "It takes the inputs of Plan relief and evacuation. All three plans are scored alike, and "
        "share the time limit.",
    )

    def declare(self) -> Iterator[Any]:
        yield from declarations.situation()
        yield from declarations.details()
        yield declare.result(
            "COMPARISON",
            "Comparison",
            declare.TABLE,
            "A row a policy: policy, name, objective, the suffering of the worst_area and in "
            "total, worst_id, gap.",
        )
        yield declare.report()

    def execute(self, inputs: Inputs) -> Outputs:
        from ..models.response import Policy, plan_response
        from .common.delivery import Outputs
        from .response import findings
        from .response.answer import Answer
        from .response.comparison import advice, comparison, comparison_report
        from .response.question import read_question

        journal, limits = inputs.journal, inputs.limits()
        question, answers = read_question(inputs), []
        deadline = time.monotonic() + limits.seconds
        for policy, name in zip(Policy, map(tr, declarations.POLICIES)):
            journal.step(tr("Planning the days: {name}", name=name.lower()), until=42 + 23 * policy)
            problem = replace(question.problem, policy=policy)
            share = replace(
                limits, seconds=max(0, deadline - time.monotonic()) / (len(Policy) - policy)
            )
            plan = plan_response(
                problem, lookahead=question.lookahead, limits=share, progress=journal
            )
            answers.append(Answer(question, problem, plan))
            for warning in findings.warnings(answers[-1]):
                journal.warn(f"{name}: {warning}")
            journal.say(f"{name}: {findings.headline(answers[-1])}")
        journal.say(advice(answers))
        return Outputs(
            {"COMPARISON": lambda: comparison(answers)},
            lambda: comparison_report(answers),
            findings.values([answer.plan for answer in answers]),
        )
