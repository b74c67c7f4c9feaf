import configparser
import subprocess
import sys

import pytest

from inland_ecdis.base import demo
from inland_ecdis.cli.arguments import parser
from inland_ecdis.cli.output import print_note, print_table
from tests.support.paths import ROOT


def parse(text):
    return parser().parse_args(text.split())


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "COMMAND"),
        ("sail", "sail"),
        ("decode", "LOG"),
        ("decode a --sign-bit first", "--sign-bit"),
        ("picture --ais a --own ANNA", "--own"),
        ("picture --ais a --own 12345678901", "--own"),
        ("replay a", "--tcp --udp"),
        ("replay a --tcp 1 --udp 2", "not allowed"),
        ("replay a --tcp 65536", "--tcp"),
        ("replay a --tcp 0 --speed 0", "--speed"),
        ("replay a --tcp 0 --speed nan", "--speed"),
        ("render -o a.png --center 51.2", "LAT,LON"),
        ("render -o a.png --center 95,4", "--center"),
        ("render -o a.png --range -5", "--range"),
        ("render -o a.png --size 800", "WIDTHxHEIGHT"),
    ],
)
def test_a_wrong_argument_gives_one_line(capsys, text, cause):
    with pytest.raises(SystemExit) as stop:
        parse(text)
    out, err = capsys.readouterr()
    assert (stop.value.code, out, err.count("\n")) == (2, "", 1) and cause in err


def test_a_southern_centre_is_latitude_first():
    assert parse("render -o a.png --center -34.6,-58.4").center == (-58.4, -34.6)


@pytest.mark.parametrize("text", ["decode -", "picture --ais -", "render --ais - -o a.png", "replay - --tcp 0"])
def test_all_that_read_logs_take_the_same_options(text):
    usual, given = parse(text), parse(f"{text} --tz Europe/Paris --sign-bit msb")
    assert (usual.tz, usual.sign_bit, given.tz, given.sign_bit) == ("UTC", "auto", "Europe/Paris", "msb")


def test_picture_does_not_start_qgis():
    program = "import sys; from inland_ecdis.cli.main import main; sys.exit(main() or 'qgis' in sys.modules)"
    command = [sys.executable, "-c", program, "picture", "--ais", str(demo.LOG)]
    done = subprocess.run(command, capture_output=True, text=True, timeout=60)
    assert (done.returncode, done.stderr) == (0, "")


def test_control_characters_do_not_reach_the_terminal(capsys):
    print_note("a\x1b[2J\nb")
    print_table(["Name", "km"], [["x\x07", 0], [None, 12.5]])
    assert capsys.readouterr() == ("Name    km\nx        0\n-     12.5\n", "a [2J b\n")


def test_the_version_is_that_of_the_plugin(capsys):
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    with pytest.raises(SystemExit) as stop:
        parse("--version")
    assert (stop.value.code, capsys.readouterr().out) == (0, f"inland-ecdis {metadata['general']['version']}\n")
