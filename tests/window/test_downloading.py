"""From an empty QGIS to a downloaded chart, in the window and in the wheelhouse."""

import json

import pytest

from inland_ecdis.base import bundled
from inland_ecdis.services.catalogues.addresses import named_catalogues
from tests.support.catalogues import AUGUST, catalogue, zip_of
from tests.support.cells import water
from tests.support.web_server import WEB_PAGE, WebServer, stalled
from tests.window.real_qgis import SCENARIO_FOLDER, assert_passed, run_in_qgis, scenario_names

SCENARIOS = [SCENARIO_FOLDER / "downloading.py"]


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    folder = tmp_path_factory.mktemp("downloading")
    rhine = [(f"1W7RH{km} - Rhein km {km} - km {km + 10}", "/stalled") for km in range(300, 600, 10)]
    europe = [*rhine, ("1W7MO010 - Mosel <b>km 10</b>", "/page"), ("1W7MO020 - Mosel km 20", "/mosel")]
    albert = ("7V7ALBK1 - Albertkanaal - Antwerpen", "/demo")
    answers = {
        "/EURIS": catalogue(*europe, albert),
        "/moved": catalogue(*europe, (*albert, AUGUST)),
        "/demo": zip_of(bundled.RESOURCES / "demo" / "7X7DEMO1.000"),
        "/mosel": zip_of(water().write(folder)),
        "/page": WEB_PAGE,
        "/stalled": stalled(b"PK" * 1000),
    }
    with WebServer(answers) as server:
        addresses = {name: server.url(f"/{name}") for name in named_catalogues() if name != "BE"}
        kept = folder / ".local" / "share" / "inland-ecdis" / "catalogue-addresses.json"
        kept.parent.mkdir(parents=True)
        kept.write_text(json.dumps({"version": 1, "entries": addresses}))
        found = run_in_qgis(SCENARIOS, folder, screen="1280x800", server=server.url())
    return {**found, "asked": [request.path for request in server.requests]}


@pytest.mark.parametrize("name", scenario_names(SCENARIOS))
def test_in_the_window(results, name):
    assert_passed(results, name)


def test_only_what_was_wanted_was_asked_for(results):
    assert [path for path in results["asked"] if path in ("/demo", "/mosel")] == ["/demo", "/mosel", "/demo"]
    assert results["status"] == 0, results["log"]
