"""From an empty QGIS to a downloaded chart with a live gauge, a warning and a closed lock, without typing."""

import json
import time

import pytest

from inland_ecdis.base import demo
from inland_ecdis.services.catalogues.addresses import named_catalogues
from inland_ecdis.services.saved_sources import SourceChoice, choices_to_text
from inland_ecdis.services.sources import known_sources
from tests.support import skipper_notices as nts
from tests.support.catalogues import catalogue, zip_of
from tests.support.source_replies import gale, stations
from tests.support.web_server import WebServer, stalled
from tests.window.real_qgis import SCENARIO_FOLDER, assert_passed, run_in_qgis, scenario_names

SCENARIOS = [SCENARIO_FOLDER / "published.py"]
LOCK, GAUGE = (10.48287, 50.00996), (10.4862, 50.0084)  # on the demo's canal, which lies in Germany


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    folder, now = tmp_path_factory.mktemp("published"), time.time()
    closure = nts.at(nts.geo("Hazelmoor Lock", "LCK", LOCK), nts.limitation("OBSTRU"))
    notice = nts.ftm(closure, validity=nts.valid("2020-01-01+01:00"), text="The <b>upper gate</b> is being repaired.")
    answers = {
        "/DE": catalogue(("7X7DEMO1 - Hazelmoor Canal", "/cell")),
        "/cell": zip_of(demo.CELL),
        "/pegelonline": stations(125, now - 300, GAUGE, "HAZELMOOR"),
        "/meteoalarm-germany": gale(now - 600, now + 7200, (10.485, 50.003, 10.5, 50.02)),
        "/nts-germany": nts.result(notice),
        "/pegelonline-rhine": stalled(),
    }
    (folder / "Notices").mkdir()
    (folder / "Notices" / "2.xml").write_bytes(
        nts.document(nts.ftm(closure, number=2, validity=nts.valid("2099-01-01+01:00")))
    )
    with WebServer(answers) as server:
        # Every address leads to this server, and every source is off.
        addresses = {name: server.url(f"/{name}") for name in named_catalogues()}
        kept = folder / ".local" / "share" / "inland-ecdis" / "catalogue-addresses.json"
        kept.parent.mkdir(parents=True)
        kept.write_text(json.dumps({"version": 1, "entries": addresses}))
        moved = [
            SourceChoice(source._replace(address=server.url(f"/{key}"))) for key, source in known_sources().items()
        ]
        found = run_in_qgis(SCENARIOS, folder, screen="1280x800", server=server.url(), sources=choices_to_text(moved))
    return {**found, "requests": server.requests}


@pytest.mark.parametrize("name", scenario_names(SCENARIOS))
def test_in_the_window(results, name):
    assert_passed(results, name)


def test_only_what_was_ticked_was_asked_for_and_no_position_was_sent(results):
    requests = results["requests"]
    ticked = {"/pegelonline", "/meteoalarm-germany", "/nts-germany", "/meteoalarm-austria", "/pegelonline-rhine"}
    plotted = "/stations/id-HAZELMOOR/W/measurements.json"
    assert {request.path for request in requests} - {plotted} == {"/DE", "/cell", *ticked}
    assert [request for request in requests if "50.0" in f"{request.target} {request.body}"] == []
    assert results["status"] == 0, results["log"]
