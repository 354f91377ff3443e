"""All results or none: what a failed run wrote is removed, and what it replaced comes back."""

from __future__ import annotations

import contextlib
import shutil
import uuid
from collections.abc import Callable, Iterator
from pathlib import Path

from osgeo import ogr

from ...i18n import tr
from .destinations import Destination, tables_in
from .log import LayerError

_SPARE_BYTES = 8_000_000  # more than SQLite holds back in memory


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


def room_to_undo(destination: Destination | None) -> Callable[[], bool]:
    """A test of whether writing may go on. Even dropping a table needs room on the disk."""
    if destination is None or not destination.table or not destination.path.exists():
        return lambda: True
    files, folder = destination.files, destination.path.parent

    def size() -> int:
        return sum(file.stat().st_size for file in files if file.exists())

    before = size()
    return lambda: shutil.disk_usage(folder).free > _SPARE_BYTES + 3 * (size() - before)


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
                tr(
                    '"{file}" cannot be replaced ({error}). Close it wherever it is open, or '
                    "choose another file.",
                    file=file,
                    error=error.strerror,
                )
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
        if aside not in tables_in(file):
            raise LayerError(
                tr(
                    'The table "{table}" of "{file}" cannot be replaced. Close the file wherever '
                    "it is open, and check that the disk has room.",
                    table=existing,
                    file=file,
                )
            )
    try:
        yield
    except BaseException as error:
        if table in tables_in(file):
            _execute(file, f"DROP TABLE {_quoted(table)}")
        if existing:
            _execute(file, f"ALTER TABLE {aside} RENAME TO {_quoted(existing)}")
        if (aside if existing else table) in tables_in(file):
            raise LayerError(
                tr(
                    '{error} "{file}" could not be put back as it was: its table "{table}" is '
                    'incomplete, and its earlier contents are in "{aside}".',
                    error=error,
                    file=file,
                    table=table,
                    aside=aside,
                )
                if existing
                else tr(
                    '{error} "{file}" could not be put back as it was: its table "{table}" is '
                    "incomplete.",
                    error=error,
                    file=file,
                    table=table,
                )
            ) from error
        raise
    if existing:
        _execute(file, f"DROP TABLE {aside}")


def _execute(file: Path, statement: str) -> None:
    """Through GDAL, which keeps a GeoPackage's own records of its tables in step."""
    database = None
    with contextlib.suppress(RuntimeError):  # GDAL raises only where someone has asked it to
        database = ogr.Open(str(file), update=1)
        if database is not None:
            database.ExecuteSQL(statement)
    if database is None:
        raise LayerError(tr('"{file}" cannot be changed. Close it wherever it is open.', file=file))


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'
