"""The sections of a report that compare scenarios."""

from __future__ import annotations

from collections.abc import Iterator

from ...models.siting import Goal
from ...report.charts import bar_chart
from ...report.page import Figure, Table, format_number
from ..common.cartography import ALARM, BLUE
from ..common.wording import counted
from .outlook import Outlook

_MEASURES = {
    Goal.LEAST_TOTAL_TIME: "Total travel (weight × minutes)",
    Goal.LEAST_WORST_TIME: "Longest trip (min)",
    Goal.MOST_COVERED: "Weight within the longest trip",
    Goal.FEWEST_CENTRES: "Centres",
    Goal.MOST_ATTENDANCE: "Attendance",
}


def scenario_sections(outlook: Outlook) -> Iterator[Figure | Table]:
    scenarios, answers = outlook.question.scenarios, outlook.answers
    if scenarios is None:
        return
    names, unserved = [name or "(all)" for name in scenarios.names], [a.unserved for a in answers]
    columns: dict[str, list[str] | list[float]] = {
        "Scenario": names,
        **({} if scenarios.worst else {"Likelihood (%)": (100 * scenarios.likelihood).tolist()}),
        "Not served": unserved,
        "Average trip (min)": [answer.mean_minutes for answer in answers],
        "Longest trip (min)": [answer.max_minutes for answer in answers],
    }
    if outlook.ignoring is not None:
        columns["Not served, had damage been ignored"] = [
            a.unserved for a in outlook.ignoring.answers
        ]
        columns["Average trip then (min)"] = [a.mean_minutes for a in outlook.ignoring.answers]
    yield Table("Each scenario", list(columns), list(zip(*columns.values())))
    if any(unserved):
        chart = bar_chart(names, unserved, [ALARM] * len(names), unit="Not served")
    else:
        means = [answer.mean_minutes for answer in answers]
        chart = bar_chart(names, means, [BLUE] * len(names), unit="Average trip (minutes)")
    yield Figure("How the scenarios compare", chart)
    if outlook.ignoring is not None:
        yield _cost_of_ignoring(outlook, outlook.ignoring, worst=scenarios.worst)


def _cost_of_ignoring(outlook: Outlook, ignoring: Outlook, *, worst: bool) -> Table:
    sites, goal = outlook.question.sites, outlook.question.problem.goal
    plans = {"This plan": outlook, "Centres chosen as if no scenario came": ignoring}
    rows = [
        (name, plan.unserved, plan.mean_minutes, plan.proof.objective)
        for name, plan in plans.items()
    ]
    others = [sites.label(site) for site in ignoring.centres if site not in outlook.centres]
    finding = "Ignoring the damage would have led to no other centre."
    if others:
        more = ignoring.unserved - outlook.unserved
        finding = (
            f"Ignoring the damage would have opened {counted(len(others), 'other centre')} "
            f"({', '.join(others)}) and left {format_number(abs(more))} "
            f"{'more' if more >= 0 else 'fewer'} unserved."
        )
    figures = "each the worst of any scenario" if worst else "the expected ones"
    return Table(
        "What ignoring the damage would have cost",
        ("Plan", "Not served", "Average trip (min)", _MEASURES[goal]),
        rows,
        caption=f"{finding} The figures are {figures}.",
    )
