"""Stock problems: seeded tiny ones, and the shared generator's at the paper's sizes."""

import csv
import json
from pathlib import Path

import numpy as np

from relief_planner.algorithms.models.stocking import Fleets, Items, Sites, StockProblem


def stock_problem(need, minutes, **changes):
    """Units of weight 1, one vehicle at each site, and no cost or limit but those in `changes`.

    Any field of the problem or of its parts can be changed; a number stands for all its values.
    """
    need, minutes = np.array(need, float), np.array(minutes, float)
    site = np.array(changes.pop("site", range(len(minutes))), int)
    items, sites, fleets = need.shape[1], len(minutes), len(site)

    def take(name, usual, *shape):
        return np.broadcast_to(np.array(changes.pop(name, usual), type(usual)), shape).copy()

    limits = {name: take(name, np.inf, fleets) for name in ("max_weight", "max_volume", "work_min")}
    costs = {name: take(name, 0.0, fleets) for name in ("dock_min", "trip_cost", "cost_per_min")}
    return StockProblem(
        minutes,
        np.array(changes.pop("back_min", minutes), float),
        need,
        Items(
            take("priority", 1.0, items),
            take("weight", 1.0, items),
            take("volume", 0.0, items),
            take("max_min", np.inf, items),
        ),
        Sites(
            take("fixed_cost", 0.0, sites),
            take("capacity", np.inf, sites),
            take("item_capacity", np.inf, sites, items),
            take("unit_cost", 0.0, sites, items),
            take("barred", False, sites),
        ),
        Fleets(
            site,
            take("count", 1, fleets),
            pace=take("pace", 1.0, fleets),
            handle_min=take("handle_min", 0.0, fleets, items),
            **limits,
            **costs,
        ),
        **{"budget_before": 1e6, "budget_after": 1e6, **changes},
    )


def tiny_case(seed, *, places=3, sites=2, **changes):
    """Each rule binds in some of these, and some limits are zero or absent."""
    random = np.random.default_rng(seed)
    items, fleets = random.integers(1, 4), sites

    def draw(low, high, *shape, odd=None):
        values = random.integers(low, high, shape).astype(float)
        return values if odd is None else np.where(random.random(shape) < 0.15, odd, values)

    minutes = draw(5, 50, sites, places, odd=np.inf)
    drawn = {
        "back_min": minutes + draw(0, 9, sites, places) / 3,
        "priority": draw(1, 5, items),
        "weight": draw(2, 8, items, odd=0),
        "volume": draw(1, 6, items, odd=0) / 10,
        "max_min": draw(30, 90, items, odd=np.inf),
        "fixed_cost": draw(5, 30, sites),
        "capacity": draw(5, 25, sites, odd=np.inf),
        "item_capacity": draw(3, 15, sites, items, odd=np.inf),
        "unit_cost": draw(1, 6, sites, items),
        "site": random.integers(0, sites, fleets),
        "count": draw(1, 3, fleets),
        "max_weight": draw(8, 25, fleets, odd=np.inf),
        "max_volume": draw(6, 18, fleets, odd=np.inf) / 10,
        "work_min": draw(80, 220, fleets, odd=np.inf),
        "pace": draw(8, 14, fleets) / 10,
        "dock_min": draw(0, 15, fleets),
        "handle_min": draw(0, 8, fleets, items) / 2,
        "trip_cost": draw(0, 10, fleets),
        "cost_per_min": draw(0, 4, fleets) / 10,
        "budget_before": float(draw(40, 130)),
        "budget_after": float(draw(25, 120)),
        "max_visits": int(draw(1, 3)),
    }
    return stock_problem(draw(1, 9, places, items, odd=0), minutes, **{**drawn, **changes})


def problem_of(parameters):
    """The files of `shared_case`, read without QGIS."""

    def rows(name):
        text = Path(parameters[name]).read_text()
        if name in ("DEMAND", "SITES"):
            return [feature["properties"] for feature in json.loads(text)["features"]]
        return list(csv.DictReader(text.splitlines()))

    def column(table, name):
        return np.array([float(row.get(name, np.inf)) for row in table])

    demand, sites, items, vehicles = map(rows, ("DEMAND", "SITES", "ITEMS", "VEHICLES"))
    times = {(row["from_id"], row["to_id"]): float(row["minutes"]) for row in rows("MATRIX")}
    names, site_ids = [row["item"] for row in items], [row["id"] for row in sites]
    own = ("max_weight", "max_volume", "work_min", "pace", "dock_min", "trip_cost", "cost_per_min")
    return StockProblem(
        np.array([[times[site, place["id"]] for place in demand] for site in site_ids]),
        np.array([[times[place["id"], site] for place in demand] for site in site_ids]),
        np.column_stack([column(demand, name) for name in names]),
        Items(*(column(items, name) for name in ("priority", "weight", "volume", "max_min"))),
        Sites(
            column(sites, "fixed_cost"),
            column(sites, "capacity"),
            np.column_stack([column(sites, f"cap_{name}") for name in names]),
            np.tile(column(items, "unit_cost"), (len(sites), 1)),
            np.zeros(len(sites), bool),
        ),
        Fleets(
            site=np.array([site_ids.index(row["site_id"]) for row in vehicles]),
            count=column(vehicles, "count").astype(int),
            handle_min=np.outer(column(vehicles, "handle_min"), np.ones(len(items))),
            **{name: column(vehicles, name) for name in own},
        ),
        parameters["BUDGET_BEFORE"],
        parameters["BUDGET_AFTER"],
        parameters["MAX_VISITS"],
    )
