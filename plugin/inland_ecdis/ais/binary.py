"""Binary messages (6 and 8): one declaration of a message's fields serves to read it and to write it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeVar

from inland_ecdis.ais.bits import Bits
from inland_ecdis.ais.fields import Field, layout, read_text, write_text
from inland_ecdis.ais.reports import BinaryReport, Skipped

ADDRESSED, BROADCAST = 6, 8
DATA_START = {ADDRESSED: 88, BROADCAST: 56}
PADDING = 48  # some shore receivers append up to seven characters of their own
_LONGEST = 1008
_VERSION_BITS = 3
_LEAST_CHARACTERS, _MOST_CHARACTERS = 37, 75  # of the text that a message ends in


@dataclass(frozen=True)
class Addressable(BinaryReport):
    """A message that may be sent as message 6. In message 8 these three are None."""

    seqno: int | None = None
    dest_mmsi: int | None = None
    retransmit: bool | None = None


class Declaration(NamedTuple):
    """The layout of one binary message."""

    message: type[BinaryReport]
    bits: dict[int, int]  # the whole length with the spare bits, by message type
    fields: list[tuple[str, Field]]
    may_be_short: bool
    ends_in_text: bool

    @property
    def version(self) -> int | None:
        return getattr(self.message, "version", None)

    def fields_start(self, msg_type: int) -> int:
        return DATA_START[msg_type] + (0 if self.version is None else _VERSION_BITS)

    def fits(self, msg_type: int, length: int) -> bool:
        needed = self.fields_start(msg_type) + sum(field.width for _, field in self.fields)
        if self.ends_in_text:
            return needed + 6 <= length <= _LONGEST + PADDING
        if self.may_be_short:
            return needed <= length <= max(168, self.bits[msg_type]) + PADDING
        return needed <= length <= self.bits[msg_type] + PADDING  # spare bits at the end may be left out


DECLARED: dict[tuple[int, int], list[Declaration]] = {}  # by DAC and FI
Message = TypeVar("Message", bound="type[BinaryReport]")


def binary_message(
    *, addressed: int = 0, broadcast: int = 0, may_be_short: bool = False, ends_in_text: bool = False
) -> Callable[[Message], Message]:
    """Register a message with the length of each of its forms. A `version` in it is the three bits before its fields.

    `may_be_short`: stations differ in how many spare bits they send. `ends_in_text`: `text` takes all that is left.
    """

    def register(message: Message) -> Message:
        bits = {kind: length for kind, length in ((ADDRESSED, addressed), (BROADCAST, broadcast)) if length}
        declaration = Declaration(message, bits, layout(message), may_be_short, ends_in_text)
        DECLARED.setdefault((message.dac, message.fi), []).append(declaration)
        return message

    return register


def address(bits: Bits) -> dict[str, Any]:
    """The address in message 6 or 12, as arguments for a report."""
    return {"seqno": bits.get(38, 2), "dest_mmsi": bits.get(40, 30), "retransmit": bool(bits.get(70, 1))}


def declaration_for(header: BinaryReport, bits: Bits) -> Declaration | None:
    """The layout of a message, or None if we do not know the message or its version."""
    start = DATA_START[header.msg_type]
    version = bits.get(start, _VERSION_BITS) if bits.length >= start + _VERSION_BITS else 0
    forms = [form for form in DECLARED.get((header.dac, header.fi), ()) if header.msg_type in form.bits]
    fitting = [form for form in forms if form.fits(header.msg_type, bits.length)]
    if not fitting and any(form.version in (None, version) for form in forms):
        raise Skipped("wrong length")
    return next((form for form in fitting if form.version in (None, version)), None)


def read(declaration: Declaration, header: BinaryReport, bits: Bits, sign_first: bool) -> BinaryReport:
    values = address(bits) if header.msg_type == ADDRESSED else {}
    start = declaration.fields_start(header.msg_type)
    for name, field in declaration.fields:
        values[name] = field.read(bits.get(start, field.width), sign_first)
        start += field.width
    if declaration.ends_in_text:
        values["text"] = read_text(bits, start + 1)  # after one spare bit
    return declaration.message(header.msg_type, header.repeat, header.mmsi, **values)


def write(report: BinaryReport, sign_first: bool) -> str:
    """The whole message as a string of bits. A ValueError names the field whose value cannot be sent."""
    forms = DECLARED.get((report.dac, report.fi), ())
    declaration = next((form for form in forms if form.message is type(report) and report.msg_type in form.bits), None)
    if declaration is None:
        raise ValueError(f"DAC {report.dac} FI {report.fi} has no layout as message {report.msg_type}")
    parts = [("type", 6, report.msg_type), ("repeat", 2, report.repeat), ("mmsi", 30, report.mmsi)]
    if isinstance(report, Addressable) and report.msg_type == ADDRESSED:
        if report.dest_mmsi is None:
            raise ValueError("dest_mmsi: an addressed message needs one")
        parts += [("seqno", 2, report.seqno or 0), ("dest_mmsi", 30, report.dest_mmsi)]
        parts += [("retransmit", 1, bool(report.retransmit)), ("spare", 1, 0)]
    else:
        parts.append(("spare", 2, 0))
    parts += [("dac", 10, report.dac), ("fi", 6, report.fi)]
    if declaration.version is not None:
        parts.append(("version", _VERSION_BITS, declaration.version))
    name = ""
    try:
        for name, field in declaration.fields:
            parts.append((name, field.width, field.write(getattr(report, name), sign_first)))
        if declaration.ends_in_text:
            name = "text"
            words = getattr(report, name) or ""
            characters = min(max(len(words), _LEAST_CHARACTERS), _MOST_CHARACTERS)
            parts.append((name, 1 + 6 * characters, write_text(words, characters)))
        for name, width, value in parts:  # noqa: B007 - the error names it
            if not 0 <= value < 1 << width:
                raise ValueError(f"{value} does not fit in {width} bits")
    except ValueError as error:
        raise ValueError(f"{name}: {error}") from None
    return "".join(f"{value:0{width}b}" for _, width, value in parts).ljust(declaration.bits[report.msg_type], "0")
