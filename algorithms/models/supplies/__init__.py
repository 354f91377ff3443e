"""Who sends what to whom, of goods that are used up. See docs/models/supplies.md."""

from .checker import check
from .problem import AllocationProblem, Shipments, Shortage, SupplyPlan, SupplyProblem
from .solve import allocate_supplies

__all__ = [
    "AllocationProblem",
    "Shipments",
    "Shortage",
    "SupplyPlan",
    "SupplyProblem",
    "allocate_supplies",
    "check",
]
