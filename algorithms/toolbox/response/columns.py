"""Columns that hold a word from a list, the id of a place, or a whole number."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ....i18n import later_count, tr
from ...layers import faults
from ...layers.log import LayerError
from ...layers.places import Places
from ...layers.table import Table
from ...network.arrays import IntArray
from ...network.log import some_of

LAST_DAY = 10_000


def folded(word: str) -> str:
    return " ".join(word.replace("_", " ").casefold().split())


def texts_or_empty(table: Table, field: str) -> list[str]:
    return table.texts(field) if table.find(field) else [""] * len(table.features)


def one_of(table: Table, field: str, words: Sequence[str], *, optional: bool = False) -> IntArray:
    """Each row's place among the words, in any letter case; -1 where it is empty."""
    number = {folded(word): k for k, word in enumerate(words)}
    return _looked_up(
        table, field, list(map(folded, texts_or_empty(table, field))), number, words, optional
    )


def place_in(table: Table, field: str, places: Places, *, optional: bool = False) -> IntArray:
    """Each row's place, by its exact id; -1 where it is empty."""
    ids = texts_or_empty(table, field)
    if any(ids) and not places.has_own_ids:
        raise LayerError(
            tr(
                'Layer "{layer}" has no id field, and "{other_layer}" cannot refer to feature ids, '
                'which differ between formats. Add a field named "id".',
                layer=places.table.name,
                other_layer=table.name,
            )
        )
    number = {name: place for place, name in enumerate(places.ids)}
    return _looked_up(table, field, ids, number, places.ids, optional)


def whole(table: Table, field: str, *, least: int, most: int) -> IntArray:
    values = table.filled(field, tr("Enter a whole number."), least=least, most=most)
    table.refuse(field, (values % 1 != 0).tolist(), faults.NOT_WHOLE, tr("Enter a whole number."))
    return values.astype(np.intp)


def _looked_up(
    table: Table,
    field: str,
    keys: list[str],
    number: dict[str, int],
    known: Sequence[str],
    optional: bool,
) -> IntArray:
    unknown = [key not in number and bool(key or not optional) for key in keys]
    remedy = (
        tr("Use one of: {names}; or leave it empty.", names=some_of(list(known)))
        if optional
        else tr("Use one of: {names}.", names=some_of(list(known)))
    )
    table.refuse(
        field,
        unknown,
        later_count("{count:,} value is not known", "{count:,} values are not known"),
        remedy,
    )
    return np.array([number.get(key, -1) for key in keys], np.intp)
