"""The library's geometries in shapely, from 1.7 on."""

from __future__ import annotations

import logging
from typing import TYPE_CHECKING

from shapely import validation, wkb
from shapely.affinity import affine_transform
from shapely.errors import ShapelyError
from shapely.geometry.base import BaseGeometry

from inland_ecdis.chart import schema

if TYPE_CHECKING:
    from inland_ecdis.base.geodesy import LocalPlane

# shapely 1 logs each ring of a chart that is not valid.
logging.getLogger("shapely.geos").setLevel(logging.CRITICAL)


def from_blob(blob: bytes) -> BaseGeometry | None:
    """Read a GeoPackage geometry. None for the rare one that GEOS refuses, such as a ring that is not closed."""
    try:
        return wkb.loads(schema.wkb_of(blob))
    except ShapelyError:
        return None


def to_blob(shape: BaseGeometry) -> bytes:
    west, south, east, north = shape.bounds
    return schema.to_blob(shape.wkb, west, east, south, north)


def valid(shape: BaseGeometry) -> BaseGeometry:
    """The shape, mended if need be without loss of any part."""
    if shape.is_valid:
        return shape
    if hasattr(validation, "make_valid"):
        return validation.make_valid(shape)
    from osgeo import ogr  # shapely 1.7 lacks this function of GEOS, but GDAL has it

    return wkb.loads(bytes(ogr.CreateGeometryFromWkb(shape.wkb).MakeValid().ExportToWkb()))


def parts_of(shape: BaseGeometry | None, kind: str) -> list[BaseGeometry]:
    """The simple parts of one kind, such as LineString."""
    if shape is None:
        return []
    if hasattr(shape, "geoms"):
        return [part for member in shape.geoms for part in parts_of(member, kind)]
    return [shape] if shape.geom_type == kind and not shape.is_empty else []


def in_metres(shape: BaseGeometry, plane: LocalPlane) -> BaseGeometry:
    """A shape in longitude and latitude, as metres east and north of the plane's origin."""
    east, north = plane.east_m_per_deg, plane.north_m_per_deg
    return affine_transform(shape, [east, 0, 0, north, -plane.lon * east, -plane.lat * north])
