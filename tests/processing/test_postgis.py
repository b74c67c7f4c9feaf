import pytest
from qgis.core import QgsDataSourceUri, QgsProviderRegistry

from tests.archive.postgres import PASSWORD, USER, running_server
from tests.processing.running import Run
from tests.support.sentences import T0

FIELDS = "time kind name_a name_b distance_m blue_sign_a"


@pytest.fixture(scope="module")
def server():
    with running_server() as server:
        yield server


def test_a_saved_connection_and_a_url_give_what_the_file_gives(server, morning, morning_log):
    uri = QgsDataSourceUri()
    uri.setConnection("127.0.0.1", str(server.port), "postgres", USER, PASSWORD)
    saved = QgsProviderRegistry.instance().providerMetadata("postgres")
    saved.saveConnection(saved.createConnection(uri.uri(False), {"saveUsername": True, "savePassword": True}), "team")
    try:
        on_server = {"CONNECTION": "team", "SCHEMA": "river"}
        runs = [Run("import_logs", INPUT=[str(morning_log)], ARCHIVE="TEMPORARY_OUTPUT", **on_server)]
        runs += [Run("import_logs", INPUT=[str(morning_log)], ARCHIVE=server.url("river"))]
        runs += [Run("encounters", **on_server), Run("encounters", ARCHIVE=server.url("river"))]
    finally:
        saved.deleteConnection("team")
    assert [each["POSITIONS"] for each in runs[:2]] == [385, 0]
    assert runs[2].rows(FIELDS) == runs[3].rows(FIELDS) == Run("encounters", ARCHIVE=morning).rows(FIELDS) != []
    assert not any("w0rd" in f"{each.log} {each.results}" for each in runs)


def test_a_result_in_postgis_has_the_zone_of_its_times(server, morning):
    server.query("CREATE EXTENSION IF NOT EXISTS postgis")
    uri = QgsDataSourceUri()
    uri.setConnection("127.0.0.1", str(server.port), "postgres", USER, PASSWORD)
    uri.setDataSource("public", "met", "geom")
    assert Run("encounters", ARCHIVE=morning, TIME_ZONE="Asia/Kolkata", OUTPUT=f"postgres://{uri.uri(False)}")["COUNT"]
    found = server.query("SELECT extract(epoch FROM time), pg_typeof(time)::text FROM met ORDER BY 1")
    assert found == [(T0 + at, "timestamp with time zone") for at in (500, 750)]


def test_a_wrong_password_is_not_repeated(server):
    run = Run("encounters", ARCHIVE=server.url(password="wr0ng"))
    assert not run.ok and "authentication failed" in run.log and "wr0ng" not in run.log


def test_the_window_refuses_a_password_before_its_history_gets_it(server, provider, monkeypatch):
    monkeypatch.setattr(provider, "has_window", True)
    run = Run("encounters", ARCHIVE=server.url())
    assert not run.ok and "history" in run.log and "w0rd" not in run.log
