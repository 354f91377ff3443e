"""The road engine, from the layers to the matrix."""

import csv
import itertools
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
from qgis.analysis import (
    QgsGraphAnalyzer,
    QgsGraphBuilder,
    QgsNetworkDistanceStrategy,
    QgsVectorLayerDirector,
)
from qgis.core import QgsApplication, QgsPointXY, QgsProcessingContext, QgsVectorLayer

from relief_planner.algorithms.toolbox.common.inputs import Inputs
from relief_planner.algorithms.toolbox.common.journal import Journal
from relief_planner.algorithms.toolbox.common.travel import open_travel
from support.layers import lonlat, write_csv
from support.published import DATA
from support.toolbox import Feedback, run

from .measure import header, peak_gb, qgis, require_shared, row, timed


def our_matrix(**parameters):
    """What Travel times does, short of writing the table."""
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("relief:traveltimes")
    inputs = Inputs(algorithm, parameters, QgsProcessingContext(), Journal(Feedback()))
    places = [inputs.places("ORIGINS", "ORIGIN"), inputs.places("DESTINATIONS", "DESTINATION")]
    journeys = open_travel(inputs, places)
    return journeys.travel.times(*journeys.stops, with_km=True)


def qgis_metres(path, origins, destinations):
    """Also the metres from each place to where it joins the roads."""
    roads = QgsVectorLayer(path)
    both = QgsVectorLayerDirector.Direction.DirectionBoth
    director = QgsVectorLayerDirector(
        roads, roads.fields().indexOf("oneway"), "yes", "-1", "no", both
    )
    director.addStrategy(QgsNetworkDistanceStrategy())
    builder, places = (
        QgsGraphBuilder(roads.crs()),
        [QgsPointXY(*at) for at in (*origins, *destinations)],
    )
    joined = director.makeGraph(builder, places)
    graph = builder.graph()
    vertices = [graph.findVertex(point) for point in joined]
    starts, ends = vertices[: len(origins)], vertices[len(origins) :]
    costs = (QgsGraphAnalyzer.dijkstra(graph, start, 0)[1] for start in starts)
    metres = np.array([[cost[end] for end in ends] for cost in costs])
    return metres, np.array(list(map(builder.distanceArea().measureLine, places, joined)))


def places_file(path, positions):
    return str(
        write_csv(path, [("id", "lon", "lat"), *((k, *at) for k, at in enumerate(positions))])
    )


def bench_roads():
    """100 × 1,000 places on the roads of Porto Alegre, beside QGIS's graph builder. Best of 3."""
    require_shared()
    with qgis(), tempfile.TemporaryDirectory() as folder:
        roads = f"{folder}/roads.gpkg"
        run(
            "buildnetwork", OSM_FILE=DATA / "osm/porto-alegre.osm.pbf", NETWORK=f"{folder}/all.gpkg"
        )
        # One speed throughout, so that the quickest way is the shortest.
        select = ["-select", "oneway", roads, f"{folder}/all.gpkg", "all"]
        subprocess.run(["ogr2ogr", *select], check=True)
        with (DATA / "field/poa_hexgrid.csv").open() as file:
            cells = [(float(cell["lon"]), float(cell["lat"])) for cell in csv.DictReader(file)]
        cells = np.random.default_rng(0).permutation(cells).tolist()
        origins, destinations = cells[:100], cells[100:1100]
        ends = {
            "ORIGINS": places_file(Path(folder, "origins.csv"), origins),
            "DESTINATIONS": places_file(Path(folder, "destinations.csv"), destinations),
        }
        ours = [timed(our_matrix, ROADS=roads, **ends) for _ in range(3)]
        theirs = [timed(qgis_metres, roads, origins, destinations) for _ in range(3)]
    metres, walks = theirs[0][0]
    km = (metres + walks[:100, None] + walks[100:]) / 1000
    apart = np.abs(ours[0][0].km / km - 1)[np.isfinite(km)]
    our_seconds, their_seconds = (min(seconds for _, seconds in runs) for runs in (ours, theirs))
    header("QGIS (s)", "Ours (s)", "Times faster", "Median difference in length", "Within 1 %")
    row(
        f"{their_seconds:.2f}",
        f"{our_seconds:.2f}",
        f"{their_seconds / our_seconds:.1f}",
        f"{100 * np.nanmedian(apart):.3f} %",
        f"{100 * np.mean(apart < 0.01):.1f} % of pairs",
    )


def bench_million_segments():
    """200 × 20,000 places on a grid of a million segments, each a feature of its own."""
    rng, side = np.random.default_rng(0), 708
    corners = lonlat((np.indices((side, side)).T + rng.uniform(-0.3, 0.3, (side, side, 2))) / 5)
    pairs = itertools.chain.from_iterable(
        zip(grid[:-1].reshape(-1, 2), grid[1:].reshape(-1, 2))
        for grid in (corners, corners.swapaxes(0, 1))
    )
    rows = (
        (f"LINESTRING({a[0]:.7f} {a[1]:.7f},{b[0]:.7f} {b[1]:.7f})", 20 + k * 7919 % 50)
        for k, (a, b) in enumerate(pairs)
    )
    with qgis(), tempfile.TemporaryDirectory() as folder:
        text = write_csv(Path(folder, "roads.csv"), itertools.chain([("WKT", "speed_kph")], rows))
        options = [
            "-a_srs",
            "EPSG:4326",
            "-nlt",
            "LINESTRING",
            "-select",
            "speed_kph",
            "-lco",
            "SPATIAL_INDEX=NO",
        ]
        subprocess.run(["ogr2ogr", *options, f"{folder}/roads.gpkg", text], check=True)
        ends = {
            name: places_file(
                Path(folder, f"{name}.csv"), lonlat(rng.random((count, 2)) * (side - 1) / 5)
            )
            for name, count in (("ORIGINS", 200), ("DESTINATIONS", 20_000))
        }
        times, seconds = timed(our_matrix, ROADS=f"{folder}/roads.gpkg", **ends)
    if not np.isfinite(times.minutes).all():
        sys.exit("Some pairs have no time.")
    header("Segments", "Seconds", "Peak GB")
    row(f"{2 * side * (side - 1):,}", f"{seconds:.0f}", f"{peak_gb():.2f}")
