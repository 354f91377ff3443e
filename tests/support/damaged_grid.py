"""A seeded grid of roads with closures, and its times worked out with no geometry at all.

Junctions are a kilometre apart. Each road is four quarters, and closures cover whole quarters.
"""

import itertools
import math

import numpy as np
import shapely

from .layers import layer, lines, points
from .repairs import relaxed

_SIZE = 4


class DamagedGrid:
    def __init__(self, seed, closures=7):
        rng = self._rng = np.random.default_rng(seed)
        junctions = list(itertools.product(range(_SIZE), repeat=2))
        # A two-way comb holds it together, so that no place is in a trap of one-way roads.
        self.roads = [
            ((x, y), (x + dx, y + dy), int(rng.choice([20, 30, 60])), oneway)
            for (x, y), (dx, dy) in itertools.product(junctions, [(1, 0), (0, 1)])
            for spine in [dx == 1 or x == 0]
            for oneway in ["no" if spine else str(rng.choice(["no", "yes", "-1"]))]
            if max(x + dx, y + dy) < _SIZE and (spine or rng.random() < 0.45)
        ]
        order = rng.permutation(len(junctions))
        self.sites = [junctions[k] for k in order[: 1 + seed % 2]]
        self.places = [junctions[k] for k in order[seed % 2 :]]
        self.weight = rng.integers(0, 9, len(self.places)).tolist()
        self.closures = [self._closure() for _ in range(closures)]
        prices = [None, 0.5, 1.0, 1.0, 1.0, 2.0, 2.5]
        self.cost = [prices[k] for k in rng.integers(len(prices), size=closures)]
        self.inbound = seed % 4 < 2
        self.limit = 6.3 if seed % 3 == 0 else math.inf

    def parameters(self):
        """A layer for each closure, since they are of different kinds."""
        paths, speeds, oneways = zip(*((road[:2], *road[2:]) for road in self.roads))
        return {
            "DEMAND": points("places", self.places, people=self.weight),
            "WEIGHT_FIELD": "people",
            "SITES": points("sites", self.sites),
            "ROADS": lines("roads", paths, speed_kph=speeds, oneway=oneways),
            "MORE_CLOSURES": [
                layer(f"damage{k}", [shape], id=[k], left=[factor], cost=[self.cost[k]])
                for k, (shape, _, factor) in enumerate(self.closures)
            ],
            "CLOSURE_FACTOR_FIELD": "left",
            "DIRECTION": int(self.inbound),
            "MAX_MINUTES": self.limit if math.isfinite(self.limit) else None,
        }

    def minutes(self, repaired=()):
        """Of each place; inf where there is no way."""
        arcs = []
        for start, end, kph, oneway in self.roads:
            marks = [
                tuple(np.add(start, np.subtract(end, start) * k / 4).tolist()) for k in range(5)
            ]
            for tail, head in zip(marks, marks[1:]):
                x, y = (tail[0] + head[0]) / 2, (tail[1] + head[1]) / 2
                left = min(
                    (
                        factor
                        for k, (_, (west, south, east, north), factor) in enumerate(self.closures)
                        if k not in repaired and west <= x <= east and south <= y <= north
                    ),
                    default=1,
                )
                ways = {"no": [(tail, head), (head, tail)], "yes": [(tail, head)]}
                for way in ways.get(oneway, [(head, tail)]) if left else []:
                    arcs.append((*way[:: -1 if self.inbound else 1], 15 / kph / left))
        found = relaxed(arcs, self.sites)
        return np.array([found.get(place, math.inf) for place in self.places])

    def _closure(self):
        """Its shape, a box round the middles of the quarters that it covers, and its factor."""
        rng = self._rng
        start, end, *_ = self.roads[rng.integers(len(self.roads))]
        step = np.subtract(end, start)
        middle = start + step * (rng.integers(4) + 0.5) / 4
        kind = rng.choice(["point", "line", "polygon", "polygon"])
        if kind == "polygon":
            low = np.floor(middle) - rng.choice([0.25, 0.5, 0.75], 2)
            box = (*low, *(np.floor(middle) + rng.choice([0.25, 0.75, 1.25], 2)))
            return shapely.box(*box), box, float(rng.choice([0, 0, 0.2, 0.5]))
        across = shapely.LineString([middle - step[::-1] / 10, middle + step[::-1] / 10])
        return shapely.Point(middle) if kind == "point" else across, (*middle, *middle), 0.0
