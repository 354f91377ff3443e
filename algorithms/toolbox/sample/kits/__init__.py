"""The further inputs of each algorithm: a module each, with a function `files`."""

from __future__ import annotations

import importlib
import pkgutil
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..district import Feature


class SampleFile(NamedTuple):
    """A `.csv` of rows, the header first, or a `.geojson` of features placed in kilometres."""

    name: str
    title: str  # in the project
    rows: Sequence[Sequence[object]] = ()
    features: Sequence[Feature] = ()


def all_files() -> Iterator[SampleFile]:
    for kit in pkgutil.iter_modules(__path__):
        yield from importlib.import_module(f"{__name__}.{kit.name}").files()
