"""Reads XML from a stranger: no DTD, and so no entities, and no nesting deep enough to overflow a stack."""

from __future__ import annotations

from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr

_MOST_DEPTH = 64
_MOST_ELEMENTS = 2_000_000


def parse(content: bytes) -> Element:
    """The root, with tags like `{namespace}name`. Raises `InputError` with the cause alone, for the caller to name."""
    builder = TreeBuilder()
    depth = count = 0

    def start(name: str, attributes: dict[str, str]) -> None:
        nonlocal depth, count
        depth, count = depth + 1, count + 1
        if count == 1 and name.rpartition("}")[2].lower() == "html":
            raise InputError(tr("a web page came in place of the data"))
        if depth > _MOST_DEPTH or count > _MOST_ELEMENTS:
            raise InputError(tr("the XML is too large or too deeply nested"))
        builder.start(_tag(name), {_tag(key): value for key, value in attributes.items()})

    def end(name: str) -> None:
        nonlocal depth
        depth -= 1
        builder.end(_tag(name))

    def refuse_doctype(name: str, *_: object) -> None:
        raise InputError(tr("XML with a DTD or entities is not read"))

    if is_web_page(content):
        raise InputError(tr("a web page came in place of the data"))
    parser = expat.ParserCreate(namespace_separator="}")
    parser.buffer_text = True
    parser.StartElementHandler = start
    parser.EndElementHandler = end
    parser.CharacterDataHandler = builder.data
    parser.StartDoctypeDeclHandler = refuse_doctype
    try:
        parser.Parse(content.lstrip(b" \t\r\n"), True)
    except (expat.ExpatError, ValueError, LookupError) as error:  # the last two for an unknown encoding
        raise InputError(tr("not XML, or cut off ({cause})").format(cause=error)) from None
    return builder.close()


def is_web_page(content: bytes) -> bool:
    """Whether this is HTML, which portals and wrong paths send with status 200."""
    return content[:1024].lstrip(b"\xef\xbb\xbf \t\r\n").lower().startswith((b"<!doctype html", b"<html"))


def local_name(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def _tag(name: str) -> str:
    return "{" + name if "}" in name else name
