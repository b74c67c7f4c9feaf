"""Weather stations as QGIS draws them."""

import math

import numpy as np
import pytest

from inland_ecdis.portrayal.captions.faces import parts_of
from inland_ecdis.portrayal.display import Display
from inland_ecdis.portrayal.headless import start_qgis
from inland_ecdis.portrayal.layout.page.swatches import swatch
from inland_ecdis.portrayal.symbols import Brushes
from inland_ecdis.portrayal.traffic.layers import TrafficLayers
from inland_ecdis.portrayal.traffic.weather_stations import WEATHER_STATIONS
from inland_ecdis.portrayal.view.viewport import Viewport
from inland_ecdis.traffic.shore.weather_readings import NAMES
from tests.support.pictures import MM, Rendered
from tests.support.sentences import T0
from tests.support.shore_messages import met_hydro
from tests.traffic.scenes import HERE, away, picture_of

INK, BLUE = "#10181c", "#0047e0"


def rendered(*messages, age=0, range_m=2000):
    return Rendered(snapshot=picture_of(*messages).snapshot(T0 + age), at=HERE, range_m=range_m)


def lettered(*messages, view=None):
    start_qgis()
    traffic = TrafficLayers(Display())
    traffic.show(picture_of(*messages).snapshot(T0), view or Viewport.around(*HERE, 2000, 600, 600))
    return traffic


def arrow(message):
    """The dark pixels between the staff and the words, from their middle."""
    (caption,) = lettered(message).lettering.captions
    at = next(at for part, at in parts_of(caption.face, 1) if "arrow" in part[0])
    right, up = rendered(message).find(INK, reach=120, tolerance=30)
    right, up = right - (caption.box.x + at.x()) * MM, up + (caption.box.y + at.y()) * MM
    near = np.hypot(right, up) < 3.4 * MM
    return right[near], up[near]


@pytest.mark.parametrize("wind_from", [0, 90, 225])
def test_the_arrow_flies_with_the_wind(wind_from):
    right, up = arrow(met_hydro(wind=10, wind_from=wind_from, level=1100))
    downwind = math.radians(wind_from + 180)
    along = right * math.sin(downwind) + up * math.cos(downwind)
    across = right * math.cos(downwind) - up * math.sin(downwind)
    assert np.ptp(along) > 1.8 * np.ptp(across)
    assert np.ptp(across[along > 0]) > 1.5 * np.ptp(across[along < 0])  # the head


@pytest.mark.parametrize("raw", [{"wind": 0, "wind_from": 90}, {"wind": 10}, {"wind_from": 90}])
def test_a_calm_or_an_unknown_wind_has_no_arrow(raw):
    (caption,) = lettered(met_hydro(level=1100, **raw)).lettering.captions
    assert [sign.symbol for sign in caption.face.signs] == ["gauges/staff"]


def test_an_outdated_station_is_pale():
    report = met_hydro(level=1100)
    assert rendered(report).count(BLUE) > 3 * rendered(report, age=1900).count(BLUE)


def test_crowded_stations_lose_their_words_and_then_shrink_but_all_stay():
    crowd = [met_hydro(away(37 * number, 100 + 15 * number), level=1100) for number in range(40)]
    lettering = lettered(*crowd, view=Viewport.around(*HERE, 2000, 240, 240)).lettering
    captions = [*lettering.captions, *lettering.small_marks]
    looks = {(bool(caption.face.lines), caption.face.signs[0].size < 1) for caption in captions}
    assert len(captions) == len(picture_of(*crowd).snapshot(T0).weather_stations) > 30
    assert looks == {(True, False), (False, False), (False, True)}


def test_a_station_far_out_of_view_has_no_row():
    assert (
        lettered(met_hydro(level=1100), met_hydro(away(90, 50_000), level=1100)).layers["weather"].featureCount() == 1
    )


def test_the_legend_gets_its_drawing():
    start_qgis()
    assert swatch(WEATHER_STATIONS.style.draw(Brushes("paper"), "gauges/mast")).symbolLayerCount() == 1


def test_the_layer_has_every_reading():
    assert set(NAMES) <= set(WEATHER_STATIONS.fields)


def test_a_station_that_sends_only_zeros_is_drawn_with_its_long_list_of_ignored_readings():
    bits = met_hydro()
    start_qgis()
    traffic = TrafficLayers(Display())
    traffic.show(picture_of(bits[:106].ljust(360, "0")).snapshot(T0), Viewport())
    (feature,) = traffic.layers["weather"].getFeatures()
    assert len(feature["ignored"]) > 255 and feature["ignored"].endswith(" ice")
