"""The algorithm's offer to replace a log that was imported in another time zone."""

from tests.archive.provenance.test_other_zone import PARIS, write
from tests.processing.running import Run


def test_a_log_in_another_zone_is_stored_only_with_replace(tmp_path):
    given = {"INPUT": [str(write(tmp_path / "day.log", range(20)))], "ARCHIVE": str(tmp_path / "a.gpkg")}
    more = ({}, {"TIME_ZONE": PARIS}, {"TIME_ZONE": PARIS, "REPLACE": True})
    runs = [Run("import_logs", **given, **each) for each in more]
    assert [(run["POSITIONS"], run["IN_OTHER_ZONE"]) for run in runs] == [(20, 0), (0, 1), (20, 0)]
    assert "time zone UTC" in runs[1].log
