"""The layers and the report of Import table."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....i18n import later, tr
from ...layers.names import is_code
from ...layers.places import Places
from ...layers.results import Column, Result, place_result, row_result, table_result
from ...layers.styles import Category, Look, categorised
from ...layers.values import as_text
from ...network.arrays import BoolArray
from ...report.maps import SketchMap
from ...report.page import Figure, Report, Table
from ..common.cartography import ALARM, BLUE
from ..common.delivery import Outputs
from .sorting import Imported

_SOUND, _DOUBTFUL = later("Place"), later("Check its position")


def outputs(imported: Imported) -> Outputs:
    return Outputs(
        {"PLACES": lambda: _places(imported), "REJECTED": lambda: _rejected(imported)},
        lambda: Report(tr("Import table"), imported.headline, sections=list(_sections(imported))),
        {"IMPORTED": len(imported.table.features), "LEFT_OUT": len(imported.rejected)},
    )


def _places(imported: Imported) -> Result:
    table = imported.table
    rows = np.arange(len(table.features))
    columns: dict[str, Column] = {"row": np.array(table.rows or table.features)}
    if imported.places is None:
        return row_result(table, rows, columns)
    columns["check"] = imported.doubts
    categories = [
        Category("sound", _SOUND, Look(BLUE)),
        Category("doubtful", _DOUBTFUL, Look(ALARM, size=4.5, marker="triangle")),
    ]
    style = categorised("if(coalesce(\"check\", '') = '', 'sound', 'doubtful')", categories)
    return place_result(imported.places, rows, columns, style)


def _rejected(imported: Imported) -> Result:
    return table_result(
        {
            "row": np.array([row.row for row in imported.rejected], int),
            "reason": [row.reason for row in imported.rejected],
            "content": [row.content for row in imported.rejected],
        }
    )


def _sections(imported: Imported) -> Iterator[Figure | Table]:
    if imported.places is not None:
        yield Figure(tr("Map"), _map(imported.places, np.array(imported.doubts) != ""))
    if imported.rejected:
        yield Table(
            tr("Rejected rows"),
            (tr("Row"), tr("Reason"), tr("Content")),
            [(row.row, row.reason, row.content) for row in imported.rejected],
            caption=tr(
                "Rows are numbered as in the spreadsheet. Correct them there and import again."
            ),
        )
    yield Table(
        tr("Columns"),
        (tr("Column"), tr("Read as"), tr("Filled"), tr("Sum"), tr("First value")),
        list(_columns(imported)),
        caption=tr("Of the imported rows. Compare the sums with the totals that you expect."),
    )


def _map(places: Places, doubtful: BoolArray) -> str:
    sketch = SketchMap(places.lonlat)
    sketch.add_points(places.lonlat[~doubtful], BLUE, size=5, legend=_SOUND)
    labels = [
        places.names[k] or tr("Row {row}", row=places.ids[k]) for k in np.flatnonzero(doubtful)
    ]
    sketch.add_points(
        places.lonlat[doubtful], ALARM, size=9, marker="^", legend=_DOUBTFUL, labels=labels
    )
    return sketch.svg()


def _columns(imported: Imported) -> Iterator[tuple[str | float, ...]]:
    table = imported.table
    for field, values in zip(table.fields, table.columns):
        name, filled = field.name(), [value for value in values if as_text(value)]
        kind, total = tr("text"), np.nan
        if name in imported.coordinates:
            kind = tr("position")
        elif field.isNumeric() and not is_code(name):
            kind, total = tr("number"), sum(v for v in filled if isinstance(v, (int, float)))
        yield name, kind, len(filled), total, as_text(filled[0])[:40] if filled else ""
