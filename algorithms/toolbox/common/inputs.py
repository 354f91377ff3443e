"""The values that the analyst gave, read strictly."""

from __future__ import annotations

import math
from collections.abc import Mapping
from datetime import datetime
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingParameterNumber,
    QgsProperty,
)
from qgis.PyQt.QtCore import QVariant

from ....i18n import tr
from ...layers.log import LayerError
from ...layers.places import Places, read_places
from ...layers.source import Source, wgs84
from ...layers.table import Table
from ...layers.values import as_text, parse_flag, parse_number
from ...solver.highs import require_installed
from ...solver.limits import Limits
from .journal import Journal


class ParameterError(Exception):
    """The parameters cannot be used as they are. The message says what to change."""


class Inputs:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: Mapping[str, Any],
        context: QgsProcessingContext,
        journal: Journal,
    ) -> None:
        self.algorithm, self.parameters = algorithm, parameters
        self.context, self.journal = context, journal
        self._first_crs: QgsCoordinateReferenceSystem | None = None
        self._first_places: Places | None = None

    @property
    def crs(self) -> QgsCoordinateReferenceSystem:
        """Of the results: that of the first input read."""
        return self._first_crs or wgs84()

    def adopt_crs(self, crs: QgsCoordinateReferenceSystem) -> None:
        if self._first_crs is None and crs.isValid():
            self._first_crs = crs

    def value(self, name: str) -> Any:
        """As given, else the default, else None."""
        definition = self.algorithm.parameterDefinition(name)
        if definition is None:
            return None
        for value in (self.parameters.get(name), definition.defaultValue()):
            if isinstance(value, QgsProperty):
                value = value.value(self.context.expressionContext())[0]
            if not isinstance(value, QVariant) and value is not None and value not in ("", []):
                return value
        return None

    def given(self, name: str) -> bool:
        return self.value(name) is not None

    def text(self, name: str) -> str | None:
        return as_text(self.value(name)) or None

    def path(self, name: str) -> Path | None:
        return Path(text) if (text := self.text(name)) else None

    def number(self, name: str, *, empty: float = math.inf) -> float:
        """QGIS would round 2.5 centres, and take a word for 0."""
        text, definition = self.text(name), self.algorithm.parameterDefinition(name)
        if text is None:
            return empty
        number, least, most = parse_number(text), definition.minimum(), definition.maximum()
        whole = definition.dataType() == QgsProcessingParameterNumber.Type.Integer
        if number is None or not least <= number <= most or (whole and not number.is_integer()):
            raise ParameterError(
                tr(
                    '{name} must be a whole number from {least:g} to {most:,.0f}, not "{text}".',
                    name=name,
                    least=least,
                    most=most,
                    text=text,
                )
                if whole
                else tr(
                    '{name} must be a number from {least:g} to {most:,.0f}, not "{text}".',
                    name=name,
                    least=least,
                    most=most,
                    text=text,
                )
            )
        return number

    def whole(self, name: str) -> int:
        return int(self.number(name))

    def choice(self, name: str) -> int:
        text, options = self.text(name) or "", self.algorithm.parameterDefinition(name).options()
        if text not in map(str, range(len(options))):
            listed = ", ".join(f"{number} ({option})" for number, option in enumerate(options))
            raise ParameterError(
                tr(
                    '{name} must be one of {listed}, not "{text}".',
                    name=name,
                    listed=listed,
                    text=text,
                )
            )
        return int(text)

    def switch(self, name: str) -> bool:
        """QGIS would take "no" for true."""
        flag = parse_flag(self.text(name) or "")
        if flag is None:
            raise ParameterError(
                tr('{name} must be true or false, not "{text}".', name=name, text=self.text(name))
            )
        return flag

    def moment(self, name: str) -> np.datetime64 | None:
        """By the clock as given, in no time zone. 01/02/2026 could be either of two days."""
        if (text := self.text(name)) is None:
            return None
        try:
            return np.datetime64(datetime.fromisoformat(text.rstrip("Z")).replace(tzinfo=None), "s")
        except ValueError:
            raise ParameterError(
                tr(
                    '{name} must be written like 2026-03-01T07:00, not "{text}".',
                    name=name,
                    text=text,
                )
            ) from None

    def source(self, name: str) -> Source | None:
        return Source.open(self.value(name), self.context, name) if self.given(name) else None

    def sources(self, name: str) -> list[Source]:
        """Of a parameter that takes several layers. QGIS would skip one that it cannot open."""
        values = self.value(name) or []
        return [
            Source.open(v, self.context, name)
            for v in (values if isinstance(values, list) else [values])
        ]

    def table(self, name: str) -> Table:
        source = self.source(name)
        if source is None:
            raise LayerError(tr("{name} is missing. Choose a table.", name=name))
        return Table.read(source, self.journal)

    def places(self, name: str, role: str) -> Places:
        """With the id and name fields of `role`."""
        source = self.source(name)
        if source is None:
            raise LayerError(tr("{name} is missing. Choose a layer of places.", name=name))
        id_field, name_field = self.text(f"{role}_ID"), self.text(f"{role}_NAME")
        places = read_places(
            source,
            self.journal,
            role=role.lower(),
            id_field=id_field,
            name_field=name_field,
            beside=self._first_places,
            # With a table of times, positions only draw the map.
            keep_strays=self.switch("KEEP_REMOTE") or self.given("MATRIX"),
            bounded=self.given("ROADS") or self.given("OSM_FILE"),
        )
        self._first_places = self._first_places or places
        self.adopt_crs(places.crs)
        return places

    def limits(self) -> Limits:
        if use_highs := self.choice("SOLVER") == 1:
            require_installed()
        return Limits(
            self.number("TIME_LIMIT"), self.number("MAX_GAP"), "highs" if use_highs else "cbc"
        )

    def warn_of_unused(self, names: tuple[str, ...], warning: str) -> None:
        """No option that the analyst changed is silently ignored."""
        for name in names:
            default = self.algorithm.parameterDefinition(name).defaultValue()
            if isinstance(default, bool):
                changed = self.switch(name) != default
            else:
                changed = self.given(name) and self.text(name) != as_text(default)
            if changed:
                self.journal.warn(tr(warning, name=name))
