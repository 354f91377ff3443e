"""The rows of a delimited text file. Read directly, since QGIS takes its first line on trust."""

from __future__ import annotations

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator

from ...i18n import later, tr
from .header import HEAD_ROWS, known_names
from .log import LayerError
from .values import unguard_formula

SEPARATORS = {
    ",": later("commas"),
    ";": later("semicolons"),
    "\t": later("tabs"),
    "|": later("bars"),
}
_DECLARED = re.compile(r'"?sep=(.)"?[,;\t]*[\r\n]', re.IGNORECASE)


def find_separator(text: str) -> str:
    """The one that shows the most known column names, else the most rows of one width."""
    if declared := _DECLARED.match(text):
        return declared[1]
    head = text[:100_000].splitlines()[:HEAD_ROWS]

    def fit(separator: str) -> tuple[int, int, int]:
        rows = [row for row in csv.reader(head, delimiter=separator) if len(row) > 1]
        widths = Counter(map(len, rows)).items()
        agreeing, width = max(((count, width) for width, count in widths), default=(0, 0))
        return max(map(known_names, rows), default=0), agreeing, width

    return max(SEPARATORS, key=fit)


def csv_rows(text: str, separator: str, name: str) -> Iterator[list[str]]:
    """A list for each row as a spreadsheet counts them, empty ones included."""
    line, guarded = "", "'" in text

    def lines() -> Iterator[str]:
        nonlocal line
        # As bytes, because StringIO takes four bytes a letter.
        stream = io.TextIOWrapper(io.BytesIO(text.encode()), "utf-8", newline="")
        for line in stream:  # noqa: UP028
            yield line

    reader = csv.reader(lines(), delimiter=separator, skipinitialspace=True, strict=True)
    while True:
        first = reader.line_num + 1
        try:
            row = next(reader)
        except StopIteration:
            return
        except csv.Error as error:
            # Text after a closing quote is harmless; a quote that swallows lines is not.
            if reader.line_num > first or line.count('"') % 2 or len(line) > 100_000:
                raise LayerError(
                    tr(
                        'Layer "{layer}", line {first}: the CSV is malformed ({error}). Look for a '
                        "quotation mark that is not closed.",
                        layer=name,
                        first=first,
                        error=error,
                    )
                ) from error
            row = next(csv.reader([line], delimiter=separator, skipinitialspace=True))
        yield [unguard_formula(cell) for cell in row] if guarded else row
