"""Positions from the columns of a table."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from qgis.core import QgsCoordinateReferenceSystem

from ...i18n import tr
from . import axes
from .degrees import LATITUDE, LONGITUDE, parse_degrees
from .log import LayerError, Log, cancellable
from .numbers import western
from .sheet import Hints
from .table import Table

_TWO_NUMBERS = re.compile(r"([-+]?\d+\.\d+)\s+([-+]?\d+\.\d+)(\s+[-\d.]+){0,2}")  # KoBo adds height
_PAIRS = (
    re.compile(r"([^;/]+)[;/]([^;/]+)"),
    re.compile(r"([^,]+),([^,]+)"),
    re.compile(r"(.+),\s+(.+)"),
    re.compile(r"(\d.*[NS])\s*(\d.*[EWO])|([NS].*\d\W*)\s([EWO].*)", re.IGNORECASE),
)


@dataclass(frozen=True)
class Coordinates:
    fields: tuple[str, str]  # of x and y; twice the same where one holds both
    xy: NDArray[np.float64]  # nan in both where a row has no position
    unreadable: dict[int, str]  # for each row that has something else, the field at fault


def has_coordinates(table: Table) -> bool:
    return (
        bool(axes.axis_pairs(table.names, table.tags)) or axes.joint_column(table.names) is not None
    )


def read_coordinates(
    table: Table, hints: Hints, crs: QgsCoordinateReferenceSystem, log: Log
) -> Coordinates:
    fields = x_field, y_field = _fields(table, hints)
    parsed: list[list[float | None]]
    if x_field == y_field:
        order = (LONGITUDE, LATITUDE) if axes.longitude_first(x_field) else (LATITUDE, LONGITUDE)
        halves = [_halves(text) for text in cancellable(table.texts(x_field), log)]
        texts = [[pair[order.index(axis)] for pair in halves] for axis in (LONGITUDE, LATITUDE)]
        log.assume(
            tr(
                'The positions of "{layer}" are in "{x_field}", longitude first.',
                layer=table.name,
                x_field=x_field,
            )
            if order[0] == LONGITUDE
            else tr(
                'The positions of "{layer}" are in "{x_field}", latitude first.',
                layer=table.name,
                x_field=x_field,
            )
        )
    else:
        texts = [table.texts(field) for field in fields]
        log.assume(
            tr(
                'The positions of "{layer}" are "{x_field}" and "{y_field}", in {crs}.',
                layer=table.name,
                x_field=x_field,
                y_field=y_field,
                crs=crs.authid(),
            )
        )
    if crs.isGeographic():
        parsed = [
            [parse_degrees(text, axis) for text in cancellable(texts[axis], log)]
            for axis in (LONGITUDE, LATITUDE)
        ]
    else:
        parsed = [table.parsed(field) for field in fields]
    # A word in place of a number ("n/a", "TBC") says that the position is not known.
    unreadable = {
        row: fields[axis]
        for axis in (LATITUDE, LONGITUDE)
        for row, (number, text) in enumerate(zip(parsed[axis], texts[axis]))
        if number is None and any(map(str.isdigit, text)) and not text.startswith("#")
    }
    xy = np.array(parsed, float).T.reshape(-1, 2)
    for axis, field in enumerate(fields):
        if x_field != y_field and crs.isGeographic() and axes.counts_backwards(field):
            unsigned = [not re.search("[a-z]", text, re.IGNORECASE) for text in texts[axis]]
            if not (xy[unsigned, axis] < 0).any():
                xy[unsigned, axis] *= -1
                log.assume(
                    tr('The values of "{field}" are west or south, as its name says.', field=field)
                )
    xy[np.isnan(xy).any(axis=1)] = math.nan
    return Coordinates(fields, xy, unreadable)


def _fields(table: Table, hints: Hints) -> tuple[str, str]:
    names = table.names
    if hints.x_field and hints.y_field:
        return names[table.index(hints.x_field)], names[table.index(hints.y_field)]
    pairs, joint = axes.axis_pairs(names, table.tags), axes.joint_column(names)
    remedy = tr(
        'Name the right ones "lon" and "lat", or choose X_FIELD and Y_FIELD in "Import table".'
    )
    if len(pairs) > 1:
        listed = "; ".join(tr("{x} and {y}", x=names[pair.x], y=names[pair.y]) for pair in pairs)
        raise LayerError(
            tr(
                'Layer "{layer}" has several pairs of coordinates ({listed}). {remedy}',
                layer=table.name,
                listed=listed,
                remedy=remedy,
            )
        )
    if pairs and axes.has_minutes_apart(names) and _whole(table.texts(names[pairs[0].y])):
        raise LayerError(
            tr(
                'Layer "{layer}" has degrees and minutes in separate columns. Join them into one '
                'column "lon" and one "lat", with values such as 18 32 22.6 N.',
                layer=table.name,
            )
        )
    if pairs:
        return names[pairs[0].x], names[pairs[0].y]
    if joint is not None:
        return names[joint], names[joint]
    raise LayerError(
        tr(
            'Layer "{layer}" has no geometry, and no coordinates (longitude and latitude) among '
            "its fields ({names}). {remedy} If it has none, join it to a layer of places.",
            layer=table.name,
            names=", ".join(names),
            remedy=remedy,
        )
    )


def _whole(texts: list[str]) -> bool:
    return all(text.lstrip("-").isdecimal() for text in texts if text)


def _halves(text: str) -> tuple[str, str]:
    """A value that is not a pair gives halves that are no angles either."""
    text = western(text).strip("()[] ")
    if re.fullmatch(r"-?\d+,\d+", text):  # one number with a decimal comma
        return f"?{text}", f"?{text}"
    for pattern in (_TWO_NUMBERS, *_PAIRS):
        if found := pattern.fullmatch(text):
            first, second, *_ = filter(None, found.groups())
            return first, second
    return f"?{text}", f"?{text}"
