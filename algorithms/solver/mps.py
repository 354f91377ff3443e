"""A linear program as an MPS file, written in bulk.

PuLP needs 25 µs a variable for this, which is more than the solver needs when it starts from a
basis. So programs that are solved hundreds of times are written here.
"""

from __future__ import annotations

from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from .answer import Arrays, Basis
from .arrays import FloatArray, IntArray

_Text = NDArray[np.uint8]  # [line, character]


def write_program(program: Arrays, file: Path) -> None:
    matrix, senses, limits, cost, lower, upper = program
    rows, variables = matrix.shape
    row_names = np.concatenate([_names(b"r", np.arange(rows)), _repeated(b"objectiv", 1)])
    names = _names(b"x", np.arange(variables))
    letters = np.select([senses == b"<", senses == b">"], [ord("L"), ord("G")], ord("E"))
    # Each variable has its cost, even one of 0, or one that is in no row would be lost.
    row = np.insert(matrix.indices, matrix.indptr[:-1], rows)
    value = np.insert(matrix.data, matrix.indptr[:-1], cost)
    variable = np.repeat(np.arange(variables), np.diff(matrix.indptr) + 1)
    given = np.flatnonzero(limits)
    free, raised = (
        np.flatnonzero(lower == -np.inf),
        np.flatnonzero((lower != 0) & (lower > -np.inf)),
    )
    capped = np.flatnonzero(upper < np.inf)
    with file.open("wb") as text:
        text.write(b"NAME          relief FREE\nROWS\n N objectiv\n")
        text.write(_lines(letters.astype(np.uint8)[:, None], row_names[:-1]))
        text.write(b"COLUMNS\n" + _lines(names[variable], row_names[row], _numbers(value)))
        text.write(b"RHS\n" + _lines(b"RHS", row_names[given], _numbers(limits[given])))
        text.write(b"BOUNDS\n" + _lines(b"MI BND", names[free]))
        text.write(_lines(b"LO BND", names[raised], _numbers(lower[raised])))
        text.write(_lines(b"UP BND", names[capped], _numbers(upper[capped])) + b"ENDATA\n")


def write_basis(basis: Basis, file: Path) -> None:
    """The format pairs each basic variable with a tight row. Any left over are dropped."""
    variables, rows = np.flatnonzero(basis.basic), np.flatnonzero(basis.tight)
    pairs = min(len(variables), len(rows))
    file.write_bytes(
        b"NAME          relief\n"
        + _lines(b"XL", _names(b"x", variables[:pairs]), b"", _names(b"r", rows[:pairs]))
        + _lines(b"UL", _names(b"x", np.flatnonzero(basis.at_upper & ~basis.basic)))
        + b"ENDATA\n"
    )


def read_basis(file: Path, variables: int, rows: int) -> Basis:
    basis = Basis(np.zeros(variables, bool), np.zeros(variables, bool), np.zeros(rows, bool))
    for line in file.read_bytes().splitlines()[1:-1]:
        status, variable, *rest = line.split()
        if status in (b"XL", b"XU"):
            basis.basic[int(variable[1:])] = basis.tight[int(rest[0][1:])] = True
        elif status == b"UL":
            basis.at_upper[int(variable[1:])] = True
    return basis


def _repeated(word: bytes, count: int) -> _Text:
    return np.broadcast_to(np.frombuffer(word, np.uint8), (count, len(word)))


def _names(letter: bytes, numbers: IntArray) -> _Text:
    digits = numbers[:, None] // 10 ** np.arange(6, -1, -1) % 10 + ord("0")
    return np.hstack([_repeated(letter, len(numbers)), digits.astype(np.uint8)])


def _numbers(values: FloatArray) -> _Text:
    distinct, which = np.unique(values, return_inverse=True)
    words = np.array([f"{value:.13g}".ljust(20) for value in distinct.tolist()], "S20")
    return words.view(np.uint8).reshape(-1, 20)[which]


def _lines(*fields: _Text | bytes) -> bytes:
    count = next(len(field) for field in fields if not isinstance(field, bytes))
    parts = []
    for field in fields:
        text = _repeated(field, count) if isinstance(field, bytes) else field
        parts += [_repeated(b" ", count), text]
    return np.hstack([*parts, _repeated(b"\n", count)]).tobytes()
