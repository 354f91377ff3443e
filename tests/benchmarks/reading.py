"""How reading and writing layers grows with their size."""

import itertools
import multiprocessing
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import numpy as np

from benchmarks.measure import header, peak_gb, qgis, row

_PLACES = (10_000, 100_000)


def bench_reading_matrix():
    """A MATRIX of 900 × 900 from CSV, which must take under 5 s, and ten times the usual 285."""
    header("Places", "Rows", "Notation", "CPU s", "Added MB", "Longest wait for Cancel, s")
    for size, french in ((285, False), (900, False), (900, True)):
        notation = "semicolons, decimal commas" if french else "plain"
        row(size, f"{size**2:,}", notation, *_apart(_read_matrix, size, french))


def bench_reading_places():
    """Import table from a messy file to a GeoPackage, at the usual size and ten times that."""
    header("Format", "Places", "CPU s", "Added MB", "Longest wait for Cancel, s")
    for suffix, count in itertools.product(("csv", "xlsx"), _PLACES):
        row(suffix, f"{count:,}", *_apart(_import_places, suffix, count))


def _apart(work, *arguments):
    """In a process of its own, since memory is known only by its peak."""
    context = multiprocessing.get_context("fork")
    with tempfile.TemporaryDirectory() as folder, ProcessPoolExecutor(1, context) as pool:
        return pool.submit(work, Path(folder), *arguments).result()


def _measured(work):
    """Every look at the Cancel button is timed."""
    from relief_planner.algorithms.toolbox.common.journal import Journal

    looks, usual, before = [time.process_time()], Journal.check, peak_gb()
    Journal.check = lambda journal: (looks.append(time.process_time()), usual(journal))
    work()
    looks.append(time.process_time())
    added = 1000 * (peak_gb() - before)
    return f"{looks[-1] - looks[0]:.2f}", f"{added:.0f}", f"{np.diff(looks).max():.2f}"


def _read_matrix(folder, size, french):
    random, path = np.random.default_rng(1), folder / "matrix.csv"
    marks = str.maketrans(",.", ";,") if french else {}
    with path.open("w") as file:
        file.write("from_id,to_id,minutes,km\n".translate(marks))
        for start in range(size):
            times = enumerate(random.uniform(1, 300, size).tolist())
            file.write("".join(f"p{start},p{k},{t},{t / 2}\n" for k, t in times).translate(marks))
    with qgis():
        from support.reading import Reading

        def read():
            table = Reading(path).table()
            ids = table.texts("from_id"), table.texts("to_id")
            numbers = table.numbers("minutes"), table.numbers("km")
            assert all(len(column) == size**2 for column in (*ids, *numbers))

        return _measured(read)


def _import_places(folder, suffix, count):
    with qgis():
        from support.layers import write_csv
        from support.toolbox import run

        def write(name, count):
            random, path = np.random.default_rng(1), folder / f"{name}.{suffix}"
            rows = itertools.chain(
                [("Assessment",), (), ("ID", "Name", "People", "Longitude", "Latitude")],
                (
                    (f"{k:07}", f"Cité {k}", f"{k % 9000:,}", 85 + x, 27 + y)
                    for k, (x, y) in enumerate(map(np.ndarray.tolist, random.random((count, 2))))
                ),
            )
            return write_csv(path, rows) if suffix == "csv" else _workbook(path, rows)

        def work(path, count):
            outcome = run("importtable", FILE=path, PLACES=path.with_suffix(".gpkg"))
            assert outcome["IMPORTED"] == count

        work(write("first", 5), 5)  # loads the libraries
        path = write("list", count)
        return _measured(lambda: work(path, count))


def _workbook(path, rows):
    import openpyxl

    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet()
    for cells in rows:
        sheet.append(cells)
    book.save(path)
    return path
