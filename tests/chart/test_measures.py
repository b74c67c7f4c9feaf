"""No label and no line of the pick report presents a placeholder as a measure."""

import pytest
from shapely.geometry import LineString, MultiPoint, Point, box

from inland_ecdis.chart.measures import SOUNDING, depth_range, measure, rounded_down
from inland_ecdis.chart.objects import objects_at
from inland_ecdis.chart.waterways.charted import charted
from tests.support.cells import imported, water


@pytest.mark.parametrize(
    ("acronym", "true", "impossible"),
    [
        ("VERCLR", [0.6, 9, 9.9, 9.99, 52.7, 136], [0, -1, 99, 99.9, 99.99, 888, 999, 9999, "high", float("nan")]),
        ("HORCLR", [5.05, 99, 1500], [0, -1, 999, 999.9, 9999, 32767]),
        ("DRVAL1", [-5, 0, 9.9, 182.8], [-99, -999, 99, 99.9, 999, 9999]),
        (SOUNDING, [-2.4, 0, 99], [-99, 999, 9999]),
        ("ORIENT", [0, 99], [None]),
    ],
)
def test_what_can_be_true(acronym, true, impossible):
    assert [measure(acronym, value) for value in true] == true
    assert {measure(acronym, value) for value in impossible} == {None}


def test_the_limits_of_a_depth_area():
    assert depth_range({"DRVAL1": 2.0, "DRVAL2": 999.0}) == (2, None)
    assert depth_range({"DRVAL1": 5.0, "DRVAL2": 0.8}) == (None, None)


def test_rounding_down_keeps_every_whole_centimetre():
    assert all(rounded_down(cm / 100) == rounded_down(cm / 100 + 0.0099) == cm / 100 for cm in range(3000))


def across(number):
    return LineString([(7.0005 + number / 2000, 50.004), (7.0005 + number / 2000, 50.006)])


LABELS = [
    ("bridge", {"VERCLR": 9999.0}, None),
    ("bridge", {"VERCLR": 9.1}, "clr 9.1 m"),
    ("bridge", {"CATBRG": [4], "VERCCL": 2.509, "VERCOP": 99.0}, "clr 2.5 m"),
    ("bridge", {"CATBRG": [4], "VERCCL": 0.0, "VERCLR": 3.0}, "clr 3 m"),
    ("GATCON", {"VERCLR": 999.0}, None),
    ("GATCON", {"VERCLR": 12.3456}, "clr 12.34 m"),
    ("CBLOHD", {"VERCSA": 9999.0, "VERCLR": 20.999}, "clr 20.99 m"),
    ("PIPOHD", {"VERCLR": -1.0}, None),
    ("TUNNEL", {"VERCLR": 99.9}, None),
    ("lokbsn", {"horcll": 0.0, "horclw": 0.0}, None),
    ("lokbsn", {"horcll": 99.0, "horclw": 11.999}, "99 × 11.99 m"),
]


@pytest.fixture(scope="module")
def canal(tmp_path_factory):
    cell = water()
    for number, (acronym, attributes, _) in enumerate(LABELS):
        cell.add(acronym, across(number), **attributes)
    cell.add("WRECKS", Point(7.002, 50.008), VALSOU=9999.0)
    cell.add("SOUNDG", MultiPoint([(7.004, 50.008, 999.0), (7.006, 50.008, 3.5)]))
    cell.add("DRGARE", box(7.001, 50.001, 7.002, 50.002), DRVAL1=99.0)
    return imported(tmp_path_factory.mktemp("canal"), cell)


def test_labels_are_rounded_down_and_leave_out_placeholders(canal):
    labels = canal.query("SELECT text FROM texts WHERE text NOT NULL ORDER BY record")
    assert labels == [(label,) for _, _, label in LABELS if label]
    assert canal.query("SELECT density FROM lines WHERE acronym = 'TUNNEL'") == [(0,)]  # still one for vessels


def test_an_impossible_depth_is_unknown_and_so_is_not_safe(canal):
    assert canal.query("SELECT shallow_m FROM texts WHERE text IS NULL") == [(3.5,)]
    assert canal.query("SELECT shallow_m FROM areas WHERE acronym = 'DRGARE' AND style = 'depth'") == [(None,)]
    assert canal.query("SELECT acronym FROM points WHERE style = 'chart/isolated-danger'") == [("WRECKS",)]


def test_the_way_ahead_is_given_no_placeholder(canal):
    assert [gate.number("VERCLR") for gate in charted(canal, "gatcon")] == [None, 12.3456]


@pytest.mark.parametrize(
    ("place", "words"),
    [
        ((7.0005, 50.005), "unknown (the chart says 9999)"),
        ((7.001, 50.005), "9.1 m"),
        ((7.004, 50.008), "unknown (the chart says 999)"),
    ],
)
def test_the_pick_report_calls_a_placeholder_unknown(canal, place, words):
    assert [value for _, value in objects_at(canal, *place, 5)[0].in_words()] == [words]
