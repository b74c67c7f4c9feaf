"""Take the axis from the lines of any vector file."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from inland_ecdis.base.earth_centred import is_position
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.geodesy import metres_per_degree
from inland_ecdis.base.language import tr
from inland_ecdis.base.text_files import decode
from inland_ecdis.chart.vector_files import layers_of, to_wgs84
from inland_ecdis.chart.waterways.axis import Piece, line_points

if TYPE_CHECKING:
    from osgeo import ogr

_NAME_FIELDS = ("name", "objnam", "waterway_name", "river_name", "river", "naam", "nom", "nobjnm")
_MAX_FILE_KM = 100_000  # twice Europe's waterways; a file with wrong coordinates must not fill the memory
_STRAIGHT_M = 500.0


def read_line_file(path: Path) -> list[Piece]:
    with layers_of(path) as layers:
        pieces = list(_pieces_in(layers))
    if not pieces:
        raise InputError(tr("{path}: holds no lines").format(path=path))
    return pieces


def _pieces_in(layers: Sequence[ogr.Layer]) -> Iterator[Piece]:
    total_km = 0.0
    for layer in layers:
        crs = layer.GetSpatialRef()
        is_projected = crs is not None and crs.IsProjected()
        has_crs = is_projected or (crs is not None and crs.IsGeographic())
        misfit = tr("its coordinates do not fit its coordinate system")
        if not has_crs:
            misfit = tr("has no coordinate system, and is not in longitude and latitude")
        unit_m = crs.GetLinearUnits() if is_projected else metres_per_degree(0)[1]
        transformation = None
        for feature in layer:
            for line in _lines_of(feature.GetGeometryRef()):
                if not is_projected:
                    _check_positions(line.GetPoints(), misfit)
                total_km += line.Length() * unit_m / 1000
                if not total_km <= _MAX_FILE_KM:  # also if it is not a number
                    raise ValueError(tr("its lines are longer than the limit of {limit} km").format(limit=_MAX_FILE_KM))
                if is_projected:
                    line.Segmentize(_STRAIGHT_M / unit_m)  # straight there is not straight in degrees
                coordinates = line.GetPoints()
                if has_crs:
                    transformation = transformation or to_wgs84(crs)
                    coordinates = transformation.TransformPoints(coordinates)
                    _check_positions(coordinates, misfit)
                points = line_points(coordinates)
                if len(points) > 1:
                    yield Piece(_name_of(feature), points)


def _check_positions(coordinates: Sequence[Sequence[float]], cause: str) -> None:
    if not all(is_position(lon, lat) for lon, lat, *_ in coordinates):
        raise ValueError(cause)


def _lines_of(geometry: ogr.Geometry | None) -> Iterator[ogr.Geometry]:
    if geometry is None:
        return
    kind = geometry.GetGeometryName()
    if kind in ("MULTILINESTRING", "MULTICURVE", "GEOMETRYCOLLECTION"):
        for number in range(geometry.GetGeometryCount()):
            yield from _lines_of(geometry.GetGeometryRef(number))
    elif kind in ("LINESTRING", "CIRCULARSTRING", "COMPOUNDCURVE"):
        line = geometry.GetLinearGeometry()
        if line.GetPointCount() > 1:
            yield line


def _name_of(feature: ogr.Feature) -> str | None:
    fields = {feature.GetFieldDefnRef(column).GetName().lower(): column for column in range(feature.GetFieldCount())}
    # As bytes, because a shapefile need not say what encoding it has.
    texts = (feature.GetFieldAsBinary(fields[name]) for name in _NAME_FIELDS if name in fields)
    return next(filter(None, (decode(bytes(text or b"")).strip() for text in texts)), None)
