"""AIS codes in words, from resources/ais-codes.csv.

The words are in the user's language. What goes into JSON, a layer's field or a file asks for `english`.
"""

from __future__ import annotations

from functools import cache

from inland_ecdis.base.bundled import table
from inland_ecdis.base.language import tr, translated

_TYPE_UNKNOWN = 8000  # an ERI type


@cache
def _words() -> dict[tuple[str, int | None], str]:
    return {(row["table"], int(row["code"])): row["words"] for row in table("ais-codes.csv")}


def known(kind: str, code: int | None, *, english: bool = False) -> str | None:
    """A code's words, or None if the table has none."""
    words = _words().get((kind, code))
    return words if english or words is None else translated(words)


def in_words(kind: str, code: int | None, *, english: bool = False) -> str | None:
    """A code's words. One that has none is shown as a number, never left out."""
    if code is None:
        return None
    return known(kind, code, english=english) or (f"code {code}" if english else tr("code {code}").format(code=code))


def imo_type(eri_type: int | None) -> int | None:
    """The type that annex E gives for message 5."""
    code = known("eri_imo_type", eri_type, english=True)
    return int(code) if code else None


def ship_type_in_words(ship_type: int | None, *, english: bool = False) -> str | None:
    group = ship_type and ship_type // 10
    return known("ship_type", ship_type, english=english) or known("ship_group", group, english=english)


def vessel_type(eri_type: int | None, ship_type: int | None, *, english: bool = False) -> str | None:
    """The most exact words that the inland type and the type of message 5 give."""
    imo = ship_type_in_words(ship_type, english=english)
    if eri_type == _TYPE_UNKNOWN and imo:
        return imo
    listed = known("eri_type", eri_type, english=english) or imo
    return listed or unlisted_type("ERI", eri_type, english=english) or unlisted_type("AIS", ship_type, english=english)


def unlisted_type(scheme: str, code: int | None, *, english: bool = False) -> str | None:
    """Such as "type unknown (ERI 6383)", for a number that the standard does not list."""
    return None if code is None else f"{known('eri_type', _TYPE_UNKNOWN, english=english)} ({scheme} {code})"


def says_type(words: object) -> bool:
    """Whether the English words of `vessel_type` tell what the vessel is."""
    return isinstance(words, str) and not words.startswith(_words()["eri_type", _TYPE_UNKNOWN])
