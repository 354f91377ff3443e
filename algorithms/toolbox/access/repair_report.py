"""The report of Prioritise repairs."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...report.charts import curve_chart
from ...report.page import Figure, Report, Table, format_number
from ..common.cartography import bridges_to_check
from ..common.wording import counted, proof_sentence
from .repairs import REPAIRED, Works
from .report import access_map, cut_off, districts, drawn, never_reached, some, time_bands


def repair_report(works: Works) -> Report:
    sections: list[Figure | Table] = [
        *_order_of_work(works),
        _map(works),
        _comparison(works),
        *_progress(works),
        *cut_off(works.repaired, "Still cut off"),
        time_bands(works.repaired, "Time to the nearest site after the repairs"),
        *districts(works.repaired, "By district, after the repairs"),
        *never_reached(works.repaired),
        *bridges_to_check(works.damaged.travel),
    ]
    proof = proof_sentence(works.plan.proof)
    return Report("Which roads to reopen first", headline(works), proof, sections)


def headline(works: Works) -> str:
    question, steps, lost = works.damaged.question, works.plan.steps, works.damaged.cut_off
    budget, cut = format_number(works.budget), f"{format_number(lost)} {question.who}"
    if not steps:
        left = f", and {cut} stay cut off" if lost else ""
        return f"No repair was found within the budget of {budget} that helps anyone{left}."
    effects = []
    if lost:
        part = some(lost - works.repaired.cut_off) if works.repaired.cut_off else "all"
        effects.append(f"reconnects {part} of the {cut} that are cut off")
    saved = works.damaged.after - works.repaired.after
    if helped := float(question.weight[saved > 1e-6].sum()):
        mean = float(np.nansum(question.weight * saved)) / helped
        who = "others" if lost else question.who
        effects.append(
            f"saves {format_number(helped)} {who} {format_number(mean)} minutes a trip on average"
        )
    first = question.journeys.closures.titles[steps[0].closure]
    return (
        f"Reopening {counted(len(steps), 'closure')} for {format_number(works.spent)} of the "
        f"budget of {budget} {', and '.join(effects) or 'saves next to no time'}. "
        f"Start with {first}."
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
            "Order of work",
            (
                "Rank",
                "Stage",
                "Closure",
                "Roads",
                "Latitude, longitude",
                "Cost",
                "Reconnects",
                "Saves",
            ),
            rows,
            caption="Each row shows what it adds to those above it: the weight reconnected, and "
            "the minutes saved times the weight that saves them. The repairs of one stage belong "
            "together, so the first of them may show nothing.",
        )


def _map(works: Works) -> Figure:
    stretches, chosen = works.damaged.stretches, works.plan.closures
    demand, sketch = works.damaged.question.demand, access_map(works.repaired)
    regained = np.isnan(works.damaged.after) & ~np.isnan(works.repaired.after)
    size = 7.5 if len(demand) < 200 else 4
    sketch.add_points(demand.lonlat[regained], REPAIRED, size=size, legend="Reconnected")
    sketch.add_lines([line for k in chosen for line in stretches.shapes_of(k)], REPAIRED, width=2.5)
    sketch.add_points(
        np.array([stretches.middle_of(k) for k in chosen]),
        REPAIRED,
        size=13,
        marker="*",
        outline="black",
        labels=[str(rank) for rank in range(1, len(chosen) + 1)],
        legend="Repair, with its rank",
    )
    return drawn(works.repaired, "Map after the repairs", sketch)


def _comparison(works: Works) -> Table:
    cases = (
        ("No repairs", 0.0, works.damaged),
        ("This plan", works.spent, works.repaired),
        ("All that can be repaired", float(np.nansum(works.cost)), works.ideal),
    )
    return Table(
        "What the budget buys",
        ("", "Cost", "Cut off", "Average trip (min)"),
        [(title, cost, access.cut_off, access.mean_minutes) for title, cost, access in cases],
        caption="The average is of those with a way, so reconnecting remote places can raise it.",
    )


def _progress(works: Works) -> Iterator[Figure]:
    steps = works.plan.steps
    curves = {
        "Weight reconnected": np.cumsum([0, *(step.regained for step in steps)]).tolist(),
        "Weighted minutes saved": np.cumsum([0, *(step.saved_minutes for step in steps)]).tolist(),
    }
    if len(steps) > 1 and (rising := {title: c for title, c in curves.items() if c[-1] > 0}):
        chart = curve_chart(range(len(steps) + 1), rising, unit="Repairs done", colour=REPAIRED)
        yield Figure("As the work goes on", chart)
