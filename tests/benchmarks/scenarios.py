"""Siting under damage scenarios, from the files to the result."""

import numpy as np
import shapely

from support.layers import layer
from support.published import DATA
from support.toolbox import run

from .measure import header, peak_gb, qgis, require_shared, row, timed


def bench_scenarios():
    """10 centres in Porto Alegre for 10 scenarios of 3 floods and 30 blocked roads, to 1 %."""
    require_shared()
    rng, here = np.random.default_rng(0), {"origin": (-51.25, -30.11)}
    names = [f"scenario {number}" for number in range(10)]
    header("Risk", "Not served", "Proven gap (%)", "Seconds", "Peak GB")
    with qgis():
        floods = shapely.buffer(shapely.points(rng.random((30, 2)) * 12), rng.uniform(0.3, 0.9, 30))
        blocks = shapely.points(rng.random((300, 2)) * 12)
        damage = {
            "CLOSURES": layer("floods", list(floods), scenario=names * 3, **here),
            "MORE_CLOSURES": [layer("blocks", list(blocks), scenario=names * 30, **here)],
        }
        for risk, title in enumerate(("expected", "worst")):
            outcome, seconds = timed(
                run,
                "locatecentres",
                "CENTRES",
                DEMAND=DATA / "field/poa_hexgrid.csv",
                WEIGHT_FIELD="population",
                OSM_FILE=DATA / "osm/porto-alegre.osm.pbf",
                SCENARIO_FIELD="scenario",
                COUNT=10,
                RISK=risk,
                MAX_GAP=1,
                TIME_LIMIT=90,
                **damage,
            )
            figures = f"{outcome['GAP']:.2f}", f"{seconds:.0f}", f"{peak_gb():.2f}"
            row(title, f"{outcome['UNSERVED']:,.0f}", *figures)
