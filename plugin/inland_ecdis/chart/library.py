"""The chart library: one GeoPackage for all cells. GDAL makes the file; we fill it through SQLite."""

from __future__ import annotations

import hashlib
import json
import os
import sqlite3
import sys
import zlib
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from dataclasses import fields
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.base.sqlite_files import is_on_network_drive
from inland_ecdis.chart import schema
from inland_ecdis.chart.schema import CellInfo

LOCK_PATIENCE_S = 20.0
_NOT_OURS = tr("not an Inland ECDIS chart library")
_FORMAT = "SELECT key, value FROM inland_ecdis WHERE key = 'chart_library'"
_CELL_COLUMNS = (  # in the order of CellInfo's fields
    "cell, geom, kind, edition, update_number, issued, producer, usage, scale, classes, unportrayed, problems, "
    "linked, fingerprint, drawing"
)
_HAS_OVERVIEW = "SELECT 1 FROM sqlite_master WHERE name = 'overview_areas'"
_NEIGHBOURS = (  # of a cell, and itself
    "SELECT other.cell FROM cells CROSS JOIN rtree_cells_geom a ON a.id = cells.fid CROSS JOIN rtree_cells_geom b "
    "CROSS JOIN cells other ON other.fid = b.id WHERE cells.cell = ? "
    "AND b.maxx >= a.minx - 1e-5 AND b.minx <= a.maxx + 1e-5 AND b.maxy >= a.miny - 1e-5 AND b.miny <= a.maxy + 1e-5"
)
_DATUMS_OF = "datums of "  # and a cell's name: a key of the table inland_ecdis
_JSON_FIELDS = ("classes", "problems", "linked")


def default_library() -> Path:
    """The library that the plugin and the command line share."""
    if sys.platform == "win32":
        folder = Path(os.environ.get("APPDATA") or Path.home())
    elif sys.platform == "darwin":
        folder = Path.home() / "Library" / "Application Support"
    else:
        folder = Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local" / "share")
    return folder / "inland-ecdis" / "charts.gpkg"


class Library:
    """The imported cells, in a file that several programs may share. A missing file is an empty library."""

    def __init__(self, path: Path) -> None:
        self.path = path

    @property
    def exists(self) -> bool:
        try:
            return self.path.is_dir() or self.path.stat().st_size > 0
        except (FileNotFoundError, NotADirectoryError):
            return False
        except OSError as error:
            raise InputError(f"{self.path}: {error.strerror}") from None

    def query(self, sql: str, *parameters: object) -> list[Any]:
        if not self.exists:
            return []
        with self._open() as database:
            return database.execute(sql, parameters).fetchall()

    def cells(self) -> list[CellInfo]:
        return [_cell_info(row) for row in self.query(f"SELECT {_CELL_COLUMNS} FROM cells ORDER BY cell")]

    def datums(self) -> dict[str, dict[str, int | None]]:
        """By cell, the VDAT of its heights and the SDAT of its depths, as its header gives them in codes of VERDAT."""
        rows = self.query("SELECT cell, value FROM cells JOIN inland_ecdis ON key = ? || cell", _DATUMS_OF)
        return {cell: json.loads(value) for cell, value in rows}

    def file(self, cell: str, name: str) -> bytes | None:
        """One of the files that came with a cell."""
        rows = self.query("SELECT data FROM files WHERE cell = ? AND name = ?", cell, name.upper())
        try:
            return zlib.decompress(rows[0][0]) if rows else None
        except zlib.error:
            damaged = tr("{library}: its copy of {file} is damaged; import {cell} again")
            raise InputError(damaged.format(library=self.path, file=name, cell=cell)) from None

    def remove(self, *names: str) -> None:
        with self.change() as change:
            for name in names:
                change.remove(name)

    def overview(self) -> Library:
        """The file that holds the overview: this one, unless it is an earlier version's and could not be written.

        The overview of such a library is drawn once, into a file of the user's that is named after its content.
        """
        if self.query(_HAS_OVERVIEW) or not self.exists:
            return self
        content = repr(self.query("SELECT cell, fingerprint, drawing FROM cells ORDER BY cell"))
        name = f"{hashlib.sha256(content.encode()).hexdigest()[:16]}.gpkg"
        try:
            return self._overview_in(Library(default_library().parent / "overviews" / name))
        except InputError:  # that folder may be closed to us too
            return self._overview_in(Library(Path(_scratch().name) / name))

    def _overview_in(self, apart: Library) -> Library:
        if not apart.query(_HAS_OVERVIEW):
            from inland_ecdis.chart.overview.tables import draw_overview  # only a change needs shapely

            with self._open() as source, apart._transaction() as target:
                draw_overview(source, target, self.cells(), changed=())
        return apart

    @contextmanager
    def change(self) -> Iterator[Change]:
        """Open a transaction. All of it is stored or, after any error, none of it."""
        with self._transaction() as database:
            change = Change(database)
            yield change
            change.finish()

    @contextmanager
    def _transaction(self) -> Iterator[sqlite3.Connection]:
        if not self.exists:
            self._create()
        with self._open() as database:
            if is_on_network_drive(self.path):  # a library that was copied there may still have the write-ahead log
                with suppress(sqlite3.OperationalError):  # no switch is possible while another program has it open
                    database.execute("PRAGMA journal_mode = DELETE")
            _add_spatial_functions(database)
            # Until the cache spills, others can go on reading.
            database.execute("PRAGMA cache_size = -200000")
            database.execute("PRAGMA temp_store = MEMORY")
            database.execute("BEGIN IMMEDIATE")
            yield database
            database.execute("COMMIT")

    @contextmanager
    def _open(self) -> Iterator[sqlite3.Connection]:
        """Connect to the file, if it is a library of a format that we know. SQLite's errors become InputError."""
        try:
            with closing(sqlite3.connect(self.path, timeout=LOCK_PATIENCE_S, isolation_level=None)) as database:
                found = ""
                if database.execute("SELECT 1 FROM sqlite_master WHERE name = 'inland_ecdis'").fetchone():
                    found = dict(database.execute(_FORMAT)).get("chart_library") or ""
                if not found.isdecimal():
                    raise InputError(f"{self.path}: {_NOT_OURS}")
                if int(found) > schema.FORMAT:
                    newer = tr("{library}: made by a newer Inland ECDIS (format {number}); upgrade to open it")
                    raise InputError(newer.format(library=self.path, number=found))
                yield database
        except sqlite3.Error as error:
            cause = _NOT_OURS if "not a database" in str(error) else error
            raise InputError(f"{self.path}: {cause}") from None

    def _create(self) -> None:
        """Make the empty library under another name first, so that nobody sees half of one."""
        draft = self.path.with_name(f"{self.path.name}.{os.getpid()}.gpkg")
        try:
            self.path.parent.mkdir(parents=True, exist_ok=True)
            draft.touch()  # for the system's own words, should the folder be closed to us
            draft.unlink()
            _create_tables(draft)
            if not self.exists:  # another import may have been quicker
                draft.replace(self.path)
        except (OSError, RuntimeError, sqlite3.Error) as error:
            raise InputError(f"{self.path}: {getattr(error, 'strerror', None) or error}") from None
        finally:
            with suppress(OSError):
                draft.unlink()


class Change:
    """One transaction on the library. `Library.change` begins and ends it."""

    def __init__(self, database: sqlite3.Connection) -> None:
        self._database = database
        self._affected: set[str] = set()  # the cells that were put or removed, and their neighbours

    def fingerprint(self, name: str) -> str | None:
        row = self._database.execute("SELECT fingerprint FROM cells WHERE cell = ?", (name,)).fetchone()
        return row and row[0]

    def remove(self, name: str) -> None:
        self._affect_neighbours(name)
        for table in (*schema.SPATIAL_TABLES, "files"):
            self._database.execute(f"DELETE FROM {table} WHERE cell = ?", (name,))
        self._database.execute("DELETE FROM inland_ecdis WHERE key = ?", (_DATUMS_OF + name,))

    def put(self, cell: CellInfo, rows: Path) -> None:
        """Replace a cell's content with the rows that a worker left. Its files stay."""
        self._affect_neighbours(cell.name)
        for table in schema.SPATIAL_TABLES:
            self._database.execute(f"DELETE FROM {table} WHERE cell = ?", (cell.name,))
        values = [json.dumps(value) if name in _JSON_FIELDS else value for name, value in vars(cell).items()]
        self._database.execute(f"INSERT INTO cells ({_CELL_COLUMNS}) VALUES ({_placeholders(values)})", values)
        self._affect_neighbours(cell.name)
        with closing(sqlite3.connect(rows)) as source:
            for table, columns in schema.CONTENT.items():
                self._fill(table, cell.name, columns, source)
            (datums,) = source.execute("SELECT json FROM datums").fetchone()
        self._database.execute("INSERT OR REPLACE INTO inland_ecdis VALUES (?, ?)", (_DATUMS_OF + cell.name, datums))

    def _affect_neighbours(self, name: str) -> None:
        self._affected.update(neighbour for (neighbour,) in self._database.execute(_NEIGHBOURS, (name,)))

    def _fill(self, table: str, cell: str, columns: Sequence[str], source: sqlite3.Connection) -> None:
        """Copy a table's rows. The triggers that index and count each row take twice as long as doing that here."""
        run = self._database.execute
        query = "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND name IN (?, ?)"
        triggers = run(query, (f"rtree_{table}_geom_insert", f"trigger_insert_feature_count_{table}")).fetchall()
        for name, _ in triggers:
            run(f'DROP TRIGGER "{name}"')
        insert = f"INSERT INTO {table} (cell, {', '.join(columns)}) VALUES (?, {_placeholders(columns)})"
        count = self._database.executemany(insert, source.execute(f"SELECT ?, * FROM {table}", (cell,))).rowcount
        headers = f"SELECT fid, substr(geom, 1, {schema.HEADER_BYTES}) FROM {table} WHERE cell = ? AND geom NOT NULL"
        boxes = [(fid, *schema.envelope_of(header)) for fid, header in run(headers, (cell,))]
        self._database.executemany(f"INSERT OR REPLACE INTO rtree_{table}_geom VALUES (?, ?, ?, ?, ?)", boxes)
        run("UPDATE gpkg_ogr_contents SET feature_count = feature_count + ? WHERE table_name = ?", (count, table))
        for _, sql in triggers:
            run(sql)

    def keep_file(self, cell: str, name: str, data: bytes) -> None:
        self._database.execute(
            "INSERT OR REPLACE INTO files (cell, name, crc, data) VALUES (?, ?, ?, ?)",
            (cell, name, zlib.crc32(data), zlib.compress(data, 1)),
        )

    def drop_files(self, cell: str, but: Sequence[str]) -> None:
        for (name,) in self._database.execute("SELECT name FROM files WHERE cell = ?", (cell,)).fetchall():
            if name not in but:
                self._database.execute("DELETE FROM files WHERE cell = ? AND name = ?", (cell, name))

    def finish(self) -> None:
        """Work out what depends on several cells."""
        # Only a change needs shapely.
        from inland_ecdis.chart.drawing.contour_seams import Seams
        from inland_ecdis.chart.overlap import settle_overlaps
        from inland_ecdis.chart.overview.tables import draw_overview

        cells = [_cell_info(row) for row in self._database.execute(f"SELECT {_CELL_COLUMNS} FROM cells")]
        for name in self._affected:
            self._database.execute("DELETE FROM lines WHERE cell = ? AND covered = ?", (name, schema.SEAM))
        settle_overlaps(self._database, cells)
        for name in sorted(self._affected):
            Seams(self._database).draw(name)
        draw_overview(self._database, self._database, cells, self._affected)
        self._database.execute(f"CREATE INDEX IF NOT EXISTS features_dated ON features (cell) WHERE {schema.IS_DATED}")
        for table in (*schema.SPATIAL_TABLES, *schema.OVERVIEW_TABLES):
            self._database.execute(
                "UPDATE gpkg_contents SET last_change = strftime('%Y-%m-%dT%H:%M:%fZ', 'now'), "
                "(min_x, min_y, max_x, max_y) = "
                "(SELECT min(minx), min(miny), max(maxx), max(maxy) FROM rtree_cells_geom) WHERE table_name = ?",
                (table,),
            )


@cache
def _scratch() -> TemporaryDirectory[str]:
    """A folder that lasts as long as the program."""
    return TemporaryDirectory(prefix="inland-ecdis-")


def _placeholders(values: Sequence[object]) -> str:
    return ", ".join("?" * len(values))


def _cell_info(row: Sequence[Any]) -> CellInfo:
    names = (field.name for field in fields(CellInfo))
    return CellInfo(*(json.loads(value) if name in _JSON_FIELDS else value for name, value in zip(names, row)))


def _add_spatial_functions(database: sqlite3.Connection) -> None:
    """Define the functions that the triggers of a GeoPackage's spatial index call."""
    database.create_function("ST_IsEmpty", 1, lambda blob: 0)
    for side, name in enumerate(("ST_MinX", "ST_MaxX", "ST_MinY", "ST_MaxY")):
        database.create_function(name, 1, lambda blob, side=side: schema.envelope_of(blob)[side])


def _create_tables(path: Path) -> None:
    from osgeo import gdal, ogr, osr

    types = {
        "POINT": ogr.wkbPoint,
        "MULTILINESTRING": ogr.wkbMultiLineString,
        "MULTIPOLYGON": ogr.wkbMultiPolygon,
        "GEOMETRY": ogr.wkbUnknown,
    }
    wgs84 = osr.SpatialReference()
    wgs84.SetWellKnownGeogCS("WGS84")
    dataset = gdal.GetDriverByName("GPKG").Create(str(path), 0, 0, 0, gdal.GDT_Unknown)
    if dataset is None:
        raise RuntimeError(gdal.GetLastErrorMsg())
    for table, (geometry, _) in schema.SPATIAL_TABLES.items():
        dataset.CreateLayer(table, wgs84, types[geometry])
    dataset = None  # closes it

    with closing(sqlite3.connect(path)) as database, database:
        for table, (_, columns) in schema.SPATIAL_TABLES.items():
            for column in columns.split(", "):
                database.execute(f"ALTER TABLE {table} ADD COLUMN {column}")
            database.execute(f"CREATE INDEX {table}_cell ON {table} (cell)")
        for table in schema.DRAWN_TABLES:
            database.execute(f"CREATE INDEX {table}_style ON {table} (style)")
        database.execute("UPDATE gpkg_geometry_columns SET z = 2 WHERE table_name = 'features'")  # soundings
        database.execute("CREATE INDEX features_acronym ON features (acronym)")
        database.execute("CREATE TABLE files (id INTEGER PRIMARY KEY, cell TEXT, name TEXT, crc INTEGER, data BLOB)")
        database.execute("CREATE UNIQUE INDEX files_name ON files (cell, name)")
        database.execute("CREATE TABLE inland_ecdis (key TEXT PRIMARY KEY, value TEXT)")
        database.execute("INSERT INTO inland_ecdis VALUES ('chart_library', ?)", (schema.FORMAT,))
