"""How an optimisation ends when it does not end in a plan."""


class SolverError(Exception):
    """The solver is missing or failed. The message is written for the analyst."""


class RuleConflictError(Exception):
    """The analyst's own rules cannot all hold. The message names the rule and the numbers."""


class BrokenPlanError(Exception):
    """A checker found a plan that breaks a rule. That is our fault, never the analyst's."""


def require(holds: object, fault: str) -> None:
    """For checkers."""
    if not holds:
        raise BrokenPlanError(fault)
