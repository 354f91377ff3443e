"""The parameters that Locate centres and Compare counts share. Light enough for start-up."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import QgsProcessingParameterString

from ....i18n import later, tr
from ..common import parameters as declare

GOALS = (
    later("Least total travel time"),
    later("Shortest longest trip"),
    later("Most people within the longest trip"),
    later("Fewest centres that reach everyone"),
    later("Most attendance (falls with travel time)"),
)


def siting_parameters(*counts: Any) -> Iterator[Any]:
    yield from declare.weighted_communities()
    yield declare.layer(
        "SITES",
        "Candidate sites",
        "Where a centre could open. Without them, in any of the communities.",
    )
    yield from counts
    yield declare.choice("GOAL", "Goal", GOALS, "The last three need a longest trip.")
    yield declare.number(
        "MAX_MINUTES",
        "Longest trip allowed (minutes)",
        None,
        "A community farther than this from every centre is not served.",
    )
    yield from declare.travel()
    bands = QgsProcessingParameterString(
        "BANDS", tr("Time bands of the summary (minutes)"), "15,30,60,120"
    )
    yield from declare.advanced(
        declare.choice(
            "DIRECTION",
            "Who travels",
            ("From the centre to the community", "From the community to the centre"),
            "It matters on one-way roads.",
        ),
        declare.field(
            "EXISTING_FIELD",
            "Site is already open",
            "SITES",
            "Yes or no. An open site stays open, and counts among the centres.",
        ),
        declare.field(
            "CAPACITY_FIELD",
            "People that a site can serve",
            "SITES",
            "In the unit of the communities' weight. Empty is no limit.",
        ),
        declare.switch(
            "SPLIT", "A community may be shared between centres", "Only with capacities."
        ),
        declare.number(
            "BACKUP",
            "Centres that must reach each community",
            1,
            "Only for the goals of most people and fewest centres.",
            least=1,
            whole=True,
        ),
        declare.number(
            "MIN_SPACING_KM",
            "Least distance between centres (km)",
            None,
            "In a straight line. Two existing centres may be closer.",
        ),
        declare.avoid(),
        declare.number(
            "MIN_POCKET",
            "Smallest cut-off pocket to get a centre (% of people)",
            2,
            "So that cut-off hamlets do not use up the centres. They are reported.",
            most=100,
        ),
        declare.field(
            "GROUP_FIELD",
            "District of a community",
            "DEMAND",
            "For the summary. By default district.",
        ),
        declare.field(
            "SCENARIO_FIELD",
            "Damage scenario of a closure",
            "CLOSURES",
            "One set of centres then serves all the scenarios. A closure with no value is in every "
            "one.",
        ),
        declare.field(
            "LIKELIHOOD_FIELD",
            "Likelihood of a closure's scenario",
            "CLOSURES",
            "In any unit. Without it, the scenarios are equally likely.",
        ),
        declare.choice(
            "RISK",
            "Judge the scenarios by",
            ("The expected outcome", "The worst outcome"),
            "First for the weight left unserved, then for the goal.",
        ),
        declare.explained(bands, "Whole minutes, separated by commas."),
    )
    yield from declare.id_and_name("DEMAND", "DEMAND", "Id of a community", "Name of a community")
    yield from declare.id_and_name("SITE", "SITES", "Id of a site", "Name of a site")
    yield from declare.solver()
