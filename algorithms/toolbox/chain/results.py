"""The result layers of Plan the supply chain."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....i18n import later
from ...layers.results import Column, Result, free_names, line_result, pick, place_result
from ...layers.styles import Category, Look, categorised, widened
from ...network.arrays import FloatArray, IntArray
from ..common.cartography import IN_DANGER, INK, PALETTE, WANTING, WELL
from ..common.clock import Clock
from .answer import Answer

_EMPTY = "#7b8794"
_NODE_LABEL = 'coalesce("node_name", "node_id")'
STATUSES = [
    Category("met", later("Needs are met"), WELL),
    Category("waiting", later("Waiting"), WANTING),
    Category("unreachable", later("No chain reaches it"), IN_DANGER),
]


def mode_colour(mode: int) -> str:
    return PALETTE[mode % len(PALETTE)]


def tier_colour(tier: int) -> str:
    return PALETTE[(3 + tier) % len(PALETTE)]


@dataclass(frozen=True)
class Layers:
    answer: Answer
    clock: Clock

    def facilities(self) -> Result:
        question, nodes = self.answer.question, self.answer.problem.nodes
        rows = np.array(self.answer.facilities, float).reshape(-1, 3)
        node, (first, last) = rows[:, 0].astype(np.intp), rows[:, 1:].T
        columns = {
            **self._node(node),
            "tier": pick(question.tiers, nodes.tier[node]),
            "from_min": first,
            "to_min": last,
            **self.clock.columns(first, last),
        }
        looks = [
            Category(name, name, Look(tier_colour(tier), size=5, marker="square", outline=INK))
            for tier, name in enumerate(question.tiers)
            if tier in nodes.tier[node]
        ]
        style = categorised("tier", looks, label=_NODE_LABEL)
        return place_result(question.places, node, columns, self.clock.played(style))

    def movements(self) -> Result:
        moves = self.answer.moves
        return self._lines(np.arange(len(moves.start)), {}, moves.vehicles, moves.loads)

    def itineraries(self) -> Result:
        vehicle, movement, loads = self.answer.legs
        return self._lines(movement, {"vehicle": vehicle}, np.ones_like(vehicle), loads)

    def unmet(self) -> Result:
        answer, horizon = self.answer, self.answer.problem.horizon
        minutes = np.unique(np.append(np.arange(0, horizon, 60), horizon))
        node, item = np.nonzero(answer.need)
        unmet, need = (
            np.array([by(minute)[node, item] for minute in minutes]).T.ravel()
            for by in (answer.unmet_at, answer.needed_by)
        )
        node, item = np.repeat(node, len(minutes)), np.repeat(item, len(minutes))
        minute = np.resize(minutes, len(node))
        cut_off = np.isinf(answer.result.first_delivery[node, item])
        looks = STATUSES
        columns = {
            **self._node(node),
            "item": pick(answer.question.items, item),
            "hour": minute / 60,
            "unmet": unmet,
            "need": need,
            "status": pick([look.value or "" for look in looks], (unmet > 0) * (1 + cut_off)),
            **self.clock.columns(
                minute, np.resize(np.append(minutes[1:], horizon + 60), len(node))
            ),
        }
        style = self.clock.played(categorised("status", looks))
        return place_result(answer.question.places, node, columns, style)

    def _lines(
        self, rows: IntArray, leading: dict[str, Column], vehicles: IntArray, loads: FloatArray
    ) -> Result:
        question, moves = self.answer.question, self.answer.moves.only(rows)
        places, load = question.places, loads @ question.problem.size
        before = {
            **leading,
            "from_id": pick(places.ids, moves.origin),
            "to_id": pick(places.ids, moves.destination),
            "mode": pick(question.modes, moves.mode),
            "start_min": moves.start * 1.0,
            "end_min": moves.end * 1.0,
            "vehicles": vehicles,
        }
        after = {
            "load": load,
            "laden_by": pick(question.modes, np.where(load > 0, moves.mode, -1)),
            "from_name": pick(places.names, moves.origin),
            "to_name": pick(places.names, moves.destination),
            **self.clock.columns(moves.start, moves.end),
        }
        ours = {*before, *after, "vehicle", "starts", "ends"}
        goods = dict(zip(free_names(question.items, ours), loads.T))
        looks = [Category(None, later("Empty"), Look(_EMPTY))] + [
            Category(name, name, Look(mode_colour(mode)))
            for mode, name in enumerate(question.modes)
        ]
        style = widened(categorised("laden_by", looks), "load", load.max(initial=0))
        lines = [self.answer.lines[row] for row in rows]
        return line_result(lines, before | goods | after, self.clock.played(style))

    def _node(self, node: IntArray) -> dict[str, Column]:
        places = self.answer.question.places
        return {"node_id": pick(places.ids, node), "node_name": pick(places.names, node)}
