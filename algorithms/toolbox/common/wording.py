"""Phrases that several reports share."""

from __future__ import annotations

from ....i18n import tr
from ...solver.proof import Proof


def proof_sentence(proof: Proof) -> str:
    """What is proven, for a reader who has never met a bound."""
    gap = proof.gap_percent
    if proof.status == "optimal":
        return tr("It is proven that no plan under these rules does better (to within 0.01 %).")
    found = tr("This is the best plan found before the search stopped; it is not proven the best.")
    if not proof.priorities_proven:
        return tr("{found} A longer TIME_LIMIT might find one that serves more.", found=found)
    return (
        found
        if gap is None
        else tr("{found} It is proven to be within {gap:.2f} % of the best.", found=found, gap=gap)
    )


def proof_values(proof: Proof) -> dict[str, float | str | None]:
    return {
        "OBJECTIVE": proof.objective,
        "BOUND": proof.bound,
        "GAP": proof.gap_percent,
        "STATUS": proof.status,
    }
