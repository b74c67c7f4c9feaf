"""Adds many points to the GeoPackage's spatial index at once.

SQLite's own way, point by point, takes longer than all the rest of storing them. So we pack near points into full
leaves, and hang those on the tree's last branch. The nodes are in SQLite's format, and it goes on working with them.
"""

from __future__ import annotations

import struct
from math import ceil, sqrt

import numpy as np

from inland_ecdis.archive.storage.database import Database

_TREE = "rtree_positions_geom"
_FEW = 1000  # points, as of a live feed, are too scattered to share leaves
_ROOT = 1
_HEADER = struct.Struct(">HH")  # the tree's depth, in the root only, and the number of cells
_CELL = np.dtype([("member", ">i8"), ("west", ">f4"), ("east", ">f4"), ("south", ">f4"), ("north", ">f4")])
_MARGIN = 2e-7  # of a coordinate: more than the rounding to 32 bits can take away


def index_points(database: Database, fids: np.ndarray, lons: np.ndarray, lats: np.ndarray) -> None:
    if len(fids) < _FEW:
        database.run_for_columns([fids, lons, lons, lats, lats], f"INSERT INTO {_TREE} {{}}")
        return
    cells = np.empty(len(fids), _CELL)
    cells["member"] = fids
    for low, high, degrees in (("west", "east", lons), ("south", "north", lats)):
        cells[low], cells[high] = degrees - abs(degrees) * _MARGIN, degrees + abs(degrees) * _MARGIN
    size, branch = _last_branch(database)
    room = (size - _HEADER.size) // _CELL.itemsize
    height = 0
    while len(cells):  # from the leaves up, each level's nodes are the cells of the next
        number, old_cells = branch[height] if height < len(branch) else (_ROOT, cells[:0])
        cells = np.frombuffer(old_cells.tobytes() + cells.tobytes(), _CELL)
        cells = _write_level(database, _near_together(cells, room) if height == 0 else cells, number, height, size)
        height += 1


def _last_branch(database: Database) -> tuple[int, list[tuple[int, np.ndarray]]]:
    """The size of a node, and the nodes from a leaf up to the root that are each their parent's last child.

    Each has its number and its cells, but for that child's, which will be written anew.
    """
    sql = f"SELECT data FROM {_TREE}_node WHERE nodeno = ?"
    root = database.value(sql, _ROOT)
    depth, _ = _HEADER.unpack_from(root)
    branch = [(_ROOT, _cells(root))]
    for _ in range(depth):
        number, cells = branch[0]
        child = int(cells["member"][-1])
        branch[:1] = [(child, _cells(database.value(sql, child))), (number, cells[:-1])]
    return len(root), branch


def _cells(data: bytes) -> np.ndarray:
    _, count = _HEADER.unpack_from(data)
    return np.frombuffer(data, _CELL, count, _HEADER.size)


def _near_together(cells: np.ndarray, room: int) -> np.ndarray:
    """The cells in strips from west to east, each from south to north."""
    per_strip = room * ceil(sqrt(len(cells) / room))
    order = np.argsort(cells["west"].astype(np.float32))
    souths = cells["south"].astype(np.float32)
    strips = np.split(order, range(per_strip, len(order), per_strip))
    return cells.take(np.concatenate([strip[np.argsort(souths[strip])] for strip in strips]))


def _write_level(database: Database, cells: np.ndarray, number: int, height: int, size: int) -> np.ndarray:
    """Writes the cells into the node of that number and as many new ones as they need. Returns the cells of those."""
    room = (size - _HEADER.size) // _CELL.itemsize
    starts = np.arange(0, len(cells), room)
    is_root = number == _ROOT and len(starts) == 1  # the root keeps its number, so its cells may move to children
    numbers = database.value(f"SELECT max(nodeno) FROM {_TREE}_node") + 1 + np.arange(len(starts))
    if is_root or number != _ROOT:
        numbers = np.append(number, numbers[:-1])
    packed, step = cells.tobytes(), room * _CELL.itemsize
    runs = [packed[start : start + step] for start in range(0, len(packed), step)]
    depth = height if is_root else 0
    nodes = [(_HEADER.pack(depth, len(run) // _CELL.itemsize) + run).ljust(size, b"\0") for run in runs]
    database.run_for_columns([numbers, np.array(nodes, object)], f"INSERT OR REPLACE INTO {_TREE}_node {{}}")
    members = cells["member"].astype(np.int64)
    order = np.argsort(members)
    owners = [members[order], numbers[order // room]]
    database.run_for_columns(owners, f"INSERT OR REPLACE INTO {_TREE}_{'parent' if height else 'rowid'} {{}}")
    parents = np.empty(len(starts), _CELL)
    parents["member"] = numbers
    for edge, outermost in (("west", np.minimum), ("east", np.maximum), ("south", np.minimum), ("north", np.maximum)):
        parents[edge] = outermost.reduceat(cells[edge].astype(np.float32), starts)
    return parents[:0] if is_root else parents
