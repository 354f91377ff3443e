"""Which closures to reopen within a budget, and in what order. See docs/models/repairs.md."""

from .checker import check
from .problem import RepairPlan, RepairProblem, Step
from .solve import one_at_a_time, prioritise_repairs

__all__ = ["RepairPlan", "RepairProblem", "Step", "check", "one_at_a_time", "prioritise_repairs"]
