"""The chart as QGIS draws it."""

import numpy as np
import pytest
from shapely.geometry import LineString, MultiPoint, Point, box

from inland_ecdis.chart.importer import import_charts
from inland_ecdis.chart.library import Library
from inland_ecdis.portrayal.display import Display
from inland_ecdis.portrayal.headless import start_qgis
from inland_ecdis.portrayal.render import render
from inland_ecdis.portrayal.view.viewport import Viewport
from tests.support.cells import MIDDLE, NAME, SQUARE, imported, water
from tests.support.pictures import (
    CONTOUR,
    DEEP,
    DRYING,
    GREEN,
    LAND,
    MAGENTA,
    NO_DATA,
    RED,
    SAFE,
    SHALLOW,
    UNCERTAIN,
    Rendered,
    as_array,
    matching,
)
from tools.s57 import Cell

DEPTHS = [(-1.0, 0.0), (0.0, 2.0), (None, None), (2.0, 3.0), (3.0, 5.0), (5.0, 9.0)]  # from west to east


def band(number):
    return 7.0025 + number / 1000, 50.005


def edge(number):
    """Between this band and the next."""
    return 7.003 + number / 1000, 50.005


@pytest.fixture(scope="module")
def bands(tmp_path_factory):
    cell = Cell(NAME)
    cell.add("M_COVR", box(7.001, 50.0, 7.008, 50.01), CATCOV=1)
    cell.add("LNDARE", box(7.001, 50.0, 7.002, 50.01))
    for number, (least, most) in enumerate(DEPTHS):
        cell.add("DEPARE", box((7002 + number) / 1000, 50.0, (7003 + number) / 1000, 50.01), DRVAL1=least, DRVAL2=most)
    return imported(tmp_path_factory.mktemp("bands"), cell)


def with_one(folder, acronym, geometry=MIDDLE, **attributes):
    cell = water(depth_m=6.0)
    cell.add(acronym, geometry, **attributes)
    return imported(folder, cell)


@pytest.mark.parametrize(
    ("safety", "level", "shades", "contour_after"),
    [
        (2.5, 0, [DRYING, SHALLOW, UNCERTAIN, UNCERTAIN, SAFE, DEEP], 3),
        (2.0, 0, [DRYING, SHALLOW, UNCERTAIN, SAFE, SAFE, DEEP], 2),
        (4.0, 0, [DRYING, SHALLOW, UNCERTAIN, SHALLOW, UNCERTAIN, SAFE], 4),
        (2.5, 1.0, [SHALLOW, UNCERTAIN, UNCERTAIN, SAFE, SAFE, DEEP], 2),
        (2.5, -2.0, [DRYING, DRYING, UNCERTAIN, SHALLOW, UNCERTAIN, SAFE], 4),
    ],
)
def test_shades_and_safety_contour_follow_safety_depth_and_water_level(bands, safety, level, shades, contour_after):
    picture = Rendered(bands, safety_depth_m=safety, water_level_m=level)
    assert [picture.colour(*band(number)) for number in range(6)] == shades
    assert [n for n in range(5) if picture.count(CONTOUR, edge(n), 3, tolerance=45)] == [contour_after]


def test_a_water_level_is_announced_while_it_applies(bands):
    corner = (slice(0, 40), slice(0, 300))
    assert matching(Rendered(bands, water_level_m=0.5).pixels[corner], "#e8590c").any()
    assert not matching(Rendered(bands).pixels[corner], "#e8590c").any()


def test_outside_the_cells_is_no_data_not_water(bands):
    picture = Rendered(bands)
    assert picture.colour(7.0015, 50.005) == LAND
    assert picture.count(NO_DATA, (7.0086, 50.005), 10) > 300


@pytest.mark.parametrize(("palette", "standards_land"), [("dusk", "#40402e"), ("night", "#17160e")])
def test_in_the_dark_water_is_blue_land_is_not_and_no_chart_is_darkest(bands, palette, standards_land):
    picture = Rendered(bands, palette=palette)
    land, *water = (list(bytes.fromhex(picture.colour(*band(number))[1:])) for number in (-1, 1, 2, 4, 5))
    assert picture.colour(*band(-1)) == standards_land
    assert all(blue - red > 30 for red, _, blue in water) and land[2] < land[0]
    assert np.diff(np.sum(water, axis=1)).max() < -15  # the deeper, the darker
    assert picture.count("#000000", (7.0086, 50.005), 10, tolerance=2) > 300


def test_by_day_no_chart_has_nothing_of_the_waters_blue(bands):
    red, _, blue = np.median(Rendered(bands).pixels[290:310, 545:565], axis=(0, 1))
    assert blue <= red


def test_no_drawing_stays_bright_at_night(tmp_path):
    library = with_one(tmp_path, "notmrk", catnmk=6, fnctnm=1, addmrk=[2, 3])
    assert Rendered(library).count("#ffffff") > 100
    assert Rendered(library, palette="night").pixels[100:500].max() < 0x70


def test_a_canal_stands_out_at_night_at_4000_m(tmp_path):
    cell = Cell(NAME)
    cell.add("M_COVR", box(6.9, 49.95, 7.1, 50.05), CATCOV=1)
    cell.add("DEPARE", box(6.9, 50.0047, 7.1, 50.0053), DRVAL1=3.0, DRVAL2=4.0)
    for south, north in ((49.95, 50.0047), (50.0053, 50.05)):
        cell.add("LNDARE", box(6.9, south, 7.1, north))
    across = Rendered(imported(tmp_path, cell), range_m=4000, palette="night").pixels[280:320, 300].sum(axis=1)
    assert across.max() > 2 * across[0]
    assert across[17:23].min() < 0.6 * across.max()  # the water is still seen between the banks


def test_on_a_turned_map_a_buoy_stays_upright_and_an_arrow_keeps_its_true_direction(tmp_path):
    def extent(acronym, colour, up_deg, **attributes):
        library = with_one(tmp_path / f"{acronym}{up_deg}", acronym, **attributes)
        pixels = as_array(render(Viewport.around(7.005, 50.005, 300, 600, 600, up_deg), Display(), library, None))
        rows, columns = matching(pixels[250:350, 250:350], colour, 60).nonzero()
        return np.ptp(columns), np.ptp(rows)

    start_qgis()
    wide, high = extent("BOYLAT", RED, 90, BOYSHP=5, COLOUR=[3])
    assert high > 2 * wide
    wide, high = extent("RDOCAL", MAGENTA, 0, ORIENT=0.0, TRAFIC=4)
    assert high > 1.3 * wide
    assert extent("RDOCAL", MAGENTA, 90, ORIENT=0.0, TRAFIC=4) == pytest.approx((high, wide), abs=1)


def test_neighbours_have_no_seam(tmp_path):
    cells = []
    for name, (west, east) in {"XX7AA001": (7.0, 7.005), "XX7AA002": (7.005, 7.01)}.items():
        cells.append(water(name, (west, 50.0, east, 50.01), depth_m=6.0))
        cells[-1].add("FAIRWY", box(west, 50.003, east, 50.007))
    picture = Rendered(imported(tmp_path, *cells))
    assert picture.count(DEEP, reach=100, tolerance=3) == 200 * 200
    assert picture.count(DEEP, (7.005, 50.007), 10, tolerance=3) < 20 * 20  # the fairway's true limit


def test_scamin_applies_unless_full_detail_is_asked_for(tmp_path):
    library = with_one(tmp_path, "boylat", BOYSHP=2, COLOUR=[3], catlam=7, SCAMIN=8000)
    at_7600, at_8800 = 600, 700  # the range is 300 pixels of 0.2646 mm
    assert Rendered(library, range_m=at_7600).count(RED) > 40
    assert Rendered(library, range_m=at_8800).count(RED) == 0
    assert Rendered(library, range_m=at_8800, full_detail=True).count(RED) > 40


@pytest.mark.parametrize(
    ("acronym", "geometry", "attributes", "shown_in"),
    [
        ("SLCONS", LineString([(7.004, 50.005), (7.006, 50.005)]), {}, ["base", "standard", "all"]),
        ("resare", box(7.0045, 50.0045, 7.0055, 50.0055), {"restrn": [1]}, ["standard", "all"]),
        ("dismar", MIDDLE, {"CATDIS": 1, "hunits": 3, "wtwdis": 12.0}, ["standard", "all"]),
        ("SOUNDG", MultiPoint([(7.005, 50.005, 6.4)]), {}, ["all"]),
    ],
)
def test_densities(tmp_path, acronym, geometry, attributes, shown_in):
    library = with_one(tmp_path, acronym, geometry, **attributes)
    marked = [each for each in ("base", "standard", "all") if Rendered(library, density=each).count(DEEP) < 120 * 120]
    assert marked == shown_in


def test_a_buoy_has_its_bands_in_order_from_the_top(tmp_path):
    picture = Rendered(with_one(tmp_path, "boylat", BOYSHP=2, COLOUR=[4, 3], COLPAT=[1], catlam=10))
    assert picture.find(GREEN)[1].min() > picture.find(RED)[1].max() > 0


def test_a_sign_on_a_bridge_is_turned_by_its_orientation(tmp_path):
    """A.10 with the red half on the left, for a vessel that heads east, has it to the north."""
    right, up = Rendered(with_one(tmp_path, "notmrk", catnmk=12, fnctnm=1, ORIENT=90.0)).find(RED)
    assert up.min() > -1
    assert abs(right.mean()) < 1


def test_a_sector_lies_where_its_light_is_seen(tmp_path):
    """Limits are bearings towards the light, so 180 to 270 shines to the north-east."""
    right, up = Rendered(with_one(tmp_path, "LIGHTS", COLOUR=[4], SECTR1=180.0, SECTR2=270.0)).find(GREEN)
    assert len(right) > 50
    assert min(right.min(), up.min()) > -2


@pytest.mark.parametrize(
    ("over_wreck", "safety", "isolated"), [(1.5, 2.5, True), (3.0, 2.5, False), (None, 2.5, True), (1.5, 7.0, False)]
)
def test_a_danger_is_isolated_when_it_is_unsafe_in_safe_water(tmp_path, over_wreck, safety, isolated):
    library = with_one(tmp_path, "WRECKS", VALSOU=over_wreck, WATLEV=3)
    assert (Rendered(library, safety_depth_m=safety, density="base").count(MAGENTA) > 30) == isolated


def test_an_unknown_object_gets_a_question_mark(tmp_path):
    assert Rendered(with_one(tmp_path, 19876)).count(MAGENTA, tolerance=30) > 10


def test_a_higher_priority_is_on_top_whatever_the_order_in_the_cell(tmp_path):
    cell = Cell(NAME)
    cell.add("ponton", box(7.004, 50.004, 7.006, 50.006))
    cell.add("DEPARE", box(*SQUARE), DRVAL1=6.0, DRVAL2=7.0)
    assert Rendered(imported(tmp_path, cell)).colour(7.005, 50.005) == "#a19653"


def test_the_better_cell_hides_the_coarser_ones_marks(tmp_path):
    coarse = water("XX5AA001", depth_m=0.5, usage=5, scale=50_000)
    for lon in (7.003, 7.007):
        coarse.add("BOYLAT", Point(lon, 50.005), BOYSHP=2, COLOUR=[3])
    picture = Rendered(imported(tmp_path, coarse, water(bounds=(7.005, 50.0, 7.01, 50.01), depth_m=6.0)))
    assert [picture.colour(lon, 50.004) for lon in (7.003, 7.007)] == [SHALLOW, DEEP]
    assert [picture.count(RED, (lon, 50.005)) > 0 for lon in (7.003, 7.007)] == [True, False]


def test_a_chart_that_is_out_of_date_says_so_on_the_map(tmp_path):
    cell = water()
    cell.write(tmp_path)
    cell.next_update()
    cell.next_update().write(tmp_path)
    library = Library(tmp_path / "charts.gpkg")
    import_charts(library, [tmp_path])
    assert matching(Rendered(library).pixels[:40], "#e8590c").any()
    assert not matching(Rendered(library, at=(8.0, 50.0)).pixels[:40], "#e8590c").any()


@pytest.mark.parametrize("acronym", ["SOUNDG", "WRECKS"])
def test_a_depth_figure_follows_the_water_level_and_is_rounded_down(tmp_path, acronym):
    def drawn(depth, level):
        folder = tmp_path / str(depth)
        if acronym == "SOUNDG":
            library = with_one(folder, acronym, MultiPoint([(7.005, 50.005, depth)]))
        else:
            library = with_one(folder, acronym, VALSOU=depth, WATLEV=3)
        return Rendered(library, density="all", water_level_m=level).pixels[250:350, 250:350].tobytes()

    assert drawn(4.0, 0.59) == drawn(4.5, 0) != drawn(4.6, 0)
