"""AIS in a form that we cannot read is named, with its cure."""

import random

import pytest

from inland_ecdis.ais.logs.log import Log
from inland_ecdis.base.errors import InputError
from inland_ecdis.traffic.from_log import snapshot_of
from tests.support.sentences import checked, parts, position, rmc, sentence, static

DATA = "011AD9A20CD1382D04FE64CD1DFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF"
FORMS = {  # 129038 is 1F80E, a class A position
    "SeaSmart": (checked(f"PCDIN,01F80E,00000000,2B,{DATA}"), "NMEA 2000"),
    "MiniPlex": (checked("MXPGN,01F80F,482B,2D38D10CA2D91A01"), "NMEA 2000"),
    "iKonvert": ("!PDGY,129038,4,43,255,481.734,ARrZogzROC0E", "NMEA 2000"),
    "Yacht Devices": ("17:33:21.107 R 11F80E2B 40 1C 01 1A D9 A2 0C D1", "NMEA 2000"),
    "candump": ("(1459418400.100000) can0 11F80E2B#401C011AD9A20CD1", "NMEA 2000"),
    "Actisense ASCII": (f"A173321.107 2BFF4 1F80E {DATA}", "NMEA 2000"),
    "Actisense binary": ("\x10\x02\x93\x27\x04\x0e\xf8\x01\xff\x2b\x10\x03", "NMEA 2000"),
    "canboat plain": ("2016-03-31T10:00:00.000Z,4,129038,43,255,28,01,1a,d9,a2", "NMEA 2000"),
    "canboat JSON": ('{"prio":4,"src":43,"pgn":129794,"fields":{"User ID":211000002}}', "NMEA 2000"),
    "Signal K": ('{"context":"vessels.urn:mrn:imo:mmsi:211000002","updates":[{"source":{"pgn":129038}}]}', "Signal K"),
    "gpsd": ('{"class":"AIS","device":"stdin","type":1,"mmsi":211000002,"lon":7.7,"lat":50.1}', "JSON"),
    "one long line": ("[" + '{"MMSI": 211000002, "LATITUDE": 50.1},' * 200 + "]", "JSON"),
    "wrong baud rate": ("".join(random.Random(1).choices("\x80\xf8\xfe\x06\x98\xe0x~f", k=60)), "baud rate"),
}


def log_of(tmp_path, *lines):
    (tmp_path / "log").write_bytes("\n".join(lines).encode("latin-1"))
    return Log(str(tmp_path / "log"))


@pytest.mark.parametrize(("line", "name"), FORMS.values(), ids=FORMS)
def test_it_is_named_among_readable_sentences(tmp_path, line, name):
    snapshot = snapshot_of(log_of(tmp_path, rmc(), *[line] * 7, sentence(position())))
    ((words, count),) = snapshot.not_shown.items()
    assert name in words and "NMEA 0183" in words and count == 7 and len(snapshot.vessels) == 1


def test_the_picture_counts_skipped_lines_by_cause(tmp_path):
    damaged = sentence(position())[:-2] + "00"
    snapshot = snapshot_of(log_of(tmp_path, rmc(), damaged, damaged, sentence(position()[:100]), parts(static())[0]))
    assert snapshot.skipped == {"bad checksum": 2, "wrong length": 1, "incomplete message": 1}
    assert not snapshot.doubts and not snapshot.not_shown


@pytest.mark.parametrize("form", ["Yacht Devices", "Signal K", "gpsd", "wrong baud rate"])
def test_a_log_that_holds_nothing_else_is_refused_by_name(tmp_path, form):
    line, name = FORMS[form]
    with pytest.raises(InputError, match=name):
        snapshot_of(log_of(tmp_path, *[line] * 7))


@pytest.mark.parametrize(
    "line",
    [
        checked("PCDIN,01F119,00000000,0F,2AAF00D1067414FF"),  # attitude
        "17:33:21.107 R 09F80115 A0 7D E6 18 C0 05 FB D5",  # the own position
        '{"class":"TPV","lon":7.7,"lat":50.1}',
        "Запись приёмника".encode().decode("latin-1"),
    ],
)
def test_other_data_is_not_taken_for_ais(tmp_path, line):
    assert snapshot_of(log_of(tmp_path, rmc(), *[line] * 7)).not_shown == {}
