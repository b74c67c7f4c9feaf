"""`make bench`: each figure beside its baseline from the same run. Needs the reference data."""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from inland_ecdis.chart.importer import import_charts
from inland_ecdis.chart.library import Library
from tests.benchmarks.meetings import report
from tests.ui.real_qgis import run_in_qgis

HERE = Path(__file__).resolve().parent
DATA = Path(os.environ.get("INLAND_ECDIS_REFERENCE", HERE.parents[2] / "shared")) / "data"
IN_ANTWERP = 205448890  # heard early in the log


def seconds(work):
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def charts(folder):
    def with_ogr2ogr():
        for cell in DATA.glob("charts/**/*.000"):
            command = ["ogr2ogr", "-skipfailures", "-f", "GPKG", str(folder / f"{cell.stem}.gpkg"), str(cell)]
            subprocess.run(command, capture_output=True, check=True)

    library = Library(folder / "charts.gpkg")
    baseline = seconds(with_ogr2ogr)
    print(f"ogr2ogr, cell by cell: {baseline:.1f} s")
    for name in ("first import", "second import"):
        taken = seconds(lambda: import_charts(library, [DATA / "charts"]))
        print(f"{name}: {taken:.1f} s, {taken / baseline:.2f} of that")


def window(folder):
    inputs = {"charts": str(DATA / "charts" / "be-albert-canal"), "log": str(DATA / "ais" / "worldwide.nmea")}
    results = run_in_qgis([HERE / "in_window.py"], folder, screen="1920x1080", reference=IN_ANTWERP, **inputs)
    for name, result in results.items():
        if name.startswith("check_"):
            print(f"{name.removeprefix('check_').replace('_', ' ')}: {result.get('value') or result['error']}")


def meetings(_):
    report(DATA / "ais" / "seine")


if not DATA.is_dir():
    sys.exit(f"{DATA}: no reference data; INLAND_ECDIS_REFERENCE names its folder")
for benchmark in (charts, window, meetings):
    if benchmark.__name__ in (sys.argv[1:] or [benchmark.__name__]):
        with tempfile.TemporaryDirectory() as scratch:
            benchmark(Path(scratch))
