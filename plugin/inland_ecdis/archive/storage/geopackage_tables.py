"""An empty archive as OGC GeoPackage 1.2 wants it: the catalogue tables, and the R-tree with its triggers."""

from __future__ import annotations

import sqlite3
import struct
from collections.abc import Callable, Iterator
from contextlib import closing
from pathlib import Path

from inland_ecdis.archive.storage.schema import BOOKKEEPING, TABLES, indexes_of

_NOW = "strftime('%Y-%m-%dT%H:%M:%fZ','now')"
_WGS84 = (
    'GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],PRIMEM["Greenwich",0],'
    'UNIT["degree",0.0174532925199433],AUTHORITY["EPSG","4326"]]'
)
_CATALOGUE = (
    f"PRAGMA application_id = {int.from_bytes(b'GPKG', 'big')}",
    "PRAGMA user_version = 10200",
    "CREATE TABLE gpkg_spatial_ref_sys (srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY, "
    "organization TEXT NOT NULL, organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, "
    "description TEXT)",
    "INSERT INTO gpkg_spatial_ref_sys VALUES ('Undefined Cartesian', -1, 'NONE', -1, 'undefined', NULL), "
    f"('Undefined geographic', 0, 'NONE', 0, 'undefined', NULL), ('WGS 84', 4326, 'EPSG', 4326, '{_WGS84}', NULL)",
    "CREATE TABLE gpkg_contents (table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, "
    f"identifier TEXT UNIQUE, description TEXT DEFAULT '', last_change DATETIME NOT NULL DEFAULT ({_NOW}), "
    "min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE, srs_id INTEGER REFERENCES gpkg_spatial_ref_sys (srs_id))",
    "CREATE TABLE gpkg_geometry_columns (table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents (table_name), "
    "column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL, "
    "srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys (srs_id), z TINYINT NOT NULL, m TINYINT NOT NULL, "
    "PRIMARY KEY (table_name, column_name))",
    "INSERT INTO gpkg_geometry_columns VALUES ('positions', 'geom', 'POINT', 4326, 0, 0)",
    "CREATE TABLE gpkg_extensions (table_name TEXT, column_name TEXT, extension_name TEXT NOT NULL, "
    "definition TEXT NOT NULL, scope TEXT NOT NULL, UNIQUE (table_name, column_name, extension_name))",
    "INSERT INTO gpkg_extensions VALUES ('positions', 'geom', 'gpkg_rtree_index', "
    "'http://www.geopackage.org/spec120/#extension_rtree', 'write-only')",
    'CREATE VIRTUAL TABLE "rtree_positions_geom" USING rtree(id, minx, maxx, miny, maxy)',
)
WIDEN_EXTENT = (
    f"UPDATE gpkg_contents SET last_change = {_NOW}, (min_x, min_y, max_x, max_y) = "
    "(min(coalesce(min_x, 180), ?), min(coalesce(min_y, 90), ?), max(coalesce(max_x, -180), ?), "
    "max(coalesce(max_y, -90), ?)) WHERE table_name = 'positions'"
)
MEASURE_EXTENT = (
    f"UPDATE gpkg_contents SET last_change = {_NOW}, (min_x, min_y, max_x, max_y) = "
    "(SELECT min(lon), min(lat), max(lon), max(lat) FROM positions) WHERE table_name = 'positions'"
)
# What the triggers call, and otherwise only GDAL has. A point ends with its two coordinates.
TRIGGER_FUNCTIONS: dict[str, Callable[[bytes], float]] = {
    "ST_IsEmpty": lambda point: not point,
    **dict.fromkeys(("ST_MinX", "ST_MaxX"), lambda point: struct.unpack("<dd", point[-16:])[0]),
    **dict.fromkeys(("ST_MinY", "ST_MaxY"), lambda point: struct.unpack("<dd", point[-16:])[1]),
}


def create(path: Path) -> None:
    """Makes the tables in an empty file, unless another importer has just done so."""
    with closing(sqlite3.connect(path, isolation_level=None)) as connection:
        connection.execute("PRAGMA page_size = 8192")  # larger pages take rows faster, but slow the index by vessel
        connection.execute("BEGIN IMMEDIATE")
        if not connection.execute("SELECT 1 FROM sqlite_master").fetchall():
            tables = [statement for table in TABLES for statement in table_statements(table)]
            for statement in (*_CATALOGUE, *tables, *_triggers(), *BOOKKEEPING):
                connection.execute(statement)
        connection.execute("COMMIT")


def table_statements(table: str) -> list[str]:
    """The statements that make one table, and enter it in the catalogue."""
    point = "geom POINT, " if table == "positions" else ""
    kind = "'features', 4326" if point else "'attributes', NULL"
    fields = ", ".join(map(" ".join, TABLES[table].items()))
    return [
        f"CREATE TABLE {table} (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, {point}{fields})",
        f"INSERT INTO gpkg_contents (table_name, identifier, data_type, srs_id) VALUES ('{table}', '{table}', {kind})",
        *indexes_of(table),
    ]


def _triggers() -> Iterator[str]:
    """The triggers that keep the spatial index right when somebody edits the positions in QGIS."""
    has_point = "NEW.geom NOTNULL AND NOT ST_IsEmpty(NEW.geom)"
    lacks_point = "NEW.geom ISNULL OR ST_IsEmpty(NEW.geom)"
    box = ", ".join(f"ST_{edge}(NEW.geom)" for edge in ("MinX", "MaxX", "MinY", "MaxY"))
    put = f"INSERT OR REPLACE INTO rtree_positions_geom VALUES (NEW.fid, {box});"
    remove = "DELETE FROM rtree_positions_geom WHERE id IN ({});".format
    for name, event, when, action in (
        ("insert", "INSERT", has_point, put),
        ("update1", "UPDATE OF geom", f"OLD.fid = NEW.fid AND ({has_point})", put),
        ("update2", "UPDATE OF geom", f"OLD.fid = NEW.fid AND ({lacks_point})", remove("OLD.fid")),
        ("update3", "UPDATE", f"OLD.fid != NEW.fid AND ({has_point})", remove("OLD.fid") + put),
        ("update4", "UPDATE", f"OLD.fid != NEW.fid AND ({lacks_point})", remove("OLD.fid, NEW.fid")),
        ("delete", "DELETE", "OLD.geom NOTNULL", remove("OLD.fid")),
    ):
        yield f"CREATE TRIGGER rtree_positions_geom_{name} AFTER {event} ON positions WHEN {when} BEGIN {action} END"
