"""`make bench`: each figure beside its baseline from the same run. Names on the command line choose among them."""

import importlib
import os
import sys
import tempfile
from pathlib import Path

BENCHMARKS = (
    "decoding",
    "archive",
    "analyses",
    "charts",
    "redraw",
    "many_cells",
    "window",
    "wheelhouse",
    "week",
    "start",
    "meetings",
    "alarms",
)
DATA = Path(os.environ.get("INLAND_ECDIS_REFERENCE", Path(__file__).resolve().parents[3] / "shared")) / "data"

if __name__ == "__main__":
    if not DATA.is_dir():
        sys.exit(f"{DATA}: no reference data; INLAND_ECDIS_REFERENCE names its folder")
    if unknown := set(sys.argv[1:]) - set(BENCHMARKS):
        sys.exit(f"no benchmark {', '.join(sorted(unknown))}; there are {', '.join(BENCHMARKS)}")
    for name in sys.argv[1:] or BENCHMARKS:
        print(f"\n== {name}", flush=True)
        with tempfile.TemporaryDirectory() as scratch:
            importlib.import_module(f"tests.benchmarks.{name}").run(DATA, Path(scratch))
