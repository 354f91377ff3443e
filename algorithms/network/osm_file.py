"""Roads from OpenStreetMap files."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from ...i18n import tr
from .log import Log, RoadError
from .osm import MISSING, Way, roads_from_ways
from .roads import Roads
from .speeds import SpeedRules

_FORMATS = {".osm": "osm", ".xml": "osm", ".gz": "osm.gz", ".bz2": "osm.bz2", ".pbf": "pbf"}
_MOST_MB = {".pbf": 1000, ".gz": 1500, ".bz2": 1500, ".graphml": 1000}


def read_osm_file(path: Path, rules: SpeedRules, log: Log) -> Roads:
    """Read `.osm`, `.osm.gz`, `.osm.bz2`, `.osm.pbf` or OSMnx's `.graphml`."""
    source, suffix = tr('The road file "{file}"', file=path.name), path.suffix.lower()
    if not path.is_file():
        raise RoadError(tr('OSM_FILE: there is no file "{path}". Check the path.', path=path))
    if (megabytes := path.stat().st_size / 1e6) > (most := _MOST_MB.get(suffix, 5000)):
        raise RoadError(
            tr(
                "{source} holds {megabytes:,.0f} MB, and at most {most:,} MB of that format fit in "
                "memory. Fetch an extract of just the affected region.",
                source=source,
                megabytes=megabytes,
                most=most,
            )
        )
    if suffix == ".graphml":
        from .graphml import read_graphml

        return read_graphml(path, rules, log, source=source)
    if suffix not in _FORMATS:
        raise RoadError(
            tr(
                "{source} is not .osm, .osm.gz, .osm.bz2, .osm.pbf or .graphml. If it is a layer "
                "of lines, give it as ROADS instead.",
                source=source,
            )
        )
    import osmium

    try:
        return roads_from_ways(_ways(path, _FORMATS[suffix], log), rules, log, source=source)
    except (RuntimeError, ValueError, osmium.InvalidLocationError) as error:
        raise RoadError(
            tr(
                "{source} cannot be read ({error}). It may be damaged or cut short; fetch it "
                "again.",
                source=source,
                error=error,
            )
        ) from error


def _ways(path: Path, file_format: str, log: Log) -> Iterator[Way]:
    """Nodes are read in a pass of their own, because some files list them after the ways."""
    import osmium

    # An absolute path, since the library would fetch a name that looks like a URL.
    file = osmium.io.File(str(path.resolve()), file_format)
    locations = osmium.NodeLocationsForWays(osmium.index.create_map("flex_mem"))
    locations.ignore_errors()
    of_roads = osmium.filter.KeyFilter("highway", "route")
    for _ in (
        osmium.FileProcessor(file, osmium.osm.NODE).with_filter(locations).with_filter(of_roads)
    ):
        log.check()
    drafts: dict[int, tuple[float, float]] | None = None
    ways = osmium.FileProcessor(file, osmium.osm.WAY).with_filter(of_roads).with_filter(locations)
    for way in ways:
        if not isinstance(way, osmium.osm.Way) or way.deleted:
            continue
        tags = dict(way.tags)
        if "highway" not in tags and tags["route"] != "ferry":
            continue
        positions = []
        for node in way.nodes:
            location = node.location
            if location.valid():
                positions.append((location.lon, location.lat))
            elif node.ref < 0:
                drafts = _draft_nodes(path, file_format, log) if drafts is None else drafts
                positions.append(drafts.get(node.ref, MISSING))
            else:
                positions.append(MISSING)
        yield Way(str(way.id), tags, positions)


def _draft_nodes(path: Path, file_format: str, log: Log) -> dict[int, tuple[float, float]]:
    """Nodes drawn in an editor and not yet uploaded have negative ids, which osmium skips."""
    import osmium

    drafts = {}
    for node in osmium.FileProcessor(
        osmium.io.File(str(path.resolve()), file_format), osmium.osm.NODE
    ):
        log.check()
        if isinstance(node, osmium.osm.Node) and node.id < 0 and node.location.valid():
            drafts[node.id] = (node.location.lon, node.location.lat)
    return drafts
