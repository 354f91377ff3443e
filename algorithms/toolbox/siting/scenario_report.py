"""The sections of a report that compare scenarios."""

from __future__ import annotations

from collections.abc import Iterator

from ....i18n import later, tr, tr_count
from ...models.siting import Goal
from ...report.charts import bar_chart
from ...report.page import Figure, Table, format_number
from ..common.cartography import ALARM, BLUE
from .outlook import Outlook

_MEASURES = {
    Goal.LEAST_TOTAL_TIME: later("Total travel (weight × minutes)"),
    Goal.LEAST_WORST_TIME: later("Longest trip (min)"),
    Goal.MOST_COVERED: later("Weight within the longest trip"),
    Goal.FEWEST_CENTRES: later("Centres"),
    Goal.MOST_ATTENDANCE: later("Attendance"),
}


def scenario_sections(outlook: Outlook) -> Iterator[Figure | Table]:
    scenarios, answers = outlook.question.scenarios, outlook.answers
    if scenarios is None:
        return
    names, unserved = (
        [name or tr("(all)") for name in scenarios.names],
        [a.unserved for a in answers],
    )
    columns: dict[str, list[str] | list[float]] = {
        tr("Scenario"): names,
        **(
            {} if scenarios.worst else {tr("Likelihood (%)"): (100 * scenarios.likelihood).tolist()}
        ),
        tr("Not served"): unserved,
        tr("Average trip (min)"): [answer.mean_minutes for answer in answers],
        tr("Longest trip (min)"): [answer.max_minutes for answer in answers],
    }
    if outlook.ignoring is not None:
        columns[tr("Not served, had damage been ignored")] = [
            a.unserved for a in outlook.ignoring.answers
        ]
        columns[tr("Average trip then (min)")] = [a.mean_minutes for a in outlook.ignoring.answers]
    yield Table(tr("Each scenario"), list(columns), list(zip(*columns.values())))
    if any(unserved):
        chart = bar_chart(names, unserved, [ALARM] * len(names), unit=tr("Not served"))
    else:
        means = [answer.mean_minutes for answer in answers]
        chart = bar_chart(names, means, [BLUE] * len(names), unit=tr("Average trip (minutes)"))
    yield Figure(tr("How the scenarios compare"), chart)
    if outlook.ignoring is not None:
        yield _cost_of_ignoring(outlook, outlook.ignoring, worst=scenarios.worst)


def _cost_of_ignoring(outlook: Outlook, ignoring: Outlook, *, worst: bool) -> Table:
    sites, goal = outlook.question.sites, outlook.question.problem.goal
    plans = {tr("This plan"): outlook, tr("Centres chosen as if no scenario came"): ignoring}
    rows = [
        (name, plan.unserved, plan.mean_minutes, plan.proof.objective)
        for name, plan in plans.items()
    ]
    others = [sites.label(site) for site in ignoring.centres if site not in outlook.centres]
    finding = tr("Ignoring the damage would have led to no other centre.")
    if others:
        more = ignoring.unserved - outlook.unserved
        finding = (
            tr_count(
                len(others),
                "Ignoring the damage would have opened {count:,} other centre ({names}) and left "
                "{more} more unserved.",
                "Ignoring the damage would have opened {count:,} other centres ({names}) and left "
                "{more} more unserved.",
                names=", ".join(others),
                more=format_number(abs(more)),
            )
            if more >= 0
            else tr_count(
                len(others),
                "Ignoring the damage would have opened {count:,} other centre ({names}) and left "
                "{more} fewer unserved.",
                "Ignoring the damage would have opened {count:,} other centres ({names}) and left "
                "{more} fewer unserved.",
                names=", ".join(others),
                more=format_number(abs(more)),
            )
        )
    figures = (
        tr("The figures are each the worst of any scenario.")
        if worst
        else tr("The figures are the expected ones.")
    )
    return Table(
        tr("What ignoring the damage would have cost"),
        (tr("Plan"), tr("Not served"), tr("Average trip (min)"), _MEASURES[goal]),
        rows,
        caption=f"{finding} {figures}",
    )
