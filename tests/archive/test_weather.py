"""Weather stations in the archive, and the step from format 1 to format 2."""

import pytest

from inland_ecdis.ais.logs.log import Log
from inland_ecdis.archive.analyses.levels import chosen_gauges, level_lines
from inland_ecdis.archive.importing.importer import import_logs
from inland_ecdis.archive.reading import Archive, GaugeReading
from inland_ecdis.archive.storage.schema import FORMAT
from inland_ecdis.base.errors import InputError
from tests.archive import logs
from tests.archive.storage.test_postgis import assert_alike
from tests.archive.test_seeking import assert_same_pictures
from tests.archive.test_stored_kinds import unpacked
from tests.support.sentences import SHORE, T0, sentence
from tests.support.shore_messages import met_hydro

UPPER, LOWER = (7.7, 50.1), (7.71, 50.1)


def weather_lines():
    """Two stations under one MMSI for an hour. The sample of format 2 was made from these."""
    lines = []
    for minute in range(0, 60, 10):
        when = {"day": 31, "hour": 10, "minute": minute}
        lines += [
            (60 * minute + 30, met_hydro(UPPER, level=1200 + minute, **when)),
            (60 * minute + 40, met_hydro(UPPER, wind=minute, wind_from=270, visibility=5, more=1, **when)),
            (60 * minute + 50, met_hydro(LOWER, fi=11, level=95, air=46)),
        ]
    return [(time, sentence(bits)) for time, bits in lines]


@pytest.fixture(scope="module")
def log(tmp_path_factory):
    return logs.write(tmp_path_factory.mktemp("weather") / "weather.nmea", weather_lines())


@pytest.fixture(scope="module")
def archive(log):
    assert import_logs(log.with_suffix(".gpkg"), [log]).errors == []
    return log.with_suffix(".gpkg")


def test_the_table_has_each_report_with_what_is_believed(archive):
    columns = "unix_s - ?, measured_unix_s - ?, lon, water_level_m, wind_kn, visibility_m, air_temperature_c"
    rows = logs.query(archive, f"SELECT {columns} FROM weather_readings ORDER BY unix_s", T0, T0)
    assert len(rows) == 18
    assert rows[3:6] == [
        (630, 600, 7.7, 2.1, None, None, None),
        (640, 600, 7.7, None, 10, 926.0, None),
        (650, None, 7.71, -0.5, None, None, None),
    ]


def test_the_archive_gives_the_picture_of_the_log(log, archive):
    instants = [T0 + seconds for seconds in (35, 645, 3100, 6000, 86_400 + 3045, 90_000)]
    assert "weather_stations" in assert_same_pictures(Log(str(log)).reports(), archive, instants)


def test_the_level_plot_takes_stations_by_mmsi_or_by_name(archive):
    with Archive(archive) as opened:
        levels = list(opened.station_levels())

    def chosen(wanted, *gauges):
        return chosen_gauges([*gauges, *levels], wanted, lambda: None)

    names = ["002110001 50.100N 7.700E", "002110001 50.100N 7.710E"]
    assert [place.code for place in chosen("")] == [place.code for place in chosen(str(SHORE))] == names
    (readings,) = chosen(f"Weather station {names[0]}").values()
    assert level_lines(readings, 3600) == {
        None: [[(T0 + 600 * step, pytest.approx(2 + step / 10)) for step in range(6)]]
    }
    gauge = GaugeReading(T0, SHORE, "AT", 9, None, 1.0)
    assert list(chosen("", gauge)) == [("AT", 9)]
    assert len(chosen(f"AT 9, {names[1]}", gauge)) == 2
    with pytest.raises(InputError, match=", ".join(names)):
        chosen("2110002")


def test_the_stored_sample_of_format_2(archive, tmp_path):
    assert logs.contents(unpacked("archive-2.gpkg.xz", tmp_path)) == logs.contents(archive)


def test_format_1_is_read_unchanged_and_upgraded_by_an_import(log, archive, tmp_path):
    old = unpacked("archive-1.gpkg.xz", tmp_path)
    before, positions = old.read_bytes(), logs.query(old, "SELECT * FROM positions")
    with Archive(old) as opened:
        assert list(opened.station_levels()) == [] and list(opened.gauge_readings())
    assert old.read_bytes() == before
    assert import_logs(old, [log]).errors == []
    assert logs.query(old, "SELECT format FROM inland_ecdis_archive") == [(FORMAT,)]
    assert logs.query(old, "SELECT * FROM positions") == positions
    assert logs.contents(old)["weather_readings"] == logs.contents(archive)["weather_readings"]
    for sql in ("SELECT type, name FROM sqlite_master ORDER BY 2", "SELECT table_name FROM gpkg_contents ORDER BY 1"):
        assert logs.query(old, sql) == logs.query(archive, sql)


def test_postgis_is_upgraded_too(postgres, log, archive, tmp_path):
    url = postgres.url("weather")
    assert import_logs(url, [logs.write(tmp_path / "first.nmea", weather_lines()[:1])]).errors == []
    postgres.query(
        "DROP TABLE weather.weather_readings, weather.source_checks, weather.source_replies; "
        f"{logs.drop_imports('weather')}"
        "UPDATE weather.inland_ecdis_archive SET format = 1 RETURNING 1"
    )
    with Archive(url) as opened:
        assert list(opened.station_levels()) == []
    postgres.query("DELETE FROM weather.messages; DELETE FROM weather.hours RETURNING 1")
    assert import_logs(url, [log]).errors == []
    assert_alike(postgres, "weather", archive, with_fid=False)
