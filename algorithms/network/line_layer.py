"""Roads from the lines and attributes of a layer."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from ...i18n import tr
from .log import Log, RoadError, some_of
from .osm import warn_of_unused_speeds
from .roads import Road, Roads
from .speeds import RULE_KEYS, SpeedRules, is_known_class, road_class
from .tags import BOTH_WAYS, is_bridge, parse_direction, parse_speed, speed_limit

# Besides these, a layer's speed and direction columns arrive as "speed" and "direction".
_OTHER_FEATURES = ("waterway", "railway", "aerialway", "barrier", "man_made")
TAG_COLUMNS = (
    *(key for key in RULE_KEYS if key != "oneway"),
    *_OTHER_FEATURES,
    *("fclass", "bridge", "other_tags"),
)
_PACKED_TAG = re.compile(r'"((?:[^"\\]|\\.)*)"=>"((?:[^"\\]|\\.)*)"')
_CHUNK = 50_000


@dataclass(frozen=True)
class LineLayer:
    name: str
    shapes: Sequence[bytes]  # WKB in longitude and latitude
    ids: Sequence[str]
    names: Sequence[str]
    columns: Mapping[str, Sequence[str]]  # text, "" where empty


def roads_from_layer(layer: LineLayer, rules: SpeedRules, default_kph: float, log: Log) -> Roads:
    """A speed column holds where it is filled in; then class and surface; then `default_kph`."""
    reader = _AttributeReader(tuple(layer.columns), rules, default_kph)
    rows = zip(*layer.columns.values()) if layer.columns else [()] * len(layer.ids)
    roads: list[Road | None] = []
    for row, name, feature in zip(rows, layer.names, layer.ids):
        if len(roads) % 5000 == 0:
            log.check()
        road = reader.read(row, feature)
        roads.append(road and Road(*road[:5], name, feature))
    reader.report(layer.name, log)

    vertices, sizes, lines = [np.empty((0, 2))], [np.empty(0, np.intp)], []
    for first in range(0, len(roads), _CHUNK):
        log.check()
        chunk = [
            (shape, road)
            for shape, road in zip(
                layer.shapes[first : first + _CHUNK], roads[first : first + _CHUNK]
            )
            if road is not None
        ]
        shapes = shapely.from_wkb([shape for shape, _ in chunk], on_invalid="ignore")
        parts, owners = shapely.get_parts(shapes, return_index=True)
        counts = shapely.get_num_coordinates(parts)
        vertices.append(shapely.get_coordinates(parts[counts > 1]))
        sizes.append(counts[counts > 1].astype(np.intp))
        lines += [chunk[owner][1] for owner in owners[counts > 1].tolist()]
    if not lines:
        raise RoadError(
            tr(
                'Layer "{layer}" has no roads that the profile "{profile}" may use. Check the '
                "layer, its selection and PROFILE.",
                layer=layer.name,
                profile=rules.profile.name,
            )
        )
    return Roads(np.concatenate(vertices), np.concatenate(sizes), lines)


class _AttributeReader:
    """Reads each distinct row once, and counts where the speeds came from."""

    def __init__(self, columns: tuple[str, ...], rules: SpeedRules, default_kph: float) -> None:
        self._columns, self._rules, self._default_kph = columns, rules, default_kph
        self._known: dict[tuple[str, ...], tuple[Road | None, str]] = {}
        self._origins: Counter[str] = Counter()
        self._unreadable: list[str] = []
        self._rows_used: set[tuple[str, str] | None] = set()

    def read(self, row: tuple[str, ...], feature: str) -> Road | None:
        if row not in self._known:
            self._known[row] = self._interpret(row, feature)
        road, origin = self._known[row]
        self._origins[origin] += 1
        return road

    def report(self, layer: str, log: Log) -> None:
        count, profile = self._origins, self._rules.profile.name
        origins = {
            "field": tr("{number:,} from the speed field", number=count["field"]),
            "tags": tr(
                '{number:,} from their class, surface or speed limit (profile "{profile}")',
                number=count["tags"],
                profile=profile,
            ),
            "default": tr(
                "{number:,} at the default of {speed:g} km/h",
                number=count["default"],
                speed=self._default_kph,
            ),
            "closed": tr("{number:,} closed by a speed of 0", number=count["closed"]),
            "barred": tr(
                '{number:,} not open to the profile "{profile}"',
                number=count["barred"],
                profile=profile,
            ),
        }
        parts = [text for origin, text in origins.items() if count[origin]]
        log.assume(
            tr('Speeds of the roads in "{layer}": {names}.', layer=layer, names="; ".join(parts))
        )
        if self._unreadable:
            log.warn(
                tr(
                    'Layer "{layer}": some speeds cannot be read ({names}). Those roads take the '
                    "speed of their class, or else the default speed.",
                    layer=layer,
                    names=some_of(self._unreadable),
                )
            )
        if not (count["tags"] or count["barred"]) and self._rules != SpeedRules():
            log.warn(
                tr(
                    'PROFILE and SPEEDS have no effect, because no road in "{layer}" takes its '
                    "speed from its class. Rebuild the network with them, or edit its speed field.",
                    layer=layer,
                )
            )
        else:
            warn_of_unused_speeds(self._rules, self._rows_used, log)

    def _interpret(self, row: tuple[str, ...], feature: str) -> tuple[Road | None, str]:
        tags = {
            key: value.strip().lower() for key, value in zip(self._columns, row) if value.strip()
        }
        tags = {**dict(_PACKED_TAG.findall(tags.pop("other_tags", ""))), **tags}
        if "fclass" in tags:
            tags.setdefault("highway", tags["fclass"])
        highway = road_class(tags)
        speed, origin = self._speed(tags, highway, feature)
        if speed is None:
            return None, "barred"
        if self._rules.profile.on_foot and origin == "tags":
            direction = BOTH_WAYS
        elif "direction" in tags:
            direction = parse_direction(tags["direction"])
        else:
            # Only explicit tags: layers often hold both carriageways of a motorway as one line.
            direction = self._rules.direction({**tags, "highway": ""})
        road = Road(speed, direction, is_bridge(tags.get("bridge", "")), highway)
        return road, origin if speed else "closed"

    def _speed(self, tags: dict[str, str], highway: str, feature: str) -> tuple[float | None, str]:
        if "speed" in tags:
            if (speed := parse_speed(tags["speed"])) is not None:
                return speed, "field"
            self._unreadable.append(
                tr('feature {feature}: "{text}"', feature=feature, text=tags["speed"])
            )
        if not highway and any(key in tags for key in _OTHER_FEATURES):
            return None, "barred"
        row = self._rules.matching_row(tags)
        self._rows_used.add(row)
        tagged = is_known_class(highway) or row or speed_limit(tags) or "surface" in tags
        speed = self._rules.speed(tags, unknown_class_kph=self._default_kph)
        return speed, "tags" if tagged else "default"
