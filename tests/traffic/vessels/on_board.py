"""The sentences of a ship that sails north from HERE at 5 knots, and what the picture makes of them."""

from datetime import datetime, timezone

from inland_ecdis.traffic.alarms.voyage import Voyage
from inland_ecdis.traffic.picture import Picture
from inland_ecdis.traffic.tables.records import picture_record
from inland_ecdis.traffic.vessels.own_choice import OwnChoice
from tests.support.rivers import apart_m
from tests.support.sentences import OTHER, OWN, T0, checked, position, read, sentence, stamped
from tests.traffic.scenes import KNOT, away

KNOTS = 5


def place_at(second, east_m=0, north_m=0):
    return away(90, east_m, away(0, second * KNOTS * KNOT + north_m))


def _place_fields(place, decimals):
    lon, lat = (divmod(round(degrees * 60, decimals), 60) for degrees in place)
    return f"{lat[0]:02.0f}{lat[1]:0{decimals + 3}.{decimals}f},N,{lon[0]:03.0f}{lon[1]:0{decimals + 3}.{decimals}f},E"


def _utc(second):
    return datetime.fromtimestamp(T0 + second, timezone.utc)


def rmc(second, place=None, *, talker="GP", knots=KNOTS, course=0, variation=",", decimals=4):
    where = _place_fields(place or place_at(second), decimals)
    utc = _utc(second)
    return checked(f"{talker}RMC,{utc:%H%M%S},A,{where},{knots},{course},{utc:%d%m%y},{variation},A")


def gga(second, place=None, *, quality=1, decimals=4):
    where = _place_fields(place or place_at(second), decimals)
    return checked(f"GPGGA,{_utc(second):%H%M%S},{where},{quality},09,0.9,60,M,47,M,,")


def vdo(second, place=None, *, mmsi=OWN, knots=KNOTS, stamp=None, own=True, **more):
    stamp = second % 60 if stamp is None else stamp
    return sentence(position(mmsi, *(place or place_at(second)), knots, second=stamp, **more), own)


def oncoming(second):
    """A target that will pass 30 m to the east."""
    return sentence(position(OTHER, *place_at(-second, 30, 2000), KNOTS, 180))


def sent(build, seconds, **options):
    return [(second, build(second, **options)) for second in seconds]


def elsewhere(build, seconds, east_m, **options):
    return [(second, build(second, place_at(second, east_m), **options)) for second in seconds]


def reports_of(events, timed=True):
    """Events are seconds and sentences. Those of one second keep their order."""
    ordered = sorted(events, key=lambda event: event[0])
    received, skipped = read(*(stamped(T0 + second, line) if timed else line for second, line in ordered))
    assert not skipped
    return received


def snapshot_of(events, at=None, *, timed=True, settings=None, **choice):
    picture = Picture()
    picture.own_choice = OwnChoice(**choice)
    at = max(second for second, _ in events) if at is None else at
    for received in reports_of([event for event in events if event[0] <= at], timed):
        picture.add(received)
    return picture.snapshot(T0 + at if timed else None, choice.get("seen_from_mmsi"), fit_settings=settings)


def shown(events, at=None, **options):
    return picture_record(snapshot_of(events, at, **options))


def off_m(record, second, east_m=0):
    return apart_m((record["own"]["lon"], record["own"]["lat"]), place_at(second, east_m))


def counted(record):
    return {doubt["reason"]: doubt["count"] for doubt in record["doubts"]}


def alarms_of(events, until=None):
    """The text of each alarm, with the second at which it was first raised."""
    voyage = Voyage()
    voyage.play(reports_of(events), until=until and T0 + until)
    return {raised.alarm.text: raised.time - T0 for raised in reversed(voyage.raised)}
