"""What stands still on the river ahead: structures, signals, gauges, shoals, stretches, a fork and the end."""

from __future__ import annotations

import math
from collections.abc import Iterator

from inland_ecdis.ais import codes
from inland_ecdis.base.language import capital, tr
from inland_ecdis.chart.measures import rounded_down
from inland_ecdis.chart.waterways import bans, structure_parts
from inland_ecdis.traffic.alarms.alarm import CAUTION, DANGER, WARNING
from inland_ecdis.traffic.alarms.fit import is_fringe, shoal_priority, structure_priority
from inland_ecdis.traffic.prediction import openings
from inland_ecdis.traffic.prediction.clearances import CLEAR, MUST_OPEN, TIGHT, TOO_LITTLE, Clearance
from inland_ecdis.traffic.prediction.openings import Choice, Opening
from inland_ecdis.traffic.prediction.shoals import Shoal, may_float
from inland_ecdis.traffic.prediction.way_ahead import LENGTH_M, Ahead, Ban, WayAhead
from inland_ecdis.traffic.river import things
from inland_ecdis.traffic.river.straightened import Straightened
from inland_ecdis.traffic.river.things import MINOR, NEXT, PLAIN, Gap, Thing, Words, distance_words, lines, said
from inland_ecdis.traffic.shore.fairway import COMING, Gauge, Signal, Weather
from inland_ecdis.traffic.shore.sites import AIS
from inland_ecdis.traffic.vessels.vessel import LIVE
from inland_ecdis.traffic.wording import ahead as ahead_words
from inland_ecdis.traffic.wording import fairway
from inland_ecdis.traffic.wording.values import joined, old, short_distance

_SHORT_KINDS = {**ahead_words.KINDS, structure_parts.PIPE: tr("Pipe"), structure_parts.CABLE: tr("Cable")}
_TOO_LITTLE = {
    openings.HEIGHT: tr("{metres:.2f} m too low"),
    openings.WIDTH: tr("{metres:.2f} m too narrow"),
    openings.LENGTH: tr("{metres:.2f} m too short"),
}
_DOUBTFUL = {
    openings.HEIGHT: tr("may be too low"),
    openings.WIDTH: tr("may be too narrow"),
    openings.LENGTH: tr("may be too short"),
}
_BANS = {
    bans.NO_MEETING: tr("No meeting"),
    bans.NO_OVERTAKING: tr("No overtaking"),
    bans.NO_CONVOY_MEETING: tr("No meeting"),
    bans.NO_CONVOY_OVERTAKING: tr("No overtaking"),
}
_IMPLIED_BY = {bans.NO_OVERTAKING: bans.NO_MEETING, bans.NO_CONVOY_OVERTAKING: bans.NO_CONVOY_MEETING}
_NEXT_M = 1500.0
_USUAL_CHAMBER_M = 100.0  # the length that is drawn where none is charted
_BEFORE_LOCK_M, _PAST_LOCK_M, _BESIDE_CHAMBER_M = 400.0, 50.0, 40.0  # where its signals stand
_GRAVEST_WEATHER = 3
_MOST_LIGHTS = 4  # more are a pattern, which is given in words


def along(ahead: WayAhead, line: Straightened, reach_m: float) -> list[Thing]:
    """Beyond `reach_m` there are only the locks, and what she may not fit."""
    signals = _live_signals(ahead, line)
    found = []
    for entry in ahead.entries:
        is_far = entry.bow_distance_m > reach_m and entry.kind != structure_parts.LOCK
        if is_far and not (entry.choice and entry.choice.taken.verdict[1].is_short):
            continue
        if entry.choice and entry.kind == structure_parts.LOCK:
            found.append(_lock(entry, entry.choice, ahead, line, signals))
        elif entry.choice:
            found.append(_span(entry, entry.choice, ahead))
        elif isinstance(entry.live, Weather):
            found.append(_weather(entry, entry.live))
        elif not isinstance(entry.live, Signal):
            found.append(_post(entry))
    signals = [signal if signal.from_m >= 0 else signal._replace(words=None) for signal in signals]
    return [*found, *_shoals(ahead), *signals, *_bans(ahead), *_limits(ahead)]


def verdict_words(opening: Opening, *, is_whole: bool = True) -> str:
    """How she fits a span or a chamber. Empty if she fits a chamber, or if that is not known."""
    limit, margin = opening.verdict
    if margin.state == TOO_LITTLE and not margin.metres:
        return tr("nothing to spare")
    if margin.state == TOO_LITTLE and limit == openings.HEIGHT and not is_whole:
        return tr("at least {metres:.2f} m too low").format(metres=abs(margin.metres or 0))
    if margin.state == TOO_LITTLE:
        return _TOO_LITTLE[limit].format(metres=abs(margin.metres or 0))
    if margin.state == TIGHT:
        form = tr("only {metres:.2f} m spare width") if limit == openings.WIDTH else tr("only {metres:.2f} m spare")
        return form.format(metres=margin.metres)
    if margin.state == MUST_OPEN:
        return tr("must open")
    if margin.is_doubtful:
        return _DOUBTFUL[limit]
    if opening.clearance is None:
        return ""
    if margin.state == CLEAR:
        return tr("{metres:.2f} m spare").format(metres=margin.metres)
    return tr("height unknown") if opening.clearance.metres is None or not is_whole else tr("our height unknown")


def live_words(clearance: Clearance) -> str:
    """Names the source of a live clearance, unless that is AIS."""
    report = clearance.report
    return joined(tr("live"), report and report.source != AIS and fairway.source_name(report.source))


def chamber_size(chamber: Opening) -> str:
    if not (chamber.length_m or chamber.width_m):
        return tr("size unknown")
    return " × ".join(f"{metres:g}" if metres else "?" for metres in (chamber.length_m, chamber.width_m)) + " m"


def _gravity(entry: Ahead, choice: Choice, ahead: WayAhead) -> int:
    """The alarm's priority. Too little counts from afar, and a doubt only from where the alarm comes."""
    priority = structure_priority(entry, choice)
    if priority is not None and (choice.taken.verdict[1].is_short or entry.bow_distance_m <= ahead.warning_m):
        return priority if entry.bow_distance_m <= things.SHOWN_M else CAUTION
    if entry.kind == structure_parts.LOCK:
        return NEXT
    if entry.kind != structure_parts.BRIDGE and priority is None:
        return MINOR
    return NEXT if entry.bow_distance_m <= _NEXT_M else PLAIN


def _advice(choice: Choice) -> str:
    if choice.instead is None:
        return ""
    is_to_port = choice.instead.middle_m < choice.taken.middle_m
    return tr("more room to port") if is_to_port else tr("more room to starboard")


def _channel(entry: Ahead) -> str:
    return f"VHF {'/'.join(entry.facility.channels)}" if entry.facility and entry.facility.channels else ""


def _branch(entry: Ahead) -> str:
    return tr("on one branch") if entry.past_junction else ""


def _span(entry: Ahead, choice: Choice, ahead: WayAhead) -> Thing:
    taken, clearance = choice.taken, choice.taken.clearance
    title = _SHORT_KINDS[entry.kind]
    if clearance and clearance.metres is not None:
        title += f" {'' if choice.is_whole else '≤ '}{clearance.metres:.2f} m"
    is_live = clearance is not None and clearance.source == LIVE
    report = clearance.report if clearance and not is_live else None
    gravity = _gravity(entry, choice, ahead)
    live = live_words(clearance) if clearance and is_live else ""
    is_published = clearance and clearance.report and clearance.report.source != AIS
    is_crowded = is_published and (gravity <= CAUTION or _channel(entry))  # its source would be left out
    clauses = said(
        verdict_words(taken, is_whole=choice.is_whole),
        _channel(entry),
        not is_crowded and live,
        choice.side and not choice.instead and taken.verdict[1].state == CLEAR and ahead_words.SPANS[choice.side],
        _branch(entry),
    )
    advice = lines(gravity <= NEXT and _advice(choice), is_crowded and live, report and tr("report not usable"))
    words = Words(title, distance_words(entry.bow_distance_m), clauses, advice, gravity, has_figures=True)
    to_take = choice.instead or (taken if choice.side and taken.verdict[1].state == CLEAR else None)
    gaps = (Gap(to_take.port_m, to_take.starboard_m, True),) if to_take else ()
    at_m = entry.distance_m - entry.ship.hull.bow
    key = entry.landmark or choice.obstacle
    return Thing(key, things.SPAN, at_m, at_m, words, taken.middle_m, taken.verdict[1].state, gaps=gaps, entry=entry)


def _lock(entry: Ahead, choice: Choice, ahead: WayAhead, line: Straightened, signals: list[Thing]) -> Thing:
    """Takes the signal of her chamber out of `signals`."""
    taken = choice.taken
    length_m = taken.length_m or _USUAL_CHAMBER_M
    from_m = entry.distance_m - entry.ship.hull.bow
    if not entry.distance_m:
        from_m = line.spots([taken.lon], [taken.lat])[0].along_m - length_m / 2
    exit_m = choice.exit_m - entry.ship.hull.bow
    to_m = exit_m if choice.exit_m > entry.distance_m else from_m + length_m
    clauses, advice = said(_channel(entry), chamber_size(taken), _branch(entry)), _advice(choice)
    if verdict := verdict_words(taken):  # which fills its line
        sizes = joined(_channel(entry), chamber_size(taken)), ahead_words.as_built(taken)
        clauses, advice = said(verdict, _branch(entry)), lines(*sizes, advice)
    title, figure = _SHORT_KINDS[entry.kind], distance_words(entry.bow_distance_m)
    if not entry.bow_distance_m and exit_m > 0 and entry.ship.length_m:  # or her bow might be anywhere
        figure = tr("gate {metres:.0f} m").format(metres=math.floor(exit_m))
    words = Words(title, figure, clauses, advice, _gravity(entry, choice, ahead), name=entry.name or "")
    signal = _signal_of(choice, from_m, to_m, signals)
    if signal and signal.words and (signal.words.lights or signal.words.is_old):
        signals.remove(signal)
        if signal.words.is_old:
            words = words._replace(advice=lines(words.advice, tr("signal {old}").format(old=signal.words.advice)))
        else:
            words = words._replace(lights=signal.words.lights)
    gaps = tuple(Gap(chamber.port_m, chamber.starboard_m, chamber == taken) for chamber in choice.openings)
    place = from_m, to_m, words, taken.middle_m, taken.verdict[1].state
    return Thing(entry.landmark, things.LOCK, *place, gaps=gaps, entry=entry)


def _signal_of(choice: Choice, from_m: float, to_m: float, signals: list[Thing]) -> Thing | None:
    """The next signal that stands nearer to her chamber than to any other.

    The entrance's holds until her bow is past the gate. Neither another chamber's green nor that of the entrance
    behind her may pass for hers.
    """
    hers = [
        signal
        for signal in signals
        if (from_m - _BEFORE_LOCK_M if from_m > 0 else 0.0) <= signal.from_m <= to_m + _PAST_LOCK_M
        and choice.taken.off_m(signal.across_m) <= _BESIDE_CHAMBER_M
        and min(choice.openings, key=lambda chamber: chamber.off_m(signal.across_m)) == choice.taken
    ]
    at_entrance = [signal for signal in hers if from_m > 0 and signal.from_m <= from_m + _PAST_LOCK_M]
    first = min(at_entrance or hers, key=lambda signal: (signal.from_m < 0, abs(signal.from_m)), default=None)
    abreast = [signal for signal in hers if first and abs(signal.from_m - first.from_m) <= _PAST_LOCK_M]
    return first if len({signal.words and signal.words.lights for signal in abreast}) == 1 else None


def _live_signals(ahead: WayAhead, line: Straightened) -> list[Thing]:
    live = [(entry, entry.live) for entry in ahead.entries if isinstance(entry.live, Signal)]
    spots = line.spots([entry.lon for entry, _ in live], [entry.lat for entry, _ in live])
    found = []
    for (entry, signal), spot in zip(live, spots):
        is_old = signal.state != LIVE
        lights = tuple(light for light in signal.report.lights if light)
        words = Words(
            entry.name or ahead_words.KINDS[entry.kind],
            distance_words(entry.bow_distance_m),
            said(fairway.signal_lights(signal)),
            old(signal.age_s) if is_old else "",
            NEXT if entry.bow_distance_m <= _NEXT_M else PLAIN,
            is_old,
            lights=() if is_old or len(lights) > _MOST_LIGHTS else lights,
        )
        at_m = entry.distance_m - entry.ship.hull.bow
        key = things.SIGNAL, entry.lon, entry.lat, signal.report.orientation_deg, signal.report.impact
        found.append(Thing(key, things.SIGNAL, at_m, at_m, words, spot.across_m))
    return found


def _post(entry: Ahead) -> Thing:
    """A gauge, or a signal that is only charted. Most are never broadcast, and have no words."""
    words, gauge = None, entry.live
    if isinstance(gauge, Gauge):
        is_old = gauge.state != LIVE
        title, figure = ahead_words.KINDS[entry.kind], distance_words(entry.bow_distance_m)
        if gauge.level_m is not None:
            title += f" {fairway.gauge_level(gauge)}"
        clauses = said(gauge.level_m is None and tr("level unknown"), fairway.gauge_trend(gauge), gauge.name)
        words = Words(title, figure, clauses, old(gauge.age_s) if is_old else "", PLAIN, is_old, has_figures=True)
    at_m = entry.distance_m - entry.ship.hull.bow
    kind = things.GAUGE if entry.kind == things.GAUGE else things.SIGNAL
    return Thing((kind, entry.lon, entry.lat), kind, at_m, at_m, words)


def _shoals(ahead: WayAhead) -> Iterator[Thing]:
    """As in the alarms, only the nearest stretch of each kind is grave, and none is while she lies still."""
    shoals, kinds = ahead.depth.shoals, set()
    for shoal in shoals:
        thing = _shoal(shoal, ahead, is_fringe(shoal, shoals, ahead.ship))
        if thing.words:
            kind = shoal.margin.state, may_float(shoal.bottom, ahead.ship)
            least = PLAIN if kind in kinds and not shoal.is_object else CAUTION if shoal.bow_in_s is None else DANGER
            thing = thing._replace(words=thing.words._replace(gravity=max(thing.gravity, least)))
            if not shoal.is_object:
                kinds.add(kind)
        yield thing


def _shoal(shoal: Shoal, ahead: WayAhead, is_quiet: bool) -> Thing:
    bottom, margin, ship = shoal.bottom, shoal.margin, ahead.ship
    title = ahead_words.BOTTOMS[bottom.kind] if shoal.is_object else tr("Depth")
    if bottom.is_barrier:
        verdict = ahead_words.barrier_verdict(shoal)
    elif not margin.is_short:
        verdict = tr("depth unknown")
    elif may_float(bottom, ship):
        title, verdict = ahead_words.BOTTOMS[bottom.kind], tr("may be too shallow")
    else:
        form = tr("{metres:.2f} m too shallow") if margin.state == TOO_LITTLE else tr("only {metres:.2f} m spare")
        verdict = form.format(metres=abs(margin.metres)) if margin.metres else tr("nothing to spare")
        title += f" {'≤ ' if bottom.is_at_most else ''}{rounded_down((bottom.depth_m or 0) + ship.level_m):.2f} m"
    gravity = shoal_priority(shoal, ship)
    if shoal.bow_distance_m > ahead.warning_m:  # so far on, her lane is a guess
        gravity = CAUTION if gravity < CAUTION else PLAIN
    words = Words(title, distance_words(shoal.bow_distance_m), (verdict,), "", gravity, has_figures=True)
    from_m = shoal.distance_m - ship.hull.bow
    place = from_m, from_m + shoal.length_m, None if is_quiet else words, shoal.starboard_m
    state = things.CLOSED if bottom.is_barrier and margin.is_short else margin.state
    return Thing((things.SHOAL, bottom, margin.state), things.SHOAL, *place, state)


def _stretch(from_m: float, to_m: float) -> str:
    return tr("for {distance}").format(distance=short_distance(to_m - max(from_m, 0.0))) if to_m > 0 else ""


def _weather(entry: Ahead, warning: Weather) -> Thing:
    report = warning.report
    from_m = entry.distance_m - entry.ship.hull.bow
    to_m = from_m + entry.length_m
    event = warning.sheet.event if warning.sheet else None
    title = capital(codes.known("weather_type", report.weather_type) or event or tr("weather warning"))
    strength = codes.known("weather_class", report.classification)
    wind = codes.known("wind_direction", report.wind_direction)
    clauses = said(warning.state == COMING and tr("coming"), strength, wind, _stretch(from_m, to_m))
    gravity = WARNING if report.classification == _GRAVEST_WEATHER else PLAIN
    words = Words(title, distance_words(entry.bow_distance_m), clauses, "", gravity)
    key = things.WEATHER, report.weather_type, report.classification, report.start_lon, report.start_lat, warning.start
    return Thing(key, things.WEATHER, from_m, to_m, words, state=str(report.classification))


def _bans(ahead: WayAhead) -> Iterator[Thing]:
    for ban in ahead.bans:
        if Ban(_IMPLIED_BY.get(ban.what, ""), ban.distance_m, ban.end_m) in ahead.bans:
            continue
        from_m, to_m = ban.distance_m - ahead.ship.hull.bow, ban.end_m - ahead.ship.hull.bow
        is_for_convoys = ban.what in (bans.NO_CONVOY_MEETING, bans.NO_CONVOY_OVERTAKING)
        clauses = said(is_for_convoys and tr("convoys"), _stretch(from_m, to_m))
        words = Words(_BANS[ban.what], distance_words(from_m), clauses, "", PLAIN)
        key = ban.what, round(ahead.way.place_at(ban.end_m))
        yield Thing(key, things.BAN, from_m, to_m, words if to_m > 0 else None, state=ban.what)


def _limits(ahead: WayAhead) -> Iterator[Thing]:
    bow_m = ahead.ship.hull.bow
    if 0 < ahead.way.sure_m < ahead.length_m:
        at_m = ahead.way.sure_m - bow_m
        words = Words(tr("Fork"), distance_words(at_m), (tr("one branch is shown"),), "", PLAIN)
        yield Thing(things.FORK, things.FORK, at_m, at_m, words)
    at_m = ahead.length_m - bow_m
    gravity = NEXT if at_m <= things.SHOWN_M else MINOR
    title = tr("End of axis") if ahead.length_m == ahead.way.length_m < LENGTH_M - _PAST_LOCK_M else tr("End of list")
    words = Words(title, distance_words(at_m), (tr("nothing known beyond"),), "", gravity)
    yield Thing(things.END, things.END, at_m, at_m, words)
