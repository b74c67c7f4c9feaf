"""Opens a file, a ZIP or a reply of the web service, and refuses what is not of edition 4."""

from __future__ import annotations

import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.services import safe_xml

MOST_BYTES = 64 * 2**20  # of all pages of a service, and of all files of a ZIP
_MOST_ZIPPED_FILES = 20_000
# Up to edition 4 like http://www.ris.eu/nts/4.0.4.0, then like https://ris.cesni.eu/_assets/NtS_XSD/5.0.5.0
_NAMESPACE = re.compile(r"\{[^}]*/(?:nts|NtS_XSD)/([\d.]{1,12})/?\}", re.IGNORECASE)
_DOCUMENTS = ("RIS_Message", "result_message")
_MOST_FAULT_CHARACTERS = 200


def is_zip(reply: bytes) -> bool:
    return reply.startswith(b"PK\x03\x04")


def zipped_files(reply: bytes) -> Iterator[bytes]:
    """The XML files of a ZIP. None is written to disk, so their names lead nowhere."""
    try:
        with zipfile.ZipFile(io.BytesIO(reply)) as archive:
            members = [member for member in archive.infolist() if member.filename.lower().endswith(".xml")]
            if len(members) > _MOST_ZIPPED_FILES or sum(member.file_size for member in members) > MOST_BYTES:
                raise InputError(tr("the ZIP holds too much"))
            for member in members:
                if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):  # these unpack unbounded
                    raise NotImplementedError
                if not member.filename.startswith("__MACOSX/"):
                    with archive.open(member) as file:
                        yield file.read(member.file_size)
    except (zipfile.BadZipFile, zlib.error, EOFError, OSError, ValueError, RuntimeError):
        raise InputError(tr("the ZIP is damaged, or cannot be opened")) from None


def opened(content: bytes) -> Element:
    """The `get_messages_result`, or else the root of a file, with the namespaces taken off all names."""
    root = safe_xml.parse(content)
    editions = {match[1] for tag in {element.tag for element in root.iter()} if (match := _NAMESPACE.match(tag))}
    for element in root.iter():
        element.tag = safe_xml.local_name(element)
    if others := sorted(edition for edition in editions if edition.partition(".")[0] != "4"):
        raise InputError(
            tr("Notices to Skippers of edition {edition}; only edition 4 is read").format(edition=others[0])
        )
    if (fault := root.find("Body/Fault")) is not None:
        cause = " ".join((fault.findtext("faultstring") or fault.findtext("Reason/Text") or "?").split())
        raise InputError(tr("the service reports a fault: {cause}").format(cause=cause[:_MOST_FAULT_CHARACTERS]))
    found = next(root.iter("get_messages_result"), root)
    if not (editions if documents_in(found) else found.tag == "get_messages_result"):
        raise InputError(tr("these are no Notices to Skippers of edition 4"))
    return found


def documents_in(root: Element) -> list[Element]:
    """Each has one identification section, and messages of one kind."""
    return [element for element in root.iter() if element.tag in _DOCUMENTS]
