"""How much of a result reached the disk. Files are buffered, so a full disk shows only then."""

from __future__ import annotations

import struct
from pathlib import Path

from osgeo import ogr

from .destinations import Destination


def count_written(destination: Destination) -> int:
    """The features in a closed file; 0 if it is damaged."""
    files = [file for file in destination.files if file.exists()]
    if not files or any(map(_is_cut_short, files)):
        return 0
    if files[0].suffix.lower() == ".csv":
        return max(0, _count_lines(files[0]) - 1)
    try:
        database = ogr.Open(str(files[0]))  # of a shapefile without geometry, its .dbf
    except RuntimeError:
        database = None
    if database is None:
        return 0
    layer = database.GetLayerByName(destination.table) if destination.table else database.GetLayer()
    return 0 if layer is None else max(0, int(layer.GetFeatureCount()))


def _is_cut_short(file: Path) -> bool:
    """The parts of a shapefile state their length up front, and GDAL believes them."""
    suffix = file.suffix.lower()
    if suffix not in (".shp", ".shx", ".dbf"):
        return False
    with file.open("rb") as stream:
        start = stream.read(28)
    if len(start) < 28:
        return True
    size = file.stat().st_size
    if suffix != ".dbf":
        return size != 2 * int.from_bytes(start[24:], "big")
    records, header, record = struct.unpack_from("<IHH", start, 4)
    return size - header - records * record not in (0, 1)  # it may end with a mark


def _count_lines(file: Path) -> int:
    """Those that are complete. A line break inside quotes is part of a value."""
    count, quotes = 0, 0
    with file.open("rb") as stream:
        for line in stream:
            quotes += line.count(b'"')
            count += quotes % 2 == 0 and line.endswith(b"\n")
    return count
