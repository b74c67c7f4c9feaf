"""Write the demo's cell and log: python -m tools.demo [FOLDER]"""

from __future__ import annotations

import argparse
from pathlib import Path

from tools.demo.canal_works import FACILITY, FACILITY_FILE
from tools.demo.chart import demo_cell
from tools.demo.log import demo_log

BUNDLED = Path(__file__).resolve().parents[2] / "resources" / "demo"


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m tools.demo", description="Write the demo's cell and log.")
    parser.add_argument("folder", nargs="?", type=Path, default=BUNDLED, help="default: resources/demo")
    folder = parser.parse_args().folder
    cell, log = demo_cell().write(folder), folder / "traffic.nmea"
    log.write_bytes(demo_log().encode("ascii"))
    facility = folder / FACILITY_FILE
    facility.write_bytes(FACILITY.encode("ascii"))
    for path in (cell, facility, log):
        print(f"{path}: {path.stat().st_size // 1000} kB")


if __name__ == "__main__":
    main()
