"""Takes values from a stranger's JSON. A value of the wrong kind is unknown, and never raises."""

from __future__ import annotations

import json
import math
import re
from collections.abc import Mapping
from datetime import datetime

from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.base.text_files import decode
from inland_ecdis.services.safe_xml import is_web_page

Entry = Mapping[str, object]

_HEAD_BYTES = 65_536
_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff]")
# Python 3.9 reads neither Z nor seven decimals.
_INSTANT = re.compile(r"(2[01]\d\d-\d\d-\d\d[T ]\d\d:\d\d(?::\d\d)?)(?:\.\d+)?(?:Z|([-+]\d\d):?(\d\d))")


def head_of(reply: bytes) -> str:
    """The beginning of a reply as text, to tell its format by."""
    return decode(reply[:_HEAD_BYTES]).strip()


def parse(reply: bytes) -> object:
    if is_web_page(reply):
        raise InputError(tr("a web page came in place of the data"))
    try:
        return json.loads(decode(reply), parse_int=float)  # a whole number may have a million digits
    except (ValueError, RecursionError):
        raise InputError(tr("not JSON, or cut off")) from None


def listed_under(key: str, reply: bytes) -> list[object]:
    """The list that a whole reply is about."""
    listed = entry(parse(reply)).get(key)
    if not isinstance(listed, list):
        raise InputError(tr("the reply has no list of {key}").format(key=key))
    return listed


def entry(value: object) -> Entry:
    return value if isinstance(value, dict) else {}


def several(value: object) -> list[object]:
    """The members of a list. A lone value counts as a list of one."""
    if isinstance(value, list):
        return value
    return [] if value is None else [value]


def entries(value: object) -> list[Entry]:
    return [member for member in several(value) if isinstance(member, dict)]


def words(value: object, most_characters: int = 120) -> str | None:
    """One line of text. A longer one ends in dots."""
    if isinstance(value, float) and value.is_integer():
        value = str(int(value))
    text = " ".join(_UNPRINTABLE.sub(" ", value).split()) if isinstance(value, str) else ""
    return text[: most_characters - 1] + "…" if len(text) > most_characters else text or None


def number(value: object) -> float | None:
    if not isinstance(value, (float, str)):
        return None
    try:
        found = float(value)
    except ValueError:
        return None
    return found if math.isfinite(found) else None


def instant(value: object) -> float | None:
    """A time without an offset is unknown, for it could be hours older than it seems."""
    match = _INSTANT.fullmatch(words(value) or "")
    if match is None:
        return None
    try:
        return datetime.fromisoformat(f"{match[1]}{match[2] or '+00'}:{match[3] or '00'}").timestamp()
    except ValueError:
        return None
