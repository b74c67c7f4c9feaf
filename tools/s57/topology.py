"""Chain-node topology (S-57 part 2, 2.2.1.2): paths are cut into edges, and what they share is held once.

Coordinates are the whole numbers that the file holds. Paths that merely cross get no node; this level needs none.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

Vertex = tuple[int, int]
Chain = tuple[Vertex, ...]

#: Rounding a segment's ends, and a vertex that lay on it, can part them by the diagonal of one unit.
TOUCHING = 1.5


class EdgeUse(NamedTuple):
    edge: int
    forward: bool


class Topology(NamedTuple):
    edges: list[Chain]
    #: For each path, its edges in order.
    uses: list[list[EdgeUse]]


def build(paths: Sequence[Chain]) -> Topology:
    """Cut lines and rings (first vertex equal to last) wherever they join or part."""
    vertices = np.array(sorted({vertex for path in paths for vertex in path}), dtype=np.int64)
    paths = [_with_touching_vertices(path, vertices) for path in paths]
    nodes = _nodes(paths)

    numbers: dict[Chain, int] = {}
    uses = []
    for path in paths:
        path_uses = []
        for piece in _cut(path, nodes):
            edge = min(piece, piece[::-1])
            path_uses.append(EdgeUse(numbers.setdefault(edge, len(numbers)), forward=edge == piece))
        uses.append(path_uses)
    return Topology(list(numbers), uses)


def _with_touching_vertices(path: Chain, vertices: np.ndarray) -> Chain:
    """Give a path the vertices of others that lie on it, so that a shared stretch is the same in both."""
    result = [path[0]]
    eastings = np.ascontiguousarray(vertices[:, 0])
    for start, end in zip(path, path[1:]):
        first, last = np.searchsorted(eastings, [min(start[0], end[0]) - 1, max(start[0], end[0]) + 2])
        near = vertices[first:last]
        east, north = (near - start).T
        dx, dy = end[0] - start[0], end[1] - start[1]
        along, across = east * dx + north * dy, east * dy - north * dx
        square = dx * dx + dy * dy
        between = (along > 0) & (along < square) & (np.abs(across) <= TOUCHING * square**0.5)
        result += [(x, y) for x, y in near[between][np.argsort(along[between], kind="stable")].tolist()]
        result.append(end)
    return tuple(result)


def _nodes(paths: Sequence[Chain]) -> set[Vertex]:
    neighbours: dict[Vertex, set[Vertex]] = defaultdict(set)
    for path in paths:
        for start, end in zip(path, path[1:]):
            neighbours[start].add(end)
            neighbours[end].add(start)
    nodes = {vertex for vertex, others in neighbours.items() if len(others) != 2}
    for path in paths:
        if path[0] != path[-1]:
            nodes.update((path[0], path[-1]))
    # A ring that meets nothing still needs a node to begin and end at.
    nodes.update([min(path) for path in paths if nodes.isdisjoint(path)])
    return nodes


def _cut(path: Chain, nodes: set[Vertex]) -> list[Chain]:
    first = next(index for index, vertex in enumerate(path) if vertex in nodes)
    if first:
        path = path[first:] + path[1 : first + 1]
    cuts = [index for index, vertex in enumerate(path) if vertex in nodes]
    return [path[start : end + 1] for start, end in zip(cuts, cuts[1:])]
