"""Roads from a graph saved by OSMnx."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import numpy as np
import osmnx
import pyproj

from ...i18n import tr
from .log import Log, RoadError
from .roads import Road, Roads
from .speeds import FERRY_KPH, RULE_KEYS, SpeedRules, road_class
from .tags import AS_DRAWN, BOTH_WAYS, is_bridge, parse_speed
from .waiting import wait_for


def read_graphml(path: Path, rules: SpeedRules, log: Log, *, source: str) -> Roads:
    """Each edge is one direction of a road. A `speed_kph` on the edges is the speed of a car."""
    graph, to_lonlat = wait_for(lambda: _load(path, source), log)
    shapes, lines = [], []
    for start, end, edge in graph.edges(data=True):
        log.check()
        variants = list(_tag_variants(edge))
        # OSMnx does not keep `route`, so an edge of no class can only be a ferry.
        speeds = [rules.speed(tags, unknown_class_kph=FERRY_KPH) for tags in variants]
        usable = [speed for speed in speeds if speed is not None]
        if len(usable) < len(speeds):
            continue
        speed, tags = min(usable), variants[0]
        saved = parse_speed(str(edge.get("speed_kph", "")))
        if saved is not None and all(rules.override(tags) is None for tags in variants):
            speed = min(saved, rules.profile.top_kph)
        ends = [(graph.nodes[node]["x"], graph.nodes[node]["y"]) for node in (start, end)]
        xy = np.array(edge["geometry"].coords if "geometry" in edge else ends)[:, :2]
        if np.hypot(*(xy[0] - ends[0])) > np.hypot(*(xy[-1] - ends[0])):
            xy = xy[::-1]
        shapes.append(np.column_stack(to_lonlat.transform(*xy.T)))
        one_way = graph.is_directed() and not rules.profile.on_foot
        lines.append(
            Road(
                speed,
                AS_DRAWN if one_way else BOTH_WAYS,
                any(map(is_bridge, _values(edge, "bridge"))),
                road_class(tags),
                tags.get("surface", ""),
                "; ".join(_values(edge, "name")),
                ";".join(_values(edge, "osmid")),
            )
        )
    if not lines:
        raise RoadError(
            tr(
                '{source} has no roads for the profile "{profile}". Choose another PROFILE.',
                source=source,
                profile=rules.profile.name,
            )
        )
    log.assume(
        tr(
            'Travel is by the profile "{profile}", on a graph saved by OSMnx.',
            profile=rules.profile.name,
        )
    )
    return Roads.from_shapes(shapes, lines)


def _load(path: Path, source: str) -> tuple[Any, pyproj.Transformer]:
    try:
        graph = osmnx.load_graphml(path)
        if any("x" not in node or "y" not in node for _, node in graph.nodes(data=True)):
            raise ValueError(tr("some nodes have no position"))
        return graph, pyproj.Transformer.from_crs(graph.graph["crs"], "EPSG:4326", always_xy=True)
    except Exception as error:  # the XML, graph and CRS libraries each raise their own
        raise RoadError(
            tr(
                "{source} cannot be read as a graph saved by OSMnx ({error}). Save it again.",
                source=source,
                error=error,
            )
        ) from error


def _values(edge: Mapping[str, Any], key: str) -> list[str]:
    """An edge that merges several ways holds lists."""
    value = edge.get(key, [])
    return [str(item) for item in (value if isinstance(value, list) else [value])]


def _tag_variants(edge: Mapping[str, Any]) -> Iterator[dict[str, str]]:
    keys = [key for key in RULE_KEYS if _values(edge, key)]
    for values in itertools.product(*(_values(edge, key) for key in keys)):
        yield dict(zip(keys, values))
