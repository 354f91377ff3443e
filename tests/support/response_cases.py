"""Seeded response problems, small and at the paper's sizes."""

import csv
import json
import tempfile
from pathlib import Path

import numpy as np
from scipy.spatial.distance import cdist

from relief_planner.algorithms.models.response import (
    TEAM,
    Areas,
    Arrival,
    Policy,
    ResponseProblem,
    Sites,
    Vehicles,
)

from .published import shared_case

VEHICLES = Vehicles(np.array([True, False]), np.array([8.0, 1.5]), np.array([6.0, 2.0]))


def small(seed, *, areas=2, days=2, policy=Policy.SHARED, eventful=False):
    """Two sub-regions with a candidate depot each, and a hospital.

    `eventful` adds comings and goings after the first day, and pairs with no way between them.
    """
    rng = np.random.default_rng(seed)
    spots = rng.random((3 + areas, 2)) * 120
    minutes = cdist(spots, spots) * rng.uniform(1, 1.3, (3 + areas,) * 2)
    arrivals = [Arrival(1, 0, 1, region) for region in range(rng.integers(1, 3))]
    arrivals += [Arrival(1, 1, int(rng.integers(1, 3)))]
    arrivals += [Arrival(1, TEAM, 1, patients=9.0)] * int(rng.integers(2))
    if eventful:
        minutes[(rng.random(minutes.shape) < 0.1) & (minutes > 0)] = np.inf
        for day in range(1, days + 1):
            kind, region, site = rng.integers(-1, [2, 2, 3]).tolist()
            arrivals += [Arrival(day, kind, 2, region, 7.0, site if rng.random() < 0.4 else -1)]
            arrivals += [
                Arrival(day + int(rng.integers(3)), kind, -int(rng.integers(1, 3)), region, 7.0)
            ]
    hospital = int(rng.integers(1, 3)) if eventful else 2
    sites = Sites(
        np.array([0, 1, -1]),
        np.array([1, rng.integers(1, 3), 0]),
        np.array([rng.integers(2), 0, hospital]),
        np.array([0, 0, 14.0]),
        rng.random(3) < 0.6,
    )
    injured, uninjured, stock, had = (
        rng.integers(most, size=areas).astype(float) for most in (40, 3000, 4, 6)
    )
    return ResponseProblem(
        Areas(injured, uninjured, np.arange(areas) % 2, stock, had),
        sites,
        VEHICLES,
        arrivals,
        minutes[:3, 3:],
        minutes[3:, :3].T,
        minutes[:3, :3],
        rng.integers([1, 0], 2),
        days,
        480.0,
        float(rng.choice([0, 15])),
        0.006,
        0.02,
        *rng.integers([10, 1, 1], [200, 10, 10]).astype(float),
        policy,
    )


def at_paper_size(seed, regions, areas, days=15):
    """A case of the shared generator, read without QGIS."""
    with tempfile.TemporaryDirectory() as folder:
        given = shared_case("response", folder, seed, regions, areas, days)
        places, sites = (
            [f["properties"] for f in json.loads(Path(given[name]).read_text())["features"]]
            for name in ("AREAS", "SITES")
        )
        pairs, rows = (
            list(csv.DictReader(Path(given[name]).read_text().splitlines()))
            for name in ("MATRIX", "ARRIVALS")
        )
    minutes = np.array([pair["minutes"] for pair in pairs], float).reshape(areas + len(sites), -1)
    roles, kinds = ["", "candidate", "existing"], {"truck": 0, "ambulance": 1, "medical team": TEAM}

    def column(table, name, read=float):
        return np.array([read(row[name]) for row in table])

    def region(name):
        return int(name[1:] or -1)

    return ResponseProblem(
        Areas(
            column(places, "injured"),
            column(places, "uninjured"),
            column(places, "region", region),
            *np.zeros((2, areas)),
        ),
        Sites(
            column(sites, "region", region),
            column(sites, "depot", roles.index),
            column(sites, "medical", roles.index),
            column(sites, "patients"),
            np.ones(len(sites), bool),
        ),
        VEHICLES,
        [
            Arrival(
                int(r["day"]),
                kinds[r["type"]],
                int(r["count"]),
                region(r["region"]),
                float(r["patients"] or 0),
            )
            for r in rows
        ],
        minutes[areas:, :areas],
        minutes[:areas, areas:].T,
        minutes[areas:, areas:],
        np.full(regions, given["MAX_DEPOTS"]),
        days,
        60.0 * given["WORK_HOURS"],
        *(
            given[name]
            for name in (
                "HANDLING_MINUTES",
                "DAILY_NEED",
                "ONCE_NEED",
                "PENALTY_WAIT",
                "PENALTY_DAILY",
                "PENALTY_ONCE",
            )
        ),
    )
