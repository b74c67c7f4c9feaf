"""The texts that come with a cell: plain text, or a facility's XML with its contacts and opening hours."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from xml.etree import ElementTree

from inland_ecdis.text_files import decode

MAX_CHARACTERS = 100_000
_DEEPEST = 12
_DECLARATION = re.compile(r"<\?xml[^>]*\?>")


def readable(data: bytes) -> str:
    text = decode(data)
    # Real files repeat the declaration or name the wrong encoding in it. One with entities of its own stays text.
    body = _DECLARATION.sub("", text).strip()
    if body.startswith("<") and "<!DOCTYPE" not in body and len(body) <= 10 * MAX_CHARACTERS:
        with suppress(ElementTree.ParseError):
            text = "\n".join(line for child in ElementTree.fromstring(body) for line in _outline(child, 0)) or text
    text = "\n".join(text.splitlines()).strip()
    return text if len(text) <= MAX_CHARACTERS else f"{text[:MAX_CHARACTERS]}\n[cut at {MAX_CHARACTERS} characters]"


def _words(element: ElementTree.Element) -> str:
    return element.tag.rpartition("}")[2].replace("_", " ")


def _outline(element: ElementTree.Element, depth: int) -> Iterator[str]:
    label = "  " * depth + _words(element).capitalize()
    if _words(element) in ("time frame", "valid"):
        yield f"{label}: {_span(element) or 'not stated'}"
    elif _words(element) == "day":
        yield "  " * depth + ", ".join(filter(None, (_span(each) for each in element)))
    elif len(element) and depth < _DEEPEST:
        yield label
        for child in element:
            yield from _outline(child, depth + 1)
    elif text := " ".join("".join(element.itertext()).split()):
        yield f"{label}: {text}"


def _span(element: ElementTree.Element) -> str:
    """A start and an end, or a single value, with whatever else stands beside them."""
    ends = [(each.text or "").strip() for each in element if _words(each) in ("start", "end", "from", "to")]
    rest = [text.strip() for text in element.itertext() if text.strip() not in ("", *ends)]
    return " ".join(filter(None, (" to ".join(ends), *rest)))
