"""A folder for a solver's files."""

from __future__ import annotations

import contextlib
import tempfile
from collections.abc import Iterator
from pathlib import Path

from .errors import SolverError


@contextlib.contextmanager
def workspace() -> Iterator[Path]:
    try:
        with tempfile.TemporaryDirectory(prefix="relief-") as folder:
            yield Path(folder)
    except OSError as error:
        raise SolverError(
            f"The solver could not run ({error}). Check that the temporary folder "
            f"{tempfile.gettempdir()} can be written to and has room."
        ) from error
