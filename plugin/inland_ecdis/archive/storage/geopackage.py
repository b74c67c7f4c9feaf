"""The archive as a GeoPackage, written with SQLite itself: GDAL would take longer to load than a day takes to store."""

from __future__ import annotations

import os
import sqlite3
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import numpy as np

from inland_ecdis.archive.storage import geopackage_tables, rtree
from inland_ecdis.archive.storage.database import PATIENCE_S, Database, Row
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.base.sqlite_files import is_on_network_drive, sqlite_uri
from inland_ecdis.base.units import HOUR_S
from inland_ecdis.base.wal_lock import WalLock

_CHECKPOINT_BYTES = 2**27  # of the write-ahead log; a page that several batches change is then copied only once
_SHORT_WAIT_S = 0.1  # SQLite's own wait for a lock, which cannot be cancelled


class GeoPackage(Database):
    """An archive in a file."""

    same = "IS"
    hour = f"CAST(unix_s / {HOUR_S} AS INTEGER)"

    def __init__(self, path: Path, to_write: bool) -> None:
        super().__init__(str(path))
        self._path = path.absolute()
        self._wal_lock: WalLock | None = None
        try:
            if to_write:
                self._make_if_missing()
            elif not path.is_file():
                raise self.error(tr("no such archive"))
            self._identity = self._path.stat().st_ino
            uri = sqlite_uri(self._path, "rw")
            self._connection = sqlite3.connect(
                uri, timeout=_SHORT_WAIT_S, isolation_level=None, check_same_thread=False, uri=True
            )
        except (OSError, sqlite3.Error) as error:
            raise self._explained(error) from None
        try:
            self._check_format({name for (name,) in self.rows("SELECT name FROM sqlite_master")})
            if to_write:
                self._prepare_to_write()
                self._upgrade()
        except BaseException:
            self._connection.close()
            raise

    def _prepare_to_write(self) -> None:
        self.rows("PRAGMA cache_size = -48000")  # in KiB; a batch changes a few pages for each vessel
        for name, function in geopackage_tables.TRIGGER_FUNCTIONS.items():
            self._connection.create_function(name, 1, function)
        if is_on_network_drive(self._path):  # the write-ahead log needs memory that all its users share
            self.rows("PRAGMA journal_mode = DELETE")
        else:
            self.rows("PRAGMA journal_mode = WAL")  # readers and the writer then never wait for each other
            self.rows("PRAGMA synchronous = NORMAL")  # only in this mode is it safe when the power fails
            pages = _CHECKPOINT_BYTES // self.value("PRAGMA page_size")
            self.rows(f"PRAGMA wal_autocheckpoint = {pages}")
            self._wal_lock = WalLock(self._path)

    def rows(self, sql: str, *values: object) -> list[Row]:
        return self._execute(sql, values)[0]

    def run(self, sql: str, *values: object) -> int:
        return self._execute(sql, values)[1]

    @contextmanager
    def transaction(self) -> Iterator[None]:
        if not self._path.is_file() or self._path.stat().st_ino != self._identity:  # we would write into the void
            raise self.error(tr("has been moved or deleted"))
        self.run("BEGIN IMMEDIATE")
        try:
            yield
            self.run("COMMIT")
        finally:
            with suppress(sqlite3.Error):
                self._connection.rollback()

    @contextmanager
    def transaction_with(self, batch: Path) -> Iterator[None]:
        self.run("ATTACH ? AS batch", sqlite_uri(batch, "ro") + "&immutable=1")
        try:
            with self.transaction():
                yield
        finally:
            self.run("DETACH batch")

    def add_positions(self, columns: str, select: str, points: np.ndarray) -> int:
        # The trigger is slow. No reader sees it missing.
        name = "rtree_positions_geom_insert"
        trigger = self.value("SELECT sql FROM sqlite_master WHERE name = ?", name)
        self.run(f"DROP TRIGGER IF EXISTS {name}")
        added = self.run(f"INSERT OR FAIL INTO positions (geom, {columns}) SELECT n.geom, {select}")
        lons, lats = points["lon"], points["lat"]
        if trigger:  # the user may have removed the spatial index
            rtree.index_points(self, points["fid"], lons, lats)
            self.run(trigger)
        if added:
            self.run(geopackage_tables.WIDEN_EXTENT, *map(float, (lons.min(), lats.min(), lons.max(), lats.max())))
        return added

    def refresh_extent(self) -> None:
        self.run(geopackage_tables.MEASURE_EXTENT)

    def table_statements(self, table: str) -> list[str]:
        return geopackage_tables.table_statements(table)

    def close(self) -> None:
        if self._wal_lock:
            self._wal_lock = None  # which releases it
            with suppress(sqlite3.Error):  # for the last user only; one plain file opens on a read-only disk too
                self._connection.execute("PRAGMA journal_mode = DELETE")
        self._connection.close()

    def _execute(self, sql: str, values: Row) -> tuple[list[Row], int]:
        """Returns the rows of the result and the number of changed ones. It waits while the file is locked."""
        deadline = time.monotonic() + PATIENCE_S
        while True:
            try:
                cursor = self._connection.execute(sql, values)
                return cursor.fetchall(), cursor.rowcount
            except sqlite3.Error as error:
                if "is locked" not in str(error) or time.monotonic() > deadline:
                    raise self._explained(error) from None
            self.while_waiting()
            time.sleep(0.01)

    def _explained(self, error: OSError | sqlite3.Error) -> InputError:
        cause = getattr(error, "strerror", None) or str(error)
        if "is locked" in cause:
            return self._locked()
        known = {
            "not a database": tr("is not a traffic archive, and is left as it is"),
            "disk is full": tr("the disk is full"),
            "disk I/O error": tr("the disk failed, or is full"),
            "readonly": tr("the file or its folder is read-only"),
            "unable to open": tr("cannot be opened; the file or its folder may be read-only"),
            "malformed": tr("is damaged"),
        }
        return self.error(next((words for part, words in known.items() if part in cause), cause))

    def _make_if_missing(self) -> None:
        """Makes the archive whole or not at all, and never over one that another importer has made meanwhile."""
        path = self._path
        if path.is_dir():
            raise self.error(tr("is a folder; name a GeoPackage, such as traffic.gpkg"))
        if path.exists():
            if not path.stat().st_size:
                geopackage_tables.create(path)
            return
        if path.suffix.lower() != ".gpkg":
            raise self.error(tr("the name of a GeoPackage must end in .gpkg"))
        draft = path.with_name(f".{path.name}.{os.urandom(4).hex()}")
        draft.touch()
        try:
            geopackage_tables.create(draft)
            try:
                os.link(draft, path)
            except OSError:  # it is there by now, or the disk knows no links
                if not path.exists():
                    draft.rename(path)
        finally:
            draft.unlink(missing_ok=True)
