"""A better cell hides depths and dangers only where it has a depth of its own, or land."""

import pytest
from shapely.geometry import MultiPoint, Point, box

from inland_ecdis.chart.importer import import_charts
from inland_ecdis.chart.objects import objects_at
from inland_ecdis.chart.waterways.charted import dangers
from tests.support.cells import NAME, SQUARE, alter, imported, shown, water
from tools.s57 import Cell

UPPER = "XX7AA002"
SOUNDED, BLANK, LAND = 7.002, 7.005, 7.008


def stacked(folder, acronym, attributes):
    lower = water(depth_m=0.8, issued="20260101")
    upper = Cell(UPPER, issued="20260301")
    upper.add("M_COVR", box(*SQUARE), CATCOV=1)
    upper.add("DEPARE", box(7, 50, 7.004, 50.01), DRVAL1=4.0, DRVAL2=5.0)
    upper.add("LNDARE", box(7.006, 50, 7.01, 50.01))
    if acronym:
        upper.add(acronym, box(7.004, 50, 7.006, 50.01), **attributes)
    for lon in (SOUNDED, BLANK, LAND):
        lower.add("WRECKS", Point(lon, 50.005), VALSOU=0.5)
        lower.add("SOUNDG", MultiPoint([(lon, 50.005, 0.9)]))
        lower.add("PILPNT", Point(lon, 50.005))
    return imported(folder, lower, upper)


def picked_below(library, lon):
    return {item.acronym for item in objects_at(library, lon, 50.005, 5) if item.cell == NAME}


@pytest.mark.parametrize(
    ("acronym", "attributes"),
    [
        ("DEPARE", {"DRVAL1": None, "DRVAL2": None}),
        ("depare", {"DRVAL1": 0.0, "DRVAL2": None}),
        ("DEPARE", {"DRVAL1": 9999.0}),
        ("UNSARE", {}),
        (None, {}),
    ],
)
def test_depths_and_dangers_show_through_water_without_a_depth(tmp_path, acronym, attributes):
    library = stacked(tmp_path, acronym, attributes)
    (shoal,) = shown(library, "areas", f"cell = '{NAME}'")
    assert shoal.bounds == pytest.approx((7.004, 50, 7.006, 50.01))
    assert [point.x for point in shown(library, "texts", "style = 'sounding'")] == pytest.approx([BLANK])
    assert [wreck.shape.x for wreck in dangers(library)] == pytest.approx([BLANK])
    assert shown(library, "points", "acronym = 'PILPNT'") == []
    assert picked_below(library, BLANK) == {"WRECKS", "SOUNDG", "DEPARE"}
    assert picked_below(library, SOUNDED) == picked_below(library, LAND) == set()


def test_a_library_of_an_earlier_version_is_mended_without_its_cells(tmp_path):
    library = stacked(tmp_path, "UNSARE", {})
    for file in (tmp_path / "cells").iterdir():
        file.unlink()
    alter(library, "UPDATE points SET covered = 1 WHERE cell = ?", NAME)
    alter(library, "UPDATE lines SET covered = 1 WHERE cell = ?", NAME)
    alter(library, "UPDATE texts SET covered = 1 WHERE cell = ?", NAME)
    alter(library, "UPDATE cells SET drawing = '1-earlier'")
    assert dangers(library) == []
    assert import_charts(library, []).imported == [NAME, UPPER]
    assert [wreck.shape.x for wreck in dangers(library)] == pytest.approx([BLANK])
