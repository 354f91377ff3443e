"""The closure layers, read as one list."""

from __future__ import annotations

import math
from collections import Counter
from functools import cached_property

import numpy as np
import shapely

from ....i18n import later_count, tr
from ...layers.places import read_places
from ...layers.shapes import read_shapes
from ...layers.source import Source
from ...layers.table import Table, require_column
from ...network.arrays import BoolArray, FloatArray
from ...network.closures import Closure
from .inputs import Inputs
from .journal import Journal


class Closures:
    """A field may be missing from some of the layers, and is then empty there."""

    def __init__(self, inputs: Inputs) -> None:
        journal = inputs.journal
        sources = inputs.sources("CLOSURES") + inputs.sources("MORE_CLOSURES")
        layers = [_read(source, journal) for source in sources]
        self.tables = [table for table, _ in layers]
        shapes = [shape for _, drawn in layers for shape in drawn]
        for table in self.tables:
            if not table.features:
                journal.warn(
                    tr(
                        'The closure layer "{layer}" has no shapes, so it closes nothing.',
                        layer=table.name,
                    )
                )
        factors = np.zeros(len(shapes))
        if field := inputs.text("CLOSURE_FACTOR_FIELD"):
            factors = np.nan_to_num(self.numbers(field, most=1))
            for table in self.without(field):
                journal.assume(
                    tr(
                        '"{layer}" has no field "{field}", so all of it closes roads.',
                        layer=table.name,
                        field=field,
                    )
                )
        self.ids, labels = self._ids(inputs.text("CLOSURE_ID"))
        if repaired := inputs.source("REPAIRED"):
            factors[self._listed(Table.read(repaired, journal))] = 1.0
        self.items = [Closure(*row) for row in zip(labels, shapes, factors.tolist())]

    def __len__(self) -> int:
        return len(self.items)

    @cached_property
    def names(self) -> list[str]:
        """Empty where there is none."""
        named = any(table.find("name") for table in self.tables)
        return self.texts("name") if named else [""] * len(self)

    @cached_property
    def titles(self) -> list[str]:
        """For reports."""
        return [name or item.label for name, item in zip(self.names, self.items)]

    @property
    def are_polygons(self) -> BoolArray:
        shapes = (shape for table in self.tables for shape in table.geometries)
        return np.array([shape.constGet().dimension() == 2 for shape in shapes], bool)

    def without(self, field: str) -> list[Table]:
        """The layers that lack this field. It is an error if all of them do."""
        lacking = [table for table in self.tables if not table.find(field)]
        if lacking and len(lacking) == len(self.tables):
            require_column(lacking[0].name, lacking[0].names, field)
        return lacking

    def texts(self, field: str) -> list[str]:
        self.without(field)
        return [
            text
            for table in self.tables
            for text in (table.texts(field) if table.find(field) else [""] * len(table.features))
        ]

    def numbers(self, field: str, *, most: float = math.inf) -> FloatArray:
        """Nan where empty."""
        self.without(field)
        columns = [
            table.numbers(field, most=most)
            if table.find(field)
            else np.full(len(table.features), np.nan)
            for table in self.tables
        ]
        return np.concatenate([np.empty(0), *columns])

    def _listed(self, table: Table) -> BoolArray:
        """The closures that a table of repairs names."""
        field = table.find("closure_id", "id") or "closure_id"
        ids, uses = table.texts(field), Counter(self.ids)
        remedy = tr("Use the layers and CLOSURE_ID of the repairs, with a different id for each.")
        table.refuse(
            field,
            [uses[own] != 1 for own in ids],
            later_count(
                "{count:,} value is not the id of one closure",
                "{count:,} values are not the id of one closure",
            ),
            remedy,
        )
        table.log.assume(
            tr(
                'The closures listed in "{layer}" ({number:,}) are taken to be repaired.',
                layer=table.name,
                number=len(set(ids)),
            )
        )
        return np.isin(np.array(self.ids, object), ids)

    def _ids(self, chosen: str | None) -> tuple[list[str], list[str]]:
        """Ids for results, and labels for messages. Only an id that two layers share is changed."""
        if chosen:
            self.without(chosen)
        rows: list[tuple[int, str]] = []
        for number, table in enumerate(self.tables):
            field = table.find(chosen or "closure_id", "closure_id", "id")
            ids = table.texts(field) if field else [""] * len(table.features)
            rows += [(number, own or str(feature)) for own, feature in zip(ids, table.features)]
        labels = [f"{self.tables[number].name} {own}" for number, own in rows]
        layers_using = Counter(own for _, own in set(rows))
        return [
            own if layers_using[own] == 1 else label for (_, own), label in zip(rows, labels)
        ], labels


def _read(source: Source, journal: Journal) -> tuple[Table, list[bytes]]:
    """A spreadsheet of broken bridges is read as points."""
    if source.has_geometry:
        return read_shapes(source, journal)
    spots = read_places(source, journal, role="closure", id_field=None, name_field=None)
    return spots.table, shapely.to_wkb(shapely.points(spots.lonlat)).tolist()
