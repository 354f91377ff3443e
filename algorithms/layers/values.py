"""Single attribute values as text, numbers and yes or no."""

from __future__ import annotations

import math
import re

from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime, QVariant

_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?", re.ASCII)
_FORMULA = re.compile(r"'*(\s*[-+=@].*|[\t\r].*)", re.DOTALL)
_YES = {"1", "1.0", "true", "t", "yes", "y"}
_NO = {"", "0", "0.0", "false", "f", "no", "n"}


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
    if isinstance(value, (QDate, QDateTime, QTime)):
        return str(value.toString(Qt.DateFormat.ISODate))
    return str(value)


def parse_number(text: str) -> float | None:
    """A plain finite number; nan when empty, None for anything else."""
    text = text.strip()
    if not text:
        return math.nan
    return number if _NUMBER.fullmatch(text) and math.isfinite(number := float(text)) else None


def parse_flag(text: str) -> bool | None:
    """Empty is no; None for a word that is neither."""
    text = text.strip().lower()
    return True if text in _YES else False if text in _NO else None


def guard_formula(text: str) -> str:
    """Add an apostrophe to text that a spreadsheet would run."""
    return f"'{text}" if _is_formula(text) else text


def unguard_formula(text: str) -> str:
    """Undo `guard_formula`."""
    return text[1:] if text.startswith("'") and _is_formula(text) else text


def _is_formula(text: str) -> bool:
    found = _FORMULA.fullmatch(text)
    return found is not None and not _NUMBER.fullmatch(found[1])
