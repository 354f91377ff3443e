"""Roads for an area, downloaded once and then read from the cache."""

from __future__ import annotations

import hashlib
import itertools
import json
import math
import shutil
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

from ...i18n import tr
from . import overpass
from .geodesy import Box
from .log import Log, RoadError
from .osm import MISSING, Way, roads_from_ways
from .roads import Roads
from .speeds import SpeedRules

MAX_AREA_KM2 = 150_000
_GRID_DEGREES = 0.02  # areas are rounded outwards, so the server never learns a place's position
_TILE_DEGREES = 1.0


def with_margin(area: Box) -> Box:
    """Room for detours: a quarter of the area's diagonal, but from 5 to 25 km."""
    return area.grown(min(25.0, max(5.0, math.hypot(*area.size_km) / 4)))


def download_roads(area: Box, rules: SpeedRules, server: overpass.Server, log: Log) -> Roads:
    """The roads in `area` and its margin. All classes come, so any profile can reuse them."""
    wanted = _rounded(with_margin(area))
    width, height = wanted.size_km
    if width * height > MAX_AREA_KM2:
        raise RoadError(
            tr(
                "The area is {width:,.0f} × {height:,.0f} km, too large to download (the limit is "
                "{max_area_km2:,} km²), so nothing was sent. Look for a place far from the others "
                "or a wrong CRS; for an area really this large, give an extract as OSM_FILE.",
                width=width,
                height=height,
                max_area_km2=MAX_AREA_KM2,
            )
        )
    shelf = server.cache / hashlib.sha256(server.url.encode()).hexdigest()[:12]
    box = _cached_box_around(wanted, shelf) or wanted
    folder = shelf / f"{box.west:.2f}_{box.south:.2f}_{box.east:.2f}_{box.north:.2f}"
    cached = (folder / "complete").exists()
    log.say(
        tr("Reading roads from the cache.")
        if cached
        else tr("Downloading roads from {host}.", host=server.host)
    )
    _discard_damaged(folder)
    nodes: dict[int, tuple[float, float]] = {}
    ways: dict[int, dict[str, Any]] = {}
    tiles, dates = list(_tiles(box)), set()
    for done, tile in enumerate(tiles):
        log.advance(done / len(tiles))
        reply = overpass.ask(server, _query(tile), folder, log)
        dates.add(reply.get("osm3s", {}).get("timestamp_osm_base", "")[:10])
        for element in reply["elements"]:
            if element.get("type") == "node":
                nodes[element["id"]] = (element["lon"], element["lat"])
            elif element.get("type") == "way":
                ways[element["id"]] = element
    if not ways:
        shutil.rmtree(folder, ignore_errors=True)  # an empty reply may be a passing fault
        raise RoadError(
            tr(
                "The road server {host} sent no roads for this area. Check that the places are "
                "where they should be. {remedy}",
                host=server.host,
                remedy=overpass.OFFER_FILE,
            )
        )
    (folder / "complete").touch()
    log.say(
        tr('To download newer roads for this area, delete the folder "{folder}".', folder=folder)
    )
    date = min(dates)
    log.assume(
        tr("The roads are OpenStreetMap's as of {date}.", date=date)
        if date
        else tr("The roads are OpenStreetMap's as of the time of the download.")
    )
    located = (
        Way(str(number), way.get("tags", {}), [nodes.get(node, MISSING) for node in way["nodes"]])
        for number, way in ways.items()
    )
    roads = roads_from_ways(located, rules, log, source=tr("The downloaded area"))
    return roads if box == wanted else roads.within(wanted)


def _rounded(box: Box) -> Box:
    west, south = (math.floor(edge / _GRID_DEGREES) for edge in (box.west, box.south))
    east, north = (math.ceil(edge / _GRID_DEGREES) for edge in (box.east, box.north))
    return Box(*(round(edge * _GRID_DEGREES, 2) for edge in (west, south, east, north)))


def _cached_box_around(wanted: Box, shelf: Path) -> Box | None:
    """An earlier download that covers this one, so that editing the places needs no connection."""
    boxes = [Box(*map(float, mark.parent.name.split("_"))) for mark in shelf.glob("*/complete")]
    covering = [
        box
        for box in boxes
        if box.west <= wanted.west <= wanted.east <= box.east
        and box.south <= wanted.south <= wanted.north <= box.north
    ]
    return min(covering, key=lambda box: math.prod(box.size_km), default=None)


def _discard_damaged(folder: Path) -> None:
    """A run that was killed while storing a reply leaves half a file."""
    for file in folder.glob("*.json"):
        try:
            intact = "elements" in json.loads(file.read_bytes())
        except ValueError:
            intact = False
        if not intact:
            file.unlink(missing_ok=True)


def _tiles(box: Box) -> Iterator[Box]:
    """Pieces that a public server will answer, none of them across the antimeridian."""

    def steps(low: float, high: float) -> list[tuple[float, float]]:
        edges = np.linspace(low, high, math.ceil((high - low) / _TILE_DEGREES) + 1).tolist()
        return list(zip(edges, edges[1:]))

    across = steps(box.west, min(box.east, 180))
    if box.east > 180:
        across += steps(-180, box.east - 360)
    for (west, east), (south, north) in itertools.product(across, steps(box.south, box.north)):
        yield Box(west, south, east, north)


def _query(tile: Box) -> str:
    bounds = f"({tile.south:.4f},{tile.west:.4f},{tile.north:.4f},{tile.east:.4f})"
    ways = f'(way["highway"]{bounds};way["route"="ferry"]{bounds};);'
    return f"[out:json][timeout:170];{ways}out body qt;>;out skel qt;"
