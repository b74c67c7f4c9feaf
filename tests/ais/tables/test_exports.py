"""Tables of decoded AIS. The rows are invented; the expected values are the rows' own."""

import csv
import io
import json
import shutil
import subprocess

import pytest

from inland_ecdis.ais.logs.log import Log
from inland_ecdis.base.errors import InputError
from tests.support.sentences import T0

DMA = (
    "# Timestamp,Type of mobile,MMSI,Latitude,Longitude,Navigational status,ROT,SOG,COG,Heading,IMO,Callsign,Name,"
    "Ship type,Cargo type,Width,Length,Type of position fixing device,Draught,Destination,ETA"
)
TANKER = (
    "01/04/2016 10:00:00,Class A,219000001,55.921028,-17.320418,Moored,-5.4,12.5,255.5,0,9320063,OXAB,"
    '"ANNA, O\'HARA",Tanker,Category Y,20,130,GPS,5.9,VEJLE,02/06/2016 03:07:00'
)
CADASTRE = "MMSI,BaseDateTime,LAT,LON,SOG,COG,Heading,VesselName,IMO,CallSign,VesselType,Status,Length,Width,Draft"
TUG = "367000001,2016-03-31T10:00:00,43.07917,-70.75733,0.0,360.0,511.0,TUG,IMO9307839,WD1,31,0.0,,,"


@pytest.fixture
def read(tmp_path):
    def of(*rows, encoding="utf-8"):
        (tmp_path / "a.csv").write_bytes("\r\n".join(rows).encode(encoding))
        log = Log(str(tmp_path / "a.csv"))
        return [{"time": each.time, **vars(each.report)} for each in log.reports()], log

    return of


def holds(report, **expected):
    assert {name: report[name] for name in expected} == pytest.approx(expected, abs=1e-6, rel=0)


def test_the_danish_export_is_day_first_and_its_values_survive(read):
    (fix, voyage), log = read(DMA, TANKER)
    holds(fix, time=T0 + 86_400, mmsi=219000001, lat=55.921028, lon=-17.320418, nav_status=5, rot_deg_min=-5.4)
    holds(fix, sog_kn=12.5, cog_deg=255.5, heading_deg=0, blue_sign=None, second=None)
    holds(voyage, name="ANNA, O'HARA", callsign="OXAB", imo=9320063, ship_type=82, draught_m=5.9, destination="VEJLE")
    holds(voyage, to_bow_m=0, to_stern_m=130, to_port_m=0, to_starboard_m=20, epfd=1)
    holds(voyage, eta_month=6, eta_day=2, eta_hour=3, eta_minute=7)
    assert (log.skipped, log.notes) == ({}, [])


def test_unknown_stays_unknown(read):
    (fix, voyage), log = read(CADASTRE, TUG)
    holds(fix, time=T0, lat=43.07917, lon=-70.75733, sog_kn=0, cog_deg=None, heading_deg=None, rot_deg_min=None)
    holds(voyage, imo=9307839, ship_type=31, draught_m=None, destination=None, eta_hour=None, to_stern_m=0)
    (fix,), _ = read(CADASTRE, "367000001,2016-03-31T10:00:00" + "," * 13)
    holds(fix, lat=None, lon=None, sog_kn=None, nav_status=None)
    assert log.notes == []


@pytest.mark.parametrize(
    ("separator", "encoding"), [(";", "utf-8-sig"), ("\t", "utf-16"), ("|", "cp1252"), (" ", "ascii")]
)
@pytest.mark.parametrize("quoting", [csv.QUOTE_ALL, csv.QUOTE_MINIMAL])
def test_however_the_table_was_saved(read, separator, encoding, quoting):
    rows = [[cell.replace(".", ",") for cell in reversed(row)] for row in csv.reader([DMA.upper(), TANKER])]
    csv.writer(text := io.StringIO(), delimiter=separator, quoting=quoting).writerows(
        [["AIS by MMSI"], [], *rows, [""] * 21]
    )
    found, log = read(text.getvalue(), encoding=encoding)
    assert (found, log.skipped) == (read(DMA, TANKER)[0], {"not a sentence": 1})


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("367000001", "3.67E+08", "bad row"),
        ("43.07917", "4307917", "bad row"),
        ("43.07917", "43,07917", "bad row"),
        (",0.0,,,", "", "bad row"),
        ("2016-03-31T10:00:00", "########", "bad time stamp"),
        ("T10:00:00", "", "bad time stamp"),
    ],
)
def test_a_damaged_row_is_counted(read, old, new, cause):
    found, log = read(CADASTRE, TUG.replace(old, new) + ("9" if new == "43,07917" else ""), TUG)
    assert (len(found), log.skipped) == (2, {cause: 1})


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252", "utf-16"])
def test_what_does_not_fit_is_told(read, encoding):
    (fix, voyage), log = read(CADASTRE, TUG.replace("TUG", "Köln").replace("360.0", "-49.6"), encoding=encoding)
    assert (fix["cog_deg"], voyage["name"]) == (None, "Köln")
    assert "'-49.6'" in log.notes[0] and len(log.notes) == (2 if encoding == "cp1252" else 1)


def test_particulars_come_when_they_change_and_every_six_minutes(read):
    rows = TUG, TUG.replace("10:00:", "10:05:"), TUG.replace("10:00:", "10:06:")
    found, _ = read(CADASTRE, *rows, CADASTRE, rows[2].replace("TUG", "NEW"))
    assert [each["msg_type"] for each in found] == [1, 5, 1, 1, 5, 1, 5]


def test_numbers_as_a_spreadsheet_formats_them(read):
    row = TUG.replace("367000001", '"367,000,001"').replace("-70", "\u221270").replace("43.07917", "4.307917E+01")
    assert read(CADASTRE, row)[0] == read(CADASTRE, TUG)[0]
    assert read(CADASTRE, TUG.replace("IMO9307839", "9.31E+06"))[0][1]["imo"] is None


def test_the_eta_follows_the_order_of_the_stamps(read):
    holds(read(DMA, TANKER.replace("01/04", "03/31"))[0][1], time=T0, eta_month=2, eta_day=6)


def test_the_antenna_where_the_table_has_it(read):
    holds(read(DMA + ",A,B,C,D", TANKER + ",100,30,8,12")[0][1], to_bow_m=100, to_stern_m=30, to_port_m=8)


def test_two_columns_for_one_value_are_refused(read):
    with pytest.raises(InputError, match="'LAT' and 'Latitude'"):
        read(CADASTRE + ",Latitude", TUG + ",1")


def test_gpsdecode_reads_each_kind_of_station(read):
    if not shutil.which("gpsdecode"):
        pytest.skip("gpsdecode is not installed")
    row = "01/04/2016 10:00:00,{},219000001,55.5,-8.25,,,7,60.8,,,OX,{},Sailing,,4,12,GPS,,,"
    long_name = "WIND FARM BALTIC ONE-NORTH WEST"
    kinds = [("Class B", "SINDBAD"), ("Base Station", ""), ("AtoN", long_name), ("SAR Airborne", "")]
    _, log = read(DMA, *(row.format(*each) for each in kinds))
    text = "".join(f"{each.sentence}\n" for each in log.lines())
    done = subprocess.run(["gpsdecode"], input=text, capture_output=True, text=True, timeout=60)
    boat, static, base, aid, aircraft = map(json.loads, done.stdout.splitlines())
    for each, kind in ((boat, 18), (base, 4), (aid, 21), (aircraft, 9)):
        holds(each, type=kind, mmsi=219000001, lat=55.5, lon=-8.25)
    holds(static, shipname="SINDBAD", callsign="OX", shiptype=36, to_stern=12, to_starboard=4)
    assert (boat["speed"], aircraft["speed"], aid["name"]) == (7, 7, long_name)
