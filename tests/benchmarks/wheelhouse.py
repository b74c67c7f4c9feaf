"""The Wijnegem scene in the real wheelhouse: processor time beside the earlier screen's, and memory over hours."""

import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from inland_ecdis.chart.importer import import_charts
from inland_ecdis.chart.library import Library
from tests.support.paths import ROOT
from tests.window.real_qgis import assert_passed, run_in_qgis

# Commits with the screen of cards: before and after the judges of position, track and lane were added.
CARDS = {"Cards without the judges": "b12728a", "Cards with the judges": "1066469"}
SCENARIOS = [Path(__file__).with_name("in_wheelhouse.py")]
_TIMES, _PERIOD_S = 12, 1500


def run(data, folder):
    scene = data.parent / "scenes" / "wijnegem.nmea"
    plugins = {"present": None} | {commit: _zip_of(commit, folder / f"source-{commit}") for commit in CARDS.values()}
    with ThreadPoolExecutor() as pool:  # all at once, since the machine's speed drifts
        present, *earlier = pool.map(lambda name: _play(data, folder / name, scene, plugins[name], speed=10), plugins)
    print(f"The present screen: {_cost(present)}")
    for title, found in zip(CARDS, earlier):
        print(f"{title}: {_cost(found)}; the present takes {present['processor_s'] / found['processor_s']:.2f} of that")
    found = _play(data, folder / "hours", _again_and_again(scene, folder / "hours.nmea"), speed=60, interval_s=0.1)
    megabytes = ", ".join(f"{size:.0f}" for size in found["resident_mb"])
    print(f"{_TIMES * _PERIOD_S / 3600:.0f} hours in {found['updates']} updates; MB after each sixth: {megabytes}")


def _cost(found):
    return f"{found['processor_s']:.1f} s of processor time for {found['updates']} updates"


def _zip_of(commit, folder):
    folder.mkdir()
    source = subprocess.run(["git", "archive", commit], cwd=ROOT, capture_output=True, check=True).stdout
    subprocess.run(["tar", "x"], cwd=folder, input=source, check=True)
    environment = {**os.environ, "PYTHONPATH": str(folder / "plugin")}
    built = subprocess.check_output([sys.executable, "-m", "tools.plugin_zip"], cwd=folder, env=environment, text=True)
    return Path(built.strip())


def _play(data, folder, log, plugin=None, **pace):
    folder.mkdir()
    library = Library(folder / "charts.gpkg")
    import_charts(library, [data / "charts" / "be-albert-canal"])
    job = {"library": str(library.path), "log": str(log), **pace}
    results = run_in_qgis(SCENARIOS, folder, screen="1280x800", plugin=plugin, **job)
    assert_passed(results, "check_the_scene")
    return results["check_the_scene"]["value"]


def _again_and_again(scene, path):
    """The scene's lines under later stamps. RMC would keep its own time, and is left out."""
    lines = [line.split("\\")[1:] for line in scene.read_text().splitlines() if "RMC" not in line]
    with path.open("w") as log:
        for number in range(_TIMES):
            log.writelines(f"{int(tag[2:12]) + number * _PERIOD_S} {sentence}\n" for tag, sentence in lines)
    return path
