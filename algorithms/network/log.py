"""How the road engine talks to the analyst."""

from __future__ import annotations

from typing import Protocol

from ...i18n import tr


class RoadError(Exception):
    """Travel times cannot be worked out. The message is written for the analyst."""


class Log(Protocol):
    def check(self) -> None:
        """Raise if the run was cancelled."""

    def advance(self, fraction: float) -> None:
        """Say how much of the current step is done, from 0 to 1."""

    def say(self, text: str) -> None:
        """Write a line in the log."""

    def assume(self, text: str) -> None:
        """Record an assumption, for the log and the report."""

    def warn(self, text: str) -> None:
        """Record something that the analyst should check, for the log and the report."""


class Quiet:
    """A log that goes nowhere and never cancels."""

    def check(self) -> None:
        pass

    def advance(self, fraction: float) -> None:
        pass

    def say(self, text: str) -> None:
        pass

    assume = warn = say


def some_of(names: list[str], most: int = 10) -> str:
    """The first few names, for a message."""
    listed = ", ".join(names[:most])
    return (
        tr("{listed} and {more:,} more", listed=listed, more=len(names) - most)
        if len(names) > most
        else listed
    )
