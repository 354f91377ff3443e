"""One longitude or latitude, in decimal degrees or in degrees, minutes and seconds."""

from __future__ import annotations

import math
import re

from .numbers import western
from .values import parse_number

LONGITUDE, LATITUDE = 0, 1
# O is "ouest" and "oeste".
_HEMISPHERES = ({"E": 1, "W": -1, "O": -1}, {"N": 1, "S": -1})
_MARKS = str.maketrans("º˚′´`\u2018″\u201c\u201d,", "°°''''\"\"\".")  # noqa: RUF001
_PART = r"(\d+(?:\.\d+)?)"
_ANGLE = re.compile(
    rf"([NSEWO]?) ?([-+]?) ?{_PART}"
    rf"(?:(?: ?[°:D-] ?| ){_PART}(?:(?: ?[':M-] ?| ){_PART}(?: ?\")?|(?: ?')?)|(?: ?°)?)"
    r" ?([NSEWO]?)",
    re.ASCII,
)
_WORDS = re.compile(r"\b(?:NOR(?:TH|D|TE)|S(?:OUTH|UD|UR)|E(?:AST|ST|STE)|WEST|O(?:UEST|ESTE))\b")


def parse_degrees(text: str, axis: int) -> float | None:
    """Nan when empty; None for what is no angle, or names a hemisphere of the other axis."""
    text = western(text)
    if (plain := parse_number(text.replace(",", "."))) is not None:
        return plain
    text = " ".join(text.translate(_MARKS).replace("''", '"').upper().split())
    found = _ANGLE.fullmatch(_WORDS.sub(lambda word: word[0][0], text))
    if found is None:
        return None
    before, sign, *written, after = found.groups()
    parts = [part for part in written if part is not None]
    letter = before + after
    side = _HEMISPHERES[axis].get(letter) if letter else -1 if sign == "-" else 1
    if side is None or (sign and (sign == "-") != (side < 0)):
        return None
    if any("." in part for part in parts[:-1]) or not _below_sixty(parts[1:]):
        return None
    # "18-20" and "18 20" may be a range or a slip as well as degrees and minutes.
    if len(parts) == 2 and not (letter or "." in parts[1] or set(text) & set("°':")):
        return None
    angle = sum(float(part) / 60**place for place, part in enumerate(parts))
    return side * angle if math.isfinite(angle) else None


def _below_sixty(parts: list[str]) -> bool:
    """Rounded seconds may come to exactly 60."""
    return all(float(part) < 60 or (k and float(part) == 60) for k, part in enumerate(parts))
