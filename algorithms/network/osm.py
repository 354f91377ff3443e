"""OpenStreetMap ways to roads. Files and downloads both come through here."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from ...i18n import later, tr
from .arrays import FloatArray
from .geodesy import distances_km
from .log import Log, RoadError, some_of
from .roads import Road, Roads
from .speeds import FERRY_KPH, SpeedRules, road_class
from .tags import Tags, is_bridge, parse_duration, speed_limit

CREDIT = later("Roads © OpenStreetMap contributors, under the Open Database License (ODbL).")
MISSING = (math.nan, math.nan)


class Way(NamedTuple):
    id: str
    tags: Tags
    positions: list[tuple[float, float]]  # MISSING for a node beyond the edge of the extract


def roads_from_ways(ways: Iterable[Way], rules: SpeedRules, log: Log, *, source: str) -> Roads:
    """Keep the ways that the profile may use. `source` names them in messages."""
    shapes, lines = [], []
    seen: Counter[str] = Counter()
    rows_used = set()
    for way in ways:
        seen["ways"] += 1
        if seen["ways"] % 2000 == 0:
            log.check()
        tags, highway = way.tags, road_class(way.tags)
        speed = rules.speed(tags)
        if rules.overrides:
            rows_used.add(rules.matching_row(tags))
        if speed is None:
            continue
        runs = list(_located_runs(way.positions))
        if highway == "ferry" and rules.override(tags) is None:
            speed = _ferry_speed(tags, runs)
        seen["ferries"] += highway == "ferry"
        seen["kept"] += 1
        seen["signed"] += speed_limit(tags) is not None
        bridge = is_bridge(tags.get("bridge", ""))
        name = tags.get("name") or tags.get("ref", "")
        road = Road(
            speed, rules.direction(tags), bridge, highway, tags.get("surface", ""), name, way.id
        )
        shapes += runs
        lines += [road] * len(runs)
    if not lines:
        raise RoadError(
            tr(
                '{source} has no roads for the profile "{profile}" among its {ways:,} ways. Choose '
                "another PROFILE, or give a fuller extract as OSM_FILE.",
                source=source,
                profile=rules.profile.name,
                ways=seen["ways"],
            )
        )
    log.assume(
        tr(
            'Travel is by the profile "{profile}", which may use {kept:,} of the {total:,} ways. '
            "{signed:,} of them have a speed limit; the speed of the others comes from their class "
            "and surface.",
            profile=rules.profile.name,
            kept=seen["kept"],
            total=seen["ways"],
            signed=seen["signed"],
        )
    )
    if seen["ferries"]:
        log.assume(
            tr(
                "Ferry routes ({ferries:,}) are taken to be running, with no wait, in their tagged "
                "time or else at {ferry_kph:g} km/h.",
                ferries=seen["ferries"],
                ferry_kph=FERRY_KPH,
            )
        )
    warn_of_unused_speeds(rules, rows_used, log)
    return Roads.from_shapes(shapes, lines)


def warn_of_unused_speeds(rules: SpeedRules, used: set[tuple[str, str] | None], log: Log) -> None:
    if unused := [" ".join(row).strip() for row in rules.overrides if row not in used]:
        log.warn(
            tr(
                "These rows of SPEEDS match no road, so check their spelling: {names}.",
                names=some_of(unused),
            )
        )


def _located_runs(positions: list[tuple[float, float]]) -> Iterator[FloatArray]:
    """A way that leaves the extract and comes back is two roads, with no shortcut between."""
    lonlat = np.array(positions, float).reshape(-1, 2)
    gaps = np.flatnonzero(np.isnan(lonlat[:, 0])).tolist()
    for before, after in zip([-1, *gaps], [*gaps, len(lonlat)]):
        if after - before > 2:
            yield lonlat[before + 1 : after]


def _ferry_speed(tags: Tags, runs: list[FloatArray]) -> float:
    minutes = parse_duration(tags.get("duration", ""))
    km = sum(float(distances_km(run[:-1], run[1:]).sum()) for run in runs)
    return 60 * km / minutes if minutes and km else FERRY_KPH
