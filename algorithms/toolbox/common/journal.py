"""The line from a running algorithm to the analyst: progress, cancel, the log and the notes."""

from __future__ import annotations

from qgis.core import QgsProcessingFeedback

from ....i18n import figure, tr, translated
from ...network.log import some_of
from ...report.page import Notes


class CancelledError(Exception):
    pass


class Journal:
    """Serves as the `Log` or `Progress` of every other room."""

    def __init__(self, feedback: QgsProcessingFeedback) -> None:
        self.notes = Notes()
        self._feedback = feedback
        self._from = self._to = self._shown = 0.0

    def step(self, title: str, *, until: float) -> None:
        """Begin the part of the work that ends at `until` percent."""
        self.check()
        self._from, self._to = self._to, until
        self._feedback.setProgressText(title)
        self.advance(0)

    def check(self) -> None:
        if self._feedback.isCanceled():
            raise CancelledError

    def advance(self, fraction: float) -> None:
        percent = self._from + fraction * (self._to - self._from)
        if percent >= self._shown + 0.5:
            self._shown = percent
            self._feedback.setProgress(percent)

    def say(self, text: str) -> None:
        self._feedback.pushInfo(text)

    def assume(self, text: str) -> None:
        if text not in self.notes.assumed:
            self.notes.assumed.append(text)
            self.say(text)

    def warn(self, text: str) -> None:
        if text not in self.notes.warnings:
            self.notes.warnings.append(text)
            self._feedback.pushWarning(text)

    def leave_out(self, what: str, names: list[str]) -> None:
        entry = f"{what} ({figure(len(names))}): {some_of(names, 200)}."
        if entry not in self.notes.left_out:
            self.notes.left_out.append(entry)
            self._feedback.pushWarning(tr("Left out. {entry}", entry=entry))

    def credit(self, text: str) -> None:
        text = translated(text)
        if text not in self.notes.credits:
            self.notes.credits.append(text)
