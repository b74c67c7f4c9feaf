"""What a table does not explain is said by parameters, and reaches the readers' processes."""

import sqlite3
from contextlib import closing

import pytest

from inland_ecdis.cli.main import main
from tests.processing.running import Run


@pytest.mark.parametrize("way", ["algorithm", "command"])
def test_columns_unit_and_order_reach_the_archive(tmp_path, way):
    table, archive = tmp_path / "a.csv", str(tmp_path / "a.gpkg")
    table.write_text("MMSI;Seen, first;Lat;Lon;V;Name\n211000001;1/11/2023 0:00;50,5;7,25;10;Дунав", encoding="utf-8")
    if way == "algorithm":
        options = {"COLUMNS": "time=Seen, first; sog=V", "SPEED_UNIT": "kmh", "DATE_ORDER": "mdy"}
        Run("import_logs", INPUT=[str(table)], ARCHIVE=archive, **options)
    else:
        options = "--column", "time=Seen, first", "--column", "sog=V", "--speed-unit", "kmh", "--date-order", "mdy"
        assert main(["import", str(table), "--to", archive, *options]) == 0
    with closing(sqlite3.connect(archive)) as file:
        assert file.execute("SELECT unix_s, sog_kn FROM positions").fetchall() == [(1_673_395_200, 5.4)]
        assert file.execute("SELECT name FROM vessels").fetchall() == [("Дунав",)]
