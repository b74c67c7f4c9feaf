"""Headers, units, dates and texts of invented tables. The expected values are the rows' own."""

import math

import pytest

from tests.support.sentences import position, sentence

HEAD, ROW = "MMSI,Timestamp,Latitude,Longitude", "211000001,2025-03-14 10:00:00,50.5,7.25"
TEN = "2025-03-14T10:00:00Z"


def table(titles, *cells):
    return f"{HEAD},{titles}\n" + "".join(f"{ROW},{cell}\n" for cell in cells)


def merged(reports):
    return {key: value for report in reports for key, value in report.items() if value is not None}


def holds(reports, **expected):
    assert {key: merged(reports).get(key) for key in expected} == pytest.approx(expected, abs=1e-6)


@pytest.mark.parametrize(
    "text",
    [
        '"MMSI","TSTAMP","LATITUDE","LONGITUDE","SOG"\n211000001,"2025-03-14 10:00:00 GMT",50.5,7.25,5.4',
        "created_at,timestamp,mmsi,lat,longitude,speed\n2020-01-01 00:00:00 UTC,1741946400,211000001,50.5,7.25,5.4",
        "Datum;Uhrzeit;MMSI-Nr.;Breitengrad;Längengrad;Geschwindigkeit [km/h]\n14.03.2025;10:00;211000001;50,5;7,25;10",
        "date,time,mmsi,Y,X,sog_ms\n2025-03-14 00:00:00,10:00:00,211000001.0,50.5,7.25,2.78",
        "date,timestamp,mmsi,lat,lon,SPEED (KNOTSx10)\n2025-03-13,2025-03-14T11:00+01:00,211000001,50.5,7.25,54",
        ",mmsi,time_utc,\"Lat\n(WGS 84)\",lon_deg,x,speedKmh\n0,211000001,14 Mar 2025 10:00,50°30'N,E 7° 15.0',389,10",
    ],
)
def test_headers_of_other_publishers_with_their_units(decode, text):
    holds(decode(text)[0], time=TEN, mmsi=211000001, lat=50.5, lon=7.25, sog_kn=5.4)


def test_a_code_wins_over_its_words_and_sizes_are_read(decode):
    titles = "course,ship_type,ship_type_code,to_bow,to_stern,to_port,to_starboard,eta,rot,accuracy,Draft (ft)"
    reports, said = decode(table(titles, "46.3,Cargo,79,100,10,5,6,2025-03-15 09:30:00 UTC,-128,1,10"))
    holds(reports, cog_deg=46.3, ship_type=79, to_bow_m=100, to_starboard_m=6, draught_m=3.1, rot_deg_min=None)
    holds(reports, eta_month=3, eta_day=15, eta_hour=9, eta_minute=30, accuracy=True)
    assert said.endswith("columns that are not read: ship_type\n")


def test_an_unknown_unit_is_not_taken_for_ours(decode):
    reports, said = decode(table("Speed (furlongs),Length (yd)", "10,100"))
    assert [report["sog_kn"] for report in reports] == [None] and "Speed (furlongs), Length (yd)" in said


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        ("01234567,8020,1,1,2", {"eni": "01234567", "hazard": 1, "loaded": True, "blue_sign": True}),
        ("1234567.0,8020,0,unloaded,no", {"eni": "01234567", "hazard": 0, "loaded": False, "blue_sign": False}),
        (",8.020,B,WAHR,TRUE", {"eni": None, "hazard": 4, "loaded": True, "blue_sign": True}),
        (",8020,,,", {"eni": None, "hazard": None, "loaded": None, "blue_sign": None}),
    ],
)
def test_inland_data(decode, cells, expected):
    reports, said = decode(
        table("Length,Beam,Draught,ENI,ERI type,Blue cones,Loaded,Blue sign", f"85.5,9.5,2.73,{cells}")
    )
    holds(reports, eri_type=8020, length_m=85.5, beam_m=9.5, draught_m=2.73, **expected)
    assert said == ""


def test_a_blue_sign_of_only_0_and_1_is_doubted(decode):
    assert "'Blue sign' is read as in AIS" in decode(table("Blue sign", 0, 1))[1]


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("Стара Планина-Р", "utf-8"),  # noqa: RUF001
        ("Рух", "utf-16"),  # noqa: RUF001
        ("Дунав 12", "cp1251"),
        ("Jægerspris", "cp1252"),
        ("Kőszeg @ the long-named <b>barge</b>", "utf-8-sig"),
    ],
)
@pytest.mark.parametrize("kind", ["A", "B", "AtoN"])
def test_a_name_stays_as_written(decode, name, encoding, kind):
    reports, said = decode(table("Type of mobile,Name", f"{kind},{name}").encode(encoding))
    assert merged(reports)["name"] == name and ("are a guess" in said) == encoding.startswith("cp")


def test_line_breaks_in_quotes_keep_their_rows(decode):
    reports, said = decode(table("Name,Destination", '"TWO\r\n\r\nLINES",A', 'B,"to ""X"",\nthen Y"', "C,D"))
    assert [(each["name"], each["destination"]) for each in reports[1::2]] == [
        ("TWO LINES", "A"),
        ("B", 'to "X", then Y'),
        ("C", "D"),
    ]
    assert said == ""


def test_a_stray_quote_swallows_no_row(decode):
    reports, _ = decode(table("Name,SOG", '"ANNA,1', "BERTA,2", 'PIPE 12",3', '"ANNA,4', '"ANNA,5'))
    assert [report["sog_kn"] for report in reports if "sog_kn" in report] == [1, 2, 3, 4, 5]


UNKNOWN = "Schiff;Wann;Ost;Nord;Tempo\n211000001;14.03.2025 10:00;7,25;50,5;10\n"
NAMED = [word for pair in ("mmsi=Schiff", "time=wann", "lon=Ost", "lat=Nord") for word in ("--column", pair)]


def test_a_refusal_names_what_is_missing_and_the_option_cures_it(decode):
    assert "no column for mmsi, time, lon, lat is recognised among 'Schiff', 'Wann'" in decode(UNKNOWN)[1]
    assert (
        "no column for lat " in decode(UNKNOWN, *NAMED[:6])[1]
        and "--column lat=HEADER" in decode(UNKNOWN, *NAMED[:6])[1]
    )
    reports, _ = decode(UNKNOWN, *NAMED, "--column", "sog=Tempo", "--speed-unit", "kmh")
    holds(reports, time=TEN, mmsi=211000001, lat=50.5, lon=7.25, sog_kn=5.4)


def test_a_named_column_overrules_a_recognised_one(decode):
    swapped = "--column", "lon=Latitude", "--column", "lat=Longitude", "--column", "sog="
    holds(decode(table("SOG", 3), *swapped)[0], lon=50.5, lat=7.25, sog_kn=None)


@pytest.mark.parametrize(
    ("option", "cause"),
    [
        ("sog=Tempo", "there is no such column among 'MMSI'"),
        ("speed=SOG", "one of the fields mmsi, time"),
        ("sog", "FIELD="),
    ],
)
def test_a_wrong_column_option_is_refused(decode, option, cause):
    reports, said = decode(table("SOG", 3), "--column", option)
    assert not reports and cause in said


def test_a_second_table_with_other_columns_is_not_read_under_the_first_header(decode):
    reports, said = decode(f"{HEAD}\n{ROW}\nMMSI,Timestamp,Longitude,Latitude\n211000001,2025-03-14 10:01,7.25,50.5\n")
    assert all(report["lat"] == 50.5 for report in reports) and "a second table with other columns" in said


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("211000001,2025-03-14 10:00,5439012.3,389120.7", ("'Longitude' is not in degrees", "'389120.7'")),
        ("211000001,2025-03-14 10:00,30300000,7.25", ("'Latitude' is not in degrees", "'30300000'")),
        ("211000001,2025-03-14 10:00,50,5,7,25", ("not the header's 4 cells", "10:00,50,5,7,25'")),
        ("2.11E+08,2025-03-14 10:00,50,7", ("'MMSI' is not an MMSI", "'2.11E+08'")),
        ("211000001,00:00.0,50,7", ("'Timestamp' is not a date with a time", "'00:00.0'")),
    ],
)
def test_a_table_without_a_good_row_is_refused_by_its_first_bad_value(decode, row, words):
    reports, said = decode(f"{HEAD}\n{row}\n{row.replace('7', '8')}")
    assert not reports and all(word in said for word in words)


@pytest.mark.parametrize("form", [f"{HEAD}\n211000001,{{}},50,7", "{}," + sentence(position())])
@pytest.mark.parametrize("stamp", ["1/11/2023 0:00", "01-11-23 12:00 AM"])
def test_an_ambiguous_date_needs_its_order(decode, form, stamp):
    text = form.format(stamp)
    assert "--date-order" in decode(text)[1]
    holds(decode(text, "--date-order", "mdy")[0], time="2023-01-11T00:00:00Z")
    holds(decode(text, "--date-order", "dmy")[0], time="2023-11-01T00:00:00Z")
    assert "as --date-order says" in decode(form.format("13/1/2023 0:00"), "--date-order", "mdy")[1]


def northwards(speed, step_s=10, count=12):
    """A vessel at 10 km/h, whose speed is written as `speed`. The rows are from last to first."""
    rows = [
        f"211000001,{1741946400 + step_s * n},{50 + math.degrees(n * step_s / 0.36 / 6_373_000):.6f},7,{speed}"
        for n in range(count, 0, -1)
    ]
    return "\n".join([f"{HEAD},SOG", *rows])


@pytest.mark.parametrize("step_s", [2, 60, 900])
@pytest.mark.parametrize(("speed", "ratio", "unit"), [(10, "1.85", "kmh"), (2.78, "0.51", "ms")])
def test_speeds_that_the_positions_deny(decode, step_s, speed, ratio, unit):
    text = northwards(speed, step_s, 30)
    assert f"{ratio} times what the positions show; try --speed-unit {unit}" in decode(text)[1]
    reports, said = decode(text, "--speed-unit", unit)
    assert ({report["sog_kn"] for report in reports}, said) == ({5.4}, "")


def test_knots_pass_and_a_wrong_option_does_not(decode):
    assert decode(northwards(5.4))[1] == ""
    assert "try --speed-unit kn" in decode(northwards(5.4), "--speed-unit", "kmh")[1]
    assert "check --speed-unit" in decode(northwards(54))[1]


@pytest.mark.parametrize(
    ("line", "time"),
    [
        ('2025-11-14 10:00:00,2025-11-14 10:00:07,"{}"', "10:00:00"),
        ("2025-11-14 10:00:00,14/11/2025 10:00:07 {}", "10:00:00"),
        ("2025-11-14 10:00:00,10:00:07 {}", "10:00:00"),
        ("14.11.2025 10:00:00,1763114407,{}", "10:00:00"),
        ("2025-11-14 10:00:00,7,-11,{}", "10:00:00"),
        ('2025-11-14 10:00:00,7,"{}"', "10:00:00"),
        ("{},2025-11-14 10:00:00,2190064", "10:00:00"),
        ("2025-11-14 10:00:00 -12 {}", "10:00:00"),
        ("2025-11-14 10:00:00 -102 {}", "10:00:00"),
        ("2025-11-14 10:00:00 -05.5 {}", "10:00:00"),
        ("2025-11-14 10:00:00 +1.5 {}", "10:00:00"),
        ("2025-11-14 10:00:00,250 {}", "10:00:00.250"),
        ("2025-11-14 10:00:00,250;7;{}", "10:00:00.250"),
        ('"2025-11-14 10:00:00,250",7,"{}"', "10:00:00.250"),
        ("2025-11-14 10:00:00.250,7,{}", "10:00:00.250"),
        ("2025-11-14 11:00:00 +0100,7,{}", "10:00:00"),
        ("2025-11-14 11:00:00 +01 {}", "10:00:00"),
        ("2025-11-14 00:00:00 -10:00 {}", "10:00:00"),
        ("Nov 14, 2025, 10:00:00,7,{}", "10:00:00"),
    ],
)
def test_no_neighbouring_column_becomes_part_of_a_stamp(decode, line, time):
    holds(decode(line.format(sentence(position())))[0], time=f"2025-11-14T{time}Z")


@pytest.mark.parametrize(
    ("zone", "clock"), [("UTC+1", "11:00"), ("GMT +02:00", "12:00"), ("UTC-0330", "06:30"), ("UTC", "10:00")]
)
def test_an_offset_in_the_header_is_that_of_the_times(decode, zone, clock):
    text = f"MMSI,Time ({zone}),Lat,Lon\n" + f"211000001,2025-03-14 {clock}:00,50.5,7.25\n" * 300
    assert {report["time"] for report in decode(text, "--tz", "Asia/Tokyo")[0]} == {TEN}


def eastwards(titles, lon, lat, course="90", clock="10:{:02}:{:02}"):
    """A report every 20 s, at 6 kn."""
    step = 6 * 20 / 3600 / 60 / math.cos(math.radians(lat))
    rows = (f"2025-03-14 {clock.format(*divmod(20 * n, 60))},{lon + n * step:.6f},{lat}" for n in range(30))
    return f"MMSI,Time,{titles},SOG,COG\n" + "".join(f"211000001,{row},6,{course}\n" for row in rows)


@pytest.mark.parametrize(
    ("lon", "lat", "course"),
    [
        pytest.param(5.85, 51.85, "90", id="Waal"),
        pytest.param(5.85, 51.85, "", id="Waal without courses"),
        pytest.param(-58.5, -34, "90", id="Parana"),
        pytest.param(52, 26, "90", id="Persian Gulf, which mirrors Europe"),
    ],
)
def test_swapped_coordinates_get_a_note_and_right_ones_none(decode, lon, lat, course):
    assert decode(eastwards("Lon,Lat", lon, lat, course))[1] == ""
    said = decode(swapped := eastwards("Lat,Lon", lon, lat, course))[1]
    assert "read 'Lat' as lon and 'Lon' as lat" in said and "speed" not in said
    assert decode(swapped, "--column", "lon=Lat", "--column", "lat=Lon")[1] == ""


def test_times_that_have_lost_their_seconds_get_a_note(decode):
    text = eastwards("Lon,Lat", 5.85, 51.85, clock="10:{:02}")
    assert "'Time' have no seconds" in decode(text)[1]
    assert decode("\n".join(text.splitlines()[::3]))[1] == ""  # one report a minute
