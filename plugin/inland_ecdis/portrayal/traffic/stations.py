"""The layer of the stations that are not vessels: aids to navigation, base stations, aircraft and beacons."""

from __future__ import annotations

from qgis.core import QgsSymbol

from inland_ecdis.ais.stations import AidToNavigation
from inland_ecdis.base.language import tr
from inland_ecdis.portrayal.captions.wishes import DANGER, MEDIUM_MM, MINOR, SMALL_MM, CaptionLine, Face, Wish, lines_of
from inland_ecdis.portrayal.symbols import Brushes, driven, marker
from inland_ecdis.portrayal.traffic.layer_kind import HAS_CAPTION, IDENTITY_FIELDS, BySymbol, LayerKind
from inland_ecdis.portrayal.traffic.live_layer import FeatureRow, Rows, fields
from inland_ecdis.traffic import wording
from inland_ecdis.traffic.shore.stations import AIRCRAFT, BASE, BEACON, Station
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.tables import shore_records
from inland_ecdis.traffic.vessels.vessel import LIVE, LOST

# By topmark, the types of aid that have it.
_INLAND_TOPS = {
    "right": (1, 7), "left": (2, 8, 13), "cross-over": (3, 4), "pillar": (5,), "cable": (6,),
    "bifurcation": (9, 10, 11), "danger-right": (12,), "berth": (14, 15), "no-entry": (16,),
}  # fmt: skip
# The colour of a lateral sea mark depends on the region, which the message does not give.
_SEA_TOPS = {
    "north": (9, 20), "east": (10, 21), "south": (11, 22), "west": (12, 23), "port": (13, 24),
    "starboard": (14, 25), "isolated": (17, 28), "safe": (18, 29), "special": (19, 30),
}  # fmt: skip
_OF_ONE_KIND = dict.fromkeys(("virtual", "off_position", "test", "sog_kmh", "cog_deg", "altitude_m"))
_SYMBOL_MM = 3.0
_TITLES = {  # by the start of the symbol
    "aids/real": tr("Aid to navigation"),
    "aids/virtual": tr("Virtual aid to navigation"),
    "aids/off-position": tr("Aid to navigation, off position"),
    "stations/aircraft": tr("SAR aircraft"),
    "stations/beacon": tr("Distress beacon"),
    "stations/base": tr("Base station"),
}


def _symbol(station: Station) -> str:
    report = station.report
    dashed = "" if station.state == LIVE else ":dashed"
    if isinstance(report, AidToNavigation) and station.off_position:
        symbol = f"aids/off-position{dashed}"  # one that has drifted no longer marks what its top says
    elif isinstance(report, AidToNavigation):
        tops, code = (_INLAND_TOPS, report.inland_type) if report.inland_type else (_SEA_TOPS, report.aton_type)
        top = "".join(f"+aids/top-{name}{dashed}" for name in tops if code in tops[name])
        symbol = f"aids/{'virtual' if report.virtual else 'real'}{dashed}{top}"
    elif station.kind == AIRCRAFT:
        has_course = getattr(report, "cog_deg", None) is not None
        symbol = f"stations/{'aircraft' if has_course else 'aircraft-no-course'}{dashed}"
    elif station.kind == BEACON:
        # It is a cross already, so a lost one is not crossed out.
        return f"stations/{'beacon-old' if dashed else 'beacon'}:paint={'TARGET' if station.test else 'CARGO'}"
    else:
        symbol = f"stations/base{dashed}"
    return f"{symbol}+vessels/lost" if station.state == LOST else symbol


def _remarks(station: Station) -> str:
    report = station.report
    return wording.joined(
        station.test and tr("test"),
        getattr(report, "off_position", False)
        and (tr("off position") if station.off_position else tr("may be off position")),
        getattr(report, "virtual", False) and tr("virtual"),
        station.state != LIVE and wording.old(station.age_s),
    )


def station_rows(snapshot: Snapshot) -> Rows:
    rows: Rows = {}
    for station in snapshot.stations:
        if station.lon is not None and station.lat is not None:
            values = {**_OF_ONE_KIND, **shore_records.station_record(snapshot, station), "kind": station.kind}
            title, remarks = wording.station_title(station), _remarks(station)
            caption = f"{title} ({remarks})" if remarks else title
            values.update(symbol=_symbol(station), title=title, remarks=remarks, caption=caption, caption_offset=None)
            values["rank"] = {BASE: 0, BEACON: 2}.get(station.kind, 1)
            values["urgent"] = station.kind == BEACON or bool(station.off_position)
            rows[station.kind, station.mmsi, station.name] = FeatureRow([(station.lon, station.lat)], values)
    return rows


def _wish(row: FeatureRow) -> Wish:
    is_urgent = bool(row.values["urgent"])
    title = CaptionLine(str(row.values["title"]), MEDIUM_MM if is_urgent else SMALL_MM, bold=is_urgent)
    face = Face(lines_of(title, CaptionLine(str(row.values["remarks"]))))
    return Wish(None, DANGER if is_urgent else MINOR, row.points[0], face, radius_mm=_SYMBOL_MM)


def _draw(brushes: Brushes, symbol: str) -> QgsSymbol:
    flies = symbol.startswith("stations/aircraft") and "no-course" not in symbol
    caption = brushes.caption(bold=symbol.startswith("stations/beacon"))
    drawing = brushes.drawing(symbol, turn='"cog_deg"' if flies else "")
    return marker(drawing, *(driven(part, LayerEnabled=HAS_CAPTION) for part in caption))


def _title(symbol: str) -> str:
    kind = next(title for start, title in _TITLES.items() if symbol.startswith(start))
    if symbol.startswith("stations/beacon"):
        return wording.joined(kind, "TARGET" in symbol and tr("test"), "-old" in symbol and tr("outdated"))
    return wording.joined(kind, tr("lost") if "vessels/lost" in symbol else ":dashed" in symbol and tr("outdated"))


_FIELDS = IDENTITY_FIELDS | fields(
    string="kind type symbol caption caption_offset",
    boolean="virtual off_position test",
    double="age_s range_m bearing_deg sog_kmh cog_deg",
    integer="altitude_m rank",
)
STATIONS = LayerKind(
    tr("Other stations"), "Point", _FIELDS, BySymbol(_draw, _title, order='"rank"'), station_rows, _wish
)
