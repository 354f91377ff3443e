"""Our entries in Processing's options, and the QGIS settings that a download obeys."""

from __future__ import annotations

import os
from pathlib import Path
from typing import NamedTuple
from urllib.parse import quote

from qgis.core import QgsApplication, QgsSettings
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtNetwork import QNetworkProxy

from ..i18n import later, tr


class Option(NamedTuple):
    key: str  # also the environment variable that overrides it
    label: str
    default: str

    def read(self) -> str:
        stored = QgsSettings().value(f"Processing/Configuration/{self.key}")
        return str(os.environ.get(self.key) or stored or self.default)


OVERPASS_URL = Option(
    "RELIEF_OVERPASS_URL", later("Overpass address"), "https://overpass-api.de/api"
)
OVERPASS_TIMEOUT = Option("RELIEF_OVERPASS_TIMEOUT", later("Seconds to wait for Overpass"), "180")
ROAD_CACHE = Option(
    "RELIEF_ROAD_CACHE", later("Folder for downloaded roads (empty: the profile)"), ""
)
_OPTIONS = (OVERPASS_URL, OVERPASS_TIMEOUT, ROAD_CACHE)


def register(group: str, icon: QIcon) -> None:
    from processing.core.ProcessingConfig import ProcessingConfig, Setting

    ProcessingConfig.settingIcons[group] = icon
    for option in _OPTIONS:
        setting = Setting(group, option.key, tr(option.label), option.default)
        setting.read()
        ProcessingConfig.addSetting(setting)


def unregister() -> None:
    from processing.core.ProcessingConfig import ProcessingConfig

    for option in _OPTIONS:
        ProcessingConfig.settings.pop(option.key, None)


def road_cache() -> Path:
    in_profile = Path(QgsApplication.qgisSettingsDirPath(), "relief_planner", "roads")
    return Path(ROAD_CACHE.read() or in_profile)


def proxies_for(url: str) -> dict[str, str]:
    """QGIS's proxy in the form that the requests library takes. Empty: the system's choice."""
    stored = QgsSettings()
    stored.beginGroup("proxy")
    if not stored.value("proxyEnabled", False, bool):
        return {}
    direct = stored.value("noProxyUrls") or []
    if any(
        start and url.startswith(start)
        for start in ([direct] if isinstance(direct, str) else direct)
    ):
        return {"http": "", "https": ""}
    kind, host = stored.value("proxyType", "", str), stored.value("proxyHost", "", str)
    if kind == "DefaultProxy" or not host:
        return {}
    proxy = QNetworkProxy()
    proxy.setUser(stored.value("proxyUser", "", str))
    proxy.setPassword(stored.value("proxyPassword", "", str))
    if login := stored.value("authcfg", "", str):
        QgsApplication.authManager().updateNetworkProxy(proxy, login)
    user = (
        f"{quote(proxy.user(), safe='')}:{quote(proxy.password(), safe='')}@"
        if proxy.user()
        else ""
    )
    port = stored.value("proxyPort", "", str)
    scheme = "socks5h" if kind == "Socks5Proxy" else "http"
    address = f"{scheme}://{user}{host.rpartition('://')[2]}" + (f":{port}" if port else "")
    return {"http": address, "https": address}
