"""OSM_FILE in each format, and the network built from it."""

import bz2
import gzip

import numpy as np
import osmium
import osmnx
import pytest

from support.layers import lonlat, points, write_csv
from support.published import ABSENT, DATA
from support.toolbox import refusal, run

EXTRACTS = [
    "porto-alegre.osm.pbf",
    "comores-latest.osm.pbf",
    "andorra.osm.pbf",
    "north-bayreuth.osm.gz",
    "fiji-ferry.osm.pbf",
]


def write_osm(path, nodes, ways):
    """`nodes` is kilometres by id. The ways come first, as in some real files."""
    text = ['<osm version="0.6">']
    for number, (refs, tags) in enumerate(ways, 1):
        text += [f'<way id="{number}">', *(f'<nd ref="{ref}"/>' for ref in refs)]
        text += [*(f'<tag k="{key}" v="{value}"/>' for key, value in tags.items()), "</way>"]
    for number, (lon, lat) in zip(nodes, lonlat(list(nodes.values()))):
        text.append(f'<node id="{number}" lon="{lon:.7f}" lat="{lat:.7f}"/>')
    path.write_text("\n".join([*text, "</osm>"]))
    return path


def minutes(places, **parameters):
    """Inf where there is no way."""
    rows = run("traveltimes", "TIMES", ORIGINS=places, **parameters).rows("TIMES")
    return [np.inf if row["minutes"] is None else row["minutes"] for row in rows]


def converted(source, suffix, folder):
    path = folder / f"São José{suffix}"
    if suffix == ".osm.pbf":
        with osmium.SimpleWriter(str(path)) as writer:
            for item in osmium.FileProcessor(str(source)):
                writer.add(item)
    elif suffix == ".graphml":
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(
                osmnx.settings, "useful_tags_way", ["highway", "surface", "oneway", "name"]
            )
            osmnx.save_graphml(osmnx.graph_from_xml(source, retain_all=True, simplify=False), path)
    else:
        path.write_bytes({".osm.gz": gzip, ".osm.bz2": bz2}[suffix].compress(source.read_bytes()))
    return path


@pytest.mark.parametrize("suffix", [".osm.gz", ".osm.bz2", ".osm.pbf", ".graphml"])
def test_every_format_gives_the_same_times_and_a_damaged_file_a_message(sample, tmp_path, suffix):
    places, file = sample / "communities.csv", converted(sample / "roads.osm", suffix, tmp_path)
    assert minutes(places, OSM_FILE=file) == pytest.approx(
        minutes(places, OSM_FILE=sample / "roads.osm")
    )
    whole = file.read_bytes()
    for damaged in (whole[: len(whole) * 9 // 10], whole[: len(whole) // 2], b"not a map", b""):
        file.write_bytes(damaged)
        assert file.name in refusal("traveltimes", "TIMES", ORIGINS=places, OSM_FILE=file)


def test_a_file_too_large_for_memory_is_refused_unread(tmp_path):
    with (tmp_path / "planet.osm.pbf").open("wb") as file:
        file.truncate(1_100_000_000)
    message = refusal("buildnetwork", "NETWORK", OSM_FILE=tmp_path / "planet.osm.pbf")
    assert "1,100 MB, and at most 1,000 MB" in message


def test_a_ferry_takes_its_tagged_time_and_is_boarded_only_at_its_ends(tmp_path):
    nodes = {1: (0, 0), 2: (3, 0), 3: (13, 0), 4: (23, 0), 5: (26, 0)}
    road = {"highway": "primary", "maxspeed": "60"}
    ways = [([1, 2], road), ([2, 3, 4], {"route": "ferry", "duration": "00:40"}), ([4, 5], road)]
    file = write_osm(tmp_path / "ferry.osm", nodes, ways)
    found = minutes(points("places", [(0, 0), (26, 0), (13, 0.1)]), OSM_FILE=file)
    assert found[1:3] == [pytest.approx(46, rel=1e-4), np.inf]


def test_a_roundabout_is_one_way_and_a_way_that_leaves_the_extract_has_no_shortcut(tmp_path):
    nodes = {1: (0, 0), 2: (1, 0), 3: (1, 1), 4: (0, 1), 5: (-2, 0), -6: (-9, 0), -7: (-12, 0)}
    road = {"highway": "primary", "maxspeed": "60"}
    ways = [([1, 2, 3, 4, 1], {**road, "junction": "roundabout"}), ([1, 5, 99, -6, -7], road)]
    file = write_osm(tmp_path / "edge.osm", nodes, ways)
    found = np.array(
        minutes(points("places", [(0, 0), (1, 0), (-9, 0), (-12, 0)]), OSM_FILE=file)
    ).reshape(4, 4)
    assert [found[0, 1], found[1, 0], found[2, 3], found[0, 2]] == pytest.approx(
        [1, 3, 3, np.inf], rel=1e-4
    )


@pytest.mark.parametrize("profile", range(4))
def test_the_network_gives_the_times_of_its_source(sample, tmp_path, profile):
    source = {
        "OSM_FILE": sample / "roads.osm",
        "PROFILE": profile,
        "SPEEDS": sample / "wet_season.csv",
    }
    built = run(
        "buildnetwork", NETWORK=tmp_path / "roads.gpkg", REPORT=tmp_path / "r.html", **source
    )
    assert {"osm_id", "name", "highway", "surface", "bridge", "oneway", "speed_kph"} <= set(
        built.rows("NETWORK")[0]
    )
    assert "of which 3 are bridges" in built.report
    damage = {"CLOSURES": sample / "flood.geojson"}
    places = sample / "sites.geojson"
    assert minutes(places, ROADS=built["NETWORK"], **damage) == pytest.approx(
        minutes(places, **source, **damage)
    )


@pytest.mark.skipif(not DATA.is_dir(), reason=ABSENT)
@pytest.mark.parametrize("extract", EXTRACTS)
def test_real_extracts_give_a_plan_and_a_network_with_the_same_times(tmp_path, extract):
    file = DATA / "osm" / extract
    built = run("buildnetwork", OSM_FILE=file, NETWORK=tmp_path / "roads.gpkg")
    roads = built.rows("NETWORK")
    chosen = np.random.default_rng(0).choice(len(roads), min(len(roads), 30), replace=False)
    starts = [roads[k]["shape"].vertexAt(0) for k in chosen]
    rows = [(k, at.x(), at.y() + 0.0003) for k, at in enumerate(starts)]
    places = write_csv(tmp_path / "places.csv", [("id", "lon", "lat"), *rows])
    from_file = minutes(places, OSM_FILE=file)
    assert minutes(places, ROADS=built["NETWORK"]) == pytest.approx(from_file, rel=1e-6)
    assert np.isfinite(from_file).sum() > len(from_file) / 5
    plan = run("locatecentres", "ROUTES", DEMAND=places, OSM_FILE=file, COUNT=4)
    assert plan["STATUS"] == "optimal"
    assert plan["UNSERVED"] < len(rows) / 4
