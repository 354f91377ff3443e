"""Who goes where and when, of resources that are used again. See docs/models/teams.md."""

from .checker import check, check_timetable
from .nearest import allocate_teams, largest_shipments, nearest_first
from .problem import Rounds, Timetable
from .timetable import draw_up

__all__ = [
    "Rounds",
    "Timetable",
    "allocate_teams",
    "check",
    "check_timetable",
    "draw_up",
    "largest_shipments",
    "nearest_first",
]
