"""The rules of the pass, on an invented canal that is 120 m wide."""

import pytest
from qgis.PyQt.QtCore import QPointF
from shapely.geometry import Point, Polygon

from inland_ecdis.portrayal.captions.ground import ChartSource
from inland_ecdis.portrayal.captions.wishes import CaptionBox
from inland_ecdis.portrayal.chart.layers import ChartLayers
from inland_ecdis.portrayal.display import Display
from inland_ecdis.portrayal.headless import start_qgis
from inland_ecdis.portrayal.traffic.captions import Backdrop
from inland_ecdis.portrayal.traffic.layers import TrafficLayers
from inland_ecdis.portrayal.view.viewport import Viewport
from inland_ecdis.traffic.surroundings import Surroundings
from tests.support.canals import CANAL, aboard, area, barge, deep_canal, point, seen
from tests.support.cells import imported
from tests.traffic.prediction.test_meetings import ship

WATER = area(0, 4000)


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    cell = deep_canal()
    cell.add("bridge", area(2000, 2015), VERCLR=7.0)
    return imported(tmp_path_factory.mktemp("canal"), cell)


@pytest.fixture
def traffic(library):
    start_qgis()
    made = TrafficLayers(Display())
    made.backdrop = Backdrop(ChartSource.of(ChartLayers(library, Display()).layers, with_texts=True))
    return made


def view_of(metres, range_m=300, turn_deg=0):
    return Viewport.around(*CANAL.at(metres), range_m, 800, 700, CANAL.true_deg(metres) + turn_deg)


def ground_of(caption, view):
    x, y, half_width, half_height = (mm * view.pixels_per_mm for mm in caption.box)
    corners = [(x + right * half_width, y + down * half_height) for right, down in ((-1, -1), (1, -1), (1, 1), (-1, 1))]
    return Polygon([view.place_at(QPointF(400 + right, 350 + down)) for right, down in corners])


def by_key(lettering):
    return {caption.wish.key: caption for caption in lettering.captions}


def texts(lettering):
    return [" / ".join(line.text for line in caption.face.lines) for caption in lettering.captions]


@pytest.mark.parametrize("turn_deg", [0, 30, 90, 200])
def test_names_stand_on_the_bank_however_the_map_is_turned(library, traffic, turn_deg):
    view = view_of(1000, turn_deg=turn_deg)
    picture = seen(Surroundings(library), ship(CANAL, 850, 3), ship(CANAL, 1000, -3), ship(CANAL, 1100, 0))
    captions = by_key(traffic.letter(picture, view, None))
    assert {1, 2, 3} <= captions.keys()
    assert not any(ground_of(caption, view).intersects(WATER) for caption in captions.values())


def test_on_water_wider_than_the_screen_a_name_stands_beside_its_vessel(library, traffic):
    view = view_of(1000, range_m=50)
    caption = by_key(
        traffic.letter(seen(Surroundings(library), ship(CANAL, 100, 0), ship(CANAL, 1000, 0)), view, None)
    )[2]
    assert WATER.contains(ground_of(caption, view)) and abs(caption.offset[0]) - caption.box.half_width < 8


def test_a_name_without_room_is_left_out_and_comes_back_but_a_danger_goes_onto_the_water(library, traffic):
    view, picture = view_of(1000, 100), seen(Surroundings(library), ship(CANAL, 100, 0), ship(CANAL, 1000, 0))
    free = traffic.backdrop
    traffic.backdrop = free._replace(covered=[CaptionBox(side * 110, 0, 55, 200) for side in (-1, 1)])
    assert 2 not in by_key(traffic.letter(picture, view, None))
    traffic.mark_dangerous({2})
    assert by_key(traffic.letter(picture, view, None))[2].face.plate == "ALARM"
    traffic.mark_dangerous(())
    traffic.backdrop = free
    for _ in range(8):
        lettering = traffic.letter(picture, view, None)
    assert not ground_of(by_key(lettering)[2], view).intersects(WATER)


def test_a_name_does_not_move_from_its_vessel_while_both_sail_on(library, traffic):
    offsets = set()
    for step in range(30):
        picture = seen(Surroundings(library), ship(CANAL, 600 + 1.5 * step, 3), ship(CANAL, 900 + step, 2))
        right, down = by_key(traffic.letter(picture, view_of(750 + 1.5 * step), None))[2].offset
        offsets.add((right > 0, round(down, 3), round(abs(right) / 10)))
    assert len(offsets) == 1


@pytest.mark.parametrize(
    ("at_m", "air_draught_m", "words", "plate", "span"),
    [
        (1700, 7.2, "7.00 m / 0.20 m too low", "ALARM", ["DANGER_TEXT"]),
        (1500, 7.2, "7.00 m / 0.20 m too low", "WARNING", ["DANGER_TEXT"]),  # 400 m and 133 s from the bow
        (1700, 6.9, "7.00 m / only 0.10 m spare", "WARNING", ["SELECTION"]),
        (1700, 5.0, "7.00 m", None, []),
    ],
)
def test_the_span_ahead_has_its_margin_and_its_alarms_colour(library, traffic, at_m, air_draught_m, words, plate, span):
    lettering = traffic.letter(aboard(Surroundings(library), at_m, barge(air_draught_m)), view_of(1900), None)
    assert [text for text in texts(lettering) if "7" in text and " m" in text] == [words]
    assert lettering.captions[texts(lettering).index(words)].face.plate == plate
    assert [stripe.token for stripe in lettering.stripes] == span
    assert all(Polygon(stripe.places).contains(Point(CANAL.at(2007))) for stripe in lettering.stripes)


DAM = "DAMCON", area(2000, 2010), {"CATDAM": 1}
UNSOUNDED = "WRECKS", point(1900), {"CATWRK": 2}


@pytest.mark.parametrize(
    ("things", "at_m", "marked"),
    [
        ([DAM], 1700, [("Dam or weir / closes the fairway", "ALARM", 2000)]),
        ([DAM], 1500, [("Dam or weir / closes the fairway", "WARNING", 2000)]),
        ([DAM], 500, []),
        (
            [("WRECKS", point(1900), {"VALSOU": 1.0, "WATLEV": 3})],
            1700,
            [("Wreck / 1.50 m too shallow", "ALARM", 1900)],
        ),
        ([("WRECKS", point(1900), {"VALSOU": 3.9, "WATLEV": 3})], 1700, []),
        (
            [UNSOUNDED, DAM],
            1700,
            [("Wreck / depth unknown", "CAUTION", 1900), ("Dam or weir / closes the fairway", "ALARM", 2000)],
        ),
    ],
)
def test_a_shoal_that_alarms_has_a_ring_and_a_plate(tmp_path, traffic, things, at_m, marked):
    cell = deep_canal()
    for kind, shape, attributes in things:
        cell.add(kind, shape, **attributes)
    picture = aboard(Surroundings(imported(tmp_path, cell)), at_m, barge(5.0, 2.5))
    upright = Viewport.around(*CANAL.at(1900), 500, 470, 1000, CANAL.true_deg(1900))
    lettering = traffic.letter(picture, upright, None)
    plates = {text: each.face.plate for text, each in zip(texts(lettering), lettering.captions) if each.face.plate}
    assert plates == {words: plate for words, plate, _ in marked}
    assert len(lettering.stripes) == len(marked)
    for ring, (*_, metres) in zip(lettering.stripes, marked):
        assert Polygon(ring.places).contains(point(metres))


@pytest.mark.parametrize(
    ("at_m", "right_m", "words", "plate"),
    [
        (1700, 0, "Small / 135 × 15 m / 37.00 m too short", "ALARM"),
        (1700, 40, "Large / built 200 × 24 m / may be too short", "CAUTION"),
    ],
)
def test_a_chamber_has_its_alarms_colour_and_the_size_that_it_names(tmp_path, traffic, at_m, right_m, words, plate):
    cell, usable = deep_canal(), {"horcll": 135.0, "horclw": 15.0}
    cell.add("lokbsn", area(2000, 2136, -8, 8), OBJNAM="Small", **usable)
    cell.add("lokbsn", area(2000, 2200, 28, 52), OBJNAM="Large", HORLEN=200.0, HORWID=24.0, **usable)
    picture = aboard(Surroundings(imported(tmp_path, cell)), at_m, barge(6.0, 2.0, length_m=172), right_m)
    lettering = traffic.letter(picture, view_of(1900, 500), None)
    found = zip(texts(lettering), lettering.captions)
    assert [caption.face.plate for text, caption in found if text.endswith(words)] == [plate]


def test_a_tap_on_a_caption_is_a_tap_on_its_vessel(library, traffic):
    view = view_of(1000)
    lettering = traffic.letter(seen(Surroundings(library), ship(CANAL, 100, 0), ship(CANAL, 1000, 0)), view, None)
    pixel = view.pixel_of(*ground_of(by_key(lettering)[2], view).centroid.coords[0])
    assert lettering.place_of_caption_at(pixel, view) == pytest.approx(CANAL.at(1000))
    assert lettering.place_of_caption_at(QPointF(3, 3), view) is None
