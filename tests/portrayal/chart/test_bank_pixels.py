"""A canal and a lock at close range: the marks of the bank leave the water free."""

import numpy as np
import pytest
from shapely.geometry import LineString, Point, box

from tests.support.cells import NAME, SQUARE, imported
from tests.support.pictures import CONTOUR, DEEP, GREEN, RED, UNCERTAIN, Rendered, matching
from tools.s57 import Cell

WEST, EAST = 7.0047, 7.0053  # the banks, 43 m apart
NO_ANCHORING, BERTHING, SIGN_BLUE = 8, 55, "#2e7bff"


def canal(folder, *objects, land_to=7.01, depths=(6.0, 7.0)):
    cell = Cell(NAME)
    cell.add("M_COVR", box(*SQUARE), CATCOV=1)
    cell.add("LNDARE", box(7.0, 50.0, WEST, 50.01))
    cell.add("LNDARE", box(EAST, 50.0, land_to, 50.01))
    for west, east in [(WEST, EAST), (land_to, 7.01)]:
        if west < east:
            cell.add("DEPARE", box(west, 50.0, east, 50.01), DRVAL1=depths[0], DRVAL2=depths[1])
    for acronym, geometry, attributes in objects:
        cell.add(acronym, geometry, **attributes)
    return imported(folder, cell)


def water_of(picture, west=WEST, east=EAST):
    left, right = (picture.pixel_of(lon, 50.005)[0] for lon in (west, east))
    return picture.pixels[200:400, left + 3 : right - 2]


@pytest.mark.parametrize("range_m", [100, 190, 450])
def test_the_marks_of_a_post_stand_on_their_own_bank_and_apart(tmp_path, range_m):
    post = Point(EAST, 50.005)
    marks = [("notmrk", post, {"catnmk": kind}) for kind in (NO_ANCHORING, BERTHING)] + [("berths", post, {})]
    picture = Rendered(canal(tmp_path, *marks), range_m=range_m)
    assert matching(water_of(picture), DEEP).all()
    red, blue = (np.array(picture.find(colour, reach=200)) for colour in (RED, SIGN_BLUE))
    assert red[0].min() > 0 and blue[0].min() > 0
    assert np.hypot(*(red.mean(axis=1) - blue.mean(axis=1))) > 24  # a sign is 20 pixels high


def test_from_further_the_generic_mark_of_a_post_leaves_the_water_free_too(tmp_path):
    marks = [("notmrk", Point(EAST, 50.005), {"catnmk": kind}) for kind in (NO_ANCHORING, BERTHING)]
    picture = Rendered(canal(tmp_path, *marks), range_m=750)
    assert matching(water_of(picture), DEEP).all()
    assert picture.count(RED) > 50 and picture.count(SIGN_BLUE) == 0


def test_a_leader_goes_back_to_the_charted_place(tmp_path):
    place = (EAST - 0.0002, 50.005)
    picture = Rendered(canal(tmp_path, ("notmrk", Point(place), {"catnmk": BERTHING})), range_m=100)
    covered = ~matching(water_of(picture), DEEP)
    assert covered.any(axis=0).sum() == pytest.approx(0.0002 * 71_700 * 3, abs=4)
    assert covered.any(axis=1).sum() <= 2


def test_a_buoy_is_never_moved(tmp_path):
    place = (EAST - 0.00005, 50.005)
    picture = Rendered(canal(tmp_path, ("BOYLAT", Point(place), {"BOYSHP": 2, "COLOUR": [3]})), range_m=100)
    assert abs(picture.find(RED, place)[0].mean()) < 1.5


def test_a_signal_without_room_on_a_narrow_wall_is_left_to_all(tmp_path):
    library = canal(tmp_path, ("sistat", Point(EAST, 50.005), {"catsit": [6]}), land_to=EAST + 0.00005)
    shown = [Rendered(library, density=density).count("#ffffff") > 0 for density in ("standard", "all")]
    assert shown == [False, True]


@pytest.mark.parametrize(("rhythm", "shown"), [(1, False), (2, True)])
def test_the_charted_green_of_a_lock_signal_is_not_shown_in_standard(tmp_path, rhythm, shown):
    post = Point(EAST, 50.005)
    library = canal(tmp_path, ("sistat", post, {"catsit": [6]}), ("LIGHTS", post, {"COLOUR": [4], "LITCHR": rhythm}))
    assert (Rendered(library).count(GREEN, tolerance=40) > 0) == shown


def test_a_basin_of_unknown_depth_has_walls_and_a_gate_is_heavier_than_they_are(tmp_path):
    gate = ("GATCON", LineString([(WEST, 50.0052), (EAST, 50.0052)]), {"CATGAT": 4})
    library = canal(tmp_path, ("lokbsn", box(WEST, 50.0, EAST, 50.01), {}), gate, depths=(None, None))
    picture = Rendered(library, range_m=100)
    assert picture.colour(7.005, 50.0048) == UNCERTAIN
    assert len(set(picture.find(CONTOUR, (WEST, 50.0048), 10, tolerance=30)[1])) == 20  # unbroken
    assert np.ptp(picture.find("#14191c", (7.005, 50.0052), 10)[1]) >= 1
