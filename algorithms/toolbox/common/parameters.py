"""Short ways to declare parameters, and the groups of them that algorithms share.

Labels, help and options are given in English, and translated here.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
)

from ....i18n import later, tr

TABLE = QgsProcessing.SourceType.TypeVector
SHAPES = QgsProcessing.SourceType.TypeVectorAnyGeometry
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon


def explained(parameter: Any, text: str) -> Any:
    parameter.setHelp(tr(text))
    return parameter


def required(parameter: Any) -> Any:
    parameter.setFlags(parameter.flags() & ~QgsProcessingParameterDefinition.Flag.FlagOptional)
    return parameter


def advanced(*parameters: Any) -> Iterator[Any]:
    for parameter in parameters:
        parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
        yield parameter


def layer(name: str, label: str, text: str, *, kind: Any = TABLE, optional: bool = True) -> Any:
    return explained(
        QgsProcessingParameterFeatureSource(name, tr(label), [kind], None, optional), text
    )


def places(name: str, label: str) -> Any:
    text = later("Points, polygons, or a table with longitude and latitude.")
    return layer(name, label, text, optional=False)


def field(name: str, label: str, of_layer: str, text: str) -> Any:
    """Of any type, since every column of a CSV is text."""
    parameter = QgsProcessingParameterField(name, tr(label), None, of_layer, optional=True)
    return explained(parameter, text)


def weighted_communities() -> Iterator[Any]:
    yield places("DEMAND", "Communities")
    yield field(
        "WEIGHT_FIELD",
        "People in each community",
        "DEMAND",
        "Or any other measure of need. Without it, each community counts as 1.",
    )


def number(
    name: str,
    label: str,
    default: float | None,
    text: str,
    *,
    least: float = 0,
    most: float = 1e9,
    whole: bool = False,
) -> Any:
    """Optional when it has no default."""
    kinds = QgsProcessingParameterNumber.Type
    kind = kinds.Integer if whole else kinds.Double
    parameter = QgsProcessingParameterNumber(
        name, tr(label), kind, default, default is None, least, most
    )
    return explained(parameter, text)


def choice(name: str, label: str, options: Sequence[str], text: str, *, default: int = 0) -> Any:
    """Saved by number, so a model or script means the same in every language."""
    shown = [tr(option) for option in options]
    return explained(QgsProcessingParameterEnum(name, tr(label), shown, False, default), text)


def switch(name: str, label: str, text: str, *, default: bool = False) -> Any:
    return explained(QgsProcessingParameterBoolean(name, tr(label), default), text)


def result(name: str, label: str, kind: Any, text: str, *, heavy: bool = False) -> Any:
    return explained(
        QgsProcessingParameterFeatureSink(name, tr(label), kind, None, True, not heavy), text
    )


def report() -> Any:
    parameter = QgsProcessingParameterFileDestination(
        "REPORT", tr("Report"), tr("HTML files (*.html)"), None, True, True
    )
    return explained(parameter, "One HTML file that opens with no connection.")


def id_and_name(role: str, of_layer: str, id_label: str, name_label: str) -> Iterator[Any]:
    own_id = f"{role.lower()}_id"
    own_name = "place_name" if role == "DEMAND" else f"{role.lower()}_name"
    yield from advanced(
        field(
            f"{role}_ID",
            id_label,
            of_layer,
            later("By default {own_id}, else id, else the feature id.", own_id=own_id),
        ),
        field(
            f"{role}_NAME",
            name_label,
            of_layer,
            later("Labels maps and reports. By default {own_name}, else name.", own_name=own_name),
        ),
    )


def osm_file() -> Any:
    kinds = ";;".join(["OpenStreetMap (*.pbf *.osm *.gz *.bz2 *.graphml)", tr("All files (*.*)")])
    parameter = QgsProcessingParameterFile(
        "OSM_FILE", tr("Roads: an OpenStreetMap file"), optional=True, fileFilter=kinds
    )
    return explained(parameter, ".osm, .osm.gz, .osm.bz2, .osm.pbf, or .graphml saved by OSMnx.")


def profile() -> Any:
    options = (later("Car"), later("Truck"), later("Four-wheel drive"), later("On foot"))
    return choice(
        "PROFILE", "Travel by", options, "Decides which classes of road are used, and how fast."
    )


def speeds() -> Any:
    text = later(
        "A table of highway, speed_kph and optionally surface, which overrides our speeds."
    )
    return layer("SPEEDS", "Own speeds by road class", text)


def travel() -> Iterator[Any]:
    yield layer(
        "ROADS",
        "Roads: a line layer",
        "Lines join at shared vertices and where one ends on another. With no source of roads, "
        "they are downloaded.",
        kind=LINES,
    )
    yield osm_file()
    yield profile()
    yield layer(
        "CLOSURES",
        "Closures (floods, broken bridges)",
        "Polygons close the road inside them, lines the spot they cross or follow, points the spot "
        "on the nearest road within 50 m.",
        kind=SHAPES,
    )
    more = QgsProcessingParameterMultipleLayers(
        "MORE_CLOSURES", tr("More closures"), SHAPES, optional=True
    )
    yield from advanced(
        explained(more, "Any number of further layers of closures."),
        field(
            "CLOSURE_FACTOR_FIELD",
            "Part of normal speed left in a closure",
            "CLOSURES",
            "0.25 is four times slower; 0 or empty closes. Read from every closure layer that has "
            "the field.",
        ),
        field(
            "CLOSURE_ID",
            "Id of a closure",
            "CLOSURES",
            "By default closure_id, else id, else the feature id.",
        ),
        layer(
            "REPAIRED",
            "Closures that are repaired",
            "A table of closure_id, such as the result of Prioritise repairs. Those closures are "
            "lifted.",
        ),
        switch(
            "KEEP_BRIDGES",
            "Closure polygons spare bridges",
            "Flood outlines cover rivers. The report lists the bridges spared.",
            default=True,
        ),
        field(
            "SPEED_FIELD",
            "Speed of a road (km/h)",
            "ROADS",
            "By default speed_kph; without it, highway, surface and maxspeed decide. 0 closes the "
            "road.",
        ),
        field(
            "DIRECTION_FIELD",
            "One-way field",
            "ROADS",
            "By default oneway. yes, 1, true and F run as drawn, -1 and T against, the rest both "
            "ways.",
        ),
        number(
            "DEFAULT_SPEED",
            "Default speed (km/h)",
            30,
            "For roads with no usable speed or class, and for straight lines.",
            least=0.001,
        ),
        speeds(),
        number(
            "JOIN_METRES",
            "Join a line that ends this near another (m)",
            0.1,
            "Raise it for roads drawn without snapping.",
        ),
        number(
            "OFFROAD_SPEED",
            "Speed from a place to its road (km/h)",
            5,
            "The walk to the nearest point along a road counts.",
            least=0.001,
        ),
        number(
            "MAX_SNAP_METRES",
            "Farthest a place may be from a road (m)",
            5000,
            "Beyond this it is unreachable.",
        ),
        layer(
            "MATRIX",
            "Instead of roads: a table of travel times",
            "from_id, to_id and minutes, as Travel times writes it. An empty time is unreachable.",
        ),
        switch("STRAIGHT_LINE", "Instead of roads: straight lines", "At the default speed."),
        switch(
            "KEEP_REMOTE",
            "Trust positions that look like a slip",
            "Otherwise places at 0, 0 or with swapped coordinates, and lone communities over 500 "
            "km from the others, are named and sway no plan.",
        ),
        switch(
            "DOWNLOAD",
            "Download roads when no source is given",
            "From OpenStreetMap. Only the area is sent, and the roads are kept for the next run.",
            default=True,
        ),
    )


def avoid() -> Any:
    text = later("No new site opens inside these polygons, nor inside a closing one.")
    return layer("AVOID", "Areas to avoid", text, kind=POLYGONS)


def solver(*, max_gap: float = 0.01) -> Iterator[Any]:
    yield from advanced(
        number(
            "TIME_LIMIT",
            "Time limit (seconds)",
            300,
            "For the whole optimisation. When it runs out, the best plan so far is written.",
        ),
        number(
            "MAX_GAP",
            "Stop when proven within (%)",
            max_gap,
            "How far from the best possible the plan may be.",
            most=100,
        ),
        choice(
            "SOLVER",
            "Solver",
            ("CBC", "HiGHS (if installed)"),
            "CBC comes with PuLP and is enough for everything.",
        ),
    )
    yield QgsProcessingOutputNumber("OBJECTIVE", tr("Value of the plan"))
    yield QgsProcessingOutputNumber("BOUND", tr("Proven limit on the value of any plan"))
    yield QgsProcessingOutputNumber("GAP", tr("Gap to that limit (%)"))
    yield QgsProcessingOutputString("STATUS", tr("optimal or feasible"))
