"""One run at a time writes to a file."""

from __future__ import annotations

import contextlib
import hashlib
import os
import tempfile
from collections.abc import Iterable, Iterator
from pathlib import Path

from qgis.PyQt.QtCore import QLockFile

from .log import Log


@contextlib.contextmanager
def sole_writer(files: Iterable[Path], log: Log) -> Iterator[None]:
    """Wait for any other run that writes one of them, lest each undo the work of the other."""
    with contextlib.ExitStack() as stack:
        # Always in the same order, so that two runs never wait for each other.
        for file in sorted({os.path.normcase(file.resolve()) for file in files}):
            key = hashlib.sha256(os.fsencode(file)).hexdigest()[:16]
            lock = QLockFile(str(Path(tempfile.gettempdir(), f"relief-planner-{key}.lock")))
            lock.setStaleLockTime(0)  # it lapses only when its process has ended
            while not lock.tryLock(200) and lock.error() == QLockFile.LockError.LockFailedError:
                log.check()
            stack.callback(lock.unlock)
        yield
