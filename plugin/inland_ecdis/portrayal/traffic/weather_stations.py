"""The layer of the weather stations: a gauge's staff or a mast, a wind arrow, and the main readings."""

from __future__ import annotations

from functools import lru_cache

import numpy as np
from qgis.core import QgsSymbol

from inland_ecdis.base.geodesy import LocalPlane, LonLat
from inland_ecdis.base.language import tr
from inland_ecdis.portrayal.symbols import Brushes, driven, marker
from inland_ecdis.portrayal.traffic.captions import CaptionBox
from inland_ecdis.portrayal.traffic.layer_kind import BySymbol, LayerKind
from inland_ecdis.portrayal.traffic.live_layer import FeatureRow, Rows, fields
from inland_ecdis.portrayal.traffic.shore import TREND_MARKS
from inland_ecdis.traffic.shore.weather_stations import WeatherStation
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.tables.shore_records import weather_station_record
from inland_ecdis.traffic.vessels.vessel import LIVE
from inland_ecdis.traffic.wording import joined, weather

_STAFF, _MAST, _OLD = "gauges/staff", "gauges/mast", ":dashed"
_CAPTION_WIDTH_MM = 50
_SYMBOL_MM = 9
_CROWDED_SIZE = 0.4
_CAPTIONS_MM = {"top_caption": -23.6, "middle_caption": -19.6, "main_caption": -15.6, "age_caption": -11.6}
_ANY_SCALE = 1e10


def _rows(snapshot: Snapshot) -> Rows:
    placed = {}
    for station in sorted(snapshot.weather_stations, key=_precedence):
        if station.place.lon is not None and station.place.lat is not None:
            placed[station.place] = (station, (station.place.lon, station.place.lat))
    scales = _scales_with_room(tuple(point for _, point in placed.values()))
    rows: Rows = {}
    for (station, point), (caption_scale, symbol_scale) in zip(placed.values(), scales):
        values = {**weather_station_record(station), **_drawn(station), "ignored": " ".join(station.ignored)}
        rows[station.place] = FeatureRow(
            [point], {**values, "caption_scale": caption_scale, "symbol_scale": symbol_scale}
        )
    return rows


def _precedence(station: WeatherStation) -> tuple[bool, bool, str]:
    """Of stations that crowd, the live ones with a main reading keep their captions and their full size."""
    lacks_main_reading = all(station.values[name] is None for name in ("wind_kn", "visibility_m", "water_level_m"))
    return station.state != LIVE, lacks_main_reading, station.place.code


def _drawn(station: WeatherStation) -> dict[str, object]:
    level = weather.level(station)
    if level:
        level += TREND_MARKS.get(station.values["water_level_trend"], "")
    lines = [line for line in (weather.visibility(station), weather.wind(station), level) if line]
    *_, top, middle, main = ["", "", *(lines or [weather.other_reading(station)])]
    wind_deg = station.values["wind_deg"]
    return {
        "symbol": (_STAFF if level else _MAST) + ("" if station.state == LIVE else _OLD),
        "wind_to_deg": (wind_deg + 180) % 360 if station.values["wind_kn"] and wind_deg is not None else None,
        "top_caption": top,
        "middle_caption": middle,
        "main_caption": main,
        "age_caption": weather.station_age(station),
    }


@lru_cache(maxsize=1)
def _scales_with_room(points: tuple[LonLat, ...]) -> list[list[float]]:
    """For each point, the scales up to which its captions and its symbol keep clear of those of the earlier points."""
    lons, lats = np.array(points).reshape(-1, 2).T
    room_mm = np.array([_CAPTION_WIDTH_MM, _SYMBOL_MM])
    scales = np.zeros((len(points), 2))
    for number, point in enumerate(points):
        apart_m = np.hypot(*LocalPlane(*point).to_metres(lons[:number], lats[:number]))
        touching = apart_m[:, np.newaxis] * 1000 / room_mm  # the scales at which each earlier one is in the way
        is_drawn_then = touching < scales[:number]
        scales[number] = touching.min(axis=0, where=is_drawn_then, initial=_ANY_SCALE)
    return scales.round().tolist()


def _draw(brushes: Brushes, symbol: str) -> QgsSymbol:
    is_live = not symbol.endswith(_OLD)
    arrow = brushes.wind_arrow("weather/wind-arrow:size=0.8" + ("" if is_live else _OLD), -6, "-5")
    has_room = 'coalesce(@map_scale, 0) <= "symbol_scale"'
    drawing = brushes.drawing(symbol)
    parts = [
        driven(drawing, Width=f"{drawing.size()} * if({has_room}, 1, {_CROWDED_SIZE})"),
        driven(arrow, LayerEnabled=f'"wind_to_deg" IS NOT NULL AND {has_room}'),
    ]
    for field, down_mm in _CAPTIONS_MM.items():
        caption = brushes.caption(f'"{field}"', f"'0,{down_mm}'", bold=is_live and field == "main_caption")
        is_shown = f"""@map_scale <= "caption_scale" AND "{field}" <> ''"""
        parts += [driven(part, LayerEnabled=is_shown) for part in caption]
    return marker(*parts)


def _title(symbol: str) -> str:
    kind = tr("Weather station with a water level") if symbol.startswith(_STAFF) else tr("Weather station")
    return joined(kind, symbol.endswith(_OLD) and tr("outdated"))


_FIELDS = fields(
    integer="mmsi wind_kn wind_deg gust_kn gust_deg wind_to_deg current_deg current_2_deg current_2_depth_m "
    "current_3_deg current_3_depth_m humidity_percent pressure_hpa wave_period_s wave_deg swell_period_s swell_deg "
    "sea_state",
    double="age_s measured_age_s visibility_m water_level_m current_kn current_2_kn current_3_kn air_temperature_c "
    "dew_point_c wave_height_m swell_height_m water_temperature_c salinity_permille caption_scale symbol_scale",
    boolean="visibility_is_more ice",
    string="state water_level_trend pressure_trend precipitation ignored symbol top_caption middle_caption "
    "main_caption age_caption",
)
WEATHER_STATIONS = LayerKind(
    tr("Weather stations"), "Point", _FIELDS, BySymbol(_draw, _title), _rows, footprint=CaptionBox(0, -12, 16, 12)
)
