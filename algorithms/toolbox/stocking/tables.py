"""The tables of items, sites and vehicles, read strictly."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ....i18n import later_count, tr
from ...layers import faults
from ...layers.log import LayerError
from ...layers.places import Places
from ...layers.table import Table
from ...models.stocking import Fleets, Items, Sites
from ...network.arrays import FloatArray
from ...network.log import some_of
from ..common.columns import listed_once
from ..common.journal import Journal

_MOST_VEHICLES = 1e6
_MOST_UNITS = 1e9  # a result's whole-number fields hold little more
_EXTRAS = {"pace": 1.0, "dock_min": 0.0, "trip_cost": 0.0, "cost_per_min": 0.0}


def read_items(table: Table, journal: Journal) -> tuple[list[str], Items]:
    names = listed_once(table, "item")
    priority = table.filled("priority", tr("Enter 1 for all items if they matter equally."))
    if not priority.any():
        raise LayerError(
            tr(
                'Layer "{layer}", field "priority": every value is zero, so nothing is worth '
                "sending. Enter 1 for all items if they matter equally.",
                layer=table.name,
            )
        )
    if unwanted := [name for name, rank in zip(names, priority) if rank == 0]:
        journal.warn(
            tr(
                "These items have a priority of zero, so none is sent: {names}.",
                names=some_of(unwanted),
            )
        )
    weight, volume = (
        table.filled(field, tr("Enter that of one unit, or 0 if it does not matter."))
        for field in ("weight", "volume")
    )
    return names, Items(priority, weight, volume, table.optional("max_min", math.inf))


def read_needs(demand: Places, names: Sequence[str], items: Table, journal: Journal) -> FloatArray:
    table = demand.table
    if absent := [f'"{name}"' for name in names if not table.find(name)]:
        raise LayerError(
            tr(
                'Layer "{layer}" has no field for the need of {names}, listed in "{other_layer}". '
                "Its fields are: {fields}. Name a field after each item, or take the item off the "
                "list.",
                layer=table.name,
                names=some_of(absent),
                other_layer=items.name,
                fields=", ".join(table.names),
            )
        )
    need = np.column_stack([demand.weights(name, journal) for name in names])
    for name, column in zip(names, need.T):
        remedy = tr("Count the item in larger units.")
        table.refuse(
            name,
            (column > _MOST_UNITS).tolist(),
            later_count("{count:,} value is over a billion", "{count:,} values are over a billion"),
            remedy,
        )
        if parts := [demand.label(place) for place in np.flatnonzero(column % 1)]:
            journal.warn(
                tr(
                    'Only whole units are sent, so part of a unit of "{name}" stays unmet at: '
                    "{names}. Round those needs up to have it sent.",
                    name=name,
                    names=some_of(parts),
                )
            )
    return need


def read_sites(sites: Places, names: Sequence[str], items: Table, journal: Journal) -> Sites:
    """None of them is barred yet."""
    table = sites.table
    _warn_of_strays(table, ("cap_", "cost_"), names, journal)
    usual = items.numbers("unit_cost")
    unit_cost = np.column_stack(
        [table.optional(f"cost_{name.strip()}", cost) for name, cost in zip(names, usual)]
    )
    remedy = tr("Enter the cost of one unit, or 0 if it is free.")
    items.refuse("unit_cost", np.isnan(unit_cost).any(axis=0).tolist(), faults.EMPTY, remedy)
    return Sites(
        table.filled("fixed_cost", tr("Enter what it costs to open the site, or 0 if nothing.")),
        _limit(table, "capacity", journal),
        np.column_stack([table.optional(f"cap_{name.strip()}", math.inf) for name in names]),
        unit_cost,
        np.zeros(len(sites), bool),
    )


def read_fleets(
    table: Table, sites: Places, names: Sequence[str], journal: Journal
) -> tuple[list[str], Fleets]:
    """Each fleet's type, and the fleets. Rows that differ only in their count add up."""
    types = table.texts("type")
    table.refuse("type", [not name.strip() for name in types], faults.EMPTY, tr("Name every type."))
    count = table.filled("count", tr("Enter the number of vehicles."), most=_MOST_VEHICLES)
    table.refuse("count", (count % 1 > 0).tolist(), faults.NOT_WHOLE, tr("Count whole vehicles."))
    columns = {
        **{name: _limit(table, name, journal) for name in ("max_weight", "max_volume", "work_min")},
        **{name: table.optional(name, usual) for name, usual in _EXTRAS.items()},
    }
    remedy = tr("It multiplies travel time: 1 is as the roads allow, and 2 takes twice as long.")
    table.refuse("pace", (columns["pace"] == 0).tolist(), faults.ZERO, remedy)
    _warn_of_strays(table, ("handle_",), [*names, "min"], journal)
    any_item = table.optional("handle_min", 0.0)
    handling = np.column_stack([table.optional(f"handle_{n.strip()}", any_item) for n in names])
    absent = [
        tr("{name} is {usual:g}", name=name, usual=usual)
        for name, usual in _EXTRAS.items()
        if not table.find(name)
    ]
    if absent := absent + ([] if handling.any() else [tr("handling takes no time")]):
        journal.assume(
            tr(
                '"{layer}" does not say otherwise, so {names}.',
                layer=table.name,
                names=", ".join(absent),
            )
        )

    alike = np.column_stack([*columns.values(), handling]).tolist()
    fleets: dict[tuple[object, ...], list[int]] = {}
    for row, bases in enumerate(_bases(table, sites, journal)):
        for site in bases:
            key = (site, types[row], *alike[row])
            fleets.setdefault(key, [site, row, 0])[2] += int(count[row])
    in_order = sorted(fleets.values(), key=lambda fleet: (fleet[0], types.index(types[fleet[1]])))
    site_of, rows, counts = np.array(in_order, np.intp).reshape(-1, 3).T
    own = {name: values[rows] for name, values in columns.items()}
    return [types[row] for row in rows], Fleets(site_of, counts, handle_min=handling[rows], **own)


def _bases(table: Table, sites: Places, journal: Journal) -> list[Sequence[int]]:
    """For each row, the sites that have its vehicles."""
    ids = table.texts("site_id") if table.find("site_id") else [""] * len(table.features)
    named = [bool(name.strip()) for name in ids]
    if any(named) and not sites.has_own_ids:
        raise LayerError(
            tr(
                'Layer "{layer}" has no id field, and "{other_layer}" cannot refer to feature ids, '
                'which differ between formats. Add a field named "id", or choose one as SITE_ID.',
                layer=sites.table.name,
                other_layer=table.name,
            )
        )
    number = {name: site for site, name in enumerate(sites.ids)}
    table.refuse(
        "site_id",
        [given and name not in number for given, name in zip(named, ids)],
        later_count(
            '{count:,} value is not among the sites of "{layer}"',
            '{count:,} values are not among the sites of "{layer}"',
            layer=sites.table.name,
        ),
        tr(
            "The sites in use are {names}. Correct the id, remove the row, or leave site_id empty "
            "for vehicles at each site.",
            names=some_of(sites.ids),
        ),
    )
    if not all(named):
        journal.assume(tr("Where a row of vehicles names no site, every site has that many."))
    return [[number[name]] if given else range(len(sites)) for given, name in zip(named, ids)]


def _limit(table: Table, field: str, journal: Journal) -> FloatArray:
    values = table.numbers(field)
    if empty := [str(table.features[row]) for row in np.flatnonzero(np.isnan(values))]:
        journal.assume(
            tr(
                'Layer "{layer}", field "{field}": empty is no limit (feature {feature}).',
                layer=table.name,
                field=field,
                feature=some_of(empty),
            )
        )
    return np.where(np.isnan(values), np.inf, values)


def _warn_of_strays(
    table: Table, prefixes: tuple[str, ...], names: Sequence[str], journal: Journal
) -> None:
    """A misspelt item would otherwise lose its limit without a word."""
    known = {table.find(prefix + name.strip()) for prefix in prefixes for name in names}
    for field in table.names:
        if field.strip().lower().startswith(prefixes) and field not in known:
            journal.warn(
                tr(
                    'Layer "{layer}", field "{field}" is not used, since it does not end in the '
                    "name of an item. Check its spelling.",
                    layer=table.name,
                    field=field,
                )
            )
