"""Each column that a table may have, declared once: its headers, its units, and the field of AIS that it fills."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import NamedTuple

from inland_ecdis.ais.fields import PER_DEGREE
from inland_ecdis.ais.tables import cells
from inland_ecdis.base.language import tr
from inland_ecdis.base.units import KNOT_KMH, KNOT_MS

CLASS_A, BASE_STATION, AIRCRAFT, CLASS_B, AID = 1, 4, 9, 18, 21  # the messages that hold their positions


class Column(NamedTuple):
    """A column. Its number goes into a field of AIS in 1/`per` of its unit, from `lowest` to `highest`."""

    label: str
    headers: str  # in lower case without punctuation; those after a semicolon count only if none before it is there
    highest: int = 0
    per: int = 1
    missing: int = 0
    lowest: int = 0
    words: Mapping[str, int] = {}  # that stand for raw numbers
    units: Mapping[str, float] = {}  # that a header may name, each with its factor to ours
    read: Callable[[str], float] = cells.number

    def raw(self, cell: str, factor: float = 1.0) -> int:
        """The cell as the number that AIS sends. Raises ValueError if it cannot be read, or is out of range."""
        word = cell.lower()
        if word in self.words:
            return self.words[word]
        if cells.is_empty(word):
            return self.missing
        raw = round(self.read(cell) * self.per * factor)
        if raw != self.missing and not self.lowest <= raw <= self.highest:
            raise ValueError(cell)
        return raw


def _codes(words: str, first: int) -> dict[str, int]:
    """Numbers the words from `first` on. Those between two bars, parted by commas, share a code."""
    return {word: code for code, group in enumerate(words.split("|"), first) for word in group.split(",")}


def _degrees(label: str, headers: str, limit: int) -> Column:
    highest = limit * PER_DEGREE
    return Column(label, headers, highest, PER_DEGREE, highest + PER_DEGREE, -highest, read=cells.degrees)


def _metres(label: str, headers: str, highest: int, per: int = 1) -> Column:
    units = {"m": 1, "meters": 1, "metres": 1, "dm": 0.1, "cm": 0.01, "ft": 0.3048, "feet": 0.3048}
    return Column(label, headers, highest, per, units=units)


def _message(cell: str) -> float:
    return _MESSAGES.get(cell.lower(), CLASS_A)


_MESSAGES = {
    **_codes("4,base station", BASE_STATION),
    **_codes("9,sar airborne", AIRCRAFT),
    **_codes("18,19,24,b,class b", CLASS_B),
    **_codes("21,aton", AID),
}
_STATUS = _codes(
    "under way using engine,underway using engine|at anchor|not under command|"
    "restricted maneuverability,restricted manoeuvrability|constrained by her draught|moored|aground|"
    "engaged in fishing|under way sailing|reserved for future amendment [hsc]|reserved for future amendment [wig]|"
    "power-driven vessel towing astern|power-driven vessel pushing ahead or towing alongside|reserved for future use|"
    "ais-sart|not defined",
    0,
)
TYPES_WITH_CARGO = {"wig": 20, "hsc": 40, "passenger": 60, "cargo": 70, "tanker": 80, "other": 90}
_TYPES = {
    **TYPES_WITH_CARGO,
    **_codes("fishing|towing|towing long/wide|dredging|diving|military|sailing|pleasure,pleasure craft", 30),
    **_codes("pilot|sar|tug|port tender|anti-pollution|law enforcement|spare 1|spare 2|medical", 50),
    "not party to conflict": 59,
}
_CARGO = {**_codes("reserved for future use|category x|category y|category z|category os", 0)}
_CARGO["no additional information"] = 9
_DEVICES = _codes("gps|glonass|combined gps/glonass|loran-c|chayka|integrated navigation system|surveyed|galileo", 1)
_DEVICES["internal"] = 15
_YES, _NO = "true,t,yes,y,ja,wahr,oui,vrai,waar", "false,f,no,n,nein,falsch,non,faux,nee,onwaar"
_KNOTS_PER = {
    **dict.fromkeys(("kn", "kt", "kts", "knots", "knot"), 1.0),
    **dict.fromkeys(("kmh", "kph", "kmph", "kmu"), 1 / KNOT_KMH),
    **dict.fromkeys(("ms", "mps"), 1 / KNOT_MS),
    "mph": 0.868976,
    "knotsx10": 0.1,
}

COLUMNS = {
    "mmsi": Column("MMSI", "mmsi; mmsinumber mmsinr mmsino sourcemmsi userid", 999_999_999, read=cells.identifier),
    "time": Column(
        tr("Time"),
        "timestamp basedatetime datetime tstamp zeitstempel horodatage; time zeit uhrzeit heure tijd tijdstip;"
        "positiontimestamp positiontime positionupdatedat msgtime timeoffix dtpos; epoch unixtime ts t",
    ),
    "date": Column(tr("Date"), "date datum"),
    "lon": _degrees(tr("Longitude"), "longitude lon long lng langengrad lengtegraad; geometryx; x", 180),
    "lat": _degrees(tr("Latitude"), "latitude lat breitengrad breedtegraad; geometryy; y", 90),
    "sog": Column(
        tr("Speed"), "sog speedoverground; speed geschwindigkeit vitesse snelheid", 1022, 10, 1023, units=_KNOTS_PER
    ),
    "cog": Column(tr("Course"), "cog courseoverground; course kurs koers", 3599, 10, 3600),
    "heading": Column(tr("Heading"), "heading trueheading hdg", 359, missing=511),
    "rot": Column(tr("Rate of turn"), "rot rateofturn rotdegmin", 127, 1, -128, -127, read=cells.turn_code),
    "status": Column(
        tr("Status"), "navigationalstatus navigationstatus navstatus navstat; status", 15, 1, 15, 0, _STATUS
    ),
    "accuracy": Column(
        tr("Position accuracy"), "accuracy positionaccuracy posacc pac", 1, words=_codes(f"{_NO},low|{_YES},high", 0)
    ),
    "blue_sign": Column(
        tr("Blue sign"),
        "bluesign blauetafel blauwbord panneaubleu; maneuver manoeuvre specialmanoeuvre",
        3,
        words=_codes(f"{_NO},not set,off|{_YES},set,on", 1),
    ),
    "kind": Column(
        tr("Kind of station"),
        "typeofmobile transceiverclass transceiver aisclass; msgtype messagetype",
        AID,
        missing=CLASS_A,
        read=_message,
    ),
    "name": Column(tr("Name"), "vesselname shipname schiffsname scheepsnaam; name naam nom"),
    "callsign": Column(tr("Call sign"), "callsign rufzeichen"),
    "imo": Column("IMO", "imo imonumber", 2**30 - 1, read=cells.identifier),
    "type": Column(
        tr("Ship type"), "shiptypecode vesseltypecode; shiptype vesseltype shipandcargotype; type", 255, words=_TYPES
    ),
    "cargo": Column(tr("Cargo type"), "cargotype", 9, words=_CARGO),
    "length": _metres(tr("Length"), "length shiplength vessellength loa lengte longueur", 10_220, 10),
    "beam": _metres(tr("Beam"), "width beam shipwidth vesselwidth breadth breedte largeur", 1260, 10),
    "bow": _metres(tr("Antenna to bow"), "tobow dimbow dimensiontobow sizea dima dimensiona; a", 511),
    "stern": _metres(tr("Antenna to stern"), "tostern dimstern dimensiontostern sizeb dimb dimensionb; b", 511),
    "port": _metres(tr("Antenna to port"), "toport dimport dimensiontoport sizec dimc dimensionc; c", 63),
    "starboard": _metres(
        tr("Antenna to starboard"), "tostarboard dimstarboard dimensiontostarboard sized dimd dimensiond; d", 63
    ),
    "epfd": Column(tr("Position fixing device"), "typeofpositionfixingdevice epfd", 15, words=_DEVICES),
    "draught": _metres(tr("Draught"), "draught draft tiefgang diepgang tirantdeau", 2550, 100),
    "destination": Column(tr("Destination"), "destination dest bestemming"),
    "eta": Column("ETA", "eta"),
    "eni": Column("ENI", "eni eninumber eninummer eninr euronumber", 99_999_999, read=cells.identifier),
    "eri_type": Column(
        tr("ERI type"), "eritype erishiptype ericode eri inlandshiptype inlandtype", 16_383, read=cells.long_code
    ),
    "cones": Column(
        tr("Blue cones"),
        "bluecones cones hazard hazardouscargo blauekegel kegel kegels conesbleus",
        4,
        missing=5,
        words=_codes("b,b-flag,b flag", 4),
    ),
    "loaded": Column(
        tr("Loaded"),
        "loaded loadstatus loadedunloaded beladen geladen",
        2,
        words=_codes(f"{_YES},loaded,beladen,geladen|{_NO},unloaded,empty,leer,leeg", 1),
    ),
}
REQUIRED = ("mmsi", "time", "lon", "lat")
# What describes the vessel and its voyage. The others belong to the position.
STATIC_FIELDS = tuple(COLUMNS)[tuple(COLUMNS).index("kind") :]
