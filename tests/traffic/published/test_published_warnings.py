"""Published warnings on an invented canal of two cells."""

import json

import pytest
from osgeo import osr
from pytest import approx

from inland_ecdis.services import formats
from inland_ecdis.traffic import wording
from inland_ecdis.traffic.alarms import notices
from inland_ecdis.traffic.alarms.alarm import CAUTION
from inland_ecdis.traffic.published.bulletin import SourceStatus
from inland_ecdis.traffic.published.warnings_placed import PlacedWarnings
from inland_ecdis.traffic.surroundings import Surroundings
from tests.support.canals import JUNE_15, aboard, area, barge, canal, surroundings
from tests.support.published_replies import alert, cap, feed, info, polygon, region
from tests.support.rivers import length_m


@pytest.fixture(scope="module")
def around(tmp_path_factory):
    return surroundings(
        tmp_path_factory.mktemp("canal"), canal(0, 4000), canal(4000, 12000, "XX7AA002", backwards=True)
    )


def ring(from_m, to_m, left_m=-900, right_m=900):
    return list(area(from_m, to_m, left_m, right_m).exterior.coords)


def over(*extent, **more):
    return {"areaDesc": "Here", "polygon": [polygon(ring(*extent))], **more}


def shown(around, *replies, now=JUNE_15):
    return PlacedWarnings(formats.read(replies).warnings, around).warnings([], now)


def alarms(around, warnings, **ship):
    return [cause.text for cause in notices.weather(aboard(around, 1000, barge(), warnings=warnings, **ship))]


def test_a_warning_lies_on_each_stretch_of_its_areas(around):
    (warning,) = shown(around, feed(alert("a", info(over(3000, 4500), over(4500, 6000), over(8000, 9000)))))
    assert list(map(length_m, warning.stretches)) == approx([3000, 1000], abs=10)
    (entry,) = aboard(around, 1000, barge(), warnings=[warning]).way_ahead.entries
    assert (entry.distance_m, entry.length_m) == approx((2000, 3000), abs=10)


@pytest.mark.parametrize(
    ("given", "is_drawn", "does_alarm"),
    [
        (info(over(3000, 5000)), True, True),
        (info(over(500, 1500)), True, True),
        (info(over(0, 700)), True, False),
        (info(over(3000, 5000, 40, 900)), True, True),
        (info(over(0, 5000, 400, 900)), False, False),
        (info(over(500, 5000, altitude=3280)), False, False),
        (info(over(500, 5000, altitude=656)), True, True),
        (info(over(500, 5000), start=JUNE_15 + 9000, end=JUNE_15 + 20_000), True, False),
        (info(over(500, 5000), start=JUNE_15 - 9e5, end=None), True, True),
        (info(region("Somewhere", "DE999")), False, False),
    ],
    ids=[
        "ahead",
        "within",
        "astern",
        "up-to-the-bank",
        "inland",
        "high-ground",
        "low-ground",
        "later",
        "open-ended",
        "no-outline",
    ],
)
def test_it_alarms_only_where_it_concerns_us(around, given, is_drawn, does_alarm):
    (warning,) = shown(around, feed(alert("a", given)))
    assert bool(warning.stretch) == is_drawn
    assert alarms(around, [warning]) == (["Weather warning: Wind, medium"] if does_alarm else [])


def test_without_a_chart_the_outline_alone_decides():
    bare = Surroundings()
    assert len(alarms(bare, shown(bare, feed(alert("a", info(over(500, 1500))))))) == 1
    assert alarms(bare, shown(bare, feed(alert("a", info(over(9000, 9500)))))) == []


def test_like_warnings_give_one_alarm_and_lie_side_by_side(around):
    found = shown(
        around,
        feed(*(alert(name, info(over(from_m, from_m + 2000))) for name, from_m in zip("abc", (2000, 3000, 8000)))),
    )
    assert [warning.slot for warning in found] == [0, 1, 0] and len(alarms(around, found)) == 1


def test_it_comes_and_goes_with_the_time(around):
    placed = PlacedWarnings(formats.read([feed(alert("a", info(over(0, 900))))]).warnings, around)
    states = [
        [warning.state for warning in placed.warnings([], JUNE_15 + seconds)]
        for seconds in (-3601, -3600, 3599, 3600, 0)
    ]
    assert states == [["coming"], ["active"], ["active"], [], ["active"]]


@pytest.mark.parametrize(
    ("infos", "kind", "left"),
    [
        ([info(level="4; red")], "Update", ["b"]),
        ([], "Cancel", []),
        ([info(level="1; green")], "Update", []),
        ([info(responseType="AllClear")], "Update", []),
        ([info(level="1; green")], "Alert", ["a"]),
    ],
)
def test_a_later_alert_replaces_or_withdraws_in_any_order(around, infos, kind, left):
    first, later = (
        cap(alert("a", info())),
        cap(alert("b", *infos, msgType=kind, references="met@example.org,a,2026-06-15T08:00:00Z")),
    )
    for replies in ((first, later), (later, first, first)):
        assert [warning.sheet.id for warning in shown(around, *replies)] == left


def test_each_warning_without_an_outline_is_listed_by_its_area(around):
    names = [f"Kreis {number:02}" for number in range(40)]
    found = shown(
        around, feed(*(alert(name, info(region(name, "DE999"), kind="7; coast", event="surge")) for name in names))
    )
    snapshot = aboard(around, 1000, barge(), warnings=found)
    rows = dict(wording.listed(snapshot))["Weather warnings"]
    assert {title for title, _ in rows} == {"Surge, medium"} and len(rows) < 15
    assert all(any(name in words for _, words in rows) for name in names)
    assert wording.cautions(snapshot) == ["Surge, medium, not on the map: Kreis 00, Kreis 01, Kreis 02, and 37 more"]


def test_without_an_outline_only_a_red_warning_is_a_caution_and_it_names_its_area(around):
    fog, storm = info(region("Gent", "BE003"), kind="4; fog"), info(region("Antwerpen", "BE002"), level="4; red")
    found = shown(around, feed(alert("a", fog), alert("b", storm)))
    snapshot = aboard(around, 1000, barge(), warnings=found, sources=[SourceStatus("NtS", "notices", problem="down")])
    words = "Wind, strong, not on the map: Antwerpen"
    assert [(cause.text, cause.priority) for cause in notices.weather(snapshot)] == [(words, CAUTION)]
    assert wording.cautions(snapshot) == [
        "Notices to Skippers unknown: could not ask NtS",
        words,
        "More kinds of weather warning not on the map: 1",
    ]
    here = shown(around, feed(alert("b", storm), alert("c", info(over(500, 1500), level="4; red"))))
    assert alarms(around, here) == ["Weather warning: Wind, strong"]


def with_regions(around, path, properties, crs=None):
    corners = ring(3000, 5000)
    content = {"type": "FeatureCollection"}
    if crs:
        degrees, projected = osr.SpatialReference(), osr.SpatialReference()
        for system, code in ((degrees, 4326), (projected, crs)):
            system.ImportFromEPSG(code)
            system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
        corners = [point[:2] for point in osr.CoordinateTransformation(degrees, projected).TransformPoints(corners)]
        content["crs"] = {"type": "name", "properties": {"name": f"urn:ogc:def:crs:EPSG::{crs}"}}
    feature = {"type": "Feature", "properties": properties, "geometry": {"type": "Polygon", "coordinates": [corners]}}
    path.write_text(json.dumps({**content, "features": [feature]}))
    return Surroundings(around.landmarks.library, weather_areas=path)


@pytest.mark.parametrize(
    ("properties", "crs", "code", "is_found"),
    [
        ({"code": "DE241", "type": "EMMA_ID"}, None, ("DE241", "EMMA_ID"), True),
        ({"Gebiet": "de241"}, 3035, ("DE241", "EMMA_ID"), True),
        ({"WARNCELLID": 108118000}, None, ("108118000", "WARNCELLID"), True),
        ({"NUTS_ID": "DE241"}, None, ("DE241", "EMMA_ID"), False),
        ({"NUTS_ID": "FR101"}, None, ("FR101", "NUTS3"), True),
        ({"code": "FR002", "type": "EMMA_ID"}, None, ("FR412", "NUTS3"), True),
        ({"code": "FR412"}, None, ("FR999", "NUTS3"), False),
    ],
)
def test_outlines_from_the_users_layer(around, tmp_path, properties, crs, code, is_found):
    (tmp_path / "geocodes-aliases.csv").write_text("CODE,ALIAS_CODE,ALIAS_TYPE\nFR002,FR412,NUTS3\n")
    (warning,) = shown(
        with_regions(around, tmp_path / "areas.geojson", properties, crs), feed(alert("a", info(region("R", *code))))
    )
    assert list(map(length_m, warning.stretches)) == approx([2000] if is_found else [], abs=10)
    assert warning.sheet.without_outline == (() if is_found else ("R",))


def test_a_layer_that_cannot_be_used_is_named_and_loses_no_warning(around, tmp_path):
    warnings = formats.read([feed(alert("a", info(region("R", "DE241"))))]).warnings
    placed = PlacedWarnings(warnings, with_regions(around, tmp_path / "areas.geojson", {"name": "no code"}))
    assert "areas.geojson: holds no polygon with a code" in placed.notes[0] and len(placed.warnings([], JUNE_15)) == 1
