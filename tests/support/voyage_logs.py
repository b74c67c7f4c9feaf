"""Small logs whose true times are known, for the tests of the judge of time."""

from datetime import datetime, timezone

from tests.support.sentences import OTHER, SHORE, T0, checked, header, pack, position, sentence

WEEKS_1024 = 1024 * 7 * 86_400
_DEGREES_PER_S = 5 * 1852 / 3600 / 111_200  # northwards at 5 knots


def _utc(time):
    return datetime.fromtimestamp(time, timezone.utc)


def vessel(time, mmsi=OTHER, sog=5):
    """Its report at a true time. It sails north from T0 on, and begins anew each week."""
    lat = 50 + (time - T0) % 604_800 * _DEGREES_PER_S * sog / 5
    return sentence(position(mmsi, lat=lat, sog=sog))


def written(time, line):
    return f"{_utc(time):%Y-%m-%d %H:%M:%S}, {line}"


def gps(time, talker="GP", place=None, at=None):
    """An RMC that says `time`, of a ship that sails north. `at` is the true time, if it is another."""
    minutes = ((at or time) - T0) % 604_800 * _DEGREES_PER_S * 60
    place = place or f"{49 + minutes // 60:.0f}{minutes % 60:07.4f},N,00742.000,E"
    return checked(f"{talker}RMC,{_utc(time):%H%M%S},A,{place},5.0,0.0,{_utc(time):%d%m%y},,,A")


def base_station(time, mmsi=SHORE):
    fields = zip((38, 52, 56, 61, 66, 72), (14, 4, 5, 5, 6, 6), _utc(time).timetuple()[:6])
    return sentence(pack(168, *header(4, mmsi), *fields))
