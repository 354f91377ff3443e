"""Sorting the rows of a file into places and rejects."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....i18n import later, tr, tr_count, translated
from ...layers.body import Rejected, summary
from ...layers.coordinates import Coordinates, has_coordinates, read_coordinates
from ...layers.log import LayerError
from ...layers.numbers import MARK_NAMES
from ...layers.places import Labels, Places, name_column
from ...layers.positions import Positions, locate, with_points
from ...layers.sheet import Hints, read_sheet
from ...layers.sheet_paths import named_sheet
from ...layers.source import Source
from ...layers.table import Table
from ..common.inputs import Inputs, ParameterError
from .columns import with_numbers

_OF_POSITIONS = ("X_FIELD", "Y_FIELD", "CRS", "KEEP_REMOTE")


@dataclass(frozen=True)
class Imported:
    table: Table  # the rows that are kept
    places: Places | None  # the same rows, unless it is a plain table
    doubts: list[str]  # about the position of each; "" for none
    rejected: list[Rejected]
    coordinates: tuple[str, ...] = ()  # the fields that the positions came from

    @property
    def headline(self) -> str:
        kept, name = len(self.table.features), self.table.name
        text = (
            tr_count(
                kept, '"{name}" gives {count:,} place', '"{name}" gives {count:,} places', name=name
            )
            if self.places
            else tr_count(
                kept, '"{name}" gives {count:,} row', '"{name}" gives {count:,} rows', name=name
            )
        )
        if not self.rejected:
            return tr("{text}, and no row was rejected.", text=text)
        return tr_count(
            len(self.rejected),
            "{text}; {count:,} row was rejected.",
            "{text}; {count:,} rows were rejected.",
            text=text,
        )


def import_table(inputs: Inputs) -> Imported:
    journal, hints, plain = inputs.journal, _hints(inputs), inputs.switch("PLAIN_TABLE")
    journal.step(tr("Reading the table"), until=50)
    table, rejected, source = _read(inputs, hints, plain)
    journal.step(tr("Checking the rows"), until=80)
    if plain:
        inputs.warn_of_unused(_OF_POSITIONS, later("{name} has no effect with PLAIN_TABLE."))
        imported = Imported(with_numbers(table, {}), None, [], rejected)
    else:
        imported = _as_places(inputs, table, hints, source, rejected)
    if names := [
        tr("row {row}: {reason} ({content})", row=row.row, reason=row.reason, content=row.content)
        for row in imported.rejected
    ]:
        journal.leave_out(tr('Rows of "{layer}"', layer=table.name), names)
    journal.say(imported.headline)
    return imported


def _hints(inputs: Inputs) -> Hints:
    sheet, encoding, decimal, x_field, y_field = (
        (inputs.text(name) or "").strip()
        for name in ("SHEET", "ENCODING", "DECIMAL", "X_FIELD", "Y_FIELD")
    )
    marks = {"": "", "dot": "."}
    marks.update({word: mark for mark, name in MARK_NAMES.items() for word in (mark, name)})
    if decimal.lower() not in marks:
        raise ParameterError(
            tr('DECIMAL must be point (.) or comma (,), not "{decimal}".', decimal=decimal)
        )
    if bool(x_field) != bool(y_field):
        raise ParameterError(tr("Give both X_FIELD and Y_FIELD, or neither."))
    header_row = inputs.whole("HEADER_ROW") if inputs.given("HEADER_ROW") else None
    return Hints(sheet, header_row, encoding, marks[decimal.lower()], x_field, y_field)


def _read(inputs: Inputs, hints: Hints, plain: bool) -> tuple[Table, list[Rejected], Source | None]:
    """The source is None for a spreadsheet."""
    journal, path = inputs.journal, inputs.path("FILE") or Path()
    if not path.is_file():
        raise ParameterError(tr('FILE: there is no file "{path}". Check the path.', path=path))
    if named_sheet(str(path)):
        sheet = read_sheet(
            path, path.stem, hints, journal, of_places=not plain, advance=journal.advance
        )
        inputs.warn_of_unused(
            ("SHEET",) if sheet.separator else ("ENCODING",),
            later("{name} has no effect with this kind of file."),
        )
        table = Table.of_sheet(path.stem, sheet, hints.decimal, journal)
        rejected, source = sheet.body.rejected, None
    else:
        inputs.warn_of_unused(
            ("SHEET", "HEADER_ROW", "ENCODING", "DECIMAL"),
            later("{name} has no effect with a layer file."),
        )
        source = Source.open(str(path), inputs.context, "FILE")
        table, rejected = Table.read(source, journal, of_places=not plain), []
    if not table.features:
        raise LayerError(
            tr(
                'Layer "{layer}" has no rows of data below its column names (row {row}: '
                "{reason}). Check the file, SHEET and HEADER_ROW.",
                layer=table.name,
                row=rejected[0].row,
                reason=rejected[0].reason,
            )
            if rejected
            else tr(
                'Layer "{layer}" has no rows of data below its column names. Check the file, '
                "SHEET and HEADER_ROW.",
                layer=table.name,
            )
        )
    return table, rejected, source


def _as_places(
    inputs: Inputs, table: Table, hints: Hints, source: Source | None, rejected: list[Rejected]
) -> Imported:
    journal, coordinates = inputs.journal, None
    if source and not hints.x_field and any(not shape.isEmpty() for shape in table.geometries):
        inputs.warn_of_unused(
            ("CRS",), later("{name} has no effect with a layer that has its own geometry.")
        )
        crs = source.crs
    else:
        crs = _crs(inputs)
        try:
            coordinates = read_coordinates(table, hints, crs, journal)
        except LayerError as error:
            if hints.x_field or has_coordinates(table):
                raise
            raise LayerError(
                tr("{error} To tidy it as it is, turn on PLAIN_TABLE.", error=error)
            ) from error
        table = with_points(table, coordinates)
    inputs.adopt_crs(crs)
    positions = locate(table, crs, inputs.context.transformContext(), journal)
    reasons = _reasons(table, coordinates, positions, inputs.switch("KEEP_REMOTE"))
    rows = [row for row in range(len(table.features)) if row not in reasons]
    if not rows:
        raise LayerError(
            tr(
                'Layer "{layer}": no row has a usable position ({where}: {reason}). Check X_FIELD, '
                "Y_FIELD, and that CRS ({crs}) is that of the coordinates.",
                layer=table.name,
                where=table.where(0),
                reason=reasons[0],
                crs=crs.authid(),
            )
        )
    numbers = table.rows or table.features
    rejected = rejected + [
        Rejected(numbers[row], reason, summary(column[row] for column in table.columns))
        for row, reason in reasons.items()
    ]
    name_field = name_column(table)
    doubts = {row: stray.text for row, stray in positions.strays.items() if row not in reasons}
    label = Labels(table, table.find_single("id"), name_field)
    if doubts:
        listed = "; ".join(
            f"{label(row)} {translated(text)}" for row, text in list(doubts.items())[:20]
        )
        journal.warn(
            tr('Check the positions marked in the field "check": {listed}.', listed=listed)
        )

    fields = coordinates.fields if coordinates else ()
    known = {}
    if coordinates and len(set(fields)) == 2:
        known = {field: coordinates.xy[rows, axis].tolist() for axis, field in enumerate(fields)}
    kept = with_numbers(table.select(rows), known)
    ids = [str(numbers[row]) for row in rows]
    names = kept.texts(name_field) if name_field else [""] * len(rows)
    places = Places(kept, crs, positions.lonlat[rows], ids, names, has_own_ids=False)
    return Imported(kept, places, [doubts.get(row, "") for row in rows], sorted(rejected), fields)


def _crs(inputs: Inputs) -> QgsCoordinateReferenceSystem:
    crs = inputs.algorithm.parameterAsCrs({"CRS": inputs.value("CRS")}, "CRS", inputs.context)
    if not crs.isValid():
        raise ParameterError(
            tr('CRS: "{text}" is unknown. Write it as EPSG:32618.', text=inputs.text("CRS"))
        )
    return crs


def _reasons(
    table: Table, coordinates: Coordinates | None, positions: Positions, keep_strays: bool
) -> dict[int, str]:
    """Why each row that is no place is none."""
    nowhere = np.flatnonzero(np.isnan(positions.lonlat[:, 0])).tolist()
    reasons = dict.fromkeys(nowhere, later("no coordinates"))
    if coordinates:
        texts = {field: table.texts(field) for field in coordinates.fields}
        for row in nowhere:
            if field := coordinates.unreadable.get(row):
                reasons[row] = later(
                    '"{text}" in "{field}" is not readable as a coordinate',
                    text=texts[field][row],
                    field=field,
                )
            elif any(column[row] for column in texts.values()):
                found = [
                    later('"{name}" is "{text}"', name=name, text=texts[name][row])
                    for name in texts
                ]
                both = (
                    later("{first} and {second}", first=found[0], second=found[1])
                    if len(found) > 1
                    else found[0]
                )
                reasons[row] = later("incomplete coordinates: {both}", both=both)
    for row in positions.off_earth:
        point = table.geometries[row].vertexAt(0)
        reasons[row] = later(
            "the coordinates {x:.10g}, {y:.10g} are not on Earth", x=point.x(), y=point.y()
        )
    for row, stray in positions.strays.items():
        if row in reasons or (stray.certain and not keep_strays):
            reasons[row] = later("it {slip}", slip=stray.text)
    return reasons
