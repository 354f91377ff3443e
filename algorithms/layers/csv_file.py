"""Plain CSV files, read directly: several times quicker than through QGIS, and all as text."""

from __future__ import annotations

import codecs
import csv
import io
from pathlib import Path

from .log import LayerError, Log
from .values import unguard_formula


def read_csv(path: Path, name: str, log: Log) -> tuple[list[str], list[int], list[list[str]]]:
    """The header, the number of each row that holds something, and the columns."""
    text = _decode(path.read_bytes(), name)
    first_line = text.lstrip("\r\n").partition("\n")[0]
    delimiter = max(
        ",;\t",
        key=lambda mark: len(
            next(csv.reader([first_line[:10000].partition("\r")[0]], delimiter=mark), [])
        ),
    )
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, strict=True)
    numbers: list[int] = []
    cells: list[str] = []
    try:
        header = next(filter(None, reader), [])
        for number, row in enumerate(reader, 1):
            if number % 20_000 == 0:
                log.check()
            if not any(row):
                continue
            if len(row) != len(header):
                row = _fitted(row, len(header), name, reader.line_num)
            numbers.append(number)
            cells += row
    except csv.Error as error:
        raise LayerError(
            f'Layer "{name}", line {reader.line_num}: the CSV is malformed ({error}). '
            "Look for a quotation mark that is not closed."
        ) from error
    if "'" in text:
        header, cells = ([unguard_formula(cell) for cell in row] for row in (header, cells))
    columns = [cells[column :: len(header)] for column in range(len(header))]
    return [title.strip() or f"field_{k}" for k, title in enumerate(header, 1)], numbers, columns


def _decode(data: bytes, name: str) -> str:
    marked = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        return data.decode("utf-16" if marked else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise LayerError(
            f'Layer "{name}", line {line}: the text is not UTF-8, so names and ids could be '
            'misread. Save the file as "CSV UTF-8".'
        ) from error


def _fitted(row: list[str], width: int, name: str, line: int) -> list[str]:
    if any(row[width:]):
        raise LayerError(
            f'Layer "{name}", line {line}: there are {len(row)} values under {width} column '
            "names. Make the first line the header, and quote values that hold the separator."
        )
    return (row + [""] * width)[:width]
