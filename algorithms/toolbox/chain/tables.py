"""The tables of items, modes, transfers, supplies, needs and the fleet, read strictly."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ....i18n import later_count, tr
from ...layers import faults
from ...layers.log import LayerError
from ...layers.places import Places
from ...layers.table import Table
from ...models.chain import Dated
from ...network.arrays import BoolArray, FloatArray, IntArray
from ..common.columns import listed_once, one_of, place_in, whole
from ..common.inputs import Inputs
from ..common.journal import Journal

_MOST = 1e12  # beyond it the solver loses the small quantities


class Items(NamedTuple):
    names: list[str]
    size: FloatArray
    urgency: FloatArray


class Modes(NamedTuple):
    names: list[str]
    capacity: FloatArray
    pace: FloatArray
    air_kph: FloatArray  # nan on the roads
    transfer_minutes: FloatArray


class Schedule(NamedTuple):
    """What the dated tables are read against."""

    places: Places
    demand: BoolArray
    horizon: float
    journal: Journal


def read_items(table: Table) -> Items:
    names = listed_once(table, "item")
    size = table.filled("size", tr("Enter the room that one unit takes in a vehicle."), most=_MOST)
    _refuse_zero(table, "size", size)
    remedy = tr("Enter 1 for all items if they matter equally.")
    return Items(names, size, table.filled("urgency", remedy, most=_MOST))


def read_modes(table: Table) -> Modes:
    names = listed_once(table, "mode")
    capacity = table.filled("capacity", tr("Enter what one vehicle carries."), most=_MOST)
    pace, air_kph = table.optional("pace", 1.0), table.optional("air_kph", np.nan)
    for field, values in (("capacity", capacity), ("pace", pace), ("air_kph", air_kph)):
        _refuse_zero(table, field, values)
    return Modes(names, capacity, pace, air_kph, table.optional("transfer_min", 0.0))


def read_transfers(inputs: Inputs, modes: Modes, places: Places) -> FloatArray:
    """[node, from mode, to mode]. A row for a node overrides one for all."""
    shape = (len(places), len(modes.names), len(modes.names))
    if not inputs.given("TRANSFERS"):
        return np.broadcast_to(modes.transfer_minutes, shape).copy()
    table = inputs.table("TRANSFERS")
    source, target = (one_of(table, field, modes.names) for field in ("from_mode", "to_mode"))
    minutes = table.filled("minutes", tr("Enter 0 if it takes no time."))
    node = place_in(table, "node_id", places, optional=True)
    remedy = tr("A transfer is between two different modes.")
    table.refuse("to_mode", (source == target).tolist(), faults.WRONG, remedy)
    refuse_contradictions(table, "minutes", minutes, node, source, target)
    transfer = np.full(shape, np.inf)
    for row in np.argsort(node >= 0, kind="stable"):
        transfer[node[row] if node[row] >= 0 else slice(None), source[row], target[row]] = minutes[
            row
        ]
    return transfer


def read_supplies(table: Table, items: Items, schedule: Schedule) -> Dated:
    rows = _rows(table, "item", items.names, schedule.places, _quantities(table))
    remedy = tr("Goods there are handed out at once, so take them off that node's need instead.")
    fault = later_count(
        "{count:,} value is not in a tier that ships goods",
        "{count:,} values are not in a tier that ships goods",
    )
    table.refuse("node_id", schedule.demand[rows.node].tolist(), fault, remedy)
    return _added_up(table, rows, rows.minute < schedule.horizon, schedule.journal)


def read_needs(table: Table, items: Items, schedule: Schedule) -> tuple[Dated, Dated]:
    """The needs, and the changes of urgency."""
    rows = _rows(table, "item", items.names, schedule.places, _quantities(table))
    remedy = tr("Needs belong to a tier that ships to none, such as POD.")
    fault = later_count(
        "{count:,} value is not in a tier that hands goods out",
        "{count:,} values are not in a tier that hands goods out",
    )
    table.refuse("node_id", (~schedule.demand[rows.node]).tolist(), fault, remedy)
    urgency = table.optional("urgency", np.nan)
    refuse_contradictions(table, "urgency", urgency, rows.node, rows.kind, rows.minute)
    changes = Dated(*(column[~np.isnan(urgency)] for column in rows._replace(amount=urgency)))
    return _added_up(table, rows, rows.minute < schedule.horizon, schedule.journal), changes


def read_fleet(table: Table, modes: Modes, schedule: Schedule) -> Dated:
    count = whole(table, "count", least=-100_000, most=100_000).astype(float)
    rows = _rows(table, "mode", modes.names, schedule.places, count)
    fleet = _added_up(table, rows, rows.minute <= schedule.horizon, schedule.journal)
    for row in np.flatnonzero(fleet.amount < 0):
        so_far = (fleet.kind == fleet.kind[row]) & (fleet.minute <= fleet.minute[row])
        if (missing := -fleet.amount[so_far].sum()) > 0:
            raise LayerError(
                tr(
                    'Layer "{layer}", field "count": by hour {hour:g}, {missing:,.0f} more of mode '
                    '"{mode}" leave than have come. Correct the counts or the hours.',
                    layer=table.name,
                    hour=fleet.minute[row] / 60,
                    missing=missing,
                    mode=modes.names[fleet.kind[row]],
                )
            )
    return fleet


def refuse_contradictions(
    table: Table, field: str, values: FloatArray, *keys: IntArray | FloatArray
) -> None:
    first: dict[tuple[float, ...], float] = {}
    differs = [
        not np.isnan(value) and first.setdefault(key, value) != value
        for key, value in zip(zip(*keys), values)
    ]
    table.refuse(
        field,
        differs,
        later_count(
            "{count:,} value is at odds with an earlier row",
            "{count:,} values are at odds with an earlier row",
        ),
        tr("Keep one of the two."),
    )


def _refuse_zero(table: Table, field: str, values: FloatArray) -> None:
    table.refuse(field, (values == 0).tolist(), faults.ZERO, tr("Enter a number above zero."))


def _quantities(table: Table) -> FloatArray:
    return table.filled("quantity", tr("Enter a quantity, or delete the row."), most=_MOST)


def _rows(table: Table, field: str, kinds: list[str], places: Places, amount: FloatArray) -> Dated:
    hour = table.filled("hour", tr("Enter 0 for the start of the plan."))
    node, kind = place_in(table, "node_id", places), one_of(table, field, kinds)
    return Dated(node, kind, np.round(60 * hour, 3), amount)


def _added_up(table: Table, rows: Dated, in_time: BoolArray, journal: Journal) -> Dated:
    if late := [table.where(row) for row in np.flatnonzero(~in_time)]:
        journal.leave_out(tr('Rows of "{layer}" that fall after HOURS', layer=table.name), late)
    keys = np.column_stack([rows.minute, rows.node, rows.kind])[in_time]
    distinct, which = np.unique(keys, axis=0, return_inverse=True)
    amount = np.bincount(which.ravel(), rows.amount[in_time], len(distinct))
    minute, node, kind = distinct[amount != 0].T
    return Dated(node.astype(np.intp), kind.astype(np.intp), minute, amount[amount != 0])
