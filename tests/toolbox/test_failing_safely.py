"""Limits, Cancel, a full disk, a read-only folder and two runs at once."""

import contextlib
import os
import shutil
import signal
import tempfile
import threading
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from types import SimpleNamespace

import pytest
from qgis.core import QgsApplication, QgsProcessingContext

from relief_planner.algorithms.layers import limits, shapes, sheet, table, writing
from relief_planner.algorithms.layers.destinations import tables_in
from relief_planner.algorithms.layers.locks import sole_writer
from relief_planner.algorithms.toolbox.common.journal import CancelledError, Journal
from support.files import contents, read_back, save, table_of, workbook
from support.layers import lines, points, write_csv
from support.reading import Reading
from support.toolbox import Feedback, refusal, run

resource = pytest.importorskip("resource")


def grid(count):
    return points("camps", {f"p{k}": (k % 10, k // 10) for k in range(count)})


def refused(origins, **parameters):
    return refusal("traveltimes", ORIGINS=origins, STRAIGHT_LINE=True, **parameters)


@contextlib.contextmanager
def disk_full_at(size):
    """No file can grow beyond this, which its writer sees as a full disk."""
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    handler = signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, before[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)
        signal.signal(signal.SIGXFSZ, handler)


def test_too_many_places_are_refused_with_what_would_fit(monkeypatch, tmp_path):
    for module in (table, sheet):
        monkeypatch.setattr(module, "MOST_PLACES", 600)
    assert "has 601 features, and at most 600" in refused(grid(601))
    file = write_csv(tmp_path / "camps.csv", [("lon", "lat"), *[(1, 9)] * 2000])
    assert "has 2,000 rows, and at most 600" in refused(file)


def test_too_many_roads_are_refused(monkeypatch):
    monkeypatch.setattr(shapes, "MOST_ROADS", 1)
    roads = lines("roads", [[(0, 0), (1, 0)], [(1, 0), (2, 0)]])
    assert "2 roads, and at most 1" in refusal("traveltimes", ORIGINS=grid(2), ROADS=roads)


def test_too_large_a_file_is_refused_unread(tmp_path):
    with (tmp_path / "camps.csv").open("wb") as file:
        file.truncate(600_000_000)
    assert "holds 600 MB, and at most 500 MB" in refused(tmp_path / "camps.csv")


def test_a_workbook_counts_by_its_unpacked_size(monkeypatch, tmp_path):
    monkeypatch.setattr(limits, "MOST_FILE_MB", 1)
    path = workbook(tmp_path / "w.xlsx", S=[["lon", "lat", "note"], [1, 9, "x" * 2_000_000]])
    assert path.stat().st_size < 1e5
    assert "holds 2 MB" in refused(path)


def test_more_rows_than_a_sheet_holds_are_refused(monkeypatch, tmp_path):
    monkeypatch.setattr(writing, "_SHEET_ROWS", 8)
    assert "9 rows could not be written" in refused(grid(3), TIMES=tmp_path / "t.xlsx")


@pytest.mark.parametrize("suffix", ["csv", "xlsx", "gpkg"])
def test_cancel_stops_reading(tmp_path, suffix):
    rows, path = [("lon", "lat"), *[(1, 9)] * 1500], tmp_path / f"camps.{suffix}"
    if suffix == "gpkg":
        save(grid(5), path)
    else:
        write_csv(path, rows) if suffix == "csv" else workbook(path, S=rows)
    reading = Reading(path)
    reading.feedback.cancel()
    with pytest.raises(CancelledError):
        reading.table()


@pytest.mark.parametrize("name", ["t.csv", "t.shp", "t.gpkg", "t.xlsx"])
def test_cancel_in_the_middle_of_a_layer_restores_the_old_one(tmp_path, monkeypatch, name):
    run("traveltimes", ORIGINS=grid(2), STRAIGHT_LINE=True, ROUTES=tmp_path / name)
    before, feedback, written, usual = contents(tmp_path), Feedback(), [], writing._shapes

    def cancelling(*arguments):
        for shape in usual(*arguments):
            written.append(shape)
            if len(written) == 150:
                feedback.cancel()
            yield shape

    monkeypatch.setattr(writing, "_shapes", cancelling)
    assert "Cancelled" in refused(grid(30), ROUTES=tmp_path / name, feedback=feedback)
    assert 150 <= len(written) < 300
    assert contents(tmp_path) == before


@pytest.mark.parametrize("name", ["t.csv", "t.geojson", "t.shp", "t.gpkg", "t.html"])
def test_a_disk_that_fills_at_the_last_bytes_leaves_the_old_result(tmp_path, name):
    asked = {"REPORT" if name == "t.html" else "ROUTES": tmp_path / name}
    run("traveltimes", ORIGINS=grid(25), STRAIGHT_LINE=True, **asked)
    before = contents(tmp_path)
    with disk_full_at(max(map(len, before.values())) - 20):
        message = refused(grid(25), **asked)
    assert "Check that the disk has room" in message
    assert contents(tmp_path) == before


def test_a_geopackage_is_not_filled_so_far_that_it_cannot_be_put_back(tmp_path, monkeypatch):
    path = save(grid(3), tmp_path / "plan.gpkg", "routes")
    free = iter([1e9, 1e9, 1e6])
    monkeypatch.setattr(shutil, "disk_usage", lambda _: SimpleNamespace(free=next(free)))
    assert "feature 101 could not" in refused(grid(20), ROUTES=table_of(path, "routes"))
    assert (tables_in(path), len(read_back(path))) == (["routes"], 3)


def test_nothing_is_written_to_the_working_folder(tmp_path, monkeypatch):
    working = tmp_path / "read only"
    working.mkdir(mode=0o555)
    monkeypatch.chdir(working)
    touched = working.stat().st_mtime_ns  # the mode alone would not stop root
    results = {"CENTRES": tmp_path / "c.gpkg", "REPORT": tmp_path / "r.html"}
    run("locatecentres", DEMAND=grid(9), COUNT=2, STRAIGHT_LINE=True, **results)
    assert working.stat().st_mtime_ns == touched


def test_a_read_only_destination_is_refused_before_any_work(tmp_path, monkeypatch):
    monkeypatch.setattr(os, "access", lambda path, _: Path(path) != tmp_path)
    feedback = Feedback()
    assert "you may write to" in refused(grid(2), TIMES=tmp_path / "t.csv", feedback=feedback)
    assert not feedback.steps


def test_a_sheet_is_not_added_to_a_workbook(tmp_path):
    path = workbook(tmp_path / "w.xlsx", Notes=[["mine"]])
    assert "would drop the formulas" in refused(grid(2), TIMES=table_of(path, "times"))


@pytest.mark.parametrize("suffix", ["csv", "shp"])
def test_results_are_utf8_whatever_the_system_uses(tmp_path, suffix):
    context, path = QgsProcessingContext(), tmp_path / f"t.{suffix}"
    context.setDefaultEncoding("windows-1252")
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("relief:traveltimes")
    camps = points("camps", {"حلب": (0, 0), "北京": (1, 0)})
    parameters = {"ORIGINS": camps, "STRAIGHT_LINE": True, "ROUTES": str(path)}
    algorithm.run(parameters, context, Feedback(), {}, False)
    assert [row["from_id"] for row in read_back(path)] == ["حلب", "北京"]


def test_two_runs_at_once_share_a_geopackage(tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    path, together = tmp_path / "plan.gpkg", threading.Barrier(2)

    class Meeting(Feedback):
        def setProgressText(self, text):
            if text.startswith("Writing"):
                together.wait(60)

    def work(count):
        algorithm = QgsApplication.processingRegistry().createAlgorithmById("relief:traveltimes")
        parameters = {
            "ORIGINS": grid(count),
            "STRAIGHT_LINE": True,
            "TIMES": table_of(path, f"times_{count}"),
            "ROUTES": table_of(path, "routes"),
        }
        algorithm.run(parameters, QgsProcessingContext(), Meeting(), {}, False)

    with ThreadPoolExecutor() as pool:
        list(pool.map(work, (20, 21)))
    assert sorted(tables_in(path)) == ["routes", "times_20", "times_21"]
    assert len(read_back(f"{path}|layername=routes")) in (20 * 19, 21 * 20)
    assert not list(tmp_path.glob("*.lock"))


def test_waiting_for_another_run_can_be_cancelled(tmp_path):
    cancelled, files = Feedback(), [tmp_path / "plan.gpkg"]
    cancelled.cancel()
    with sole_writer(files, Journal(Feedback())), pytest.raises(CancelledError):
        sole_writer(files, Journal(cancelled)).__enter__()
