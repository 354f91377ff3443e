"""The result layers of Plan the response."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ....i18n import later
from ...layers.results import Column, Result, line_result, pick, place_result
from ...layers.styles import Category, Look, categorised, plain, while_played, widened
from ...network.arrays import IntArray
from ..common.cartography import (
    BLUE,
    IN_DANGER,
    INK,
    PALETTE,
    SITE_LABEL,
    SITE_LABEL_ONCE,
    WANTING,
    WELL,
)
from ..common.clock import Clock
from .answer import SOMEONE, Answer
from .history import KIND_NAMES, ROLE_NAMES

_DAY_MINUTES = 1440
FLOW_LOOKS = (
    Category(KIND_NAMES[0], later("Daily goods"), Look(BLUE)),
    Category(KIND_NAMES[1], later("One-off goods"), Look(PALETTE[4])),
    Category(KIND_NAMES[2], later("Patients"), Look(PALETTE[1])),
)
ROLE_LOOKS = (
    Category(ROLE_NAMES[0], later("Depot"), Look(BLUE, size=5.5, marker="square", outline=INK)),
    Category(
        ROLE_NAMES[1],
        later("Medical site"),
        Look(PALETTE[1], size=4.5, marker="cross_fill", outline=INK),
    ),
)
STATUS_LOOKS = (
    Category("met", later("Needs are met"), WELL),
    Category("short", later("Short of goods"), WANTING),
    Category("waiting", later("Injured are waiting"), IN_DANGER),
)


def status(answer: Answer) -> IntArray:
    """[day, area]: the place in `STATUS_LOOKS`."""
    short = answer.people_short.max(axis=0) >= SOMEONE
    return np.where(answer.states.waiting >= SOMEONE, 2, short)


@dataclass(frozen=True)
class Layers:
    answer: Answer
    clock: Clock  # starts with the work on day 1

    def facilities(self) -> Result:
        rows = np.array(self.answer.facilities, float).reshape(-1, 6)
        site, medical, existing, first, last = rows[:, :5].astype(np.intp).T
        columns = {
            **self._site(site),
            "role": pick(ROLE_NAMES, medical),
            "from_day": first,
            "to_day": last,
            "patients": rows[:, 5],
            "existing": existing > 0,
            **self._when(first, minutes=(0, (last - first + 1) * _DAY_MINUTES)),
        }
        style = categorised("role", ROLE_LOOKS, label=while_played(SITE_LABEL, SITE_LABEL_ONCE))
        return place_result(self.answer.question.sites, site, columns, self.clock.played(style))

    def flows(self) -> Result:
        flows = self.answer.flows
        columns = {
            "day": flows.day,
            "kind": pick(KIND_NAMES, flows.kind),
            **self._area(flows.area),
            **self._site(flows.site),
            "quantity": flows.quantity,
            "combined": flows.combined,
            "via_id": pick(self.answer.question.sites.ids, flows.via),
            **self._when(flows.day),
        }
        style = widened(categorised("kind", FLOW_LOOKS), "quantity", flows.quantity.max(initial=0))
        return line_result(self.answer.flow_lines, columns, self.clock.played(style))

    def fleet(self) -> Result:
        question, fleet = self.answer.question, self.answer.fleet
        day, kind, site = np.nonzero(fleet)
        columns = {
            "day": day + 1,
            **self._site(site),
            "type": pick(question.types, kind),
            "vehicles": fleet[day, kind, site],
            **self._when(day + 1),
        }
        label = while_played("""concat("vehicles", ' × ', "type")""", "NULL")
        style = plain(Look(INK, size=1.8, marker="diamond"), label=label)
        return place_result(question.sites, site, columns, self.clock.played(style))

    def state(self) -> Result:
        states, areas = self.answer.states, self.answer.question.areas
        day, area = np.divmod(np.arange(states.waiting[1:].size), len(areas))
        columns = {
            "day": day + 1,
            **self._area(area),
            **{
                name: getattr(states, name)[1:].ravel()
                for name in ("waiting", "short_day", "short_once", "stock")
            },
            "suffering": (states.of_waiting + states.of_shortage)[1:].ravel(),
            "status": pick(
                [look.value or "" for look in STATUS_LOOKS], status(self.answer)[1:].ravel()
            ),
            **self._when(day + 1),
        }
        return place_result(
            areas, area, columns, self.clock.played(categorised("status", STATUS_LOOKS))
        )

    def dispatch(self) -> Result:
        answer, question = self.answer, self.answer.question
        rows = np.array(answer.trips, float).reshape(-1, 10)
        kind, vehicle, base, area, medical = rows[:, :5].astype(np.intp).T
        start, end, daily, once, people = rows[:, 5:].T
        columns = {
            "type": pick(question.types, kind),
            "vehicle": vehicle,
            **self._site(base),
            **self._area(area),
            "medical_id": pick(question.sites.ids, medical),
            "start_min": start,
            "end_min": end,
            "daily": daily,
            "once": once,
            "people": people.astype(np.intp),
            **self._when(0 * area + answer.problem.first_day, minutes=(start, end)),
        }
        ways = zip(
            answer.lines(base, area, outward=True),
            answer.lines(medical, area, outward=False),
            medical,
        )
        lines = [np.concatenate([out, back[1:]]) if site >= 0 else out for out, back, site in ways]
        looks = [
            Category(name, name, Look(PALETTE[k % len(PALETTE)], width=0.7))
            for k, name in enumerate(question.types)
        ]
        return line_result(lines, columns, self.clock.played(categorised("type", looks)))

    def _site(self, site: IntArray) -> dict[str, Column]:
        sites = self.answer.question.sites
        return {"site_id": pick(sites.ids, site), "site_name": pick(sites.names, site)}

    def _area(self, area: IntArray) -> dict[str, Column]:
        areas = self.answer.question.areas
        return {"area_id": pick(areas.ids, area), "area_name": pick(areas.names, area)}

    def _when(
        self, day: IntArray, minutes: tuple[ArrayLike, ArrayLike] = (0, _DAY_MINUTES)
    ) -> dict[str, Column]:
        first, last = ((day - 1) * _DAY_MINUTES + np.asarray(offset) for offset in minutes)
        return {"actual": day < self.answer.problem.first_day, **self.clock.columns(first, last)}
