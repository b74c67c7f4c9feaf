"""Keeps the overview's three tables. They are derived from the library's other tables, and no cell is read for them."""

from __future__ import annotations

import sqlite3
from collections.abc import Collection, Iterable, Sequence

from inland_ecdis.chart.overview.ground import ground_rows
from inland_ecdis.chart.overview.network import network_rows
from inland_ecdis.chart.overview.places import place_rows
from inland_ecdis.chart.schema import OVERVIEW_TABLES, WHOLE, CellInfo, Drawn, insert_drawn

_REGISTERS = ("gpkg_contents", "gpkg_geometry_columns", "gpkg_extensions", "gpkg_ogr_contents")


def draw_overview(
    source: sqlite3.Connection, target: sqlite3.Connection, cells: Sequence[CellInfo], changed: Collection[str]
) -> None:
    """Draws the `changed` cells anew, and those that the overview lacks. Both connections may be the same."""
    for table, model in OVERVIEW_TABLES.items():
        if not target.execute("SELECT 1 FROM sqlite_master WHERE name = ?", (table,)).fetchone():
            _create_like(target, table, model)
    drawn = {name for (name,) in target.execute("SELECT DISTINCT cell FROM overview_areas")}
    kept = drawn.intersection(cell.name for cell in cells).difference(changed)
    for table in OVERVIEW_TABLES:
        outdated = [row for row in target.execute(f"SELECT DISTINCT cell FROM {table}") if row[0] not in kept]
        target.executemany(f"DELETE FROM {table} WHERE cell = ?", outdated)
    for cell in cells:
        if cell.kind == "base" and cell.name not in kept:
            _insert(target, "overview_areas", cell.name, ground_rows(source, cell))
            _insert(target, "overview_points", cell.name, place_rows(source, cell.name))
    _insert(target, "overview_lines", "", network_rows(source))


def _insert(database: sqlite3.Connection, table: str, cell: str, rows: Iterable[Drawn]) -> None:
    database.executemany(insert_drawn(table), [(cell, WHOLE, *row) for row in rows])


def _create_like(database: sqlite3.Connection, table: str, model: str) -> None:
    """Copies a table's definition, with its indexes and triggers. GDAL could not take part in the transaction."""
    query = "SELECT sql FROM sqlite_master WHERE tbl_name IN (?, ?) AND sql NOT NULL ORDER BY type <> 'table'"
    for (sql,) in database.execute(query, (model, f"rtree_{model}_geom")).fetchall():
        database.execute(sql.replace(model, table))
    for register in _REGISTERS:
        for row in database.execute(f"SELECT * FROM {register} WHERE table_name = ?", (model,)).fetchall():
            values = [table if value == model else value for value in row]
            database.execute(f"INSERT INTO {register} VALUES ({', '.join('?' * len(row))})", values)
    database.execute("UPDATE gpkg_ogr_contents SET feature_count = 0 WHERE table_name = ?", (table,))
