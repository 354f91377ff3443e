"""Build road network: OpenStreetMap roads as an editable layer."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterExtent

from ...i18n import tr
from .common import parameters as declare
from .common.base import ReliefAlgorithm

if TYPE_CHECKING:
    from .common.delivery import Outputs
    from .common.inputs import Inputs


class BuildNetwork(ReliefAlgorithm):
    ID = "buildnetwork"
    TITLE = "Build road network"
    GROUP = "Roads and access"
    TAGS = "roads, openstreetmap, osm, download, network, offline"
    HELP = (
        "Turns OpenStreetMap roads into a line layer that you can correct and use offline.",
        "Give an area or an extent to download its roads, with a margin for detours, or give an "
        "OpenStreetMap file. With a file and an area, only the roads around the area are kept.",
        "Edit speed_kph (0 closes a road) and oneway as reports come in, draw missing roads, and "
        "give the layer to any other algorithm as its roads.",
    )

    def declare(self) -> Iterator[Any]:
        yield declare.layer(
            "AREA", "Area: around this layer", "Any layer, or a table with longitude and latitude."
        )
        extent = QgsProcessingParameterExtent("EXTENT", tr("Area: this extent"), optional=True)
        yield declare.explained(extent, "Instead of a layer.")
        yield declare.osm_file()
        yield declare.profile()
        yield declare.speeds()
        yield declare.result(
            "NETWORK",
            "Road network",
            declare.LINES,
            "A line a way: osm_id, name, highway, surface, bridge, oneway, speed_kph.",
        )
        yield declare.report()

    def execute(self, inputs: Inputs) -> Outputs:
        from .roads.network import build_network

        return build_network(inputs)
