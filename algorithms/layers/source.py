"""An input layer: where it is stored, and its features in longitude and latitude."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsWkbTypes,
)

from .log import LayerError, Log


def wgs84() -> QgsCoordinateReferenceSystem:
    return QgsCoordinateReferenceSystem("EPSG:4326")


@dataclass(frozen=True)
class Source:
    name: str
    layer: QgsVectorLayer
    features: QgsProcessingFeatureSource  # honours "selected features only"
    context: QgsProcessingContext
    whole: bool  # no selection, filter, join or unsaved edit stands between it and its file

    @classmethod
    def open(cls, value: object, context: QgsProcessingContext, parameter: str) -> Source:
        """From any value that Processing accepts for a layer."""
        layer, whole = value, True
        if isinstance(layer, QgsProcessingFeatureSourceDefinition):
            limited = layer.featureLimit >= 0 or getattr(layer, "filterExpression", "")
            layer, whole = layer.source, not (layer.selectedFeaturesOnly or limited)
        layer = getattr(layer, "sink", layer)
        if isinstance(layer, QgsProperty):
            layer = layer.value(context.expressionContext())[0]
        if isinstance(layer, str):
            layer = QgsProcessingUtils.mapLayerFromString(layer, context)
        if not isinstance(layer, QgsVectorLayer) or not layer.isValid():
            raise LayerError(f'{parameter}: "{value}" is not a layer or table that QGIS can open.')
        features = QgsProcessingUtils.variantToSource(value, context)
        extra_fields = layer.fields().count() != layer.dataProvider().fields().count()
        whole = whole and not (layer.subsetString() or layer.isModified() or extra_fields)
        return cls(layer.name() or parameter, layer, features, context, whole)

    @property
    def stored_at(self) -> tuple[Path, str] | None:
        """Its file, and its table in that file if it names one."""
        registry = QgsProviderRegistry.instance()
        parts = registry.decodeUri(self.layer.providerType(), self.layer.source())
        return (Path(parts["path"]), parts.get("layerName") or "") if parts.get("path") else None

    @property
    def is_csv(self) -> bool:
        return self.stored_at is not None and self.stored_at[0].suffix.lower() == ".csv"

    @property
    def has_geometry(self) -> bool:
        return bool(self.features.wkbType() != QgsWkbTypes.Type.NoGeometry)

    @property
    def crs(self) -> QgsCoordinateReferenceSystem:
        crs = self.features.sourceCrs()
        if not crs.isValid():
            raise LayerError(
                f'Layer "{self.name}" has no CRS, so its place on Earth is unknown. '
                'Give it one with the "Assign projection" algorithm.'
            )
        return crs

    def read(self, log: Log, *, fields: list[int] | None = None) -> Iterator[QgsFeature]:
        """All features, even those that the desktop would abort on as invalid."""
        request = QgsFeatureRequest()
        if fields is not None:
            request.setSubsetOfAttributes(fields)
        unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        for count, feature in enumerate(self.features.getFeatures(request, unchecked)):
            if count % 2000 == 0:
                log.check()
            yield feature


class ToLonLat:
    """Moves the geometries of one layer to longitude and latitude."""

    def __init__(self, source: Source) -> None:
        self._name, self._crs = source.name, source.crs
        self._transform = QgsCoordinateTransform(
            source.crs, wgs84(), source.context.transformContext()
        )

    def __call__(self, geometry: QgsGeometry, feature: int) -> QgsGeometry:
        """A flat, straight-edged copy."""
        moved = QgsGeometry(geometry)
        if not 1 <= int(getattr(kind := moved.wkbType(), "value", kind)) <= 6:
            moved = QgsGeometry(moved.constGet().segmentize())
            moved.get().dropZValue()
            moved.get().dropMValue()
        try:
            moved.transform(self._transform)
            box = moved.boundingBox()
            on_earth = -90 <= box.yMinimum() <= box.yMaximum() <= 90
            on_earth = on_earth and -360 <= box.xMinimum() <= box.xMaximum() <= 360
        except QgsCsException:
            on_earth = False
        if not on_earth:
            raise LayerError(
                f'Layer "{self._name}", feature {feature}: its coordinates are not on Earth in the '
                f"layer's CRS ({self._crs.authid()}). Assign the right CRS, or check whether "
                "longitude and latitude are swapped."
            )
        return moved
