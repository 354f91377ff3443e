"""Columns that hold a word from a list, the id of a place, or a whole number."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

import numpy as np

from ....i18n import tr
from ...layers import faults
from ...layers.log import LayerError
from ...layers.places import Places
from ...layers.table import Table
from ...network.arrays import IntArray
from ...network.log import some_of


def folded(word: str) -> str:
    return " ".join(word.replace("_", " ").casefold().split())


def texts_or_empty(table: Table, field: str) -> list[str]:
    return table.texts(field) if table.find(field) else [""] * len(table.features)


def listed_once(table: Table, field: str) -> list[str]:
    """The names that a table defines, a row each."""
    names = table.texts(field)
    if not names:
        raise LayerError(
            tr('Layer "{layer}" has no rows. Fill it in, or check its filter.', layer=table.name)
        )
    keys = list(map(folded, names))
    uses = Counter(keys)
    table.refuse(field, [not key for key in keys], faults.EMPTY, tr("Give every row a name."))
    table.refuse(field, [uses[key] > 1 for key in keys], faults.REPEATED, tr("List each once."))
    return names


def one_of(table: Table, field: str, words: Sequence[str], *, optional: bool = False) -> IntArray:
    """Each row's place among the words, in any letter case; -1 where it is empty."""
    number = {folded(word): k for k, word in enumerate(words)}
    texts = _texts(table, field, optional)
    return _looked_up(table, field, list(map(folded, texts)), number, words, optional)


def place_in(table: Table, field: str, places: Places, *, optional: bool = False) -> IntArray:
    """Each row's place, by its exact id; -1 where it is empty."""
    ids = _texts(table, field, optional)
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


def _texts(table: Table, field: str, optional: bool) -> list[str]:
    """A GeoJSON with no rows has no fields either."""
    return table.texts(field) if table.features and not optional else texts_or_empty(table, field)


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
    table.refuse(field, unknown, faults.UNKNOWN, remedy)
    return np.array([number.get(key, -1) for key in keys], np.intp)
