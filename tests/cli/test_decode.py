import gzip
import json
import subprocess
import sys

import pytest

from inland_ecdis.base import demo
from inland_ecdis.cli.main import main
from tests.support.sentences import OTHER, SHORE, T0, level, position, rmc, sentence, stamped, water_levels

GOOD = sentence(position(heading=0))
COMMAND = [sys.executable, "-c", "import sys; from inland_ecdis.cli.main import main; sys.exit(main())", "decode"]


@pytest.fixture
def decode(tmp_path, capsys):
    def run(text, *options):
        (tmp_path / "a.log").write_text(text)
        assert main(["decode", str(tmp_path / "a.log"), *options]) == 0
        out, err = capsys.readouterr()
        return [json.loads(line) for line in out.splitlines()], err

    return run


def test_one_object_for_each_message(decode):
    found, err = decode("\n".join([stamped(T0, GOOD), rmc(), stamped(T0 + 1, sentence(water_levels((9, level(363)))))]))
    vessel, levels = found
    expected = {"time": "2016-03-31T10:00:00Z", "mmsi": OTHER, "sog_kn": 10, "heading_deg": 0, "blue_sign": None}
    assert {name: vessel[name] for name in expected} == expected
    assert levels == {
        "time": "2016-03-31T10:00:01Z",
        "msg_type": 8,
        "repeat": 0,
        "mmsi": SHORE,
        "dac": 200,
        "fi": 24,
        "country": "AT",
        "gauges": [{"id": 9, "level_m": 3.63}],
        "own": False,
    }
    assert err == ""


def test_zone_and_sign_bit(decode):
    line = f"2016-03-31 12:00:00 {sentence(water_levels((9, 727)))}"
    (found,), _ = decode(line, "--tz", "Europe/Paris", "--sign-bit", "msb")
    assert (found["time"], found["gauges"][0]["level_m"]) == ("2016-03-31T10:00:00Z", -7.27)


def test_several_logs_each_have_their_own_clock(tmp_path, capsys):
    (tmp_path / "a").write_text(stamped(T0, GOOD))
    (tmp_path / "b").write_text(GOOD)
    assert main(["decode", str(tmp_path / "a"), str(tmp_path / "b")]) == 0
    assert [json.loads(each)["time"] for each in capsys.readouterr().out.splitlines()] == ["2016-03-31T10:00:00Z", None]


def test_standard_input_and_the_count_of_skipped_lines():
    text = "\n".join([GOOD, GOOD[:-3], GOOD[:-3], "noise"])
    done = subprocess.run([*COMMAND, "-"], input=text, capture_output=True, text=True, timeout=60)
    assert (done.returncode, json.loads(done.stdout)["mmsi"]) == (0, OTHER)
    assert done.stderr == "standard input: 3 lines skipped: 2 no checksum, 1 not a sentence\n"


def test_a_reader_that_leaves_early_is_no_error():
    with subprocess.Popen([*COMMAND, str(demo.LOG)], stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.readline()
        process.stdout.close()
        assert (process.stderr.read(), process.wait(60)) == (b"", 0)


@pytest.mark.parametrize("command", [["decode"], ["picture", "--ais"], ["replay", "--tcp", "0"]])
@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (None, "No such file"),
        ("folder", "directory"),
        (b"", "holds no AIS"),
        (bytes(range(256)) * 20, "holds no AIS"),
        (b"MMSI,LAT,LON\n211000001,50.1,7.7\n", "no column for time"),
        (gzip.compress(GOOD.encode())[:20], "ended before"),
        (b"\x1f\x8b\x08" + b"\x07" * 99, "invalid|ended before"),
        (f"01/04/2016 10:00:00 {GOOD}".encode(), "day-first or month-first"),
    ],
    ids=["absent", "folder", "empty", "binary", "table", "cut gzip", "bad gzip", "ambiguous date"],
)
def test_a_bad_log_gives_one_line_with_file_and_cause(tmp_path, capsys, command, content, cause):
    path = tmp_path / "bad.log"
    if content == "folder":
        path.mkdir()
    elif content is not None:
        path.write_bytes(content)
    assert main([*command, str(path)]) == 1
    out, err = capsys.readouterr()
    assert out == "" and err.startswith(f"inland-ecdis: {path}: ") and err.count("\n") == 1
    assert any(each in err for each in cause.split("|"))
