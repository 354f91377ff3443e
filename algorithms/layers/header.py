"""Finding the column names among the first rows of a sheet."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from .axes import is_axis, joint_column
from .names import is_name, words
from .numbers import POINT, read_number

HEAD_ROWS = 100  # the header is looked for in this many rows that hold something
_TAG = re.compile(r"#[a-z]\w*(\s*\+\s*\w+)*", re.IGNORECASE | re.ASCII)
_KNOWN = set(
    words(
        "id minutes km highway surface speed item quantity level capacity cost type count mode "
        "tier day hour people population"
    )
)
_UNIT = re.compile(
    r"[-–]+|[(\[].*[)\]]|[%°#]|(decimal )?deg(rees)?|dd|dms|wgs ?84|text|number|yes/no|y/n|"
    r"min(ute)?s?|h(ours)?|k?m|km/h|kph|kg|t|m3|units?|persons|people|usd",
    re.IGNORECASE,
)

Row = Sequence[str]


@dataclass(frozen=True)
class Header:
    names: list[str]  # "" where a column has none
    tags: list[str]  # HXL hashtags; empty without them
    at: int  # the index of the row of names
    first: int  # of the first row that is part of the header
    body: int  # of the first row below it


def known_names(row: Row) -> int:
    """How many cells are the usual name of a column. Data rarely looks like that."""
    return sum(map(_is_known, {cell.strip() for cell in row if len(cell) <= 40}))


def find_header(rows: Sequence[Row], at: int | None = None) -> Header:
    """`rows` all hold something. `at` is the analyst's own choice among them."""
    chosen = at is not None
    if at is None:
        at = _likeliest(rows)
    names, first, body = list(rows[at]), at, at + 1
    tags = names if _is_tags(names) else []
    # The rows of an HXL header end at its hashtags, whatever they hold.
    for below in range(body, min(body + 3, len(rows)) if not tags else 0):
        if _is_tags(rows[below]) and not any(map(_has_number, rows[body:below])):
            for row in rows[body : below + 1]:
                names = _filled_from(names, row)
            tags, body = list(rows[below]), below + 1
            break
    if not tags and body < len(rows) and _is_second_line(names, rows[body]):
        names, body = _joined(names, rows[body]), body + 1
    elif (
        not chosen and at and sum(map(bool, rows[at - 1])) > 1 and _complements(rows[at - 1], names)
    ):
        names, first = _filled_from(names, rows[at - 1]), at - 1
    if body < len(rows) and all(_UNIT.fullmatch(cell) for cell in rows[body] if cell):
        body += 1
    return Header(names, tags, at, first, body)


def _is_known(cell: str) -> bool:
    parts = words(cell)
    if not 0 < len(parts) <= 3:
        return False
    usual = (len(parts) == 1 and parts[0] in _KNOWN) or parts[-1] in ("id", "kph")
    return usual or is_axis(cell) or is_name(cell) or joint_column([cell]) is not None


def _is_tags(row: Row) -> bool:
    filled = [cell for cell in row if cell]
    tagged = sum(_TAG.fullmatch(cell) is not None for cell in filled)
    return tagged > 1 and tagged >= 0.75 * len(filled)


def _has_number(row: Row) -> bool:
    return any(cell and read_number(cell, POINT) is not None for cell in row)


def _likeliest(rows: Sequence[Row]) -> int:
    """The row with the most known names, then the most words, above the first row of data."""
    widest = max(sum(map(bool, row)) for row in rows)
    best, best_score = 0, (0, 0)
    for index, row in enumerate(rows):
        filled = [cell for cell in row if cell]
        if _is_tags(row):
            return best if best_score[1] > 1 and index - best <= 3 else index
        wide = 2 * len(filled) > widest
        if filled[0].endswith(":") and (len(filled) <= 2 or not wide):  # "Exported:", a date
            continue
        known = known_names(filled)
        if _has_number(filled) and known < 2 and wide and 2 * best_score[1] > widest:
            break
        text = {cell for cell in filled if read_number(cell, POINT) is None}
        score = (known if len(filled) > 1 and (wide or known > 1) else 0, len(text))
        if score > best_score:
            best, best_score = index, score
    return best


def _is_second_line(names: Row, row: Row) -> bool:
    """ "Male" and "Female" under a "People" that spans both columns."""
    filled = [k for k, cell in enumerate(row) if cell]
    spanned = any(k < len(names) and not names[k] and k - 1 in filled for k in filled)
    return spanned and not row[0] and not _has_number(row)


def _complements(row: Row, names: Row) -> bool:
    """The upper line of two names the columns that the lower one leaves blank."""
    blanks = [k for k, name in enumerate(names) if not name and any(names[k:])]
    return bool(blanks) and not _has_number(row) and all(any(row[k : k + 1]) for k in blanks)


def _filled_from(names: Row, row: Row) -> list[str]:
    padded = [*names, *[""] * (len(row) - len(names))]
    return [name or (row[k] if k < len(row) else "") for k, name in enumerate(padded)]


def _joined(upper: Row, lower: Row) -> list[str]:
    names, group = [], ""
    for k, name in enumerate(_filled_from(upper, [""] * len(lower))):
        group, own = name or group, lower[k] if k < len(lower) else ""
        alone = _is_known(own) or not group
        names.append(name if not own else own if alone else f"{group} {own}")
    return names
