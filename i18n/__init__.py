"""Sentences in the analyst's language. Every room may import this, so it knows nothing of Qt."""

from __future__ import annotations

import string
from collections.abc import Callable, Mapping

CONTEXT = "ReliefPlanner"  # of every message in the Qt files
LANGUAGES = ("es", "fr", "id")

# From the English, and the count of a plural or else -1, to the translation or "".
Lookup = Callable[[str, int], str]
_language = "en"
_lookup: Lookup | None = None


def use(code: str = "en", lookup: Lookup | None = None) -> None:
    global _language, _lookup
    _language, _lookup = code, lookup


def language() -> str:
    return _language


def tr(text: str, /, **values: object) -> str:
    """Translate a literal, or a text marked by `later`, then fill in its placeholders.

    The analyst's own text belongs in `values`, where it is neither translated nor parsed.
    """
    return _fill(text, _lookup(text, -1) if _lookup else "", text, values)


def tr_count(count: int, one: str, many: str, /, **values: object) -> str:
    """The form that the language uses for `count`, which is also the placeholder {count}."""
    # Qt takes a C int, and none of our languages has another form beyond two.
    translation = _lookup(many, min(abs(int(count)), 1000)) if _lookup else ""
    return _fill(one if count == 1 else many, translation, one + many, {**values, "count": count})


def later(text: str) -> str:
    """Mark a constant for extraction. It is given to `tr` when it is shown."""
    return text


def figure(value: object, spec: str = ",") -> str:
    """As `format`, but outside English a space groups thousands: "1,500" would be read as 1.5."""
    text = format(value, spec)
    return text.replace(",", "\N{NO-BREAK SPACE}") if "," in spec and _language != "en" else text


def placeholders(text: str) -> set[tuple[str, str | None, str | None]]:
    """The name, format and conversion of each. Raises ValueError if a brace is unmatched."""
    return {part[1:] for part in string.Formatter().parse(text) if part[1] is not None}  # type: ignore[misc]


class _Formatter(string.Formatter):
    def format_field(self, value: object, format_spec: str) -> str:
        return figure(value, format_spec)


def _fill(english: str, translation: str, source: str, values: Mapping[str, object]) -> str:
    try:
        sound = bool(translation) and placeholders(translation) == placeholders(source)
    except ValueError:
        sound = False
    text = translation if sound else english
    return _Formatter().vformat(text, (), values) if values else text
