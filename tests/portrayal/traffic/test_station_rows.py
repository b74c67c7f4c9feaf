"""What the layers of stations, bridges, texts and assignments are given to draw."""

import re

import pytest

from inland_ecdis.base.bundled import SYMBOLS
from inland_ecdis.portrayal.traffic.all_layers import LAYERS
from inland_ecdis.portrayal.traffic.shore import assignment_rows, bridge_rows, text_rows
from inland_ecdis.portrayal.traffic.stations import station_rows
from inland_ecdis.traffic.shore.clicked_places import remember_place
from inland_ecdis.traffic.surroundings import Surroundings
from tests.support import shore_messages as shore
from tests.support.sentences import T0, position
from tests.traffic.scenes import picture_of


@pytest.mark.parametrize(
    ("bits", "age", "symbol", "caption"),
    [
        (shore.aid(code=7), 0, "aids/real+aids/top-right", "KM 12"),
        (shore.aid(kind=21, virtual=1), 0, "aids/virtual+aids/top-east", "KM 12 (virtual)"),
        (shore.aid(off=1), 0, "aids/off-position", "KM 12 (off position)"),
        (shore.base_station(), 1200, "stations/base:dashed+vessels/lost", "Base station 002110001 (20 min old)"),
        (shore.aircraft(cog=360), 0, "stations/aircraft-no-course", "SAR aircraft 111211501"),
        (position(shore.MOB, status=14), 600, "stations/beacon-old:paint=CARGO", "MOB 972010001 (10 min old)"),
    ],
    ids=range(6),
)
def test_symbols(bits, age, symbol, caption):
    (row,) = station_rows(picture_of(bits).snapshot(T0 + age)).values()
    assert (row.values["symbol"], row.values["caption"]) == (symbol, caption)
    assert set(LAYERS["stations"].fields) <= set(row.values)


def test_every_type_of_aid_has_its_drawings():
    aids = [shore.aid(f"{code}{side.upper()}", **{side: code}) for code in range(32) for side in ("kind", "code")]
    found = station_rows(picture_of(*aids).snapshot(T0)).values()
    drawings = {each for row in found for each in re.findall(r"[a-z]+/[a-z-]+", row.values["symbol"])}
    assert len(found) == 64 and all((SYMBOLS / f"{each}.svg").is_file() for each in drawings)


def test_bridges_texts_and_areas(tmp_path):
    text = shore.object_text("LEFT CHAMBER CLOSED, RIGHT ONE UNTIL 1800 UTC")
    picture, path = picture_of(shore.clearance(), text, shore.assignment()), tmp_path / "clicked.json"
    assert not bridge_rows(picture.snapshot(T0))
    for key, _ in picture.snapshot(T0).unplaced():
        remember_place(path, key, 7.7, 50.1)
    snapshot = picture.snapshot(T0, surroundings=Surroundings(clicked=path))
    made = {"bridges": bridge_rows, "texts": text_rows, "assignments": assignment_rows}
    (bridge,), (note,), (area,) = found = [list(each(snapshot).values()) for each in made.values()]
    assert all(set(LAYERS[name].fields) <= set(row.values) for name, (row,) in zip(made, found))
    assert (bridge.points, bridge.values["level_caption"]) == ([(7.7, 50.1)], "8.70 m")
    assert note.values["caption"] == "LEFT CHAMBER CLOSED, RIGHT ONE UNTIL …"
    assert (min(area.points), max(area.points)) == ((7.5, 50.0), (8.0, 50.5))
