"""The window's chart and pick report follow the day of a replay."""

from datetime import date, datetime, timezone

import pytest

from inland_ecdis.chart.importer import import_charts
from inland_ecdis.chart.objects import objects_at
from inland_ecdis.portrayal.chart.layers import ChartLayers
from inland_ecdis.portrayal.display import Display
from inland_ecdis.portrayal.headless import start_qgis
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.ui.charts.pick_report import PickReport
from tests.support.cells import MIDDLE, imported, water


@pytest.fixture
def library(tmp_path):
    start_qgis()
    cell = water()
    cell.add("BOYLAT", MIDDLE, CATLAM=1, DATEND="20200930")
    return imported(tmp_path, cell)


def test_the_layers_follow_the_traffics_day_and_a_new_edition(library, tmp_path):
    chart, repaints = ChartLayers(library, Display()), []
    marks = chart.layers["points"]
    marks.repaintRequested.connect(lambda: repaints.append(True))
    midnight = datetime(2020, 10, 1, tzinfo=timezone.utc).timestamp()
    for time, count, repainted in ((midnight - 9, 1, True), (midnight - 1, 1, False), (midnight, 0, True)):
        repaints.clear()
        chart.yield_to(Snapshot(time))
        assert (len(list(marks.getFeatures())), bool(repaints)) == (count, repainted)
    lasting = water(edition=2)
    lasting.add("BOYLAT", MIDDLE, CATLAM=1)
    import_charts(library, [lasting.write(tmp_path / "new")])
    chart.reload()
    assert len(list(marks.getFeatures())) == 1


def test_the_report_says_what_is_not_in_force(library):
    report, place = PickReport(), (MIDDLE.x, MIDDLE.y)
    report.report(library, objects_at(library, *place, 5, date(2026, 6, 15)), place, None, "day")
    buoy = report.objects.item(1)
    assert buoy.text().endswith("(not in force)")
    assert "Not in force" not in report.page.toPlainText()
    report.objects.setCurrentItem(buoy)
    assert "Not in force on 2026-06-15" in report.page.toPlainText()
