import os
from pathlib import Path

import pytest
from hypothesis import settings

from inland_ecdis.chart.importer import import_charts
from inland_ecdis.chart.library import Library
from tests.support.paths import ROOT
from tests.support.web_server import WebServer

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=100)
settings.load_profile("seeded")

SERVER_FILES = {"test_cluster.py", "test_gpsd.py", "test_qgis_process.py"}
# These export pages, or start and kill many processes. They would double the time of `make check`.
SLOW = (
    "tests/portrayal/layout/",
    "tests/portrayal/chart/test_chart_pixels.py",
    "tests/portrayal/captions/test_whole_voyage.py",
    "tests/cli/test_render_wheelhouse.py",
    "tests/cli/test_render.py",
    "tests/cli/test_render_background.py",
    "tests/cli/test_render_film.py",
    "tests/portrayal/test_background_pixels.py",
    "tests/archive/importing/test_import.py",
    "tests/archive/storage/test_network_drive.py",
    "tests/test_limits.py",
    "tests/tools/test_packages.py",
)


def pytest_collection_modifyitems(items):
    for item in items:
        if item.path.parent.name == "window":
            item.add_marker(pytest.mark.window)
        if "postgres" in item.fixturenames or item.path.name in SERVER_FILES:
            item.add_marker(pytest.mark.server)
        if item.nodeid.startswith(SLOW):
            item.add_marker(pytest.mark.slow)
        if "shared" in item.fixturenames:
            item.add_marker(pytest.mark.reference_data)
    # The longest go first, so that all cores end together.
    items.sort(key=lambda item: not item.get_closest_marker("window"))


@pytest.fixture(scope="session", autouse=True)
def private_home(tmp_path_factory):
    """No test may touch the user's own library, settings or screen."""
    home = tmp_path_factory.mktemp("home")
    with pytest.MonkeyPatch.context() as patch:
        for name in ("XDG_DATA_HOME", "XDG_CONFIG_HOME", "XDG_RUNTIME_DIR", "QGIS_CUSTOM_CONFIG_PATH"):
            patch.setenv(name, str(home))
        patch.setenv("QT_QPA_PLATFORM", "offscreen")
        patch.delenv("DISPLAY", raising=False)
        patch.delenv("WAYLAND_DISPLAY", raising=False)
        yield home


@pytest.fixture(scope="session", autouse=True)
def no_real_service():
    """Sends every request for another computer, also of child processes, to a proxy on loopback that refuses it."""
    with WebServer() as trap, pytest.MonkeyPatch.context() as patch:
        for name, value in (
            ("http_proxy", trap.url()),
            ("https_proxy", trap.url()),
            ("no_proxy", "127.0.0.1,localhost"),
        ):
            patch.setenv(name, value)
            patch.setenv(name.upper(), value)
        yield trap
    assert [request.target for request in trap.requests if "127.0.0.1" not in request.target] == []


@pytest.fixture(scope="session")
def shared():
    """The folder of real charts, logs and standards, which are not ours to publish."""
    folder = Path(os.environ.get("INLAND_ECDIS_REFERENCE", ROOT.parent / "shared"))
    if not (folder / "data").is_dir():
        pytest.skip("no reference data; INLAND_ECDIS_REFERENCE names its folder")
    return folder


@pytest.fixture(scope="session")
def shared_library(shared, tmp_path_factory):
    library = Library(tmp_path_factory.mktemp("reference") / "charts.gpkg")
    outcome = import_charts(library, [shared / "data" / "charts"])
    assert outcome.errors == []
    return library
