"""Shipments in the analyst's terms: figures, warnings and result layers."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property

import numpy as np

from ....i18n import later, tr
from ...layers.results import Column, Result, line_result, pick, place_result
from ...layers.styles import Category, Look, categorised, widened
from ...models.supplies import SupplyPlan
from ...network.arrays import FloatArray, IntArray
from ...network.log import some_of
from ...network.travel import Routes
from ...report.page import format_number
from ..common.cartography import ALARM, GREY, INK, SITE_LABEL_ONCE, colours_apart
from ..common.journal import Journal
from .question import Question, routes_once


class Status(IntEnum):
    """From the best to the worst."""

    NO_NEED = 0
    MET = 1
    SHORT = 2
    NOTHING = 3
    TOO_FAR = 4
    UNREACHABLE = 5


def _alarming(colour: str) -> Look:
    return Look(colour, size=4.5, marker="triangle", outline="#000000")


LOOKS = {
    Status.NO_NEED: (later("Needs none"), Look(GREY, size=1.6)),
    Status.MET: (later("Need met"), Look(INK)),
    Status.SHORT: (
        later("Partly met"),
        Look("#f0e442", size=3.2, marker="diamond", outline="#000000"),
    ),
    Status.NOTHING: (later("Gets nothing"), _alarming("#f4a582")),
    Status.TOO_FAR: (later("Too far"), _alarming("#67001f")),
    Status.UNREACHABLE: (later("Cut off from stock"), _alarming(ALARM)),
}
STATUS_STYLE = categorised(
    "status", [Category(status.name.lower(), *look) for status, look in LOOKS.items()]
)


def status_column(status: IntArray) -> Column:
    return pick([value.name.lower() for value in Status], status)


@dataclass(frozen=True)
class Answer:
    question: Question
    plan: SupplyPlan
    used: FloatArray  # [item, site]: what the plan needs there

    @property
    def unlimited(self) -> bool:
        return bool(np.isinf(self.question.problem.stock).all())

    @cached_property
    def unmet(self) -> FloatArray:
        """[item, place]"""
        return self.plan.shipments.unmet(self.question.problem)

    @cached_property
    def received(self) -> FloatArray:
        problem = self.question.problem
        return np.where(self.unmet > 0, self.plan.shipments.received(problem), problem.need)

    @cached_property
    def share(self) -> FloatArray:
        """[item, place]; nan where there is no need."""
        with np.errstate(invalid="ignore"):
            return self.received / self.question.problem.need

    @cached_property
    def left(self) -> FloatArray:
        """[item, site]"""
        left = self.question.problem.stock - self.used
        return np.where(left > 1e-7 * self.used, left, 0.0)

    @cached_property
    def nearest(self) -> tuple[IntArray, FloatArray]:
        """[item, place]: the nearest site with stock (-1: none), and the minutes from it."""
        problem, sites, times = self.question.problem, [], []
        for stock in problem.stock:
            # An item that nobody has is short, which is not the fault of the roads.
            minutes = np.where((stock > 0)[:, None] | ~stock.any(), problem.minutes, np.inf)
            times.append(minutes.min(axis=0))
            sites.append(np.where(np.isfinite(times[-1]), minutes.argmin(axis=0), -1))
        return np.array(sites), np.array(times)

    @cached_property
    def status(self) -> IntArray:
        """[item, place]"""
        problem, (_, minutes) = self.question.problem, self.nearest
        cases = {
            Status.NO_NEED: problem.need == 0,
            Status.MET: self.unmet == 0,
            Status.SHORT: self.received > 0,
            Status.UNREACHABLE: np.isinf(minutes),
            Status.TOO_FAR: minutes > problem.max_minutes * (1 + 1e-9),
        }
        return np.select(list(cases.values()), list(cases), Status.NOTHING)

    @cached_property
    def routes(self) -> Routes:
        """For each shipment."""
        journeys, shipments = self.question.journeys, self.plan.shipments
        sites, demand = journeys.stops
        return routes_once(journeys.travel, sites, demand, shipments.site, shipments.place)

    @cached_property
    def colours(self) -> dict[int, str]:
        """Of the sites that send."""
        senders = np.unique(self.plan.shipments.site)
        return dict(zip(senders.tolist(), colours_apart(self.question.sites.lonlat[senders])))

    def by_site(self, look: Look) -> list[Category]:
        sites = self.question.sites
        return [
            Category(sites.ids[site], sites.label(site), look._replace(colour=colour))
            for site, colour in self.colours.items()
        ]

    def site_columns(self, site: IntArray) -> dict[str, Column]:
        sites = self.question.sites
        return {"site_id": pick(sites.ids, site), "site_name": pick(sites.names, site)}

    def place_columns(self, place: IntArray) -> dict[str, Column]:
        demand = self.question.demand
        return {"demand_id": pick(demand.ids, place), "place_name": pick(demand.names, place)}

    def shipment_lines(self, *, goods_only: bool = False) -> Result:
        """With `goods_only`, there is one nameless item and no handling."""
        shipments, problem = self.plan.shipments, self.question.problem
        columns = {
            **self.site_columns(shipments.site),
            **self.place_columns(shipments.place),
            "item": pick(self.question.items, shipments.item),
            "quantity": shipments.quantity,
            "minutes": problem.minutes[shipments.site, shipments.place],
            "handle_min": problem.handling[shipments.site],
            "km": self.routes.km,
        }
        if goods_only:
            del columns["item"], columns["handle_min"]
        style = categorised("site_id", self.by_site(Look("")))
        heaviest = shipments.quantity.max(initial=0)
        return line_result(self.routes.lines, columns, widened(style, "quantity", heaviest))

    def balance(self, more: Mapping[str, FloatArray] | None = None) -> Result:
        """`more` are further columns, as [item, place]."""
        need = self.question.problem.need
        place, item = np.divmod(np.arange(need.size), len(need))
        columns = {
            **self.place_columns(place),
            "item": pick(self.question.items, item),
            "need": need[item, place],
            "received": self.received[item, place],
            "unmet": self.unmet[item, place],
            "share": self.share[item, place],
            "status": status_column(self.status[item, place]),
            **{name: values[item, place] for name, values in (more or {}).items()},
        }
        return place_result(self.question.demand, place, columns, STATUS_STYLE)

    def stock(self) -> Result:
        site, item = np.divmod(np.arange(self.used.size), len(self.used))
        columns = {
            **self.site_columns(site),
            "item": pick(self.question.items, item),
            "quantity": self.used[item, site],
            "stock": self.question.problem.stock[item, site],
            "left": self.left[item, site],
        }
        look = Look(GREY, size=5.5, marker="square", outline=INK)
        categories = [Category(None, tr("Sends nothing"), look), *self.by_site(look)]
        style = categorised("site_id", categories, label=SITE_LABEL_ONCE)
        return place_result(self.question.sites, site, columns, style)

    def warn(self, journal: Journal) -> None:
        """Say who is left out, and why."""
        question, limit = self.question, self.question.problem.max_minutes
        for status, cause in (
            (Status.UNREACHABLE, tr("no way from any site that has it")),
            (Status.TOO_FAR, tr("no site within {limit:g} minutes has it", limit=limit)),
            (Status.NOTHING, tr("none is left for them")),
        ):
            missing = (self.unmet * (self.status == status)).sum(axis=0)
            if places := np.argsort(-missing, kind="stable")[: np.count_nonzero(missing)].tolist():
                journal.warn(
                    tr(
                        "Without an item that they need ({cause}): {number:,} of {total:,} places: "
                        "{names}.",
                        cause=cause,
                        number=len(places),
                        total=len(question.demand),
                        names=some_of([question.demand.label(place) for place in places]),
                    )
                )
        if short := [
            tr(
                "{name} by {unmet} of {total}",
                name=name,
                unmet=format_number(unmet.sum()),
                total=format_number(need.sum()),
            )
            for name, unmet, need in zip(question.items, self.unmet, question.problem.need)
            if unmet.any()
        ]:
            journal.warn(tr("Short in all: {names}.", names=some_of(short)))
