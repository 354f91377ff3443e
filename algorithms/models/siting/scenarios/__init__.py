"""One set of centres for several possible disasters. docs/models/siting.md states the method."""

from .problem import ScenarioPlan, ScenarioProblem
from .solve import check_scenarios, locate_for_scenarios

__all__ = ["ScenarioPlan", "ScenarioProblem", "check_scenarios", "locate_for_scenarios"]
