"""Small supply chains, drawn at random with every rule in play."""

from pathlib import Path

import numpy as np

from relief_planner.algorithms.models.chain import (
    ChainProblem,
    Dated,
    Fairness,
    Limit,
    Nodes,
    Roads,
    Rules,
)

SOURCE, HUB, POINT = range(3)


def dated(*rows):
    node, kind, minute, amount = np.array(rows, float).reshape(-1, 4).T
    return Dated(node.astype(int), kind.astype(int), minute, amount)


def chain(tiers, minutes, *, supplies, needs, fleet, **changes):
    """Sources ship to hubs, which are temporary, and hubs to each other and to points."""
    tier, minutes = np.array(tiers), np.array(minutes, float)
    count, modes = len(tier), len(minutes) if minutes.ndim == 3 else 1
    ships = (tier[:, None] + 1 == tier) | ((tier[:, None] == HUB) & (tier == HUB))
    ships &= ~np.eye(count, dtype=bool)
    items = 1 + max(row[1] for row in [*supplies, *needs])
    usual = {
        "nodes": Nodes(tier, ships, tier == POINT, tier == HUB, tier == POINT, tier < 0),
        "size": np.ones(items),
        "capacity": np.full(modes, 10.0),
        "transfer": np.zeros((count, modes, modes)),
        "roads": Roads(np.zeros(1), minutes.reshape(1, modes, count, count)),
        "rules": Rules(np.zeros(1), np.full((1, 6, modes, count), np.inf), np.full((1, 3), np.inf)),
        "supplies": dated(*supplies),
        "needs": dated(*needs),
        "fleet": dated(*fleet),
        "urgency": np.ones(items),
        "urgency_changes": dated(),
        "horizon": 240.0,
        "long_step": 60,
        "short_step": 30,
    }
    return ChainProblem(**usual | changes)


def random_chain(seed):
    random = np.random.default_rng(seed)
    tiers, hubs, points = [SOURCE, HUB, HUB, POINT, POINT], (1, 2), (3, 4)
    modes, items = random.integers(1, 3, 2)

    def sometimes(chance=0.3):
        return random.random() < chance

    minutes = random.uniform(10, 75, (2, modes, 5, 5))
    minutes[random.random(minutes.shape) < 0.15] = np.inf
    limits = np.full((2, 6, modes, 5), np.inf)
    for limit, values in zip(Limit, [(4, 12), (4, 12), (1, 2), (1, 2), (8, 25), (1, 2)]):
        for node in range(5):
            if sometimes(0.15) and (node or sometimes()):
                limits[int(sometimes()) :, limit, :, node] = random.choice(values)
    most_open = np.full((2, 3), np.inf)
    most_open[:, HUB] = random.choice([1, 1, 2], 2) if sometimes(0.6) else np.inf
    fleet = [(0, mode, 0, random.integers(1, 3)) for mode in range(modes)]
    fleet += [(random.integers(5), 0, 90, 1)] * sometimes()
    fleet += [(random.choice([0, 3]), 0, 200, -1)] * sometimes(0.2)
    supplies = [(0, item, 0, random.integers(4, 25)) for item in range(items)]
    supplies += [(random.choice([0, *hubs]), 0, 70, 6)] * sometimes()
    needs = [(node, item, 0, random.integers(1, 16)) for node in points for item in range(items)]
    needs += [(3, 0, random.choice([100, 180]), 7)] * sometimes()
    shares = [random.choice(values) for values in ((0, 0.3), (0, 0.4), (0, 0.4))]
    return chain(
        tiers,
        minutes[0],
        supplies=supplies,
        needs=needs,
        fleet=fleet,
        size=random.choice([1.0, 1.0, 2.0], items),
        capacity=random.choice([6.0, 10.0], modes),
        transfer=random.choice([0, 20, np.inf], (5, modes, modes)),
        roads=Roads(np.array([0.0, 100]), minutes)
        if sometimes()
        else Roads(np.zeros(1), minutes[:1]),
        rules=Rules(np.array([0.0, 120]), limits, most_open),
        urgency=random.choice([1.0, 3.0], items),
        urgency_changes=dated(*[(4, 0, 130, 5)] * sometimes()),
        horizon=300.0,
        relocation=random.choice([np.inf, np.inf, 120, 150]),
        fairness=Fairness((180.0, 300.0), *shares) if sometimes(0.4) else Fairness(),
    )


def many_points(folder, seed, points):
    """FEMA's tiers on straight lines, with uneven needs. Returns the algorithm's parameters."""
    random, nodes = np.random.default_rng(seed), []
    for tier, count, north, spread, trucks_an_hour in (
        ("LC", 2, 2.0, 0.8, 80),
        ("MOB", 4, 1.2, 0.5, 40),
        ("FOSA", 6, 0.6, 0.4, 40),
        ("SSA", max(2, points // 10), 0.15, 0.4, 12),
        ("POD", points, 0.0, 0.4, 2),
    ):
        for number, (x, y) in enumerate(random.uniform(-spread, spread, (count, 2))):
            nodes.append(
                (f"{tier}{number}", 30 + x, 10 + north + y / 2, tier, 6000 * trucks_an_hour)
            )
    items = [("water", 1, 3), ("food", 1, 1)]
    needs = [
        (node, item, 0, 100 * random.integers(20, 90))
        for node, *_ in nodes[-points:]
        for item, *_ in items
    ]
    tables = {
        "NODES": [("id", "lon", "lat", "tier", "unload_h"), *nodes],
        "ITEMS": [("item", "size", "urgency"), *items],
        "NEEDS": [("node_id", "item", "hour", "quantity"), *needs],
        "SUPPLIES": [("node_id", "item", "hour", "quantity")]
        + [(f"LC{k}", item, 0, 3000 * points) for k in (0, 1) for item, *_ in items],
        "MODES": [("mode", "capacity"), ("truck", 6000)],
        "FLEET": [("node_id", "mode", "hour", "count")]
        + [(f"LC{k}", "truck", 0, points // 2) for k in (0, 1)],
    }
    parameters = {"STRAIGHT_LINE": True, "DEFAULT_SPEED": 60, "HOURS": 24}
    for name, rows in tables.items():
        parameters[name] = path = Path(folder, f"{name.lower()}.csv")
        path.write_text("".join(",".join(map(str, row)) + "\n" for row in rows))
    return parameters | {"MAX_MOB": 2, "MAX_FOSA": 3, "MAX_SSA": max(1, points // 20)}
