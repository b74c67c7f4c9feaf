"""The demo is sound as a chart and as traffic, and the committed files are what the script makes."""

import ast
import json
import math
import re
import shutil
import subprocess
from collections import defaultdict
from functools import reduce
from itertools import combinations
from operator import xor

import pyais
import pytest
from osgeo import gdal
from shapely import wkb
from shapely.affinity import scale, translate
from shapely.geometry import Point, Polygon
from shapely.ops import unary_union
from shapely.prepared import prep

from inland_ecdis.base import demo
from inland_ecdis.base.times import iso
from inland_ecdis.cli.main import main
from tools.demo import canal, canal_works, plane, river
from tools.demo.__main__ import BUNDLED
from tools.demo.chart import demo_cell
from tools.demo.fleet import CANAL_HEARD_FROM, FLEET, LEAVING_LOCK, OWN_SHIP, TANKER
from tools.demo.log import demo_log
from tools.demo.sensors import WHEELHOUSE_DOWN
from tools.demo.shore_station import GREEN_SPELLS
from tools.demo.voyage import DURATION, POSTER, START

CELL, LOG = BUNDLED / "7X7DEMO1.000", BUNDLED / "traffic.nmea"
LINE = re.compile(r"\\(c:(\d+))\*(\w\w)\\([!$](.*)\*(\w\w))")
LINES = LOG.read_text(encoding="ascii").splitlines()


def metres(shape):
    centred = translate(shape, -plane.CENTRE_LON, -plane.CENTRE_LAT)
    return scale(centred, plane.METRES_PER_DEGREE_EAST, plane.METRES_PER_DEGREE_NORTH, origin=(0, 0, 0))


def shapes(path):
    """The cell's geometries in metres as GDAL reads them, by class code and attributes."""
    source = gdal.OpenEx(str(path), gdal.OF_VECTOR)
    found = defaultdict(list)
    for index in range(source.GetLayerCount()):
        for feature in source.GetLayer(index):
            if feature.GetGeometryRef():
                values = {name: value for name, value in feature.items().items() if value is not None}
                attributes = repr([item for item in values.items() if item[0] not in ("RCID", "FIDN", "LNAM")])
                shape = wkb.loads(bytes(feature.GetGeometryRef().ExportToWkb()))
                found[values["OBJL"], attributes].append(metres(shape))
    return found


def of_class(chart, *codes):
    return [shape for (code, _), members in chart.items() if code in codes for shape in members]


def messages(lines):
    """Each message with its time, as pyais reads it."""
    fragments = []
    for line in lines[1:]:
        _, time, _, sentence, _, _ = LINE.fullmatch(line).groups()
        if sentence.startswith("$"):
            continue
        fragments.append(sentence)
        if len(fragments) == int(sentence.split(",")[1]):
            yield int(time) - round(START.timestamp()), pyais.decode(*fragments).asdict()
            fragments = []


@pytest.fixture(scope="module")
def chart():
    return shapes(CELL)


def test_the_files_are_small_and_say_that_they_are_invented():
    assert CELL.stat().st_size + LOG.stat().st_size < 700_000
    assert b"Invented" in CELL.read_bytes() and b"Not for navigation" in CELL.read_bytes()
    assert LINES[0].startswith("# Invented")


def test_land_and_water_fill_the_cell_without_overlap(chart):
    (limit,), skin = of_class(chart, 302), of_class(chart, 42, 71)
    assert all(shape.is_valid for members in chart.values() for shape in members)
    assert sum(shape.area for shape in skin) == pytest.approx(limit.area, abs=1)
    assert unary_union(skin).symmetric_difference(limit).area < 1


def test_no_hull_touches_land_or_another_hull(chart):
    # LNDARE, DAMCON, PYLONS, SLCONS and slcons.
    solid = prep(
        unary_union([shape for shape in of_class(chart, 71, 38, 98, 122, 17032) if isinstance(shape, Polygon)])
    )
    for time in range(0, DURATION + 1, 2):
        hulls = {vessel.name: vessel.hull(time) for vessel in FLEET}
        assert [name for name, hull in hulls.items() if solid.intersects(hull)] == [], time
        assert [pair for pair in combinations(hulls, 2) if hulls[pair[0]].distance(hulls[pair[1]]) < 5] == [], time


def test_the_log_puts_each_antenna_where_its_hull_is():
    vessels = {vessel.mmsi: vessel for vessel in FLEET}
    reports = [(time, message) for time, message in messages(LINES) if message["msg_type"] in (1, 3, 18)]
    assert {message["mmsi"] for time, message in reports if time < CANAL_HEARD_FROM + 10} == set(vessels)
    for time, message in reports:
        reported = metres(Point(message["lon"], message["lat"]))
        assert reported.distance(Point(vessels[message["mmsi"]].antenna(time))) < 0.5


def test_the_poster_shows_a_meeting_starboard_to_starboard():
    gap, time = min((math.dist(OWN_SHIP.antenna(t), TANKER.antenna(t)), t) for t in range(DURATION))
    side = plane.bearing(OWN_SHIP.antenna(time), TANKER.antenna(time)) - OWN_SHIP.voyage.heading_deg(time)
    assert (gap, time - POSTER, side % 360) == pytest.approx((30, 50, 90), abs=8)
    assert OWN_SHIP.sign(POSTER) == TANKER.sign(POSTER) == OWN_SHIP.sign(time) == TANKER.sign(time) == 2
    assert math.hypot(*OWN_SHIP.antenna(time)) < 500
    for along in (river.LOCK_UPPER_GATE, river.BRIDGE, river.GAUGE, sum(river.WIND_STRETCH) / 2):
        east, north = river.AXIS.at(along)
        assert abs(east) < 1400 and abs(north) < 700


def sentences(lines, address):
    """The fields of the own ship's sentences of one kind, by time."""
    found = (LINE.fullmatch(line) for line in lines if f"${address}," in line)
    return {int(each[2]) - round(START.timestamp()): each[5].split(",")[1:] for each in found}


def test_the_wheelhouse_is_down_under_the_low_bridge():
    deck, reports = canal.AXIS.across(canal.LOW_BRIDGE, -30, 30).buffer(6), sentences(LINES, "PIWWIVD")
    under = [time for time in range(DURATION) if OWN_SHIP.hull(time).intersects(deck)]
    air_draughts = {float(reports[max(sent for sent in reports if sent <= time)][4]) for time in under}
    assert air_draughts == {demo.LOWERED_AIR_DRAUGHT_M}
    assert demo.LOWERED_AIR_DRAUGHT_M + 0.3 < canal_works.LOW_CLEARANCE_M < float(reports[0][4])


def test_the_echo_sounder_agrees_with_the_chart(chart):
    bands = [(dict(ast.literal_eval(key[1])), shape) for key in chart if key[0] == 42 for shape in chart[key]]
    for time, (under_keel, draught) in sentences(LINES, "SDDPT").items():
        (band,) = (values for values, shape in bands if shape.contains(Point(OWN_SHIP.antenna(time))))
        assert band["DRVAL1"] <= float(under_keel) + float(draught) <= band["DRVAL2"], time


def test_one_vessel_leaves_the_large_chamber_and_the_own_ship_stops_in_it():
    chamber = canal.AXIS.ribbon(*canal.LARGE.sides, canal.LARGE.gates)
    green = GREEN_SPELLS[canal_works.LOCK_SIGNAL][0]
    assert chamber.contains(LEAVING_LOCK.hull(POSTER)) and chamber.disjoint(LEAVING_LOCK.hull(green.start))
    assert chamber.disjoint(OWN_SHIP.hull(green.start)) and chamber.contains(OWN_SHIP.hull(DURATION))
    assert OWN_SHIP.speed_and_course(DURATION)[1] is None


def test_the_alarms_are_those_of_the_story(capsys):
    assert main(["alarms", "--json", "--charts", str(CELL), "--ais", str(LOG)]) == 0
    alarms = json.loads(capsys.readouterr().out)["alarms"]
    assert [(alarm["kind"], alarm["priority"]) for alarm in alarms] == [  # the wind warning lies astern
        ("blue sign", "caution"),
        ("blue sign", "caution"),
        ("bridge", "warning"),
        ("bridge", "danger"),
    ]
    lowered = START.timestamp() + WHEELHOUSE_DOWN.start
    assert alarms[-1]["time"] < iso(demo.LOW_BRIDGE_TIME) < alarms[-1]["ended"] == iso(lowered)


@pytest.mark.parametrize("time", [demo.LOW_BRIDGE_TIME, demo.LOCK_TIME])
def test_nothing_is_doubted(time, capsys):
    assert main(["picture", "--json", "--charts", str(CELL), "--ais", str(LOG), "--at", iso(time)]) == 0
    vessels = json.loads(capsys.readouterr().out)["vessels"]
    assert len(vessels) > 10 and [vessel["name"] for vessel in vessels if vessel["doubts"]] == []


def test_every_checksum_holds():
    for line in LINES[1:]:
        tag, _, tag_sum, _, body, body_sum = LINE.fullmatch(line).groups()
        assert (reduce(xor, tag.encode()), reduce(xor, body.encode())) == (int(tag_sum, 16), int(body_sum, 16))


@pytest.mark.skipif(not shutil.which("gpsdecode"), reason="gpsdecode is not installed")
def test_gpsdecode_reads_every_message():
    sentences = "".join(LINE.fullmatch(line)[4] + "\n" for line in LINES[1:] if "\\!" in line)
    run = subprocess.run(["gpsdecode", "--split24"], input=sentences, capture_output=True, text=True, check=True)
    # In FI 23 gpsdecode writes the key "type" twice; the first is the message's.
    decoded = [json.loads(line, object_pairs_hook=lambda pairs: dict(pairs[::-1])) for line in run.stdout.splitlines()]
    expected = [(message["msg_type"], message["mmsi"]) for _, message in messages(LINES)]
    assert [(message["type"], message["mmsi"]) for message in decoded] == expected
    assert {message["fid"] for message in decoded if message["type"] == 8} == {10, 23, 24, 40}


def test_the_script_makes_the_committed_cell(chart, tmp_path):
    made = shapes(demo_cell().write(tmp_path))
    assert made.keys() == chart.keys()
    assert (BUNDLED / canal_works.FACILITY_FILE).read_text(encoding="ascii") == canal_works.FACILITY
    for key, members in made.items():
        # Other versions of GEOS round corners a little differently.
        new, old = unary_union(members), unary_union(chart[key])
        if not new.equals_exact(old, 0.1):
            assert old.buffer(3).covers(new) and new.buffer(3).covers(old), key


def test_the_script_makes_the_committed_log():
    made, committed = list(messages(demo_log().splitlines())), list(messages(LINES))
    assert [time for time, _ in made] == [time for time, _ in committed]
    # A value may fall on the other side of a rounding step.
    steps = {"lon": 3e-6, "lat": 3e-6, "speed": 0.11, "course": 0.11, "heading": 1, "turn": 4}
    for (_, new), (_, old) in zip(made, committed):
        assert new == {name: pytest.approx(old[name], abs=steps[name]) if name in steps else old[name] for name in old}
