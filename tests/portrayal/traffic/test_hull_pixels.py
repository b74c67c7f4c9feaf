"""Hulls at close range, and what belongs to them. A pixel is a metre unless a test says otherwise."""

import numpy as np
import pytest
from qgis.core import QgsMapRendererParallelJob
from qgis.PyQt.QtGui import QColor, qGray

from inland_ecdis.ais.reports import Received
from inland_ecdis.portrayal.display import Display, colours
from inland_ecdis.portrayal.headless import start_qgis
from inland_ecdis.portrayal.render import map_settings
from inland_ecdis.portrayal.traffic.layers import TrafficLayers
from inland_ecdis.portrayal.view.viewport import Viewport
from inland_ecdis.traffic.picture import Picture
from inland_ecdis.traffic.snapshot import Snapshot
from tests.support.pictures import MM, NO_DATA, as_array, matching
from tests.support.rivers import Chart, moved
from tests.support.sentences import inland_static, position, report_of, static

AT = (7.7, 50.1)
NOW = 1459418400
HULL, OWN_HULL, INK, BLUE, SELECTION = "#fffef6", "#46545c", "#10181c", "#0047e0", "#e8590c"
BARGE = (90, 20, 4, 8)
NO_HEADING = 511
KNOT_MS = 1852 / 3600


def drawn(*messages, layers=("vessels", "outlines"), age=0, own=None, range_m=300, up_deg=0, waterways=None, **looks):
    """The pixels of these layers, without names."""
    start_qgis()
    picture, display = Picture(), Display(looks.get("palette", "day"))
    for number, bits in enumerate(messages):
        picture.add(Received(NOW + number * looks.get("every_s", 0), report_of(bits)))
    snapshot = picture.snapshot(NOW + age, own)
    if waterways:
        snapshot = Snapshot(snapshot.time, snapshot.vessels, waterways=waterways)
    traffic = TrafficLayers(display)
    traffic.mark_dangerous(looks.get("dangerous", ()))
    view = Viewport.around(*AT, range_m, 600, 600, up_deg)
    traffic.show(snapshot, view, looks.get("selected"))
    for rule in traffic.layers["vessels"].renderer().rootRule().children():
        rule.setActive(rule.label() != "Name")
    job = QgsMapRendererParallelJob(map_settings(view, [traffic.layers[name] for name in layers], display))
    job.start()
    job.waitForFinished()
    return as_array(job.renderedImage())


def reach(found):
    """Left, right, bottom and top of the found pixels, from the middle."""
    rows, columns = found.nonzero()
    return columns.min() - 300, columns.max() - 299, 299 - rows.max(), 300 - rows.min()


def inked(pixels):
    return ~matching(pixels, NO_DATA, 20)


def barge(**report):
    return position(1, *AT, **report), static(1, antenna=BARGE)


@pytest.mark.parametrize(("up_deg", "right", "up"), [(0, 35, -2), (90, 2, 35)])
def test_cones_are_amidships_on_the_hull(up_deg, right, up):
    pixels = drawn(*barge(heading=90, sog=0), inland_static(1, length_dm=1100, beam_dm=120, hazard=2), up_deg=up_deg)
    left_edge, right_edge, bottom, top = reach(matching(pixels, BLUE, 30))
    assert ((left_edge + right_edge) / 2, (bottom + top) / 2) == pytest.approx((right, up), abs=2)


def test_the_danger_ring_encloses_the_hull_and_leaves_it_clear():
    pixels = drawn(*barge(heading=0, sog=0), dangerous=[1])
    beyond = (1.8 + 0.6) * MM
    assert reach(matching(pixels, INK)) == pytest.approx((-4 - beyond, 8 + beyond, -20 - beyond, 90 + beyond), abs=2)
    assert matching(pixels[230:290, 299:305], HULL).all()


@pytest.mark.parametrize("heading", [0, NO_HEADING])
def test_the_brackets_are_outside_the_corners_of_the_hull(heading):
    orange = matching(drawn(*barge(heading=heading, cog=0, sog=4), selected=1), SELECTION, 30)
    left, right, bottom, top = reach(orange)
    assert left < -8 and right > 12 and bottom < -24 and top > 94
    assert not orange[230:300].any()


def test_without_a_heading_a_dashed_estimate_lies_along_the_course_around_the_octagon():
    pixels = drawn(*barge(heading=NO_HEADING, cog=90, sog=4))
    left, right, _, _ = reach(inked(pixels))
    assert (left, right) == pytest.approx((-20, 90), abs=2)
    assert reach(matching(pixels, HULL, 2)) == pytest.approx((-7, 7, -7, 7), abs=1.5)
    is_dash = pixels[295:298, 320:385].sum(axis=2).min(axis=0) < 400
    assert np.diff(is_dash).sum() > 10


def test_an_estimate_is_no_true_outline():
    assert not inked(drawn(*barge(heading=NO_HEADING, cog=90, sog=4), layers=["outlines"])).any()


@pytest.mark.parametrize(("off_axis_m", "half_length"), [(30, 90), (200, 9)])
def test_at_rest_the_estimate_goes_both_ways_along_the_river_but_only_near_it(off_axis_m, half_length):
    foot = moved(AT, 0, off_axis_m)
    river = Chart().axis([moved(foot, 270, 2000), moved(foot, 90, 2000)]).build()
    left, right, _, top = reach(inked(drawn(*barge(heading=NO_HEADING, cog=10, sog=0), waterways=river)))
    assert (left, right, top) == pytest.approx((-half_length, half_length, 9), abs=2.5)


def test_the_hull_stays_where_it_was_reported_and_a_dashed_bow_shows_the_way_made_since():
    pixels = drawn(*barge(heading=0, cog=0, sog=6), age=10)
    assert reach(matching(pixels, HULL, 2))[2:] == pytest.approx((-20, 90), abs=5)
    assert reach(inked(pixels))[3] == pytest.approx(90 + 6 * KNOT_MS * 10, abs=2)


def test_nothing_is_reckoned_from_an_outdated_report():
    assert reach(inked(drawn(*barge(heading=0, cog=0, sog=6), age=40)))[3] == pytest.approx(90, abs=2)


def test_the_own_vector_starts_at_the_bow():
    _, _, bottom, top = reach(inked(drawn(*barge(heading=0, cog=0, sog=4), own=1, layers=["vectors"])))
    assert bottom == pytest.approx(90, abs=1)
    assert top == pytest.approx(90 + 4 * KNOT_MS * 60, abs=6)  # less the gap between two dashes


def test_the_own_hull_covers_the_symbol_of_another_vessel():
    other = position(2, *moved(AT, 0, 40), heading=NO_HEADING, sog=0)
    assert matching(drawn(*barge(heading=0, sog=0), other, own=1)[255:265, 298], OWN_HULL).all()


@pytest.mark.parametrize("palette", ["day", "dusk", "night"])
def test_the_own_hull_differs_from_others_in_brightness_and_by_its_keel_line(palette):
    own, other = (
        drawn(*barge(heading=0, sog=0), own=own, palette=palette, range_m=150)[260, 297:311] for own in (1, None)
    )
    assert abs(own[0].mean() - other[0].mean()) > (25 if palette == "night" else 60)
    assert np.ptp(own[:, 1]) > 25 and matching(other, colours(palette)["HULL"], 2).all()


def test_by_night_the_own_hull_is_dimmer_than_the_bank_line_and_others_are_lighter_than_deep_water():
    grey = {token: qGray(QColor(colour).rgb()) for token, colour in colours("night").items()}
    assert grey["DEPMD"] + 15 < grey["HULL"] < grey["OWN_HULL"] < grey["BANK"] - 15


def test_close_up_there_is_no_trail():
    reports = [position(1, *moved(AT, 180, 90 - 30 * step), cog=0, sog=6) for step in range(4)]
    shown = [drawn(*reports, every_s=10, age=30, layers=["trails"], range_m=range_m) for range_m in (200, 500)]
    assert [inked(pixels).any() for pixels in shown] == [False, True]
