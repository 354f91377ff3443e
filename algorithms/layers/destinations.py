"""Where results go, and the places that they must never go."""

from __future__ import annotations

import os
import sqlite3
from collections.abc import Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

from qgis.core import QgsDataSourceUri, QgsVectorFileWriter, QgsVectorLayer

from ...i18n import tr
from .log import LayerError

_SHAPEFILE = (".shp", ".shx", ".dbf", ".prj", ".cpg", ".qix", ".qpj")
_NOT_FILES = ("memory:", "postgres:", "postgis:", "mssql:", "oracle:", "hana:")
_WORKBOOKS = (".xlsx", ".ods")
_HOLD_MANY = (".gpkg", ".sqlite", *_WORKBOOKS)


@dataclass(frozen=True)
class Destination:
    path: Path
    table: str = ""  # empty: the whole file

    @classmethod
    def of_layer(cls, text: str, default_suffix: str) -> Destination | None:
        """Read a destination as QGIS will. None for memory and for database servers."""
        if text == "TEMPORARY_OUTPUT" or text.startswith(_NOT_FILES):
            return None
        if text.startswith(("ogr:", "spatialite:")):
            text = text.partition(":")[2]
            uri = QgsDataSourceUri(text)
            if uri.database():
                return cls(Path(uri.database()), uri.table())
        if "|" in text:
            file = text.partition("|")[0]
            raise LayerError(
                tr(
                    '"{text}" is not a destination. Write {example}.',
                    text=text,
                    example=_table_form(file, "result"),
                )
            )
        if ":" in os.path.splitdrive(text)[1]:  # QGIS takes what is before it for a provider
            raise LayerError(
                tr('QGIS cannot write to "{text}". Choose a path without a colon.', text=text)
            )
        if not QgsVectorFileWriter.driverForExtension(Path(text).suffix.lower().lstrip(".")):
            text += f".{default_suffix}"
        return cls(Path(text))

    @property
    def files(self) -> list[Path]:
        """The file, with those that are written along with it."""
        suffix = self.path.suffix.lower()
        if suffix in _SHAPEFILE:
            return [self.path.with_suffix(ending) for ending in _SHAPEFILE]
        journals = ("-wal", "-shm", "-journal") if suffix in (".gpkg", ".sqlite") else ()
        return [self.path, *(self.path.with_name(self.path.name + end) for end in journals)]

    def overlaps(self, other: Destination) -> bool:
        if not any(_same_file(ours, theirs) for ours in self.files for theirs in other.files):
            return False
        separate = self.path.suffix.lower() in _HOLD_MANY and self.table and other.table
        return not separate or self.table.lower() == other.table.lower()


def check_destinations(
    results: Mapping[str, Destination], inputs: Sequence[tuple[str, Destination]]
) -> None:
    """Refuse, before any work is done, a destination that would destroy something."""
    earlier: list[tuple[str, Destination]] = []
    for name, result in results.items():
        path = result.path
        own_table = _table_form(str(path.with_suffix(".gpkg")), name.lower())
        for source, stored in inputs:
            if result.overlaps(stored) and result.overlaps(_with_table_named(stored)):
                raise LayerError(
                    tr(
                        '{name} would overwrite "{path}", which is the input {source}. Choose '
                        "another file, or a new table of a GeoPackage: {own_table}",
                        name=name,
                        path=path,
                        source=source,
                        own_table=own_table,
                    )
                )
        for other, destination in earlier:
            if result.overlaps(destination):
                raise LayerError(
                    tr(
                        '{other} and {name} would both be written to "{path}". Give each a file, '
                        "or a table of one GeoPackage: {own_table}",
                        other=other,
                        name=name,
                        path=path,
                        own_table=own_table,
                    )
                )
        if result.table and path.suffix.lower() in _WORKBOOKS:
            raise LayerError(
                tr(
                    '{name}: a sheet cannot be added to "{path}", because GDAL would drop the '
                    "formulas and formats of its other sheets. Choose a file of its own, or "
                    "{own_table}",
                    name=name,
                    path=path,
                    own_table=own_table,
                )
            )
        others = [table for table in tables_in(path) if table.lower() != path.stem.lower()]
        if others and not result.table:
            raise LayerError(
                tr(
                    '{name}: "{path}" holds other layers ({names}), which QGIS would delete. '
                    "Choose another file, or add a table to a GeoPackage: {own_table}",
                    name=name,
                    path=path,
                    names=", ".join(others),
                    own_table=own_table,
                )
            )
        if path.is_dir() or not path.parent.is_dir() or not os.access(path.parent, os.W_OK):
            raise LayerError(
                tr(
                    '{name}: "{path}" cannot be written. Name a file in a folder that exists and '
                    "that you may write to.",
                    name=name,
                    path=path,
                )
            )
        earlier.append((name, result))


def tables_in(path: Path) -> list[str]:
    """The layers of a file that can hold several, rasters included."""
    if path.suffix.lower() not in _HOLD_MANY or not path.is_file():
        return []
    if path.suffix.lower() != ".gpkg":
        layer = QgsVectorLayer(str(path), "", "ogr")
        entries = layer.dataProvider().subLayers() if layer.isValid() else []
        return [entry.split(layer.dataProvider().sublayerSeparator())[1] for entry in entries]
    try:
        with closing(sqlite3.connect(path)) as database:
            names = database.execute("SELECT table_name FROM gpkg_contents ORDER BY rowid")
            return [name for (name,) in names if name != "layer_styles"]
    except sqlite3.DatabaseError as error:
        if "locked" in str(error):
            raise LayerError(
                tr('"{path}" is in use by another program. Close it there.', path=path)
            ) from error
        return []


def _with_table_named(stored: Destination) -> Destination:
    """An input given by its file alone is that file's only layer, if it has just one."""
    tables = [] if stored.table else tables_in(stored.path)
    return Destination(stored.path, tables[0]) if len(tables) == 1 else stored


def _same_file(first: Path, second: Path) -> bool:
    if first.exists() and second.exists():
        return first.samefile(second)
    return os.path.normcase(first.resolve()) == os.path.normcase(second.resolve())


def _table_form(file: str, table: str) -> str:
    return f"ogr:dbname='{file}' table=\"{table}\" (geom)"
