"""The next meetings and the dangerous targets in the layers, and captions on a turned map."""

import numpy as np
import pytest
from pytest import approx
from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsPalLayerSettings,
    QgsPointXY,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtCore import QSize

from inland_ecdis.portrayal.captions.labels import label_boxes
from inland_ecdis.portrayal.display import Display
from inland_ecdis.portrayal.headless import start_qgis
from inland_ecdis.portrayal.traffic.layers import TrafficLayers
from inland_ecdis.portrayal.view.projection import chart_crs, extent_around
from inland_ecdis.portrayal.view.viewport import Viewport
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.vessels.vessel import Vessel
from tests.support.canals import CANAL, area, barge, canal, seen, surroundings
from tests.support.pictures import MM, as_array, matching
from tests.support.rivers import WINDING, apart_m
from tests.traffic.prediction.test_meetings import BENDS, ship, snapshot

OWN = ship(WINDING, 1000, 3)
ONCOMING = [ship(WINDING, metres, -3) for metres in (5000, 2000, 3000, 4000, 6000)]  # MMSI 2 to 6


def settings_of(layers, at, turned_deg=0):
    settings = QgsMapSettings()
    settings.setDestinationCrs(chart_crs(at[1]))
    settings.setOutputSize(QSize(600, 600))
    settings.setOutputDpi(96)
    settings.setExtent(extent_around(*at, 600, settings.destinationCrs()))
    settings.setRotation(turned_deg)
    settings.setLayers(layers)
    return settings


def drawn(settings):
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    return as_array(job.renderedImage()), job.takeLabelingResults()


def shown(picture, selected=None, dangerous=()):
    start_qgis()
    traffic = TrafficLayers(Display())
    traffic.mark_dangerous(dangerous)
    traffic.show(picture, Viewport(*WINDING.at(2000), 10 * 25.4 / 96), selected)
    return traffic


def by_mmsi(traffic, layer):
    return {each["mmsi"]: each for each in traffic.layers[layer].getFeatures()}


def test_the_next_three_meetings_and_the_selected_one_are_drawn():
    picture = snapshot(BENDS, OWN, *ONCOMING)
    assert by_mmsi(shown(picture), "meeting").keys() == {3, 4, 5}
    meetings = by_mmsi(shown(picture, selected=6), "meeting")
    assert meetings.keys() == {3, 4, 5, 6}
    assert apart_m(meetings[4].geometry().asPoint(), WINDING.at(2000)) < 1


@pytest.mark.parametrize("sense", [1, -1])
@pytest.mark.parametrize(
    ("ahead_m", "speed_ms", "begins_m"),
    [
        (600, -3, 320),  # the bows are 440 m apart, and hers is 100 m ahead of her antenna
        (310, 1, 400),  # 200 m from her bow to the stern, made good in 100 s
        (-270, 5, 290),  # 200 m from the bow to her stern, which is 10 m behind her antenna
        (-74, 5, -4),
    ],
)
def test_the_diamond_is_on_the_others_lane_where_the_hulls_begin_to_pass(tmp_path, sense, ahead_m, speed_ms, begins_m):
    around = surroundings(tmp_path, canal(0, 3000))
    own = Vessel(1, 0, ship(CANAL, 1500, 3 * sense, -10 * sense), barge())
    other = Vessel(2, 0, ship(CANAL, 1500 + ahead_m * sense, speed_ms * sense, -35 * sense), barge(length_m=70))
    picture = Snapshot(0.0, [other], own, waterways=around.waterways, landmarks=around.landmarks)
    traffic, expected = shown(picture, dangerous={2}), CANAL.at(1500 + begins_m * sense, -35 * sense)
    assert apart_m(by_mmsi(traffic, "meeting")[2].geometry().asPoint(), expected) < 1
    assert apart_m(by_mmsi(traffic, "approach")[2].geometry().asPolyline()[1], expected) < 1


def words_of(traffic):
    return {caption.wish.key: [line.text for line in caption.face.lines] for caption in traffic.lettering.captions}


def test_a_vessel_has_its_name_and_the_time_to_the_meeting_and_the_place_only_its_hazard(tmp_path):
    cell = canal(0, 3000)
    cell.add("bridge", area(1000, 1020), VERCLR=9.0)
    picture = seen(surroundings(tmp_path, cell), ship(CANAL, 700, 3), ship(CANAL, 1300, -3))
    traffic = shown(picture)
    traffic.show(picture, Viewport(*CANAL.at(1000), 10 * 25.4 / 96))
    assert words_of(traffic)[2] == ["000000002", "1 min 40 s"]  # 600 m at 6 m/s
    assert words_of(traffic)["meeting", 2] == ["Meeting", "at a bridge"]
    assert by_mmsi(traffic, "meeting")[2]["caption"] == "at a bridge"


def test_the_vessels_have_their_km_and_direction_and_keep_them_up_to_date():
    traffic = shown(snapshot(BENDS, OWN, *ONCOMING))
    vessels = by_mmsi(traffic, "vessels")
    assert [(vessels[n]["river_km"], vessels[n]["direction"]) for n in (1, 3)] == [
        (51, "km rising"),
        (52, "km falling"),
    ]
    traffic.show(snapshot(BENDS, ship(WINDING, 1100, -3)), Viewport(*WINDING.at(2000), 10 * 25.4 / 96))
    assert by_mmsi(traffic, "vessels")[1].attributeMap().items() >= {("river_km", 51.1), ("direction", "km falling")}


def test_a_dangerous_target_has_a_line_to_its_meeting_or_else_to_the_closest_approach():
    moored = ship(WINDING, 1060, 0)
    traffic = shown(snapshot(BENDS, OWN, ONCOMING[0], moored, ONCOMING[1]), dangerous={2, 3, 99})
    assert {n: each["dangerous"] for n, each in by_mmsi(traffic, "vessels").items()} == {1: 0, 2: 1, 3: 1, 4: 0}
    ends = {mmsi: each.geometry().asPolyline() for mmsi, each in by_mmsi(traffic, "approach").items()}
    assert ends.keys() == {2, 3}
    assert list(map(apart_m, ends[2], (WINDING.at(5000), WINDING.at(3000)))) == approx([0, 0], abs=1)
    assert apart_m(ends[3][1], WINDING.at(1060)) < 1


def test_danger_is_a_heavy_ring():
    def ink_at_4_8_mm(dangerous):
        traffic = shown(snapshot(None, OWN, ship(WINDING, 2000, 0)), dangerous=dangerous)
        pixels, _ = drawn(settings_of([traffic.layers["vessels"]], WINDING.at(2000)))
        down, right = np.indices(pixels.shape[:2]) - 299.5
        return matching(pixels, "#10181c")[abs(np.hypot(down, right) / MM - 4.8) < 0.3].mean()

    assert ink_at_4_8_mm({2}) > 0.9 and ink_at_4_8_mm(()) < 0.1


@pytest.mark.parametrize("turned_deg", [0, 37, 90, 200])
def test_a_labels_box_is_where_its_ink_is_also_on_a_turned_map(turned_deg):
    start_qgis()
    layer, feature, labels = QgsVectorLayer("Point?crs=EPSG:4326", "", "memory"), QgsFeature(), QgsPalLayerSettings()
    feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(*WINDING.at(2300))))
    layer.dataProvider().addFeature(feature)
    layer.renderer().symbol().setOpacity(0)
    labels.fieldName, labels.isExpression = "'Erlenfurt Bridge'", True
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    layer.setLabelsEnabled(True)
    settings = settings_of([layer], WINDING.at(2000), turned_deg)
    pixels, results = drawn(settings)
    down, right = ((each - 300) / MM for each in np.nonzero(pixels.max(axis=-1) < 200))
    (box,) = label_boxes(results, settings)
    ink = [(each.min() + each.max()) / 2 for each in (right, down)] + [np.ptp(each) / 2 for each in (right, down)]
    assert list(box) == approx(ink, abs=1)
