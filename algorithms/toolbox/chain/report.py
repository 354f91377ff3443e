"""The report of Plan the supply chain."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ....i18n import tr
from ...models.chain import Change, Limit, savings
from ...report.charts import heat_chart, step_chart
from ...report.maps import SketchMap
from ...report.page import Figure, Report, Table, format_number
from ...report.timeline import MOST_LANES, Span, timeline_chart
from ...solver.limits import Budget, Limits, Progress
from ..common.cartography import GREY, PALETTE, bridges_to_check, map_with_roads
from .answer import Answer
from .findings import LIMIT_NAMES, bottleneck, change_words, clock, headline, proof_text
from .results import STATUSES, mode_colour, tier_colour

_MOST_LIMITS = 30
_LEAST_SECONDS, _MOST_SECONDS = 4.0, 40.0  # for finding the bottleneck


def left_for_planning(limits: Limits) -> Limits:
    """The limits less the report's search for the bottleneck, so that both end in time."""
    return replace(limits, seconds=limits.seconds - _bottleneck_seconds(limits))


def _bottleneck_seconds(limits: Limits) -> float:
    return min(limits.seconds / 8, _MOST_SECONDS)


def chain_report(answer: Answer, limits: Limits, progress: Progress) -> Report:
    seconds = max(_bottleneck_seconds(limits), _LEAST_SECONDS)
    budget = Budget.start(replace(limits, seconds=seconds), progress)
    waits = answer.result.proof.objective > 0
    saved = savings(answer.problem, answer.result, budget) if waits else []
    sections = [
        *_map(answer),
        *_unmet(answer),
        _bottlenecks(answer, saved),
        *_fleet(answer),
        *_loads(answer),
        _facilities(answer),
        _points(answer),
        *_itineraries(answer),
    ]
    for travel, _ in filter(None, answer.question.ways.travel):
        sections += [table for table in bridges_to_check(travel) if table not in sections]
    return Report(
        tr("The supply chain, hour by hour"),
        f"{headline(answer)} {bottleneck(answer, saved)}".strip(),
        proof_text(answer),
        [section for section in sections if isinstance(section, Figure) or section.rows],
    )


def _map(answer: Answer) -> Iterator[Figure | Table]:
    question, moves, nodes = answer.question, answer.moves, answer.problem.nodes
    lonlat, first = question.places.lonlat, question.ways.travel[0]
    in_use = answer.result.plan.open.any(axis=0)
    subject = lonlat[in_use] if in_use.any() else lonlat
    sketch = map_with_roads(subject, first[0]) if first else SketchMap(subject)
    for mode, name in enumerate(question.modes):
        rows = np.flatnonzero((moves.mode == mode) & moves.loads.any(axis=1))
        lanes = {(moves.origin[row], moves.destination[row]): answer.lines[row] for row in rows}
        sketch.add_lines(list(lanes.values()), mode_colour(mode), width=1.5, legend=name)
    for tier, name in enumerate(question.tiers):
        own = np.flatnonzero((nodes.tier == tier) & in_use & ~nodes.demand)
        labels = [question.places.label(node) for node in own]
        colour = tier_colour(tier)
        sketch.add_points(
            lonlat[own], colour, size=9, marker="s", outline="black", labels=labels, legend=name
        )
    cut_off = (np.isinf(answer.result.first_delivery) & (answer.need > 0)).any(axis=1)
    status = answer.unmet.any(axis=1) * (1 + cut_off)
    for number, (_, label, look) in enumerate(STATUSES):
        own = np.flatnonzero((status == number) & answer.need.any(axis=1))
        labels = [question.places.label(node) for node in own]
        marker = "^" if look.marker == "triangle" else "o"
        sketch.add_points(
            lonlat[own],
            look.colour,
            size=6,
            marker=marker,
            outline="black",
            labels=labels,
            legend=label,
        )
    caption = tr("Points of distribution are shown as they stand at the end of the plan.")
    yield Figure(tr("Open sites and loaded movements"), sketch.svg(), caption)


def _unmet(answer: Answer) -> Iterator[Figure | Table]:
    problem = answer.problem
    minutes = np.unique([0, *problem.needs.minute, *answer.deliveries.minute, problem.horizon])
    unmet = np.array([answer.unmet_at(minute).sum(axis=0) for minute in minutes])
    layers = [
        (name, PALETTE[item % len(PALETTE)], unmet[:, item])
        for item, name in enumerate(answer.question.items)
    ]
    chart = step_chart(minutes / 60, {tr("Units waited for"): layers}, unit=tr("Hour"))
    yield Figure(tr("Unmet need"), chart)


def _bottlenecks(answer: Answer, saved: list[tuple[Change, float]]) -> Table:
    waiting = answer.result.proof.objective
    return Table(
        tr("What would help"),
        (tr("Bottleneck"), tr("Change"), tr("Less waiting (%)")),
        [(*change_words(answer, change), round(100 * less / waiting, 1)) for change, less in saved],
        caption=tr(
            "Quick estimates, each by itself and with vehicles taken as divisible. Run again with "
            "the change before you rely on one."
        ),
    )


def _fleet(answer: Answer) -> Iterator[Figure | Table]:
    problem, moves, fleet = answer.problem, answer.moves, answer.problem.fleet
    minutes = np.unique([0, *moves.start, *moves.end, *fleet.minute, problem.horizon])[:, None]
    moving = ((moves.start <= minutes) & (minutes < moves.end)) * moves.vehicles
    laden, panels = moves.loads.any(axis=1), {}
    for mode in np.unique(fleet.kind):
        present = (fleet.minute <= minutes) @ (fleet.amount * (fleet.kind == mode))
        loaded, empty = (moving @ ((moves.mode == mode) & (laden == has)) for has in (True, False))
        panels[answer.question.modes[mode]] = [
            (tr("Loaded"), mode_colour(mode), loaded),
            (tr("Empty"), "#7b8794", empty),
            (tr("Standing"), "#e4e7eb", present - loaded - empty),
        ]
    if panels:
        yield Figure(
            tr("Use of the fleet"), step_chart(minutes[:, 0] / 60, panels, unit=tr("Hour"))
        )


def _loads(answer: Answer) -> Iterator[Figure | Table]:
    question, (_, usage, allowance, *_) = answer.question, answer.result.replay
    limited = np.isfinite(allowance) & (allowance > 0)
    percent = np.minimum(100 * usage / np.where(limited, allowance, np.inf), 100)
    percent[Limit.STORAGE, :, 1:] = 0
    pressure = ((percent / 100) ** 4).sum(axis=1)
    rows = np.argwhere(pressure > 0)[np.argsort(-pressure[pressure > 0], kind="stable")]
    if not len(rows):
        return

    def what(limit: int, mode: int) -> str:
        several = len(question.modes) > 1 and limit != Limit.STORAGE
        return tr(LIMIT_NAMES[limit]) + (f", {question.modes[mode]}" if several else "")

    shown, hours = rows[:_MOST_LIMITS], int(np.ceil(answer.problem.horizon / 60))
    labels = [f"{question.places.label(node)}: {what(limit, mode)}" for limit, mode, node in shown]
    cells = [percent[limit, :hours, mode, node] for limit, mode, node in shown]
    chart = heat_chart(labels, cells, unit=tr("Hour"), scale=tr("% of the limit"))
    caption = tr("The limits that are pressed hardest come first.")
    yield Figure(tr("Load of the sites against their limits"), chart, caption)
    table = []
    for limit, mode, node in rows:
        own = percent[limit, :, mode, node]
        peak = limit, own.argmax(), mode, node
        label, full = question.places.label(node), int((own > 99.9).sum())
        table.append((label, what(limit, mode), usage[peak], allowance[peak], full))
    columns = (
        tr("Node"),
        tr("Limit on"),
        tr("Busiest hour"),
        tr("Limit"),
        tr("Hours at the limit"),
    )
    yield Table(tr("Limits"), columns, table)


def _facilities(answer: Answer) -> Table:
    places, tiers, tier = answer.question.places, answer.question.tiers, answer.problem.nodes.tier
    return Table(
        tr("Temporary sites to open"),
        (tr("Site"), tr("Tier"), tr("Latitude, longitude"), tr("From hour"), tr("To hour")),
        [
            (
                places.label(node),
                tiers[tier[node]],
                "{1:.5f}, {0:.5f}".format(*places.lonlat[node]),
                clock(first),
                clock(last),
            )
            for node, first, last in answer.facilities
        ],
    )


def _points(answer: Answer) -> Table:
    got, rows = answer.deliveries, []
    for node in np.flatnonzero(answer.need.any(axis=1)):
        need, unmet, minutes = (
            answer.need[node].sum(),
            answer.unmet[node].sum(),
            got.minute[got.node == node],
        )
        times = (clock(minutes.min()), clock(minutes.max())) if len(minutes) else ("–", "–")
        order = (-unmet / need, -minutes.max(initial=0))
        rows.append((order, (answer.question.places.label(node), need, unmet, *times)))
    return Table(
        tr("Points of distribution, the worst served first"),
        (tr("Point"), tr("Need"), tr("Unmet at the end"), tr("First goods"), tr("Last goods")),
        [row for _, row in sorted(rows)],
    )


def _itineraries(answer: Answer) -> Iterator[Figure | Table]:
    question, moves = answer.question, answer.moves
    lanes: dict[str, list[Span]] = {}
    rows = []
    for vehicle, move, load in zip(*answer.legs):
        origin, destination, mode, start, end = (column[move] for column in moves[:5])
        title, to = f"{question.modes[mode]} {vehicle}", question.places.label(destination)
        colour = mode_colour(mode) if load.any() else GREY
        lanes.setdefault(title, []).append(Span(start / 60, end / 60, colour, to))
        goods = [f"{format_number(load[k])} {question.items[k]}" for k in np.flatnonzero(load)]
        leg = question.places.label(origin), clock(start), to, clock(end)
        rows.append((title, *leg, "; ".join(goods) or tr("Empty")))
    if not rows:
        return
    legend = {question.modes[mode]: mode_colour(mode) for mode in np.unique(moves.mode)}
    chart = timeline_chart(
        list(lanes.items()), unit=tr("Hour"), legend=legend | {tr("Empty"): GREY}
    )
    caption = tr("The first {count} vehicles are shown.", count=MOST_LANES)
    yield Figure(tr("The vehicles' day"), chart, caption if len(lanes) > MOST_LANES else "")
    columns = (tr("Vehicle"), tr("From"), tr("Leaves"), tr("To"), tr("Arrives"), tr("Cargo"))
    caption = tr("Times are hours and minutes from the start.")
    yield Table(tr("Itineraries"), columns, rows, caption=caption)
