"""Everything that the plugin keeps in QGIS's settings, format 1."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Generic, TypeVar

from qgis.core import QgsSettings

from inland_ecdis.ais.fields import SIGN_BITS
from inland_ecdis.chart.library import default_library
from inland_ecdis.chart.schema import DENSITIES
from inland_ecdis.portrayal.display import ORIENTATIONS, PALETTES, PAPER, RINGS_M, WATERWAY, Display
from inland_ecdis.portrayal.layout import paper
from inland_ecdis.traffic.alarms.limits import Limits
from inland_ecdis.traffic.prediction.fit_settings import FitSettings
from inland_ecdis.traffic.shore.gauge_tie import GaugeTie
from inland_ecdis.traffic.vessels.own_choice import AUTOMATIC, SOURCES, OwnChoice

FORMAT = 1
CLICKED_PLACES = "clicked-places.json"  # the name of a data file
ROLE_PROPERTY = "inland_ecdis/role"  # marks our layers in a project
RESULT_PROPERTY = "inland_ecdis/result"  # marks the layers that our algorithms make

Value = TypeVar("Value", str, int, float)


class Setting(Generic[Value]):
    """A stored value that is damaged or out of range reads as the default."""

    def __init__(
        self,
        key: str,
        default: Value,
        *,
        among: tuple[str, ...] = (),
        limits: tuple[float, float] = (-math.inf, math.inf),
    ) -> None:
        self._key = f"inland_ecdis/{key}"
        self.default: Value = default
        self.among, self.limits = among, limits

    def get(self) -> Value:
        try:
            value = type(self.default)(QgsSettings().value(self._key, self.default))
        except (TypeError, ValueError):
            return self.default
        if self.among and value not in self.among:
            return self.default
        if not isinstance(value, str) and not self.limits[0] <= value <= self.limits[1]:
            return self.default
        return value

    @property
    def is_stored(self) -> bool:
        return bool(QgsSettings().contains(self._key))

    def set(self, value: Value) -> None:
        stored = QgsSettings()
        stored.setValue("inland_ecdis/format", FORMAT)
        stored.setValue(self._key, value)


# The chart and the traffic
_DEFAULT = Display()
PALETTE = Setting("palette", _DEFAULT.palette, among=PALETTES)
DENSITY = Setting("density", _DEFAULT.density, among=DENSITIES)
SAFETY_DEPTH_M = Setting("safety_depth_m", _DEFAULT.safety_depth_m, limits=(0, 100))
WATER_LEVEL_M = Setting("water_level_m", _DEFAULT.water_level_m, limits=(-30, 30))
LEVEL_GAUGE = Setting("level_gauge", "")
GAUGE_REFERENCE_M = Setting("gauge_reference_m", 0.0, limits=(-100, 1000))
FULL_DETAIL = Setting("full_detail", 0, limits=(0, 1))
VECTOR_S = Setting("vector_s", _DEFAULT.vector_s, limits=(5, 900))
SIGNAL_OUTDATED_S = Setting("signal_outdated_s", 60.0, limits=(5, 3600))
SIGNAL_GONE_S = Setting("signal_gone_s", 360.0, limits=(5, 3600))
LOST_FACTOR = Setting("lost_factor", 1.0, limits=(1, 60))
BACKGROUND = Setting("background", "world", among=("world", "osm", "none"))  # of a project that has none yet
TARGET_COLUMNS = Setting("targets/columns", "relative")

# The user's files
LIBRARY = Setting("library", "")
PLACES = Setting("places", "")
AXIS = Setting("axis", "")
WEATHER_AREAS = Setting("weather_areas", "")

# Feeds
FEEDS = Setting("feeds", "")
UNREADABLE_FEEDS = Setting("unreadable_feeds", "")
SIGN_BIT = Setting("sign_bit", "auto", among=SIGN_BITS)
RECORDING = Setting("recording", 0, limits=(0, 1))
RECORDING_FOLDER = Setting("recording_folder", "")
RECORD_TO_ARCHIVE = Setting("archive/record_to", "")

# Levels, warnings and notices
SAVED_SOURCES = Setting("sources", "")
UNREADABLE_SOURCES = Setting("unreadable_sources", "")

# The own ship
OWN_MMSI = Setting("own_ship/mmsi", 0, limits=(0, 999_999_999))  # 0 is as the transponder says
POSITION_SOURCE = Setting("own_ship/position_source", AUTOMATIC, among=SOURCES)
LOWERED_AIR_DRAUGHT_M = Setting("own_ship/lowered_air_draught_m", 0.0, limits=(0, 40))  # 0 is unknown

# Alarms
PASSING_M = Setting("alarms/passing_m", Limits().passing_m, limits=(0, 200))
ALARM_TIME_S = Setting("alarms/time_s", Limits().time_s, limits=(20, 600))
MANOEUVRING_KMH = Setting("alarms/manoeuvring_kmh", Limits().manoeuvring_kmh, limits=(0, 20))
_FIT = FitSettings()
HEIGHT_MARGIN_M = Setting("alarms/height_margin_m", _FIT.height_margin_m, limits=(0, 5))
WIDTH_MARGIN_M = Setting("alarms/width_margin_m", _FIT.width_margin_m, limits=(0, 20))
DEPTH_MARGIN_M = Setting("alarms/depth_margin_m", _FIT.depth_margin_m, limits=(0, 5))
FIT_WARNING_MIN = Setting("alarms/fit_warning_min", _FIT.warning_s / 60, limits=(1, 20))
FIT_WARNING_M = Setting("alarms/fit_warning_m", _FIT.warning_m, limits=(100, 2000))
ALARM_SOUND = Setting("alarms/sound", 1, limits=(0, 1))
SOUND_WAS_HEARD = Setting("alarms/sound_was_heard", 0, limits=(0, 1))

# The wheelhouse
START_IN_WHEELHOUSE = Setting("wheelhouse/at_start", 0, limits=(0, 1))
RANGE_M = Setting("wheelhouse/range_m", 800, limits=(min(RINGS_M), max(RINGS_M)))
AUTO_RANGE = Setting("wheelhouse/auto_range", 1, limits=(0, 1))
ORIENTATION = Setting("wheelhouse/orientation", WATERWAY, among=ORIENTATIONS)
# One for each palette, so that a screen dimmed for the night is not black in the morning.
BRILLIANCE = {palette: Setting(f"wheelhouse/brilliance_{palette}", 1.0, limits=(0.3, 1)) for palette in PALETTES}
LAST_FEEDS = Setting("wheelhouse/last_feeds", "")

# Exported maps
PAPER_TO_FIT = "A4"  # upright or on its side, as the view needs
MAP_PAPER = Setting("maps/paper", PAPER_TO_FIT, among=(PAPER_TO_FIT, *paper.PAPERS))
MAP_PALETTE = Setting("maps/palette", PAPER, among=(PAPER, *PALETTES))
MAP_AUTHOR = Setting("maps/author", "")
MAP_LOGO = Setting("maps/logo", "")
MAP_ZONE = Setting("maps/zone", "")  # empty is this computer's
MAP_DPI = Setting("maps/dpi", paper.DEFAULT_DPI, limits=paper.DPI_LIMITS)

# What the dialogs remember
LAST_CHART_FOLDER = Setting("last/chart_folder", "")
LAST_LOG = Setting("last/log", "")
LAST_LOG_ZONE = Setting("last/log_zone", "UTC")
LAST_ARCHIVE = Setting("last/archive", "")
LAST_IMPORT_FOLDER = Setting("last/import_folder", "")
LAST_IMPORT_ARCHIVE = Setting("last/import_archive", "")
LAST_IMPORT_ZONE = Setting("last/import_zone", "")  # in another zone, the same logs would be stored a second time
LAST_FRAMES_FOLDER = Setting("last/frames_folder", "")
LAST_MAP_FOLDER = Setting("last/map_folder", "")
LAST_TARGET_EXPORT = Setting("last/target_export", "")


def display() -> Display:
    depths = SAFETY_DEPTH_M.get(), WATER_LEVEL_M.get()
    return Display(PALETTE.get(), DENSITY.get(), *depths, bool(FULL_DETAIL.get()), VECTOR_S.get())


def alarm_limits() -> Limits:
    return Limits(passing_m=PASSING_M.get(), time_s=ALARM_TIME_S.get(), manoeuvring_kmh=MANOEUVRING_KMH.get())


def wants_auto_range() -> bool:
    """A range that was chosen before there was Auto stays chosen."""
    return bool(AUTO_RANGE.get()) if AUTO_RANGE.is_stored else not RANGE_M.is_stored


def own_choice() -> OwnChoice:
    return OwnChoice(OWN_MMSI.get() or None, POSITION_SOURCE.get())


def gauge_tie() -> GaugeTie | None:
    key, _, code = LEVEL_GAUGE.get().partition("/")
    return GaugeTie(key, GAUGE_REFERENCE_M.get(), int(code) if code.isdecimal() else None) if key else None


def fit_settings() -> FitSettings:
    """The level, the margins and the warning's lead. The draughts are kept with the ship's data."""
    return FitSettings(
        water_level_m=WATER_LEVEL_M.get(),
        gauge=gauge_tie(),
        height_margin_m=HEIGHT_MARGIN_M.get(),
        width_margin_m=WIDTH_MARGIN_M.get(),
        depth_margin_m=DEPTH_MARGIN_M.get(),
        warning_s=FIT_WARNING_MIN.get() * 60,
        warning_m=FIT_WARNING_M.get(),
    )


def file(setting: Setting[str]) -> Path | None:
    return Path(setting.get()) if setting.get() else None


def library_path() -> Path:
    return file(LIBRARY) or default_library()


def data_file(name: str) -> Path:
    return default_library().with_name(name)


def recording_folder() -> Path:
    return file(RECORDING_FOLDER) or data_file("recordings")
