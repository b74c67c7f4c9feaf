"""The safety contour where one cell's depths meet another's."""

import pytest
from shapely.geometry import LineString, box
from shapely.ops import linemerge, unary_union

from inland_ecdis.chart.geometry import from_blob
from inland_ecdis.chart.importer import import_charts
from tests.support.cells import imported, shown, water
from tools.s57 import Cell

SURVEY, EAST = "XXBAA001", "XX7AA002"


def contour(library, safe_m=2.5):
    return unary_union(shown(library, "lines", f"shallow_m < {safe_m} AND deep_m >= {safe_m}"))


def assert_is(line, expected):
    assert line.hausdorff_distance(expected) < 1e-6


def survey():
    """Deep in the south and shallow in the north."""
    cell = Cell(SURVEY, usage=207)
    cell.add("M_COVR", box(7.002, 50.002, 7.008, 50.008), CATCOV=1)
    cell.add("DEPARE", box(7.002, 50.002, 7.008, 50.005), DRVAL1=4.0, DRVAL2=5.0)
    cell.add("DEPARE", box(7.002, 50.005, 7.008, 50.008), DRVAL1=1.0, DRVAL2=2.0)
    return cell


@pytest.mark.parametrize(
    ("base_m", "ring"), [(0.0, box(7.002, 50.002, 7.008, 50.005)), (3.0, box(7.002, 50.005, 7.008, 50.008))]
)
def test_it_closes_along_the_rim_of_a_survey(tmp_path, base_m, ring):
    line = contour(imported(tmp_path, water(depth_m=base_m), survey()))
    assert linemerge(line).is_ring
    assert_is(line, ring.boundary)


def test_it_follows_a_neighbour_that_comes_changes_and_goes(tmp_path):
    library = imported(tmp_path, water(depth_m=4.0))
    assert contour(library).is_empty  # the end of the chart is no shoal
    east = Cell(EAST)
    east.add("M_COVR", box(7.01, 50.0, 7.02, 50.01), CATCOV=1)
    east.add("DEPARE", box(7.01, 50.0, 7.02, 50.004), DRVAL1=3.0, DRVAL2=4.0)
    shoal = east.add("DEPARE", box(7.01, 50.004, 7.02, 50.01), DRVAL1=1.0, DRVAL2=2.0)
    import_charts(library, [east.write(tmp_path / "east")])
    corner = LineString([(7.01, 50.01), (7.01, 50.004), (7.02, 50.004)])
    assert contour(library).hausdorff_distance(corner) < 5e-5

    update = east.next_update()
    update.change(shoal, DRVAL1=3.0, DRVAL2=4.0)
    import_charts(library, [update.write(tmp_path / "east")])
    assert contour(library).is_empty
    assert_is(contour(library, 3.5), LineString([(7.01, 50.0), (7.01, 50.01)]))

    library.remove(EAST)
    assert contour(library, 3.5).is_empty


def test_on_the_danube_it_has_no_loose_end_inside_the_chart(shared_library):
    covered = next(from_blob(cell.coverage) for cell in shared_library.cells() if cell.name == "2W7D2020")
    pieces = list(linemerge(contour(shared_library).intersection(covered)).geoms)
    ends = [(piece, end) for piece in pieces for end in piece.boundary.geoms]
    loose = [
        end
        for piece, end in ends
        if min(other.distance(end) for other in (covered.boundary, *pieces) if other is not piece) > 3e-5  # about 3 m
    ]
    assert loose == []
