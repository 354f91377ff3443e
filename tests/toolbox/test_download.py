"""Downloading roads, against the stand-in for Overpass."""

import copy
import functools
import socket
from pathlib import Path

import osmnx
import pytest
from qgis.core import QgsSettings

from relief_planner.algorithms.network import overpass as client
from support.layers import lonlat, points
from support.overpass import StandIn
from support.toolbox import Feedback, refusal, run

BUSY = (429, "Too many requests")


def way(*km, origin=(33.0, 0.0), **tags):
    positions = [tuple(at) for at in lonlat(km, origin).round(7).tolist()]
    return {"highway": "primary", "maxspeed": "60", **tags}, positions


def trip(**parameters):
    places = points("places", {"a": (0, 0), "b": (2, 0)})
    return run("traveltimes", "TIMES", ORIGINS=places, **parameters).rows("TIMES")[1]["minutes"]


def failure(**parameters):
    return refusal("traveltimes", "TIMES", ORIGINS=points("places", [(0, 0), (2, 0)]), **parameters)


@pytest.fixture(autouse=True)
def detour(overpass, monkeypatch):
    """The only way round lies 4 km outside the area of the places."""
    overpass.ways = [way((0, 0), (0, 3)), way((0, 3), (0, 4), (2, 4), (2, 3)), way((2, 3), (2, 0))]
    monkeypatch.setattr(client, "Server", functools.partial(client.Server, pauses_seconds=(0, 0)))


@pytest.fixture
def closed_port():
    with socket.socket() as bound:
        bound.bind(("127.0.0.1", 0))
        yield bound.getsockname()[1]


@pytest.fixture
def proxy_settings():
    settings = QgsSettings()
    yield lambda **values: [
        settings.setValue(f"proxy/{key}", value) for key, value in values.items()
    ]
    settings.remove("proxy")


def test_the_area_has_a_margin_so_detours_are_found():
    assert trip() == pytest.approx(10, rel=1e-4)


def test_a_second_run_uses_the_cache_which_is_in_the_profile(
    overpass, monkeypatch, tmp_path, qgis_app
):
    monkeypatch.delenv("RELIEF_ROAD_CACHE")
    monkeypatch.chdir(tmp_path)
    first = trip()
    overpass.faults = [(500, "down")] * 9
    assert (trip(), trip(PROFILE=3)) == (first, pytest.approx(120, rel=1e-4))
    assert len(overpass.requests) == 1
    assert not list(tmp_path.iterdir())
    assert list(Path(qgis_app.qgisSettingsDirPath()).glob("relief_planner/roads/**/*.json"))


def test_a_damaged_cache_is_fetched_again(overpass, tmp_path):
    first = trip()
    (stored,) = tmp_path.glob("road-cache/**/*.json")
    stored.write_bytes(stored.read_bytes()[:50])
    assert (trip(), len(overpass.requests)) == (first, 2)


def test_only_a_rounded_area_is_sent(overpass):
    run("traveltimes", "TIMES", ORIGINS=points("secret", {"shelter": (0.123, 0.456), "b": (2, 0)}))
    (request,) = overpass.requests
    assert "(-0.0600,32.9400,0.0600,33.0800)" in request["query"]
    assert not any(word in str(request) for word in ("secret", "shelter"))


def test_a_busy_server_is_tried_again(overpass):
    overpass.faults = [BUSY, (504, "Gateway timeout")]
    assert trip() == pytest.approx(10, rel=1e-4)


@pytest.mark.parametrize(
    ("faults", "cause"),
    [
        ([BUSY] * 50, "too busy"),
        ([(403, "Forbidden")], "refused the request (HTTP 403)"),
        (["hang"], "did not answer in time"),
        ([(200, '{"elements": []}')], "sent no roads"),
        ([(200, "")], "not road data"),
        ([(200, "<html>Sign in to the hotel network</html>")], "not road data"),
        ([(200, "[1, 2]")], "not road data"),
        ([(200, '{"elements": [], "remark": "runtime error: Query timed out"}')], "gave up"),
    ],
)
def test_a_bad_reply_ends_with_the_offer_of_a_file_and_is_not_cached(
    overpass, monkeypatch, faults, cause
):
    monkeypatch.setenv("RELIEF_OVERPASS_TIMEOUT", "1")
    overpass.faults = list(faults)
    message = failure()
    assert cause in message
    assert "OSM_FILE" in message
    assert len(overpass.requests) <= 3
    overpass.faults = []
    monkeypatch.delenv("RELIEF_OVERPASS_TIMEOUT")
    assert trip() == pytest.approx(10, rel=1e-4)


def test_no_connection_ends_with_the_offer_of_a_file(monkeypatch, closed_port):
    monkeypatch.setenv("RELIEF_OVERPASS_URL", f"http://127.0.0.1:{closed_port}/api")
    message = failure()
    assert "could not be reached" in message
    assert "OSM_FILE" in message


def test_cancel_ends_a_download_that_hangs(overpass):
    class Impatient(Feedback):
        def isCanceled(self):
            return bool(overpass.requests)

    overpass.faults = ["hang"]
    assert "Cancelled" in failure(feedback=Impatient())


def test_the_proxy_of_qgis_is_used_unless_the_address_is_exempt(
    overpass, proxy_settings, monkeypatch, tmp_path
):
    with StandIn() as proxy:
        proxy.ways = overpass.ways
        proxy_settings(proxyEnabled=True, proxyType="HttpProxy", proxyHost="127.0.0.1")
        proxy_settings(proxyPort=str(proxy.server_port), proxyUser="relief", proxyPassword="p@ss")
        trip()
        (request,) = proxy.requests
        assert request["path"] == f"{overpass.url}/interpreter"
        assert request["headers"]["Proxy-Authorization"] == "Basic cmVsaWVmOnBAc3M="
        assert not overpass.requests

        proxy_settings(noProxyUrls=[overpass.url])
        monkeypatch.setenv("RELIEF_ROAD_CACHE", str(tmp_path / "another"))
        trip()
        assert (len(proxy.requests), len(overpass.requests)) == (1, 1)


def test_the_settings_of_osmnx_are_left_as_found(overpass):
    def state():
        settings = {k: v for k, v in vars(osmnx.settings).items() if not k.startswith("_")}
        return {
            k: copy.copy(v) for k, v in settings.items() if k not in ("lg", "annotations")
        }, socket.getaddrinfo

    before = state()
    overpass.faults = [(403, "Forbidden")]
    failure()
    trip()
    assert state() == before


def test_an_absurd_area_is_refused_before_anything_is_sent(overpass):
    message = refusal("buildnetwork", "NETWORK", EXTENT="-20,50,-30,35 [EPSG:4326]")
    assert "too large to download" in message
    assert "OSM_FILE" in message
    assert not overpass.requests


def test_an_area_across_the_antimeridian_is_asked_for_in_two_halves(overpass):
    here = {"origin": (179.98, 0)}
    overpass.ways = [
        way((0, 0), (1, 0), **here),
        way((1, 0), (4, 0), **here),
        way((4, 0), (5, 0), **here),
    ]
    places = points("places", [(0, 0), (5, 0)], **here)
    assert run("traveltimes", "TIMES", ORIGINS=places).rows("TIMES")[1]["minutes"] == pytest.approx(
        5, rel=1e-4
    )
    assert len(overpass.requests) == 2


def test_a_network_can_be_downloaded_for_a_layer_or_an_extent():
    by_layer = run(
        "buildnetwork", "NETWORK", AREA=points("area", [(0, 0), (2, 0)], crs="EPSG:32636")
    )
    by_extent = run("buildnetwork", "NETWORK", EXTENT="33,33.02,0,0.01 [EPSG:4326]")
    assert (
        sorted(by_layer.by("NETWORK", "osm_id"))
        == sorted(by_extent.by("NETWORK", "osm_id"))
        == list("123")
    )
    assert by_layer.layer("NETWORK").crs().authid() == "EPSG:32636"
