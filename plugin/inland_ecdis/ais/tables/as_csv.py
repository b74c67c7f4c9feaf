"""Tables in other forms as CSV, so that one reader serves them all."""

from __future__ import annotations

import csv
import io
import struct
from collections.abc import Callable, Iterable, Iterator, Sequence
from importlib.util import find_spec
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING

from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr

if TYPE_CHECKING:
    from osgeo import gdal

POINT_TITLES = ("geometry x", "geometry y")  # of the columns that a feature's point becomes
LATE_KEY = "# late key: "  # begins a row that only names a column for which the titles came too early
_ROWS_AT_ONCE = 200

Rows = Iterator[Sequence[object]]  # the first holds the titles


def as_csv(rows: Iterable[Sequence[object]]) -> Iterator[str]:
    """The rows as pieces of a text, which is UTF-8 read as Latin-1. None is an empty cell."""
    coming = iter(rows)
    while some := list(islice(coming, _ROWS_AT_ONCE)):
        csv.writer(text := io.StringIO()).writerows(some)
        yield text.getvalue().encode(errors="surrogateescape").decode("latin-1")


def parquet_rows(path: Path, progress: Callable[[float], None] = lambda _: None) -> Rows:
    from osgeo import gdal  # slow to load, and few files need it

    errors: tuple[type[Exception], ...] = (ImportError, RuntimeError, OSError, ValueError, OverflowError)
    try:
        if gdal.GetDriverByName("Parquet"):  # first, for a second copy of Arrow in the process may clash with its own
            yield from _by_gdal(gdal.OpenEx(str(path.resolve()), gdal.OF_VECTOR, ["Parquet"]), progress)
        elif find_spec("pyarrow"):
            yield from _by_pyarrow(path, progress)
        else:
            raise InputError(tr("is Parquet, which this GDAL cannot read; install Python's package pyarrow"))
    except errors as cause:
        cause_line = " ".join(str(cause).split())
        raise InputError(tr("cannot be read as {form}: {cause}").format(form="Parquet", cause=cause_line)) from None


def _by_gdal(source: gdal.Dataset | None, progress: Callable[[float], None]) -> Rows:
    from osgeo import gdal

    if source is None:
        raise ValueError(gdal.GetLastErrorMsg())
    layer = source.GetLayer(0)
    titles = [field.name for field in layer.schema]
    total = layer.GetFeatureCount()
    yield [*titles, *POINT_TITLES] if layer.GetLayerDefn().GetGeomFieldCount() else titles
    count = 0
    for count, feature in enumerate(layer, 1):
        progress(count / total)
        shape = feature.GetGeometryRef()
        point = _point(shape and shape.ExportToWkb()) if feature.GetGeomFieldCount() else ()
        yield [*map(feature.GetFieldAsString, range(len(titles))), *point]
    if count < total:
        raise ValueError(gdal.GetLastErrorMsg())


def _by_pyarrow(path: Path, progress: Callable[[float], None]) -> Rows:
    import pyarrow
    from pyarrow.parquet import ParquetFile

    with path.open("rb") as file:
        table = ParquetFile(file)
        schema = table.schema_arrow
        shapes = [
            field.name for field in schema if field.name.lower().startswith("geom") and "binary" in str(field.type)
        ]
        titles = [name for name in schema.names if name not in shapes]
        yield [*titles, *POINT_TITLES] if shapes else titles
        count = 0
        for batch in table.iter_batches(10_000):
            count += len(batch)
            progress(count / table.metadata.num_rows)
            columns: list[Sequence[object]] = []
            for column in map(batch.column, titles):
                if pyarrow.types.is_timestamp(column.type):  # Python's times hold no nanoseconds, and Windows no zones
                    stamps = column.to_numpy(zero_copy_only=False).astype("datetime64[ms]").astype(str)
                    columns.append([stamp + "Z" if column.type.tz else stamp for stamp in stamps.tolist()])
                else:
                    columns.append(column.to_pylist())
            if shapes:
                columns += zip(*map(_point, batch.column(shapes[0]).to_pylist()))
            yield from zip(*columns)


def _point(wkb: bytes | None) -> tuple[object, ...]:
    """The x and y of a geometry. Any but a point gives a word, for which its row is skipped."""
    if not wkb:
        return None, None
    order = "<" if wkb[0] else ">"
    if len(wkb) < 21 or (struct.unpack_from(f"{order}I", wkb, 1)[0] & 0x2000_FFFF) % 1000 != 1:
        return "no point", "no point"
    return struct.unpack_from(f"{order}2d", wkb, 5)
