"""Sentences in the analyst's language. Every room may import this, so it knows nothing of Qt."""

from __future__ import annotations

import string
from collections.abc import Callable, Mapping

CONTEXT = "ReliefPlanner"  # of every message in the Qt files
LANGUAGES = ("es", "fr", "id")

# From the English, and the count of a plural or else -1, to the translation or "".
Lookup = Callable[[str, int], str]
Plural = Callable[[int], str]
_language = "en"
_lookup: Lookup | None = None


class _Later(str):
    """English that remembers how it was made."""

    template: str
    values: Mapping[str, object]


def use(code: str = "en", lookup: Lookup | None = None) -> None:
    global _language, _lookup
    _language, _lookup = code, lookup


def language() -> str:
    return _language


def tr(text: str, /, **values: object) -> str:
    """Translate a literal, or a text marked by `later`, then fill in its placeholders.

    The analyst's own text belongs in `values`, where it is neither translated nor parsed.
    """
    if isinstance(text, _Later):
        values, text = {**text.values, **values}, text.template
    translation = _lookup(text, -1) if _lookup else ""
    return _fill(translation if fits(translation, text) else text, values)


def tr_count(count: int, one: str, many: str, /, **values: object) -> str:
    """The form that the language uses for `count`, which is also the placeholder {count}."""
    # Qt takes a C int, and none of our languages changes its form beyond two.
    translation = _lookup(many, min(abs(int(count)), 1000)) if _lookup else ""
    if not fits(translation, many, plural=True):
        translation = one if count == 1 else many
    return _fill(translation, {**values, "count": count})


def later(text: str, /, **values: object) -> str:
    """English, for a constant or a result field, that is translated only where it is shown."""
    marked = _Later(text.format(**values) if values else text)
    marked.template, marked.values = text, values
    return marked


def later_count(one: str, many: str, /, **values: object) -> Plural:
    """`tr_count`, for when someone else does the counting."""
    return lambda count: tr_count(count, one, many, **values)


def translated(text: str) -> str:
    """For text that may be the analyst's: only what `later` marked is translated."""
    return tr(text) if isinstance(text, _Later) else text


def figure(value: object, spec: str = ",") -> str:
    """As `format`, but outside English a space groups thousands: "1,500" would be read as 1.5."""
    text = format(value, spec)
    return text.replace(",", "\N{NO-BREAK SPACE}") if "," in spec and _language != "en" else text


def fits(translation: str, english: str, *, plural: bool = False) -> bool:
    """Whether it has the same placeholders and formats. A plural may spell out its count."""
    try:
        own, wanted = _placeholders(translation), _placeholders(english)
    except ValueError:  # an unmatched brace
        return False
    lacking = {name for name, *_ in wanted - own} - ({"count"} if plural else set())
    return bool(translation) and own <= wanted and not lacking


def _placeholders(text: str) -> set[tuple[str | None, ...]]:
    return {part[1:] for part in string.Formatter().parse(text) if part[1] is not None}


class _Formatter(string.Formatter):
    def format_field(self, value: object, format_spec: str) -> str:
        return figure(translated(value) if isinstance(value, str) else value, format_spec)


def _fill(text: str, values: Mapping[str, object]) -> str:
    return _Formatter().vformat(text, (), values) if values else text
