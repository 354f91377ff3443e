"""The meaning of single OpenStreetMap tag values."""

from __future__ import annotations

import re
from collections.abc import Mapping

Tags = Mapping[str, str]

BOTH_WAYS, AS_DRAWN, AGAINST = 0, 1, -1

_KPH_PER_UNIT = {"mph": 1.609344, "knots": 1.852, "knot": 1.852, "kn": 1.852}
_SPEED = re.compile(r"(\d{1,4}(?:\.\d+|,\d\d?)?|\.\d+)\s*(km/?h|km/hr|kph|mph|knots?|kn)?")
_ZONE = re.compile(r"[a-z-]+:zone:?(\d{1,3})")
_IMPLIED_KPH = {"walk": 5.0, "living_street": 10.0, "urban": 50.0}
_ISO_DURATION = re.compile(r"p(?:(\d+)d)?t?(?:(\d+)h)?(?:(\d+)m)?(?:(\d+)s)?")
_CLOCK_DURATION = re.compile(r"(\d+)(?::(\d\d?))?(?::(\d\d?))?")


def parse_speed(text: str) -> float | None:
    """Km/h, or None when the text gives no figure. Of several speeds, the lowest holds."""
    speeds = []
    for part in re.split(r"[;|]|,\s", text.lower().strip("[] ")):
        part = part.strip("'\" ")
        if plain := _SPEED.fullmatch(part):
            speeds.append(float(plain[1].replace(",", ".")) * _KPH_PER_UNIT.get(plain[2], 1.0))
        elif zone := _ZONE.fullmatch(part):
            speeds.append(float(zone[1]))
        elif (kind := part.rpartition(":")[2]) in _IMPLIED_KPH:
            speeds.append(_IMPLIED_KPH[kind])
    return min(speeds, default=None)


def speed_limit(tags: Tags) -> float | None:
    """The lowest signed limit in km/h. Zero is how some extracts write "unknown"."""
    keys = ("maxspeed", "maxspeed:forward", "maxspeed:backward")
    return min(filter(None, (parse_speed(tags[key]) for key in keys if key in tags)), default=None)


def parse_duration(text: str) -> float | None:
    """Minutes from `mm`, `hh:mm`, `hh:mm:ss` or ISO 8601; None for anything else, or zero."""
    text = text.strip().lower()
    if clock := _CLOCK_DURATION.fullmatch(text):
        first, minutes, seconds = (float(part or 0) for part in clock.groups())
        return (first if clock[2] is None else 60 * first + minutes + seconds / 60) or None
    if iso := _ISO_DURATION.fullmatch(text):
        days, hours, minutes, seconds = (float(part or 0) for part in iso.groups())
        return (1440 * days + 60 * hours + minutes + seconds / 60) or None
    return None


def parse_direction(text: str) -> int:
    """OSM's values, and Geofabrik's `F` (from the start) and `T` (towards it)."""
    text = text.strip().lower()
    if text in ("yes", "1", "true", "f"):
        return AS_DRAWN
    return AGAINST if text in ("-1", "t", "reverse") else BOTH_WAYS


def driving_direction(tags: Tags, modes: tuple[str, ...]) -> int:
    """Roundabouts and motorways are one-way unless tagged otherwise."""
    for key in (*(f"oneway:{mode}" for mode in modes), "oneway"):
        if key in tags:
            return parse_direction(tags[key])
    implied = (
        tags.get("junction") in ("roundabout", "circular") or tags.get("highway") == "motorway"
    )
    return AS_DRAWN if implied else BOTH_WAYS


def is_bridge(text: str) -> bool:
    """Fords and low water crossings flood with the river, so they are not spared as bridges."""
    not_above_water = (
        "",
        "no",
        "f",
        "false",
        "0",
        "n",
        "none",
        "nan",
        "null",
        "low_water_crossing",
    )
    return text.strip().lower() not in not_above_water


def permission(tags: Tags, keys: tuple[str, ...]) -> bool | None:
    """What the most specific of these access tags says, or None when none of them says."""
    closed = {"no", "private", "agricultural", "forestry", "military", "use_sidepath"}
    for key in keys:
        values = {value.strip() for value in tags.get(key, "").split(";")} - {"", "unknown"}
        if values:
            return not values <= closed
    return None
