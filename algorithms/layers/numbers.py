"""Numbers as people write them: 1,870,561, 1 250 and 12,5."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterable

from .values import parse_number

POINT, COMMA = ".", ","
MARK_NAMES = {POINT: "point", COMMA: "comma"}
_SIGNS = str.maketrans(
    "\u2212\u2010\u2011\u2012\u2013\uff0d\uff0b\uff0e\uff0c\u066b\u066c\u2019", "------+.,. '"
)
_WITH_MARK = {
    decimal: re.compile(
        r"(?P<sign>[-+]?)"
        rf"(?P<whole>\d*|[1-9]\d{{0,2}}(?P<gap>[{group} '])\d{{3}}((?P=gap)\d{{3}})*"
        r"|[1-9]\d?(,\d\d)+,\d{3})"  # lakhs and crores
        rf"([{decimal}](?P<part>\d*))?(?P<power>[eE][-+]?\d+)?",
        re.ASCII,
    )
    for decimal, group in ((POINT, COMMA), (COMMA, POINT))
}
_TWO_WAYS = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}", re.ASCII)


def western(text: str) -> str:
    """With the digits, signs and spaces of any script as ASCII."""
    if text.isascii():
        return text.strip()
    letters = (" " if c.isspace() else str(unicodedata.decimal(c, c)) for c in text)
    return "".join(letters).translate(_SIGNS).strip()


def read_number(text: str, decimal: str) -> float | None:
    """Nan when empty, and None for what is no number.

    `decimal` decides only a value that can be read in two ways.
    """
    text = western(text)
    if not text:
        return math.nan
    number = _with_mark(text, decimal)
    return _with_mark(text, COMMA if decimal == POINT else POINT) if number is None else number


def reads_two_ways(text: str) -> bool:
    """1,250 is either more than a thousand or less than two."""
    return _TWO_WAYS.fullmatch(western(text)) is not None


def decimal_marks(texts: Iterable[str]) -> set[str]:
    """The decimal marks that these values prove: 12,5 and 1.870.561 both prove the comma."""
    marks = set()
    for text in map(western, texts):
        if POINT in text or COMMA in text:
            fitting = [mark for mark in MARK_NAMES if _with_mark(text, mark) is not None]
            if len(fitting) == 1:
                marks.add(fitting[0])
    return marks


def _with_mark(text: str, decimal: str) -> float | None:
    found = _WITH_MARK[decimal].fullmatch(text)
    if found is None or not (found["whole"] or found["part"]):
        return None
    if decimal in found["whole"]:
        return None
    digits = re.sub(r"\D", "", found["whole"])
    return parse_number(f"{found['sign']}{digits}.{found['part'] or ''}{found['power'] or ''}")
