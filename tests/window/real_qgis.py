"""Start the real QGIS program with the built ZIP installed, and run scenarios inside it."""

import json
import os
import re
import shutil
import signal
import socket
import subprocess
import zipfile
from contextlib import contextmanager
from pathlib import Path

from inland_ecdis.cli.demo import QUIET_SETTINGS
from tools import plugin_zip

SCENARIO_FOLDER = Path(__file__).resolve().parent / "scenarios"
# A QGIS that is not installed in /usr finds its parts by these.
QGIS_VARIABLES = ("QGIS_PREFIX_PATH", "QT_PLUGIN_PATH", "PROJ_DATA", "GDAL_DATA", "GDAL_DRIVER_PATH")


def scenario_names(scenarios):
    return re.findall(r"^def (check_\w+)", "".join(each.read_text() for each in scenarios), re.MULTILINE)


def assert_passed(results, name):
    assert name in results, f"QGIS ended before this scenario:\n{results['log'][-3000:]}"
    assert "error" not in results[name], results[name]["error"]


@contextmanager
def virtual_screen(size):
    """Yields the name of a display. Xvfb itself chooses the number, so that tests can run side by side."""
    command = ["Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-dpi", "96", "-screen", "0", f"{size}x24"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            yield f":{int(server.stdout.readline())}"
        finally:
            server.terminate()


def plain_environment(home):
    """For QGIS's programs. Nothing of the virtual environment gets in, so the ZIP has to bring all it needs."""
    return {
        **{name: os.environ[name] for name in QGIS_VARIABLES if name in os.environ},
        **{name: os.environ[name] for name in ("http_proxy", "https_proxy", "no_proxy") if name in os.environ},
        "PATH": f"{Path(shutil.which('qgis')).parent}{os.pathsep}{os.defpath}",
        "HOME": str(home),
        "LANG": "C.UTF-8",
        "XDG_RUNTIME_DIR": str(home),
        "PROJ_NETWORK": "OFF",
        "PYTHONDONTWRITEBYTECODE": "1",
        "PYTHONFAULTHANDLER": "1",
    }


def run_in_qgis(scenarios, folder, *, screen="1600x1000", plugin=None, **inputs):
    """Each `check_` function of the files `scenarios` runs in order. Returns what each returned or raised.

    `plugin` is another ZIP to install than that of this source.
    """
    profile = folder / "profiles" / "default"
    with zipfile.ZipFile(plugin or plugin_zip.build(folder)) as archive:
        archive.extractall(profile / "python" / "plugins")
    results, log = folder / "results.json", folder / "qgis.log"
    job = {"scenarios": [str(each) for each in scenarios], "results": str(results), "folder": str(folder), **inputs}
    search_path = os.pathsep.join(map(str, (SCENARIO_FOLDER, SCENARIO_FOLDER / "analyst")))
    environment = {**plain_environment(folder), "PYTHONPATH": search_path, "INLAND_ECDIS_JOB": json.dumps(job)}
    (folder / "start.py").write_text("import inside\ninside.start()\n")
    command = ["qgis", "--nologo", "--noversioncheck", "--profiles-path", folder, "--code", folder / "start.py"]
    with virtual_screen(screen) as display, socket.socket() as dead_end, log.open("w") as output:
        environment["DISPLAY"] = display
        dead_end.bind(("127.0.0.1", 0))  # whatever QGIS itself may want from the web ends here
        (profile / "QGIS").mkdir()
        (profile / "QGIS" / "QGIS3.ini").write_text(
            f"{QUIET_SETTINGS}[PythonPlugins]\ninland_ecdis=true\n[proxy]\nproxyEnabled=true\nproxyType=HttpProxy\n"
            f"proxyHost=127.0.0.1\nproxyPort={dead_end.getsockname()[1]}\n"
        )
        process = subprocess.Popen(command, env=environment, stdout=output, stderr=output, start_new_session=True)
        try:
            process.wait(480)
        finally:
            if process.poll() is None:
                os.killpg(process.pid, signal.SIGKILL)
    found = json.loads(results.read_text()) if results.exists() else {}
    return {**found, "log": log.read_text(errors="replace"), "status": process.returncode}
