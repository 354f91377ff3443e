"""An input layer: where it is stored, and its features in longitude and latitude."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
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

from ...i18n import tr
from .log import LayerError, Log
from .sheet import Hints
from .sheet_layers import sheet_hints
from .sheet_paths import is_sheet, named_sheet


def wgs84() -> QgsCoordinateReferenceSystem:
    return QgsCoordinateReferenceSystem("EPSG:4326")


@dataclass(frozen=True)
class Source:
    name: str
    layer: QgsVectorLayer
    features: QgsProcessingFeatureSource  # honours "selected features only"
    context: QgsProcessingContext
    stored_at: tuple[Path, str] | None  # its file, and its table in that file if it names one
    sheet: Path | None = None  # a CSV file or a workbook that we read ourselves
    hints: Hints = field(default_factory=Hints)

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
            loaded = QgsProcessingUtils.mapLayerFromString(layer, context, False)
            # QGIS cannot open UTF-16, and takes seconds that cannot be cancelled over a workbook.
            if loaded is None and whole and (named := named_sheet(layer)):
                path, table = named
                blank = QgsVectorLayer("None", path.stem, "memory")
                features = QgsProcessingUtils.variantToSource(blank, context)
                return cls(path.stem, blank, features, context, named, path, Hints(table))
            layer = loaded or QgsProcessingUtils.mapLayerFromString(layer, context)
        if not isinstance(layer, QgsVectorLayer) or not layer.isValid():
            raise LayerError(
                tr(
                    '{parameter}: "{value}" is not a layer or table that QGIS can open.',
                    parameter=parameter,
                    value=value,
                )
            )
        features = QgsProcessingUtils.variantToSource(value, context)
        parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
        stored = (Path(parts["path"]), parts.get("layerName") or "") if parts.get("path") else None
        extra_fields = layer.fields().count() != layer.dataProvider().fields().count()
        whole = whole and not (layer.subsetString() or layer.isModified() or extra_fields)
        hints = sheet_hints(layer, parts) if whole and stored and is_sheet(stored[0]) else None
        sheet = stored[0] if stored and hints else None
        return cls(
            layer.name() or parameter, layer, features, context, stored, sheet, hints or Hints()
        )

    @property
    def is_csv(self) -> bool:
        return self.stored_at is not None and self.stored_at[0].suffix.lower() == ".csv"

    @property
    def layers_in_file(self) -> list[str]:
        """Empty unless the analyst named only the file, such as a KML with a layer a folder."""
        if self.layer.providerType() != "ogr" or "|layer" in self.layer.source():
            return []
        provider = self.layer.dataProvider()
        entries = provider.subLayers() if provider.subLayerCount() > 1 else []
        return list(
            dict.fromkeys(entry.split(provider.sublayerSeparator())[1] for entry in entries)
        )

    @property
    def has_geometry(self) -> bool:
        return bool(self.features.wkbType() != QgsWkbTypes.Type.NoGeometry)

    @property
    def crs(self) -> QgsCoordinateReferenceSystem:
        crs = self.features.sourceCrs()
        if not crs.isValid():
            raise LayerError(
                tr(
                    'Layer "{layer}" has no CRS, so its place on Earth is unknown. Give it one '
                    'with the "Assign projection" algorithm.',
                    layer=self.name,
                )
            )
        return crs

    @property
    def columns_crs(self) -> QgsCoordinateReferenceSystem:
        """Of coordinates in its columns."""
        return self.crs if self.hints.x_field else wgs84()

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

    def __init__(self, source: Source, crs: QgsCoordinateReferenceSystem | None = None) -> None:
        self._name, self._crs = source.name, crs or source.crs
        self._transform = QgsCoordinateTransform(
            self._crs, wgs84(), source.context.transformContext()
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
                tr(
                    'Layer "{layer}", feature {feature}: its coordinates are not on Earth in the '
                    "layer's CRS ({crs}). Assign the right CRS, or check whether longitude and "
                    "latitude are swapped.",
                    layer=self._name,
                    feature=feature,
                    crs=self._crs.authid(),
                )
            )
        return moved
