"""The attributes of a layer, read once and checked column by column."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray
from qgis.core import QgsField, QgsGeometry

from .compat import make_field
from .csv_file import read_csv
from .log import LayerError, Log
from .source import Source
from .values import as_text, parse_flag, parse_number, unguard_formula


def find_column(names: Sequence[str], *wanted: str) -> int | None:
    """The first of the wanted columns that there is, in any letter case."""
    for name in wanted:
        for candidates in (list(names), [title.strip().lower() for title in names]):
            for spelling in (name, name.strip().lower()):
                if spelling in candidates:
                    return candidates.index(spelling)
    return None


def require_column(layer: str, names: Sequence[str], name: str) -> int:
    column = find_column(names, name)
    if column is None:
        raise LayerError(
            f'Layer "{layer}" has no field "{name}". Its fields are: {", ".join(names) or "none"}. '
            "Choose one of those, or add or rename a field."
        )
    return column


@dataclass(frozen=True)
class Table:
    name: str
    fields: list[QgsField]
    features: Sequence[int]  # the number by which QGIS shows each row
    columns: Sequence[Sequence[object]]
    geometries: Sequence[QgsGeometry]  # in the layer's CRS; empty for a plain table

    @classmethod
    def read(cls, source: Source, log: Log) -> Table:
        stored = source.stored_at
        by_file_name = source.layer.providerType() == "ogr" and source.whole
        if (
            stored
            and source.is_csv
            and by_file_name
            and not source.has_geometry
            and stored[0].is_file()
        ):
            header, numbers, texts = read_csv(stored[0], source.name, log)
            return cls(
                source.name, [make_field(title, str) for title in header], numbers, texts, []
            )
        fields, spatial = list(source.features.fields()), source.has_geometry
        features, rows, geometries = [], [], []
        # A selection comes in an order that differs from run to run.
        for feature in sorted(source.read(log), key=lambda feature: feature.id()):
            features.append(feature.id())
            rows.append(feature.attributes())
            if spatial:
                geometries.append(feature.geometry())
        columns = [[row[k] for row in rows] for k in range(len(fields))]
        if source.is_csv:
            columns = [
                [unguard_formula(v) if isinstance(v, str) else v for v in c] for c in columns
            ]
        return cls(source.name, fields, features, columns, geometries)

    @property
    def names(self) -> list[str]:
        return [field.name() for field in self.fields]

    def find(self, *wanted: str) -> str | None:
        """The name of the first of the wanted columns that there is."""
        column = find_column(self.names, *wanted)
        return None if column is None else self.names[column]

    def select(self, rows: Sequence[int]) -> Table:
        return replace(
            self,
            features=[self.features[row] for row in rows],
            columns=[[column[row] for row in rows] for column in self.columns],
            geometries=[self.geometries[row] for row in rows] if self.geometries else [],
        )

    def texts(self, field: str) -> list[str]:
        column = require_column(self.name, self.names, field)
        if self.names.count(self.names[column]) > 1:
            raise LayerError(f'Layer "{self.name}" has two fields "{field}". Rename one of them.')
        return [as_text(value) for value in self.columns[column]]

    def numbers(
        self, field: str, *, least: float = 0.0, most: float = math.inf
    ) -> NDArray[np.float64]:
        """Numbers within the limits, and nan where the field is empty."""
        parsed = [parse_number(text) for text in self.texts(field)]
        remedy = "Correct them or choose another field."
        self.refuse(field, [number is None for number in parsed], "are not numbers", remedy)
        numbers = np.array(parsed, float)
        below = "are negative" if least == 0 else f"are below {least:g}"
        self.refuse(field, (numbers < least).tolist(), below, remedy)
        self.refuse(field, (numbers > most).tolist(), f"are above {most:g}", remedy)
        return numbers

    def flags(self, field: str) -> NDArray[np.bool_]:
        parsed = [parse_flag(text) for text in self.texts(field)]
        remedy = "Use yes or no, true or false, 1 or 0, or leave them empty."
        self.refuse(field, [flag is None for flag in parsed], "are not yes or no", remedy)
        return np.array(parsed, bool)

    def refuse(self, field: str, faulty: Sequence[bool], fault: str, remedy: str) -> None:
        """Stop if any row is faulty, quoting the first few. `fault` starts with "are"."""
        if not any(faulty):
            return
        rows, texts = np.flatnonzero(faulty), self.texts(field)
        examples = ", ".join(f'feature {self.features[row]}: "{texts[row]}"' for row in rows[:3])
        count = f"{len(rows):,} values {fault}"
        if len(rows) == 1:
            count = "1 value " + fault.replace("are", "is", 1).replace("numbers", "a number")
            remedy = remedy.replace(" them", " it")
        raise LayerError(f'Layer "{self.name}", field "{field}": {count} ({examples}). {remedy}')
