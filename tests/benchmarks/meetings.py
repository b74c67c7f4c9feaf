"""How well the real meetings on the Seine are foreseen, along the axis and on straight courses."""

import csv
import math
from statistics import median
from zoneinfo import ZoneInfo

from inland_ecdis.ais.log import Log
from inland_ecdis.ais.stamps import parse_instant
from inland_ecdis.traffic.picture import Picture
from inland_ecdis.traffic.surroundings import Surroundings
from tests.rivers import apart_m

ALONG, STRAIGHT = "along the axis", "straight-line CPA"


def misses_m(folder, leads_s):
    """By lead time and method, the miss of each meeting; None where it was not foreseen."""
    with (folder / "meetings.csv").open() as file:
        rows = list(csv.DictReader(file))
    questions = [(parse_instant(row["time"], ZoneInfo("UTC")) - lead, lead, row) for row in rows for lead in leads_s]
    surroundings, picture = Surroundings(axis=folder / "axis.geojson"), Picture()
    reports = (
        each for log in sorted(folder.glob("*.log")) for each in Log(str(log), ZoneInfo("Europe/Paris")).reports()
    )
    misses = {(lead, method): [] for lead in leads_s for method in (ALONG, STRAIGHT)}
    waiting = next(reports, None)
    for time, lead, row in sorted(questions, key=lambda each: each[0]):
        while waiting and waiting.time <= time:  # the picture never holds a later report
            picture.add(waiting)
            waiting = next(reports, None)
        snapshot = picture.snapshot(time, int(row["mmsi_a"]), surroundings)
        for method, place in _foreseen(snapshot, int(row["mmsi_b"])).items():
            misses[lead, method].append(place and apart_m(place, (float(row["lon"]), float(row["lat"]))))
    return misses


def _foreseen(snapshot, mmsi):
    index = snapshot.index_of.get(mmsi)
    meeting, places = (None, None) if index is None else (snapshot.meeting(index), snapshot.places_at_cpa(index))
    return {
        ALONG: (meeting.lon, meeting.lat) if meeting and meeting.kind == "meet" else None,
        STRAIGHT: places and tuple((a + b) / 2 for a, b in zip(*places)),
    }


def figures(misses):
    """The share foreseen, and the median miss of those."""
    found = [each for each in misses if each is not None]
    return len(found) / len(misses), median(found) if found else math.nan


def report(folder):
    for (lead, method), misses in misses_m(folder, (300, 600)).items():
        share, miss_m = figures(misses)
        count = f"{round(share * len(misses))} of {len(misses)}"
        print(f"{lead // 60} min ahead, {method}: {count} foreseen ({share:.0%}), median miss {miss_m:.1f} m")
