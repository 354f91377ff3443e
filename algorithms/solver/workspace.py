"""A folder for a solver's files."""

from __future__ import annotations

import contextlib
import tempfile
from collections.abc import Iterator
from pathlib import Path

from ...i18n import tr
from .errors import SolverError


@contextlib.contextmanager
def workspace() -> Iterator[Path]:
    try:
        with tempfile.TemporaryDirectory(prefix="relief-") as folder:
            yield Path(folder)
    except OSError as error:
        raise SolverError(
            tr(
                "The solver could not run ({error}). Check that the temporary folder {folder} "
                "can be written to and has room.",
                error=error,
                folder=tempfile.gettempdir(),
            )
        ) from error
