"""Relief Planner: disaster-relief logistics for QGIS Processing."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .plugin.plugin import ReliefPlannerPlugin


def classFactory(iface: object) -> ReliefPlannerPlugin:
    """Create the plugin. `iface` is None under qgis_process."""
    from .plugin.plugin import ReliefPlannerPlugin

    return ReliefPlannerPlugin(iface)
