"""What to stock where, and each vehicle's trips. docs/models/stocking.md states the model."""

from .bottlenecks import Bottleneck, Cause, bottlenecks
from .checker import check
from .problem import Fleets, Items, Sites, StockPlan, StockProblem, Trips
from .sensitivity import Lever, Trial, plan_and_vary
from .solve import preposition_stock

__all__ = [
    "Bottleneck",
    "Cause",
    "Fleets",
    "Items",
    "Lever",
    "Sites",
    "StockPlan",
    "StockProblem",
    "Trial",
    "Trips",
    "bottlenecks",
    "check",
    "plan_and_vary",
    "preposition_stock",
]
