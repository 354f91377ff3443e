"""Relief and evacuation, day by day. docs/models/response.md states the model and the method."""

from .checker import check
from .dispatch import Trip, check_dispatch, dispatch
from .morning import change_teams
from .problem import (
    TEAM,
    Areas,
    Arrival,
    Day,
    Kind,
    Lookahead,
    Past,
    Policy,
    ResponsePlan,
    ResponseProblem,
    Role,
    Sites,
    Team,
    Vehicles,
)
from .replay import States, replay
from .solve import plan_response

__all__ = [
    "TEAM",
    "Areas",
    "Arrival",
    "Day",
    "Kind",
    "Lookahead",
    "Past",
    "Policy",
    "ResponsePlan",
    "ResponseProblem",
    "Role",
    "Sites",
    "States",
    "Team",
    "Trip",
    "Vehicles",
    "change_teams",
    "check",
    "check_dispatch",
    "dispatch",
    "plan_response",
    "replay",
]
