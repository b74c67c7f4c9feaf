"""What the analyst finds in the archive."""

import lzma
import re

import pytest
from osgeo import ogr

from inland_ecdis.archive import stored_reports
from inland_ecdis.archive.importing.importer import import_logs
from inland_ecdis.archive.reading import Archive
from inland_ecdis.archive.seeking import snapshot_at
from inland_ecdis.archive.storage import database
from inland_ecdis.archive.storage.schema import TABLES
from tests.archive import logs
from tests.archive.logs import HOUR, MOORED, YACHT, query
from tests.support import sentences as s
from tests.support.paths import ROOT, STORED
from tests.support.sentences import OTHER, OWN, SHORE, T0


def test_gdal_finds_a_valid_geopackage_with_a_spatial_index(stored):
    validate_gpkg = pytest.importorskip("osgeo_utils.samples.validate_gpkg", reason="it came with GDAL 3.3")
    assert validate_gpkg.check(str(stored), abort_at_first_error=False, extra_checks=True) == []
    source = ogr.Open(str(stored))
    assert [each.GetName() for each in source] == list(TABLES)
    layer = source.GetLayer("positions")
    assert layer.TestCapability(ogr.OLCFastSpatialFilter)
    assert layer.GetExtent() == pytest.approx((7.69, 7.75, 50.1, 50.15))
    layer.SetSpatialFilterRect(7.689, 50.09, 7.691, 50.11)
    first, *rest = sorted(layer, key=lambda each: each.GetFID())  # a spatial filter promises no order
    assert (first["mmsi"], first["time"], first["nav_status"]) == (MOORED, "2016/03/31 10:00:00+00", 5)
    assert (first.geometry().GetPoint_2D(), first["heading_deg"], len(rest)) == ((7.69, 50.1), None, 30 * 4 - 1)


def test_the_index_follows_an_edit_in_gdal(stored, tmp_path):
    (tmp_path / "a.gpkg").write_bytes(stored.read_bytes())
    source = ogr.Open(str(tmp_path / "a.gpkg"), update=True)
    layer = source.GetLayer("positions")
    feature = layer.GetNextFeature()
    feature.SetGeometry(ogr.CreateGeometryFromWkt("POINT (1 2)"))
    layer.SetFeature(feature)
    layer.SetSpatialFilterRect(0, 0, 3, 3)
    assert [each.GetFID() for each in layer] == [feature.GetFID()]


def test_a_vessel_has_a_row_for_each_state(stored):
    columns = "unix_s - ?, until, name, length_m, blue_cones, loaded, crew, destination"
    assert query(stored, f"SELECT {columns} FROM vessels WHERE mmsi = ? ORDER BY time LIMIT 8", T0, OTHER) == [
        (2, "2016-03-31T10:00:20.000Z", None, None, None, None, 3, None),
        (20, "2016-03-31T10:00:29.000Z", "ANNA", 100, None, None, 3, "PORT 0"),
        (29, "2016-03-31T10:02:35.000Z", "ANNA", 100, 2, 1, 3, "PORT 0"),
        (155, "2016-03-31T12:00:01.000Z", "ANNA", 100, 2, 1, 3, "PORT 0"),  # its air draught
        (7201, "2016-03-31T12:00:20.000Z", "ANNA", 100, None, None, None, None),  # back after more than an hour
        (7220, "2016-03-31T12:00:29.000Z", "ANNA", 100, None, None, None, "PORT 7200"),
        (7229, "2016-03-31T12:02:35.000Z", "ANNA", 100, 2, 0, None, "PORT 7200"),
        (7355, "2016-04-01T15:00:01.000Z", "ANNA", 100, 2, 0, None, "PORT 7200"),
    ]
    with Archive(stored) as archive:
        assert archive.particulars(OTHER, T0).name is None
        assert archive.particulars(OTHER, T0 + 200) == snapshot_at(archive, T0 + 200, OTHER).reference.particulars
        assert archive.particulars(MOORED, T0 + 29 * HOUR)[:1] == ("OLD <B>'X'\\",)
        assert [time - T0 for time, _ in archive.history(MOORED)] == [0, 1]


def test_the_fairway_and_the_exchanges(stored):
    def first(table, columns, count=1):
        return query(stored, f"SELECT unix_s - ?, {columns} FROM {table} ORDER BY time, 2 LIMIT ?", T0, count)

    assert first("gauge_readings", "gauge_id, country, reference_code, level_m", 3) == [
        (7, 9, "AT", None, 3.0),
        (7, 10, "AT", None, -0.2),
        (146, 11, "AT", 1, 2.5),
    ]
    assert first("signal_changes", "code, lon, lights", 4) == [
        (0, None, 7.725, "55-------"),
        (0, "AT 00001 SI061 19214", None, "55-------"),
        (200, None, 7.725, "44-------"),
        (7200, None, 7.725, "55-------"),
    ]
    assert first("warnings", "end_time, classification, end_lat") == [(3, "2016-04-05T12:00:00.000Z", 3, 50.2)]
    assert first("bridge_clearances", "code, clearance_m") == [(137, "AT 00001 B0011 19290", 8.75)]
    assert first("arrivals", "kind, vessel_mmsi, isrs, hour, minute", 2) == [
        (155, "ETA", OTHER, "ATVIE00001LOCK119210", 14, 37),
        (164, "RTA", OWN, "ATVIE00001LOCK119210", 15, 10),
    ]
    assert first("texts", "mmsi, text") == [(92, SHORE, "WRECK AT KM 12")]


def test_positions_come_in_order_across_pages(stored, monkeypatch):
    monkeypatch.setattr(database, "PAGE", 7)
    with Archive(stored) as archive:
        statements = []
        archive.database._connection.set_trace_callback(statements.append)
        expected = query(stored, "SELECT unix_s, lon FROM positions WHERE unix_s <= ? ORDER BY fid", T0 + 590)
        assert [(fix.time, fix.lon) for _, fix in archive.positions(T0, T0 + 590)] == expected
        assert len(statements) == len(expected) // 7 + 1
        for chosen in ({OWN}, {YACHT, OWN}):
            assert {mmsi for mmsi, _ in archive.positions(mmsis=chosen)} == chosen
        assert {fix.heading_deg for _, fix in archive.positions(mmsis=[OWN])} == {None}
        assert list(archive.positions(mmsis=[])) == []
        assert archive.period == (T0, T0 + 30 * HOUR - 893)
        assert archive.count_positions() == query(stored, "SELECT count(*) FROM positions")[0][0]
        assert list(archive.gauge_readings(T0 + 100, T0 + 200)) == [(T0 + 146, SHORE, "AT", 11, 1, 2.5)]


def test_what_cannot_be_stored_is_counted(tmp_path):
    (tmp_path / "untimed.nmea").write_text(f"{s.sentence(s.position())}\n" * 3)
    timed = logs.write(tmp_path / "timed.nmea", [(0, s.sentence(s.position(lon=181))), (1, "!AIVDM,1,1,,A,1,0*00")])
    outcome = import_logs(tmp_path / "a.gpkg", [tmp_path])
    assert outcome.errors == [f"{tmp_path}/untimed.nmea: reports that have no time and cannot be stored: 3"]
    assert outcome.notes == [
        f"{timed}: 1 line skipped: 1 bad checksum",
        f"{timed}: position reports without a position, kept among the other messages: 1",
    ]
    assert (outcome.positions, outcome.messages) == (0, 1)


def test_the_manual_names_every_table_column_and_kind():
    manual = (ROOT / "docs/reference/archive.md").read_text()
    names = {*TABLES, *(name for columns in TABLES.values() for name in columns)}
    assert sorted(name for name in {*names, *stored_reports.KINDS} if f"`{name}`" not in manual) == []


def without_addresses(contents):
    """The sample has the sensors' readings without their address and the fields after it."""
    rows = [(*row[:4], re.sub(r',"address".*', "}", row[4]), *row[5:]) for row in contents["messages"]]
    return {**contents, "messages": sorted(rows, key=repr)}


def test_a_stored_archive_of_format_1(stored, every_kind, tmp_path):
    old = tmp_path / "old.gpkg"
    old.write_bytes(lzma.decompress((STORED / "archive-1.gpkg.xz").read_bytes()))
    # The sample's message that nobody reads is DAC 1 FI 31. That is read now, so the log has FI 26 in its place.
    query(old, "UPDATE messages SET content = json_set(content, '$.fi', 26) WHERE kind = 'dac_1_fi_31'")
    for table in ("messages", "hours"):
        query(old, f"UPDATE {table} SET kind = 'dac_1_fi_26' WHERE kind = 'dac_1_fi_31'")
    with Archive(old) as archive, Archive(stored) as new:
        assert logs.seen(snapshot_at(archive, T0 + 240)) == logs.seen(snapshot_at(new, T0 + 240))
    import_logs(old, [every_kind])
    assert without_addresses(logs.contents(old)) == without_addresses(logs.contents(stored))
