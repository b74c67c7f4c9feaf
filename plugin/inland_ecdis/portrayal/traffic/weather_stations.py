"""The layer of the weather stations: a gauge's staff or a mast, a wind arrow, and the main readings."""

from __future__ import annotations

from qgis.core import QgsSymbol

from inland_ecdis.base.language import tr
from inland_ecdis.portrayal.captions.wishes import MINOR, REST, CaptionLine, Face, Sign, Wish, lines_of
from inland_ecdis.portrayal.symbols import Brushes, marker
from inland_ecdis.portrayal.traffic.layer_kind import BySymbol, LayerKind, unless_lettered
from inland_ecdis.portrayal.traffic.live_layer import FeatureRow, Rows, fields
from inland_ecdis.portrayal.traffic.shore import TREND_MARKS
from inland_ecdis.portrayal.view.viewport import Viewport
from inland_ecdis.traffic.shore.weather_stations import WeatherStation
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.tables.shore_records import weather_station_record
from inland_ecdis.traffic.vessels.vessel import LIVE
from inland_ecdis.traffic.wording import joined, weather

_STAFF, _MAST, _OLD = "gauges/staff", "gauges/mast", ":dashed"
_CAPTIONS_MM = {"top_caption": -23.6, "middle_caption": -19.6, "main_caption": -15.6, "age_caption": -11.6}


def weather_rows(snapshot: Snapshot, view: Viewport) -> Rows:
    """The rows of the stations in the view, and of those less than half its size outside it."""
    rows: Rows = {}
    for station in snapshot.weather_stations:
        lon, lat = station.place.lon, station.place.lat
        if lon is not None and lat is not None:
            x, y = view.to_mm(lon, lat)
            if abs(x) < view.width_mm and abs(y) < view.height_mm:
                values = {**weather_station_record(station), **_drawn(station), "ignored": " ".join(station.ignored)}
                rows[station.place] = FeatureRow([(lon, lat)], values)
    return rows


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


def _wish(row: FeatureRow) -> Wish:
    """Where stations crowd, the live ones with a main reading choose first."""
    values = row.values
    is_live = values["state"] == LIVE
    signs = [Sign(str(values["symbol"]))]
    if isinstance(wind_to_deg := values["wind_to_deg"], (int, float)):
        signs.append(Sign(_arrow(is_live=is_live), 0.8, true_deg=wind_to_deg))
    lines = lines_of(
        CaptionLine(str(values["top_caption"])),
        CaptionLine(str(values["middle_caption"])),
        CaptionLine(str(values["main_caption"]), bold=is_live),
        CaptionLine("" if is_live else str(values["age_caption"])),
    )
    has_main_reading = any(values[name] is not None for name in ("wind_kn", "visibility_m", "water_level_m"))
    return Wish(None, REST if is_live and has_main_reading else MINOR, row.points[0], Face(lines, tuple(signs)))


def _arrow(*, is_live: bool) -> str:
    return "weather/wind-arrow" + ("" if is_live else _OLD)


def _draw(brushes: Brushes, symbol: str) -> QgsSymbol:
    is_live = not symbol.endswith(_OLD)
    parts = [brushes.drawing(symbol), brushes.wind_arrow(f"{_arrow(is_live=is_live)}:size=0.8", -6, "-5")]
    for field, down_mm in _CAPTIONS_MM.items():
        parts += brushes.caption(f'"{field}"', f"'0,{down_mm}'", bold=is_live and field == "main_caption")
    return marker(*unless_lettered(*parts))


def _title(symbol: str) -> str:
    kind = tr("Weather station with a water level") if symbol.startswith(_STAFF) else tr("Weather station")
    return joined(kind, symbol.endswith(_OLD) and tr("outdated"))


_FIELDS = fields(
    integer="mmsi wind_kn wind_deg gust_kn gust_deg wind_to_deg current_deg current_2_deg current_2_depth_m "
    "current_3_deg current_3_depth_m humidity_percent pressure_hpa wave_period_s wave_deg swell_period_s swell_deg "
    "sea_state",
    double="age_s measured_age_s visibility_m water_level_m current_kn current_2_kn current_3_kn air_temperature_c "
    "dew_point_c wave_height_m swell_height_m water_temperature_c salinity_permille",
    boolean="visibility_is_more ice",
    string="state water_level_trend pressure_trend precipitation ignored symbol top_caption middle_caption "
    "main_caption age_caption",
)
WEATHER_STATIONS = LayerKind(
    tr("Weather stations"), "Point", _FIELDS, BySymbol(_draw, _title), wish=_wish, is_board=True
)
