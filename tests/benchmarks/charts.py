"""Importing the reference charts, beside ogr2ogr."""

import os
import subprocess
import sys
import time


def _taken(commands):
    """Seconds on the clock and of processor time."""
    start, before = time.perf_counter(), os.times()
    for command in commands:
        subprocess.run(command, capture_output=True, check=True)
    after = os.times()
    return time.perf_counter() - start, sum(after[2:4]) - sum(before[2:4])


def run(data, folder):
    cells = sorted(data.glob("charts/**/*.000"))
    baseline, work = _taken(
        ["ogr2ogr", "-skipfailures", "-f", "GPKG", folder / f"{cell.stem}.gpkg", cell] for cell in cells
    )
    print(f"ogr2ogr, {len(cells)} cells one by one: {baseline:.1f} s ({work:.1f} s of processor time)")
    program = "import sys; from inland_ecdis.cli.main import main; sys.exit(main())"
    command = [sys.executable, "-c", program, "charts", data / "charts", "--library", folder / "charts.gpkg"]
    first, work = _taken([command])
    print(f"first import: {first:.1f} s ({work:.1f} s of processor time), {first / baseline:.2f} of ogr2ogr's")
    second, _ = _taken([command])
    print(f"second import: {second:.2f} s, {first / second:.0f} times as fast as the first")
