"""Single attribute values as text, numbers and yes or no."""

from __future__ import annotations

import contextlib
import json
import math
import re
import string
import unicodedata
from collections.abc import Sequence
from typing import TypeVar, cast

from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime, QVariant

_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?", re.ASCII)
_FORMULA = re.compile(r"'*(\s*[-+=@].*|[\t\r].*)", re.DOTALL)
_YES = (
    "1 1.0 1,0 true t yes y oui vrai wi si sí verdadero sim verdadeiro ja wahr ya evet ndiyo "
    "да так نعم 是 ✓ ✔"
)
_NO = "0 0.0 0,0 false f no n non faux falso não nao nein falsch tidak hayır hapana нет ні لا 否"  # noqa: RUF001
_FLAGS = {"": False, **dict.fromkeys(_YES.split(), True), **dict.fromkeys(_NO.split(), False)}
# Spaces, and the invisible marks that come with text pasted from the web or from Arabic.
_PADDING = re.compile(
    r"^[\s\u200b\u200e\u200f\u202a-\u202e\ufeff]+|[\u200b\u200e\u200f\u202a-\u202e\ufeff]+$"
)
# No-break spaces, and the wide letters and digits that East Asian keyboards type.
_LOOK_ALIKES = {0xA0: " ", **{ord(c) + 0xFEE0: c for c in string.ascii_letters + string.digits}}
Cell = TypeVar("Cell")


def as_text(value: object) -> str:
    """Text exactly as stored, "" for NULL, and whole numbers without a decimal point."""
    if isinstance(value, str):
        return value
    if value is None or isinstance(value, QVariant):
        return ""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float):
        return "" if math.isnan(value) else str(int(value) if value.is_integer() else value)
    if isinstance(value, (list, dict)):
        return json.dumps(value, ensure_ascii=False, default=as_text)
    if isinstance(value, (QDate, QDateTime, QTime)):
        return str(value.toString(Qt.DateFormat.ISODate))
    return str(value)


def tidy(text: str) -> str:
    """Without padding, and with one spelling for what looks the same."""
    if text.isascii():
        return text.strip()
    text = unicodedata.normalize("NFC", text).translate(_LOOK_ALIKES)
    return _PADDING.sub("", text.strip()).strip()


def tidy_all(cells: Sequence[Cell]) -> list[Cell | str]:
    """Text is tidied, and numbers stay."""
    texts = cast("Sequence[str]", cells)
    with contextlib.suppress(TypeError):
        if "".join(texts).isascii():
            return list(map(str.strip, texts))
    return [tidy(cell) if isinstance(cell, str) else cell for cell in cells]


def parse_number(text: str) -> float | None:
    """A plain finite number; nan when empty, None for anything else."""
    text = text.strip()
    if not text:
        return math.nan
    return number if _NUMBER.fullmatch(text) and math.isfinite(number := float(text)) else None


def parse_flag(text: str) -> bool | None:
    """Empty is no; None for a word that is neither."""
    return _FLAGS.get(tidy(text).lower())


def guard_formula(text: str) -> str:
    """Add an apostrophe to text that a spreadsheet would run."""
    return f"'{text}" if _is_formula(text) else text


def unguard_formula(text: str) -> str:
    """Undo `guard_formula`."""
    return text[1:] if text.startswith("'") and _is_formula(text) else text


def _is_formula(text: str) -> bool:
    found = _FORMULA.fullmatch(text)
    return found is not None and not _NUMBER.fullmatch(found[1])
