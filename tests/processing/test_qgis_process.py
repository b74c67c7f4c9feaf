"""The built ZIP in the program qgis_process and in a script, with nothing of the virtual environment."""

import json
import subprocess
import zipfile

import pytest
from qgis.core import QgsVectorLayer

from tests.processing.running import legend_of
from tests.window.real_qgis import plain_environment
from tools import plugin_zip


@pytest.fixture(scope="module")
def qgis_process(tmp_path_factory):
    home = tmp_path_factory.mktemp("qgis_process")
    environment = {**plain_environment(home), "QT_QPA_PLATFORM": "offscreen"}
    program = "qgis_process"

    def run(*words):
        return subprocess.run([program, *words], env=environment, cwd=home, capture_output=True, text=True)

    plugins = home / ".local" / "share" / "QGIS" / "QGIS3" / "profiles" / "default" / "python" / "plugins"
    with zipfile.ZipFile(plugin_zip.build(home)) as archive:
        archive.extractall(plugins)
    enabled = run("plugins", "enable", "inland_ecdis")
    if "--noversioncheck not known" in enabled.stderr:  # Debian 12's launcher adds an option of the window's
        program = "qgis_process.bin"
        enabled = run("plugins", "enable", "inland_ecdis")
    assert enabled.returncode == 0, enabled.stdout + enabled.stderr
    return run


def results_of(qgis_process, name, *parameters):
    done = qgis_process("run", f"inland_ecdis:{name}", "--json", "--", *parameters)
    assert done.returncode == 0, done.stdout + done.stderr
    return json.loads(done.stdout)["results"]


def test_from_a_log_to_styled_layers_and_a_plot(qgis_process, morning_log, tmp_path):
    archive, met = f"ARCHIVE={tmp_path / 'traffic.gpkg'}", tmp_path / "met.gpkg"
    assert results_of(qgis_process, "import_logs", f"INPUT={morning_log}", archive)["POSITIONS"] == 385
    period = "START=2016-03-31T12:10:00", "TIME_ZONE=Europe/Paris"
    assert results_of(qgis_process, "encounters", archive, *period, f"OUTPUT={met}")["COUNT"] == 1
    assert legend_of(QgsVectorLayer(str(met))) == ["Overtaking on the slower vessel's port side"]
    at = "TIME=2016-03-31T10:05:00Z"
    assert results_of(qgis_process, "picture", archive, at, f"OUTPUT={tmp_path / 'vessels.gpkg'}")["COUNT"] == 3
    assert results_of(qgis_process, "gauge_plot", archive, f"OUTPUT={tmp_path / 'level.pdf'}")["COUNT"] == 5


def test_bad_input_is_a_failure_with_its_cause(qgis_process):
    done = qgis_process("run", "inland_ecdis:trips", "--", "ARCHIVE=absent.gpkg", "OUTPUT=trips.gpkg")
    assert done.returncode != 0 and "absent.gpkg: " in done.stdout + done.stderr
    assert "Traceback" not in done.stdout + done.stderr


WITHOUT_A_WINDOW = """
import json, os, sys
from qgis import core, utils
application = core.QgsApplication([], False)
application.initQgis()
sys.path.insert(0, sys.argv[1])
utils.plugin_paths = [sys.argv[1]]
utils.updateAvailablePlugins()
assert utils.pluginMetadata("inland_ecdis", "hasProcessingProvider") == "yes"
assert utils.loadPlugin("inland_ecdis") and utils.startProcessingPlugin("inland_ecdis")
for name, parameters in json.loads(sys.argv[2]):
    algorithm = application.processingRegistry().createAlgorithmById("inland_ecdis:" + name)
    results, _ = algorithm.run(parameters, core.QgsProcessingContext(), core.QgsProcessingFeedback(), {}, False)
    print(results.get("COUNT", results.get("POSITIONS")), flush=True)
print(utils.unloadPlugin("inland_ecdis"), flush=True)
os._exit(0)
"""


def test_the_zip_in_a_script_without_a_window(morning_log, tmp_path):
    with zipfile.ZipFile(plugin_zip.build(tmp_path)) as archive:
        archive.extractall(tmp_path)
    jobs = [
        ("import_logs", {"INPUT": [str(morning_log)], "ARCHIVE": "traffic.gpkg"}),
        ("picture", {"ARCHIVE": "traffic.gpkg", "TIME": "2016-03-31T10:05:00Z", "OUTPUT": "vessels.gpkg"}),
    ]
    environment = {**plain_environment(tmp_path), "QT_QPA_PLATFORM": "offscreen"}
    command = ["python3", "-c", WITHOUT_A_WINDOW, str(tmp_path), json.dumps(jobs)]
    done = subprocess.run(command, env=environment, cwd=tmp_path, capture_output=True, text=True)
    assert done.stdout.split() == ["385", "3", "True"], done.stderr
    assert QgsVectorLayer(str(tmp_path / "vessels.gpkg")).labelsEnabled()
