"""The sentences that we send to the own transponder: ABM, BBM and VSD (IEC 61162-1), $PIWWSSD and $PIWWIVD."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Mapping
from typing import Any, NamedTuple

from inland_ecdis.ais import binary
from inland_ecdis.ais.bits import checksum
from inland_ecdis.ais.encoding import armoured
from inland_ecdis.ais.fields import write_text
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr

LONGEST_SENTENCE = 80  # 82 with the line end
ADDRESSED_TEXT, BROADCAST_TEXT = 12, 14
MOST_CHARACTERS = {ADDRESSED_TEXT: 85, BROADCAST_TEXT: 90}  # ITU-R M.1371-5 allows a ship three slots
DESTINATION_CHARACTERS = 20
_NO_ENI = "00000000"
_LATER_FIELDS = [""] * 4  # the antennas in $PIWWSSD and the convoy's extension in $PIWWIVD, left as they are
_TALKER = "EC"  # an electronic chart system
_ANY_CHANNEL = 0
_RESERVED = re.compile(r"[!$*,\\^~]")
_SPELLED = str.maketrans({"Ä": "AE", "Ö": "OE", "Ü": "UE", "Æ": "AE", "Œ": "OE", "Ø": "OE", "’": "'", "–": "-"})


class OutgoingMessage(NamedTuple):
    """A message for the transponder to send. It adds the header: its own MMSI, the address and the sequence number."""

    msg_type: int
    dest_mmsi: int | None
    bits: str

    @property
    def sequence_count(self) -> int:
        """How many sequence numbers there are: ten for BBM, and four for ABM."""
        return 10 if self.dest_mmsi is None else 4

    def sentences(self, sequence: int) -> list[str]:
        payload, fill = armoured(self.bits)
        name = "BBM" if self.dest_mmsi is None else "ABM"
        address = "" if self.dest_mmsi is None else f"{self.dest_mmsi:09},"

        def part(count: int, number: int, piece: str) -> str:
            fields = f"{count},{number},{sequence},{address}{_ANY_CHANNEL},{self.msg_type}"
            return _sentence(f"!{_TALKER}{name}", fields, piece, fill if number == count else 0)

        room = LONGEST_SENTENCE - len(part(1, 1, ""))
        pieces = [payload[at : at + room] for at in range(0, len(payload), room)]
        return [part(len(pieces), number, piece) for number, piece in enumerate(pieces, 1)]


def binary_data(report: binary.Addressable) -> OutgoingMessage:
    data_start = binary.DATA_START[report.msg_type] - 16  # DAC and FI are part of the sentence's data
    return OutgoingMessage(report.msg_type, report.dest_mmsi, binary.write(report, sign_first=False)[data_start:])


def safety_text(typed: str, dest_mmsi: int | None) -> OutgoingMessage:
    msg_type = BROADCAST_TEXT if dest_mmsi is None else ADDRESSED_TEXT
    text = ais_text(typed, MOST_CHARACTERS[msg_type])
    if not text:
        raise InputError(tr("There is no text to send."))
    return OutgoingMessage(msg_type, dest_mmsi, f"{write_text(text, len(text)):0{6 * len(text)}b}")


def ais_text(typed: str, most: int) -> str:
    """Spells a text in capitals without accents. What the six-bit alphabet still lacks is refused, never left out."""
    spelled = unicodedata.normalize("NFC", " ".join(typed.split())).upper().translate(_SPELLED)
    text = "".join(sign for sign in unicodedata.normalize("NFD", spelled) if not unicodedata.combining(sign))
    for character in text:
        if not " " <= character <= "_" or character == "@":  # receivers take @ for the end of the text
            raise InputError(tr("AIS cannot send the character {character}.").format(character=repr(character)))
    if len(text) > most:
        raise InputError(tr("{count} characters are too many; {most} fit.").format(count=len(text), most=most))
    return text


def tenths_up(draught_m: float) -> float:
    """Rounds up to the decimetres of message 5, which must not understate the draught."""
    return math.ceil(round(draught_m * 10, 6)) / 10


def ship_and_voyage(values: Mapping[str, Any], *, long_ssd: bool = False, long_ivd: bool = False) -> list[str]:
    """The sentences that set the ship and voyage data. Newer units have the long forms, with four more fields.

    A missing name gives an empty field, which leaves the transponder's value. None gives the code for unknown.
    """

    def field(name: str, unknown: str, form: str = "d") -> str:
        if name not in values:
            return ""
        text = unknown if values[name] is None else format(values[name], form)
        return _RESERVED.sub(lambda found: f"^{ord(found[0]):02X}", text)

    ssd = [field("eni", _NO_ENI, "s"), field("eri_type", "8000")]
    ssd += [field("length_m", "0", ".1f"), field("beam_m", "0", ".1f")]
    ssd += [field(f"{sensor}_quality_high", "") for sensor in ("speed", "course", "heading")]
    if long_ssd:
        ssd += _LATER_FIELDS

    interval = ""  # stays as the transponder or the authority has set it
    load = {None: "0", True: "1", False: "2"}[values["loaded"]] if "loaded" in values else ""
    ivd = [interval, field("hazard", "5"), load, field("draught_m", "0", ".2f"), field("air_draught_m", "0", ".2f")]
    ivd += [field("tugs", "7"), field("crew", "255"), field("passengers", "8191"), field("personnel", "255")]
    if long_ivd:
        ivd += _LATER_FIELDS

    eta = ["", "", ""]
    if "eta" in values:
        month, day, hour, minute = values["eta"] or (0, 0, 24, 60)
        eta = [f"{hour:02}{minute:02}00", f"{day:02}", f"{month:02}"]
    blue_sign = ""  # only its switch sets it
    voyage = _vsd(
        before=[field("ship_type", "0"), field("sea_draught_m", "0", ".1f"), field("persons", "0")],
        destination=field("destination", "@" * DESTINATION_CHARACTERS, "s"),
        after=[*eta, field("nav_status", "15"), blue_sign],
    )
    return [_sentence("$PIWWSSD", *ssd), _sentence("$PIWWIVD", *ivd), *voyage]


def _vsd(before: list[str], destination: str, after: list[str]) -> list[str]:
    """One sentence, or two if the destination is too long for it: each reserved character takes three."""
    name = f"${_TALKER}VSD"
    whole = _sentence(name, *before, destination, *after)
    if len(whole) <= LONGEST_SENTENCE:
        return [whole]
    destination_only = [""] * len(before) + [destination] + [""] * len(after)
    return [_sentence(name, *before, "", *after), _sentence(name, *destination_only)]


def _sentence(*fields: object) -> str:
    text = ",".join(map(str, fields))
    return f"{text}*{checksum(text[1:]):02X}"
