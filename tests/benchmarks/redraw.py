"""Redrawing the chart, beside QGIS's default style, with ten times the cells, and from afar."""

import shutil
import statistics
import time
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsMapRendererSequentialJob, QgsVectorLayer

from inland_ecdis.chart import schema
from inland_ecdis.chart.importer import import_charts
from inland_ecdis.chart.library import Library
from inland_ecdis.portrayal.chart.layers import ChartLayers
from inland_ecdis.portrayal.display import Display
from inland_ecdis.portrayal.headless import start_qgis
from inland_ecdis.portrayal.render import map_settings
from inland_ecdis.portrayal.view.viewport import Viewport

PLACES = {"Antwerp": (4.433, 51.2365), "Harlingen": (5.41, 53.177), "Aggstein": (15.405, 48.31)}
ROUNDS = 15


def in_default_style(layers):
    plain = [QgsVectorLayer(each.source(), each.name(), "ogr", QgsVectorLayer.LayerOptions(False)) for each in layers]
    assert [each.subsetString() for each in plain] == [each.subsetString() for each in layers]
    return plain


def tenfold(library, path):
    """Nine copies of every cell, each three degrees further east."""
    more = Library(Path(shutil.copy(library.path, path)))
    copies = gdal.OpenEx(str(path), gdal.OF_UPDATE)
    for table in ("cells", *schema.DRAWN_TABLES, *schema.OVERVIEW_TABLES):
        names = ", ".join(name for _, name, *_ in library.query(f"PRAGMA table_info({table})")[3:])
        ((last,),) = library.query(f"SELECT max(fid) FROM {table}")
        for copy in range(1, 10):
            moved = f"AsGPB(ST_Translate(geom, {3 * copy}, 0, 0)), cell || '-{copy}'"
            copies.ExecuteSQL(
                f"INSERT INTO {table} (geom, cell, {names}) SELECT {moved}, {names} FROM {table} WHERE fid <= {last}"
            )
    del copies
    count = "SELECT count(*) FROM rtree_lines_geom"
    assert more.query(count)[0][0] == 10 * library.query(count)[0][0]
    return more


def milliseconds(place, *stacks, range_m=2000):
    """The median CPU time of each stack of layers. They take turns, and the view moves as it does under way."""
    taken = [[] for _ in stacks]
    for step in range(ROUNDS + 1):
        frame = Viewport.around(place[0] + step / 5000, place[1], range_m, 1920, 1080)
        for times, layers in zip(taken, stacks):
            job = QgsMapRendererSequentialJob(map_settings(frame, layers, Display()))
            start = time.process_time()
            job.start()
            job.waitForFinished()
            times.append(1000 * (time.process_time() - start))
    return [statistics.median(times[1:]) for times in taken]


def run(data, folder):
    start_qgis()
    library = Library(folder / "charts.gpkg")
    import_charts(library, [data / "charts"])
    large = ChartLayers(tenfold(library, folder / "tenfold.gpkg"), Display())
    chart = ChartLayers(library, Display())
    ours = [chart.layers[name] for name in ("texts", "points", "lines", "areas")]
    plain = in_default_style(ours)
    for name, place in PLACES.items():
        baseline, taken, with_more = milliseconds(place, plain, chart.in_order(), large.in_order())
        print(f"{name} in QGIS's default style: {baseline:.0f} ms")
        print(f"{name} in Standard: {taken:.0f} ms, {taken / baseline:.2f} of that")
        print(f"{name} with ten times the cells: {with_more:.0f} ms, {with_more / taken:.2f} of Standard")
        for range_m in (15_000, 60_000):
            (afar,) = milliseconds(place, chart.in_order(), range_m=range_m)
            print(f"{name} at {range_m // 1000} km: {afar:.0f} ms, {afar / taken:.2f} of that at 2 km")
        for layer, default in zip(ours, plain):
            baseline, taken = milliseconds(place, [default], [layer])
            print(f"  {layer.name()} alone: {taken:.0f} ms, default {baseline:.0f} ms")
