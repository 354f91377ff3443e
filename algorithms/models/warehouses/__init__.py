"""Where to build warehouses, and how large. See docs/models/warehouses.md."""

from .checker import check
from .problem import Method, WarehousePlan, WarehouseProblem
from .solve import size_warehouses, worthwhile_levels

__all__ = [
    "Method",
    "WarehousePlan",
    "WarehouseProblem",
    "check",
    "size_warehouses",
    "worthwhile_levels",
]
