"""One invented table in each form and packing, written by other programs' code."""

import bz2
import gzip
import io
import json
import lzma
import shutil
import struct
import subprocess
import sys
import tarfile
import tracemalloc
from datetime import datetime, timezone

import pytest
from osgeo import gdal

from inland_ecdis.ais.tables.json_records import json_rows
from tests.ais.logs.test_log_files import zipped
from tests.support.sentences import T0, position, sentence, stamped

RECORDS = [
    {"MMSI": 211000001, "TIME": "2025-03-14 10:00:00", "LONGITUDE": 7.25, "LATITUDE": 50.5, "SOG": None},
    {
        "MMSI": 211000002,
        "TIME": "2025-03-14 10:00:30",
        "LONGITUDE": 7.5,
        "LATITUDE": 50.75,
        "SOG": 5.4,
        "NAME": "Дунав",
    },
]
CSV = "MMSI,TIME,LONGITUDE,LATITUDE,SOG,NAME\n211000001,2025-03-14 10:00:00,7.25,50.5,,\n"
CSV += "211000002,2025-03-14 10:00:30,7.5,50.75,5.4,Дунав\n"
EXPECTED = [
    ("2025-03-14T10:00:00Z", 211000001, 7.25, 50.5, None, None),
    ("2025-03-14T10:00:30Z", 211000002, 7.5, 50.75, 5.4, None),
    ("2025-03-14T10:00:30Z", 211000002, None, None, None, "Дунав"),
]


def brief(reports):
    return [tuple(map(report.get, ("time", "mmsi", "lon", "lat", "sog_kn", "name"))) for report in reports]


def by_program(*command, data=b""):
    if not shutil.which(command[0]):
        pytest.skip(f"{command[0]} is not installed")
    return subprocess.run(command, input=data, capture_output=True, check=True, timeout=60).stdout


def tarred(members):
    with tarfile.open(fileobj=(data := io.BytesIO()), mode="w") as tar:
        for name, content in members.items():
            entry = tarfile.TarInfo(name)
            entry.size = len(content)
            tar.addfile(entry, io.BytesIO(content))
    return data.getvalue()


def zstd(data):
    return by_program("zstd", "-c", data=data)


def seven_zip(members):
    return by_program("bsdtar", "--format=7zip", "-cf", "-", "@-", data=tarred(members))


PACKINGS = {
    "bz2": bz2.compress,
    "xz": lzma.compress,
    "zst": zstd,
    "zst in two frames": lambda data: zstd(data[:50]) + zstd(data[50:]),
    "7z": lambda data: seven_zip({"a.csv": data}),
    "tar": lambda data: tarred({"./a.csv": data, "./._a.csv": b"\0\5"}),
    "tar.zst": lambda data: zstd(tarred({"a.csv.xz": lzma.compress(data)})),
    "zip in tar.gz": lambda data: gzip.compress(tarred({"a.zip": zipped({"a.csv": data})})),
    "7z in zip": lambda data: zipped({"a.7z": seven_zip({"a.csv": data})}),
}


@pytest.mark.parametrize("packing", PACKINGS)
def test_each_packing(decode, packing):
    reports, said = decode(PACKINGS[packing](CSV.encode("utf-16")))
    assert (brief(reports), said) == (EXPECTED, "")


@pytest.mark.parametrize("packing", ["bz2", "xz", "zst", "7z", "zip in tar.gz"])
def test_a_download_that_was_cut_short_is_refused(decode, packing):
    data = PACKINGS[packing](CSV.encode()).rstrip(b"\0")
    assert "inland-ecdis: " in decode(data[: len(data) * 2 // 3])[1]


@pytest.mark.parametrize("packing", ["zst", "7z", "zip in tar.gz"])
def test_packed_through_a_pipe(packing):
    program = "from inland_ecdis.ais.logs.log import Log; print(len(list(Log('-').reports())))"
    assert by_program(sys.executable, "-c", program, data=PACKINGS[packing](CSV.encode())).strip() == b"3"


@pytest.mark.parametrize("bundle", [lambda members: gzip.compress(tarred(members)), seven_zip, zipped])
def test_no_member_is_lost(decode, bundle):
    members = {
        "1.log": stamped(T0, sentence(position())).encode(),
        "2.csv": b"MMSI,LAT,LON\n1,50,7",
        "3.rar": b"Rar!\x1a\7\0",
        "10.json": json.dumps(RECORDS).encode(),
    }
    reports, said = decode(bundle(members))
    assert brief(reports[1:]) == EXPECTED and reports[0]["time"] == "2016-03-31T10:00:00Z"
    assert "2.csv: no column for time" in said and "3.rar: is in the format RAR" in said


@pytest.mark.parametrize("pack", [lambda data: bz2.compress(tarred({"a": data})), zstd])
def test_what_unpacks_beyond_the_limit_is_refused(decode, monkeypatch, pack):
    monkeypatch.setattr("inland_ecdis.ais.logs.packings.ANY_PACKING_MB", 0.1)
    assert "200 times its size" in decode(pack(b" " * 10**6))[1]


def test_a_missing_library_is_named(decode, monkeypatch):
    monkeypatch.setattr("inland_ecdis.ais.logs.libarchive._library", lambda: None)
    assert "packed as Zstandard, which needs libarchive" in decode(b"\x28\xb5\x2f\xfd")[1]
    assert "packed as 7z, which needs libarchive" in decode(b"7z\xbc\xaf\x27\x1c")[1]
    monkeypatch.setitem(sys.modules, "lzma", None)
    assert "packed as xz, which needs a Python with the module lzma" in decode(lzma.compress(b""))[1]
    monkeypatch.setattr(gdal, "GetDriverByName", lambda name: None)
    monkeypatch.setattr("inland_ecdis.ais.tables.as_csv.find_spec", lambda name: None)
    assert "is Parquet, which this GDAL cannot read; install Python's package pyarrow" in decode(b"PAR1")[1]


@pytest.mark.parametrize(
    "text",
    [
        json.dumps([{"ERROR": False, "FORMAT": "HUMAN", "RECORDS": 2}, RECORDS]),
        json.dumps({"count": 2, "result": {"page": {"number": 1}, "data": RECORDS}}, indent=2, ensure_ascii=False),
        "// two records\r\n" + "\r\n".join(map(json.dumps, RECORDS)),
        json.dumps([{"MMSI": record["MMSI"], "last": record} for record in RECORDS]),
    ],
    ids=["AISHub", "wrapped", "lines", "nested"],
)
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_json(decode, text, encoding):
    reports, said = decode(text.encode(encoding))
    assert (brief(reports), said) == (EXPECTED, "")


def test_a_damaged_record_is_counted_and_a_missing_key_is_named(decode):
    reports, said = decode(json.dumps(RECORDS * 2)[:-20])
    assert len(reports) == 4 and "1 bad row" in said
    assert "--column time=HEADER" in decode(text := json.dumps(RECORDS).replace("TIME", "seen"))[1]
    assert brief(decode(text, "--column", "time=seen")[0]) == EXPECTED


def test_a_key_that_comes_too_late_gets_a_note(decode, monkeypatch):
    monkeypatch.setattr("inland_ecdis.ais.tables.json_records.KEYS_WITHIN", 10)
    reports, said = decode(json.dumps(RECORDS * 200 + [{**RECORDS[0], "draught": 2.5}]))
    assert "are not read, such as 'draught'" in said and "skipped" not in said
    assert sum("lon" in report for report in reports) == 401


def test_long_json_is_not_held_whole(monkeypatch):
    monkeypatch.setattr("inland_ecdis.ais.tables.json_records.KEYS_WITHIN", 10)
    text = json.dumps({"data": RECORDS * 10_000})
    tracemalloc.start()
    count = sum(1 for _ in json_rows(text[at : at + 9999] for at in range(0, len(text), 9999)))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert count == 20_001 and peak < len(text) / 2


@pytest.mark.parametrize(
    ("name", "options"),
    [
        ("a.geojson", ""),
        ("a.geojson", "-select MMSI,TIME,SOG,NAME -t_srs EPSG:25832"),
        ("a.geojsonl", "-select MMSI,TIME,SOG,NAME"),
        ("a.xlsx", ""),
        ("a.ods", ""),
        ("a.parquet", "-select MMSI,TIME,SOG,NAME"),
    ],
)
def test_as_gdal_saves_it(decode, tmp_path, name, options):
    if name == "a.parquet" and not gdal.GetDriverByName("Parquet"):
        pytest.skip("this GDAL has no Parquet")
    (tmp_path / "a.csv").write_text(CSV, encoding="utf-8")
    typed = ["AUTODETECT_TYPE=YES", "X_POSSIBLE_NAMES=LONGITUDE", "Y_POSSIBLE_NAMES=LATITUDE"]
    source = gdal.OpenEx(str(tmp_path / "a.csv"), gdal.OF_VECTOR, open_options=typed)
    options = f"-s_srs EPSG:4326 {options}" if "t_srs" in options else f"-a_srs EPSG:4326 {options}"
    assert gdal.VectorTranslate(str(tmp_path / name), source, options=options)
    reports, said = decode((tmp_path / name).read_bytes())
    assert (brief(reports), said) == (EXPECTED, "")


@pytest.mark.parametrize("has_geometry", [False, True])
@pytest.mark.parametrize("pack", [bytes, lambda data: zipped({"a.parquet": data})], ids=["plain", "zipped"])
def test_parquet(decode, pack, has_geometry):
    pyarrow, parquet = pytest.importorskip("pyarrow"), pytest.importorskip("pyarrow.parquet")
    columns = {key: [record.get(key) for record in RECORDS] for key in RECORDS[1]}
    times = [datetime.fromisoformat(text).replace(tzinfo=timezone.utc) for text in columns["TIME"]]
    columns["TIME"] = pyarrow.array(times, pyarrow.timestamp("ns", "UTC"))
    if has_geometry:
        places = zip(columns.pop("LONGITUDE"), columns.pop("LATITUDE"))
        columns["geometry"] = [struct.pack("<BI2d", 1, 1, *place) for place in places]
    geo = {"version": "1.0.0", "primary_column": "geometry", "columns": {"geometry": {"encoding": "WKB"}}}
    table = pyarrow.table(columns, metadata={"geo": json.dumps(geo)} if has_geometry else None)
    parquet.write_table(table, data := io.BytesIO())
    reports, said = decode(pack(data.getvalue()), "--tz", "Europe/Paris")
    assert (brief(reports), said) == (EXPECTED, "")
    assert "cannot be read as Parquet" in decode(data.getvalue()[:-30])[1]
