"""Trips summed into a flow."""

from geographiclib.geodesic import Geodesic

from inland_ecdis.archive.analyses.flow import Flow


def place(east_m, north_m):
    north = Geodesic.WGS84.Direct(50, 7, 0, north_m)
    found = Geodesic.WGS84.Direct(north["lat2"], 7, 90, east_m)
    return found["lon2"], found["lat2"]


def links_of(*trips):
    flow = Flow(200)
    for trip in trips:
        flow.add([place(*corner) for corner in trip])
    return list(flow.links())


def counts_across(links, east_m):
    lon, _ = place(east_m, 0)
    return sorted(link.trips for link in links if min(link.ends)[0] < lon <= max(link.ends)[0])


def test_both_lanes_make_one_line_that_parts_at_a_fork():
    up = [[(0, aside), (4000, aside)] for aside in (-40, -30, -20)]
    down = [[(4000, 40), (0, 40)]]
    into_the_branch = [[(0, 0), (2000, 0), (4000, 2000)]] * 2
    links = links_of(*up, *down, *into_the_branch)
    assert [counts_across(links, east_m) for east_m in (500, 1500, 3500)] == [[6], [6], [2, 4]]


def test_a_trip_that_comes_back_counts_once():
    assert counts_across(links_of([(0, 0), (2000, 0), (0, 10)]), 1000) == [1]


def test_no_trip_and_one_of_no_length_make_no_link():
    assert links_of() == links_of([(0, 0), (0, 0)]) == []
