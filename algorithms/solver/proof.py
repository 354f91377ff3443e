"""What has been proven about a plan."""

from __future__ import annotations

from dataclasses import dataclass

OPTIMAL_GAP_PERCENT = 0.01


@dataclass(frozen=True)
class Proof:
    """A plan's objective beside the best value that any plan could have."""

    objective: float
    bound: float | None
    # False when something that ranks above the objective (serving most people) is unproven.
    priorities_proven: bool = True

    @property
    def gap_percent(self) -> float | None:
        if self.bound is None:
            return None
        larger = max(abs(self.objective), abs(self.bound))
        return 100 * abs(self.objective - self.bound) / larger if larger > 0 else 0.0

    @property
    def status(self) -> str:
        gap = self.gap_percent
        proven = self.priorities_proven and gap is not None and gap <= OPTIMAL_GAP_PERCENT
        return "optimal" if proven else "feasible"
