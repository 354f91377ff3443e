"""The three policies side by side. Answers come in the order of `Policy`."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ....i18n import later, tr
from ...layers.results import Result, table_result
from ...report.charts import bar_chart, curve_chart
from ...report.page import Figure, Report, Table
from ..common.cartography import PALETTE, bridges_to_check
from .answer import Answer
from .declarations import POLICIES
from .findings import headline
from .report import daily_curves

_ORDERS = (
    later("Keep each sub-region's relief vehicles and depots to itself"),
    later("Let relief vehicles and depots serve any sub-region"),
    later("Let every vehicle carry goods out and patients back, in any sub-region"),
)
_SAME_PERCENT = 1.0


def comparison(answers: Sequence[Answer]) -> Result:
    suffering = np.array([answer.states.suffering for answer in answers])
    areas = answers[0].question.areas
    return table_result(
        {
            "policy": np.arange(len(answers)),
            "name": POLICIES,
            "objective": np.array([answer.plan.objective for answer in answers]),
            "worst_area": suffering.max(axis=1),
            "total": suffering.sum(axis=1),
            "worst_id": [areas.ids[area] for area in suffering.argmax(axis=1)],
            "gap": np.array([answer.plan.gap_percent for answer in answers]),
        }
    )


def advice(answers: Sequence[Answer]) -> str:
    """The simplest policy that does about as well as any."""
    scores = [answer.plan.objective for answer in answers]
    chosen = next(
        k for k, score in enumerate(scores) if score <= min(scores) * (1 + _SAME_PERCENT / 100)
    )
    if not chosen:
        return tr(
            "{order}: more coordination would cut suffering by under {same_percent:g} %.",
            order=_ORDERS[0],
            same_percent=_SAME_PERCENT,
        )
    return tr(
        "{order}: that cuts suffering by {percent:.0f} %, compared with each sub-region working "
        "alone.",
        order=_ORDERS[chosen],
        percent=100 * (1 - scores[chosen] / scores[0]),
    )


def comparison_report(answers: Sequence[Answer]) -> Report:
    question, colours = answers[0].question, PALETTE[: len(answers)]
    curves = [daily_curves(answer) for answer in answers]
    by_day = curve_chart(
        range(1, question.problem.days + 1),
        {title: [own[title] for own in curves] for title in curves[0]},
        unit=tr("Day"),
        colour=dict(zip(POLICIES, colours)),
    )
    scores = bar_chart(
        POLICIES, [answer.plan.objective for answer in answers], colours, unit=tr("Suffering")
    )
    sections: list[Figure | Table] = [
        Figure(
            tr("Suffering under each policy"),
            scores,
            tr("That of all areas, plus that of the worst-off once for every area."),
        ),
        Table(
            tr("What each policy means"),
            (tr("Policy"), tr("The order to give"), tr("What follows"), tr("Worst-off area")),
            [
                (
                    name,
                    order,
                    headline(answer),
                    question.areas.label(int(answer.states.suffering.argmax()))
                    if answer.plan.objective
                    else "",
                )
                for name, order, answer in zip(POLICIES, _ORDERS, answers)
            ],
            colours,
        ),
        Figure(tr("Who is still in need"), by_day, tr("At the end of each day.")),
        *bridges_to_check(question.journeys.travel),
    ]
    proof = tr(
        "Each day under each policy is proven to be within {percent:.2f} % of the best, given what "
        "is known that morning. A smaller difference may be only better searching.",
        percent=max(a.plan.gap_percent for a in answers),
    )
    return Report(tr("What coordination is worth"), advice(answers), proof, sections)
