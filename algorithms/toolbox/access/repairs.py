"""From a question of access to a plan of repairs, and that plan in the analyst's terms."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
from qgis.core import QgsGeometry, QgsVectorLayer, QgsWkbTypes

from ....i18n import tr
from ...layers.results import Column, Result, line_result, pick, table_result
from ...layers.source import wgs84
from ...layers.styles import Look, plain
from ...models.repairs import RepairPlan, RepairProblem, prioritise_repairs
from ...network.arrays import FloatArray, IntArray
from ...network.log import Log, some_of
from ...network.repair_network import reduce_for_repairs
from ...network.road_travel import RoadTravel
from ...report.page import format_number
from ...solver.errors import BrokenPlanError
from ..common.cartography import PALETTE
from ..common.closures import Closures
from ..common.inputs import Inputs, ParameterError
from .answer import Access
from .question import Question, read_question

REPAIRED = PALETTE[2]


@dataclass(frozen=True)
class Works:
    plan: RepairPlan
    cost: FloatArray  # [closure]; nan where it cannot be repaired
    budget: float
    damaged: Access
    repaired: Access
    ideal: Access  # with all that can be repaired, whatever it costs

    @property
    def chosen(self) -> IntArray:
        return np.array(self.plan.closures, np.intp)

    @property
    def spent(self) -> float:
        return math.fsum(self.cost[self.chosen])

    def layers(self) -> dict[str, Callable[[], Result]]:
        return {
            **self.repaired.layers(),
            "ACCESS": lambda: self.repaired.communities(damage_min=self.damaged.after),
            "REPAIRS": self._repairs,
        }

    def warn(self) -> None:
        journal, priced = self.repaired.journal, self.cost[~np.isnan(self.cost)]
        if len(priced) and priced.min() > self.budget:
            journal.warn(
                tr(
                    "BUDGET ({budget}) pays for no repair: the cheapest costs {cost}.",
                    budget=format_number(self.budget),
                    cost=format_number(priced.min()),
                )
            )
        self.repaired.warn(tr("Still cut off after the repairs"))

    def _repairs(self) -> Result:
        closures, stretches = self.damaged.question.journeys.closures, self.damaged.stretches
        chosen, steps = self.chosen, self.plan.steps
        columns: dict[str, Column] = {
            "closure_id": pick(closures.ids, chosen),
            "name": pick(closures.names, chosen),
            "rank": np.arange(1, len(chosen) + 1),
            "regained": np.array([step.regained for step in steps], float),
            "saved_min": np.array([step.saved_minutes for step in steps], float),
            "stage": np.array([step.stage for step in steps], np.intp),
            "cost": self.cost[chosen],
            "spent": np.cumsum(self.cost[chosen]),
            "km": np.bincount(stretches.closure, stretches.km, len(closures)).astype(float)[chosen],
        }
        shapes = []
        for closure in chosen.tolist():
            paths = stretches.shapes_of(closure)
            lines = line_result(paths, {"part": np.arange(len(paths))}, _ranked).shapes
            parts = [part for line in lines for part in line.asGeometryCollection()]
            shapes.append(QgsGeometry.collectGeometry(parts))
        return replace(
            table_result(columns),
            shape_type=QgsWkbTypes.Type.MultiLineString,
            shapes=shapes,
            shapes_crs=wgs84(),
            style=_ranked,
        )


def _ranked(layer: QgsVectorLayer) -> None:
    """QGIS finds no room for a label along a spot of road, so each rank goes beside a point."""
    plain(Look(REPAIRED, width=3), label='"rank"')(layer)
    settings = layer.labeling().settings()
    settings.geometryGenerator = "closest_point($geometry, centroid($geometry))"
    settings.geometryGeneratorType = QgsWkbTypes.GeometryType.PointGeometry
    settings.geometryGeneratorEnabled = True
    layer.labeling().setSettings(settings)


def plan_repairs(inputs: Inputs) -> Works:
    journal, limits, budget = inputs.journal, inputs.limits(), inputs.number("BUDGET")
    if not (inputs.given("CLOSURES") or inputs.given("MORE_CLOSURES")):
        raise ParameterError(
            tr("There is nothing to repair. Give the broken bridges and blocked roads as CLOSURES.")
        )
    question = read_question(inputs, until=20)
    travel = question.journeys.travel
    assert isinstance(travel, RoadTravel)  # closures without roads have been refused
    cost = _costs(inputs, question.journeys.closures)
    journal.step(tr("Finding what repairs can change"), until=30)
    damaged = Access.of(question, travel, journal)
    problem = repair_problem(damaged, travel, cost, budget, journal)
    journal.step(tr("Choosing the repairs"), until=85)
    plan = prioritise_repairs(problem, limits=limits, progress=journal)

    left = ~np.isin(np.arange(len(cost)), plan.closures)
    repaired = Access.of(question, travel.under(left), journal)
    _check_on_all_roads(question, plan, damaged, repaired)
    ideal = Access.of(question, travel.under(np.isnan(cost)), journal)
    return Works(plan, cost, budget, damaged, repaired, ideal)


def repair_problem(
    damaged: Access, travel: RoadTravel, cost: FloatArray, budget: float, log: Log
) -> RepairProblem:
    question = damaged.question
    places, sites = question.journeys.stops
    payable = cost <= budget * (1 + 1e-12)
    network = reduce_for_repairs(
        travel.ways(sites, places, inbound=question.inbound),
        travel.damage,
        payable,
        question.weight > 0,
        question.reach_minutes,
        log,
    )
    return RepairProblem(
        network.tail,
        network.head,
        network.minutes,
        network.job,
        network.jobs,
        network.place_nodes,
        question.weight[network.places],
        np.where(payable, cost, 0.0),
        budget,
        question.reach_minutes,
        float(np.nansum(np.delete(question.weight * damaged.after, network.places))),
    )


def _costs(inputs: Inputs, closures: Closures) -> FloatArray:
    """Nan for a closure that cannot be repaired."""
    journal = inputs.journal
    if field := inputs.text("REPAIR_COST_FIELD"):
        cost = closures.numbers(field)
        journal.assume(
            tr('A repair costs its "{field}". A closure with no cost there stays.', field=field)
        )
        remedy = tr('Fill in "{field}" for those that can be.', field=field)
        for table in closures.without(field):
            journal.warn(
                tr(
                    '"{layer}" has no field "{field}", so none of it can be repaired.',
                    layer=table.name,
                    field=field,
                )
            )
    else:
        cost = np.where(closures.are_polygons, np.nan, 1.0)
        journal.assume(tr("Each point or line costs 1 to repair. Polygons stay."))
        remedy = tr("Polygons can be only if they have a cost in a REPAIR_COST_FIELD.")
    if np.isnan(cost).all():
        journal.warn(tr("None of the closures can be repaired. {remedy}", remedy=remedy))
    elif stay := [closures.titles[k] for k in np.flatnonzero(np.isnan(cost))]:
        journal.assume(
            tr(
                "These closures cannot be repaired ({number:,}): {names}.",
                number=len(stay),
                names=some_of(stay),
            )
        )
    uses = Counter(closures.ids[k] for k in np.flatnonzero(~np.isnan(cost)))
    if shared := [name for name, count in uses.items() if count > 1]:
        journal.warn(
            tr(
                "Several closures share an id ({names}). Each is repaired and paid for by itself; "
                'to make them one repair, use "Collect geometries" first.',
                names=some_of(shared),
            )
        )
    return cost


def _check_on_all_roads(
    question: Question, plan: RepairPlan, damaged: Access, repaired: Access
) -> None:
    """The model saw a reduced network. The whole one must give the same result."""
    regained = math.fsum(step.regained for step in plan.steps)
    slack = 1e-7 * question.weight.sum()
    if abs(damaged.cut_off - regained - repaired.cut_off) > slack:
        raise BrokenPlanError("on the whole network it reconnects another weight")
    if not math.isclose(
        plan.proof.objective, repaired.weighted_minutes, rel_tol=1e-6, abs_tol=slack
    ):
        raise BrokenPlanError("on the whole network its weighted time is different")
