"""Rows that wait for their turn, rows that are only patched, and names in a crowd."""

import copy
import random

from pytest import approx

from inland_ecdis.portrayal.display import Display
from inland_ecdis.portrayal.headless import start_qgis
from inland_ecdis.portrayal.traffic.layers import TrafficLayers
from inland_ecdis.portrayal.view.viewport import Viewport
from tests.support.sentences import OTHER, OWN, T0, position, static
from tests.traffic.scenes import HERE, away, own, picture_of

NEAR, FAR = Viewport(*HERE, 10 * 25.4 / 96), away(90, 30_000)


def write(traffic, snapshot, selected=None, most_unseen=0):
    for step in traffic.plan(snapshot, NEAR, selected, most_unseen):
        step()
    return {each["mmsi"]: each for each in traffic.layers["vessels"].getFeatures()}


def new_layers():
    start_qgis()
    return TrafficLayers(Display())


def contents(traffic):
    return {
        name: sorted(
            str((each.geometry().asWkt(), each.attributes())).replace("NULL", "None") for each in layer.getFeatures()
        )
        for name, layer in traffic.layers.items()
    }


def test_vessels_that_share_an_mmsi_have_a_row_each_and_are_selected_and_ringed_apart():
    events = [(at, position(OTHER, *away(90, 300 * (at % 20 - 5)), sog=0)) for at in range(0, 50, 10)]
    traffic, snapshot = new_layers(), picture_of(*events).snapshot(T0 + 40)
    first, second = (vessel.key for vessel in snapshot.vessels)
    traffic.mark_dangerous([first])
    traffic.show(snapshot, NEAR, second)
    fields = ("mmsi", "doubts", "position_doubtful", "dangerous", "selected")
    rows = {row["vessel_key"]: [row[name] for name in fields] for row in traffic.layers["vessels"].getFeatures()}
    assert rows == {first: [OTHER, "shared_mmsi", True, True, False], second: [OTHER, "shared_mmsi", True, False, True]}
    assert write(traffic, picture_of().snapshot(T0 + 41)) == {}


def test_a_far_row_that_gets_no_turn_still_grows_old():
    traffic, picture = new_layers(), picture_of(position(OTHER, *FAR))
    rows = [write(traffic, picture.snapshot(T0 + at))[OTHER] for at in (0, 2, 12, 31, 61)]
    assert [(each["age_s"], each["state"]) for each in rows] == [
        (0, "live"),
        (5, "live"),
        (15, "live"),
        (31, "outdated"),
        (61, "lost"),
    ]
    assert traffic.layers["vectors"].featureCount() == 0
    assert write(traffic, picture.snapshot(T0 + 121)) == {}


def test_a_far_row_has_the_age_of_its_own_position_and_is_renewed_before_that_is_outdated():
    traffic, first = new_layers(), position(OTHER, *FAR)
    write(traffic, picture_of(first).snapshot(T0))
    picture = picture_of(first, (10, position(OTHER, *away(0, 50, FAR))))
    lagging, renewed = (write(traffic, picture.snapshot(T0 + at))[OTHER] for at in (12, 31))
    assert (lagging["received"], lagging["age_s"]) == ("2016-03-31T10:00:00Z", 15)
    assert (renewed["received"], renewed["age_s"], renewed["state"]) == ("2016-03-31T10:00:10Z", 21, "live")


def test_a_far_row_loses_its_range_with_the_own_position_and_its_role_with_the_selection():
    traffic, picture = new_layers(), picture_of(own(), position(OTHER, *FAR, sog=0, status=5))
    assert write(traffic, picture.snapshot(T0))[OTHER]["range_m"] == approx(30_000, abs=0.5)
    assert write(traffic, picture.snapshot(T0), selected=OTHER)[OTHER]["selected"] is True
    assert write(traffic, picture.snapshot(T0))[OTHER]["selected"] is False
    rows = write(traffic, picture.snapshot(T0 + 200))
    assert rows[OWN]["state"] == "lost" and not rows[OTHER]["range_m"]


def test_far_rows_take_turns_and_follow_a_replay_that_goes_back():
    fleet = range(OTHER, OTHER + 6)
    early, late = ([(at, position(each, *FAR, sog=0, status=5)) for each in fleet] for at in (0, 20))
    traffic = new_layers()
    write(traffic, picture_of(*early).snapshot(T0))
    for renewed in (2, 4, 6):
        rows = write(traffic, picture_of(*early, *late).snapshot(T0 + 20), most_unseen=2)
        assert sum(each["received"].endswith(":20Z") for each in rows.values()) == renewed
    rows = write(traffic, picture_of(*early).snapshot(T0 + 1))
    assert {each["received"] for each in rows.values()} == {"2016-03-31T10:00:00Z"}


def test_layers_that_were_kept_up_to_date_equal_new_ones():
    chance, events, traffic = random.Random(3), [], new_layers()
    for at in range(0, 420, 7):
        events.append((at, own()))
        for mmsi in chance.sample(range(OTHER, OTHER + 6), 2 * (at < 300)):
            place = away(mmsi % 6 * 60, 400 + at)
            events.append((at, position(mmsi, *place, sog=chance.choice([0, 5]), heading=chance.choice([90, 511]))))
            events += [(at, static(mmsi, f"V{at}", (70, 10, 4, 4)))] * (chance.random() < 0.2)
        snapshot, fresh = picture_of(*events).snapshot(T0 + at), new_layers()
        fresh._captions = copy.deepcopy(traffic._captions)  # a name keeps its side
        for each in (traffic, fresh):
            write(each, snapshot, selected=OTHER + at % 6)
        assert contents(traffic) == contents(fresh), at
