"""The outlines of the regions that warnings name by a code, from the user's polygon layer."""

from __future__ import annotations

import csv
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

from shapely import wkb
from shapely.geometry.base import BaseGeometry

from inland_ecdis.base.earth_centred import is_position
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.base.text_files import decode, read_text
from inland_ecdis.chart.vector_files import layers_of, to_wgs84

if TYPE_CHECKING:
    from osgeo import ogr

ALIASES = "geocodes-aliases.csv"  # MeteoAlarm's table of the other codes of its regions
_MOST_ALIASES_MB = 10
_SCHEME = re.compile(r"EMMA|NUTS|WARNCELL|FIPS")
_CODE = re.compile(r"(?=.*\d)\S{4,20}")


class Regions:
    """Outlines by their codes. The scheme counts, since DE241 is Ludwigsburg as an EMMA_ID and Bamberg in NUTS."""

    def __init__(self) -> None:
        self._outlines: dict[tuple[str, str], list[bytes]] = defaultdict(list)  # by scheme and code, as WKB
        self._emma_ids: dict[tuple[str, str], list[str]] = defaultdict(list)

    def __bool__(self) -> bool:
        return bool(self._outlines)

    def add(self, scheme: str, code: str, outline: bytes) -> None:
        self._outlines[_scheme(scheme), code.upper()].append(outline)

    def add_alias(self, emma_id: str, code: str, scheme: str) -> None:
        self._emma_ids[_scheme(scheme), code.strip().upper()].append(emma_id.strip().upper())

    def outlines(self, codes: Sequence[tuple[str, str]]) -> list[BaseGeometry]:
        """Those of all the codes of an area. A code whose scheme the layer does not name fits any."""
        found: dict[bytes, None] = {}
        for name, code in codes:
            key = _scheme(name), code.upper()
            by_alias = [outline for emma_id in self._emma_ids.get(key, ()) for outline in self._of("EMMA", emma_id)]
            found.update(dict.fromkeys(self._outlines.get(key) or by_alias or self._of(*key)))
        return [wkb.loads(outline) for outline in found]

    def _of(self, scheme: str, code: str) -> list[bytes]:
        return self._outlines.get((scheme, code)) or self._outlines.get(("", code)) or []


def read_regions(path: Path) -> Regions:
    """It is read again only if the file has changed."""
    try:
        return _read(path, path.stat().st_mtime_ns)
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None


@lru_cache(maxsize=1)
def _read(path: Path, _changed: int) -> Regions:
    regions = Regions()
    with layers_of(path) as layers:
        for layer in layers:
            for feature, outline in _polygons(layer):
                for scheme, code in _codes(feature):
                    regions.add(scheme, code, outline)
    if not regions:
        raise InputError(tr("{path}: holds no polygon with a code").format(path=path))
    if (aliases := path.with_name(ALIASES)).is_file():
        try:
            for row in csv.reader(read_text(aliases, _MOST_ALIASES_MB).splitlines()):
                if len(row) == 3:
                    regions.add_alias(*row)
        except csv.Error as error:
            raise InputError(tr("{path}: not a CSV table ({error})").format(path=aliases, error=error)) from None
    return regions


def _polygons(layer: ogr.Layer) -> Iterator[tuple[ogr.Feature, bytes]]:
    crs = layer.GetSpatialRef()
    transformation = to_wgs84(crs) if crs is not None and (crs.IsProjected() or crs.IsGeographic()) else None
    for feature in layer:
        geometry = feature.GetGeometryRef()
        if geometry is None or geometry.IsEmpty() or geometry.GetDimension() != 2:
            continue
        outline = geometry.GetLinearGeometry()
        outline.FlattenTo2D()
        outline.CloseRings()
        has_failed = transformation is not None and outline.Transform(transformation)
        west, east, south, north = outline.GetEnvelope()
        if has_failed or not (is_position(west, south) and is_position(east, north)):
            raise ValueError(tr("its coordinates do not fit its coordinate system"))
        if outline.GetArea():
            yield feature, bytes(outline.ExportToWkb())


def _codes(feature: ogr.Feature) -> Iterator[tuple[str, str]]:
    """Any field may hold the code. Its scheme is in the field's name or, as MeteoAlarm has it, in the field `type`."""
    values = {
        feature.GetFieldDefnRef(column).GetName().upper(): _text(feature, column)
        for column in range(feature.GetFieldCount())
    }
    for name, value in values.items():
        if _CODE.fullmatch(value):
            yield _scheme(name) or _scheme(values.get("TYPE", "")), value


def _text(feature: ogr.Feature, column: int) -> str:
    if feature.GetFieldDefnRef(column).GetTypeName() != "String":
        return str(feature.GetFieldAsInteger64(column))
    return decode(bytes(feature.GetFieldAsBinary(column) or b"")).strip()  # a shapefile need not name its encoding


def _scheme(name: str) -> str:
    match = _SCHEME.search(name.upper())
    return match[0] if match else ""
