"""How reading and writing layers talks to the analyst."""

import itertools
from collections.abc import Iterable, Iterator
from typing import Protocol, TypeVar

Item = TypeVar("Item")


class LayerError(Exception):
    """A layer cannot be read or written. The message names the layer, the cause and the remedy."""


class Log(Protocol):
    def check(self) -> None:
        """Raise if the run was cancelled."""

    def assume(self, text: str) -> None:
        """Record how something was read, for the log and the report."""

    def warn(self, text: str) -> None:
        """Record something that the analyst should check, for the log and the report."""

    def leave_out(self, what: str, names: list[str]) -> None:
        """Record features that take no part in the run, for the log and the report."""


def cancellable(items: Iterable[Item], log: Log) -> Iterator[Item]:
    """The same items, with a look at the Cancel button now and then."""
    remaining = iter(items)
    while chunk := list(itertools.islice(remaining, 5000)):
        log.check()
        yield from chunk
