"""From the analyst's layers to a warehouse plan, and from that to warnings and result layers."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.spatial import KDTree

from ....i18n import later, tr
from ...layers.results import Result, pick, place_result
from ...layers.styles import Category, Look, categorised
from ...models.supplies import SupplyPlan
from ...models.warehouses import (
    Method,
    WarehousePlan,
    WarehouseProblem,
    size_warehouses,
    worthwhile_levels,
)
from ...network.arrays import FloatArray, IntArray
from ...network.geodesy import earth_centred_km
from ...network.log import some_of
from ...report.page import format_number
from ..allocation.answer import STATUS_STYLE, Answer, Status, status_column
from ..allocation.question import Question
from ..allocation.stock import read_need
from ..common.barred import barred_sites, read_avoid
from ..common.cartography import BLUE, INK, SITE_LABEL
from ..common.inputs import Inputs, ParameterError
from ..common.journal import Journal
from ..common.travel import open_travel, refuse_too_many_pairs
from .levels import Levels, read_levels

CAUSES = {
    Status.UNREACHABLE: later("no way from any usable site"),
    Status.TOO_FAR: later("no usable site within the deadline"),
    Status.NOTHING: later("none left in the largest warehouses"),
    Status.SHORT: later("the largest warehouses in reach are too small"),
}


def plan_warehouses(inputs: Inputs) -> Sizing:
    """Whatever can be refused is refused before the roads are read."""
    journal, limits, method = inputs.journal, inputs.limits(), Method(inputs.choice("METHOD"))
    journal.step(tr("Reading the places and the roads"), until=20)
    field, simultaneous = inputs.text("WEIGHT_FIELD"), inputs.switch("SIMULTANEOUS")
    if field is None or not inputs.given("MAX_MINUTES"):
        raise ParameterError(tr("Give both WEIGHT_FIELD, the need, and MAX_MINUTES, the deadline."))
    deadline = inputs.number("MAX_MINUTES")
    demand, sites = inputs.places("DEMAND", "DEMAND"), inputs.places("SITES", "SITE")
    refuse_too_many_pairs(demand, sites, tr("Give fewer candidate sites as SITES."))
    need, levels, avoided = (
        read_need(inputs, demand, field),
        read_levels(inputs),
        read_avoid(inputs),
    )
    journal.assume(
        tr(
            'Each district needs its "{field}" within {deadline:g} minutes.',
            field=field,
            deadline=deadline,
        )
    )
    journal.assume(
        tr("All districts are hit at once, so stock counts only once.")
        if simultaneous
        else tr("One district is hit at a time, so neighbours count on the same stock.")
    )
    if method == Method.ROUNDING:
        inputs.warn_of_unused(("MAX_GAP",), later("{name} has no effect with LP rounding."))

    journeys = open_travel(inputs, [sites, demand])
    barred = barred_sites(inputs, sites, journeys, avoided)
    journal.step(tr("Finding the quickest ways"), until=35)
    minutes = journeys.travel.times(*journeys.stops[:2]).minutes
    minutes[barred] = np.inf
    problem = WarehouseProblem(
        minutes, need, levels.capacity, levels.cost, deadline, simultaneous, barred
    )
    journal.step(tr("Sizing the warehouses"), until=85)
    plan = size_warehouses(problem, method=method, limits=limits, progress=journal)
    question = Question(sites, demand, [field], problem.as_supplies(plan.level), journeys)
    used = plan.shipments.sent(question.problem)
    supply = Answer(question, SupplyPlan(plan.shipments, plan.proof), used)
    sizing = Sizing(problem, levels, method, plan, supply, status=_status(problem, supply))
    sizing.warn(journal)
    return sizing


def _status(problem: WarehouseProblem, supply: Answer) -> IntArray:
    """A district is too far when a site could reach it late, whether or not that one is built."""
    status = supply.status[0]
    late = np.where(np.isfinite(problem.minutes).any(axis=0), Status.TOO_FAR, Status.UNREACHABLE)
    return np.where((problem.need > 0) & ~problem.in_reach.any(axis=0), late, status)


@dataclass(frozen=True)
class Sizing:
    problem: WarehouseProblem
    levels: Levels
    method: Method
    plan: WarehousePlan
    supply: Answer  # the full warehouses, seen as the stock of one item
    status: IntArray  # [district]

    @property
    def built(self) -> IntArray:
        return np.flatnonzero(self.plan.level >= 0)

    @property
    def shortfall(self) -> FloatArray:
        shortfall: FloatArray = self.supply.unmet[0]
        return shortfall

    @cached_property
    def nearest(self) -> tuple[IntArray, FloatArray]:
        """For each district, the nearest site that can be built on, and the minutes from it.

        Where no site has a way, it is the nearest in a straight line.
        """
        problem, question = self.problem, self.supply.question
        site, minutes = problem.minutes.argmin(axis=0), problem.minutes.min(axis=0)
        usable = np.arange(len(question.sites))
        usable = usable if problem.barred is None else usable[~problem.barred]
        tree = KDTree(earth_centred_km(question.sites.lonlat[usable]))
        straight = usable[tree.query(earth_centred_km(question.demand.lonlat))[1]]
        return np.where(np.isfinite(minutes), site, straight), minutes

    def warehouses(self) -> Result:
        levels, level = self.levels, self.plan.level[self.built]
        columns = {
            **self.supply.site_columns(self.built),
            "level": pick(levels.names, level),
            "capacity": levels.capacity[level],
            "fixed_cost": levels.cost[level],
            "places": self.problem.in_reach[self.built].sum(axis=1),
        }
        sizes = 3 + 5 * np.sqrt(levels.capacity / levels.capacity.max())
        categories = [
            Category(
                levels.names[own],
                f"{levels.names[own]} ({format_number(levels.capacity[own])})",
                Look(BLUE, size=float(sizes[own]), marker="square", outline=INK),
            )
            for own in np.argsort(-levels.capacity, kind="stable")
        ]
        style = categorised("level", categories, label=SITE_LABEL)
        return place_result(self.supply.question.sites, self.built, columns, style)

    def coverage(self) -> Result:
        problem, question, (site, minutes) = self.problem, self.supply.question, self.nearest
        districts = np.arange(len(problem.need))
        columns = {
            **self.supply.place_columns(districts),
            "need": problem.need,
            "in_reach": problem.held(self.plan.level) @ problem.in_reach,
            "covered": self.supply.received[0],
            "shortfall": self.shortfall,
            "status": status_column(self.status),
            "near_id": pick(question.sites.ids, site),
            "near_min": minutes,
        }
        return place_result(question.demand, districts, columns, STATUS_STYLE)

    def warn(self, journal: Journal) -> None:
        question, (site, minutes) = self.supply.question, self.nearest
        for status, cause in CAUSES.items():
            districts = np.flatnonzero(self.status == status)
            names = [
                (
                    tr(
                        "{place} (nearest site {site}, {minutes} min)",
                        place=question.demand.label(own),
                        site=question.sites.label(site[own]),
                        minutes=format_number(minutes[own]),
                    )
                    if minutes[own] < np.inf
                    else tr(
                        "{place} (nearest site {site}, by air)",
                        place=question.demand.label(own),
                        site=question.sites.label(site[own]),
                    )
                )
                for own in districts[np.argsort(-self.shortfall[districts], kind="stable")]
            ]
            if names:
                journal.warn(
                    tr(
                        "Not fully covered ({cause}): {number:,} of {total:,} districts, short of "
                        "{shortfall} in all: {names}.",
                        cause=cause,
                        number=len(names),
                        total=len(self.status),
                        shortfall=format_number(self.shortfall[districts].sum()),
                        names=some_of(names, 5),
                    )
                )
        useful = worthwhile_levels(self.problem)
        if poor := [f'"{name}"' for k, name in enumerate(self.levels.names) if k not in useful]:
            journal.warn(
                tr(
                    "These levels are never worth building, since another holds as much for no "
                    "more money: {names}. Check their capacity and cost.",
                    names=some_of(poor),
                )
            )
        if self.method == Method.ROUNDING and self.plan.proof.bound is None:
            journal.warn(
                tr(
                    "TIME_LIMIT ran out before the LP was solved, so this is a quick plan of "
                    "another kind, not the rounding."
                )
            )
