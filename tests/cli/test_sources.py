"""`--levels`, `--weather` and `--notices`."""

import json

import pytest

from inland_ecdis.base.times import iso
from inland_ecdis.cli.main import main
from tests.support import skipper_notices as nts
from tests.support.sentences import T0, position, sentence, stamped
from tests.support.source_replies import NO_WARNINGS, gale, stations
from tests.support.web_server import WEB_PAGE, WebServer


@pytest.fixture
def picture(capsys):
    def run(*options, status=0):
        assert main(["picture", "--at", iso(T0), *map(str, options)]) == status
        out, err = capsys.readouterr()
        return json.loads(out) if "--json" in options else out + err

    return run


def test_addresses_files_and_folders_add_up_without_any_traffic(picture, tmp_path):
    (tmp_path / "in").mkdir()
    (tmp_path / "in" / "no suffix").write_bytes(stations(310, T0, (7.9, 50.0), "OBERAU"))
    (tmp_path / "gale.txt").write_bytes(gale(T0 - 60, T0 + 60))
    with WebServer({"/all": stations(250, T0)}) as server:
        levels = ("--levels", server.url("/all"), "--levels", tmp_path / "in")
        found = picture(*levels, "--weather", tmp_path / "gale.txt", "--json")
    assert sorted(gauge["level_m"] for gauge in found["gauges"]) == [2.5, 3.1] and len(found["warnings"]) == 1
    assert [source["state"] for source in found["sources"]] == ["current"] * 3
    assert "PEGELONLINE" in found["sources"][0]["credit"]


def test_a_source_that_fails_stops_no_other_and_is_not_one_with_nothing_to_say(picture):
    with WebServer({"/calm": NO_WARNINGS, "/moved": WEB_PAGE}) as server:
        options = ("--weather", server.url("/calm"), "--weather", server.url("/moved"))
        found, text = picture(*options, "--json", status=1), picture(*options, status=1)
    assert [(source["state"], source["warnings"]) for source in found["sources"]] == [("current", 0), ("failed", None)]
    assert "no warnings" in text and "Weather warnings unknown: could not ask" in text and "web page" in text


def test_notices_of_which_none_can_be_read_are_not_no_notices(picture, tmp_path):
    (tmp_path / "a.xml").write_bytes(nts.document(nts.ftm(validity=nts.valid("soon"))))
    (source,) = picture("--notices", tmp_path / "a.xml", "--json", status=1)["sources"]
    assert (source["state"], source["notices"]) == ("failed", None) and "no readable" in source["problem"]


def test_a_picture_of_nothing_is_a_wrong_argument(capsys):
    with pytest.raises(SystemExit) as stop:
        main(["picture"])
    out, err = capsys.readouterr()
    assert (stop.value.code, out, err.count("\n")) == (2, "", 1) and "--ais" in err and "--notices" in err


def test_an_unknown_name_lists_the_known_ones(picture):
    assert "nts-germany" in picture("--notices", "atlantis", status=1)


def test_alarms_has_the_caution_of_a_source_that_failed(tmp_path, capsys):
    (tmp_path / "a.log").write_text(stamped(T0, sentence(position())))
    assert main(["alarms", "--ais", str(tmp_path / "a.log"), "--levels", str(tmp_path / "a.log"), "--json"]) == 1
    alarms = json.loads(capsys.readouterr().out)["alarms"]
    assert [(alarm["kind"], alarm["priority"]) for alarm in alarms] == [("source", "caution")]
