"""Plain CAP 1.1 and 1.2: XML that is an alert, or holds some."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from xml.etree.ElementTree import Element

from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.services import safe_xml
from inland_ecdis.services.json_values import Entry, head_of
from inland_ecdis.services.weather.alerts import bulletin_of
from inland_ecdis.traffic.published.bulletin import Bulletin


def looks_like(reply: bytes) -> bool:
    head = head_of(reply)
    return head.startswith("<") and "urn:oasis:names:tc:emergency:cap:" in head


def read(replies: Sequence[bytes]) -> Bulletin:
    return bulletin_of((alert for reply in replies for alert in _alerts(reply)), "cap", "")


def _alerts(reply: bytes) -> Iterator[Entry]:
    alerts = [element for element in safe_xml.parse(reply).iter() if safe_xml.local_name(element) == "alert"]
    if not alerts:  # such as a feed of links to alerts, which must not read as "no warnings"
        raise InputError(tr("the XML holds no CAP alert"))
    return map(_as_json, alerts)


def _as_json(element: Element) -> Entry:
    """The children by their names, as MeteoAlarm's JSON has them. Those of one name make a list."""
    children: dict[str, list[object]] = {}
    for child in element:
        children.setdefault(safe_xml.local_name(child), []).append(_as_json(child) if len(child) else child.text)
    return {name: values[0] if len(values) == 1 else values for name, values in children.items()}
