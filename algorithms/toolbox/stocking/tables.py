"""The tables of items, sites and vehicles, read strictly."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence

import numpy as np

from ...layers.log import LayerError
from ...layers.places import Places
from ...layers.table import Table
from ...models.stocking import Fleets, Items, Sites
from ...network.arrays import FloatArray
from ...network.log import some_of
from ..common.journal import Journal

_MOST_VEHICLES = 1e6
_MOST_UNITS = 1e9  # a result's whole-number fields hold little more
_EXTRAS = {"pace": 1.0, "dock_min": 0.0, "trip_cost": 0.0, "cost_per_min": 0.0}


def read_items(table: Table, journal: Journal) -> tuple[list[str], Items]:
    names = table.texts("item")
    if not names:
        raise LayerError(f'Layer "{table.name}" has no rows. List the items, one a row.')
    keys = [name.strip().lower() for name in names]
    uses = Counter(keys)
    table.refuse("item", [not key for key in keys], "are empty", "Name every item.")
    table.refuse("item", [uses[key] > 1 for key in keys], "are repeated", "List each item once.")
    priority = table.filled("priority", "Enter 1 for all items if they matter equally.")
    if not priority.any():
        raise LayerError(
            f'Layer "{table.name}", field "priority": every value is zero, so nothing is worth '
            "sending. Enter 1 for all items if they matter equally."
        )
    if unwanted := [name for name, rank in zip(names, priority) if rank == 0]:
        journal.warn(f"These items have a priority of zero, so none is sent: {some_of(unwanted)}.")
    weight, volume = (
        table.filled(field, "Enter that of one unit, or 0 if it does not matter.")
        for field in ("weight", "volume")
    )
    return names, Items(priority, weight, volume, table.optional("max_min", math.inf))


def read_needs(demand: Places, names: Sequence[str], items: Table, journal: Journal) -> FloatArray:
    table = demand.table
    if absent := [f'"{name}"' for name in names if not table.find(name)]:
        raise LayerError(
            f'Layer "{table.name}" has no field for the need of {some_of(absent)}, listed in '
            f'"{items.name}". Its fields are: {", ".join(table.names)}. Name a field after each '
            "item, or take the item off the list."
        )
    need = np.column_stack([demand.weights(name, journal) for name in names])
    for name, column in zip(names, need.T):
        remedy = "Count the item in larger units."
        table.refuse(name, (column > _MOST_UNITS).tolist(), "are over a billion", remedy)
        if parts := [demand.label(place) for place in np.flatnonzero(column % 1)]:
            journal.warn(
                f'Only whole units are sent, so part of a unit of "{name}" stays unmet at: '
                f"{some_of(parts)}. Round those needs up to have it sent."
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
    remedy = "Enter the cost of one unit, or 0 if it is free."
    items.refuse("unit_cost", np.isnan(unit_cost).any(axis=0).tolist(), "are empty", remedy)
    return Sites(
        table.filled("fixed_cost", "Enter what it costs to open the site, or 0 if nothing."),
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
    table.refuse("type", [not name.strip() for name in types], "are empty", "Name every type.")
    count = table.filled("count", "Enter the number of vehicles.", most=_MOST_VEHICLES)
    table.refuse("count", (count % 1 > 0).tolist(), "are not whole", "Count whole vehicles.")
    columns = {
        **{name: _limit(table, name, journal) for name in ("max_weight", "max_volume", "work_min")},
        **{name: table.optional(name, usual) for name, usual in _EXTRAS.items()},
    }
    remedy = "It multiplies travel time: 1 is as the roads allow, and 2 takes twice as long."
    table.refuse("pace", (columns["pace"] == 0).tolist(), "are zero", remedy)
    _warn_of_strays(table, ("handle_",), [*names, "min"], journal)
    any_item = table.optional("handle_min", 0.0)
    handling = np.column_stack([table.optional(f"handle_{n.strip()}", any_item) for n in names])
    absent = [f"{name} is {usual:g}" for name, usual in _EXTRAS.items() if not table.find(name)]
    if absent := absent + ([] if handling.any() else ["handling takes no time"]):
        journal.assume(f'"{table.name}" does not say otherwise, so {", ".join(absent)}.')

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
            f'Layer "{sites.table.name}" has no id field, and "{table.name}" cannot refer to '
            'feature ids, which differ between formats. Add a field named "id", or choose one as '
            "SITE_ID."
        )
    number = {name: site for site, name in enumerate(sites.ids)}
    table.refuse(
        "site_id",
        [given and name not in number for given, name in zip(named, ids)],
        f'are not among the sites of "{sites.table.name}"',
        f"The sites in use are {some_of(sites.ids)}. Correct the id, remove the row, or leave "
        "site_id empty for vehicles at each site.",
    )
    if not all(named):
        journal.assume("Where a row of vehicles names no site, every site has that many.")
    return [[number[name]] if given else range(len(sites)) for given, name in zip(named, ids)]


def _limit(table: Table, field: str, journal: Journal) -> FloatArray:
    values = table.numbers(field)
    if empty := [str(table.features[row]) for row in np.flatnonzero(np.isnan(values))]:
        journal.assume(
            f'Layer "{table.name}", field "{field}": empty is no limit (feature {some_of(empty)}).'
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
                f'Layer "{table.name}", field "{field}" is not used, since it does not end in the '
                "name of an item. Check its spelling."
            )
