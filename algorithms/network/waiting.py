"""Keep Cancel working during a library call that cannot be interrupted."""

from __future__ import annotations

import threading
import time
from collections.abc import Callable
from concurrent.futures import Future
from typing import TypeVar

from .log import Log

T = TypeVar("T")


def wait_for(work: Callable[[], T], log: Log, *, seconds: float = float("inf")) -> T:
    """Do `work` on another thread, and abandon it on a cancel or with a TimeoutError."""
    outcome: Future[T] = Future()

    def run() -> None:
        try:
            outcome.set_result(work())
        except BaseException as error:
            outcome.set_exception(error)

    worker = threading.Thread(target=run, daemon=True)
    worker.start()
    deadline = time.monotonic() + seconds
    try:
        while not outcome.done():
            log.check()
            if time.monotonic() > deadline:
                raise TimeoutError
            worker.join(0.05)
    finally:
        worker.join(0.5)  # work that sees the cancel itself gets time to tidy up
    return outcome.result()
