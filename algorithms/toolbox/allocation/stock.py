"""The items, with what each place needs of them and what each site has."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....i18n import later, later_count, tr
from ...layers import faults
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
        raise ParameterError(tr("NEED_FIELDS is empty. Choose a field of DEMAND for each item."))
    need = np.array([read_need(inputs, demand, field, whole=whole) for field in needs])
    table, journal = inputs.source("STOCK_TABLE"), inputs.journal
    if table and fields:
        raise ParameterError(
            tr("STOCK_FIELDS and STOCK_TABLE are given at once. Keep one of them.")
        )
    names = [item_name(field) for field in needs]
    if table:
        stocks, stock = _from_table(inputs, table, sites, whole=whole)
    elif fields:
        stocks, stock = fields, np.array([_amounts(inputs, sites, f, whole=whole) for f in fields])
    else:
        inputs.warn_of_unused(
            ("PAIR_IN_ORDER",), later("{name} has no effect without STOCK_FIELDS or STOCK_TABLE.")
        )
        journal.assume(
            tr("No stock is given, so it is unlimited: the plan says what to hold where.")
        )
        return Items(names, need, np.full((len(needs), len(sites)), np.inf))

    source, in_order = "STOCK_TABLE" if table else "STOCK_FIELDS", inputs.switch("PAIR_IN_ORDER")
    paired = pair(needs, stocks, in_order=in_order, source=source)
    pairs = "; ".join(
        tr('"{field}" from "{stock}"', field=field, stock=stocks[own])
        for field, own in zip(needs, paired)
    )
    journal.assume(tr("Need is met from stock like this: {pairs}.", pairs=pairs))
    if any(paired[item] != own for item, own in by_name(needs, stocks).items()):
        journal.warn(tr("PAIR_IN_ORDER goes against the names of the items: {pairs}.", pairs=pairs))
    return Items(names, need, stock[paired])


def read_need(inputs: Inputs, demand: Places, field: str, *, whole: bool = False) -> FloatArray:
    need, layer = _amounts(inputs, demand, field, whole=whole), demand.table.name
    if need.sum() > MOST_NEED:
        raise LayerError(
            tr(
                'Layer "{layer}", field "{field}": the need adds up to {need:.3g}, more than the '
                "{most_need:.0e} that can be counted exactly. Check the largest values, or use a "
                "larger unit.",
                layer=layer,
                field=field,
                need=need.sum(),
                most_need=MOST_NEED,
            )
        )
    if not need.any():
        inputs.journal.warn(
            tr('Layer "{layer}", field "{field}": every need is zero.', layer=layer, field=field)
        )
    return need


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
            tr(
                "{name} names one item more than once: {names}. Keep one field for each.",
                name=name,
                names=", ".join(twice),
            )
        )
    return fields


def _amounts(inputs: Inputs, places: Places, field: str, *, whole: bool) -> FloatArray:
    amounts = places.weights(field, inputs.journal)
    if whole:
        _refuse_fractions(places.table, field, amounts)
    return amounts


def _refuse_fractions(table: Table, field: str, amounts: FloatArray) -> None:
    remedy = later_count(
        "A team or a vehicle cannot be split, so round it, or use Allocate supplies.",
        "A team or a vehicle cannot be split, so round them, or use Allocate supplies.",
    )
    table.refuse(field, (amounts % 1 > 0).tolist(), faults.NOT_WHOLE, remedy)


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
            tr(
                'Layer "{layer}" has no id field, and the table "{table}" cannot refer to feature '
                'ids, which differ between formats. Add a field "id", or choose SITE_ID.',
                layer=sites.table.name,
                table=table.name,
            )
        )
    ids, items, quantity = table.texts("site_id"), table.texts("item"), table.numbers("quantity")
    if not ids:
        raise LayerError(
            tr('Layer "{layer}" has no rows. Fill it in, or check its filter.', layer=table.name)
        )
    table.refuse(
        "item",
        [not item.strip() for item in items],
        faults.EMPTY,
        later_count("Fill it in.", "Fill them in."),
    )
    number = {site_id: site for site, site_id in enumerate(sites.ids)}
    site = np.array([number.get(site_id, -1) for site_id in ids])
    if strangers := sorted(set(ids) - set(number)):
        if not _only_some_take_part(inputs, sites):
            table.refuse(
                "site_id",
                (site < 0).tolist(),
                later_count(
                    '{count:,} value is not the id of a site in "{layer}"',
                    '{count:,} values are not the id of a site in "{layer}"',
                    layer=sites.table.name,
                ),
                later_count(
                    "Correct it, or choose the right SITE_ID; the ids are {names}.",
                    "Correct them, or choose the right SITE_ID; the ids are {names}.",
                    names=some_of(sites.ids, 5),
                ),
            )
        journal.leave_out(
            tr('Stock in "{layer}" at sites that take no part', layer=table.name), strangers
        )
    if empty := [table.where(row) for row in np.flatnonzero(np.isnan(quantity))]:
        journal.warn(
            tr(
                'Layer "{layer}", field "quantity": {number:,} of {total:,} values are empty and '
                "count as zero ({names}).",
                layer=table.name,
                number=len(empty),
                total=len(ids),
                names=some_of(empty, 5),
            )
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
