"""Whether the 1,250 of a column is a thousand and more, judged by the rest of its table."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from ...i18n import tr
from .log import Item
from .names import is_code
from .numbers import COMMA, POINT, decimal_marks, read_number, western

_SAMPLE = 5000  # rows of another column that are looked at


class Verdict(NamedTuple):
    decimal: str
    because: str
    doubtful: bool = False  # something else in the table speaks against it


@dataclass(frozen=True)
class Notation:
    names: Sequence[str]
    columns: Sequence[Sequence[object]]
    given: str = ""  # the analyst's own choice of decimal mark
    semicolons: bool = False  # as separators, which is how decimal-comma countries save

    def settle(self, texts: Sequence[str], unclear: Sequence[str]) -> Verdict | None:
        """For a column whose typed values are `texts`, of which `unclear` read in two ways."""
        if self.given:
            return Verdict(
                self.given,
                (tr("DECIMAL is the point") if self.given == POINT else tr("DECIMAL is the comma")),
            )
        used = {POINT if POINT in western(text) else COMMA for text in unclear}
        own = decimal_marks(_sample(texts, 20 * _SAMPLE))
        # Who writes 300 and 87 without decimals does not write 1.25 as 1.250.
        bare = any(text.isdecimal() and int(text) for text in texts if len(text) <= 3)
        like_thousands = not own and bare and any(text.endswith("0") for text in unclear)
        if len(marks := own or self._marks) == 1:
            (mark,) = marks
            against = self._marks != marks or like_thousands
            return Verdict(mark, _shown_by(mark, own_column=bool(own)), mark in used and against)
        if not marks and used == {COMMA} and self._stores_fractions:
            return Verdict(POINT, tr("other numbers of the table have a decimal point"))
        if not marks and used == {POINT} and not (self.semicolons or like_thousands):
            return Verdict(POINT, tr("no number has a decimal comma"))
        return None

    @cached_property
    def _marks(self) -> set[str]:
        """Those of the columns of numbers. Ids, dates and notes prove nothing."""
        marks: set[str] = set()
        for name, column in zip(self.names, self.columns):
            texts = {value for value in _sample(column) if isinstance(value, str) and value.strip()}
            numbers = [text for text in texts if read_number(text, POINT) is not None]
            padded = any(text[0] == "0" and text[1:2].isdigit() for text in numbers)
            if 2 * len(numbers) > len(texts) and not padded and not is_code(name):
                marks |= decimal_marks(numbers)
        return marks

    @property
    def _stores_fractions(self) -> bool:
        values = (value for column in self.columns for value in _sample(column))
        return any(isinstance(value, float) and value % 1 > 0 for value in values)


def _shown_by(mark: str, *, own_column: bool) -> str:
    if own_column:
        return (
            tr("other numbers of the column show that the decimal mark is a point")
            if mark == POINT
            else tr("other numbers of the column show that the decimal mark is a comma")
        )
    return (
        tr("other numbers of the table show that the decimal mark is a point")
        if mark == POINT
        else tr("other numbers of the table show that the decimal mark is a comma")
    )


def _sample(column: Sequence[Item], size: int = _SAMPLE) -> Sequence[Item]:
    return column[:: len(column) // size + 1]
