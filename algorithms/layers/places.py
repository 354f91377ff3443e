"""Places: points, polygons, or rows with longitude and latitude."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from qgis.core import QgsCoordinateReferenceSystem

from ...i18n import later_count, tr, translated
from . import faults
from .coordinates import read_coordinates
from .log import LayerError, Log
from .names import is_code, is_name
from .positions import Positions, locate, with_points
from .source import Source
from .strays import Slip, Stray, find_strays_against
from .table import Table

_IN_NEED = ("demand", "area")  # the roles that draw centres and supplies towards them


@dataclass(frozen=True)
class Places:
    table: Table  # every row has a geometry
    crs: QgsCoordinateReferenceSystem
    lonlat: NDArray[np.float64]
    ids: list[str]
    names: list[str]  # "" where there is none
    has_own_ids: bool  # False: feature ids stand in, and those differ between formats
    doubtful: Sequence[int] = ()  # places whose position looks like a slip

    def __len__(self) -> int:
        return len(self.ids)

    def label(self, place: int) -> str:
        return self.names[place] or self.ids[place]

    def weights(self, field: str | None, log: Log) -> NDArray[np.float64]:
        """1 each without a field. An empty weight counts as zero."""
        if field is None:
            return np.ones(len(self))
        weights = self.table.numbers(field)
        if empty := [self.ids[place] for place in np.flatnonzero(np.isnan(weights))]:
            log.warn(
                tr(
                    'Layer "{layer}", field "{field}": {number:,} of {total:,} values are empty '
                    "and count as zero (first: {names}).",
                    layer=self.table.name,
                    field=field,
                    number=len(empty),
                    total=len(self),
                    names=", ".join(empty[:5]),
                )
            )
        return np.nan_to_num(weights)


def read_places(
    source: Source,
    log: Log,
    *,
    role: str,
    id_field: str | None,
    name_field: str | None,
    beside: Places | None = None,
    keep_strays: bool = False,
    bounded: bool = False,
) -> Places:
    """`role` ("site", "demand", …) names the id column that our own results use.

    `beside` is another layer of the same run, near which these places are expected.
    `bounded` says that the roads are given, so that a stray can stay, as merely unreachable.
    """
    table = Table.read(source, log, of_places=True)
    if not table.features:
        raise LayerError(
            tr(
                'Layer "{layer}" has no features. Check its selection and filter.',
                layer=source.name,
            )
        )
    table, crs = with_geometry(table, source, log)
    positions = locate(table, crs, source.context.transformContext(), log)
    refuse_off_earth(table, positions, crs)
    if not positions.located:
        raise LayerError(
            tr('Layer "{layer}": no feature has a position. Fill them in.', layer=source.name)
        )

    id_field = id_field or _usual_id_field(table, role)
    own_name = "place_name" if role == "demand" else f"{role}_name"
    name_field = name_field or table.find(own_name) or name_column(table)
    labels = Labels(table, id_field, name_field)
    rows, slips = _usable(table, positions, labels, log, role, beside, keep_strays, bounded)
    if len(rows) < len(table.features):
        table = table.select(rows)
    names = table.texts(name_field) if name_field else [""] * len(rows)
    ids = _ids(table, id_field, role)
    doubtful = [place for place, row in enumerate(rows) if row in slips]
    return Places(table, crs, positions.lonlat[rows], ids, names, id_field is not None, doubtful)


def with_geometry(
    table: Table, source: Source, log: Log
) -> tuple[Table, QgsCoordinateReferenceSystem]:
    """With points from its columns, if it has no geometry of its own."""
    # Some formats report a geometry column even when it is empty throughout.
    if any(not shape.isEmpty() for shape in table.geometries):
        return table, source.crs
    crs = source.columns_crs
    coordinates = read_coordinates(table, source.hints, crs, log)
    for field in coordinates.fields:
        table.refuse(
            field,
            [coordinates.unreadable.get(row) == field for row in range(len(table.features))],
            later_count(
                "{count:,} value is not readable as a coordinate",
                "{count:,} values are not readable as a coordinate",
            ),
            tr(
                "Write degrees as -72.35 or 72°21'0\"W, and check that latitude and longitude are "
                'not swapped. "Import table" sets such rows aside.'
            ),
        )
    return with_points(table, coordinates), crs


def refuse_off_earth(table: Table, positions: Positions, crs: QgsCoordinateReferenceSystem) -> None:
    if positions.off_earth:
        row = positions.off_earth[0]
        point = table.geometries[row].vertexAt(0)
        raise LayerError(
            tr(
                'Layer "{layer}", {where}: its coordinates ({x:.10g}, {y:.10g}) are not on Earth '
                'in {crs}. Correct them, or if they are metres give their CRS, with "Assign '
                'projection" or in "Import table".',
                layer=table.name,
                where=table.where(row),
                x=point.x(),
                y=point.y(),
                crs=crs.authid(),
            )
        )


def name_column(table: Table) -> str | None:
    return table.find_single("name", "#loc+name", "#loc", *filter(is_name, table.names))


class Labels:
    """What to call a row in a message, so that the analyst finds it even without an id."""

    def __init__(self, table: Table, id_field: str | None, name_field: str | None) -> None:
        code_field = id_field or table.find_single(*filter(is_code, table.names))
        self._table, self._by_id = table, id_field is not None
        self._columns = [
            table.texts(field) if field else [""] * len(table.features)
            for field in (code_field, name_field)
        ]

    def __call__(self, row: int) -> str:
        parts = [column[row] for column in self._columns]
        if not (self._by_id and parts[0]):
            parts.append(self._table.where(row))
        first, *rest = dict.fromkeys(filter(None, parts))
        return f"{first} ({', '.join(rest)})" if rest else first


def _usable(
    table: Table,
    positions: Positions,
    label: Labels,
    log: Log,
    role: str,
    beside: Places | None,
    keep_strays: bool,
    bounded: bool,
) -> tuple[list[int], set[int]]:
    """The rows that take part, and those that look like slips. Every doubt is named."""
    rows, strays = positions.located, dict(positions.strays)
    if lost := sorted(set(range(len(table.features))) - set(rows) - set(strays)):
        log.leave_out(
            tr('Features of "{layer}" with no position', layer=table.name), list(map(label, lost))
        )
    if beside is not None:
        strays.update(_out_of_step(table, positions, beside, log))
    slips = {
        row
        for row, stray in strays.items()
        if np.isnan(positions.lonlat[row, 0])
        or (not keep_strays and (stray.certain or (stray.slip is Slip.FAR and role in _IN_NEED)))
    }
    dropped = slips - set(rows) if bounded and role != "site" else slips
    if slips:
        log.warn(
            tr(
                'Layer "{layer}": {names}. Such places are left out. Correct their positions, '
                "or turn on KEEP_REMOTE if they are right.",
                layer=table.name,
                names=_listed(sorted(slips), strays, label),
            )
            if dropped == slips
            else tr(
                'Layer "{layer}": {names}. Such places are unreachable unless a road is near. '
                "Correct their positions, or turn on KEEP_REMOTE if they are right.",
                layer=table.name,
                names=_listed(sorted(slips), strays, label),
            )
        )
    if dropped:
        names = list(map(label, sorted(dropped)))
        log.leave_out(tr('Features of "{layer}" with a doubtful position', layer=table.name), names)
    if kept := sorted(set(strays) - slips):
        log.warn(
            tr(
                'Layer "{layer}": {names}. Such places take part, so check that their positions '
                "are right.",
                layer=table.name,
                names=_listed(kept, strays, label),
            )
        )
    if slips.issuperset(rows):
        raise LayerError(
            tr(
                'Layer "{layer}" has no usable position: {names}. Correct the positions, or turn '
                "on KEEP_REMOTE if they are right.",
                layer=table.name,
                names=_listed(sorted(slips), strays, label, 3),
            )
        )
    return [row for row in rows if row not in dropped], slips


def _out_of_step(table: Table, positions: Positions, beside: Places, log: Log) -> dict[int, Stray]:
    """The slips that only the other layer shows."""
    rows = positions.located
    found = find_strays_against(beside.lonlat, positions.lonlat[rows])
    far = [stray for stray in found.values() if not stray.certain]
    if len(far) == len(rows):
        log.warn(
            tr(
                'All places of "{layer}" are far from those of "{other_layer}" ({detail}). Check '
                "the CRS and the coordinates of both.",
                layer=table.name,
                other_layer=beside.table.name,
                detail=far[0].detail,
            )
        )
    return {rows[k]: stray for k, stray in found.items() if stray.certain}


def _listed(rows: Sequence[int], strays: dict[int, Stray], label: Labels, most: int = 20) -> str:
    listed = "; ".join(f"{label(row)} {translated(strays[row].text)}" for row in rows[:most])
    return (
        tr("{listed}; and {more:,} more", listed=listed, more=len(rows) - most)
        if len(rows) > most
        else listed
    )


def _usual_id_field(table: Table, role: str) -> str | None:
    """QGIS gives every new shapefile an "id", which often stays empty."""
    for name in (f"{role}_id", "id"):
        if field := table.find(name):
            if any(table.texts(field)):
                return field
            table.log.assume(
                tr(
                    'The field "{field}" of "{layer}" is empty, so it gives no ids.',
                    field=field,
                    layer=table.name,
                )
            )
    return None


def _ids(table: Table, field: str | None, role: str) -> list[str]:
    if field is None:
        return [str(feature) for feature in table.features]
    ids = table.texts(field)
    remedy = tr(
        "Give every place an id of its own, or choose another field as {role}_ID.",
        role=role.upper(),
    )
    uses = Counter(ids)
    table.refuse(field, [not name for name in ids], faults.EMPTY, remedy)
    table.refuse(
        field,
        [uses[name] > 1 for name in ids],
        later_count("{count:,} value is a duplicate id", "{count:,} values are duplicate ids"),
        remedy,
    )
    return ids
