"""The screen's own behaviour, without QGIS's window."""

import ctypes

import pytest
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QPoint
from qgis.PyQt.QtGui import QFontMetricsF, QImage, QPainter, QTouchDevice
from qgis.PyQt.QtTest import QTest

from inland_ecdis.portrayal.display import Display
from inland_ecdis.portrayal.headless import start_qgis
from inland_ecdis.portrayal.view.viewport import Viewport
from inland_ecdis.ui.wheelhouse.map.map_layers import MapLayers
from inland_ecdis.ui.wheelhouse.map.moving_map import MovingMap
from inland_ecdis.ui.wheelhouse.map.overlay import Overlay
from inland_ecdis.ui.wheelhouse.screen import WheelhouseScreen
from inland_ecdis.ui.widgets.look import cut_short
from tests.support.pictures import as_array


@pytest.fixture
def screen():
    start_qgis()
    made = WheelhouseScreen(None, "day", MovingMap(MapLayers(), Display(), "north", 800, (7.0, 50.0)))
    made.resize(1280, 800)
    made.show()
    assert QTest.qWaitForWindowExposed(made)
    yield made
    made.map.release()
    made.close()


def test_nine_keys_are_beside_the_map(screen):
    assert len(screen.edge.keys) == 9 and all(key.isVisible() for key in screen.edge.keys.values())


@pytest.mark.parametrize(
    ("key", "field", "expected"),
    [
        ("palette", "palette", ["dusk", "night", "dusk", "day", "dusk"]),
        ("density", "density", ["all", "standard", "base", "standard", "all"]),
    ],
)
def test_day_never_follows_night_and_standard_is_one_press_away(screen, key, field, expected):
    chosen = []
    screen.commanded.connect(chosen.append)
    for _ in expected:
        screen.edge.show_choices(Display(**({field: chosen[-1]} if chosen else {})), 1.0)
        screen.edge.keys[key].click()
    assert chosen == expected


def test_the_brilliance_key_turns_round_at_each_end(screen):
    chosen = []
    screen.commanded.connect(chosen.append)
    for brilliance in (1.0, 0.5, 0.3, 0.5, 1.0):
        screen.edge.show_choices(Display(), brilliance)
        screen.edge.keys["brilliance"].click()
    assert chosen == ["dimmer", "dimmer", "brighter", "brighter", "dimmer"]


def touch_screen():
    """QTest::createTouchDevice, which PyQt does not wrap."""
    create = ctypes.CDLL("libQt5Gui.so.5")._ZN5QTest17createTouchDeviceEN12QTouchDevice10DeviceTypeE
    create.restype = ctypes.c_void_p
    return sip.wrapinstance(create(0), QTouchDevice)


def test_a_pinch_changes_the_range_and_one_finger_still_taps(screen):
    chart, device, seen = screen.map, touch_screen(), []
    chart.zoomed.connect(seen.append)
    chart.tapped.connect(lambda *_: seen.append("tap"))

    def touch(action, *xs):
        sequence = QTest.touchEvent(chart, device)
        for finger, x in enumerate(xs):
            getattr(sequence, action)(finger, QPoint(x, 300), chart)
        sequence.commit()
        QTest.qWait(5)

    touch("press", 360, 440)
    for apart in (*range(42, 100, 4), *range(94, 50, -4)):
        touch("move", 400 - apart, 400 + apart)
    touch("release", 346, 454)
    assert seen == [-1, -1, 1]  # to 2.4 times the distance, and back to 1.3 times
    touch("press", 400)
    touch("release", 400)
    QTest.qWait(50)
    assert seen[3:] == ["tap"]


def test_a_text_that_is_cut_short_never_ends_in_part_of_a_number(screen):
    text, metrics = "Own position is 2315.5 m off", QFontMetricsF(screen.look.font(16, bold=False))
    seen = {cut_short(text, metrics, width) for width in range(20, 300)}
    assert text in seen and "Own position is …" in seen
    assert all("2315.5 m" in words or not any(map(str.isdigit, words)) for words in seen)


@pytest.mark.parametrize("lost", ["", "No own position"])
def test_the_corner_that_captions_avoid_holds_the_plates(screen, lost):
    overlay = Overlay(screen.look, prompts=["Tap the first end of the ruler, and then the other end"], lost=lost)
    image = QImage(1000, 700, QImage.Format.Format_RGB32)
    image.fill(0)
    painter = QPainter(image)
    overlay.paint(painter, Viewport.around(7, 50, 800, 1000, 700), None, 800)
    painter.end()
    frame = 20
    rows, columns = as_array(image)[frame:500, frame:800, :3].any(axis=2).nonzero()
    assert overlay.corner(1000).contains(int(columns.max()) + frame, int(rows.max()) + frame)
