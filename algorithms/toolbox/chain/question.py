"""From the analyst's layers and options to a supply chain."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from functools import partial

import numpy as np

from ....i18n import later, tr
from ...layers.places import Places
from ...layers.values import parse_number
from ...models.chain import ChainProblem, Dated, Fairness, Nodes, Rules, refuse_too_large
from ...network.log import some_of
from ..common.inputs import Inputs, ParameterError
from ..common.journal import Journal
from . import tables
from .limits import read_rules
from .refusals import sizes_in_words
from .tiers import read_nodes, read_tiers
from .ways import Ways, open_ways

_MOST_NODES = 4000


@dataclass(frozen=True)
class Question:
    places: Places
    tiers: list[str]
    items: list[str]
    modes: list[str]
    problem: ChainProblem
    ways: Ways


def read_question(inputs: Inputs) -> Question:
    """Whatever can be refused is refused before the roads are read."""
    journal = inputs.journal
    journal.step(tr("Reading the places and the roads"), until=10)
    horizon, steps = round(60 * inputs.number("HOURS"), 6), _steps(inputs)
    relocation = 60 * inputs.number("RELOCATE_HOURS")
    if relocation < steps[0]:
        raise ParameterError(tr("RELOCATE_HOURS is shorter than SHORT_STEP. Raise it."))
    tiers, places = read_tiers(inputs), inputs.places("NODES", "NODE")
    if len(places) > _MOST_NODES:
        raise ParameterError(
            tr(
                'Layer "{layer}" has {count:,} nodes, and no step fits more than {most:,}. Merge '
                "points of distribution, or plan each state by itself.",
                layer=places.table.name,
                count=len(places),
                most=_MOST_NODES,
            )
        )
    nodes = read_nodes(places, tiers)
    items, modes = (
        tables.read_items(inputs.table("ITEMS")),
        tables.read_modes(inputs.table("MODES")),
    )
    fits = partial(
        refuse_too_large,
        horizon,
        steps,
        nodes=len(places),
        stores=int(nodes.ships_to.any(axis=1).sum()),
        items=len(items.names),
        modes=len(modes.names),
        periods=math.ceil(horizon / relocation),
    )
    with sizes_in_words():
        fits()
    schedule = tables.Schedule(places, nodes.demand, horizon, journal)
    supplies = tables.read_supplies(inputs.table("SUPPLIES"), items, schedule)
    needs, urgency_changes = tables.read_needs(inputs.table("NEEDS"), items, schedule)
    fleet = tables.read_fleet(inputs.table("FLEET"), modes, schedule)
    transfer = tables.read_transfers(inputs, modes, places)
    rules = read_rules(inputs, places, nodes, tiers, modes.names, horizon)
    fairness = _fairness(inputs, horizon, len(items.names), int(nodes.demand.sum()))

    ways = open_ways(inputs, places, modes, nodes, tiers.names, horizon)
    with sizes_in_words():
        fits(eras=len(ways.since))
    journal.step(tr("Finding the quickest ways"), until=15)
    _state_assumptions(journal, steps, rules, relocation)
    problem = ChainProblem(
        _without_flooded(nodes, ways, (supplies, fleet), journal),
        items.size,
        modes.capacity,
        transfer,
        ways.roads(),
        rules,
        supplies,
        needs,
        fleet,
        items.urgency,
        urgency_changes,
        horizon,
        short_step=steps[0],
        long_step=steps[1],
        relocation=relocation,
        fairness=fairness,
    )
    return Question(places, tiers.names, items.names, modes.names, problem, ways)


def _steps(inputs: Inputs) -> tuple[int, int]:
    short, long = inputs.whole("SHORT_STEP"), inputs.whole("LONG_STEP")
    if long % short:
        raise ParameterError(
            tr(
                "SHORT_STEP ({short}) does not divide LONG_STEP ({long}). Make LONG_STEP a "
                "multiple of it, such as {multiple}.",
                short=short,
                long=long,
                multiple=-(-long // short) * short,
            )
        )
    return short, long


def _fairness(inputs: Inputs, horizon: float, items: int, points: int) -> Fairness:
    shares = [inputs.number(f"MIN_{of}_SHARE", empty=0) for of in ("NEED", "ITEM", "POINT")]
    for name, share, count in (
        ("MIN_ITEM_SHARE", shares[1], items),
        ("MIN_POINT_SHARE", shares[2], points),
    ):
        if share * count > 100 + 1e-6:
            raise ParameterError(
                tr(
                    "{parameter} is {share:g} %, but {count:,} cannot each have that much of the "
                    "whole. Lower it to {most:g} or less.",
                    parameter=name,
                    share=share,
                    count=count,
                    most=math.floor(10_000 / count) / 100,
                )
            )
    if not any(shares):
        unused = later("{name} has no effect without a rule of fairness.")
        inputs.warn_of_unused(("CHECK_HOURS",), unused)
        return Fairness()
    text = inputs.text("CHECK_HOURS") or ""
    hours = [parse_number(part) or 0.0 for part in re.split(r"[,;\s]+", text.strip(",; "))]
    if min(hours) <= 0:
        raise ParameterError(
            tr('CHECK_HOURS must be hours above zero, such as "18,24", not "{text}".', text=text)
        )
    if 60 * max(hours) > horizon + 1e-6:
        inputs.journal.warn(tr("CHECK_HOURS after the end of the plan are checked at its end."))
    checks = sorted({min(round(60 * hour, 3), horizon) for hour in hours})
    return Fairness(tuple(checks), *(share / 100 for share in shares))


def _without_flooded(nodes: Nodes, ways: Ways, put: tuple[Dated, ...], journal: Journal) -> Nodes:
    """A site that already has supplies or vehicles stays in use."""
    places, every = ways.places, np.arange(len(nodes.tier))
    free = nodes.temporary & ~np.isin(every, np.concatenate([dated.node for dated in put]))
    if barred := [places.label(node) for node in np.flatnonzero(ways.closed_off & free)]:
        journal.leave_out(tr("Candidate sites inside a closure"), barred)
    if kept := [places.label(node) for node in np.flatnonzero(ways.closed_off & ~free)]:
        journal.warn(
            tr(
                "These nodes are inside a closure. They stay in the plan, so check that they can "
                "work: {nodes}.",
                nodes=some_of(kept),
            )
        )
    return nodes._replace(barred=free & (ways.closed_off | np.isin(every, places.doubtful)))


def _state_assumptions(
    journal: Journal, steps: tuple[int, int], rules: Rules, relocation: float
) -> None:
    journal.assume(
        tr(
            "Trips to or from a local node leave every {short} minutes and the others every "
            "{long}, and travel times are rounded up to that. Loading and unloading take no time, "
            "and a load may hold a part of a unit.",
            short=steps[0],
            long=steps[1],
        )
    )
    if np.isfinite(rules.limits).any():
        journal.assume(
            tr(
                "Limits on goods count them by size. Storage and parking also count what only "
                "passes through, and vehicles that join the fleet count as arrivals."
            )
        )
    if math.isinf(relocation) and (rules.most_open != rules.most_open[0]).any():
        journal.warn(
            tr(
                "max_open changes over time, but without RELOCATE_HOURS the sites stay the same "
                "throughout, so its lowest value holds."
            )
        )
