"""A large library is worked out only around the traffic, and gives the same answers there."""

import json

import pytest
from pyais import encode_dict

from inland_ecdis.chart.search import search
from inland_ecdis.cli.main import main
from inland_ecdis.traffic import nearby_cells
from inland_ecdis.traffic.nearby_cells import NearbyCells
from inland_ecdis.traffic.shore.sites import gauge_key
from inland_ecdis.traffic.surroundings import Surroundings
from tests.benchmarks.many_cells import invented_cell, place
from tests.support.cells import imported

HERE = place(0, 1000)


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    """Two cells here, one 50 km and one 90 km along the same canal, and one of a canal 240 km away."""
    cells = [invented_cell(*where) for where in ((0, 0), (0, 1), (0, 5), (0, 9), (1, 0))]
    return imported(tmp_path_factory.mktemp("nearby"), *cells)


@pytest.fixture
def nearby(library, monkeypatch):
    monkeypatch.setattr(nearby_cells, "MOST_READ_WHOLE", 4)
    return NearbyCells(library.cells()).around([HERE])


def test_more_is_read_than_is_needed_and_read_again_well_before_its_end(library, nearby):
    assert [cell.name for cell in nearby.part_of(library).cells()] == ["XX700000", "XX700001", "XX700005"]
    assert not nearby.lacks_near([place(0, 55_000)])
    assert nearby.lacks_near([place(0, 65_000)]) and not nearby.lacks_under([place(0, 65_000)])
    assert nearby.lacks_under([HERE, place(1, 0)])
    assert nearby.around([HERE, place(0, 90_000), place(1, 0)]).part_of(library) is library


def test_far_gauges_keep_their_place_and_far_kilometres_are_found(library, nearby):
    around = Surroundings(nearby.part_of(library))
    assert around.waterways.names() == ["Canal 0"] and around.landmarks.lock_near(*place(1, 7100)) is None
    gauge = around.places.place(gauge_key("XX", 100))
    assert (gauge.lon, gauge.lat) == pytest.approx(place(1, 4000, 65))
    for canal, km in ((1, 3), (0, 95)):
        (found,) = search(library, around.waterways, f"canal {canal} km {km}", knows_only_part=True)
        assert found.bounds[:2] == pytest.approx(place(canal, 1000 * km), abs=1e-5)


def test_the_picture_is_that_of_the_whole_library(library, tmp_path, monkeypatch, capsys):
    own = {"type": 1, "mmsi": 200000001, "lon": HERE[0], "lat": HERE[1], "speed": 6, "course": 90, "heading": 90}
    (tmp_path / "own.nmea").write_text(encode_dict(own, sentence_type="VDO")[0] + "\n")
    pictures = []
    for most in (5, 4):
        monkeypatch.setattr(nearby_cells, "MOST_READ_WHOLE", most)
        main(["picture", "--ais", str(tmp_path / "own.nmea"), "--library", str(library.path), "--json"])
        pictures.append(json.loads(capsys.readouterr().out))
    assert pictures[0] == pictures[1] and "Bridge 2500" in json.dumps(pictures[1])
