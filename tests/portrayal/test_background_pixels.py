"""What lies under the chart, as QGIS draws it."""

import json

import numpy as np
import pytest
from shapely.geometry import box

from inland_ecdis.base.errors import InputError
from inland_ecdis.portrayal.background.sources import OPENSTREETMAP, open_basemap
from inland_ecdis.portrayal.display import Display
from inland_ecdis.portrayal.headless import start_qgis
from inland_ecdis.portrayal.render import render
from inland_ecdis.portrayal.view.viewport import Viewport
from tests.support.backgrounds import PINK, pink_raster
from tests.support.cells import NAME, imported
from tests.support.pictures import LAND, NO_DATA, as_array, matching
from tools.s57 import Cell

CANAL, NORTH_SEA, FRANCE = (7.0, 50.0), (3.0, 54.0), (2.0, 47.0)
NORTH_OF_THE_CHART = (slice(0, 60), slice(None))  # at a range of 2 km


@pytest.fixture(scope="module")
def canal(tmp_path_factory):
    """A strip of land, 1 km wide and 30 km long, with a canal along its middle."""
    cell = Cell(NAME)
    cell.add("M_COVR", box(6.8, 49.995, 7.2, 50.005), CATCOV=1)
    cell.add("LNDARE", box(6.8, 49.995, 7.2, 49.9996))
    cell.add("DEPARE", box(6.8, 49.9996, 7.2, 50.0004), DRVAL1=4.0, DRVAL2=6.0)
    cell.add("LNDARE", box(6.8, 50.0004, 7.2, 50.005))
    start_qgis()
    return imported(tmp_path_factory.mktemp("canal"), cell)


def drawn(library, place, range_m, background="world", palette="day", up_deg=0):
    """The picture above its footer."""
    start_qgis()
    view = Viewport.around(*place, range_m, 1600, 900, up_deg)
    return as_array(render(view, Display(palette), library, None, basemap=open_basemap(str(background))))[:780]


def bluish(pixels):
    return pixels[..., 2] > pixels[..., 0] + 3


def is_hatched(pixels):
    return np.ptp(pixels.sum(axis=-1)) > 15


@pytest.mark.parametrize("palette", ["day", "dusk", "night", "paper"])
def test_at_15_km_around_a_canal_under_a_tenth_is_bluish(canal, palette):
    assert 0 < bluish(drawn(canal, CANAL, 15_000, palette=palette)).mean() < 0.1


@pytest.mark.parametrize("place", [(4.43, 51.236), (4.7, 51.17)])
def test_at_15_km_around_the_albert_canal_under_a_tenth_is_bluish(shared, shared_library, place):
    assert 0 < bluish(drawn(shared_library, place, 15_000)).mean() < 0.1


@pytest.mark.parametrize(("palette", "charted_land"), [("day", None), ("dusk", "#40402e"), ("night", "#17160e")])
def test_far_out_the_sea_is_cooler_than_the_land_and_both_are_quiet(canal, palette, charted_land):
    sea, land = (drawn(canal, place, 60_000, palette=palette) for place in (NORTH_SEA, FRANCE))
    assert sea[0, 0, 2] > sea[0, 0, 0] and land[0, 0, 2] < land[0, 0, 0]
    for pixels in (sea, land):
        assert not is_hatched(pixels) and np.ptp(pixels[0, 0]) < 20
        assert charted_land is None or pixels[0, 0].sum() < sum(bytes.fromhex(charted_land[1:]))


def test_a_border_is_a_line_on_the_land(canal):
    pixels = drawn(canal, (6.02, 50.755), 60_000)  # where Belgium, Germany and the Netherlands meet
    darker = pixels.sum(axis=-1) < np.median(pixels.sum(axis=-1)) - 60
    assert darker[420:480, 770:830].any() and darker.mean() < 0.01


def test_the_sea_fades_until_no_chart_is_a_hatched_grey(canal):
    pictures = [drawn(canal, NORTH_SEA, range_m, up_deg=30) for range_m in (60_000, 10_000, 2000)]
    whole, fading, gone = (np.median(pixels[..., 2] - pixels[..., 0]) for pixels in pictures)
    assert whole > fading > gone and gone <= 0
    assert [is_hatched(pixels) for pixels in pictures] == [False, False, True]


def test_without_a_background_even_the_far_sea_is_no_chart(canal):
    pixels = drawn(canal, NORTH_SEA, 60_000, "none")
    assert matching(pixels, NO_DATA, 0).mean() > 0.7 and is_hatched(pixels)


def test_a_file_lies_under_the_chart_is_never_hatched_and_is_dimmed_by_night(canal, tmp_path):
    file = pink_raster(tmp_path / "town.tif", (6.9, 49.9, 7.1, 50.1))
    pixels = drawn(canal, CANAL, 2000, file)
    assert matching(pixels[NORTH_OF_THE_CHART], PINK, 0).all() and matching(pixels[400], LAND, 0).all()
    assert 0 < drawn(canal, CANAL, 2000, file, "night")[NORTH_OF_THE_CHART].max() < 32


def test_a_vector_file_without_a_style_has_a_quiet_one(canal, tmp_path):
    file = tmp_path / "town.geojson"
    file.write_text(json.dumps(box(6.9, 49.9, 7.1, 50.1).__geo_interface__))
    pixels = drawn(canal, CANAL, 2000, file)[NORTH_OF_THE_CHART]
    assert not (is_hatched(pixels) or matching(pixels, NO_DATA).any()) and np.ptp(pixels[0, 0]) < 20


def test_the_credit_is_the_given_one_or_else_what_the_source_says_or_else_its_name(canal, tmp_path):
    bare = str(pink_raster(tmp_path / "bare.tif", (6, 49, 7, 50)))
    tagged = str(pink_raster(tmp_path / "tagged.tif", (6, 49, 7, 50), TIFFTAG_COPYRIGHT="&copy; <b>Town</b>"))
    sources = (bare, tagged, OPENSTREETMAP, "http://me:secret@127.0.0.1:1/{z}/{x}/{y}?key=secret")  # none is drawn
    credits = [open_basemap(source).credit.removeprefix("Background: ") for source in sources]
    assert credits == ["bare.tif", "© Town", "© OpenStreetMap contributors", "127.0.0.1"]
    assert open_basemap(tagged, "Ours").credit == "Background: Ours" and open_basemap("world").credit == ""


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("World", "no such file"),
        ("notes.txt", "holds no map"),
        ("notes.qlr", "holds no map"),
        ("http://127.0.0.1:1/map.png", "needs {z}, {x} and {y}"),
        ("http://[/{z}/{x}/{y}", "needs {z}, {x} and {y}"),
    ],
)
def test_what_is_no_background_is_refused(canal, tmp_path, monkeypatch, name, cause):
    monkeypatch.chdir(tmp_path)
    for notes in ("notes.txt", "notes.qlr"):
        (tmp_path / notes).write_text("no map")
    with pytest.raises(InputError) as refusal:
        open_basemap(name)
    assert cause in str(refusal.value)
