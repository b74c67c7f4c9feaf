"""Inland reports back to sentences."""

from __future__ import annotations

from functools import reduce
from operator import xor

from pyais import ais_to_nmea_0183

from inland_ecdis.ais.inland import BY_FI, DATA_START, InlandReport


def checksum(body: str) -> int:
    """The NMEA checksum of what stands between the start character and the asterisk."""
    return reduce(xor, body.encode("ascii", "replace"), 0)


def sentences(report: InlandReport, *, own: bool = False, channel: str = "A", sign_first: bool = False) -> list[str]:
    declaration = BY_FI[report.fi]
    value = ((((8 << 2 | report.repeat) << 30 | report.mmsi) << 12 | report.dac) << 6) | report.fi
    length = DATA_START
    for name, field in declaration.fields:
        try:
            value = value << field.width | field.write(getattr(report, name), sign_first)
        except ValueError as error:
            raise ValueError(f"{name}: {error}") from None
        length += field.width
    fill = -declaration.bits % 6
    total = declaration.bits + fill
    value <<= total - length
    codes = (value >> shift & 63 for shift in range(total - 6, -1, -6))
    payload = "".join(chr(code + 48 if code < 40 else code + 56) for code in codes)
    return ais_to_nmea_0183(payload, "AI", "VDO" if own else "VDM", channel, fill)
