"""The overlays as QGIS draws them."""

import numpy as np
import pytest
from shapely.geometry import Point

from inland_ecdis.ais.reports import Received
from inland_ecdis.traffic.picture import Picture
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.vessels.vessel import Fix, Vessel
from tests.support.cells import imported, water
from tests.support.pictures import DEEP, Rendered
from tests.support.rivers import Chart, moved
from tests.support.sentences import inland_static, position, report_of, signal, static, warning

AT = (7.7, 50.1)
NOW = 1459418400  # 2016-03-31 10:00 UTC
HULL, INK, BLUE, CARGO, SELECTION = "#fffef6", "#10181c", "#0047e0", "#d8102a", "#e8590c"
NOT_SET, SET = 1, 2
BARGE = (90, 20, 4, 8)


def rendered(*messages, age=0, range_m=2000, own=None, selected=None):
    picture = Picture()
    for bits in messages:
        picture.add(Received(NOW, report_of(bits)))
    return Rendered(snapshot=picture.snapshot(NOW + age, own), at=AT, range_m=range_m, selected=selected)


def hull(picture, reach=13):
    return picture.find(HULL, reach=reach, tolerance=2)


def test_without_a_heading_it_is_an_octagon_whatever_the_course():
    right, up = hull(rendered(position(heading=511, cog=90, sog=0)))
    assert np.ptp(right) == pytest.approx(np.ptp(up), abs=1)
    assert (right.mean(), up.mean()) == pytest.approx((0, 0), abs=1)
    assert np.ptp(right) + 2 * 1.7 >= 3.5 * 96 / 25.4  # with its outline, at least 3.5 mm


@pytest.mark.parametrize("heading", [0, 90, 225])
def test_a_triangle_points_along_the_heading(heading):
    right, up = hull(rendered(position(heading=heading, sog=0)))
    turn = np.radians(heading)
    ahead, across = right * np.sin(turn) + up * np.cos(turn), right * np.cos(turn) - up * np.sin(turn)
    assert np.ptp(across[ahead < -3]) > np.ptp(across[ahead > 3]) + 3


def test_a_crabbing_ferrys_hull_follows_its_heading_and_its_vector_its_course():
    picture = rendered(position(heading=0, cog=270, sog=5), static(antenna=BARGE), range_m=300)  # 1 m a pixel
    right, up = hull(picture, 100)
    assert (up.min(), up.max()) == pytest.approx((-20, 90), abs=5)  # the outline covers the tip
    assert (right.min(), right.max()) == pytest.approx((-4, 8), abs=2)
    right, up = picture.find(INK, reach=200, tolerance=40)
    assert right.min() == pytest.approx(-5 * 1852 / 60, abs=7)  # a minute's way, less the gap between two dashes
    assert np.abs(up[right < -100]).max() < 2


def test_from_afar_the_outline_gives_way_to_the_triangle():
    messages = position(heading=0, sog=0), static(antenna=BARGE)
    assert np.ptp(hull(rendered(*messages, range_m=20_000))[0]) > 6


def test_the_three_states_of_the_blue_sign_without_a_heading():
    unknown, not_set, is_set = (rendered(position(blue=code, sog=0), inland_static()) for code in (0, NOT_SET, SET))
    assert [each.count(BLUE, reach=5) > 50 for each in (unknown, not_set, is_set)] == [False, False, True]
    assert [each.count(INK, reach=4, tolerance=40) > 5 for each in (unknown, not_set, is_set)] == [False, True, False]


@pytest.mark.parametrize(("size", "amidships_m"), [((0, 0, 0, 0), 0), (BARGE, 35)])
def test_with_a_heading_the_blue_sign_is_to_starboard(size, amidships_m):
    right, up = rendered(
        position(heading=90, blue=SET, sog=0), inland_static(), static(antenna=size), range_m=300
    ).find(BLUE)
    assert len(up) > 50
    assert up.max() < -size[3] - 4  # heading east, starboard is south
    assert right.mean() == pytest.approx(amidships_m, abs=1.5)


def test_a_seagoing_ships_manoeuvre_flag_is_no_blue_sign():
    assert rendered(position(blue=SET)).count(BLUE) == 0


def test_cones_make_the_outline_red_and_stand_beside_it():
    pictures = [rendered(position(sog=0), inland_static(hazard=cones)) for cones in range(4)]
    assert [each.count(CARGO, tolerance=30) > 10 for each in pictures] == [False, True, True, True]
    heights = [np.ptp(each.find(BLUE, tolerance=30)[1]) for each in pictures[1:]]
    assert np.diff(heights) == pytest.approx([2 * 96 / 25.4] * 2, abs=1.5)  # each is 2 mm


def test_old_never_looks_fresh():
    live, outdated, lost, gone = (rendered(position(cog=180), age=age) for age in (30, 31, 61, 121))
    assert [len(hull(each, 4)[0]) for each in (live, outdated, gone)] == [64, 0, 0]
    crossed = [each.count(INK, reach=2, tolerance=40) >= 4 for each in (outdated, lost, gone)]
    assert crossed == [False, True, False]


def test_the_selected_targets_closest_approach_is_drawn_even_on_a_collision_course():
    own, other = position(1, 7.7, 50.098, cog=0), position(2, 7.7, 50.102, cog=180)
    assert rendered(own, other, own=1, range_m=300).count(SELECTION) == 0
    assert rendered(own, other, own=1, selected=2, range_m=300).count(SELECTION, tolerance=40) > 30


def test_a_meeting_is_marked_in_the_bend():
    corner = (7.7, 50.1)
    waterways = Chart().axis([moved(corner, 180, 2000), corner, moved(corner, 90, 2000)]).build()
    own, other = Fix(NOW, *moved(corner, 180, 300), 6, 0), Fix(NOW, *moved(corner, 90, 1500), 6, 270)

    def orange(waterways, selected):
        snapshot = Snapshot(NOW, [Vessel(2, NOW, other)], Vessel(1, NOW, own), waterways=waterways)
        picture = Rendered(snapshot=snapshot, at=moved(corner, 90, 600), selected=selected)
        return np.sum(picture.find(SELECTION, reach=12, tolerance=40)[1] < -3)  # below the lines of the CPA

    assert orange(waterways, 2) > 10 and orange(waterways, None) > 10 and orange(None, 2) == 0


@pytest.mark.parametrize(("severity", "colour"), [(1, "#ffdf1f"), (2, "#ff9214"), (3, "#f03a2e")])
def test_a_warning_has_its_class_colour_all_along_its_stretch(severity, colour):
    picture = rendered(warning(ends=((7.69, 50.1), (7.71, 50.1)), severity=severity))
    assert [picture.count(colour, (lon, 50.1), 25) > 40 for lon in (7.693, 7.707, 7.718)] == [True, True, False]


def test_the_nine_kinds_of_weather_and_the_eight_winds_all_differ():
    def board(**weather):
        return rendered(warning(ends=(AT, AT), **weather)).pixels[230:370, 200:400].tobytes()

    assert len({board(kind=kind) for kind in range(1, 10)}) == 9
    assert len({board(wind=wind) for wind in range(9)}) == 9


def test_a_warning_is_drawn_only_in_its_period():
    stretch = warning(start=(16, 3, 31, 10, 5), end=(16, 3, 31, 10, 10), ends=(AT, AT))
    assert [rendered(stretch, age=age).count("#f03a2e", reach=100) > 0 for age in (299, 300, 600)] == [
        False,
        True,
        False,
    ]


def test_a_live_signal_replaces_the_charted_one(tmp_path):
    cell = water(bounds=(7.69, 50.09, 7.71, 50.11), depth_m=6.0)
    for lon in (7.7, 7.702):
        cell.add("sistat", Point(lon, 50.1), catsit=[6])
    library, picture = imported(tmp_path, cell), Picture()
    picture.add(Received(NOW, report_of(signal(lon=7.7, lat=50.1002, orientation=511))))
    shown = Rendered(library, picture.snapshot(NOW), at=AT)
    assert [shown.count(DEEP, (lon, 50.1), 3) == 36 for lon in (7.7, 7.702)] == [True, False]
