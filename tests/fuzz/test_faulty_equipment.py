"""Faults of real equipment, injected into a clean voyage. The picture stays right, or says that it is in doubt."""

from __future__ import annotations

import cmath
import math
import random
from datetime import datetime, timezone
from typing import NamedTuple

import pytest

from inland_ecdis.ais.logs.log import Log
from inland_ecdis.traffic.from_log import snapshot_of
from inland_ecdis.traffic.tables.records import picture_record
from tests.support.rivers import WINDING, apart_m, moved
from tests.support.sentences import OWN, T0, checked, position, sentence, stamped

END_S = 240
KNOT_MS = 1852 / 3600
RIGHT_WITHIN_M = 75  # less than a hull's length; a position that sticks cannot be told at once
WEEKS_1024_S = 1024 * 7 * 86_400


class Ship(NamedTuple):
    start_m: float
    speed_ms: float  # negative against the river's direction
    right_m: float
    every_s: int

    def place(self, second):
        return WINDING.at(self.start_m + self.speed_ms * second, self.right_m)

    def course(self, second):
        return (WINDING.true_deg(self.start_m + self.speed_ms * second) + (0 if self.speed_ms > 0 else 180)) % 360


FLEET = {OWN: Ship(1000, 3.5, 20, 1), 211_000_002: Ship(2600, -3.0, -20, 10), 211_000_003: Ship(1400, 2.5, 20, 6)}


class Sent(NamedTuple):
    """One position on its way to the log."""

    arrives: int
    mmsi: int
    taken: int
    place: tuple
    stamp_off_s: int = 0
    clock_off_s: int = 0  # of a satellite receiver
    talker: str = "GP"
    knots: float | None = None  # in place of the true speed
    course: float | None = None


def clean_voyage():
    seconds = range(END_S + 1)
    return [
        Sent(at, mmsi, at, ship.place(at)) for at in seconds for mmsi, ship in FLEET.items() if not at % ship.every_s
    ]


def span(chance, longest_s):
    """Chooses a vessel and a time, and returns a test for its positions in that time."""
    mmsi, start = chance.choice(list(FLEET)), chance.randrange(0, END_S - 30, 30)
    end = start + chance.choice((0, chance.randrange(longest_s)))
    return lambda sent: sent.mmsi == mmsi and start <= sent.arrives <= end


def jumps(voyage, chance):
    is_hit = span(chance, 12)

    def wild(place):
        return chance.choice(((0, 0), moved(place, chance.uniform(0, 360), 10 ** chance.uniform(2.7, 6))))

    return [sent._replace(place=wild(sent.place)) if is_hit(sent) else sent for sent in voyage]


def sticks(voyage, chance):
    is_hit = span(chance, 150)
    first = next((sent for sent in voyage if is_hit(sent)), None)
    return [sent._replace(place=first.place) if is_hit(sent) else sent for sent in voyage]


def repeats(voyage, chance):
    is_hit, late_s = span(chance, 12), chance.randrange(5, 110)
    again = [sent._replace(arrives=sent.arrives + late_s) for sent in voyage if is_hit(sent)]
    return sorted(voyage + [sent for sent in again if sent.arrives < END_S], key=lambda sent: sent.arrives)


def loses(voyage, chance):
    is_hit = span(chance, 100)
    return [sent for sent in voyage if not is_hit(sent) or sent.arrives in (0, END_S)]


def stamps_wrongly(voyage, chance):
    off_s = chance.choice((-1, 1)) * chance.choice((3600, 86_400, 31 * 86_400, 731 * 86_400))
    hit = chance.choice((0, len(voyage) - 1, chance.randrange(len(voyage))))
    return [sent._replace(stamp_off_s=off_s) if index == hit else sent for index, sent in enumerate(voyage)]


def has_a_second_clock(voyage, chance):
    late = [sent._replace(clock_off_s=-WEEKS_1024_S, talker="GN") for sent in voyage if sent.mmsi == OWN]
    return sorted(voyage + late, key=lambda sent: sent.arrives)


def misreports_its_motion(voyage, chance):
    is_hit = span(chance, 240)
    wrong = chance.choice(({"knots": 0}, {"knots": chance.uniform(10, 60)}, {"course": chance.randrange(360)}))
    return [sent._replace(**wrong) if is_hit(sent) else sent for sent in voyage]


FAULTS = (misreports_its_motion, jumps, sticks, repeats, loses, stamps_wrongly, has_a_second_clock)


def line_of(sent, has_transponder):
    ship = FLEET[sent.mmsi]
    knots, course = abs(ship.speed_ms) / KNOT_MS, round(ship.course(sent.taken), 1) % 360
    knots = knots if sent.knots is None else sent.knots
    heading, course = round(course) % 360, course if sent.course is None else sent.course
    if sent.mmsi != OWN or (has_transponder and not sent.clock_off_s):
        bits = position(sent.mmsi, *sent.place, knots, course, heading, second=sent.taken % 60)
        line = sentence(bits, own=sent.mmsi == OWN)
    else:
        clock = datetime.fromtimestamp(T0 + sent.taken + sent.clock_off_s, timezone.utc)
        lon, lat = sent.place
        place = f"{minutes(lat, 2)},{'S' if lat < 0 else 'N'},{minutes(lon, 3)},{'W' if lon < 0 else 'E'}"
        line = checked(f"{sent.talker}RMC,{clock:%H%M%S},A,{place},{knots:.1f},{course:.1f},{clock:%d%m%y},,,A")
    return stamped(T0 + sent.arrives + sent.stamp_off_s, line)


def minutes(degrees, digits):
    whole, rest = divmod(round(abs(degrees) * 600_000), 600_000)
    return f"{whole:0{digits}}{rest / 10_000:07.4f}"


def pictures(path, voyage, has_transponder, seconds):
    path.write_text("\n".join(line_of(sent, has_transponder) for sent in voyage) + "\n")
    for second in seconds:
        yield second, picture_record(snapshot_of(Log(str(path)), None if second == END_S else T0 + second))


def is_right(record, ship, second):
    return apart_m((record["lon"], record["lat"]), ship.place(second - record["age_s"])) <= RIGHT_WITHIN_M


def shown(picture, mmsi):
    if mmsi == OWN:
        return [picture["own"]] if picture["own"] else []
    return [vessel for vessel in picture["vessels"] if vessel["mmsi"] == mmsi]


@pytest.mark.parametrize("has_transponder", [True, False])
def test_the_clean_voyage_is_right_and_in_no_doubt(tmp_path, has_transponder):
    for second, picture in pictures(tmp_path / "a.log", clean_voyage(), has_transponder, range(30, END_S + 1, 30)):
        assert picture["doubts"] == []
        for mmsi, ship in FLEET.items():
            (record,) = shown(picture, mmsi)
            assert is_right(record, ship, second) and record["state"] == "live" and record["doubts"] == []


@pytest.mark.parametrize("seed", range(70))
def test_a_faulty_voyage_stays_right_or_says_that_it_is_in_doubt(tmp_path, seed):
    chance = random.Random(seed)
    faults = [FAULTS[seed % len(FAULTS)], *chance.sample(FAULTS, chance.randrange(2))]
    voyage = clean_voyage()
    for fault in faults:
        voyage = fault(voyage, chance)
    seconds = [*sorted(chance.sample(range(30, END_S), 7)), END_S]
    for second, picture in pictures(tmp_path / "a.log", voyage, chance.random() < 0.5, seconds):
        case = f"{[fault.__name__ for fault in faults]} at {second} s"
        assert abs(datetime.fromisoformat(picture["time"][:19] + "+00:00").timestamp() - T0 - second) <= 10, case
        for mmsi, ship in FLEET.items():
            records = shown(picture, mmsi)
            assert records or (mmsi == OWN and picture["doubts"]), case
            for record in records:
                assert is_right(record, ship, second) or record["doubts"] or record["state"] != "live", (case, record)


@pytest.mark.parametrize("seed", range(24))
def test_a_wrong_speed_or_course_is_put_right_within_three_reports_or_20_s(tmp_path, seed):
    chance = random.Random(seed)
    voyage = misreports_its_motion(clean_voyage(), chance)
    began = next(sent for sent in voyage if (sent.knots, sent.course) != (None, None))
    settled_s = began.arrives + max(20, 3 * FLEET[began.mmsi].every_s)
    for second, picture in pictures(tmp_path / "a.log", voyage, chance.random() < 0.5, range(settled_s, END_S, 23)):
        for mmsi, ship in FLEET.items():
            (record,) = shown(picture, mmsi)
            true_ms = cmath.rect(abs(ship.speed_ms), math.radians(ship.course(second)))
            shown_ms = cmath.rect(record["sog_kmh"] / 3.6, math.radians(record["cog_deg"]))
            assert abs(shown_ms - true_ms) <= 0.4 * abs(true_ms), (second, began, record)
