"""The report of Prioritise repairs."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....i18n import tr, tr_count
from ...report.charts import curve_chart
from ...report.page import Figure, Report, Table, format_number
from ..common.cartography import bridges_to_check
from ..common.wording import proof_sentence
from .repairs import REPAIRED, Works
from .report import access_map, cut_off, districts, drawn, never_reached, some, time_bands


def repair_report(works: Works) -> Report:
    sections: list[Figure | Table] = [
        *_order_of_work(works),
        _map(works),
        _comparison(works),
        *_progress(works),
        *cut_off(works.repaired, tr("Still cut off")),
        time_bands(works.repaired, tr("Time to the nearest site after the repairs")),
        *districts(works.repaired, tr("By district, after the repairs")),
        *never_reached(works.repaired),
        *bridges_to_check(works.damaged.travel),
    ]
    proof = proof_sentence(works.plan.proof)
    return Report(tr("Which roads to reopen first"), headline(works), proof, sections)


def headline(works: Works) -> str:
    question, steps, lost = works.damaged.question, works.plan.steps, works.damaged.cut_off
    budget, cut = format_number(works.budget), format_number(lost)
    if not steps:
        return (
            tr(
                "No repair was found within the budget of {budget} that helps anyone, and {cut} "
                "{who} stay cut off.",
                budget=budget,
                cut=cut,
                who=question.who,
            )
            if lost
            else tr(
                "No repair was found within the budget of {budget} that helps anyone.",
                budget=budget,
            )
        )
    effects = []
    if lost:
        still = works.repaired.cut_off
        effects.append(
            tr(
                "reconnects {part} of the {cut} {who} that are cut off",
                part=some(lost - still),
                cut=cut,
                who=question.who,
            )
            if still
            else tr("reconnects all of the {cut} {who} that are cut off", cut=cut, who=question.who)
        )
    saved = works.damaged.after - works.repaired.after
    if helped := float(question.weight[saved > 1e-6].sum()):
        mean = float(np.nansum(question.weight * saved)) / helped
        effects.append(
            tr(
                "saves {helped} others {mean} minutes a trip on average",
                helped=format_number(helped),
                mean=format_number(mean),
            )
            if lost
            else tr(
                "saves {helped} {who} {mean} minutes a trip on average",
                helped=format_number(helped),
                who=question.who,
                mean=format_number(mean),
            )
        )
    if len(effects) > 1:
        effects = [tr("{first}, and {second}", first=effects[0], second=effects[1])]
    effect = effects[0] if effects else tr("saves next to no time")
    first = question.journeys.closures.titles[steps[0].closure]
    return tr_count(
        len(steps),
        "Reopening {count:,} closure for {spent} of the budget of {budget} {effect}. Start with "
        "{first}.",
        "Reopening {count:,} closures for {spent} of the budget of {budget} {effect}. Start with "
        "{first}.",
        spent=format_number(works.spent),
        budget=budget,
        effect=effect,
        first=first,
    )


def _order_of_work(works: Works) -> Iterator[Table]:
    closures, stretches = works.damaged.question.journeys.closures, works.damaged.stretches
    rows: list[tuple[str | float, ...]] = []
    for rank, step in enumerate(works.plan.steps, 1):
        lon, lat = stretches.middle_of(step.closure)
        rows.append(
            (
                rank,
                step.stage,
                closures.titles[step.closure],
                stretches.road_names(step.closure),
                f"{lat:.5f}, {lon:.5f}",
                works.cost[step.closure],
                step.regained,
                step.saved_minutes,
            )
        )
    if rows:
        yield Table(
            tr("Order of work"),
            (
                tr("Rank"),
                tr("Stage"),
                tr("Closure"),
                tr("Roads"),
                tr("Latitude, longitude"),
                tr("Cost"),
                tr("Reconnects"),
                tr("Saves"),
            ),
            rows,
            caption=tr(
                "Each row shows what it adds to those above it: the weight reconnected, and the "
                "minutes saved times the weight that saves them. The repairs of one stage belong "
                "together, so the first of them may show nothing."
            ),
        )


def _map(works: Works) -> Figure:
    stretches, chosen = works.damaged.stretches, works.plan.closures
    demand, sketch = works.damaged.question.demand, access_map(works.repaired)
    regained = np.isnan(works.damaged.after) & ~np.isnan(works.repaired.after)
    size = 7.5 if len(demand) < 200 else 4
    sketch.add_points(demand.lonlat[regained], REPAIRED, size=size, legend=tr("Reconnected"))
    sketch.add_lines([line for k in chosen for line in stretches.shapes_of(k)], REPAIRED, width=2.5)
    sketch.add_points(
        np.array([stretches.middle_of(k) for k in chosen]),
        REPAIRED,
        size=13,
        marker="*",
        outline="black",
        labels=[str(rank) for rank in range(1, len(chosen) + 1)],
        legend=tr("Repair, with its rank"),
    )
    return drawn(works.repaired, tr("Map after the repairs"), sketch)


def _comparison(works: Works) -> Table:
    cases = (
        (tr("No repairs"), 0.0, works.damaged),
        (tr("This plan"), works.spent, works.repaired),
        (tr("All that can be repaired"), float(np.nansum(works.cost)), works.ideal),
    )
    return Table(
        tr("What the budget buys"),
        ("", tr("Cost"), tr("Cut off"), tr("Average trip (min)")),
        [(title, cost, access.cut_off, access.mean_minutes) for title, cost, access in cases],
        caption=tr(
            "The average is of those with a way, so reconnecting remote places can raise it."
        ),
    )


def _progress(works: Works) -> Iterator[Figure]:
    steps = works.plan.steps
    curves = {
        tr("Weight reconnected"): np.cumsum([0, *(step.regained for step in steps)]).tolist(),
        tr("Weighted minutes saved"): np.cumsum(
            [0, *(step.saved_minutes for step in steps)]
        ).tolist(),
    }
    if len(steps) > 1 and (rising := {title: c for title, c in curves.items() if c[-1] > 0}):
        chart = curve_chart(range(len(steps) + 1), rising, unit=tr("Repairs done"), colour=REPAIRED)
        yield Figure(tr("As the work goes on"), chart)
