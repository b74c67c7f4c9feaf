"""The archive as a schema on a PostGIS server."""

from __future__ import annotations

import io
import sqlite3
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

import numpy as np
import psycopg2
from psycopg2.extensions import quote_ident

from inland_ecdis.archive.storage import schema
from inland_ecdis.archive.storage.address import Server
from inland_ecdis.archive.storage.database import PATIENCE_S, Database, Row
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.base.units import HOUR_S

_TYPES = {"INTEGER": "BIGINT", "MEDIUMINT": "INTEGER", "REAL": "DOUBLE PRECISION", "DATETIME": "TIMESTAMPTZ"}
_LOCK = 0x49454344  # with the schema's name, the key of the writers' advisory lock
_LOCK_NOT_AVAILABLE = "55P03"  # PostgreSQL's error code
_COPY_ESCAPES = str.maketrans({"\\": "\\\\", "\t": "\\t", "\n": "\\n", "\r": "\\r"})
# All our statements look rows up by index. During an import the planner's statistics are too old to see that.
_SETTINGS = (
    "SET enable_seqscan = off; SET enable_hashjoin = off; SET enable_mergejoin = off; SET jit = off; "
    "SET extra_float_digits = 3; SET default_transaction_isolation = 'read committed'"
)
_NOT_OF_AN_EXTENSION = (
    "SELECT relname FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace WHERE nspname = ? "
    "AND relkind IN ('r', 'p', 'v', 'm', 'f') "
    "AND NOT EXISTS (SELECT 1 FROM pg_depend WHERE objid = c.oid AND deptype = 'e')"
)


def _fields(table: str) -> str:
    return ", ".join(f"{name} {_TYPES.get(kind, kind)}" for name, kind in schema.TABLES[table].items())


class PostGis(Database):
    """An archive on a server."""

    same = "IS NOT DISTINCT FROM"
    hour = f"CAST(floor(unix_s / {HOUR_S}) AS BIGINT)"

    def __init__(self, server: Server, to_write: bool) -> None:
        super().__init__(str(server))
        self._has_added = False
        given = {key: value for key, value in server.parameters.items() if value}
        defaults = {"connect_timeout": 10, "keepalives_idle": 30, "application_name": "Inland ECDIS"}
        try:
            self._connection = psycopg2.connect(**{**defaults, **given, "client_encoding": "UTF8"})
        except (psycopg2.Error, ValueError, TypeError) as error:
            raise self._explained(error) from None
        try:
            self._connection.autocommit = True
            self._cursor = self._connection.cursor()
            self.run(_SETTINGS)
            self._schema = server.schema or self.value("SELECT current_schema()") or "public"
            if to_write:
                with self.transaction():
                    if not self._tables():
                        self._create()
            if not (tables := self._tables()):
                raise self.error(tr("no such archive"))
            self._enter_schema()
            if schema.MARK not in tables:
                raise self.error(tr("holds other tables and is left as it is; name an empty or a new schema"))
            self._check_format(tables)
            if to_write:
                self._upgrade()
        except BaseException:
            self._connection.close()
            raise

    def rows(self, sql: str, *values: object) -> list[Row]:
        self.run(sql, *values)
        return self._cursor.fetchall()

    def run(self, sql: str, *values: object) -> int:
        try:
            self._cursor.execute(sql.replace("?", "%s") if values else sql, values or None)
        except psycopg2.Error as error:
            raise self._explained(error) from None
        return self._cursor.rowcount

    @contextmanager
    def transaction(self) -> Iterator[None]:
        self.run(f"BEGIN; SET LOCAL lock_timeout = {round(PATIENCE_S * 1000)}")
        try:
            deadline = time.monotonic() + PATIENCE_S
            while not self.value("SELECT pg_try_advisory_xact_lock(?, hashtext(?))", _LOCK, self._schema):
                if time.monotonic() > deadline:
                    raise self._locked()
                self.while_waiting()
                time.sleep(0.02)
            yield
        except BaseException:
            with suppress(InputError):
                self.run("ROLLBACK")
            raise
        self.run("COMMIT")

    @contextmanager
    def transaction_with(self, batch: Path) -> Iterator[None]:
        with closing(sqlite3.connect(batch)) as rows:
            for table in schema.RECEIVED:
                self.run(f"CREATE TEMP TABLE IF NOT EXISTS new_{table} (fid BIGINT, {_fields(table)})")
                self.run(f"TRUNCATE new_{table}")
                found = rows.execute(f"SELECT fid, {', '.join(schema.TABLES[table])} FROM new_{table}")
                lines = io.StringIO("".join("\t".join(map(_copied, row)) + "\n" for row in found))
                try:
                    self._cursor.copy_expert(f"COPY new_{table} FROM STDIN", lines)
                except psycopg2.Error as error:
                    raise self._explained(error) from None
        with self.transaction():
            yield

    def add_positions(self, columns: str, select: str, points: np.ndarray) -> int:
        point = "ST_SetSRID(ST_MakePoint(n.lon, n.lat), 4326)"
        added = self.run(f"INSERT INTO positions (geom, {columns}) SELECT {point}, {select}")
        self._has_added |= added > 0
        return added

    def refresh_extent(self) -> None:
        self.run("ANALYZE (SKIP_LOCKED) positions")

    def table_statements(self, table: str) -> list[str]:
        point = "geom geometry(Point, 4326), " if table == "positions" else ""
        return [f"CREATE TABLE {table} (fid BIGINT PRIMARY KEY, {point}{_fields(table)})", *schema.indexes_of(table)]

    def close(self) -> None:
        if self._has_added:
            with suppress(InputError):  # QGIS takes a layer's extent from the statistics
                self.run("ANALYZE (SKIP_LOCKED) positions")
        self._connection.close()

    def _tables(self) -> set[str]:
        return {name for (name,) in self.rows(_NOT_OF_AN_EXTENSION, self._schema)}

    def _enter_schema(self) -> None:
        postgis = self.value("SELECT extnamespace::regnamespace::text FROM pg_extension WHERE extname = 'postgis'")
        self.run(f"SET search_path = {quote_ident(self._schema, self._cursor)}, {postgis or 'public'}")

    def _create(self) -> None:
        if not self.value("SELECT 1 FROM pg_extension WHERE extname = 'postgis'"):
            try:
                self.run("CREATE EXTENSION IF NOT EXISTS postgis")
            except InputError:
                raise self.error(tr("has no PostGIS; its administrator must run CREATE EXTENSION postgis")) from None
        if not self.value("SELECT 1 FROM pg_namespace WHERE nspname = ?", self._schema):
            self.run(f"CREATE SCHEMA {quote_ident(self._schema, self._cursor)}")
        self._enter_schema()
        tables = [statement for table in schema.TABLES for statement in self.table_statements(table)]
        for statement in (*tables, *schema.BOOKKEEPING, "CREATE INDEX ON positions USING gist (geom)"):
            self.run(statement)

    def _explained(self, error: Exception) -> InputError:
        if getattr(error, "pgcode", None) == _LOCK_NOT_AVAILABLE:
            return self._locked()
        return self.error(str(error).strip().partition("\n")[0])


def _copied(value: object) -> str:
    """A cell in the text format of COPY."""
    if value is None:
        return "\\N"
    return value.translate(_COPY_ESCAPES) if isinstance(value, str) else repr(value)
