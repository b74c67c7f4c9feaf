"""ZIP, gzip, standard input, sentences in cells, and what is refused."""

import gzip
import io
import subprocess
import sys
import tracemalloc
import zipfile

import pytest

from inland_ecdis.ais.logs.log import Log
from inland_ecdis.base.errors import InputError
from inland_ecdis.cli.main import main
from tests.support.sentences import T0, checked, position, rmc, sentence, stamped

GOOD = sentence(position())


def zipped(members):
    with zipfile.ZipFile(data := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return data.getvalue()


@pytest.fixture
def log_of(tmp_path):
    def of(data):
        (tmp_path / "log").write_bytes(data)
        return Log(str(tmp_path / "log"))

    return of


def test_members_are_read_in_order_each_in_its_own_form(log_of):
    members = {
        "day10.csv": "MMSI,BaseDateTime,LAT,LON\n1,2016-03-31T10:00:02,50,7".encode("utf-16"),
        "day9.gz": gzip.compress(stamped(T0 + 1, GOOD).encode()),
        "day1.log": f"noise\n{T0},{GOOD}",
        "readme.txt": "Three days\non the Rhine",
        "__MACOSX/._day1.log": b"\0\5",
    }
    log = log_of(zipped(members))
    for _ in range(2):
        assert [each.time for each in log.lines()] == [T0, T0 + 1, T0 + 2]
        assert log.skipped == {"not a sentence": 1}
        assert log.notes == [f"{log.name}: readme.txt: holds no AIS, and is passed over"]


def test_another_member_settles_the_date(log_of):
    log = log_of(zipped({"a": f"01/04/2016 10:00 {GOOD}", "b": f"31/03/2016 10:00 {GOOD}"}))
    assert [each.time for each in log.lines()] == [T0 + 86_400, T0]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (zipped({}), "holds no AIS"),
        (zipped({"a.txt": "words"}), "holds no AIS"),
        (zipped({"a.log": GOOD})[:-30], "not a zip file"),
        (zipped({"[Content_Types].xml": "", "xl/sharedStrings.xml": GOOD}), "save it as CSV"),
        (zipped({"a.log": f"01/04/2016 10:00 {GOOD}"}), "a.log: the date"),
        (b"MMSI,LAT,LON\n1,50,7", "no column for time .* --column time="),
    ],
    ids=["empty", "no AIS", "cut", "spreadsheet", "member", "table"],
)
def test_refused_by_name(log_of, data, cause):
    with pytest.raises(InputError, match=f"log: .*{cause}"):
        list(log_of(data).lines())


def test_the_limit_of_a_zip(log_of, monkeypatch):
    monkeypatch.setattr("inland_ecdis.ais.logs.packings.ZIP_LIMIT_GB", 1e-6)
    with pytest.raises(InputError, match="more than the limit"):
        list(log_of(zipped({"a": " " * 600, "b": " " * 600})).lines())


@pytest.mark.parametrize("pack", [gzip.compress, lambda data: zipped({"a": data})], ids=["gzip", "zip"])
def test_packed_through_a_pipe(pack):
    program = "from inland_ecdis.ais.logs.log import Log; print(*(each.time for each in Log('-').lines()))"
    data = pack(stamped(T0, GOOD).encode())
    done = subprocess.run([sys.executable, "-c", program], input=data, capture_output=True, timeout=60)
    assert float(done.stdout) == T0


@pytest.mark.parametrize("cell", ["{};", "{}\t", "{}|", "{}, ", '"{}",', '"{}";'])
def test_a_sentence_saved_as_cells(log_of, cell):
    sentences = [checked("AIVDM,1,1,,A,13;sVfPP00PD>hRMDH@j;OvN20S8,0", "!"), rmc()]
    rows = ["".join(map(cell.format, [T0, *each.split(",")])) for each in sentences]
    assert [each[:2] for each in log_of("\n".join(rows).encode()).lines()] == [(each, T0) for each in sentences]


@pytest.mark.parametrize("start", [GOOD, f"{T0},{GOOD}", "MMSI,Time,LAT,LON\n1,2016-03-31 10:00,50,7"])
def test_a_line_of_any_length_costs_bounded_memory(log_of, start):
    log = log_of(gzip.compress(f"{start}\n{'x' * 4_000_000}\n".encode()))
    tracemalloc.start()
    count = len(list(log.lines()))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert (count, log.skipped) == (1, {"line too long": 1}) and peak < 1_000_000


def test_decode_refuses_a_log_of_only_gps(log_of, capsys):
    log = log_of(rmc().encode())
    assert main(["decode", log.path]) == 1
    assert f"{log.path}: holds NMEA sentences, but no AIS" in capsys.readouterr().err


def test_decode_tells_the_notes(log_of, capsys):
    log = log_of(f"10:00:00 {GOOD}".encode())
    assert main(["decode", log.path]) == 0
    assert f"{log.path}: stamps such as '10:00:00' are not used" in capsys.readouterr().err


@pytest.mark.parametrize("pack", [bytes, gzip.compress, lambda data: zipped({"a": data, "b": "", "c": data})])
def test_the_fraction_read_grows_to_one(log_of, pack):
    count = 30_000  # from Python 3.12 on, gzip reads 128 kB at a time
    log = log_of(pack("\n".join(stamped(T0 + n, sentence(position(n * 7919))) for n in range(count)).encode()))
    fractions = [log.fraction_read for _ in log.lines()]
    assert fractions == sorted(fractions) and 0 < fractions[0] < 0.5 and fractions[-1] == 1


def test_a_member_of_endless_noise_costs_no_other(log_of, monkeypatch):
    monkeypatch.setattr("inland_ecdis.ais.logs.log.MAX_NOISE_LINES", 10)
    log = log_of(zipped({"a": "x\n" * 20_000 + GOOD, "b": stamped(T0, GOOD)}))
    assert [each.time for each in log.lines()] == [T0] and "a: has no sentence within the limit" in log.notes[0]


def test_a_receivers_date_in_the_far_future_is_no_clock(log_of):
    log = log_of("\n".join([rmc(), checked("GPZDA,100001,31,03,4975,00,00"), GOOD]).encode())
    assert [each.time for each in log.lines()] == [T0] * 3


def test_a_zip_with_a_garbled_name(log_of):
    with pytest.raises(InputError, match="log: is a damaged ZIP"):
        list(log_of(zipped({"é": GOOD}).replace("é".encode(), b"\xdc.")).lines())
