"""The sheets of a workbook as rows. Cells keep their type, since only text can be misread."""

from __future__ import annotations

import contextlib
import datetime
import functools
import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

from osgeo import gdal

from ...i18n import tr
from .limits import refuse_too_large
from .log import LayerError, Log
from .values import as_text, parse_number

_NO_RESULT = re.compile(rb'<c (?![^>]*t="str")[^>]*><f[^>]*>[^<]*</f>(?:<v ?/>|<v></v>)?</c>')


class Page(NamedTuple):
    title: str
    hidden: bool
    rows: Callable[[], Iterator[list[object]]]  # from the first, empty ones included
    length: int  # as the file states it; 0 when unknown


class _Cancellable(io.BytesIO):
    """openpyxl reads all the text of a workbook in one call, which can take many seconds."""

    def __init__(self, data: bytes, log: Log) -> None:
        super().__init__(data)
        self._log = log

    def read(self, size: int | None = -1) -> bytes:
        self._log.check()
        return super().read(size)


def is_workbook(path: Path) -> bool:
    """By its contents, since files get renamed."""
    with path.open("rb") as file:
        return file.read(4) in (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


@contextlib.contextmanager
def open_workbook(path: Path, name: str, log: Log) -> Iterator[list[Page]]:
    with _reading(name, log):
        parts = []
        if zipfile.is_zipfile(path):
            with zipfile.ZipFile(path) as archive:
                parts = archive.infolist()
    refuse_too_large(name, sum(part.file_size for part in parts))
    if not any(part.filename.startswith("xl/") for part in parts):
        with _through_gdal(path, name, log) as pages:
            yield pages
        return
    import openpyxl

    data = _Cancellable(path.read_bytes(), log)
    with _reading(name, log), warnings.catch_warnings():
        warnings.simplefilter("ignore")  # about styles and drawings, which are not read
        book = openpyxl.load_workbook(data, read_only=True, data_only=True, keep_links=False)
        uncomputed = _has_formulas_without_results(data)
    if uncomputed:
        log.warn(
            tr(
                'Layer "{layer}" has formulas that were never calculated, and they read as empty. '
                "Open the file in a spreadsheet program and save it again.",
                layer=name,
            )
        )
    with contextlib.closing(book):
        yield [
            Page(
                sheet.title,
                sheet.sheet_state != "visible",
                functools.partial(_rows, sheet, name, log),
                sheet.max_row or 0,
            )
            for sheet in book.worksheets
        ]


@contextlib.contextmanager
def _reading(name: str, log: Log) -> Iterator[None]:
    try:
        yield
    except MemoryError:
        raise
    except Exception as error:  # a damaged archive fails in a dozen ways
        log.check()
        raise _unreadable(name) from error


def _unreadable(name: str) -> LayerError:
    return LayerError(
        tr(
            'Layer "{layer}" is not a workbook that can be read. It may be damaged, or protected '
            "by a password. Open it in a spreadsheet program, and save it as .xlsx or CSV.",
            layer=name,
        )
    )


def _has_formulas_without_results(data: io.BytesIO) -> bool:
    """Programs that write formulas often leave the calculating to Excel."""
    with zipfile.ZipFile(data) as archive:
        for part in archive.namelist():
            if part.startswith("xl/worksheets/"):
                with archive.open(part) as file:
                    if _NO_RESULT.search(file.read(2_000_000)):
                        return True
    return False


def _rows(sheet: Any, name: str, log: Log) -> Iterator[list[object]]:
    sheet.reset_dimensions()  # some programs state them wrongly, and rows would be lost
    with _reading(name, log):
        for row in sheet.iter_rows():
            yield [_value(cell) for cell in row]


def _value(cell: Any) -> object:
    value = cell.value
    if isinstance(value, (int, float)) and not isinstance(value, bool):
        # An id that shows as 007 is stored as 7.
        padded = re.fullmatch("00+", cell.number_format or "") and value % 1 == 0
        return f"{value:0{len(cell.number_format)}.0f}" if padded else value
    if isinstance(value, datetime.datetime):
        return value.isoformat().removesuffix("T00:00:00")
    return as_text(value)


@contextlib.contextmanager
def _through_gdal(path: Path, name: str, log: Log) -> Iterator[list[Page]]:
    """The .xls and .ods formats. GDAL gives cells as text, and numbers in their shortest form."""
    options = {
        f"OGR_{driver}_{option}": value
        for driver in ("XLS", "ODS")
        for option, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
    }

    def typed(text: str) -> object:
        number = parse_number(text)
        return number if text and number is not None and as_text(number) == text else text

    def rows(layer: Any) -> Iterator[list[object]]:
        layer.ResetReading()
        for feature in layer:
            yield [typed(feature.GetFieldAsString(k)) for k in range(feature.GetFieldCount())]

    with contextlib.ExitStack() as stack:
        for option, value in options.items():
            stack.callback(gdal.SetThreadLocalConfigOption, option, None)
            gdal.SetThreadLocalConfigOption(option, value)
        with _reading(name, log):
            book = gdal.OpenEx(str(path), gdal.OF_VECTOR, ["XLS", "ODS"])
        if book is None:
            raise _unreadable(name)
        layers = map(book.GetLayer, range(book.GetLayerCount()))
        yield [Page(layer.GetName(), False, functools.partial(rows, layer), 0) for layer in layers]
