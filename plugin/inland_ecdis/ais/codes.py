"""AIS codes in words, from resources/ais-codes.csv."""

from __future__ import annotations

from functools import cache

from inland_ecdis.bundled import table


@cache
def _words() -> dict[tuple[str, int], str]:
    return {(row["table"], int(row["code"])): row["words"] for row in table("ais-codes.csv")}


def known(kind: str, code: int | None) -> str | None:
    return None if code is None else _words().get((kind, code))


def in_words(kind: str, code: int | None) -> str | None:
    """A code that has no words is shown as a number, never left out."""
    return None if code is None else known(kind, code) or f"code {code}"


def imo_type(eri_type: int | None) -> int | None:
    """The type that annex E gives for message 5."""
    code = known("eri_imo_type", eri_type)
    return int(code) if code else None


def ship_type_in_words(ship_type: int | None) -> str | None:
    return known("ship_type", ship_type) or known("ship_group", ship_type and ship_type // 10)


def vessel_type(eri_type: int | None, ship_type: int | None) -> str | None:
    imo = ship_type_in_words(ship_type)
    if eri_type == 8000 and imo:  # "type unknown"
        return imo
    return known("eri_type", eri_type) or imo or in_words("eri_type", eri_type) or in_words("ship_type", ship_type)
