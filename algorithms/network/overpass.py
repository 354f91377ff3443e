"""One bounded, cancellable request to an Overpass server, through OSMnx."""

from __future__ import annotations

import importlib.util
import time
from collections import OrderedDict
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import requests

from ...i18n import later, tr
from .log import Log, RoadError
from .waiting import wait_for

OFFER_FILE = later(
    "Try again later, or fetch an extract of the area (an .osm.pbf file from Geofabrik or the HOT "
    "Export Tool) and give it as OSM_FILE."
)
_CONNECT_SECONDS = 20.0
# A reply that keeps trickling in may take this many times the wait for its first byte.
_TRANSFER_ALLOWANCE = 10


@dataclass(frozen=True)
class Server:
    url: str
    cache: Path
    timeout_seconds: float = 180.0
    proxies: Mapping[str, str] = field(default_factory=dict)
    pauses_seconds: tuple[float, ...] = (5.0, 15.0)  # before each new try when it is busy

    @property
    def host(self) -> str:
        return urlsplit(self.url).hostname or self.url


class _BusyError(Exception):
    pass


def ask(server: Server, query: str, cache: Path, log: Log) -> dict[str, Any]:
    """The server's JSON reply, from the folder `cache` if OSMnx has stored it there."""
    for pause in (*server.pauses_seconds, None):
        try:
            return _ask_once(server, query, cache, log)
        except _BusyError:
            if pause is not None:
                log.say(
                    tr(
                        "{host} is busy; trying again in {pause:g} seconds.",
                        host=server.host,
                        pause=pause,
                    )
                )
                until = time.monotonic() + pause
                while time.monotonic() < until:
                    log.check()
                    time.sleep(0.05)
    raise _failure(tr("The road server {host} is too busy to answer.", host=server.host))


def _ask_once(server: Server, query: str, cache: Path, log: Log) -> dict[str, Any]:
    client = _private_client(server, cache)
    try:
        reply: dict[str, Any] = wait_for(
            lambda: client._overpass_request(OrderedDict(data=query)),
            log,
            seconds=_TRANSFER_ALLOWANCE * server.timeout_seconds,
        )
    except (requests.Timeout, TimeoutError) as error:
        raise _failure(
            tr("The road server {host} did not answer in time.", host=server.host)
        ) from error
    except requests.HTTPError as error:
        raise _failure(
            tr(
                "The road server {host} refused the request (HTTP {error}).",
                host=server.host,
                error=error,
            )
        ) from error
    except requests.RequestException as error:
        raise _failure(
            tr(
                "The road server {host} could not be reached; check the connection and QGIS's "
                "proxy settings.",
                host=server.host,
            )
        ) from error
    except ValueError as error:
        raise _not_road_data(server) from error
    except OSError as error:
        raise RoadError(
            tr(
                'The downloaded roads could not be stored in "{cache}" ({error}). Make room there, '
                "or give an extract as OSM_FILE.",
                cache=cache,
                error=error.strerror,
            )
        ) from error
    # A remark comes with a normal status and partial data, when the server ran out of time.
    if "remark" in reply:
        raise _failure(
            tr(
                'The road server {host} gave up before it had all the roads ("{remark}").',
                host=server.host,
                remark=reply["remark"],
            )
        )
    if not isinstance(reply.get("elements"), list):
        raise _not_road_data(server)
    return reply


def _not_road_data(server: Server) -> RoadError:
    return _failure(
        tr("The road server {host} sent a reply that is not road data.", host=server.host)
    )


def _failure(cause: str) -> RoadError:
    return RoadError(f"{cause} {tr(OFFER_FILE)}")


def _screen(response: requests.Response, **_: object) -> None:
    """Runs before OSMnx sees a reply, which would retry a busy server for ever."""
    if response.status_code in (429, 502, 503, 504):
        raise _BusyError
    if response.status_code >= 400:
        raise requests.HTTPError(str(response.status_code))


def _private_client(server: Server, cache: Path) -> Any:
    """OSMnx's downloader with settings of its own.

    OSMnx is configured through module globals, which other plugins and other runs share.
    """
    settings, http, client = map(_fresh_copy, ("osmnx.settings", "osmnx._http", "osmnx._overpass"))
    http.settings = client.settings = settings
    client._http = http
    # This would patch the socket module, and ask Google when a name does not resolve.
    http._config_dns = lambda url: None
    settings.overpass_url = server.url.rstrip("/").removesuffix("/interpreter")
    settings.overpass_rate_limit = False
    settings.cache_folder = cache
    settings.http_user_agent = settings.http_referer = "Relief Planner (QGIS plugin, OSMnx)"
    connect_seconds = min(_CONNECT_SECONDS, server.timeout_seconds)
    settings.requests_timeout = (connect_seconds, server.timeout_seconds)
    settings.requests_kwargs = {"proxies": dict(server.proxies), "hooks": {"response": _screen}}
    return client


def _fresh_copy(name: str) -> Any:
    spec = importlib.util.find_spec(name)
    if spec is None or spec.loader is None:
        raise RoadError(
            tr(
                "This version of OSMnx has no {name}. {offer_file}",
                name=name,
                offer_file=OFFER_FILE,
            )
        )
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module
