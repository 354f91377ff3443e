"""Where to open centres. docs/models.md states the model and the method."""

from .checker import check
from .problem import Goal, Outcome, SitingPlan, SitingProblem
from .solve import locate_centres

__all__ = ["Goal", "Outcome", "SitingPlan", "SitingProblem", "check", "locate_centres"]
