"""Speak the language that QGIS is set to."""

from __future__ import annotations

import re
from pathlib import Path

from qgis.core import QgsSettings
from qgis.PyQt.QtCore import QLocale, QTranslator

from .. import i18n

_FOLDER = Path(i18n.__file__).resolve().parent


def of_qgis() -> str:
    """Such as "es" for es_MX. From the settings, which qgis_process shares with the desktop."""
    stored = QgsSettings()
    overridden = stored.value("locale/overrideFlag", False, bool)
    name = (overridden and stored.value("locale/userLocale", "", str)) or QLocale.system().name()
    return re.split("[^a-z]", name.lower())[0]


def install(code: str, folder: Path = _FOLDER) -> None:
    """English, if there is no readable file for that language."""
    # Kept to ourselves, so that unloading the plugin leaves nothing behind in the application.
    translator = QTranslator()
    if code not in i18n.LANGUAGES or not translator.load(str(folder / f"relief_planner_{code}.qm")):
        i18n.use()
        return

    def lookup(text: str, count: int) -> str:
        # As bytes, because PyQt would take a str to be ASCII.
        return str(translator.translate(i18n.CONTEXT.encode(), text.encode(), None, count))

    i18n.use(code, lookup)
