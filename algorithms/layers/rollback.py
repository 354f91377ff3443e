"""All results or none: what a failed run wrote is removed, and what it replaced comes back."""

from __future__ import annotations

import contextlib
import uuid
from collections.abc import Iterator
from pathlib import Path

from osgeo import ogr

from .destinations import Destination, tables_in
from .log import LayerError


@contextlib.contextmanager
def replacing(destination: Destination) -> Iterator[None]:
    """Keep what is at the destination aside until the block has ended well."""
    with contextlib.ExitStack() as stack:
        if destination.table and destination.path.exists():
            stack.enter_context(_replacing_table(destination.path, destination.table))
        else:
            for file in destination.files:
                stack.enter_context(_replacing_file(file.resolve()))
        yield


@contextlib.contextmanager
def _replacing_file(file: Path) -> Iterator[None]:
    if file.exists() and not file.is_file():  # a device or a pipe is written to, never replaced
        yield
        return
    aside = file.with_name(f"{file.name}.{uuid.uuid4().hex[:8]}.old")
    existed = file.exists()
    if existed:
        try:
            file.rename(aside)
        except OSError as error:
            raise LayerError(
                f'"{file}" cannot be replaced ({error.strerror}). Close it wherever it is open, '
                "or choose another file."
            ) from error
    try:
        yield
    except BaseException:
        file.unlink(missing_ok=True)
        if existed:
            aside.rename(file)
        raise
    aside.unlink(missing_ok=True)


@contextlib.contextmanager
def _replacing_table(file: Path, table: str) -> Iterator[None]:
    aside = f"old_{uuid.uuid4().hex[:8]}"
    existing = next((name for name in tables_in(file) if name.lower() == table.lower()), None)
    if existing:
        _execute(file, f"ALTER TABLE {_quoted(existing)} RENAME TO {aside}")
    try:
        yield
    except BaseException:
        if table in tables_in(file):
            _execute(file, f"DROP TABLE {_quoted(table)}")
        if existing:
            _execute(file, f"ALTER TABLE {aside} RENAME TO {_quoted(existing)}")
        raise
    if existing:
        _execute(file, f"DROP TABLE {aside}")


def _execute(file: Path, statement: str) -> None:
    """Through GDAL, which keeps a GeoPackage's own records of its tables in step."""
    database = ogr.Open(str(file), update=1)
    if database is None:
        raise LayerError(f'"{file}" cannot be changed. Close it wherever it is open.')
    database.ExecuteSQL(statement)


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'
