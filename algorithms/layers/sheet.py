"""A CSV file or one sheet of a workbook, as named columns."""

from __future__ import annotations

import itertools
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from ...i18n import later, later_count, tr
from .axes import axis_pairs, joint_column
from .body import Body, Rejected, drop_what_is_not_data, summary
from .csv_file import SEPARATORS, csv_rows, find_separator
from .encoding import decode
from .header import HEAD_ROWS, Header, find_header, known_names
from .limits import MOST_PLACES, MOST_ROWS, refuse_too_large, refuse_too_many
from .log import LayerError, Log
from .names import find_column
from .values import as_text, tidy, tidy_all
from .workbook import Page, is_workbook, open_workbook

_SPLIT_NUMBER = re.compile(r"(^|,)-?\d{1,3},\d+(\.\d+)?(,|$)")

_ROWS = later_count("{count:,} row", "{count:,} rows")
Numbered = tuple[int, Sequence[object]]


@dataclass(frozen=True)
class Hints:
    """What the analyst has settled. Whatever is empty is detected."""

    sheet: str = ""  # a name, or a number from 1
    header_row: int | None = None  # from 1; 0: there is none
    encoding: str = ""
    decimal: str = ""
    x_field: str = ""
    y_field: str = ""


@dataclass(frozen=True)
class Sheet:
    names: list[str]
    tags: list[str]
    positions: list[int]  # of each column, from 1; those with no name and no value are dropped
    body: Body
    separator: str  # empty for a workbook


def read_sheet(
    path: Path,
    name: str,
    hints: Hints,
    log: Log,
    *,
    of_places: bool = False,
    advance: Callable[[float], None] = lambda _: None,
) -> Sheet:
    reader = _Reader(name, hints, log, of_places, advance)
    try:
        refuse_too_large(name, path.stat().st_size)
        if is_workbook(path):
            with open_workbook(path, name, log) as pages:
                page = reader.choose(pages)
                return reader.read(page.rows(), page.length, "")
        text = decode(path.read_bytes(), name, hints.encoding, log)
    except OSError as error:
        raise LayerError(
            tr(
                'Layer "{layer}": "{path}" cannot be read ({error}). Check the path, and close the '
                "file wherever it is open.",
                layer=name,
                path=path,
                error=error.strerror,
            )
        ) from error
    separator = find_separator(text)
    if separator != ",":
        log.assume(
            tr(
                'The columns of "{name}" are separated by {separators}.',
                name=name,
                separators=SEPARATORS.get(separator, separator),
            )
        )
    return reader.read(csv_rows(text, separator, name), text.count("\n"), separator)


@dataclass(frozen=True)
class _Reader:
    name: str
    hints: Hints
    log: Log
    of_places: bool
    advance: Callable[[float], None]

    def choose(self, pages: Sequence[Page]) -> Page:
        """The sheet asked for, or else the only one that holds such a table."""
        titles = [page.title for page in pages]
        if wanted := self.hints.sheet:
            found = find_column(titles, wanted)
            if found is None and wanted.isdecimal() and 1 <= int(wanted) <= len(pages):
                found = int(wanted) - 1
            if found is None:
                raise LayerError(
                    tr(
                        'Layer "{layer}" has no sheet "{wanted}". Choose one of: {names}.',
                        layer=self.name,
                        wanted=wanted,
                        names=", ".join(titles),
                    )
                )
            return pages[found]
        if len(pages) == 1:
            return pages[0]
        fits = [self._fit(page) for page in pages]
        best = [page for page, fit in zip(pages, fits) if fit == max(fits)]
        if len(best) != 1:
            raise LayerError(
                tr(
                    'Layer "{layer}" has several sheets that could be meant: {names}. Choose one '
                    'as SHEET in "Import table", load that sheet as a layer, or add |layername=… '
                    "to the path.",
                    layer=self.name,
                    names=", ".join(page.title for page in best),
                )
            )
        self.log.assume(
            tr(
                'Of the sheets of "{layer}" ({names}), "{title}" is read.',
                layer=self.name,
                names=", ".join(titles),
                title=best[0].title,
            )
        )
        return best[0]

    def read(self, rows: Iterable[Sequence[object]], length: int, separator: str) -> Sheet:
        numbered = self._filled(rows, length)
        head = self._head(numbered)
        if not head:
            raise LayerError(
                tr('Layer "{layer}" is empty. Check that it was saved whole.', layer=self.name)
            )
        header = self._header(head)
        self._explain(head, header)
        data = head[header.body :]
        # Some programs end every row but the header with a separator.
        usual = Counter(len(row) for _, row in data).most_common(1)
        longest = max([len(header.names), *(length for length, _ in usual)])
        width = len(header.names)
        if not separator:  # a cell of a workbook cannot slip into the wrong column
            data = [*data, *numbered]
            width = longest = max([width, *(_used(row) for _, row in data)])
        body = self._body(itertools.chain(data, numbered), width, longest, separator)
        drop_what_is_not_data(body, header)
        body.rejected.sort()
        names, tags = ([*row, *[""] * width][:width] for row in (header.names, header.tags))
        kept = [k for k in range(width) if names[k] or any(v != "" for v in body.columns[k])]
        body.columns = [body.columns[k] for k in kept]
        titles = [" ".join(names[k].split()) or f"field_{k + 1}" for k in kept]
        return Sheet(titles, [tags[k] for k in kept], [k + 1 for k in kept], body, separator)

    def _fit(self, page: Page) -> tuple[bool, ...]:
        head = self._head(self._filled(page.rows(), 0))
        if not head or (self.hints.header_row or 0) not in (0, *(number for number, _ in head)):
            return ()
        header = self._header(head)
        names = header.names
        if self.hints.x_field:
            located = find_column(names, self.hints.x_field) is not None
        else:
            located = bool(axis_pairs(names, header.tags)) or joint_column(names) is not None
        tabular = sum(map(bool, names)) > 1 and len(head) > header.body
        wanted = located if self.of_places else known_names(names) > 0
        return tabular and wanted, not page.hidden, tabular

    def _filled(self, rows: Iterable[Sequence[object]], length: int) -> Iterator[Numbered]:
        for number, row in enumerate(rows, 1):
            if number % 1000 == 0:
                self.log.check()
                self.advance(min(1.0, number / length) if length else 0)
            if row.count("") < len(row):
                yield number, row

    def _head(self, numbered: Iterator[Numbered]) -> list[Numbered]:
        filled = (entry for entry in numbered if any(_texts(entry[1])))
        return list(itertools.islice(filled, HEAD_ROWS + (self.hints.header_row or 0)))

    def _header(self, head: Sequence[Numbered]) -> Header:
        wanted, numbers = self.hints.header_row, [number for number, _ in head]
        if wanted == 0:
            return Header([""] * max(len(row) for _, row in head), [], 0, 0, 0)
        if wanted is not None and wanted not in numbers:
            raise LayerError(
                tr(
                    'Layer "{layer}": row {row} is empty, so it is not the header. Give as '
                    "HEADER_ROW the number that a spreadsheet shows beside the column names.",
                    layer=self.name,
                    row=wanted,
                )
            )
        rows = [_texts(row) for _, row in head]
        return find_header(rows, numbers.index(wanted) if wanted else None)

    def _explain(self, head: Sequence[Numbered], header: Header) -> None:
        if header.first == 0 and header.body <= 1:
            return
        name, row = self.name, head[header.at][0]
        if header.body < len(head):
            start = head[header.body][0]
            text = (
                tr(
                    'The column names of "{name}" are in row {row}, with HXL hashtags, and its '
                    "data starts in row {start}.",
                    name=name,
                    row=row,
                    start=start,
                )
                if header.tags
                else tr(
                    'The column names of "{name}" are in row {row}, and its data starts in row '
                    "{start}.",
                    name=name,
                    row=row,
                    start=start,
                )
            )
        else:
            text = (
                tr(
                    'The column names of "{name}" are in row {row}, with HXL hashtags.',
                    name=name,
                    row=row,
                )
                if header.tags
                else tr('The column names of "{name}" are in row {row}.', name=name, row=row)
            )
        if header.first:
            text += " " + tr('What is above them ("{text}") is not read.', text=summary(head[0][1]))
        self.log.assume(text)

    def _body(self, rows: Iterable[Numbered], width: int, longest: int, separator: str) -> Body:
        body, most = Body(), MOST_PLACES if self.of_places else MOST_ROWS
        body.columns = [[] for _ in range(width)]
        remaining = iter(rows)
        while chunk := list(itertools.islice(remaining, 500)):
            if len(body.numbers) > most:  # only counted, to say how many there are
                count = len(body.numbers) + len(chunk) + sum(1 for _ in remaining)
                refuse_too_many(self.name, count, most, _ROWS)
            if any(len(row) != width for _, row in chunk):
                chunk = list(_fitted(chunk, width, longest, separator, body.rejected))
            numbers = [number for number, _ in chunk]
            columns = [tidy_all(cells) for cells in zip(*(row for _, row in chunk))]
            if columns and "" in columns[0]:  # rows of nothing but spaces
                kept = [k for k, row in enumerate(zip(*columns)) if row.count("") < width]
                numbers = [numbers[k] for k in kept]
                columns = [[cells[k] for k in kept] for cells in columns]
            body.numbers += numbers
            for column, cells in zip(body.columns, columns):
                column += cells
        refuse_too_many(self.name, len(body.numbers), most, _ROWS)
        return body


def _fitted(
    rows: Iterable[Numbered], width: int, longest: int, separator: str, rejected: list[Rejected]
) -> Iterator[Numbered]:
    """Rows of the header's width. An unquoted 1,250 pushes the cells after it along."""
    for number, row in rows:
        split = (
            separator == "," and len(row) > longest and _SPLIT_NUMBER.search(",".join(_texts(row)))
        )
        if split or _used(row) > width:
            reason = later(
                "{number} values under {width} column names", number=len(row), width=width
            )
            rejected.append(Rejected(number, reason, summary(row), faulty=True))
        else:
            yield number, [*row[:width], *[""] * (width - len(row))]


def _texts(row: Sequence[object]) -> list[str]:
    return [tidy(as_text(cell)) for cell in row]


def _used(row: Sequence[object]) -> int:
    return next((k for k in range(len(row), 0, -1) if as_text(row[k - 1]).strip()), 0)
