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
from tests.support.canals import CANAL, aboard, area, barge, deep_canal, seen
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
    ("air_draught_m", "words", "plate"),
    [(7.2, "7.00 m / 0.20 too low", "ALARM"), (6.9, "7.00 m / 0.10 spare", "WARNING"), (5.0, "7.00 m", None)],
)
def test_the_span_ahead_has_its_margin_in_place_of_the_charts_label(library, traffic, air_draught_m, words, plate):
    lettering = traffic.letter(aboard(Surroundings(library), 1700, barge(air_draught_m)), view_of(1900), None)
    assert [text for text in texts(lettering) if "7" in text and " m" in text] == [words]
    assert lettering.captions[texts(lettering).index(words)].face.plate == plate
    assert [Polygon(stripe.places).contains(Point(CANAL.at(2007))) for stripe in lettering.stripes] == [True] * bool(
        plate
    )


def test_a_tap_on_a_caption_is_a_tap_on_its_vessel(library, traffic):
    view = view_of(1000)
    lettering = traffic.letter(seen(Surroundings(library), ship(CANAL, 100, 0), ship(CANAL, 1000, 0)), view, None)
    pixel = view.pixel_of(*ground_of(by_key(lettering)[2], view).centroid.coords[0])
    assert lettering.place_of_caption_at(pixel, view) == pytest.approx(CANAL.at(1000))
    assert lettering.place_of_caption_at(QPointF(3, 3), view) is None
