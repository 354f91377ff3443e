"""From the analyst's layers and options to an allocation problem."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ....i18n import later, tr
from ...layers.places import Places
from ...models.supplies import AllocationProblem, Shortage, SupplyProblem
from ...network.arrays import FloatArray, IntArray
from ...network.log import some_of
from ...network.travel import Routes, Stops, Travel
from ..common.inputs import Inputs
from ..common.travel import Journeys, open_travel, refuse_too_many_pairs
from .stock import read_items


@dataclass(frozen=True)
class Question:
    sites: Places
    demand: Places
    items: list[str]
    problem: AllocationProblem
    journeys: Journeys


def routes_once(
    travel: Travel, origins: Stops, destinations: Stops, start: IntArray, end: IntArray
) -> Routes:
    """`travel.routes`, for rows of which many share a pair."""
    if not len(start):
        return Routes(np.empty(0), [])
    pairs, row = np.unique(start * len(destinations.ids) + end, return_inverse=True)
    found = travel.routes(origins, destinations, *np.divmod(pairs, len(destinations.ids)))
    return Routes(found.km[row], [found.lines[pair] for pair in row.tolist()])


def read_places(inputs: Inputs) -> tuple[Places, Places]:
    inputs.journal.step(tr("Reading the places and the roads"), until=20)
    sites, demand = inputs.places("SITES", "SITE"), inputs.places("DEMAND", "DEMAND")
    refuse_too_many_pairs(sites, demand, tr("Plan one region at a time."))
    return sites, demand


def read_minutes(inputs: Inputs, name: str, places: Places) -> FloatArray:
    """From the field that the parameter names; 0 without it."""
    field = inputs.text(name)
    return places.weights(field, inputs.journal) if field else np.zeros(len(places))


def read_question(inputs: Inputs, sites: Places, demand: Places, *, whole: bool) -> Question:
    """Whatever can be refused is refused before the roads are read."""
    journal, max_minutes = inputs.journal, inputs.number("MAX_MINUTES")
    items = read_items(inputs, sites, demand, whole=whole)
    handling, priority = read_minutes(inputs, "HANDLING_FIELD", sites), _priority(inputs, demand)
    if field := inputs.text("HANDLING_FIELD"):
        journal.assume(tr('Getting ready at a site takes its "{field}" in minutes.', field=field))
    if math.isfinite(max_minutes):
        journal.assume(
            tr(
                "Nothing is sent more than {max_minutes:g} minutes from its site.",
                max_minutes=max_minutes,
            )
        )
    journeys = open_travel(inputs, [sites, demand])
    journal.step(tr("Finding the quickest ways"), until=35)
    minutes = journeys.travel.times(*journeys.stops[:2]).minutes
    problem = AllocationProblem(minutes, items.stock, items.need, handling, priority, max_minutes)
    return Question(sites, demand, items.names, problem, journeys)


def under_rules(
    inputs: Inputs, question: Question, shortage: Shortage, single: bool
) -> SupplyProblem:
    """The problem for goods that are used up."""
    journal, given = inputs.journal, question.problem
    ranked = inputs.given("PRIORITY_FIELD")
    if np.isinf(given.stock).all():
        inputs.warn_of_unused(
            ("SHORTAGE", "PRIORITY_FIELD"), later("{name} has no effect when stock is unlimited.")
        )
    elif shortage == Shortage.SHARE:
        journal.assume(
            tr(
                "All that can be delivered is delivered. A shortage is shared so that places "
                "get the same share of their need, times their priority, as far as the roads "
                "allow."
            )
            if ranked
            else tr(
                "All that can be delivered is delivered. A shortage is shared so that places "
                "get the same share of their need, as far as the roads allow."
            )
        )
    elif ranked:
        journal.assume(
            tr(
                "All that can be delivered is delivered. In a shortage, higher priorities are "
                "served first, and among equals the nearest."
            )
        )
    else:
        journal.warn(
            tr(
                "SHORTAGE is 1 but there is no PRIORITY_FIELD, so in a shortage the nearest places "
                "are served first and far ones may get nothing."
            )
        )
    if single:
        journal.assume(tr("Each place gets all its items from one site."))
    data = given.minutes, given.stock, given.need, given.handling, given.priority
    return SupplyProblem(*data, given.max_minutes, shortage, single)


def _priority(inputs: Inputs, demand: Places) -> FloatArray:
    field, journal = inputs.text("PRIORITY_FIELD"), inputs.journal
    if field is None:
        return np.ones(len(demand))
    priority = demand.table.numbers(field)
    journal.assume(tr('A higher "{field}" is more urgent.', field=field))
    usual = float(priority[priority > 0].min(initial=1.0))
    layer, total = demand.table.name, len(demand)
    if empty := [demand.label(k) for k in np.flatnonzero(np.isnan(priority))]:
        journal.warn(
            tr(
                'Layer "{layer}", field "{field}": {number:,} of {total:,} values are empty and '
                "count as {usual:g}: {names}.",
                layer=layer,
                field=field,
                number=len(empty),
                total=total,
                usual=usual,
                names=some_of(empty, 5),
            )
        )
    if zero := [demand.label(k) for k in np.flatnonzero(priority == 0)]:
        journal.warn(
            tr(
                'Layer "{layer}", field "{field}": {number:,} of {total:,} values are zero, so '
                "those places come last: {names}.",
                layer=layer,
                field=field,
                number=len(zero),
                total=total,
                names=some_of(zero, 5),
            )
        )
    return np.where(np.isnan(priority), usual, priority)
