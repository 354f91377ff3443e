"""How result layers look. A style is a function that is given the loaded layer."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, ClassVar, NamedTuple

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProperty,
    QgsRenderContext,
    QgsRendererCategory,
    QgsSingleSymbolRenderer,
    QgsSymbolLayer,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ...i18n import translated
from .results import Style
from .stacking import ask_for_a_place, sink_into_place


class Look(NamedTuple):
    """A symbol that suits points, lines and polygons alike."""

    colour: str
    size: float = 2.2  # of a marker, in millimetres
    width: float = 0.5  # of a line
    marker: str = "circle"
    outline: str = "#ffffff"
    opacity: float = 1.0


class Category(NamedTuple):
    value: str | None  # None: every other value, and NULL
    label: str
    look: Look


def plain(look: Look, *, label: str = "") -> Style:
    """One symbol. `label` is an expression of ours, never the analyst's text."""

    def apply(layer: QgsVectorLayer) -> None:
        layer.setRenderer(QgsSingleSymbolRenderer(_symbol(layer, look)))
        _add_labels(layer, label)

    return apply


def categorised(field: str, categories: Sequence[Category], *, label: str = "") -> Style:
    """A symbol for each value, with later categories drawn on top.

    Values are matched as data, so no id ever becomes part of an expression.
    """

    def apply(layer: QgsVectorLayer) -> None:
        entries = []
        for level, category in enumerate(categories):
            symbol = _symbol(layer, category.look)
            symbol.symbolLayer(0).setRenderingPass(level)
            value, meaning = str(category.value or ""), translated(category.label)
            entries.append(QgsRendererCategory(value, symbol, meaning))
        renderer = QgsCategorizedSymbolRenderer(field, entries)
        renderer.setUsingSymbolLevels(True)
        layer.setRenderer(renderer)
        _add_labels(layer, label)

    return apply


def widened(style: Style, field: str, heaviest: float) -> Style:
    """Lines as wide as their load. `field` is one of ours, never the analyst's text."""
    width = f'0.3 + 2.2 * sqrt(coalesce("{field}", 0) / {max(float(heaviest), 1e-9)!r})'

    def apply(layer: QgsVectorLayer) -> None:
        style(layer)
        for symbol in layer.renderer().symbols(QgsRenderContext()):
            symbol.symbolLayer(0).setDataDefinedProperty(
                QgsSymbolLayer.Property.PropertyStrokeWidth, QgsProperty.fromExpression(width)
            )

    return apply


def played(style: Style) -> Style:
    """In the Temporal Controller, by the fields `starts` and `ends`."""

    def apply(layer: QgsVectorLayer) -> None:
        style(layer)
        timing = layer.temporalProperties()
        timing.setMode(timing.ModeFeatureDateTimeStartAndEndFromFields)
        timing.setStartField("starts")
        timing.setEndField("ends")
        timing.setIsActive(True)

    return apply


def while_played(label: str, otherwise: str) -> str:
    """With the Temporal Controller off, all the days are drawn at once."""
    return f"if(@map_start_time IS NULL, {otherwise}, {label})"


def style_on_load(context: QgsProcessingContext, layer_id: str, style: Style, shape: Any) -> None:
    """Algorithms run on a worker thread, so the style waits until QGIS loads the layer."""
    if context.willLoadLayerOnCompletion(layer_id):
        details = context.layerToLoadOnCompletionDetails(layer_id)
        details.setPostProcessor(_Styler(style))
        ask_for_a_place(details, shape)


class _Styler(QgsProcessingLayerPostProcessorInterface):  # type: ignore[misc]
    # QGIS does not keep the Python half of a post-processor alive.
    _waiting: ClassVar[list[_Styler]] = []

    def __init__(self, style: Style) -> None:
        super().__init__()
        self._style = style
        self._waiting.append(self)

    def postProcessLayer(
        self, layer: Any, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        if isinstance(layer, QgsVectorLayer) and layer.isSpatial():
            self._style(layer)
            layer.triggerRepaint()
            sink_into_place(layer, context.project())
        if self in self._waiting:
            self._waiting.remove(self)


def _symbol(layer: QgsVectorLayer, look: Look) -> Any:
    kinds = QgsWkbTypes.GeometryType
    properties = {"color": look.colour, "outline_color": look.outline, "outline_width": "0.3"}
    if layer.geometryType() == kinds.LineGeometry:
        line = {"color": look.colour, "width": str(look.width), "capstyle": "round"}
        symbol = QgsLineSymbol.createSimple({**line, "joinstyle": "round"})
    elif layer.geometryType() == kinds.PolygonGeometry:
        symbol = QgsFillSymbol.createSimple(properties)
    else:
        symbol = QgsMarkerSymbol.createSimple(
            {**properties, "name": look.marker, "size": str(look.size)}
        )
    symbol.setOpacity(look.opacity)
    return symbol


def _add_labels(layer: QgsVectorLayer, expression: str) -> None:
    if not expression:
        return
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.isExpression, settings.dist = expression, True, 2.5
    text = settings.format()
    text.setSize(9)
    halo = text.buffer()
    halo.setEnabled(True)
    halo.setColor(QColor("white"))
    text.setBuffer(halo)
    settings.setFormat(text)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)
