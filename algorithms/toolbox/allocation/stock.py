"""The items, with what each place needs of them and what each site has."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...layers.log import LayerError
from ...layers.places import Places
from ...layers.source import Source
from ...layers.table import Table
from ...models.supplies.problem import MOST_NEED
from ...network.arrays import FloatArray
from ...network.log import some_of
from ..common.inputs import Inputs, ParameterError
from .pairing import by_name, item_key, item_name, pair


@dataclass(frozen=True)
class Items:
    names: list[str]
    need: FloatArray  # [item, place]
    stock: FloatArray  # [item, site]; inf throughout when none is given


def read_items(inputs: Inputs, sites: Places, demand: Places, *, whole: bool) -> Items:
    """With `whole`, fractions are refused."""
    needs, fields = _listed(inputs, "NEED_FIELDS", demand), _listed(inputs, "STOCK_FIELDS", sites)
    if not needs:
        raise ParameterError("NEED_FIELDS is empty. Choose a field of DEMAND for each item.")
    need = np.array([read_need(inputs, demand, field, whole=whole) for field in needs])
    table, journal = inputs.source("STOCK_TABLE"), inputs.journal
    if table and fields:
        raise ParameterError("STOCK_FIELDS and STOCK_TABLE are given at once. Keep one of them.")
    names = [item_name(field) for field in needs]
    if table:
        stocks, stock = _from_table(inputs, table, sites, whole=whole)
    elif fields:
        stocks, stock = fields, np.array([_amounts(inputs, sites, f, whole=whole) for f in fields])
    else:
        inputs.warn_of_unused(("PAIR_IN_ORDER",), "without STOCK_FIELDS or STOCK_TABLE")
        journal.assume("No stock is given, so it is unlimited: the plan says what to hold where.")
        return Items(names, need, np.full((len(needs), len(sites)), np.inf))

    source, in_order = "STOCK_TABLE" if table else "STOCK_FIELDS", inputs.switch("PAIR_IN_ORDER")
    paired = pair(needs, stocks, in_order=in_order, source=source)
    pairs = "; ".join(f'"{field}" from "{stocks[own]}"' for field, own in zip(needs, paired))
    journal.assume(f"Need is met from stock like this: {pairs}.")
    if any(paired[item] != own for item, own in by_name(needs, stocks).items()):
        journal.warn(f"PAIR_IN_ORDER goes against the names of the items: {pairs}.")
    return Items(names, need, stock[paired])


def read_need(inputs: Inputs, demand: Places, field: str, *, whole: bool = False) -> FloatArray:
    need, where = _amounts(inputs, demand, field, whole=whole), _where(demand.table, field)
    if need.sum() > MOST_NEED:
        raise LayerError(
            f"{where}: the need adds up to {need.sum():.3g}, more than the {MOST_NEED:.0e} that "
            "can be counted exactly. Check the largest values, or use a larger unit."
        )
    if not need.any():
        inputs.journal.warn(f"{where}: every need is zero.")
    return need


def _where(table: Table, field: str) -> str:
    return f'Layer "{table.name}", field "{field}"'


def _listed(inputs: Inputs, name: str, places: Places) -> list[str]:
    """The dialog gives a list, and the command line one text."""
    value = inputs.value(name) or []
    fields = [
        part.strip()
        for text in map(str, value if isinstance(value, (list, tuple)) else [value])
        for part in ([text] if places.table.find(text) else text.split(";"))
        if part.strip()
    ]
    keys = [item_key(field) for field in fields]
    if twice := [f'"{field}"' for field, key in zip(fields, keys) if keys.count(key) > 1]:
        raise ParameterError(
            f"{name} names one item more than once: {', '.join(twice)}. Keep one field for each."
        )
    return fields


def _amounts(inputs: Inputs, places: Places, field: str, *, whole: bool) -> FloatArray:
    amounts = places.weights(field, inputs.journal)
    if whole:
        _refuse_fractions(places.table, field, amounts)
    return amounts


def _refuse_fractions(table: Table, field: str, amounts: FloatArray) -> None:
    remedy = "A team or a vehicle cannot be split, so round them, or use Allocate supplies."
    table.refuse(field, (amounts % 1 > 0).tolist(), "are not whole", remedy)


def _only_some_take_part(inputs: Inputs, sites: Places) -> bool:
    """Whether a selection, a filter or a bad position keeps some of SITES out."""
    (source,) = inputs.sources("SITES")
    rows = source.layer.featureCount()
    if source.sheet:
        rows = len(Table.read(source, inputs.journal, of_places=True).features)
    return bool(source.layer.subsetString() or len(sites) < rows)


def _from_table(
    inputs: Inputs, source: Source, sites: Places, *, whole: bool
) -> tuple[list[str], FloatArray]:
    """The items in the order in which they first appear, and [item, site] of each."""
    table, journal = Table.read(source, inputs.journal), inputs.journal
    if not sites.has_own_ids:
        raise ParameterError(
            f'Layer "{sites.table.name}" has no id field, and the table "{table.name}" cannot '
            "refer "
            'to feature ids, which differ between formats. Add a field "id", or choose SITE_ID.'
        )
    ids, items, quantity = table.texts("site_id"), table.texts("item"), table.numbers("quantity")
    if not ids:
        raise LayerError(f'Layer "{table.name}" has no rows. Fill it in, or check its filter.')
    table.refuse("item", [not item.strip() for item in items], "are empty", "Fill them in.")
    number = {site_id: site for site, site_id in enumerate(sites.ids)}
    site = np.array([number.get(site_id, -1) for site_id in ids])
    if strangers := sorted(set(ids) - set(number)):
        if not _only_some_take_part(inputs, sites):
            table.refuse(
                "site_id",
                (site < 0).tolist(),
                f'are not the id of a site in "{sites.table.name}"',
                f"Correct them, or choose the right SITE_ID; the ids are {some_of(sites.ids, 5)}.",
            )
        journal.leave_out(f'Stock in "{table.name}" at sites that take no part', strangers)
    if empty := [table.where(row) for row in np.flatnonzero(np.isnan(quantity))]:
        journal.warn(
            f"{_where(table, 'quantity')}: {len(empty):,} of {len(ids):,} values are empty and "
            f"count as zero ({some_of(empty, 5)})."
        )
    quantity = np.nan_to_num(quantity)
    if whole:
        _refuse_fractions(table, "quantity", quantity)
    keys = [item_key(item) for item in items]
    position = {key: place for place, key in enumerate(dict.fromkeys(keys))}
    stock = np.zeros((len(position), len(sites)))
    item = np.array([position[key] for key in keys])
    np.add.at(stock, (item[site >= 0], site[site >= 0]), quantity[site >= 0])
    return [items[keys.index(key)].strip() for key in position], stock
