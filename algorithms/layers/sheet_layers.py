"""What the analyst settled when loading a CSV file or a workbook into QGIS."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any
from urllib.parse import parse_qsl, urlsplit

from qgis.core import QgsVectorLayer

from .sheet import Hints


def sheet_hints(layer: QgsVectorLayer, parts: Mapping[str, Any]) -> Hints | None:
    """None if only QGIS can read the file as it was loaded. `parts` is its decoded source."""
    if layer.providerType() == "ogr":
        if layer.isSpatial() or parts.get("openOptions"):
            return None
        number = parts.get("layerId")
        return Hints(parts.get("layerName") or (str(number + 1) if isinstance(number, int) else ""))
    if layer.providerType() != "delimitedtext":
        return None
    options = dict(parse_qsl(urlsplit(layer.source()).query))
    usual = options.get("type", "csv") == "csv" and options.get("useHeader", "yes").lower() != "no"
    separator = options.get("delimiter", ",").replace("\\t", "\t")
    drawn_otherwise = layer.isSpatial() and not ("xField" in options and "yField" in options)
    if not usual or drawn_otherwise or "quote" in options or set(separator) - set(",;\t|"):
        return None
    encoding, skipped = options.get("encoding", ""), options.get("skipLines", "0")
    return Hints(
        header_row=int(skipped) + 1 if skipped.isdecimal() and int(skipped) else None,
        # The dialog always names an encoding, so its defaults settle nothing.
        encoding="" if encoding in ("UTF-8", "System") else encoding,
        decimal="," if options.get("decimalPoint") == "," else "",
        x_field=options.get("xField", ""),
        y_field=options.get("yField", ""),
    )
