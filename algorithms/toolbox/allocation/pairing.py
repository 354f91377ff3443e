"""Which stock answers which need."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ....i18n import tr
from ..common.inputs import ParameterError

_WORD = "(?i:stocks?|needs?)"
# The word counts only where it stands apart, so that needles and livestock stay whole.
_BREAK = r"(?:[\W_]+|(?<=[a-z])(?=[A-Z]))"
_AT_AN_END = re.compile(f"^{_WORD}{_BREAK}|{_BREAK}{_WORD}$")
_RUN_TOGETHER = re.compile("^(?:stock|need)|(?:stock|need)$")


def item_name(field: str) -> str:
    """Without "stock" or "need" at either end, and otherwise as the analyst wrote it."""
    return _AT_AN_END.sub("", field.strip(), count=1) or field.strip()


def item_key(field: str) -> str:
    return re.sub(r"[\s_]+", "", item_name(field).casefold())


def by_name(needs: Sequence[str], stocks: Sequence[str]) -> dict[int, int]:
    """The position of the stock for each need that has exactly one."""
    paired: dict[int, int] = {}
    for loosely in (False, True):
        for need, name in enumerate(needs):
            matches = [
                stock
                for stock, other in enumerate(stocks)
                if stock not in paired.values() and _keys(name, loosely) & _keys(other, loosely)
            ]
            if need not in paired and len(matches) == 1:
                paired[need] = matches[0]
    return paired


def pair(needs: Sequence[str], stocks: Sequence[str], *, in_order: bool, source: str) -> list[int]:
    """The position of the stock for each need. `source` names the parameter that gave the stock."""
    if len(needs) == len(stocks) and (in_order or len(needs) == 1):
        return list(range(len(needs)))
    paired = by_name(needs, stocks)
    if len(paired) == len(needs) == len(stocks):
        return [paired[need] for need in range(len(needs))]
    message = tr(
        "NEED_FIELDS ({needs}) and {source} ({stocks}) do not pair up.",
        needs=_quoted(needs),
        source=source,
        stocks=_quoted(stocks),
    )
    if unmet := [name for need, name in enumerate(needs) if need not in paired]:
        message += " " + tr("No stock is named like {names}.", names=_quoted(unmet))
    if unused := [name for stock, name in enumerate(stocks) if stock not in paired.values()]:
        message += " " + tr("No need is named like {names}.", names=_quoted(unused))
    if len(needs) == len(stocks):
        raise ParameterError(
            tr(
                "{message} Give each item one name on both sides, or turn on PAIR_IN_ORDER.",
                message=message,
            )
        )
    raise ParameterError(
        tr(
            "{message} There are {needs} of need and {stocks} of stock: give each item one of "
            "both, or select only the rows wanted.",
            message=message,
            needs=len(needs),
            stocks=len(stocks),
        )
        if source == "STOCK_TABLE"
        else tr(
            "{message} There are {needs} of need and {stocks} of stock: give each item one of "
            "both, or leave the item out.",
            message=message,
            needs=len(needs),
            stocks=len(stocks),
        )
    )


def _keys(field: str, loosely: bool) -> set[str]:
    key = item_key(field)
    return {key, _RUN_TOGETHER.sub("", key, count=1) or key} if loosely else {key}


def _quoted(names: Sequence[str]) -> str:
    return ", ".join(f'"{name}"' for name in names)
