"""The attributes of a layer, read once and checked column by column."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray
from qgis.core import QgsField, QgsGeometry

from ...i18n import Plural, later_count, tr
from . import faults
from .compat import make_field
from .limits import MOST_PLACES, MOST_ROWS, refuse_too_many
from .log import LayerError, Log, cancellable
from .names import find_column, matching_columns, require_column
from .notation import Notation
from .numbers import COMMA, POINT, read_number, reads_two_ways
from .sheet import Sheet, read_sheet
from .source import Source
from .values import as_text, parse_flag, parse_number, tidy_all, unguard_formula

__all__ = ["Table", "find_column", "require_column"]

_BY_POSITION = re.compile(r"field_?(\d+)", re.IGNORECASE)
_CHUNK = 20_000  # values between two looks at the Cancel button


@dataclass(frozen=True)
class Table:
    name: str
    fields: list[QgsField]
    features: Sequence[int]  # the feature id of each row; in a sheet, its count from 1
    columns: Sequence[Sequence[object]]
    geometries: Sequence[QgsGeometry]  # in the layer's CRS; empty for a plain table
    notation: Notation
    log: Log
    rows: Sequence[int] = ()  # of a sheet: the number that a spreadsheet shows beside each
    tags: Sequence[str] = ()  # of a sheet: the HXL hashtag of each column
    positions: Sequence[int] = ()  # of a sheet: the place of each column in it, from 1

    @classmethod
    def read(cls, source: Source, log: Log, *, of_places: bool = False) -> Table:
        if source.sheet is None:
            return cls._of_layer(source, log, MOST_PLACES if of_places else MOST_ROWS)
        sheet = read_sheet(source.sheet, source.name, source.hints, log, of_places=of_places)
        for row in sheet.body.rejected:
            if row.faulty:
                raise LayerError(
                    tr(
                        'Layer "{layer}", row {row}: there are {reason} ("{content}"). Put quotes '
                        "round values that hold the separator, and give every column a name.",
                        layer=source.name,
                        row=row.row,
                        reason=row.reason,
                        content=row.content,
                    )
                )
        if skipped := [
            tr('row {row} ({reason}: "{content}")', row=r.row, reason=r.reason, content=r.content)
            for r in sheet.body.rejected
        ]:
            log.leave_out(tr('Rows of "{layer}" that are not data', layer=source.name), skipped)
        return cls.of_sheet(source.name, sheet, source.hints.decimal, log)

    @classmethod
    def of_sheet(cls, name: str, sheet: Sheet, decimal: str, log: Log) -> Table:
        names, rows = sheet.names, sheet.body.numbers
        columns: list[Sequence[object]] = list(sheet.body.columns)
        kinds = [str if sheet.separator else stored_type(column) for column in columns]
        for k, kind in enumerate(kinds):
            if kind is not str:
                columns[k] = [None if value == "" else value for value in columns[k]]
        fields = list(map(make_field, names, kinds))
        notation = Notation(names, columns, decimal, sheet.separator == ";")
        features = range(1, len(rows) + 1)
        layout = rows, sheet.tags, sheet.positions
        return cls(name, fields, features, columns, [], notation, log, *layout)

    @classmethod
    def _of_layer(cls, source: Source, log: Log, most: int) -> Table:
        counted = later_count("{count:,} feature", "{count:,} features")
        refuse_too_many(source.name, source.features.featureCount(), most, counted)
        if len(layers := source.layers_in_file) > 1:
            log.warn(
                tr(
                    'The file of "{layer}" holds several layers ({names}), and only the first is '
                    "read. Choose one with |layername=…, or merge them.",
                    layer=source.name,
                    names=", ".join(layers),
                )
            )
        fields, spatial = list(source.features.fields()), source.has_geometry
        read = [
            (feature.id(), feature.attributes(), feature.geometry() if spatial else None)
            for feature in source.read(log)
        ]
        read.sort(key=lambda row: row[0])  # a selection comes in another order on each run
        columns = [
            [values[k] for _, values, _ in cancellable(read, log)] for k in range(len(fields))
        ]
        if source.is_csv:
            columns = [
                [unguard_formula(v) if isinstance(v, str) else v for v in c] for c in columns
            ]
        features, geometries = [row[0] for row in read], [row[2] for row in read if spatial]
        notation = Notation([field.name() for field in fields], columns)
        return cls(source.name, fields, features, columns, geometries, notation, log)

    @property
    def names(self) -> list[str]:
        return [field.name() for field in self.fields]

    def find(self, *wanted: str) -> str | None:
        """The name of the first of the wanted columns that there is."""
        for name in wanted:
            if found := self._matching(name):
                # One that could mean two columns stays as it is, to be refused if it is read.
                return self.names[found[0]] if len(found) == 1 else name
        return None

    def find_single(self, *wanted: str) -> str | None:
        """For a column that is only a help, and so is passed over if there are two."""
        found = (self._matching(name) for name in wanted)
        names = (self.names[columns[0]] for columns in found if len(columns) == 1)
        return next((name for name in names if self.names.count(name) == 1), None)

    def index(self, field: str) -> int:
        """Of a column that must be there, and only once."""
        found = self._matching(field) or [require_column(self.name, self.names, field)]
        if len(found) > 1:
            raise LayerError(
                tr(
                    'Layer "{layer}" has two fields that "{field}" could mean ({names}). Rename '
                    "one of them.",
                    layer=self.name,
                    field=field,
                    names=", ".join(self.names[k] for k in found),
                )
            )
        return found[0]

    def where(self, row: int) -> str:
        """How the analyst finds a row. Below an untidy header, QGIS counts features differently."""
        feature = self.features[row]
        if not self.rows:
            return tr("feature {feature}", feature=feature)
        tidy = self.rows[row] == feature + 1
        return (
            tr("row {row}, feature {feature}", row=self.rows[row], feature=feature)
            if tidy
            else tr("row {row}", row=self.rows[row])
        )

    def select(self, rows: Sequence[int]) -> Table:
        return replace(
            self,
            features=[self.features[row] for row in rows],
            columns=[
                [column[row] for row in cancellable(rows, self.log)] for column in self.columns
            ],
            geometries=[self.geometries[row] for row in rows] if self.geometries else [],
            rows=[self.rows[row] for row in rows] if self.rows else (),
        )

    def texts(self, field: str) -> list[str]:
        """Without padding, so that " KTM001 " joins "KTM001"."""
        values, texts = self.columns[self.index(field)], []
        for first in range(0, len(values), _CHUNK):
            self.log.check()
            chunk = tidy_all(values[first : first + _CHUNK])
            texts += [cell if isinstance(cell, str) else as_text(cell) for cell in chunk]
        return texts

    def parsed(self, field: str) -> list[float | None]:
        """Nan where the field is empty, and None where it is no number."""
        values, texts = self.columns[self.index(field)], self.texts(field)
        if (plain := _plain_numbers(texts, POINT, self.log)) is not None:
            return plain
        if (plain := _plain_numbers(texts, COMMA, self.log)) is not None:
            # For the log, which warns if the rest of the table has decimal points.
            marked = (text for text in texts if COMMA in text)
            clear = next(text for text in marked if not reads_two_ways(text))
            self._decimal_mark(field, [clear, *texts[:1000]])
            return plain
        # A stored number is never in doubt, whatever its text looks like.
        typed = [text for text, value in zip(texts, values) if isinstance(value, str)]
        distinct = list(dict.fromkeys(typed))
        decimal = self._decimal_mark(field, distinct)
        read = {text: read_number(text, decimal) for text in cancellable(distinct, self.log)}
        return [
            read[text] if isinstance(value, str) else parse_number(text)
            for text, value in cancellable(zip(texts, values), self.log)
        ]

    def numbers(
        self, field: str, *, least: float = 0.0, most: float = math.inf
    ) -> NDArray[np.float64]:
        """Numbers within the limits, and nan where the field is empty."""
        parsed = self.parsed(field)
        remedy = later_count(
            "Correct it or choose another field.", "Correct them or choose another field."
        )
        self.refuse(
            field,
            [number is None for number in parsed],
            later_count("{count:,} value is not a number", "{count:,} values are not numbers"),
            remedy,
        )
        numbers = np.array(parsed, float)
        below = (
            later_count("{count:,} value is negative", "{count:,} values are negative")
            if least == 0
            else later_count(
                "{count:,} value is below {least:g}",
                "{count:,} values are below {least:g}",
                least=least,
            )
        )
        self.refuse(field, (numbers < least).tolist(), below, remedy)
        self.refuse(
            field,
            (numbers > most).tolist(),
            later_count(
                "{count:,} value is above {most:g}",
                "{count:,} values are above {most:g}",
                most=most,
            ),
            remedy,
        )
        return numbers

    def filled(
        self, field: str, remedy: str, *, least: float = 0.0, most: float = math.inf
    ) -> NDArray[np.float64]:
        """Numbers, of which none may be missing."""
        values = self.numbers(field, least=least, most=most)
        self.refuse(field, np.isnan(values).tolist(), faults.EMPTY, remedy)
        return values

    def optional(self, field: str, usual: float | NDArray[np.float64]) -> NDArray[np.float64]:
        """Numbers, with `usual` where the value or the whole field is missing."""
        values = self.numbers(field) if self.find(field) else np.full(len(self.features), np.nan)
        return np.where(np.isnan(values), usual, values)

    def flags(self, field: str) -> NDArray[np.bool_]:
        texts = self.texts(field)
        if {text.lower() for text in texts} <= {"", "x"}:  # beside a tick, a cross would mean no
            return np.array([bool(text) for text in texts], bool)
        parsed = [parse_flag(text) for text in texts]
        remedy = later_count(
            "Use yes or no, true or false, 1 or 0, or leave it empty.",
            "Use yes or no, true or false, 1 or 0, or leave them empty.",
        )
        self.refuse(
            field,
            [flag is None for flag in parsed],
            later_count("{count:,} value is not yes or no", "{count:,} values are not yes or no"),
            remedy,
        )
        return np.array(parsed, bool)

    def refuse(
        self, field: str, faulty: Sequence[bool], fault: Plural, remedy: str | Plural
    ) -> None:
        """Stop if any row is faulty, quoting the first few. `fault` starts with "are"."""
        if not any(faulty):
            return
        rows, texts = np.flatnonzero(faulty), self.texts(field)
        examples = "; ".join(f'{self.where(row)}: "{texts[row]}"' for row in rows[:3])
        advice = remedy if isinstance(remedy, str) else remedy(len(rows))
        raise LayerError(
            tr(
                'Layer "{layer}", field "{field}": {fault} ({examples}). {advice}',
                layer=self.name,
                field=field,
                fault=fault(len(rows)),
                examples=examples,
                advice=advice,
            )
        )

    def _matching(self, field: str) -> list[int]:
        if field.startswith("#") and field not in self.names:
            tag = "".join(field.lower().split())
            return [k for k, own in enumerate(self.tags) if "".join(own.lower().split()) == tag]
        if found := matching_columns(self.names, field):
            return found
        # Below a title, QGIS's own field picker offers only "field_3" or "Field3".
        numbered = _BY_POSITION.fullmatch(field)
        if numbered and int(numbered[1]) in self.positions:
            return [list(self.positions).index(int(numbered[1]))]
        return []

    def _decimal_mark(self, field: str, distinct: list[str]) -> str:
        """Of a column with these different values. The log says how they were read."""
        unclear = list(filter(reads_two_ways, cancellable(distinct, self.log)))
        if not unclear:
            marked = (text for text in distinct if COMMA in text or " " in text)
            if example := next((text for text in marked if read_number(text, POINT)), None):
                self.log.assume(
                    tr(
                        'Layer "{layer}", field "{field}": "{example}" is read as {number:.12g}.',
                        layer=self.name,
                        field=field,
                        example=example,
                        number=read_number(example, POINT),
                    )
                )
            return POINT
        verdict = self.notation.settle(distinct, unclear)
        if verdict is None:
            small, large = sorted(read_number(unclear[0], mark) or 0 for mark in (POINT, COMMA))
            self.refuse(
                field,
                [reads_two_ways(text) for text in self.texts(field)],
                later_count("{count:,} value is ambiguous", "{count:,} values are ambiguous"),
                tr(
                    '"{text}" could be {large:g} or {small:g}, and nothing in the table says '
                    "whether the mark is for thousands or decimals. Remove the thousands marks, or "
                    'give DECIMAL to "Import table".',
                    text=unclear[0],
                    large=large,
                    small=small,
                ),
            )
            return POINT
        number = read_number(unclear[0], verdict.decimal)
        text = tr(
            'Layer "{layer}", field "{field}": "{text}" is read as {number:g}, because {because}.',
            layer=self.name,
            field=field,
            text=unclear[0],
            number=number,
            because=verdict.because,
        )
        if verdict.doubtful:
            self.log.warn(tr("{text} If that mark is for thousands, remove it.", text=text))
        else:
            self.log.assume(text)
        return verdict.decimal


def stored_type(values: Sequence[object]) -> type:
    """The type of field for cells that are numbers, text or empty."""
    filled = [value for value in values if value not in ("", None)]
    numbers = [value for value in filled if isinstance(value, (int, float))]
    if not filled or len(numbers) < len(filled):
        return str
    return int if all(number % 1 == 0 and abs(number) < 2**31 for number in numbers) else float


def _plain_numbers(texts: list[str], mark: str, log: Log) -> list[float | None] | None:
    """The quick way, for a column of digits whose only mark is clearly the decimal one."""
    joined = "\n".join(texts)
    if not joined.isascii() or joined.encode().translate(None, f"0123456789+-eE\n{mark}".encode()):
        return None
    if mark in joined and all(reads_two_ways(text) for text in texts if mark in text):
        return None
    log.check()
    try:
        numbers: list[float | None] = [float(text.replace(mark, POINT) or "nan") for text in texts]
    except ValueError:
        return None
    return None if math.inf in numbers or -math.inf in numbers else numbers
