"""The network when only being connected matters, not how long it takes."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterable
from dataclasses import replace

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from ...solver.arrays import BoolArray, IntArray
from .problem import SITES, RepairProblem


def as_pockets(problem: RepairProblem, connected: BoolArray) -> RepairProblem:
    """With one node for all those that every plan connects, or fails to connect, together.

    `connected` marks the nodes that need no repair. Every arc takes no time.
    """
    node = np.where(connected, SITES, np.arange(problem.nodes))
    arcs = _merged(np.column_stack([problem.tail, problem.head, problem.job]), node)
    for alike in (_in_one_circuit, _in_the_same_circuits, _with_the_same_ways_in):
        number = alike(arcs, problem.nodes)
        node, arcs = number[node], _merged(arcs, number)
    kept = np.unique(np.append(SITES, arcs[:, :2]))
    tail, head, job = arcs.T
    return replace(
        problem,
        tail=np.searchsorted(kept, tail),
        head=np.searchsorted(kept, head),
        job=job,
        minutes=np.zeros(len(job)),
        places=np.searchsorted(kept, node[problem.places]),
    )


def _merged(arcs: IntArray, number: IntArray) -> IntArray:
    """Arcs are rows of tail, head and job."""
    tail, head = number[arcs[:, 0]], number[arcs[:, 1]]
    useful = (tail != head) & (head != SITES)
    distinct: IntArray = np.unique(np.column_stack([tail, head, arcs[:, 2]])[useful], axis=0)
    return distinct


def _circuits(tail: IntArray, head: IntArray, nodes: int) -> IntArray:
    graph = sparse.csr_matrix((np.ones(len(tail)), (tail, head)), shape=(nodes, nodes))
    circuit: IntArray = connected_components(graph, connection="strong")[1]
    return circuit


def _in_one_circuit(arcs: IntArray, nodes: int) -> IntArray:
    tail, head, _ = arcs[arcs[:, 2] == 0].T
    return _first_with(enumerate(_circuits(tail, head, nodes).tolist()), nodes)


def _in_the_same_circuits(arcs: IntArray, nodes: int) -> IntArray:
    """Such as the streets in one flood: whichever job leads to one of them leads to the others."""
    tail, head, job = arcs.T
    copies, copy = np.unique(np.append(job * nodes + tail, job * nodes + head), return_inverse=True)
    entered = copy[len(job) :]
    circuit = _circuits(copy[: len(job)], entered, len(copies))[entered]
    return _first_with(_by_head(head, circuit.tolist()), nodes)


def _with_the_same_ways_in(arcs: IntArray, nodes: int) -> IntArray:
    tail, head, job = arcs.T
    return _first_with(_by_head(head, zip(tail.tolist(), job.tolist())), nodes)


def _by_head(head: IntArray, marks: Iterable[Hashable]) -> list[tuple[int, Hashable]]:
    found = defaultdict(set)
    for node, mark in zip(head.tolist(), marks):
        found[node].add(mark)
    return [(node, frozenset(own)) for node, own in found.items()]


def _first_with(marked: Iterable[tuple[int, Hashable]], nodes: int) -> IntArray:
    """For each node, the first that has the same mark."""
    number = np.arange(nodes)
    first: dict[Hashable, int] = {}
    for node, mark in marked:
        number[node] = first.setdefault(mark, node)
    return number
