"""Sizes and places in the files, measured in their pixels."""

from xml.etree import ElementTree

import numpy as np
import pytest
from geographiclib.geodesic import Geodesic
from osgeo import gdal, osr
from qgis.PyQt.QtGui import QImage

from tests.support.pages import DEMO_VIEW, pixels_of, render, tool
from tests.support.pictures import as_array, matching
from tests.support.sentences import T0, position, sentence, signal, stamped

RED, GREEN = "#f5101e", "#00d03c"
HULL = "#fffef6"
LAMP_MM = 3.05  # as symbols/signals/round.svg draws it, less its outline
WEST, EAST = (7.72, 50.125), (7.73, 50.127)
VIEW = ["--center", "50.125,7.725", "--range", 600]


@pytest.fixture
def log(tmp_path):
    """A red signal in the west and a green one in the east, each with a moored vessel on its place."""
    lamps = [
        signal(light * 10**8, *place, form=1, orientation=511, impact=0) for light, place in ((5, WEST), (4, EAST))
    ]
    moored = [position(mmsi, *place, sog=0, heading=511) for mmsi, place in ((211000001, WEST), (211000002, EAST))]
    (tmp_path / "log").write_text("".join(f"{stamped(T0, sentence(each))}\n" for each in lamps + moored))
    return tmp_path / "log"


def lamp(pixels, colour, dpi):
    """The middle and the width of the lamp on the map, in pixels. The legend's is to the right of it."""
    rows, columns = matching(pixels, colour, 70).nonzero()
    on_map = columns < columns.min() + 5 * dpi / 25.4
    rows, columns = rows[on_map], columns[on_map]
    return columns.mean() + 0.5, rows.mean() + 0.5, 2 * np.sqrt(len(rows) / np.pi)


def hull_near(pixels, board, mm):
    """The middle of the vessel that a signal's board stands beside."""
    rows, columns = matching(pixels, HULL, 2).nonzero()
    near = np.hypot(columns - board[0], rows - board[1]) * mm < 20
    near = np.hypot(columns - np.median(columns[near]), rows - np.median(rows[near])) * mm < 3
    return columns[near].mean(), rows[near].mean()


@pytest.mark.parametrize(("name", "dpi"), [("a.png", 150), ("a.png", 300), ("a.pdf", 72), ("a.pdf", 600)])
def test_symbols_and_distances_have_one_size_on_paper_at_any_dpi(log, tmp_path, name, dpi):
    assert render("--ais", log, "--center", "50.125,7.725", "--scale", 10_000, "--dpi", dpi, "-o", tmp_path / name) == 0
    seen_at = dpi if name == "a.png" else 250
    pixels, mm = pixels_of(tmp_path / name, seen_at), 25.4 / seen_at
    assert pixels.shape[1] * mm == pytest.approx(297, abs=0.3)
    (x, y), (other_x, other_y) = (hull_near(pixels, lamp(pixels, colour, seen_at), mm) for colour in (RED, GREEN))
    assert lamp(pixels, RED, seen_at)[2] * mm == pytest.approx(0.65 * LAMP_MM, abs=0.15)
    metres = Geodesic.WGS84.Inverse(*WEST[::-1], *EAST[::-1])["s12"]
    assert np.hypot(other_x - x, other_y - y) * mm == pytest.approx(metres / 10, rel=0.004)


def test_a_plain_picture_draws_its_symbols_for_its_dpi(log, tmp_path):
    assert render("--ais", log, *VIEW, "--dpi", 300, "--size", "1200x900", "-o", tmp_path / "a.png") == 0
    pixels = pixels_of(tmp_path / "a.png")
    assert pixels.shape == (900, 1200, 3)
    assert lamp(pixels, RED, 300)[2] * 25.4 / 300 == pytest.approx(LAMP_MM, abs=0.15)


@pytest.mark.parametrize("words", [["--size", "1500x1200"], ["--up", 70], ["--paper", "A4", "--up", 200]])
def test_gdal_finds_each_vessel_of_a_geotiff_at_its_place(log, tmp_path, words):
    assert render("--ais", log, *VIEW, *words, "--dpi", 150, "-o", tmp_path / "a.tif") == 0
    raster = gdal.Open(str(tmp_path / "a.tif"))
    shape = (3, raster.RasterYSize, raster.RasterXSize)
    pixels = np.frombuffer(raster.ReadRaster(), np.uint8).reshape(shape).transpose(1, 2, 0).astype(int)
    degrees = osr.SpatialReference()
    degrees.SetFromUserInput("OGC:CRS84")
    to_map = osr.CoordinateTransformation(degrees, raster.GetSpatialRef())
    rows, columns = matching(pixels, HULL, 2).nonzero()
    for place in (WEST, EAST):
        east, north, _ = to_map.TransformPoint(*place)
        x, y = gdal.ApplyGeoTransform(gdal.InvGeoTransform(raster.GetGeoTransform()), east, north)
        near = np.hypot(columns - x, rows - y) < 4 * 150 / 25.4
        middle = gdal.ApplyGeoTransform(raster.GetGeoTransform(), columns[near].mean() + 0.5, rows[near].mean() + 0.5)
        assert np.hypot(middle[0] - east, middle[1] - north) < 2.5


def test_an_svg_has_text_and_keeps_its_map_within_the_frame(library, tmp_path):
    assert render("--library", library.path, *DEMO_VIEW, "--up", 45, "-o", tmp_path / "a.svg") == 0
    root = ElementTree.parse(tmp_path / "a.svg").getroot()
    assert {"Not for navigation", "Erlenfurt", "Land"} <= {each.strip() for each in root.itertext()}
    assert not [each for each in root.iter() if each.tag.endswith("image")]
    tool("rsvg-convert", "-b", "white", "-w", 1188, "-o", tmp_path / "a.png", tmp_path / "a.svg")
    pixels = as_array(QImage(str(tmp_path / "a.png")))
    assert matching(pixels, "#f4f0dc", 3).mean() > 0.2
    margin = np.ones(pixels.shape[:2], bool)
    margin[36:-36, 36:-36] = False  # 9 mm
    assert pixels[margin].min() == 255
