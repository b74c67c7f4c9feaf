"""Notices to Skippers in words. Times are those of the waterway, as on the authority's own notice."""

from __future__ import annotations

import math
from collections.abc import Sequence
from datetime import datetime, time

from inland_ecdis.base.language import capital, tr
from inland_ecdis.base.units import HOUR_S
from inland_ecdis.traffic.prediction import notice_verdicts as verdicts
from inland_ecdis.traffic.prediction.notice_verdicts import BARRED, HEED, MAY_BE_BARRED, NOT_THEN
from inland_ecdis.traffic.prediction.notices_ahead import Finding, NoticeAhead
from inland_ecdis.traffic.published.notice_times import Spell, is_certain
from inland_ecdis.traffic.published.notices import (
    ALL,
    BRIDGE_TYPES,
    CONTINUOUS,
    LOCK_TYPES,
    REDUCED_BY,
    SIZE_CODES,
    SPEED,
    Limitation,
    LimitationPeriod,
    Notice,
    NoticePlace,
    TargetGroup,
)
from inland_ecdis.traffic.published.notices_placed import ENDED, ShownNotice, ShownPlace
from inland_ecdis.traffic.shore.fairway import COMING
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.wording import notice_codes as codes
from inland_ecdis.traffic.wording.notice_codes import worded
from inland_ecdis.traffic.wording.values import Section, joined

_MOST_LISTED = 50  # of the placed ones, and again of the others
_BY_CLOCK_S = 18 * HOUR_S  # nearer than this, the time of day is enough
_STATES = {COMING: tr("coming"), ENDED: tr("over")}
_INDICATIONS = {"MAX": tr("max. {value}"), "MIN": tr("min. {value}"), REDUCED_BY: tr("{value} less")}
_PERMITTED = ("VESDRA", "VESBRE", "VESLEN", "VESHEI", "CONBRE", "CONLEN", SPEED)  # a bare figure would read as ours
_WHY = {
    verdicts.SIZE: tr("our size is not known well enough"),
    verdicts.FIGURE: tr("what is left is unknown"),
    verdicts.LEVEL: tr("depends on the water level"),
    verdicts.DIRECTION: tr("our direction is unknown"),
    verdicts.KIND: tr("may be meant for us"),
    verdicts.TIME: tr("may hold when we arrive"),
    verdicts.PLACE: tr("may be on our way"),
    verdicts.PART: tr("may be the part that we need"),
    verdicts.LITTLE_SPARE: tr("little to spare"),
    verdicts.TOO_FAST: tr("we are faster"),
}


def limitation_words(limitation: Limitation) -> str:
    """Such as "draught max. 2.50 m"."""
    what, value, unit = worded(codes.LIMITATIONS, limitation.code), limitation.value, limitation.unit
    if value is None:
        return tr("{what} limited").format(what=what) if limitation.code in SIZE_CODES else what
    figure = f"{value:.2f} m" if unit == "m" and value < 100 else f"{value:g} {unit or ''}".strip()
    form = _INDICATIONS.get(limitation.indication or ("MAX" if limitation.code in _PERMITTED else ""))
    unknown = "" if form else worded({}, limitation.indication)
    reference = limitation.reference and f"({limitation.reference})"
    return " ".join(filter(None, (what, form.format(value=figure) if form else figure, reference, unknown)))


def for_whom(limitation: Limitation) -> str:
    """Empty if it is for everyone."""
    if not limitation.groups or TargetGroup() in limitation.groups:
        return ""
    by_direction: dict[str, list[str]] = {}
    for vessels, direction in limitation.groups:
        by_direction.setdefault(direction, []).append("" if vessels == ALL else worded(codes.VESSELS, vessels))
    groups = (
        f"{joined(*kinds) if all(kinds) else ''} {'' if direction == ALL else worded(codes.DIRECTIONS, direction)}"
        for direction, kinds in by_direction.items()
    )
    return tr("only {whom}").format(whom="; ".join(map(str.strip, groups)))


def proviso(limitation: Limitation) -> str:
    """For whom it is, and in what case. Empty if it simply holds."""
    cases = () if is_certain(limitation) else (worded(codes.INTERVALS, each.interval) for each in limitation.periods)
    return joined(for_whom(limitation), *dict.fromkeys(cases))


def headline(limitation: Limitation, place: NoticePlace, *, is_partial: bool) -> str:
    """What holds, in two or three words. A closure says what is closed."""
    if limitation.stops_opening(place) and place.type in BRIDGE_TYPES:
        return tr("Bridge does not open")
    if not limitation.closes(place) or place.is_aside:
        return capital(joined(place.is_aside and worded(codes.PLACES, place.type), limitation_words(limitation)))
    if place.type in LOCK_TYPES:
        return tr("One chamber closed") if is_partial else tr("Lock closed")
    if place.type in BRIDGE_TYPES:
        return tr("One span closed") if is_partial else tr("Bridge blocked")
    if place.is_stretch:
        return tr("One side closed") if is_partial else tr("Fairway closed")
    return joined(worded(codes.PLACES, place.type), limitation_words(limitation))


def subject_words(notice: Notice) -> str:
    """The reason, or else the subject. Older editions used reasons and limitations as subjects."""
    return capital(worded({**codes.LIMITATIONS, **codes.REASONS}, notice.reason or notice.subject))


def spell_words(spell: Spell, notice: Notice, now: float) -> str:
    """Empty for what holds until further notice."""

    def when(instant: float, *, is_end: bool) -> str:
        local = datetime.fromtimestamp(instant, notice.zone)
        if local.time() != time.min:
            return local.strftime("%H:%M %Z" if abs(instant - now) < _BY_CLOCK_S else "%Y-%m-%d %H:%M %Z")
        return datetime.fromtimestamp(instant - 1 if is_end else instant, notice.zone).strftime("%Y-%m-%d")

    begins = spell.start > now and tr("from {time}").format(time=when(spell.start, is_end=False))
    ends = math.isfinite(spell.end) and tr("until {time}").format(time=when(spell.end, is_end=True))
    zone = datetime.fromtimestamp(max(spell.start, now), notice.zone).strftime(" %Z")
    if begins and ends and zone in ends:  # once is enough
        begins = begins.replace(zone, "")
    return " ".join(part for part in (begins, ends) if part)


def _period_words(period: LimitationPeriod) -> str:
    start, end = ("24:00" if at == time.max else f"{at:%H:%M}" if at else "" for at in (period.start, period.end))
    last = period.last_day or "…"
    if period.interval == CONTINUOUS:
        return f"{period.first_day} {start}".strip() + f" – {last} {end if period.last_day else ''}".rstrip()
    hours = f"{start or '00:00'}–{end or '24:00'}" if start or end else ""
    return f"{worded(codes.INTERVALS, period.interval)} {hours}".strip() + f" ({period.first_day} – {last})"


def _limitation_line(limitation: Limitation) -> str:
    return joined(limitation_words(limitation), worded(codes.SIDES, limitation.side), for_whom(limitation))


def place_title(place: NoticePlace) -> str:
    kind = "" if place.is_stretch else worded(codes.PLACES, place.type)
    about = joined(kind, worded(codes.SIDES, place.side), place.waterway != place.name and place.waterway)
    return f"{place.name} ({about})" if about else place.name


def finding_title(item: NoticeAhead, finding: Finding | None) -> str:
    if finding is None:
        return subject_words(item.notice)
    return headline(finding.limitation, item.shown.place, is_partial=finding.is_partial)


def finding_clauses(item: NoticeAhead, finding: Finding, now: float) -> list[str]:
    """Why it matters or may not, the most urgent first, and then how long it holds."""
    limitation, (state, why, own_m, left_m) = finding.limitation, finding.verdict
    clauses = [tr("over before we arrive") if state == NOT_THEN else ""]
    if state == HEED and why == verdicts.PART:
        clauses.append(tr("take another"))
    elif state in (MAY_BE_BARRED, HEED) and why:
        clauses.append(_WHY[why])
    if item.past_junction:
        clauses.append(tr("on one branch"))
    if left_m is not None:
        clauses.append(tr("{metres:.2f} m left").format(metres=left_m))
    if own_m and state in (BARRED, MAY_BE_BARRED, HEED):
        clauses.append(tr("ours {metres:.2f} m").format(metres=own_m))
    part = finding.parts[0].name if finding.is_partial and finding.parts else None
    clauses.append(part or worded(codes.SIDES, limitation.side or item.shown.place.side))
    if state != BARRED:
        clauses.append(proviso(limitation))
    return [clause for clause in (*clauses, spell_words(finding.spell, item.notice, now)) if clause]


def notice_rows(shown: ShownNotice, places: Sequence[ShownPlace]) -> list[tuple[str, str]]:
    """All that a notice says about these of its places."""
    notice = shown.notice
    rows = []
    for place in places:
        lines = [
            joined(_limitation_line(each.limitation), *map(_period_words, each.limitation.periods))
            + (f" [{_STATES[each.state]}]" if each.state in _STATES else "")
            for each in place.limitations
        ]
        rows += [(place_title(place.place), line) for line in lines or [""]]
    rows.append((tr("Reason"), subject_words(notice)))
    rows += [(tr("Text"), notice.text)] if notice.text else []
    for duty, means, address in notice.contacts:
        rows.append((worded(codes.DUTIES, duty), f"{worded(codes.MEANS, means)} {address}"))
    validity = spell_words(Spell(notice.start, notice.end or math.inf), notice, -math.inf)
    return [
        *rows,
        (tr("Valid"), joined(validity, tr("local time"))),
        (tr("From"), notice.authority or notice.organisation),
    ]


def details(shown: ShownNotice, places: Sequence[ShownPlace]) -> Section:
    return tr("Notice {number}").format(number=shown.notice.id), notice_rows(shown, places)


def summary(shown: ShownNotice) -> str:
    """What its codes say, in one line."""
    lines = (_limitation_line(each.limitation) for place in shown.places for each in place.limitations)
    return "; ".join((subject_words(shown.notice), *dict.fromkeys(lines)))


def _list_row(shown: ShownNotice, now: float) -> tuple[str, str]:
    notice = shown.notice
    limited = [place for place in shown.places if place.limitations] or shown.places
    names = list(dict.fromkeys(place.place.name for place in limited))
    lines = dict.fromkeys(
        joined(_limitation_line(each.limitation), each.spell and spell_words(each.spell, notice, now))
        for place in limited
        for each in place.limitations
    )
    about = joined(_STATES.get(shown.state), subject_words(notice), notice.id)
    return joined(*names[:3], len(names) > 3 and "…"), "; ".join(filter(None, (*lines, about, notice.text)))


def sections(snapshot: Snapshot) -> list[Section]:
    """Those on the way come first, and then the nearest. The ones without a place have a list of their own."""
    ahead = {item.notice.key: item.distance_m for item in reversed(snapshot.notices_ahead)}
    own = snapshot.own.fix if snapshot.own else None

    def rank(shown: ShownNotice) -> tuple[float, float]:
        points = (place.site.line[0] for place in shown.places if place.site.line)
        apart = (math.hypot((lon - own.lon) / 1.5, lat - own.lat) for lon, lat in points) if own else ()
        return ahead.get(shown.notice.key, math.inf), min(apart, default=0.0)

    placed: list[ShownNotice] = []
    unplaced: list[ShownNotice] = []
    for shown in snapshot.notices:
        limited = [place for place in shown.places if place.limitations] or shown.places
        (placed if limited and all(place.site.line for place in limited) else unplaced).append(shown)
    found = []
    for heading, notices in ((tr("Notices to Skippers"), placed), (tr("Notices without a place"), unplaced)):
        rows = [_list_row(shown, snapshot.time or 0.0) for shown in sorted(notices, key=rank)[:_MOST_LISTED]]
        if len(notices) > _MOST_LISTED:
            rows.append((tr("and {count} more").format(count=len(notices) - _MOST_LISTED), ""))
        found.append((heading, rows))
    return found
