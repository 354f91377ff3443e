"""The parameters that Assess access and Prioritise repairs share. Light enough for start-up."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterString

from ....i18n import later, tr
from ..common import parameters as declare


def access_parameters(*own: Any) -> Iterator[Any]:
    yield from declare.weighted_communities()
    yield declare.places("SITES", "Sites to reach (hospitals, depots)")
    yield declare.number(
        "MAX_MINUTES",
        "Longest trip that counts as access (minutes)",
        None,
        "A community farther than this from every site counts as having no way to one.",
    )
    yield from declare.travel()
    yield from own
    bands = QgsProcessingParameterString("BANDS", tr("Time bands (minutes)"), "15,30,60,120")
    yield from declare.advanced(
        declare.choice(
            "DIRECTION",
            "Who travels",
            ("From the site to the community", "From the community to the site"),
            "It matters on one-way roads.",
            default=1,
        ),
        declare.explained(bands, "Whole minutes, separated by commas."),
        declare.field(
            "GROUP_FIELD",
            "District of a community",
            "DEMAND",
            "For the summary. By default district.",
        ),
    )
    yield from declare.id_and_name("DEMAND", "DEMAND", "Id of a community", "Name of a community")
    yield from declare.id_and_name("SITE", "SITES", "Id of a site", "Name of a site")


def access_results(*, of_repairs: bool) -> Iterator[Any]:
    yield declare.result(
        "ACCESS",
        "Access of each community",
        declare.SHAPES,
        (
            later(
                "demand_id, site_id, before_min (undamaged), after_min (after the repairs), "
                "delay_min, and status: unchanged, delayed, cut_off, or unreachable even before."
            )
            if of_repairs
            else later(
                "demand_id, site_id, before_min (undamaged), after_min (with the closures), "
                "delay_min, and status: unchanged, delayed, cut_off, or unreachable even before."
            )
        ),
    )
    yield declare.result(
        "SUMMARY",
        "Summary by district",
        declare.TABLE,
        (
            later(
                "group, weight, unserved, mean_min, the weight within each band, and cut_off, "
                "after the repairs."
            )
            if of_repairs
            else later(
                "group, weight, unserved, mean_min, the weight within each band, and cut_off, with "
                "the closures."
            )
        ),
        heavy=of_repairs,
    )
    yield declare.result(
        "SERVICE_AREAS",
        "Service areas",
        declare.POLYGONS,
        (
            later("The ground in each time band after the repairs: from_min, to_min.")
            if of_repairs
            else later("The ground in each time band with the closures: from_min, to_min.")
        ),
        heavy=True,
    )
    yield declare.result(
        "AFFECTED_ROADS",
        "Roads still affected" if of_repairs else "Affected roads",
        declare.LINES,
        "Each stretch that a closure shuts or slows: closure_id, factor, km, road.",
        heavy=of_repairs,
    )
    yield declare.report()
    yield QgsProcessingOutputNumber(
        "CUT_OFF",
        (
            tr("Weight cut off after the repairs")
            if of_repairs
            else tr("Weight cut off with the closures")
        ),
    )
