"""The sample district."""

import pytest
from qgis.core import QgsProject

from support.toolbox import refusal, run


def test_the_project_opens_and_shows_the_files(sample):
    project = QgsProject()
    assert project.read(str(sample / "district.qgz"))
    layers = project.mapLayers().values()
    assert all(layer.isValid() and layer.featureCount() for layer in layers)
    assert {"Communities", "Roads", "Flood"} <= {layer.name() for layer in layers}


def test_its_three_sources_of_travel_times_agree(sample):
    sources = {"ROADS": "roads.geojson", "OSM_FILE": "roads.osm", "MATRIX": "matrix.csv"}
    first, *others = (
        [
            row["minutes"]
            for row in run(
                "traveltimes", "TIMES", ORIGINS=sample / "communities.csv", **{name: sample / file}
            ).rows("TIMES")
        ]
        for name, file in sources.items()
    )
    assert None in first  # the island
    for minutes in others:
        assert minutes == pytest.approx(first, abs=0.051)


def test_a_second_run_changes_nothing_and_an_edited_file_is_kept(tmp_path):
    run("sampledata", FOLDER=tmp_path)
    run("sampledata", FOLDER=tmp_path)
    (tmp_path / "communities.csv").write_text("my own")
    assert "communities.csv" in refusal("sampledata", FOLDER=tmp_path)
    assert (tmp_path / "communities.csv").read_text() == "my own"
