"""Access and repairs on the roads of Porto Alegre, under made-up damage."""

import csv
import json
import tempfile
from pathlib import Path

import numpy as np
import shapely

from support.published import DATA

from .measure import header, peak_gb, qgis, require_shared, row, timed

ROADS, PEOPLE = DATA / "osm/porto-alegre.osm.pbf", DATA / "field/poa_hexgrid.csv"
_DEGREES_PER_METRE = np.array([1 / 96_400, 1 / 110_850])


def bench_access():
    """Access under a flood of 5,000 polygons, from files to files (target: 15 s)."""
    require_shared()
    from support.toolbox import run

    rng, (lonlat, _, hospitals) = np.random.default_rng(1), _city()
    centres = lonlat[rng.integers(len(lonlat), size=5000)] + _metres(rng.normal(0, 250, (5000, 2)))
    flood = [_puddle(rng, centre, rng.lognormal(3.1, 0.6)) for centre in centres]
    header("Polygons", "Invalid", "Results", "People cut off", "Seconds", "Peak GB")
    with qgis(), tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        results = ("ACCESS", "SUMMARY", "SERVICE_AREAS", "AFFECTED_ROADS")
        outcome, seconds = timed(
            run,
            "assessaccess",
            **_inputs(folder, lonlat[hospitals[:20]], flood, factor=rng.choice([0, 0.3], 5000)),
            CLOSURE_FACTOR_FIELD="factor",
            REPORT=folder / "report.html",
            **{result: folder / f"{result}.gpkg" for result in results},
        )
        invalid, cut_off = int((~shapely.is_valid(flood)).sum()), outcome["CUT_OFF"]
        row("5,000", invalid, "all", f"{cut_off:,.0f}", f"{seconds:.1f}", f"{peak_gb():.2f}")


def bench_repairs():
    """The best 10 of 100 closures, beside ranking them one at a time (target: 1 % in 60 s)."""
    require_shared()
    from support.toolbox import run

    header(
        "Closures",
        "Cut off, no repairs",
        "Cut off, one at a time",
        "Cut off, plan",
        "Person-minutes, one at a time",
        "Person-minutes, plan",
        "Gap %",
        "Most people proven",
        "Seconds",
    )
    with qgis(), tempfile.TemporaryDirectory() as name:
        for title, sites, shapes, cost, options in repair_cases():
            parameters = {
                **_inputs(Path(name), sites, shapes, cost=cost),
                "REPAIR_COST_FIELD": "cost",
                "BUDGET": 10,
                **options,
            }
            plan, seconds = timed(
                run, "prioritiserepairs", "REPAIRS", MAX_GAP=1, TIME_LIMIT=50, **parameters
            )
            before, alone = _one_at_a_time(parameters)
            row(
                title,
                *(f"{people:,.0f}" for people in (before, alone[0], plan["CUT_OFF"])),
                *(f"{minutes:,.0f}" for minutes in (alone[1], plan["OBJECTIVE"])),
                f"{plan['GAP']:.2f}",
                "no" if "serves more" in plan.log else "yes",
                f"{seconds:.1f}",
            )


def repair_cases(seed=1):
    """A title, the sites, 100 closures, their costs, and further parameters."""
    rng, (lonlat, people, hospitals) = np.random.default_rng(seed), _city()
    sites, ones = lonlat[hospitals[:5]], np.ones(100)
    homes = lonlat[rng.choice(len(lonlat), 100, replace=False, p=people / people.sum())]
    trips = _trips(homes, sites)

    def spots(count, each):
        return [
            shapely.line_interpolate_point(trip, along, normalized=True)
            for trip in trips[:count]
            for along in rng.uniform(0.1, 0.9, each)
        ]

    def rings(home, *metres):
        return [_puddle(rng, home, radius, tangled=0).exterior for radius in metres]

    yield "On the routes in use, 4 to a route", sites, spots(25, 4), ones, {}
    fences = [
        ring for k, home in enumerate(homes[-25:]) for ring in rings(home, 350, 550)[k % 3 // 2 :]
    ]
    mixed = (fences + spots(20, 4))[:100]
    yield "Barriers round districts, and on the routes", sites, mixed, ones, {}
    unequal = np.round(rng.uniform(0.3, 2.5, 100), 2)
    yield "The same, with unequal costs", sites, mixed, unequal, {}
    yield "The same, within 15 minutes", sites, mixed, unequal, {"MAX_MINUTES": 15}
    floods = [_puddle(rng, home, rng.uniform(150, 450)) for home in homes]
    yield "Overlapping floods, unequal costs", sites, floods, unequal, {}


def _city():
    """Positions, people, and the cells with health care, those with most first."""
    with PEOPLE.open() as file:
        cells = list(csv.DictReader(file))
    lon, lat, people, care = (
        np.nan_to_num([float(cell[name] or 0) for cell in cells])
        for name in ("lon", "lat", "population", "healthcare")
    )
    return np.column_stack([lon, lat]), people, np.argsort(-care, kind="stable")


def _metres(offsets):
    return offsets * _DEGREES_PER_METRE


def _puddle(rng, centre, metres, tangled=0.05):
    """A ragged outline. Some cross themselves, as those traced from satellite images do."""
    angles = np.linspace(0, 2 * np.pi, 40, endpoint=False)
    if rng.random() < tangled:
        angles[[3, 9]] = angles[[9, 3]]
    radii = metres * (1 + 0.15 * np.sin(3 * angles + rng.uniform(0, 6)) + rng.normal(0, 0.02, 40))
    return shapely.Polygon(centre + _metres(radii[:, None] * np.c_[np.cos(angles), np.sin(angles)]))


def _trips(homes, sites):
    """From each home to its nearest site."""
    from relief_planner.algorithms.network.log import Quiet
    from relief_planner.algorithms.network.osm_file import read_osm_file
    from relief_planner.algorithms.network.road_travel import RoadOptions, RoadTravel
    from relief_planner.algorithms.network.speeds import SpeedRules
    from relief_planner.algorithms.network.travel import Stops

    start, end = (Stops("", list(map(str, range(len(at)))), at) for at in (homes, sites))
    roads = read_osm_file(ROADS, SpeedRules(), Quiet())
    travel = RoadTravel(roads, [start, end], [], RoadOptions(), Quiet())
    nearest = travel.nearest(end, start, inbound=True).site
    routes = travel.routes(start, end, np.flatnonzero(nearest >= 0), nearest[nearest >= 0])
    return [shapely.LineString(line) for line in routes.lines]


def _inputs(folder, sites, closures, **columns):
    """The closures go into a file for each kind of shape."""
    kinds = shapely.get_dimensions(closures)
    stamp, files = len(list(folder.iterdir())), []
    for kind in np.unique(kinds):
        rows = np.flatnonzero(kinds == kind).tolist()
        values = [{"id": k, **{name: float(v[k]) for name, v in columns.items()}} for k in rows]
        files.append(_write(folder / f"damage{stamp}-{kind}", [closures[k] for k in rows], values))
    return {
        "DEMAND": PEOPLE,
        "WEIGHT_FIELD": "population",
        "SITES": _write(folder / f"sites{stamp}", shapely.points(sites), [{}] * len(sites)),
        "OSM_FILE": ROADS,
        "MORE_CLOSURES": files,
    }


def _write(stem, shapes, values):
    features = [
        {"type": "Feature", "properties": own, "geometry": shapely.geometry.mapping(_open(shape))}
        for shape, own in zip(shapes, values)
    ]
    path = stem.with_suffix(".geojson")
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    return str(path)


def _open(shape):
    return shapely.LineString(shape) if shape.geom_type == "LinearRing" else shape


def repair_problem_of(parameters):
    """The model's problem, and the access with no repairs."""
    from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

    from relief_planner.algorithms.toolbox.access.answer import Access
    from relief_planner.algorithms.toolbox.access.question import read_question
    from relief_planner.algorithms.toolbox.access.repairs import repair_problem
    from relief_planner.algorithms.toolbox.common.inputs import Inputs
    from relief_planner.algorithms.toolbox.common.journal import Journal

    algorithm = QgsApplication.processingRegistry().createAlgorithmById("relief:prioritiserepairs")
    plain = {name: str(v) if isinstance(v, Path) else v for name, v in parameters.items()}
    journal = Journal(QgsProcessingFeedback())
    question = read_question(Inputs(algorithm, plain, QgsProcessingContext(), journal), until=1)
    travel, cost = question.journeys.travel, question.journeys.closures.numbers("cost")
    damaged = Access.of(question, travel, journal)
    return repair_problem(damaged, travel, cost, parameters["BUDGET"], journal), damaged


def _one_at_a_time(parameters):
    """The people cut off with no repairs; and those cut off and the minutes after that ranking."""
    from relief_planner.algorithms.models.repairs import one_at_a_time
    from relief_planner.algorithms.models.repairs.trials import Trials
    from relief_planner.algorithms.solver.limits import Limits, Silent

    problem, damaged = repair_problem_of(parameters)
    alone = one_at_a_time(problem, limits=Limits(), progress=Silent())
    regained = Trials(problem).score(frozenset()).unconnected - alone.unconnected
    return damaged.cut_off, (damaged.cut_off - regained, alone.minutes)
