"""The rows below a header, less those that are not data: totals, notes and repeated headers."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ...i18n import later
from .axes import axis_pairs
from .degrees import LATITUDE, parse_degrees
from .header import Header
from .numbers import MARK_NAMES, POINT, read_number
from .values import as_text, tidy

_TOTAL_WORD = (
    "(grand |sub-? ?|sous-)?(totals?|totaux|totale|totales)( g[eé]n[eé]ral)?|sum|suma|somme|summe|"
    "gesamt|jumlah|toplam|итого|всего|всього|合计|总计|合計|المجموع|الإجمالي|जम्मा|कुल"
)
_TOTAL = re.compile(rf"({_TOTAL_WORD})\W*", re.IGNORECASE)
_SUBTOTAL = re.compile(rf"({_TOTAL_WORD})[ :].*|.* total\W*", re.IGNORECASE)
_NOTE = re.compile(r"[#*`].*|(sources?|notes?)\b.*|.*: .*", re.IGNORECASE | re.DOTALL)
_MOST_SUMMED = 20_000  # rows added up to check totals; a longer table was not typed by hand


class Rejected(NamedTuple):
    row: int
    reason: str
    content: str
    faulty: bool = False  # data that cannot be read, as against what is no data


@dataclass
class Body:
    numbers: list[int] = field(default_factory=list)  # of each row, as a spreadsheet shows them
    columns: list[list[object]] = field(default_factory=list)
    rejected: list[Rejected] = field(default_factory=list)

    def row(self, index: int) -> list[str]:
        return [as_text(column[index]) for column in self.columns]


def summary(cells: Iterable[object]) -> str:
    """The start of a row, by which the analyst knows it."""
    text = " | ".join(filter(None, (" ".join(as_text(cell).split()) for cell in cells)))
    return text if len(text) <= 70 else text[:69] + "…"


def drop_what_is_not_data(body: Body, header: Header) -> None:
    reasons = _notes_below(body)
    labels = list(body.columns[0])
    for column in body.columns[1:3]:
        if "" in labels:
            labels = [cell if label == "" else label for label, cell in zip(labels, column)]
    heading = {next(filter(None, row), None) for row in (header.names, header.tags)}
    suspect = {
        label
        for label in set(labels)
        if isinstance(label, str)
        and (label in heading or _TOTAL.fullmatch(label) or _SUBTOTAL.fullmatch(label))
    }
    pairs, totals = axis_pairs(header.names, header.tags), [-1]
    suspects = [k for k, label in enumerate(labels) if label in suspect] if suspect else []
    for index in suspects:
        row, label = body.row(index), str(labels[index])
        if any(_repeats(row, names) for names in (header.names, header.tags)):
            reasons[index] = later("a repeat of the header")
            continue
        numeric = [k for k, cell in enumerate(row) if cell and read_number(cell, POINT) is not None]
        small = len(suspects) * len(labels) <= _MOST_SUMMED
        sums = [small and _adds_up(body.columns[k], index, totals) for k in numeric]
        # A place or an item may be called Total, so the label alone is not enough.
        if any(_is_angle(row[axes.y]) for axes in pairs):
            is_total = sum(sums) > 1
        else:
            alone = len(row) - row.count("") == len(numeric) + 1
            last = all(k in reasons for k in range(index + 1, len(labels)))
            plainly = alone and bool(_TOTAL.fullmatch(label)) and (last or "" in row)
            is_total = bool(pairs and alone) or plainly or (bool(sums) and all(sums))
        if is_total and label not in heading:
            reasons[index] = later("a totals row")
            totals.append(index)
    if reasons:
        body.rejected += [
            Rejected(body.numbers[k], reason, summary(body.row(k))) for k, reason in reasons.items()
        ]
        body.numbers = [number for k, number in enumerate(body.numbers) if k not in reasons]
        body.columns = [[v for k, v in enumerate(c) if k not in reasons] for c in body.columns]


def _is_angle(text: str) -> bool:
    return bool(text) and parse_degrees(text, LATITUDE) is not None


def _repeats(row: Sequence[str], names: Sequence[str]) -> bool:
    same = [tidy(name) == cell for name, cell in zip(names, row) if cell]
    return len(same) > 1 and all(same)


def _notes_below(body: Body) -> dict[int, str]:
    """Lone cells at the foot that read like a note, or that stand apart from the table."""
    foot: list[tuple[int, str]] = []
    for index in range(len(body.numbers) - 1, 0, -1) if len(body.columns) > 1 else ():
        filled = list(filter(None, body.row(index)))
        if len(filled) > 1:
            break
        foot.insert(0, (index, filled[0]))
    for start, (index, text) in enumerate(foot):
        apart = body.numbers[index] > body.numbers[index - 1] + 1 and " " in text
        if apart or _NOTE.fullmatch(text):
            return {index: later("a note") for index, _ in foot[start:]}
    return {}


def _adds_up(column: Sequence[object], index: int, totals: Sequence[int]) -> bool:
    """Whether a number is the sum of those above it, from the top or from the last total."""
    return any(
        _is_sum(column[index], [column[k] for k in range(start, index) if k not in totals])
        for start in {0, totals[-1] + 1}
    )


def _is_sum(total: object, parts: Sequence[object]) -> bool:
    for mark in MARK_NAMES:
        if wanted := read_number(as_text(total), mark):
            numbers = (read_number(as_text(part), mark) for part in parts)
            terms = [number for number in numbers if number and not math.isnan(number)]
            if len(terms) > 1 and math.isclose(wanted, sum(terms), rel_tol=1e-4):
                return True
    return False
