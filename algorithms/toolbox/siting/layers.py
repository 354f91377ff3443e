"""The result layers of Locate centres. Under scenarios, all but CENTRES have rows for each."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ....i18n import tr
from ...layers.results import (
    Column,
    Result,
    line_result,
    pick,
    place_result,
    polygon_result,
    table_result,
)
from ...layers.styles import Category, Look, categorised, widened
from ...models.siting import Outcome
from ...network.arrays import FloatArray, IntArray
from ...network.catchments import catchments
from ..common.cartography import ALARM, INK, SITE_LABEL
from .answer import Answer
from .outlook import Outlook


def joined(parts: Sequence[Mapping[str, Column]]) -> dict[str, Column]:
    return {name: np.concatenate([part[name] for part in parts]) for name in parts[0]}


@dataclass(frozen=True)
class SitingLayers:
    outlook: Outlook

    def centres(self) -> Result:
        looks = self._by_centre(Look("", size=5.5, marker="square", outline=INK))
        style, outlook = categorised("site_id", looks, label=SITE_LABEL), self.outlook
        return place_result(
            outlook.question.sites, outlook.centres, outlook.centre_columns(), style
        )

    def assignments(self) -> Result:
        answers = self.outlook.answers
        unserved = Look(ALARM, size=4.5, marker="triangle", outline="#000000")
        looks = [*self._by_centre(Look("")), Category(None, tr("Not served"), unserved)]
        return place_result(
            self.outlook.question.demand,
            np.concatenate([answer.plan.place for answer in answers]),
            self._by_scenario([_assignments(answer) for answer in answers]),
            categorised("site_id", looks),
        )

    def routes(self) -> Result:
        answers = self.outlook.answers
        load = np.concatenate([answer.weight[answer.plan.served] for answer in answers])
        style = categorised("site_id", self._by_centre(Look("")))
        return line_result(
            [line for answer in answers for line in answer.routes.lines],
            self._by_scenario(
                [_pairs(a, np.flatnonzero(a.plan.served), a.routes.km) for a in answers]
            ),
            widened(style, "load", load.max(initial=0))
            if self.outlook.question.weight_field
            else style,
        )

    def catchments(self) -> Result:
        shapes, columns = zip(*map(_catchments, self.outlook.answers))
        return polygon_result(
            [shape for own in shapes for shape in own],
            self._by_scenario(columns),
            categorised("site_id", self._by_centre(Look("", opacity=0.25))),
        )

    def summary(self) -> Result:
        return table_result(self._by_scenario([a.summary_columns() for a in self.outlook.answers]))

    def _by_scenario(self, parts: Sequence[Mapping[str, Column]]) -> dict[str, Column]:
        columns, scenarios = joined(parts), self.outlook.question.scenarios
        if scenarios is not None:
            sizes = [len(next(iter(part.values()))) for part in parts]
            columns["scenario"] = np.repeat(np.array(scenarios.names, object), sizes)
        return columns

    def _by_centre(self, look: Look) -> list[Category]:
        sites = self.outlook.question.sites
        return [
            Category(sites.ids[site], sites.label(site), look._replace(colour=colour))
            for site, colour in self.outlook.answers[0].colours.items()
        ]


def _assignments(answer: Answer) -> dict[str, Column]:
    plan, (nearest, nearest_minutes) = answer.plan, answer.nearest
    km = np.full(len(plan.place), np.nan)
    km[plan.served] = answer.routes.km
    return {
        **_pairs(answer, np.arange(len(km)), km),
        "status": pick([outcome.name.lower() for outcome in Outcome], plan.outcome),
        "near_id": pick(answer.question.sites.ids, nearest[plan.place]),
        "near_min": nearest_minutes[plan.place],
    }


def _pairs(answer: Answer, rows: IntArray, km: FloatArray) -> dict[str, Column]:
    demand, sites = answer.question.demand, answer.question.sites
    place, site = answer.plan.place[rows], answer.plan.site[rows]
    return {
        "demand_id": pick(demand.ids, place),
        "place_name": pick(demand.names, place),
        "site_id": pick(sites.ids, site),
        "site_name": pick(sites.names, site),
        "minutes": answer.minutes[rows],
        "km": km,
        "share": answer.plan.share[rows],
        "load": answer.weight[rows],
    }


def _catchments(answer: Answer) -> tuple[list[bytes], dict[str, Column]]:
    plan, demand, sites = answer.plan, answer.question.demand, answer.question.sites
    # A shared place lies in the catchment of the centre that takes most of it.
    rows = np.flatnonzero(plan.served)[::-1]
    centre = np.full(len(demand), -1)
    centre[plan.place[rows]] = plan.site[rows]
    shapes = catchments(demand.lonlat, centre)
    drawn = np.array(list(shapes), np.intp)
    return list(shapes.values()), {
        "site_id": pick(sites.ids, drawn),
        "site_name": pick(sites.names, drawn),
        "load": answer.centre_figures()[0][np.searchsorted(plan.centres, drawn)],
    }
