import io
import json
import sys
from datetime import datetime

import pytest
from pytest import approx

from inland_ecdis.cli.main import main
from tests.support import canals
from tests.support.canals import CANAL
from tests.support.cells import imported
from tests.support.sentences import OTHER, OWN, T0, position, sentence, stamped, static

SPEED_MS = 6 * 1852 / 3600
CONTACT_S = (1000 - 2 * 80) / (2 * SPEED_MS)


def head_on(end_s=120, own=True, gives_way_s=None):
    """Two vessels with 80 m before their antennas, which start 1,000 m apart in one lane."""
    lines = [
        stamped(T0, sentence(static(mmsi, name, (80, 20, 5, 6)))) for mmsi, name in ((OWN, "OWN"), (OTHER, "ANNA"))
    ]
    for second in range(0, end_s + 1, 2):
        aside_m = 0 if gives_way_s is None else min(max(second - gives_way_s, 0), 40)
        for mmsi, metres, right_m, turn in ((OWN, 1000, 10, 0), (OTHER, 2000, 10 - aside_m, 180)):
            metres += SPEED_MS * second * (-1 if turn else 1)
            course = round(CANAL.true_deg(metres) + turn + (18 if turn and 0 < aside_m < 40 else 0), 1)
            bits = position(mmsi, *CANAL.at(metres, right_m), 6, course, round(course))
            lines.append(stamped(T0 + second, sentence(bits, own=own and mmsi == OWN)))
    return lines


@pytest.fixture
def alarms(tmp_path, capsys):
    def run(log, *options, status=0):
        if isinstance(log, list):
            (tmp_path / "a.log").write_text("\n".join(log))
            log = tmp_path / "a.log"
        assert main(["alarms", "--ais", str(log), *map(str, options)]) == status
        out, err = capsys.readouterr()
        return json.loads(out) if "--json" in options else out, err

    return run


def of_kind(result, kind):
    return [alarm for alarm in result["alarms"] if alarm["kind"] == kind]


def second_of(time):
    return datetime.fromisoformat(time.replace("Z", "+00:00")).timestamp() - T0


def test_a_collision_is_listed_once_with_the_time_left_from_the_bow(alarms):
    result, _ = alarms(head_on(), "--json")
    (alarm,) = of_kind(result, "collision")
    assert [alarm[key] for key in ("ended", "own_mmsi", "priority", "mmsi", "name")] == [
        None,
        OWN,
        "danger",
        OTHER,
        "ANNA",
    ]
    assert alarm["in_s"] >= 45
    assert second_of(alarm["time"]) + alarm["in_s"] == approx(CONTACT_S, abs=3)
    assert result["hours_under_way"] == approx(120 / 3600, abs=0.001)


def test_an_alarm_ends_once_the_other_has_given_way(alarms):
    (alarm,) = of_kind(alarms(head_on(200, gives_way_s=84), "--json")[0], "collision")
    assert second_of(alarm["time"]) < 84 < second_of(alarm["ended"]) < 170


def test_all_takes_each_vessel_under_way_in_turn(alarms):
    moored = [stamped(T0, sentence(position(OTHER + 1, *CANAL.at(5000), 0, status=5)))]
    result, _ = alarms(moored + head_on(own=False), "--own", "all", "--json")
    assert {(alarm["own_mmsi"], alarm["mmsi"]) for alarm in of_kind(result, "collision")} == {
        (OWN, OTHER),
        (OTHER, OWN),
    }
    assert result["hours_under_way"] == approx(2 * 120 / 3600, abs=0.002)


def test_logs_that_were_joined_out_of_order_and_a_pipe_give_the_same(alarms, monkeypatch):
    lines = head_on()
    expected, _ = alarms(lines, "--json")
    by_receiver = sorted(lines, key=lambda line: "VDO" in line)
    assert alarms(by_receiver, "--json")[0] == expected
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BufferedReader(io.BytesIO("\n".join(lines).encode()))))
    assert alarms("-", "--json")[0] == expected


def test_a_long_hole_in_the_log_is_not_waited_out(alarms):
    next_year = [stamped(T0 + 365 * 86_400 + second, sentence(position(OWN), own=True)) for second in range(30)]
    result, _ = alarms(head_on() + next_year, "--json")
    assert len(of_kind(result, "collision")) == 1
    assert result["hours_under_way"] < 0.1


def test_the_air_draught_of_the_command_line_decides_the_bridge_alarm(alarms, tmp_path):
    cell = canals.canal()
    cell.add("bridge", canals.area(1500, 1510), VERCLR=6.0, CATBRG="1", OBJNAM="Low")
    charts = "--library", imported(tmp_path, cell).path
    low = of_kind(alarms(head_on(20), *charts, "--air-draught", 6.5, "--json")[0], "bridge")[0]
    assert (low["priority"], low["name"]) == ("warning", "Low")
    assert second_of(low["time"]) + low["in_s"] == approx((500 - 80) / SPEED_MS, abs=3)
    assert of_kind(alarms(head_on(20), *charts, "--air-draught", 5, "--json")[0], "bridge") == []
    assert of_kind(alarms(head_on(20), *charts, "--air-draught", 5, "--water-level", 1.2, "--json")[0], "bridge")


def test_the_table_has_the_display_s_words(alarms):
    out, _ = alarms(head_on())
    assert "danger" in out and "Collision course: ANNA" in out and "Hours under way: 0.0" in out


def test_no_alarm_for_want_of_a_position_never_passes_for_a_safe_voyage(alarms):
    assert "no own position" in alarms(head_on(10, own=False))[1]
    assert "no position of MMSI 5" in alarms(head_on(10), "--own", 5, status=1)[1]
    assert "has no times" in alarms([sentence(position())], status=1)[1]


def test_the_wijnegem_scene(alarms, shared):
    scene = shared / "scenes/wijnegem.nmea", "--charts", shared / "data/charts/be-albert-canal/7V7ALBK1-4", "--json"
    result, _ = alarms(*scene)
    (collision,) = of_kind(result, "collision")
    assert collision["name"] == "WRONG LANE" and collision["in_s"] >= 45
    assert next(alarm for alarm in of_kind(result, "bridge") if alarm["priority"] == "warning")["in_s"] >= 180
    assert {alarm["priority"] for alarm in of_kind(alarms(*scene, "--air-draught", 6)[0], "bridge")} <= {"caution"}
