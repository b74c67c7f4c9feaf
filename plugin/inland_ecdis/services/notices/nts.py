"""The format: Notices to Skippers in files, in ZIPs and in the replies of the web service."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from xml.etree.ElementTree import Element

from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.services.notices import conditions, documents, elements, service
from inland_ecdis.services.notices.fairway_messages import fairway_notice
from inland_ecdis.services.notices.service import ask
from inland_ecdis.traffic.published.bulletin import Bulletin
from inland_ecdis.traffic.published.levels import PublishedClearance, PublishedLevel
from inland_ecdis.traffic.published.notices import Notice
from inland_ecdis.traffic.published.warnings import PublishedWarning

__all__ = ["ask", "looks_like", "read"]

_SIGNS = re.compile(rb"[<:](RIS_Message|get_messages_result|Fault)[\s>/]")
_HEAD_BYTES = 16_384


def looks_like(reply: bytes) -> bool:
    """True for any edition and for a SOAP fault, so that `read` can say what is wrong."""
    if not documents.is_zip(reply):
        return _has_signs(reply)
    try:
        return any(map(_has_signs, documents.zipped_files(reply)))
    except InputError:
        return True


def _has_signs(content: bytes) -> bool:
    return bool(_SIGNS.search(content[:_HEAD_BYTES].replace(b"\0", b"")))  # the zeros of UTF-16


def read(replies: Sequence[bytes]) -> Bulletin:
    """What is wrong with some replies or messages is counted. If no reply can be used, the first cause is raised."""
    found = _Messages()
    for reply in replies:
        try:
            for content in documents.zipped_files(reply) if documents.is_zip(reply) else (reply,):
                found.add_file(content)
        except InputError as error:
            found.problems[str(error)] += 1
    if not found.has_answer:
        raise InputError(next(iter(found.problems), tr("these are no Notices to Skippers of edition 4")))
    return found.bulletin()


class _Messages:
    """Gathers the messages of several files."""

    def __init__(self) -> None:
        self.problems: Counter[str] = Counter()
        self.has_answer = False
        self._is_incomplete = False
        self._notices: list[Notice] = []
        self._readings: list[PublishedLevel | PublishedClearance] = []
        self._warnings: list[PublishedWarning] = []

    def add_file(self, content: bytes) -> None:
        try:
            root = documents.opened(content)
        except InputError as error:
            self.problems[str(error)] += 1
            return
        errors, found = service.errors_in(root), documents.documents_in(root)
        self.problems.update(map(service.error_words, errors))
        self._is_incomplete = self._is_incomplete or bool(errors)
        self.has_answer = self.has_answer or bool(found) or not errors
        for document in found:
            messages = [message for message in document if message.tag != "identification"]
            if not messages:
                self.problems[tr("a message is empty or of an unknown kind")] += 1
            for message in messages:
                try:
                    self._add_message(message, elements.sender_of(document))
                except ValueError:
                    self.problems[tr("a message has no readable number, date or place")] += 1

    def _add_message(self, message: Element, sender: elements.Sender) -> None:
        if message.tag == "ftm":
            self._notices.append(fairway_notice(message, sender))
        elif message.tag == "icem":
            notice, warning = conditions.ice(message, sender)
            self._notices.append(notice)
            self._warnings.append(warning)
        elif message.tag == "werm":
            self._warnings += conditions.weather(message, sender)
        elif message.tag != "wrm":
            self.problems[tr("a message is empty or of an unknown kind")] += 1
        elif readings := list(conditions.readings(message, sender)):
            self._readings += readings
        else:
            self.problems[tr("a message has only forecasts, discharges or states of weirs, which are not shown")] += 1

    def bulletin(self) -> Bulletin:
        warnings = {warning.id: warning for warning in sorted(self._warnings, key=lambda warning: warning.sent or 0.0)}
        readings = dict.fromkeys(self._readings)
        return Bulletin(
            levels=tuple(reading for reading in readings if isinstance(reading, PublishedLevel)),
            clearances=tuple(reading for reading in readings if isinstance(reading, PublishedClearance)),
            warnings=tuple(warnings.values()),
            notices=tuple(dict.fromkeys(self._notices)),
            problems=dict(self.problems),
            is_incomplete=self._is_incomplete,
        )
