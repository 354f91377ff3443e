"""Public benchmark data from the shared folder, which is not part of this project."""

import csv
import importlib.util
import os
from pathlib import Path

import numpy as np
from scipy.sparse.csgraph import shortest_path
from scipy.spatial.distance import cdist

ROOT = Path(__file__).resolve().parents[2]
DATA = Path(os.environ.get("RELIEF_SHARED", ROOT.parent / "shared")) / "data"
ABSENT = "needs the public data in ../shared or RELIEF_SHARED"


def pmed(number):
    """OR-Library's graph as a table of shortest paths, and its number of centres."""
    size, *edges = np.array((DATA / f"orlib/pmed{number}.txt").read_text().split(), int).reshape(
        -1, 3
    )
    lengths = np.zeros((size[0], size[0]))
    for start, end, length in edges:  # the last of a repeated edge counts
        lengths[start - 1, end - 1] = lengths[end - 1, start - 1] = length
    return shortest_path(lengths), int(size[2])


def pmed_optima(file):
    rows = (line.split() for line in (DATA / "orlib" / file).read_text().splitlines())
    return {int(row[0][4:]): float(row[1]) for row in rows if row and row[0].startswith("pmed")}


def pmedcap():
    """For each problem: its published value, distances, demand, count and capacity."""
    numbers = iter(map(int, (DATA / "orlib/pmedcap1.txt").read_text().split()))
    for _ in range(next(numbers)):
        _, best, size, count, capacity = (next(numbers) for _ in range(5))
        rows = np.array([next(numbers) for _ in range(4 * size)], float).reshape(-1, 4)
        yield best, np.floor(cdist(rows[:, 1:3], rows[:, 1:3])), rows[:, 3], count, capacity


def tsplib(name):
    """Distances rounded down, and the published value for each number of centres."""
    text = (DATA / f"tsplib/{name}.tsp").read_text().split("NODE_COORD_SECTION")[1]
    points = np.array(text.replace("EOF", "").split(), float).reshape(-1, 3)[:, 1:]
    with (DATA / "tsplib/pmedian_published.csv").open() as file:
        values = {
            int(r["p"]): float(r["value"]) for r in csv.DictReader(file) if r["instance"] == name
        }
    return np.floor(cdist(points, points)), values


def shared_case(kind, folder, *arguments):
    """Writes a case at a paper's size, and returns the algorithm's parameters."""
    spec = importlib.util.spec_from_file_location("make_case", DATA.parent / "cases/make_case.py")
    generator = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(generator)
    return getattr(generator, kind)(folder, *arguments)
