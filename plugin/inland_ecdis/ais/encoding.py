"""Inland reports back to sentences."""

from __future__ import annotations

from functools import reduce
from operator import xor

from pyais import ais_to_nmea_0183

from inland_ecdis.ais import binary
from inland_ecdis.ais.reports import BinaryReport


def checksum(body: str) -> int:
    """The NMEA checksum of what stands between the start character and the asterisk."""
    return reduce(xor, body.encode("ascii", "replace"), 0)


def sentences(report: BinaryReport, *, own: bool = False, channel: str = "A", sign_first: bool = False) -> list[str]:
    bits = binary.write(report, sign_first)
    fill = -len(bits) % 6
    codes = (int(bits[at : at + 6].ljust(6, "0"), 2) for at in range(0, len(bits), 6))
    payload = "".join(chr(code + 48 if code < 40 else code + 56) for code in codes)
    return ais_to_nmea_0183(payload, "AI", "VDO" if own else "VDM", channel, fill)
