"""The three policies side by side. Answers come in the order of `Policy`."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...layers.results import Result, table_result
from ...report.charts import bar_chart, curve_chart
from ...report.page import Figure, Report, Table
from ..common.cartography import PALETTE, bridges_to_check
from .answer import Answer
from .declarations import POLICIES
from .findings import headline
from .report import daily_curves

_ORDERS = (
    "Keep each sub-region's relief vehicles and depots to itself",
    "Let relief vehicles and depots serve any sub-region",
    "Let every vehicle carry goods out and patients back, in any sub-region",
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
        return f"{_ORDERS[0]}: more coordination would cut suffering by under {_SAME_PERCENT:g} %."
    return (
        f"{_ORDERS[chosen]}: that cuts suffering by {100 * (1 - scores[chosen] / scores[0]):.0f} "
        "%, "
        "compared with each sub-region working alone."
    )


def comparison_report(answers: Sequence[Answer]) -> Report:
    question, colours = answers[0].question, PALETTE[: len(answers)]
    curves = [daily_curves(answer) for answer in answers]
    by_day = curve_chart(
        range(1, question.problem.days + 1),
        {title: [own[title] for own in curves] for title in curves[0]},
        unit="Day",
        colour=dict(zip(POLICIES, colours)),
    )
    scores = bar_chart(
        POLICIES, [answer.plan.objective for answer in answers], colours, unit="Suffering"
    )
    sections: list[Figure | Table] = [
        Figure(
            "Suffering under each policy",
            scores,
            "That of all areas, plus that of the worst-off once for every area.",
        ),
        Table(
            "What each policy means",
            ("Policy", "The order to give", "What follows", "Worst-off area"),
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
        Figure("Who is still in need", by_day, "At the end of each day."),
        *bridges_to_check(question.journeys.travel),
    ]
    proof = (
        "Each day under each policy is proven to be within "
        f"{max(a.plan.gap_percent for a in answers):.2f} % "
        "of the best, given what is known that morning. A smaller difference may be only better "
        "searching."
    )
    return Report("What coordination is worth", advice(answers), proof, sections)
