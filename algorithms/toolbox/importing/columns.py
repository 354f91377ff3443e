"""Giving columns of typed numbers a numeric field, while ids stay as they were typed."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace

from ....i18n import tr
from ...layers.compat import make_field
from ...layers.log import cancellable
from ...layers.names import is_code, is_name
from ...layers.numbers import POINT, read_number
from ...layers.table import Table, stored_type
from ...layers.values import as_text, tidy
from ...network.log import some_of

# What a number would not keep: 007, +509…, sixteen digits, 12E3, the last zero of 750479.10.
_LIKE_AN_ID = re.compile(r"0\d.*|\+\d[\d ]{6,}|\d{16,}|\d+[eE]\d+|\d{5,}\.\d*[1-9]0+")


def with_numbers(table: Table, known: Mapping[str, Sequence[float]]) -> Table:
    """`known` holds columns that are already read."""
    fields, columns = list(table.fields), list(table.columns)
    for k, name in enumerate(table.names):
        table.log.check()
        if name in known:
            fields[k], columns[k] = make_field(name, float), known[name]
        elif any(isinstance(value, str) for value in columns[k]):
            columns[k] = [tidy(as_text(v)) or None for v in cancellable(columns[k], table.log)]
            if table.names.count(name) == 1 and _holds_numbers(table, name):
                numbers = [None if n is None or math.isnan(n) else n for n in table.parsed(name)]
                kind = stored_type(numbers)
                fields[k] = make_field(name, kind)
                columns[k] = [None if number is None else kind(number) for number in numbers]
    _warn_of_repeated_ids(table)
    return replace(table, fields=fields, columns=columns)


def _holds_numbers(table: Table, name: str) -> bool:
    texts = table.texts(name)
    distinct = set(texts) - {""}
    if is_code(name) or is_name(name) or any(map(_LIKE_AN_ID.fullmatch, distinct)):
        return False
    words = {text for text in cancellable(distinct, table.log) if not _is_number(text)}
    if words and 2 * len(words) < len(distinct):
        found = [f'{table.where(row)}: "{text}"' for row, text in enumerate(texts) if text in words]
        table.log.warn(
            tr(
                'The column "{name}" stays text, because not all of it is numbers ({names}). '
                "Correct those before using it as a number.",
                name=name,
                names=some_of(found, 3),
            )
        )
    return bool(distinct) and not words


def _is_number(text: str) -> bool:
    return read_number(text, POINT) is not None


def _warn_of_repeated_ids(table: Table) -> None:
    if field := table.find_single("id"):
        uses = Counter(table.texts(field))
        if faulty := [
            text or tr("(empty)") for text, count in uses.items() if count > 1 or not text
        ]:
            table.log.warn(
                tr(
                    'The column "{field}" has duplicate or empty ids, which the other algorithms '
                    "refuse: {names}.",
                    field=field,
                    names=some_of(faulty),
                )
            )
