"""Moored vessels in a crowd give way to the water and to the moving ones. A pixel is five metres."""

import pytest

from inland_ecdis.portrayal.captions.wishes import LAST, MINOR, REST, UNDER_WAY
from inland_ecdis.portrayal.view.viewport import Viewport
from tests.portrayal.traffic.test_hull_pixels import AT, NO_HEADING, drawn, inked, reach
from tests.portrayal.traffic.test_vessel_layers import new_layers
from tests.support.pictures import MM
from tests.support.sentences import T0, position, static
from tests.traffic.scenes import away, picture_of

RANGE_M = 1500
VIEW = Viewport.around(*AT, RANGE_M, 600, 600)


def moored(mmsi, east_m, knots=0):
    return position(mmsi, *away(90, east_m, AT), sog=knots, heading=NO_HEADING)


@pytest.mark.parametrize(
    ("neighbour", "looks", "is_small"),
    [
        (moored(2, 150), {}, True),
        (moored(2, 400), {}, False),
        (moored(2, 150, knots=5), {}, False),
        (moored(2, 150), {"selected": 1}, False),
        (moored(2, 150), {"dangerous": [1]}, False),
    ],
)
def test_a_moored_vessel_is_small_only_beside_another_and_without_a_role(neighbour, looks, is_small):
    pixels = drawn(moored(1, 0), neighbour, range_m=RANGE_M, **looks)
    _, _, bottom, top = reach(inked(pixels)[:, :310])
    assert (top - bottom < 3.5 * MM) == is_small


def test_names_in_a_crowd_come_late_and_a_bare_mmsi_last():
    fleet = [moored(1, -900), moored(2, 0), moored(3, 100), moored(4, 200), moored(5, 600, 5), moored(6, 1100, 5)]
    snapshot = picture_of(*fleet, *(static(mmsi, f"V{mmsi}") for mmsi in (1, 2, 5))).snapshot(T0)
    captions = new_layers().letter(snapshot, VIEW, None).captions
    assert {caption.wish.key: caption.wish.rank for caption in captions} == {1: REST, 2: MINOR, 5: UNDER_WAY, 6: LAST}


def test_in_a_full_view_every_report_is_drawn_at_once_and_every_row_grows_old():
    fleet = range(1, 451)
    first = [moored(mmsi, 3 * mmsi, knots=5) for mmsi in fleet]
    traffic = new_layers()

    def written(picture, at):
        for step in traffic.plan(picture.snapshot(T0 + at), VIEW, None, 0):
            step()
        return {row["mmsi"]: row for row in traffic.layers["vessels"].getFeatures()}

    picture = picture_of(*first, (4, moored(450, 1360, knots=5)))
    written(picture_of(*first), 0)
    assert written(picture, 4)[450]["received"].endswith(":04Z")
    assert {row["state"] for row in written(picture, 40).values()} == {"outdated"}


def test_from_far_away_a_fleet_has_only_the_name_of_the_selected_vessel():
    snapshot = picture_of(*(moored(mmsi, 300 * mmsi, knots=5) for mmsi in range(1, 8))).snapshot(T0)
    captions = new_layers().letter(snapshot, Viewport.around(*AT, 60_000, 900, 900), 3).captions
    assert [caption.wish.key for caption in captions] == [3]
