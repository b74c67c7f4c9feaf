import random
import sqlite3

import numpy as np
import pytest

from inland_ecdis.archive.storage import rtree
from inland_ecdis.archive.storage.database import Database


class Points(Database):
    """Small pages give small nodes, and so a deep tree."""

    def __init__(self):
        self.connection = sqlite3.connect(":memory:")
        self.connection.executescript(
            "PRAGMA page_size = 512; CREATE TABLE positions (fid INTEGER PRIMARY KEY, lon, lat);"
            "CREATE VIRTUAL TABLE rtree_positions_geom USING rtree(id, minx, maxx, miny, maxy)"
        )

    def rows(self, sql, *values):
        return self.connection.execute(sql, values).fetchall()

    run = rows


@pytest.mark.parametrize("seed", range(4))
def test_sqlite_and_we_can_take_turns_on_one_tree(seed):
    chance, points = random.Random(seed), Points()
    for count in chance.sample([1, 17, 300, 1000, 18 * 18 * 4, 2001, 7000], 7):
        last = points.value("SELECT max(fid) FROM positions") or 0
        places = [(chance.uniform(-180, 180), chance.choice([0.0, chance.uniform(-90, 90)])) for _ in range(count)]
        points.run_for(places, "INSERT INTO positions (lon, lat) {}")
        rtree.index_points(points, last + 1 + np.arange(count), *np.array(places).T)
        assert points.value("SELECT rtreecheck('rtree_positions_geom')") == "ok"
        lon, lat = places[0]  # on the very edge
        box = (lon, lon + 40, lat - 30, lat)
        exact = "SELECT fid FROM positions WHERE lon BETWEEN ? AND ? AND lat BETWEEN ? AND ?"
        indexed = "SELECT id FROM rtree_positions_geom WHERE maxx >= ? AND minx <= ? AND maxy >= ? AND miny <= ?"
        assert sorted(points.rows(indexed, *box)) == points.rows(exact, *box)
        gone = chance.randrange(7)
        points.run("DELETE FROM positions WHERE fid % 23 = ?", gone)
        points.run("DELETE FROM rtree_positions_geom WHERE id % 23 = ?", gone)
    assert points.value("SELECT rtreedepth(data) FROM rtree_positions_geom_node WHERE nodeno = 1") >= 3
