"""A country's published gauges in the real QGIS program: the offer, the tie and the plot."""

import math
import time

import pytest

from inland_ecdis.base.times import iso
from tests.support.canals import CANAL, area, deep_canal
from tests.support.published_replies import encoded, station, stations
from tests.support.web_server import WebServer
from tests.window.real_qgis import SCENARIO_FOLDER, assert_passed, run_in_qgis, scenario_names

SCENARIOS = [SCENARIO_FOLDER / "following_a_gauge.py"]
HISTORY = "/v2/stations/id-NEAR/W/measurements.json"


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    folder, measured = tmp_path_factory.mktemp("gauge"), time.time() // 60 * 60 - 600
    cell = deep_canal()
    cell.add("lokbsn", area(2200, 2350, -6, 6), OBJNAM="Lock")
    listed = stations(
        station("NEAR", CANAL.at(1400, 65), 387, measured, marks={"GlW": 415, "HSW": 780}),
        station("PAST THE LOCK", CANAL.at(2450, 65), 200, measured, marks={"GlW": 100}),
        station("OLD", CANAL.at(500, 65), 500, measured - 5 * 3600, marks={"GlW": 415}),
        *(station(f"FAR {number}", (8 + number / 200, 51), 100, measured) for number in range(700)),
    )
    steps = (step for step in range(672) if not 200 < step < 260)
    history = [
        {"timestamp": iso(measured - 900 * step), "value": 387 + round(50 * math.sin(step / 130))} for step in steps
    ]
    with WebServer({"/v2/stations.json": listed, HISTORY: encoded(history)}) as server:
        inputs = {"address": server.url("/v2/stations.json"), "cell": str(cell.write(folder)), "own": CANAL.at(2000)}
        found = run_in_qgis(SCENARIOS, folder, screen="1280x800", **inputs)
    return {**found, "paths": [request.path for request in server.requests]}


@pytest.mark.parametrize("name", scenario_names(SCENARIOS))
def test_in_the_window(results, name):
    assert_passed(results, name)


def test_a_history_is_asked_for_once_and_only_of_a_gauge_that_was_plotted(results):
    asked = [path for path in results["paths"] if "measurements" in path]
    assert asked == [HISTORY.replace("NEAR", "PAST%20THE%20LOCK"), HISTORY]
