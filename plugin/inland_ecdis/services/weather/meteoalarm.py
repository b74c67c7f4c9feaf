"""MeteoAlarm: one country's weather warnings, as CAP in JSON."""

from __future__ import annotations

from collections.abc import Sequence

from inland_ecdis.services.json_values import entry, head_of, listed_under
from inland_ecdis.services.weather.alerts import bulletin_of
from inland_ecdis.traffic.published.bulletin import Bulletin


def looks_like(reply: bytes) -> bool:
    head = "".join(head_of(reply).split())
    return head.startswith("{") and ('"warnings":[]' in head or ('"warnings":[' in head and '"alert"' in head))


def read(replies: Sequence[bytes]) -> Bulletin:
    alerts = (entry(entry(warning).get("alert")) for reply in replies for warning in listed_under("warnings", reply))
    return bulletin_of(alerts, "meteoalarm", "MeteoAlarm (meteoalarm.org)")
