"""Import table: a spreadsheet from the field as a layer of places."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingOutputNumber,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFile,
    QgsProcessingParameterString,
)

from ...i18n import later, tr
from .common import parameters as declare
from .common.base import ReliefAlgorithm

if TYPE_CHECKING:
    from .common.delivery import Outputs
    from .common.inputs import Inputs


class ImportTable(ReliefAlgorithm):
    ID = "importtable"
    TITLE = "Import table"
    GROUP = "Start"
    TAGS = "csv, excel, xlsx, spreadsheet, hxl, coordinates, points, clean"
    HELP = (
        "Turns a spreadsheet from the field into a layer of places, and lists the rows that it "
        "cannot use.",
        "Choose the file and run it. Titles above the column names, hashtag rows, totals, "
        "semicolons, decimal commas and degrees, minutes and seconds are all recognised, and the "
        "log says what was found. The other options are only for what cannot be detected.",
        "A row with no position, an unreadable one, 0, 0, or latitude and longitude swapped is "
        "rejected with its row number, so that you can correct it in the spreadsheet. A place far "
        "from all the others is kept and marked. The file itself is never changed.",
        "The other algorithms read spreadsheets in the same way, so an ordinary file needs no "
        "import first.",
    )

    def declare(self) -> Iterator[Any]:
        kinds = ";;".join(
            [tr("Tables (*.csv *.tsv *.txt *.xlsx *.xlsm *.xls *.ods)"), tr("All files (*.*)")]
        )
        yield declare.explained(
            QgsProcessingParameterFile("FILE", tr("Spreadsheet"), fileFilter=kinds),
            "CSV, Excel or OpenDocument. A layer file such as GeoJSON is checked in the same way.",
        )
        yield _text(
            "SHEET",
            later("Sheet"),
            later("Its name, or its number from 1. By default the one with coordinates."),
        )
        yield _text(
            "X_FIELD",
            later("Column of longitude or easting"),
            later("By default found by its name."),
        )
        yield _text(
            "Y_FIELD",
            later("Column of latitude or northing"),
            later("By default found by its name."),
        )
        yield declare.explained(
            QgsProcessingParameterCrs(
                "CRS", tr("CRS of the coordinates"), "EPSG:4326", optional=True
            ),
            "Change it for coordinates in metres, such as UTM.",
        )
        yield from declare.advanced(
            declare.number(
                "HEADER_ROW",
                "Row of the column names",
                None,
                "As the spreadsheet numbers it. With 0 there is none, and the columns are field_1, "
                "field_2 and so on.",
                whole=True,
            ),
            _text(
                "ENCODING",
                later("Encoding of a CSV file"),
                later("Such as UTF-8, cp1252 or cp1256."),
            ),
            _text(
                "DECIMAL",
                later("Decimal mark"),
                later(
                    "Write point or comma, or the mark itself. It decides numbers such as 1,250."
                ),
            ),
            declare.switch(
                "KEEP_REMOTE",
                "Keep places whose position looks like a slip",
                "Otherwise those at 0, 0, swapped or of the wrong sign are rejected.",
            ),
            declare.switch(
                "PLAIN_TABLE",
                "The table has no positions",
                "Tidies a table of stock, speeds or times, and makes no points.",
            ),
        )
        yield declare.result(
            "PLACES",
            "Places",
            declare.TABLE,
            "The columns of the table, after row (its number there) and check (a doubt about the "
            "position).",
        )
        yield declare.result(
            "REJECTED", "Rejected rows", declare.TABLE, "row, reason, and the start of its content."
        )
        yield declare.report()
        yield QgsProcessingOutputNumber("IMPORTED", tr("Rows imported"))
        yield QgsProcessingOutputNumber("LEFT_OUT", tr("Rows rejected"))

    def execute(self, inputs: Inputs) -> Outputs:
        from .importing.results import outputs
        from .importing.sorting import import_table

        return outputs(import_table(inputs))


def _text(name: str, label: str, text: str) -> Any:
    return declare.explained(QgsProcessingParameterString(name, tr(label), optional=True), text)
