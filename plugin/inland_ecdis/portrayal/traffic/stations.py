"""The layer of the stations that are not vessels: aids to navigation, base stations, aircraft and beacons."""

from __future__ import annotations

from collections.abc import Hashable, Mapping

from qgis.core import QgsSymbol

from inland_ecdis.ais.stations import AidToNavigation
from inland_ecdis.base.language import tr
from inland_ecdis.portrayal.symbols import Brushes, driven, marker
from inland_ecdis.portrayal.traffic.captions import CaptionBox, Wish
from inland_ecdis.portrayal.traffic.layer_kind import HAS_CAPTION, IDENTITY_FIELDS, BySymbol, LayerKind
from inland_ecdis.portrayal.traffic.live_layer import FeatureRow, Rows, fields
from inland_ecdis.portrayal.view.viewport import Viewport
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
_MOST_NAMES = 60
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


def _caption(station: Station) -> str:
    report = station.report
    remarks = wording.joined(
        station.test and tr("test"),
        getattr(report, "off_position", False)
        and (tr("off position") if station.off_position else tr("may be off position")),
        getattr(report, "virtual", False) and tr("virtual"),
        station.state != LIVE and wording.old(station.age_s),
    )
    return wording.station_title(station) + (f" ({remarks})" if remarks else "")


def _key(station: Station) -> Hashable:
    return station.kind, station.mmsi, station.name


def _is_urgent(station: Station) -> bool:
    return station.kind == BEACON or bool(station.off_position)


def station_wishes(snapshot: Snapshot, view: Viewport) -> tuple[list[Wish], list[Wish]]:
    """The captions of the stations in view: those that choose their place before the vessels do, and the others."""
    urgent: list[Wish] = []
    others: list[Wish] = []
    for station in snapshot.stations:
        if station.lon is not None and station.lat is not None:
            x, y = view.to_mm(station.lon, station.lat)
            if abs(x) < view.width_mm / 2 and abs(y) < view.height_mm / 2:
                here = CaptionBox(x, y, 2.4, 2.4)
                body = [here] if station.kind in (BEACON, AIRCRAFT) else [here, here, CaptionBox(x, y - 4, 1.5, 1.5)]
                wishes = urgent if _is_urgent(station) else others
                wishes.append(Wish(_key(station), _caption(station), body))
    return urgent[:_MOST_NAMES], others[:_MOST_NAMES]


def station_rows(snapshot: Snapshot, offsets: Mapping[Hashable, str]) -> Rows:
    rows: Rows = {}
    for station in snapshot.stations:
        if station.lon is not None and station.lat is not None:
            values = {**_OF_ONE_KIND, **shore_records.station_record(snapshot, station), "kind": station.kind}
            offset = offsets.get(_key(station))
            if offset is None and _is_urgent(station):
                offset = "0,7"  # it is shown even where there is no room
            values.update(symbol=_symbol(station), caption=_caption(station), caption_offset=offset)
            values["rank"] = {BASE: 0, BEACON: 2}.get(station.kind, 1)
            rows[_key(station)] = FeatureRow([(station.lon, station.lat)], values)
    return rows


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
STATIONS = LayerKind(tr("Other stations"), "Point", _FIELDS, BySymbol(_draw, _title, order='"rank"'))
