"""AIS that we see but cannot read. It is named with its cure, for an empty river would look like a clear one."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping

from inland_ecdis.base.language import tr

# Causes under which lines are skipped.
NMEA_2000, SIGNAL_K, JSON, NOISE = "NMEA 2000", "Signal K", "JSON", "noise"
CURES = {
    NMEA_2000: tr("AIS as NMEA 2000: use the gateway's NMEA 0183 output"),
    SIGNAL_K: tr("AIS as Signal K: use the server's NMEA 0183 output"),
    JSON: tr("AIS as JSON: use the program's NMEA 0183 output"),
    NOISE: tr("Noise in place of NMEA 0183: is the baud rate right? AIS has 38400"),
}
_LEAST_NOISE = 5  # lines; plugging in a cable makes one or two

_AIS_PGNS = (*range(129_038, 129_042), *range(129_792, 129_799), *range(129_800, 129_808), 129_809, 129_810)
_DECIMAL = "|".join(map(str, _AIS_PGNS))
_HEX = "|".join(f"{pgn:X}" for pgn in _AIS_PGNS)
_CAN_ID = "|".join(f"[01][159D]{pgn & 0xFFFF:04X}" for pgn in _AIS_PGNS)  # priority and data page, then the PGN's rest
_WRAPPED = re.compile(rf"[$!](?:(?:PCDIN|..PGN),0?(?:{_HEX})|PDGY,(?:{_DECIMAL})),", re.IGNORECASE)
_NMEA_2000_FORMS = (
    _WRAPPED.pattern,  # SeaSmart, MiniPlex, iKonvert
    rf"\b(?:{_CAN_ID})[0-9A-F]{{2}}(?:#| +\[\d\]| [0-9A-F]{{2}}\b)",  # Yacht Devices RAW, candump
    rf"\bA\d{{6}}(?:\.\d+)? [0-9A-F]{{5}} (?:{_HEX}) ",  # Actisense N2K ASCII
    r"\x10\x02[\x93\x95\xd0]",  # Actisense's binary form
    rf",[0-7],(?:{_DECIMAL}),\d+,\d+,\d+,",  # canboat's plain form
    rf'"pgn" ?: ?"?(?:{_DECIMAL})\b| (?:{_DECIMAL}) AIS ',  # canboat's JSON and text
)
_FORMS = {
    SIGNAL_K: re.compile(r"urn:mrn:imo:mmsi:\d"),  # first, since it names the PGN that it came from
    NMEA_2000: re.compile("|".join(_NMEA_2000_FORMS), re.IGNORECASE),
    JSON: re.compile(r'"(?:mmsi|userid)" ?: ?"?\d', re.IGNORECASE),
}
_NOT_ASCII_TEXT = re.compile(r"[^\t -~]")


def wraps_ais(sentence: str) -> bool:
    """Whether a sentence carries an AIS message of NMEA 2000."""
    return _WRAPPED.match(sentence) is not None


def form_of(text: str) -> str | None:
    """What a line without a sentence is, if it is AIS in another form or what a wrong baud rate makes of it."""
    for cause, form in _FORMS.items():
        if form.search(text):
            return cause
    return NOISE if len(_NOT_ASCII_TEXT.findall(text)) > len(text) / 3 and not _is_writing(text) else None


def _is_writing(text: str) -> bool:
    """Whether it is text in another script. Bytes come to us as Latin-1."""
    try:
        return text.encode("latin-1").decode("utf-8").isprintable()
    except UnicodeEncodeError:
        return text.isprintable()
    except UnicodeDecodeError:
        return False


def cures(skipped: Mapping[str, int]) -> dict[str, int]:
    """The count of lines of each form that cannot be read, by the words that name it and its cure."""
    is_noisy = skipped.get(NOISE, 0) >= _LEAST_NOISE
    return {
        words: skipped[cause] for cause, words in CURES.items() if skipped.get(cause) and (cause != NOISE or is_noisy)
    }


def describe_skipped(skipped: Counter[str]) -> str:
    words = {
        "not a sentence": tr("not a sentence"),
        "no checksum": tr("no checksum"),
        "bad checksum": tr("bad checksum"),
        "bad tag block": tr("bad tag block"),
        "bad time stamp": tr("bad time stamp"),
        "bad row": tr("bad row"),
        "line too long": tr("line too long"),
        "malformed sentence": tr("malformed sentence"),
        "incomplete message": tr("incomplete message"),
        "wrong length": tr("wrong length"),
        "unknown message type": tr("unknown message type"),
        "over the rate limit": tr("over the rate limit"),
        NOISE: tr("noise"),
    }
    total = sum(skipped.values())
    causes = ", ".join(f"{count} {words.get(cause, cause)}" for cause, count in skipped.most_common())
    text = tr("1 line skipped: {causes}") if total == 1 else tr("{count} lines skipped: {causes}")
    return ". ".join([text.format(count=total, causes=causes), *cures(skipped)])
