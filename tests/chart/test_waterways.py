"""Expected places and distances come from geographiclib, which the product does not use."""

import json
import math
import random
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from geographiclib.geodesic import Geodesic
from osgeo import gdal, ogr, osr
from shapely.geometry import LineString, Point, box

from inland_ecdis.chart.importer import import_charts
from inland_ecdis.chart.library import Library
from inland_ecdis.chart.schema import envelope_of
from inland_ecdis.chart.waterways import Waterways
from inland_ecdis.chart.waterways.axis import Piece, line_points
from inland_ecdis.chart.waterways.distance_marks import read_marks
from inland_ecdis.chart.waterways.earth import to_points
from inland_ecdis.chart.waterways.reading import read_library
from inland_ecdis.errors import InputError
from tools.s57 import Cell

WGS84 = Geodesic.WGS84
KM, HECTOMETRES, MILES = 3, 4, 5


def moved(place, true_deg, metres):
    end = WGS84.Direct(place[1], place[0], true_deg, metres)
    return end["lon2"], end["lat2"]


def apart_m(a, b):
    return WGS84.Inverse(a[1], a[0], b[1], b[0])["s12"]


def length_m(way):
    return sum(map(apart_m, way, way[1:]))


def turn_deg(a, b):
    return abs((a - b + 180) % 360 - 180)


class River:
    """Geodesics of 100 m each, so that the distance along it is known exactly."""

    def __init__(self, start=(7.0, 50.0), true_deg=80.0, bends_deg=0.0):
        self.legs = []
        for number in range(130):
            self.legs.append(WGS84.Line(start[1], start[0], true_deg))
            end = self.legs[-1].Position(100)
            start, true_deg = (end["lon2"], end["lat2"]), end["azi2"] + bends_deg * math.cos(number / 6)

    def _position(self, metres):
        leg = max(int(metres // 100), 0)
        return self.legs[leg].Position(metres - 100 * leg)

    def true_deg(self, metres):
        return self._position(metres)["azi2"]

    def at(self, metres, right_m=0.0):
        on_axis = self._position(metres)
        return moved((on_axis["lon2"], on_axis["lat2"]), on_axis["azi2"] + 90, right_m)

    def line(self, from_m, to_m, right_m=0.0):
        low, high = sorted((from_m, to_m))
        line = [self.at(each, right_m) for each in (low, *range(int(low // 100 + 1) * 100, int(high), 100), high)]
        return line if from_m < to_m else line[::-1]


STRAIGHT, WINDING = River(), River(bends_deg=6)


class Chart:
    """Cells in memory. A lower number is a better cell."""

    def __init__(self, river=STRAIGHT):
        self.river, self.pieces, self.features = river, [], {}

    def axis(self, line, name="Aa", cell=0):
        self.pieces.append(Piece(name, line_points(line), cell))
        return self

    def piece(self, from_m, to_m, name="Aa", cell=0, right_m=0.0):
        return self.axis(self.river.line(from_m, to_m, right_m), name, cell)

    def mark(self, place, value, unit=KM, on_axis=True, cell=0, **more):
        attributes = {"wtwdis": float(value), "hunits": unit, "CATDIS": 1 if on_axis else 3, **more}
        self.features.setdefault(cell, []).append((to_points(*place), attributes))
        return self

    def marks(self, from_m, to_m, every_m=100, zero_km=50.0, right_m=0.0, cell=0, **more):
        for metres in range(from_m, to_m + 1, every_m):
            self.mark(self.river.at(metres, right_m), zero_km + metres / 1000, KM, not right_m, cell, **more)
        return self

    def build(self):
        return Waterways(self.pieces, [mark for cell, each in self.features.items() for mark in read_marks(each, cell)])


def assert_km(waterways, river, from_m, to_m, zero_km=50.0, within_m=0.5, right_m=0.0, name="Aa"):
    for metres in range(from_m, to_m + 1, 37):
        found = waterways.locate(*river.at(metres, right_m))
        assert found.km == pytest.approx(zero_km + metres / 1000, abs=within_m / 1000), metres
        assert found.waterway == name


def assert_no_km(waterways, river, from_m, to_m, right_m=0.0):
    for metres in range(from_m, to_m + 1, 37):
        assert waterways.locate(*river.at(metres, right_m)).km is None, metres


# Positions


def test_an_empty_network_answers_nothing(tmp_path):
    for empty in (Waterways(), Waterways.from_library(Library(tmp_path / "none.gpkg"))):
        assert not empty
        assert empty.locate(7, 50, math.inf) is None
        assert empty.route((7, 50), (7, 51)) is None
        assert empty.names() == empty.find("Aa", 1) == []


def test_positions_are_true_all_over_the_world_in_one_network():
    starts = [(-8.6, 41.1), (29.6, 45.2), (86.0, 72.0), (-60.0, -0.01), (-58.5, -34.0), (179.97, -17.0)]
    rivers = {f"River {number}": River(start, 60, bends_deg=6) for number, start in enumerate(starts)}
    chart = Chart()
    for name, chart.river in rivers.items():
        chart.piece(8000, 0, name).marks(0, 8000, 1000)
    waterways = chart.build()
    chance = random.Random(1)
    for name, river in rivers.items():
        for _ in range(20):
            metres, right_m = 100 * chance.randrange(80) + chance.uniform(20, 80), chance.uniform(-150, 150)
            found = waterways.locate(*river.at(metres, right_m))
            assert found.waterway == name
            assert found.km == pytest.approx(50 + metres / 1000, abs=5e-5)
            assert found.off_axis_m == pytest.approx(abs(right_m), abs=0.02)
            assert turn_deg(found.axis_deg, river.true_deg(metres)) < 0.01
            assert apart_m((found.lon, found.lat), river.at(metres)) < 0.05
        assert length_m(waterways.route(river.at(7950), river.at(30))) == pytest.approx(7920, abs=0.05)
        (place,) = waterways.find(name.upper(), 53.456)
        assert apart_m(place, river.at(3456)) < 0.05


def test_without_marks_the_direction_is_as_digitised():
    found = Chart().piece(2000, 0).build().locate(*STRAIGHT.at(950, 30))
    assert (found.waterway, found.km) == ("Aa", None)
    assert turn_deg(found.axis_deg, STRAIGHT.true_deg(950) + 180) < 0.01


@pytest.mark.parametrize("within_m", [10, 500, 2500, 40_000])
def test_the_reach_is_kept(within_m):
    waterways = Chart().piece(0, 6000).build()
    for metres in range(50, 6000, 530):
        assert waterways.locate(*STRAIGHT.at(metres, within_m - 0.5), within_m)
        assert waterways.locate(*STRAIGHT.at(metres, within_m + 0.5), within_m) is None


def test_what_is_no_position_is_nowhere():
    waterways = Chart().piece(0, 2000).marks(0, 2000).build()
    for place in ((math.nan, 50), (7, math.inf), (181, 91)):
        assert waterways.locate(*place, math.inf) is None
        assert waterways.route(place, STRAIGHT.at(0)) is None
    assert waterways.find("Aa", math.nan) == waterways.find("Aa", 52.1) == waterways.find("Bb", 51) == []


def test_threads_get_the_same_answers():
    waterways = Chart(WINDING).piece(0, 5000).marks(0, 5000).build()
    places = [WINDING.at(metres, 20) for metres in range(0, 5000, 25)]
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(lambda each: waterways.locate(*each), places)) == [waterways.locate(*p) for p in places]


# Joining


@pytest.mark.parametrize("seed", range(12))
def test_pieces_that_are_shuffled_turned_unnamed_apart_or_overlapping_are_one_river(seed):
    chance = random.Random(seed)
    cuts = [0, *(each + chance.randrange(300) for each in range(600, 7500, 700)), 8000]
    chart = Chart(WINDING).marks(0, 8000, chance.choice([100, 500, 1000]))
    for from_m, to_m in zip(cuts, cuts[1:]):
        ends = [from_m and from_m + chance.choice([0, 0.4, 5, 40, -8, -60, -250]), to_m]
        chance.shuffle(ends)
        chart.piece(*ends, name=chance.choice(["Aa", "Aa", None]) if from_m else "Aa", cell=chance.randrange(3))
    chance.shuffle(chart.pieces)
    waterways = chart.build()
    for metres in range(5, 8000, 23):
        found = waterways.locate(*WINDING.at(metres))
        assert found.km == pytest.approx(50 + metres / 1000, abs=0.003), metres
    assert length_m(waterways.route(WINDING.at(10), WINDING.at(7990))) == pytest.approx(7980, abs=3)


def test_a_gap_is_closed_only_if_it_is_short():
    waterways = Chart().piece(0, 1000).piece(1150, 2000).piece(2400, 3000).marks(0, 3000).build()
    assert_km(waterways, STRAIGHT, 0, 2000)
    assert_no_km(waterways, STRAIGHT, 2030, 2370)
    assert waterways.route(STRAIGHT.at(0), STRAIGHT.at(1900))
    assert waterways.route(STRAIGHT.at(0), STRAIGHT.at(2900)) is None


@pytest.mark.parametrize("right_m", [0, 12])
def test_of_two_cells_with_one_axis_the_better_counts(right_m):
    chart = Chart(WINDING).piece(2000, 4000).marks(2000, 4000)
    chart.piece(6000, 0, cell=1, right_m=right_m)
    for metres in range(0, 6001, 100):
        chart.mark(WINDING.at(metres, right_m), (90 if 2000 < metres < 4000 else 50) + metres / 1000, cell=1)
    waterways = chart.build()
    assert_km(waterways, WINDING, 0, 6000, within_m=5, right_m=right_m)
    assert len(waterways.find("Aa", 53)) == 1
    assert length_m(waterways.route(WINDING.at(0), WINDING.at(6000))) == pytest.approx(6000, abs=40)


@pytest.mark.parametrize("short_m", [0, 20, -15])
def test_a_tributary_joins_in_the_middle_of_a_piece_and_keeps_its_own_kilometres(short_m):
    tributary = River(STRAIGHT.at(1530), 170)
    chart = Chart().piece(0, 4000).marks(0, 4000)
    chart.river = tributary
    waterways = chart.piece(2000, short_m, "Bb").marks(0, 2000, zero_km=0).build()
    assert_km(waterways, STRAIGHT, 0, 4000)
    assert_km(waterways, tributary, 40, 2000, zero_km=0, name="Bb")
    way = waterways.route(STRAIGHT.at(3000, -70), tributary.at(800, 40))
    assert length_m(way) == pytest.approx(1470 + 800, abs=0.1)
    assert apart_m(way[0], STRAIGHT.at(3000)) + apart_m(way[-1], tributary.at(800)) < 0.05
    assert waterways.names() == ["Aa", "Bb"]


@pytest.mark.parametrize("name", ["Aa", None, "Dock"])
def test_a_dead_arm_has_no_kilometres_even_if_it_lies_straight_ahead(name):
    bend = River(STRAIGHT.at(2000), 130)
    chart = Chart().piece(0, 2000).piece(2000, 2800, name).axis(bend.line(0, 2000)).marks(0, 1500, 500)
    chart.river = bend
    waterways = chart.marks(500, 2000, 500, zero_km=52).build()
    assert_km(waterways, bend, 0, 2000, zero_km=52)
    assert_no_km(waterways, STRAIGHT, 2010, 2800)


@pytest.mark.parametrize("every_m", [100, 1000])
def test_lock_chambers_share_the_kilometres_and_a_long_loop_does_not(every_m):
    chart = Chart().piece(0, 6000).marks(0, 6000, every_m)
    for right_m, name in ((25, "Aa"), (-40, None)):
        chart.axis([STRAIGHT.at(1650), *STRAIGHT.line(1800, 2200, right_m), STRAIGHT.at(2350)], name)
    chart.axis([STRAIGHT.at(4000), *STRAIGHT.line(4100, 4900, 600), STRAIGHT.at(5000)])
    waterways = chart.build()
    for right_m in (0, 25, -40):
        assert_km(waterways, STRAIGHT, 1800, 2200, within_m=5, right_m=right_m)
    assert_no_km(waterways, STRAIGHT, 4100, 4900, right_m=600)
    (place,) = waterways.find("Aa", 52)
    assert apart_m(place, STRAIGHT.at(2000)) < 0.05
    assert length_m(waterways.route(STRAIGHT.at(5500), STRAIGHT.at(500))) == pytest.approx(5000, abs=0.1)


def test_lines_that_cross_are_joined_only_at_a_point_of_both():
    north, south = STRAIGHT.at(1000, -730), STRAIGHT.at(1000, 500)
    aqueduct = Chart().piece(0, 2000).axis([north, south], "Bb").build()
    assert aqueduct.route(STRAIGHT.at(0), north) is None
    crossing = Chart().piece(0, 2000).axis([north, STRAIGHT.at(1000), south], "Bb").build()
    assert length_m(crossing.route(STRAIGHT.at(0), north)) == pytest.approx(1730, abs=0.1)


def test_a_route_on_one_piece_and_round_a_ring():
    waterways = Chart().piece(0, 2000).build()
    assert length_m(waterways.route(STRAIGHT.at(1260), STRAIGHT.at(1210))) == pytest.approx(50, abs=0.01)
    assert len(waterways.route(STRAIGHT.at(500), STRAIGHT.at(500))) == 2
    assert waterways.route(STRAIGHT.at(500), STRAIGHT.at(500, 2100)) is None
    ring = [moved((7, 50), true_deg, 1000) for true_deg in range(0, 361, 5)]
    way = Chart().axis(ring).build().route(ring[2], ring[-3])
    assert length_m(way) == pytest.approx(4 * apart_m(ring[0], ring[1]), abs=0.05)


# Kilometres


@pytest.mark.parametrize(
    ("unit", "unit_m", "first"), [(1, 1, 7000), (2, 0.3048, 9000), (4, 100, 20200), (5, 1609.344, 310), (6, 1852, 3)]
)
def test_units(unit, unit_m, first):
    chart = Chart().piece(0, 6000)
    each = max(1, round(1000 / unit_m))
    for count in range(0, 4 * each, each):
        chart.mark(STRAIGHT.at(count * unit_m), first + count, unit)
    assert_km(chart.build(), STRAIGHT, 0, 3000, zero_km=first * unit_m / 1000)


def test_kilometres_that_are_called_hectometres():
    chart = Chart().piece(0, 2000)
    for count in range(21):
        chart.mark(STRAIGHT.at(100 * count, 50), 243 + count / 10, HECTOMETRES, on_axis=False)
    assert_km(chart.build(), STRAIGHT, 0, 2000, zero_km=243)


def test_a_mark_without_a_unit_counts_only_if_its_code_confirms_it():
    bare, coded = Chart().piece(0, 2000), Chart().piece(0, 2000)
    for km in (50, 51, 52):
        bare.mark(STRAIGHT.at(1000 * (km - 50)), km, None)
        coded.mark(STRAIGHT.at(1000 * (km - 50)), km, None, unlocd=f"DEXXX0000100000{km * 10:05}")
    assert_no_km(bare.build(), STRAIGHT, 0, 2000)
    assert_km(coded.build(), STRAIGHT, 0, 2000)


def test_last_digits_refine_the_kilometre_boards_but_say_nothing_alone():
    def true_m(count):
        return 100 * count + 40 * math.sin(count * math.pi / 10)

    chart = Chart().piece(0, 4000)
    for count in range(40):
        if count % 10:
            chart.mark(STRAIGHT.at(true_m(count), 90), count % 10, HECTOMETRES, on_axis=False)
    assert_no_km(chart.build(), STRAIGHT, 0, 4000)
    waterways = chart.marks(1000, 3000, 1000, zero_km=2020, right_m=90).build()
    for count in range(1, 40):
        assert waterways.locate(*STRAIGHT.at(true_m(count))).km == pytest.approx(2020 + count / 10, abs=0.001)


def test_boards_on_both_banks_are_averaged_and_yield_to_marks_on_the_axis():
    chart = Chart().piece(0, 6000)
    for km in range(1, 6):
        chart.mark(STRAIGHT.at(1000 * km + 40, 120), 50 + km, on_axis=False)
        chart.mark(STRAIGHT.at(1000 * km - 10, -80), 50 + km, on_axis=False)
    assert_km(chart.build(), STRAIGHT, 100, 6000, zero_km=49.985)
    assert_km(chart.marks(0, 6000, 500).build(), STRAIGHT, 0, 6000)


@pytest.mark.parametrize(("every_m", "beyond_m"), [(100, 300), (1000, 1000)])
def test_kilometres_end_soon_after_the_last_mark(every_m, beyond_m):
    waterways = Chart().piece(0, 4100).piece(7000, 4100).marks(2000, 4000, every_m).build()
    assert_km(waterways, STRAIGHT, 2001 - beyond_m, 3999 + beyond_m)
    assert_no_km(waterways, STRAIGHT, 0, 1999 - beyond_m)
    assert_no_km(waterways, STRAIGHT, 4001 + beyond_m, 7000)


def test_no_kilometre_from_one_mark_below_zero_or_past_the_end_of_the_axis():
    assert_no_km(Chart().piece(0, 2000).marks(1000, 1000).build(), STRAIGHT, 0, 2000)
    waterways = Chart().piece(0, 2000).marks(1000, 2000, zero_km=-1).build()
    assert_no_km(waterways, STRAIGHT, 0, 970)
    assert_no_km(waterways, STRAIGHT, 2030, 2450)


@pytest.mark.parametrize(("every_m", "jump_km"), [(100, 0.1), (100, -0.2), (100, 110), (1000, 0.4), (1000, -2)])
def test_no_kilometre_across_a_jump(every_m, jump_km):
    chart = Chart().piece(0, 9000).marks(0, 4000, every_m)
    waterways = chart.marks(4000 + every_m, 9000, every_m, zero_km=50 + jump_km).build()
    assert_km(waterways, STRAIGHT, 0, 4000)
    assert_no_km(waterways, STRAIGHT, 4001, 3999 + every_m)
    assert_km(waterways, STRAIGHT, 4001 + every_m, 9000, zero_km=50 + jump_km)


def test_a_kilometre_that_is_counted_twice_is_found_twice():
    waterways = Chart().piece(0, 6000).marks(0, 3000).marks(3100, 6000, zero_km=48).build()
    first, second = sorted(waterways.find("aa", 52.5))
    assert apart_m(first, STRAIGHT.at(2500)) + apart_m(second, STRAIGHT.at(4500)) < 0.05


@pytest.mark.parametrize("every_m", [100, 1000])
@pytest.mark.parametrize("wrong", range(7))
@pytest.mark.parametrize("by_marks", [-4, -2, -1, 1, 2, 3, 90])
def test_one_wrong_mark_never_gives_a_wrong_kilometre(every_m, wrong, by_marks):
    chart = Chart().piece(0, 6 * every_m)
    for count in range(7):
        chart.mark(STRAIGHT.at(count * every_m), 50 + (count + by_marks * (count == wrong)) * every_m / 1000)
    waterways = chart.build()
    for metres in range(every_m // 4, 6 * every_m, every_m // 2):
        km = waterways.locate(*STRAIGHT.at(metres)).km
        may_be_a_jump = wrong in (0, 6) and abs(metres - wrong * every_m) < every_m
        assert km == pytest.approx(50 + metres / 1000, abs=0.001) or (km is None and may_be_a_jump)


def test_a_wrong_mark_that_fits_the_count_before_a_jump_does_not_hide_the_jump():
    chart = Chart().piece(0, 8000).marks(0, 4000, 500).marks(4500, 7500, 500, zero_km=51).marks(8000, 8000)
    assert_no_km(chart.build(), STRAIGHT, 4010, 4490)


def test_marks_of_a_canal_alongside_are_not_used():
    def own():
        return Chart().piece(0, 3000)

    assert_no_km(own().marks(0, 3000, zero_km=160, right_m=120, CATDIS=1).build(), STRAIGHT, 0, 3000)
    assert_km(own().marks(0, 3000, 1000).marks(50, 2950, zero_km=160, right_m=120).build(), STRAIGHT, 0, 3000)
    charted = own().piece(0, 3000, "Bb", right_m=200).marks(0, 3000, zero_km=160, right_m=240).build()
    assert_no_km(charted, STRAIGHT, 0, 3000)
    assert_km(charted, STRAIGHT, 0, 3000, zero_km=160, right_m=200, name="Bb")
    between = own().piece(0, 3000, "Bb", right_m=200).marks(0, 3000, right_m=90).build()
    assert_no_km(between, STRAIGHT, 0, 3000)


def test_two_rows_of_boards_that_disagree_give_no_kilometre():
    chart = Chart().piece(0, 4000).marks(0, 4000, 1000, right_m=-60).marks(50, 3950, zero_km=160, right_m=300)
    assert_no_km(chart.build(), STRAIGHT, 60, 3940)


def test_the_name_on_a_mark_counts_where_the_producer_uses_that_of_the_axis():
    chart = Chart().piece(0, 6000).marks(4000, 6000, zero_km=-4, OBJNAM="Great Dock km 1.0")
    assert_km(chart.build(), STRAIGHT, 4000, 6000, zero_km=-4)
    waterways = chart.marks(0, 2000, OBJNAM="Aa km 50.0").build()
    assert_km(waterways, STRAIGHT, 0, 2000)
    assert_no_km(waterways, STRAIGHT, 4000, 6000)


def test_a_river_that_changes_its_name_at_a_border():
    waterways = Chart().piece(0, 2450, "Donau").piece(2450, 5000, "Dunaj").marks(0, 5000, 1000).build()
    assert_km(waterways, STRAIGHT, 0, 2440, name="Donau")
    assert_km(waterways, STRAIGHT, 2460, 5000, name="Dunaj")


# Sources


def test_from_cells(tmp_path):
    for name, (from_m, to_m) in {"XX7AA001": (0, 2450), "XX7AA002": (5000, 2453)}.items():
        cell, axis = Cell(name), LineString(WINDING.line(from_m, to_m))
        cell.add("M_COVR", box(*axis.bounds), CATCOV=1)
        cell.add("wtwaxs", axis, OBJNAM="Aa")
        for mile in range(4):
            if min(from_m, to_m) <= mile * 1609.344 <= max(from_m, to_m):
                cell.add("dismar", Point(WINDING.at(mile * 1609.344)), CATDIS=1, hunits=MILES, wtwdis=100 + mile)
        cell.add("dismar", Point(axis.coords[3]), CATDIS=1, hunits=MILES, wtwdis=None)
        cell.write(tmp_path / "cells")
    library = Library(tmp_path / "charts.gpkg")
    assert import_charts(library, [tmp_path / "cells"]).errors == []
    assert_km(Waterways.from_library(library), WINDING, 0, 5000, zero_km=160.9344)


def write_layer(path, driver, epsg, wkt, name="Rhône"):
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(epsg or 4326)
    dataset = ogr.GetDriverByName(driver).CreateDataSource(str(path))
    layer = dataset.CreateLayer("axis", crs if epsg else None)
    layer.CreateField(ogr.FieldDefn("NAME"))
    feature = ogr.Feature(layer.GetLayerDefn())
    feature.SetField("NAME", name)
    feature.SetGeometry(ogr.CreateGeometryFromWkt(wkt))
    layer.CreateFeature(feature)
    return path


@pytest.mark.parametrize(
    ("file", "driver", "epsg", "wkt"),
    [
        ("a.geojson", "GeoJSON", 4326, "LINESTRING (9 0, 9 0.1)"),
        ("a.gpkg", "GPKG", 4258, "MULTILINESTRING Z ((9 0 5, 9 0.05 5), (9 0.05 5, 9 0.1 5))"),
        ("a.gpkg", "GPKG", 32632, "COMPOUNDCURVE ((500000 0, 500000 11000))"),  # UTM's central meridian is 9 E
        ("a.shp", "ESRI Shapefile", 32632, "LINESTRING (500000 0, 500000 11000)"),
        ("a.shp", "ESRI Shapefile", None, "LINESTRING (9 0, 9 0, 9 0.1)"),
    ],
)
def test_from_a_line_layer(tmp_path, capfd, file, driver, epsg, wkt):
    found = Waterways.from_file(write_layer(tmp_path / file, driver, epsg, wkt)).locate(*moved((9, 0.07), 90, 120))
    assert (found.waterway, found.km) == ("Rhône", None)
    assert found.off_axis_m == pytest.approx(120, abs=0.01)
    assert turn_deg(found.axis_deg, 0) < 0.01
    assert capfd.readouterr() == ("", "")


@pytest.fixture(params=[False, True], ids=["gdal returns errors", "gdal raises them"])
def either_gdal_mode(request):
    before = gdal.GetUseExceptions()
    (gdal.UseExceptions if request.param else gdal.DontUseExceptions)()
    yield
    (gdal.UseExceptions if before else gdal.DontUseExceptions)()


def test_bad_files_give_one_line(tmp_path, capfd, either_gdal_mode):
    def text(name, content):
        (tmp_path / name).write_text(content)
        return tmp_path / name

    cut = write_layer(tmp_path / "cut.shp", "ESRI Shapefile", 4326, "LINESTRING (9 0, 9 0.1, 9 0.2)")
    cut.write_bytes(cut.read_bytes()[:-20])
    causes = {
        tmp_path / "missing.gpkg": "No such file",
        text("empty.gpkg", ""): "not a vector file",
        text("cut.geojson", '{"type": "LineString", "coordinates": [[1, '): "not a vector file",
        text("point.geojson", '{"type": "Point", "coordinates": [1, 2]}'): "no lines",
        text("dot.geojson", '{"type": "LineString", "coordinates": [[1, 2], [1, 2]]}'): "no lines",
        text("metres.geojson", '{"type": "LineString", "coordinates": [[5e5, 0], [5e5, 900]]}'): "do not fit",
        write_layer(tmp_path / "bare.shp", "ESRI Shapefile", None, "LINESTRING (5e5 0, 5e5 9)"): "no coordinate system",
        write_layer(tmp_path / "long.gpkg", "GPKG", 32632, "LINESTRING (0 0, 1e12 0)"): "limit",
        write_layer(tmp_path / "far.gpkg", "GPKG", 32632, "LINESTRING (1e9 0, 1e9 9)"): "",
        cut: "",
    }
    for path, cause in causes.items():
        with pytest.raises(InputError) as raised:
            Waterways.from_file(path)
        assert str(raised.value).startswith(f"{path}: ")
        assert cause in str(raised.value)
        assert "\n" not in str(raised.value)
    assert capfd.readouterr() == ("", "")


# Real data


def test_the_seine(shared):
    path = shared / "data" / "ais" / "seine" / "axis.geojson"
    line = json.loads(path.read_text())["features"][0]["geometry"]["coordinates"]
    waterways = Waterways.from_file(path)
    assert waterways.names() == ["Seine"]
    assert length_m(waterways.route(line[0], line[-1])) == pytest.approx(length_m(line), abs=0.1)


def test_the_albert_canal_and_its_neighbours(shared_library):
    waterways = Waterways.from_library(shared_library)
    (start,), (end,) = waterways.find("albertkanaal", 88), waterways.find("albertkanaal", 129)
    way = waterways.route(start, end)
    assert length_m(way) == pytest.approx(41_000, abs=100)
    kms = [waterways.locate(*place).km for place in way]
    assert kms == sorted(kms)
    assert waterways.locate(4.83095, 51.16953)[:2] == ("Kanaal Bocholt-Herentals", pytest.approx(56.2, abs=0.02))
    assert waterways.locate(4.44786, 51.24290).km is None  # a dock whose axis bears the canal's name


@pytest.mark.parametrize(("name", "cells", "count"), [("Albertkanaal", "7V7ALB%", 417), ("Donau", "2W7D%", 101)])
def test_each_mark_left_out_in_turn(shared_library, name, cells, count):
    pieces, marks = read_library(shared_library)
    misses_m = []
    for label, text, blob in shared_library.query(
        "SELECT name, attributes, geom FROM features WHERE acronym = 'dismar' AND cell LIKE ?", cells
    ):
        attributes, (lon, _, lat, _) = json.loads(text), envelope_of(blob)
        if attributes["CATDIS"] != 1 or not (label or name).startswith(name):
            continue
        # Only the chart around the mark is built, to keep this quick.
        point = to_points(lon, lat)
        near = [each for each in pieces if np.linalg.norm(each.points - point, axis=1).min() < 600]
        others = [each for each in marks if 1 < math.dist(each.point.tolist(), point.tolist()) < 600]
        found = Waterways(near, others).locate(lon, lat)
        is_known = found and found.waterway == name and found.km is not None
        misses_m.append(1000 * abs(found.km - attributes["wtwdis"]) if is_known else math.inf)
    misses_m.sort()
    median_m, p95_m = (misses_m[math.ceil(share * len(misses_m)) - 1] for share in (0.5, 0.95))
    known_m = [each for each in misses_m if each < math.inf]
    print(f"\n{name}: {len(misses_m)} marks, {len(misses_m) - len(known_m)} without their km")
    print(f"median {median_m:.1f} m, p95 {p95_m:.1f} m, largest {known_m[-1]:.1f} m")
    assert len(misses_m) == count
    assert p95_m <= 20
