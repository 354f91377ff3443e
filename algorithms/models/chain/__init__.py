"""A supply chain from national warehouses to points of distribution (Haghani and Afshar)."""

from .location import Location
from .problem import ChainProblem, Dated, Fairness, Limit, Nodes, Roads, Rules
from .solve import ChainPlan, Routing, plan_chain

__all__ = [
    "ChainPlan",
    "ChainProblem",
    "Dated",
    "Fairness",
    "Limit",
    "Location",
    "Nodes",
    "Roads",
    "Routing",
    "Rules",
    "plan_chain",
]
