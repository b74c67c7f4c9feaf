"""How long the real QGIS window stalls while a worldwide feed plays."""

from pathlib import Path

from tests.ui.real_qgis import run_in_qgis

IN_ANTWERP = 205448890  # heard early in the log


def run(data, folder):
    inputs = {"charts": str(data / "charts" / "be-albert-canal"), "log": str(data / "ais" / "worldwide.nmea")}
    scenarios = [Path(__file__).with_name("in_window.py")]
    results = run_in_qgis(scenarios, folder, screen="1920x1080", reference=IN_ANTWERP, **inputs)
    for name, result in results.items():
        if name.startswith("check_"):
            print(f"{name.removeprefix('check_').replace('_', ' ')}: {result.get('value') or result['error']}")
