"""Constructed encounters on invented rivers, as noisy reports. The true contact comes from shapely's polygons.

Points are complex numbers, north real and east imaginary, in metres.
"""

import cmath
import json
import math
import random
import tempfile
from pathlib import Path
from types import SimpleNamespace
from typing import NamedTuple

import numpy as np
from shapely.geometry import Polygon

from inland_ecdis.ais.inland import InlandStatic
from inland_ecdis.ais.reports import ClassAPosition, Received, StaticAndVoyage
from inland_ecdis.traffic.alarms.alarm import COLLISION
from inland_ecdis.traffic.alarms.limits import Limits
from inland_ecdis.traffic.alarms.lookout import Lookout
from inland_ecdis.traffic.picture import Picture
from inland_ecdis.traffic.surroundings import Surroundings
from tests.support.rivers import moved
from tests.support.sentences import OWN, T0

KMH, KNOT = 1 / 3.6, 1852 / 3600
SIZES = ((39, 5), (55, 7), (67, 8), (86, 10), (110, 11), (135, 11), (180, 11))
CARGO, PASSENGER = 79, 69
DEFAULTS = Limits()


def place(point):
    return moved((7.7, 50.1), math.degrees(cmath.phase(point)), abs(point))


class Bend(NamedTuple):
    """An arc between two straight reaches. Its middle is at 0 m."""

    radius_m: float  # positive to the right
    turn_deg: float = 120.0
    bearing: float = 0.0
    drawn_every_m: int = 50

    def _turned(self, along_m):
        half = math.radians(self.turn_deg) / 2
        return min(max(along_m / self.radius_m, -half), half)

    def at(self, along_m, right_m=0.0):
        turned = self._turned(along_m)
        on_arc = 1j * self.radius_m * (1 - cmath.exp(1j * turned))
        beyond = complex(along_m - turned * self.radius_m, right_m)
        return (on_arc + beyond * cmath.exp(1j * turned)) * cmath.exp(1j * self.bearing)

    def direction(self, along_m):
        return cmath.exp(1j * (self.bearing + self._turned(along_m)))

    def surroundings(self, reach_m=2000):
        line = [place(self.at(each)) for each in range(-reach_m, reach_m, self.drawn_every_m)]
        with tempfile.TemporaryDirectory() as folder:
            axis = Path(folder) / "axis.geojson"
            axis.write_text(json.dumps({"type": "LineString", "coordinates": line}))
            return Surroundings(axis=axis)


STRAIGHT = Bend(1e9)


class Ship(NamedTuple):
    pose: object  # from the time to the point that follows the lane, and the direction of the bow
    length_m: int = 86
    beam_m: int = 10
    to_bow_m: int = 76
    pivot_m: float = 0.0  # how far that point lies ahead of the antenna
    tells_heading: bool = True
    tells_size: bool = True
    every_s: int = 2
    ship_type: int = 0  # with one, it reports that it is an inland vessel

    def static_reports(self, mmsi):
        port = self.beam_m // 2
        size = {
            "to_bow_m": self.to_bow_m,
            "to_stern_m": self.length_m - self.to_bow_m,
            "to_port_m": port,
            "to_starboard_m": self.beam_m - port,
        }
        if self.ship_type:
            yield StaticAndVoyage(mmsi=mmsi, ship_type=self.ship_type, **(size if self.tells_size else {}))
            yield InlandStatic(mmsi=mmsi)
        elif self.tells_size:
            yield StaticAndVoyage(mmsi=mmsi, **size)

    def antenna(self, time):
        point, direction = self.pose(time)
        return point - self.pivot_m * direction

    def outline(self, time):
        antenna, direction = self.antenna(time), self.pose(time)[1]
        bow, stern, side = self.to_bow_m, self.to_bow_m - self.length_m, self.beam_m / 2
        corners = [
            antenna + direction * complex(*each) for each in ((bow, side), (bow, -side), (stern, -side), (stern, side))
        ]
        return Polygon([(each.real, each.imag) for each in corners])


def sailing(river, at_m, kmh, right_m=0.0, sideways_ms=0.0, sense=1):
    """Passes `at_m` at time 0. A negative speed is the other way; `sense` is where a stopped vessel points."""

    def pose(time):
        along_m = at_m + kmh * KMH * time
        way = complex(kmh * KMH, sideways_ms) if kmh else sense
        return river.at(along_m, right_m + sideways_ms * time), river.direction(along_m) * way / abs(way)

    return pose


def crossing(river, at_m, right_m, kmh, angle_deg, crab_deg=0.0):
    course = river.direction(at_m) * cmath.exp(1j * math.radians(angle_deg))
    bow = course * cmath.exp(1j * math.radians(crab_deg))
    return lambda time: (river.at(at_m, right_m) + course * kmh * KMH * time, bow)


def steering(river, path):
    """Follows `path`, which gives the metres along the river and to the right at each time."""

    def pose(time):
        way = river.at(*path(time + 0.5)) - river.at(*path(time - 0.5))
        return river.at(*path(time)), way / abs(way)

    return pose


def stopping(river, at_m, stop_s, right_m=0.0, sense=1, slowing_ms2=0.01, most_kmh=10):
    """Slows down evenly, and lies at `at_m` from `stop_s` on. With a negative `slowing_ms2` it comes astern."""

    def pose(time):
        before_s = max(stop_s - time, 0)
        slowing_s = min(before_s, most_kmh * KMH / abs(slowing_ms2))
        along_m = at_m - sense * slowing_ms2 * slowing_s * (before_s - slowing_s / 2)
        return river.at(along_m, right_m), sense * river.direction(along_m)

    return pose


class Encounter(NamedTuple):
    river: Bend
    ships: tuple  # the own ship first
    seed: int = 0
    noise: float = 1.0
    watched_s: int = 120  # before the contact

    def contact_s(self):
        own, other = self.ships
        near = (time for time in range(-600, 60) if abs(own.antenna(time) - other.antenna(time)) < 400)
        return next((time for time in near if own.outline(time).intersects(other.outline(time))), None)

    def reports(self, start_s, end_s):
        """For each second. The position's error wanders by 2 m; course, speed and heading jump by 1°, 0.1 kn and 1°."""
        chance = random.Random(self.seed)

        def error(size):
            return chance.gauss(0, size * self.noise)

        phases = [chance.randrange(ship.every_s) for ship in self.ships]
        wander = [complex(error(2), error(2)) for _ in self.ships]
        for time in range(start_s, end_s):
            heard = []
            for number, ship in enumerate(self.ships):
                wander[number] = 0.98 * wander[number] + complex(error(0.4), error(0.4))
                if (time + phases[number]) % ship.every_s:
                    continue
                velocity = ship.antenna(time + 0.5) - ship.antenna(time - 0.5)
                course = math.degrees(cmath.phase(velocity)) + error(1) if velocity else chance.uniform(0, 360)
                heading = round(math.degrees(cmath.phase(ship.pose(time)[1])) + error(1)) % 360
                lon, lat = place(ship.antenna(time) + wander[number])
                report = ClassAPosition(
                    mmsi=OWN + number,
                    lon=lon,
                    lat=lat,
                    sog_kn=round(abs(abs(velocity) / KNOT + error(0.1)), 1),
                    cog_deg=round(course, 1) % 360,
                    heading_deg=heading if ship.tells_heading else None,
                    nav_status=0,
                )
                heard.append(Received(report=report, time=T0 + time, own=number == 0))
                if time < start_s + ship.every_s:
                    static = ship.static_reports(OWN + number)
                    heard += [Received(report=each, time=T0 + time, own=number == 0) for each in static]
            yield time, heard

    def snapshots(self, start_s, end_s, axis=True, every_s=2):
        picture, surroundings = Picture(), self.river.surroundings() if axis else None
        for time, heard in self.reports(start_s, end_s):
            for each in heard:
                picture.add(each)
            if time % every_s == 0:
                yield time, picture.snapshot(T0 + time, None, surroundings)

    def alarms(self, start_s, end_s, axis=True, limits=DEFAULTS):
        """The times at which a collision alarm stands."""
        lookout = Lookout()
        for time, snapshot in self.snapshots(start_s, end_s, axis):
            if any(each.kind == COLLISION for each in lookout.check(snapshot, limits)):
                yield time

    def lead_s(self, axis=True):
        """From the first alarm of the last two minutes to the hulls' contact; 0 if none came before it."""
        contact_s = self.contact_s()
        alarms = self.alarms(contact_s - self.watched_s, contact_s, axis)
        return contact_s - next((time for time in alarms if time >= contact_s - 120), contact_s)


def _ship(chance, pose, own=False, sizes=SIZES):
    length_m, beam_m = chance.choice(sizes)
    to_bow_m = length_m - 8 if chance.random() < 0.8 else chance.choice((8, length_m // 2))
    # Either the middle of the hull keeps to the lane, so that the stern swings out in a bend, or the antenna does.
    pivot_m = chance.choice((0.0, to_bow_m - length_m / 2))
    tells = chance.random() < 0.5, chance.random() < 0.75 or length_m > 110
    return Ship(pose, length_m, beam_m, to_bow_m, pivot_m, *tells, chance.choice((1, 2) if own else (2, 5, 10)))


def _head_on(chance, at):
    return sailing(at.river, at.along_m, -chance.uniform(6, 18), at.right_m + chance.uniform(-4, 4))


def _drifting_over(chance, at):
    sideways_ms = chance.choice((-1, 1)) * chance.uniform(0.1, 0.4)
    return sailing(at.river, at.along_m, -chance.uniform(6, 18), at.right_m, sideways_ms)


def _missing_the_bend(chance, at):
    angle_deg = 180 - math.copysign(chance.uniform(15, 30), -at.river.radius_m)
    return crossing(at.river, at.along_m, at.right_m, chance.uniform(6, 18), angle_deg)


def _ferry(chance, at):
    angle_deg = chance.choice((-1, 1)) * chance.uniform(60, 120)
    return crossing(at.river, at.along_m, at.right_m, chance.uniform(5, 12), angle_deg, chance.uniform(-20, 20))


def _overtaking(chance, at):
    kmh = at.kmh + chance.choice((-1, 1)) * chance.uniform(3, 7)
    return sailing(at.river, at.along_m, kmh, at.right_m + chance.uniform(-4, 4))


def _stopped(chance, at):
    return sailing(at.river, at.along_m, 0, at.right_m + chance.uniform(-4, 4), sense=chance.choice((-1, 1)))


COLLISIONS = {
    "head-on in a bend": _head_on,
    "drifting into our lane": _drifting_over,
    "straight on in a bend": _missing_the_bend,
    "a crossing ferry": _ferry,
    "overtaking": _overtaking,
    "a stopped vessel": _stopped,
}


def _stopped_ahead(chance, at, own):
    sense = chance.choice((-1, 1))
    pose = stopping(at.river, at.along_m, -chance.uniform(100, 150), at.right_m + chance.uniform(-4, 4), sense)
    return own, _ship(chance, pose)._replace(tells_heading=False)


def _backed_in(chance, at, own):
    pose = stopping(at.river, at.along_m, -130, at.right_m, chance.choice((-1, 1)), -0.01, chance.uniform(1, 2))
    since_s = -130 - chance.uniform(60, 130)
    return own, _ship(chance, lambda time: pose(max(time, since_s)))._replace(tells_heading=False)


def _long_without_size(chance, at, own):
    pose = chance.choice((_head_on, _overtaking, _stopped, _drifting_over))(chance, at)
    other = _ship(chance, pose, sizes=SIZES[-3:])
    return own, other._replace(tells_size=False, ship_type=chance.choice((0, CARGO, PASSENGER)))


def _hard_landing(chance, at, own):
    side, kmh, slope = chance.choice((-1, 1)), chance.uniform(7, 11), math.tan(math.radians(chance.uniform(5, 20)))

    def path(time):
        made_m = kmh * KMH * time
        return at.along_m + made_m, at.right_m + side * slope * max(made_m, -400)

    moored = _ship(chance, _stopped(chance, at))._replace(tells_heading=False)
    return own._replace(pose=steering(at.river, path)), moored


def _cutting_in(chance, at, own, weaving_m=0.0):
    side, kmh = chance.choice((-1, 1)), at.kmh + chance.uniform(1, 4)
    apart_m, sideways_ms, phase = chance.uniform(25, 45), chance.uniform(0.2, 0.6), chance.uniform(0, math.tau)

    def path(time):
        weave_m = weaving_m * math.sin(min(time, -apart_m / sideways_ms) / 20 + phase)
        return at.along_m + kmh * KMH * time, at.right_m + weave_m + side * min(apart_m, -sideways_ms * time)

    return own, _ship(chance, steering(at.river, path), sizes=SIZES[:3] if weaving_m else SIZES)


def _weaving_then_cutting_in(chance, at, own):
    return _cutting_in(chance, at, own, chance.uniform(3, 8))


def _jammed_rudder(chance, at, own):
    side, apart_m, sheer_s = chance.choice((-1, 1)), chance.uniform(40, 80), chance.uniform(60, 100)

    def path(time):
        sheered = max(time + sheer_s, 0) / sheer_s
        return at.along_m + at.kmh * KMH * time, at.right_m + side * apart_m * (1 - sheered**2)

    return own._replace(pose=steering(at.river, path)), _ship(chance, _stopped(chance, at))


def _own_stopped(chance, at, own):
    coming = chance.choice((_head_on, _drifting_over, _missing_the_bend))
    return own._replace(pose=_stopped(chance, at)), _ship(chance, coming(chance, at))


def _own_creeping(chance, at, own):
    sideways_ms, sense = chance.choice((-1, 1)) * chance.uniform(0.35, 0.7), chance.choice((-1, 1))
    pose = sailing(at.river, at.along_m, 0, at.right_m, sideways_ms, sense)
    return own._replace(pose=pose), _ship(chance, _head_on(chance, at))


# These give both ships, and are watched for longer, since what a vessel did before counts.
MANOEUVRES = {
    "a vessel without heading has stopped ahead": _stopped_ahead,
    "a vessel without heading has backed into our way": _backed_in,
    "a long vessel without dimensions": _long_without_size,
    "a hard landing alongside": _hard_landing,
    "an overtaking vessel cuts in": _cutting_in,
    "a weaving vessel cuts in": _weaving_then_cutting_in,
    "a jammed rudder": _jammed_rudder,
    "the own ship lies stopped": _own_stopped,
    "the own ship creeps into the fairway": _own_creeping,
}


def _setting(chance):
    radius_m = chance.choice((-1, 1)) * 300 * 5 ** chance.random()
    river = Bend(radius_m, chance.uniform(60, 150), chance.uniform(0, math.tau), chance.choice((25, 50, 100)))
    along_m = chance.uniform(-0.5, 0.5) * abs(radius_m) * math.radians(river.turn_deg)
    right_m = chance.choice((0, chance.uniform(-40, 40)))
    at = SimpleNamespace(river=river, along_m=along_m, right_m=right_m, kmh=chance.uniform(8, 18))
    return at, _ship(chance, sailing(river, along_m, at.kmh, right_m), own=True)


def collision(family, seed):
    """Somewhere in a bend of 300 to 1500 m. Drawn again until the hulls do touch."""
    chance = random.Random(f"{family} {seed}")
    while True:
        at, own = _setting(chance)
        if family in MANOEUVRES:
            encounter = Encounter(at.river, MANOEUVRES[family](chance, at, own), seed, watched_s=300)
        else:
            sizes = ((20, 6), (35, 10), (50, 14)) if COLLISIONS[family] is _ferry else SIZES
            encounter = Encounter(at.river, (own, _ship(chance, COLLISIONS[family](chance, at), sizes=sizes)), seed)
        if encounter.contact_s() not in (None, -600):
            return encounter


def _passing(chance, at):
    return [sailing(at.river, at.along_m, -chance.uniform(6, 18), at.right_m + chance.choice((-40, 40)))]


def _overtaking_clear(chance, at):
    return [sailing(at.river, at.along_m, at.kmh - chance.uniform(3, 7), at.right_m + chance.choice((-30, 30)))]


def _moored_row(chance, at):
    right_m = at.right_m + chance.choice((-30, 30))
    return [sailing(at.river, at.along_m + each, 0, right_m, sense=chance.choice((-1, 1))) for each in (-150, 0, 150)]


HARMLESS = {"meeting at 40 m": _passing, "overtaking at 30 m": _overtaking_clear, "moored row at 30 m": _moored_row}


def harmless(family, seed):
    """Drawn again until the hulls stay 15 m apart, which long ones in a tight bend do not."""
    chance = random.Random(f"{family} {seed}")
    while True:
        at, own = _setting(chance)
        others = [_ship(chance, pose) for pose in HARMLESS[family](chance, at)]
        if min(own.outline(t).distance(each.outline(t)) for t in np.arange(-150, 120, 5) for each in others) >= 15:
            return Encounter(at.river, (own, *others), seed)


def lock(seed):
    """We slow down into a chamber, and stop behind the vessel that went in before us. Nobody sends a heading.

    Vessels wait at both walls, one lies in the next chamber, and one leaves that chamber as we come.
    """
    chance = random.Random(f"lock {seed}")
    river = STRAIGHT._replace(bearing=chance.uniform(0, math.tau))
    side, start_s = chance.choice((-1, 1)), chance.uniform(-300, -100)

    def ship(pose, **more):
        length_m, beam_m = chance.choice(SIZES[1:5])
        return Ship(pose, length_m, beam_m, length_m - 8, tells_heading=False, every_s=10)._replace(**more)

    def leaving(time):
        point, direction = stopping(river, 0, -start_s, 30 * side)(-time)
        return point, -direction

    own = ship(stopping(river, 0, 0, slowing_ms2=chance.uniform(0.008, 0.02), most_kmh=chance.uniform(6, 9)), every_s=1)
    ahead = ship(stopping(river, own.to_bow_m + 18, -chance.uniform(100, 200)))
    waiting = [
        ship(sailing(river, -250, 0, right_m, sense=chance.choice((-1, 1)))) for right_m in (-25 * side, 55 * side)
    ]
    return Encounter(river, (own, ahead, ship(sailing(river, 100, 0, 30 * side)), ship(leaving), *waiting), seed)
