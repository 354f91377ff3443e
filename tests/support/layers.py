"""Small layers for tests. Positions are kilometres east and north of a point on the equator."""

import csv

import numpy as np
import shapely
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsGeometry,
    QgsProject,
    QgsVectorLayer,
)

from relief_planner.algorithms.layers.compat import make_field

ORIGIN = (33.0, 0.0)
_KM_PER_DEGREE = (111.319491, 110.574276)  # of WGS 84 at the equator


def lonlat(km, origin=ORIGIN):
    degrees = np.asarray(km, float) / _KM_PER_DEGREE + origin
    degrees[..., 0] = (degrees[..., 0] + 180) % 360 - 180
    return degrees


def layer(name, shapes, /, *, crs="EPSG:4326", origin=ORIGIN, **columns):
    """A memory layer of Shapely shapes; None for a plain table, or for a feature without one."""
    kind = "None" if shapes is None else next(filter(None, shapes), shapely.Point()).geom_type
    made = QgsVectorLayer(f"{kind}?crs={crs}", name, "memory")
    for title, values in columns.items():
        kinds = {type(value) for value in values} - {type(None)}
        field_type = int if kinds == {int} else float if kinds and kinds <= {int, float} else str
        made.dataProvider().addAttributes([make_field(title, field_type)])
    made.updateFields()
    from_degrees = QgsCoordinateReferenceSystem("EPSG:4326"), made.crs(), QgsProject.instance()
    features = []
    for row in range(len(next(iter(columns.values())) if shapes is None else shapes)):
        feature = QgsFeature(made.fields())
        feature.setAttributes([values[row] for values in columns.values()])
        if shapes is not None and shapes[row] is not None:
            shape = QgsGeometry()
            shape.fromWkb(shapely.transform(shapes[row], lambda km: lonlat(km, origin)).wkb)
            shape.transform(QgsCoordinateTransform(*from_degrees))
            feature.setGeometry(shape)
        features.append(feature)
    assert made.dataProvider().addFeatures(features)[0]
    return made


def points(name, positions, /, **options):
    """`positions` is a list, or a dict by id."""
    if isinstance(positions, dict):
        positions, options = positions.values(), {"id": list(positions), **options}
    return layer(name, [shapely.Point(at) for at in positions], **options)


def lines(name, paths, /, **options):
    return layer(name, [shapely.LineString(path) for path in paths], **options)


def boxes(name, corners, /, **options):
    """Each is (west, south, east, north)."""
    return layer(name, [shapely.box(*box) for box in corners], **options)


def table(name, /, **columns):
    return layer(name, None, **columns)


def write_csv(path, rows):
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows(rows)
    return path
