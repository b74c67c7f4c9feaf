"""Notices to Skippers as plain named values, for `picture --json` and the layers."""

from __future__ import annotations

import math

from inland_ecdis.base.times import iso
from inland_ecdis.traffic.prediction.notices_ahead import NoticeAhead
from inland_ecdis.traffic.published.notice_times import Spell
from inland_ecdis.traffic.published.notices import Limitation
from inland_ecdis.traffic.published.notices_placed import ShownNotice, ShownPlace
from inland_ecdis.traffic.tables.rounding import Record, rounded
from inland_ecdis.traffic.wording.notices import limitation_words, summary


def notice_record(shown: ShownNotice) -> Record:
    notice = shown.notice
    return {
        "id": notice.id,
        "kind": notice.kind,
        "state": shown.state,
        "start": iso(notice.start),
        "end": None if notice.end is None else iso(notice.end),
        "text": notice.text or summary(shown),
        "serial": notice.serial,
        "country": notice.country,
        "subject": notice.subject,
        "reason": notice.reason,
        "authority": notice.authority,
        "issued": None if notice.issued is None else iso(notice.issued),
        "places": [_place_record(place) for place in shown.places],
    }


def _place_record(shown: ShownPlace) -> Record:
    place, line = shown.place, [[round(lon, 7), round(lat, 7)] for lon, lat in shown.site.line]
    lon, lat = line[0] if line else (None, None)
    return {
        "name": place.name,
        "lon": lon,
        "lat": lat,
        "type": place.type,
        "side": place.side,
        "isrs": list(place.isrs),
        "waterway": place.waterway,
        "stretch": line if len(line) > 1 else None,
        "along_waterway": shown.site.along_waterway,
        "limitations": [
            {**_limitation_record(each.limitation, each.spell), "state": each.state} for each in shown.limitations
        ],
    }


def _limitation_record(limitation: Limitation, spell: Spell | None) -> Record:
    return {
        "code": limitation.code,
        "value_m": limitation.value_m,
        "value": limitation.value,
        "unit": limitation.unit,
        "indication": limitation.indication,
        "reference": limitation.reference,
        "side": limitation.side,
        "words": limitation_words(limitation),
        "groups": [group._asdict() for group in limitation.groups],
        "start": iso(spell.start) if spell else None,
        "end": iso(spell.end) if spell and math.isfinite(spell.end) else None,
    }


def notice_ahead_record(item: NoticeAhead) -> Record:
    """The keys that an entry of the way ahead has only if it is a notice."""
    return {
        "id": item.notice.id,
        "length_m": rounded(item.length_m),
        "verdict": item.state,
        "limitations": [
            {**_limitation_record(each.limitation, each.spell), "verdict": each.verdict.state, "why": each.verdict.why}
            for each in item.findings
        ],
    }
