"""`render --background`, as a process, with tiles from loopback."""

import math
import subprocess

import pytest
from qgis.core import QgsProject

from inland_ecdis.base import demo
from inland_ecdis.portrayal.headless import start_qgis
from tests.cli.test_render import pixels, run
from tests.support.backgrounds import PINK, TEMPLATE, TileServer, pink_raster
from tests.support.pictures import matching
from tests.support.web_server import Response

VIEW = ("--charts", demo.CELL, "--center", f"{demo.LAT},{demo.LON}", "--range", 8000)


@pytest.fixture
def server():
    with TileServer({"/gone": Response(status=404)}) as found:
        yield found


def test_tiles_are_those_of_the_place_and_lie_under_the_chart(server, tmp_path):
    address = server.url(TEMPLATE + "?key=a%3Ab&style=pale")
    result = run("render", *VIEW, "--size", "600x400", "--background", address, "-o", tmp_path / "a.png")
    assert result.returncode == 0, result.stderr
    pink = matching(pixels(tmp_path / "a.png"), PINK, 2)
    assert pink[:100].all() and not pink[200, 300]
    assert not pink[358, -40:-10].any()  # the credit's plate, above the footer
    zoom = int(server.requests[0].path.split("/")[1])
    x, y = demo.LON / 360 + 0.5, 0.5 - math.asinh(math.tan(math.radians(demo.LAT))) / (2 * math.pi)
    assert f"/{zoom}/{int(x * 2**zoom)}/{int(y * 2**zoom)}.png" in [request.path for request in server.requests]
    assert server.requests[0].query == {"key": "a:b", "style": "pale"}


def test_a_server_that_gives_no_tiles_is_a_failure_but_the_chart_is_drawn(server, tmp_path):
    result = run("render", *VIEW, "--background", server.url("/gone" + TEMPLATE), "-o", tmp_path / "a.png")
    assert result.returncode == 1 and "127.0.0.1 gave no tiles" in result.stderr
    assert (tmp_path / "a.png").exists()


def test_the_wheelhouse_has_the_background_too(server, tmp_path):
    words = ("--wheelhouse", "--ais", demo.LOG, "--at", "2026-06-15T10:00:20Z", "--background", server.url(TEMPLATE))
    assert run("render", *words, "-o", tmp_path / "a.png").returncode == 0
    assert matching(pixels(tmp_path / "a.png"), PINK, 2).mean() > 0.4


def test_a_page_has_the_background_and_its_credit(tmp_path):
    file = pink_raster(tmp_path / "town.tif", (10, 49.5, 11, 50.5))
    words = ("--background", file, "--background-credit", "<b>Town</b> [% 1 + 1 %]", "--dpi", 50)
    assert run("render", *VIEW, *words, "-o", tmp_path / "a.pdf").returncode == 0
    text = subprocess.run(["pdftotext", tmp_path / "a.pdf", "-"], capture_output=True, text=True, check=True).stdout
    assert "Background: <b>Town</b> [% 1 + 1 %]" in " ".join(text.split())
    subprocess.run(["pdftoppm", "-r", "30", "-png", "-singlefile", tmp_path / "a.pdf", tmp_path / "a"], check=True)
    assert matching(pixels(tmp_path / "a.png"), PINK).mean() > 0.3


def test_a_page_needs_no_more_tiles_than_a_screen(server, tmp_path):
    result = run("render", *VIEW, "--background", server.url(TEMPLATE), "-o", tmp_path / "a.pdf")
    assert result.returncode == 0, result.stderr
    assert 0 < len(server.requests) < 50  # tiles of 300 dpi would be about a hundred


def test_a_snapshot_has_the_world_map_of_whichever_qgis_opens_it(tmp_path):
    assert run("render", *VIEW, "-o", tmp_path / "a.gpkg").returncode == 0
    start_qgis()
    project = QgsProject()
    assert project.read(f"geopackage:{tmp_path / 'a.gpkg'}?projectName=Snapshot")
    *_, land, sea, no_data = project.layerTreeRoot().layerOrder()
    assert [layer.name() for layer in (land, sea, no_data)] == ["Land and borders", "Sea", "No chart data"]
    assert land.featureCount() > 200 and "inbuilt:/data/world_map.gpkg" in land.originalXmlProperties()
    project.clear()
