"""Collision alarms in real traffic, where nobody collided, beside the warning given of constructed collisions."""

import random
import time
from collections import Counter
from dataclasses import replace
from statistics import median
from zoneinfo import ZoneInfo

from inland_ecdis.ais.logs.log import Log
from inland_ecdis.ais.reports import ClassAPosition, Received
from inland_ecdis.traffic.alarms.alarm import COLLISION
from inland_ecdis.traffic.alarms.limits import Limits
from inland_ecdis.traffic.alarms.lookout import Lookout
from inland_ecdis.traffic.alarms.voyage import ALL, Voyage
from inland_ecdis.traffic.picture import Picture
from inland_ecdis.traffic.surroundings import Surroundings
from tests.support.sentences import OWN, T0
from tests.traffic.alarms import encounters

WANTED_LEAD_S = 45
_STRUCK = {
    **dict.fromkeys(("heading_deg", "length_m", "beam_m")),
    **dict.fromkeys(("to_bow_m", "to_stern_m", "to_port_m", "to_starboard_m"), 0),
}


def struck(received):
    """The report without a heading and without dimensions."""
    blank = {name: value for name, value in _STRUCK.items() if hasattr(received.report, name)}
    return received._replace(report=replace(received.report, **blank))


def _both(figure):
    return f"with the axis {figure(True)}; without {figure(False)}"


def report_real(folder):
    """Counts as `inland-ecdis alarms --own all` does."""
    axis = Surroundings(axis=folder / "axis.geojson")
    for log in sorted(folder.glob("*.log")):
        reports = list(Log(str(log), ZoneInfo("Europe/Paris")).reports())
        for title, heard, surroundings in (
            ("with the axis", reports, axis),
            ("with the axis, without headings and dimensions", map(struck, reports), axis),
            ("without the axis", reports, None),
        ):
            voyage = Voyage(ALL, surroundings)
            voyage.play(heard)
            alarms, hours = sum(raised.alarm.kind == COLLISION for raised in voyage.raised), voyage.hours_under_way
            print(f"{log.name}, {title}: {alarms} alarms in {hours:.1f} h, {10 * alarms / hours:.2f} in ten hours")


def report_constructed(seeds):
    for family in (*encounters.COLLISIONS, *encounters.MANOEUVRES):
        count = len(seeds) if family in encounters.COLLISIONS else len(seeds) // 2
        cases = [encounters.collision(family, seed) for seed in seeds[:count]]

        def leads(axis, cases=cases):
            found = [each.lead_s(axis) for each in cases]
            late = sum(0 < each < WANTED_LEAD_S for each in found)
            return f"worst {min(found)} s, median {median(found):.0f} s, {late} late, {found.count(0)} missed"

        print(f"{family}, {len(cases)} collisions: {_both(leads)}")
    for family in encounters.HARMLESS:
        cases = [encounters.harmless(family, seed) for seed in seeds[: len(seeds) // 2]]
        alarmed = {axis: sum(bool(list(each.alarms(-150, 30, axis))) for each in cases) for axis in (True, False)}
        print(f"{family}, alarms in {len(cases)} harmless cases: {_both(alarmed.get)}")
    locks = [encounters.lock(seed) for seed in seeds[: len(seeds) // 2]]
    alarmed = {axis: sum(bool(list(each.alarms(-400, 10, axis))) for each in locks) for axis in (True, False)}
    print(f"a busy lock, alarms in {len(locks)} harmless cases: {_both(alarmed.get)}")


def report_crowd(count=5000, square_m=20_000):
    """A port: two in three lie still, and the rest go anywhere."""
    chance, river = random.Random(1), encounters.Bend(1000)
    picture, lookout, surroundings = Picture(), Lookout(), river.surroundings()
    vessels = [(0j, 7.0, 0.0)] + [
        (
            complex(chance.random() - 0.5, chance.random() - 0.5) * square_m,
            chance.choice((0, 0, 7)),
            359 * chance.random(),
        )
        for _ in range(count)
    ]
    places, taken = [encounters.place(point) for point, _, _ in vessels], Counter()
    for second in range(20):
        for number, ((lon, lat), (_, knots, course)) in enumerate(zip(places, vessels)):
            if second == 0 or number == 0 or (number + second) % 10 == 0:
                report = ClassAPosition(mmsi=OWN + number, lon=lon, lat=lat, sog_kn=knots, cog_deg=course)
                picture.add(Received(report=report, time=T0 + second, own=number == 0))
        start = time.process_time()
        snapshot = picture.snapshot(T0 + second, None, surroundings)
        made = time.process_time()
        lookout.check(snapshot, Limits())
        taken.update(snapshot=(made - start) * 50, check=(time.process_time() - made) * 50)
    print(f"{count} targets: {taken['check']:.1f} ms a check, {taken['snapshot']:.1f} ms a snapshot")


def run(data, folder):
    report_real(data / "ais" / "seine")
    report_constructed(range(200, 240))  # the method was tuned on lower seeds
    report_crowd()
