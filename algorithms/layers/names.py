"""Column names, however they were typed."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence

from ...i18n import tr
from .log import LayerError

_ACCENTS = re.compile("[\u0300-\u036f]")
_GAPS = re.compile(r"[\s_\-./()\[\]:*°º'\"]+")
_HUMP = re.compile(r"(?<=[a-z])(?=[A-Z][a-z])")
_UNIT = re.compile(r"\s*[(\[][^()\[\]]*[)\]]\s*$")
_CODE_WORDS = {"id", "code", "pcode", "codigo", "ssid", "uuid", "ref", "geoid", "fips", "zip"}
_NAME_WORDS = {"name", "nom", "nombre", "nome", "nama"}


def words(name: str) -> list[str]:
    """In lower case, without accents or punctuation."""
    plain = _ACCENTS.sub("", unicodedata.normalize("NFKD", _HUMP.sub(" ", name.replace("º", " "))))
    return _GAPS.sub(" ", plain.casefold()).split()


def matching_columns(names: Sequence[str], wanted: str) -> list[int]:
    """Those that match best: exactly, in any case, in any spacing, or but for a unit."""
    for form in (str, _folded, _squeezed):
        if found := [k for k, name in enumerate(names) if form(name) == form(wanted) != ""]:
            return found
    bare = [_squeezed(_UNIT.sub("", name)) for name in names]
    return [k for k, name in enumerate(bare) if name == _squeezed(wanted) != ""]


def find_column(names: Sequence[str], *wanted: str) -> int | None:
    """The first of the wanted columns that there is."""
    return next((column for name in wanted for column in matching_columns(names, name)), None)


def require_column(layer: str, names: Sequence[str], name: str) -> int:
    column = find_column(names, name)
    if column is None:
        raise LayerError(
            tr(
                'Layer "{layer}" has no field "{field}". Its fields are: {fields}. Choose one of '
                "those, or add or rename a field.",
                layer=layer,
                field=name,
                fields=", ".join(names) or tr("none"),
            )
        )
    return column


def is_code(name: str) -> bool:
    """Such a column holds ids, even where they look like numbers."""
    return not _CODE_WORDS.isdisjoint(words(name))


def is_name(name: str) -> bool:
    """ "Nom", "Site name", "Camp Name"; but "Nombre de ménages" is a count."""
    parts = words(name)
    kinds = {"site", "camp", "place", "village", "centre", "center", "facility", "location"}
    rest = set(parts) - _NAME_WORDS - {"of", "du", "de", "del", "do"}
    return not _NAME_WORDS.isdisjoint(parts) and rest <= kinds


def _folded(name: str) -> str:
    return name.strip().casefold()


def _squeezed(name: str) -> str:
    """Words are joined, but "age 1-5" stays apart from "age 15"."""
    return re.sub(r"(?<!\d) | (?!\d)", "", " ".join(words(name)))
