"""A supply chain from national warehouses to points of distribution (Haghani and Afshar)."""

from .bottlenecks import Change, savings
from .checker import delivered, so_far
from .errors import ConflictError, TooLargeError, TooManyCombinationsError
from .itineraries import Legs, itineraries
from .location import Location
from .problem import ChainProblem, Dated, Fairness, Limit, Movements, Nodes, Roads, Rules
from .size import refuse_too_large
from .solve import ChainPlan, Routing, plan_chain

__all__ = [
    "ChainPlan",
    "ChainProblem",
    "Change",
    "ConflictError",
    "Dated",
    "Fairness",
    "Legs",
    "Limit",
    "Location",
    "Movements",
    "Nodes",
    "Roads",
    "Routing",
    "Rules",
    "TooLargeError",
    "TooManyCombinationsError",
    "delivered",
    "itineraries",
    "plan_chain",
    "refuse_too_large",
    "savings",
    "so_far",
]
