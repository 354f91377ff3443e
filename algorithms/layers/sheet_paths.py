"""Which paths are spreadsheets. Light enough to import at start-up."""

from __future__ import annotations

import re
from pathlib import Path

_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")
_WKT_COLUMN = re.compile(rb'(^|[,;\t"\xbf])(wkt|_wkt\w*)([,;\t"\r\n]|$)', re.IGNORECASE)


def is_sheet(path: Path) -> bool:
    try:
        return path.suffix.lower() in _SUFFIXES and path.is_file()
    except OSError:
        return False


def named_sheet(value: object) -> tuple[Path, str] | None:
    """The file and the sheet in "list.xlsx|layername=camps", if there is no more to it."""
    if not isinstance(value, str):
        return None
    file, _, sheet = value.partition("|layername=")
    if "|" in sheet or not is_sheet(path := Path(file)):
        return None
    try:
        with path.open("rb") as stream:
            # GDAL makes lines and polygons of such a column.
            return None if _WKT_COLUMN.search(stream.readline(10_000)) else (path, sheet)
    except OSError:
        return None
