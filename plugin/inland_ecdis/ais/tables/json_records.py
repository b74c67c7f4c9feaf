"""The records in JSON, JSON Lines and GeoJSON as rows, however they are wrapped, without holding the file whole."""

from __future__ import annotations

import json
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from itertools import chain, islice

from inland_ecdis.ais.lines import beside_sentence
from inland_ecdis.ais.tables.as_csv import LATE_KEY, POINT_TITLES, Rows
from inland_ecdis.ais.unreadable import NMEA_2000, SIGNAL_K, form_of
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.base.text_files import BYTE_ORDER_MARKS

KEYS_WITHIN = 10_000  # records show the columns
_MAX_RECORD = 65_536  # characters
_START = re.compile(r'(?:(?://|#|```)[^\r\n]*[\r\n])*[\s\[\x1e]*\{\s*"')  # perhaps after comments
_OBJECT = re.compile(r'\{\s*"')
_DECODER_OUTPUT = re.compile(r'"class" ?: ?"[A-Z]+", ?"(?:device|release)"|"class" ?: ?"AIS"')  # of gpsd and its like

_Record = dict[str, object]
_Transform = Callable[[float, float], tuple[float, ...]]
_decode = json.JSONDecoder(strict=False).raw_decode


def is_json_table(head: str) -> bool:
    """Whether a text that begins so holds records. The output of a decoder on board is none: its units are its own."""
    if not _START.match(head.lstrip(BYTE_ORDER_MARKS)) or _DECODER_OUTPUT.search(head):
        return False
    return not beside_sentence(head) and form_of(head) not in (NMEA_2000, SIGNAL_K)


def json_rows(pieces: Iterable[str]) -> Rows:
    """The titles, then each record's values. A damaged record gives a row of one cell, which is counted as bad."""
    records = _flat_records(_objects(pieces))
    first = list(islice(records, KEYS_WITHIN))
    # What only describes the file, such as a count, has fewer keys than the records, and none of theirs.
    fullest = max(
        filter(None, first), key=lambda record: (any("mmsi" in key.lower() for key in record), len(record)), default={}
    )
    keys = dict.fromkeys(key for record in first if record and _is_like(record, fullest) for key in record)
    yield [_text(key) for key in keys]
    has_late_key = False
    for record in chain(first, records):
        if record is None:
            yield ["?"]
        elif _is_like(record, fullest):
            if not has_late_key and (late := record.keys() - keys.keys()):
                has_late_key = True
                yield [LATE_KEY + re.sub(r"\W", "_", _text(min(late))[:40])]
            yield [_text(value) if isinstance(value, str) else value for value in map(record.get, keys)]


def _is_like(record: _Record, other: _Record) -> bool:
    return len(record.keys() & other.keys()) >= min(2, len(other))


def _text(text: str) -> str:
    """A text whose bytes were read as Latin-1, unless it was written in escapes."""
    if text.isascii():
        return text
    try:
        return text.encode("latin-1").decode()
    except UnicodeError:
        return text.encode(errors="replace").decode()


def _objects(pieces: Iterable[str]) -> Iterator[object]:
    """Each outermost object that is small enough to be a record, and None for a damaged record.

    The search goes on inside any other, so that a list of a million records is read one by one.
    """
    text = ""
    for piece in chain(pieces, [None]):
        text += piece or ""
        at, end = 0, len(text) - (_MAX_RECORD if piece else 0)
        while (start := _OBJECT.search(text, at)) and start.start() < end:
            try:
                found, at = _decode(text, start.start())
                yield found
            except (ValueError, RecursionError):
                at = start.end()
                if re.match(r'[^{\[]*mmsi"', text[at : at + _MAX_RECORD], re.IGNORECASE):
                    yield None
        text = text[max(at, end, 0) :]


def _flat_records(objects: Iterable[object]) -> Iterator[_Record | None]:
    to_degrees: _Transform | None = None
    for found in chain.from_iterable(map(_unwrapped, objects)):
        if found is None:
            yield None
        elif found.get("type") == "name" and isinstance(properties := found.get("properties"), dict):
            to_degrees = _transform(str(properties.get("name")))
        elif found.get("type") == "Feature":
            shape, properties = found.get("geometry"), found.get("properties")
            point = shape.get("coordinates") if isinstance(shape, dict) else [None, None]
            if isinstance(point, list) and len(point) == 1:  # a MultiPoint of one
                point = point[0]
            if not isinstance(point, list) or len(point) < 2 or isinstance(point[0], list):
                point = ["no point", "no point"]
            elif to_degrees and all(isinstance(value, (int, float)) for value in point):
                point = list(to_degrees(*map(float, point[:2])))
            yield _flat(properties if isinstance(properties, dict) else {}) | dict(zip(POINT_TITLES, point))
        else:
            yield _flat(found)


def _unwrapped(value: object, depth: int = 0) -> Iterator[_Record | None]:
    """The records in an object that only wraps them, or else the object itself."""
    if value is None:
        yield None
    elif isinstance(value, dict):
        is_record = value.get("type") == "Feature" or any(key.lower() == "mmsi" for key in value)
        if is_record or depth > 5 or not _holds_list(value):
            yield value
        else:
            for inner in value.values():
                for item in inner if isinstance(inner, list) else [inner]:
                    yield from _unwrapped(item, depth + 1) if item else ()


def _holds_list(value: _Record, depth: int = 0) -> bool:
    """Whether there is a list of objects in it."""
    return depth < 5 and any(
        _holds_list(inner, depth + 1)
        if isinstance(inner, dict)
        else isinstance(inner, list) and dict in map(type, inner)
        for inner in value.values()
    )


def _flat(record: _Record, depth: int = 0) -> _Record:
    """The values of an object and of those within it, each under its own key. The outer one wins."""
    flat = {key: value for key, value in record.items() if not isinstance(value, (dict, list))}
    for inner in record.values():
        if isinstance(inner, dict) and depth < 5:
            taken = {key.lower() for key in flat}
            flat |= {key: value for key, value in _flat(inner, depth + 1).items() if key.lower() not in taken}
    return flat


def _transform(crs: str) -> _Transform | None:
    """From a GeoJSON's coordinate system to longitude and latitude; None if they are that already."""
    code = re.search(r"EPSG\D*(?:[\d.]*:)?(\d{4,6})$", crs)
    if not code or code[1] == "4326":
        return None
    from osgeo import osr  # slow to load

    systems = osr.SpatialReference(), osr.SpatialReference()
    for system, number in zip(systems, (int(code[1]), 4326)):
        system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
        with suppress(RuntimeError):
            system.ImportFromEPSG(number)
    if not systems[0].GetName():
        raise InputError(tr("its coordinate system '{name}' is not known").format(name=crs[:80]))
    return osr.CoordinateTransformation(*systems).TransformPoint
