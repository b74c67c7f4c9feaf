"""Strips of sheets."""

import json
import math
import re

import numpy as np
import pytest
from geographiclib.geodesic import Geodesic
from qgis.core import QgsPointXY
from shapely.geometry import LineString
from shapely.ops import unary_union

from inland_ecdis.base.errors import InputError
from inland_ecdis.chart.waterways import Waterways
from inland_ecdis.portrayal.display import Display
from inland_ecdis.portrayal.layout.course import along_lines
from inland_ecdis.portrayal.layout.page.compose import compose
from inland_ecdis.portrayal.layout.page.imprint import Imprint
from inland_ecdis.portrayal.layout.page.legend_entries import sections
from inland_ecdis.portrayal.layout.sheets import SheetStrip
from inland_ecdis.portrayal.subject import Subject
from inland_ecdis.portrayal.traffic.marks_layer import MarksLayer
from inland_ecdis.portrayal.view.projection import from_wgs84
from inland_ecdis.portrayal.view.viewport import Viewport
from inland_ecdis.traffic.own_marks import OwnMark
from tests.support.pages import DEMO_TRAFFIC, pages_of, render

MEANDER = [(7 + step / 500, 50 + 0.012 * math.sin(step / 5)) for step in range(100)]


@pytest.mark.parametrize("size_mm", [(200, 120), (150, 220)])
def test_sheets_hold_the_whole_line_and_overlap(size_mm):
    outlines = [each.viewport.outline() for each in SheetStrip(along_lines([MEANDER], Waterways())).sheets(size_mm)]
    line = LineString(MEANDER)
    assert unary_union(outlines).contains(line.buffer(0.0005))
    for one, following in zip(outlines, outlines[1:]):
        assert line.intersection(one).intersection(following).length > 0.0017  # 190 m to the north
    assert 10 <= len(outlines) <= 18  # the line is 23 km long, and a sheet about 2 km


def test_each_sheet_is_turned_to_its_line_true_to_scale_and_knows_north(project):
    lines = []
    for lat, course in ((44, 30), (56, 250)):
        end = Geodesic.WGS84.Direct(lat, 10, course, 1500)
        lines.append([(10, lat), (end["lon2"], end["lat2"])])
    layout = compose(
        project, Subject(None, None, Display("paper")), SheetStrip(along_lines(lines, Waterways())), "A4-landscape"
    )
    atlas, item = layout.atlas(), layout.itemById("map")
    atlas.beginRender()
    assert atlas.count() == 2
    for number, (line, course) in enumerate(zip(lines, (30, 250))):
        atlas.seekTo(number)
        places = (from_wgs84(item.crs()).transform(QgsPointXY(*each)) for each in line)
        in_mm = item.mapSettings(item.extent(), item.rect().size(), 25.4, False).mapToPixel()
        start, end = map(in_mm.transform, places)
        assert (end.x() - start.x(), end.y() - start.y()) == pytest.approx((150, 0), abs=1)
        assert (start.x() + end.x()) / 2 == pytest.approx(item.rect().width() / 2, abs=1)
        north = layout.itemById("north arrow").pictureRotation()
        assert np.cos(np.radians(north - (90 - course))) > 0.9999
    atlas.endRender()


def test_the_legend_writes_no_caption_of_the_own_marks(project):
    """In an atlas, QGIS would fill the caption from a field of the sheet, and print that across the legend."""
    marks = MarksLayer("paper")
    marks.show([OwnMark(key="a", lon=7.0, lat=50.0, note="shoal", made=0.0)])
    subject = Subject(None, None, Display("paper"), stack=[marks.layer])
    (section,) = sections(subject, {}, [Viewport.on_paper(7, 50, 10_000, (200, 120), 0)], Imprint())
    ((_, (entry,)),) = section.layers
    assert (entry.words, [part.layerType() for part in entry.symbol.symbolLayers()]) == ("Own marks", ["SimpleMarker"])


def test_an_atlas_from_km_to_km_names_its_sheets_and_lists_their_vessels(library, tmp_path):
    assert render("--library", library.path, *DEMO_TRAFFIC, "--atlas", "44-40.5", "-o", tmp_path / "a.pdf") == 0
    pages = pages_of(tmp_path / "a.pdf")
    heads = [re.search(r"Sheet (\d) of (\d) · Demo River.*?, km ([\d.]+) to ([\d.]+)", each).groups() for each in pages]
    assert [each[:2] for each in heads] == [(str(n + 1), str(len(pages))) for n in range(len(pages))]
    assert [each[2] for each in heads] == ["44.0", *(each[3] for each in heads[:-1])]
    assert heads[-1][3] == "40.5"
    assert "FERRY ILSA 200000008" in pages[0] and "JORIN" not in pages[0]
    assert "JORIN 200000006" in pages[-1] and "FERRY ILSA" not in pages[-1]


def test_pictures_along_a_file_are_numbered(library, tmp_path, capsys):
    line = tmp_path / "line.geojson"
    line.write_text(json.dumps({"type": "LineString", "coordinates": [[10.48, 49.99], [10.52, 49.99]]}))
    assert render("--library", library.path, "--atlas", line, "--dpi", 50, "-o", tmp_path / "a.png") == 0
    assert sorted(each.name for each in tmp_path.iterdir()) == ["a-1.png", "a-2.png", "line.geojson"]
    assert "a-1.png, a-2.png" in capsys.readouterr().err


def test_too_many_sheets_are_refused():
    with pytest.raises(InputError, match="at most 200 sheets"):
        SheetStrip(along_lines([[(7, 50), (20, 45)]], Waterways())).sheets((200, 120))
