"""The river ahead under a finger."""

import pytest
from qgis.PyQt.QtCore import QEvent, QPointF, Qt
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtWidgets import QApplication

from inland_ecdis.portrayal.headless import start_qgis
from inland_ecdis.traffic.alarms.limits import Limits
from inland_ecdis.traffic.alarms.lookout import Lookout
from inland_ecdis.ui.wheelhouse.river import river_ahead
from inland_ecdis.ui.wheelhouse.river.river_ahead import RiverAhead, countdown
from inland_ecdis.ui.wheelhouse.river.strip import LEFT_BANK, RIGHT_BANK
from inland_ecdis.ui.widgets.look import Look
from tests.support.canals import area, deep_canal, surroundings
from tests.support.river_scenes import afloat, busy_canal, sailing

ANNA, WRONG = afloat(1260, -20, -3), afloat(900, 10, -3, name="WRONG")


@pytest.fixture(scope="module")
def around(tmp_path_factory):
    return busy_canal(tmp_path_factory.mktemp("river"))


@pytest.fixture
def river():
    start_qgis()
    page = RiverAhead(Look("day"))
    page.resize(360, 712)
    page.show()
    yield page
    page.close()


def checked(snapshot):
    Lookout().check(snapshot, Limits())
    return snapshot


def rows(river):
    return {row.words.title: row for row in river.shown.rows}


def touch(river, *places):
    left = Qt.MouseButton.LeftButton
    moves = [(QEvent.Type.MouseMove, place) for place in places[1:]]
    for kind, place in (
        (QEvent.Type.MouseButtonPress, places[0]),
        *moves,
        (QEvent.Type.MouseButtonRelease, places[-1]),
    ):
        QApplication.sendEvent(river, QMouseEvent(kind, QPointF(*place), left, left, Qt.KeyboardModifier.NoModifier))


def test_a_vessel_is_drawn_on_its_side_and_one_in_our_lane_straight_ahead(river, around):
    river.write(checked(sailing(around, 500, ANNA, WRONG, afloat(1000, 40, -3, name="BERTA"))), None, "")
    anna, wrong, berta = (rows(river)[name].mark for name in ("ANNA", "WRONG", "BERTA"))
    assert anna.x < river.shown.strip.own_x == wrong.x < berta.x
    assert anna.foot < berta.foot < wrong.foot < river.shown.strip.bow_y
    assert river.grab().toImage().pixelColor(353, rows(river)["WRONG"].top + 45).name() == "#c8102e"


def test_a_tap_opens_a_vessel_without_hiding_a_danger_and_the_key_leads_back(river, around):
    snapshot, tapped = checked(sailing(around, 500, ANNA, WRONG)), []
    river.vessel_tapped.connect(tapped.append)
    river.write(snapshot, None, "")
    touch(river, (250, rows(river)["ANNA"].top + 20))
    river.write(snapshot, 2, "ETA sent")
    assert list(rows(river))[:2] == ["ANNA", "WRONG"] and river.shown.facts and river.shown.exchange == ("ETA sent",)
    touch(river, (250, 70))
    assert tapped == [2, None]


def test_a_lock_opens_by_its_mark_and_closes_once_it_is_passed(river, around):
    river.write(sailing(around, 5500), None, "")
    touch(river, (70, rows(river)["Lock"].mark.y))
    assert "+43 1 234" in [each.fact.value for each in river.shown.facts]
    river.write(sailing(around, 6300, later_s=270), None, "")
    assert river.shown.strip and not river.shown.facts


def test_a_drag_looks_farther_keeps_what_is_grave_and_comes_back(river, around, monkeypatch):
    monkeypatch.setattr(river_ahead, "BACK_AFTER_MS", 0)
    river.write(sailing(around, 500), None, "")
    at_rest = river.shown.strip
    assert "Bridge 9.50 m" not in rows(river)
    touch(river, (200, 50), (200, 300), (200, 700))
    assert rows(river)["Bridge 9.50 m"].words.figure == "9.4 km" and "Bridge 5.80 m" in rows(river)
    QApplication.processEvents()
    assert river.shown.strip == at_rest


def test_a_new_danger_ends_a_drag(river, around):
    river.write(sailing(around, 500), None, "")
    at_rest = river.shown.strip
    touch(river, (200, 50), (200, 600))
    river.write(checked(sailing(around, 500, WRONG, later_s=0.5)), None, "")
    assert river.shown.strip == at_rest


def test_painting_only_the_changes_gives_the_whole_picture(river, around):
    for second in range(0, 90, 3):
        others = afloat(1960 - 3 * second, 10, -3, later_s=second), afloat(2200 - 3 * second, -20, -3, later_s=second)
        river.write(checked(sailing(around, 1500 + 3 * second, *others, later_s=second)), None, "")
        QApplication.processEvents()
        on_screen = river.screen().grabWindow(river.winId()).toImage()
        assert on_screen == river.grab().toImage().convertToFormat(on_screen.format()), second


def test_the_countdown(around):
    assert countdown(sailing(around, 500, ANNA)) == "1:40"
    assert countdown(sailing(around, 500, afloat(2500, -20, -3))) == ""


def test_an_opened_vessel_closes_once_it_has_passed_unless_it_was_opened_after_that(river, around):
    tapped = []
    river.vessel_tapped.connect(tapped.append)

    def closes(metres, selected):
        river.write(sailing(around, 500, afloat(metres, -20, -3)), selected, "")
        QApplication.processEvents()
        return bool(tapped) and tapped.pop() is None

    assert [closes(metres, 2) for metres in (1260, 600, 480, 300)] == [False, False, False, True]
    assert [closes(300, None), closes(290, 2), closes(200, 2)] == [False, False, False]


def test_what_is_opened_closes_when_left_alone_but_not_behind_another_page(river, around, monkeypatch):
    monkeypatch.setattr(river_ahead, "CLOSE_AFTER_MS", 0)
    snapshot, tapped = sailing(around, 5500, afloat(5900, 40, 0)), []
    river.vessel_tapped.connect(tapped.append)
    river.write(snapshot, None, "")
    touch(river, (70, rows(river)["Lock"].mark.y))
    assert river.shown.facts
    QApplication.processEvents()
    assert river.shown.strip and not tapped
    river.write(snapshot, 2, "")
    river.hide()
    QApplication.processEvents()
    assert not tapped
    river.vessel_tapped.connect(lambda key: river.write(snapshot, key, ""))
    river.show()
    QApplication.processEvents()
    assert tapped == [None] and river.shown.strip


def test_the_next_meeting_stands_under_an_opened_lock_however_short_the_room(river, around):
    river.resize(360, 480)
    asking = afloat(6150, -20, -1, blue_sign=True, name="BERTA")
    river.write(sailing(around, 5300, afloat(5800, -20, -3), asking), None, "")
    touch(river, (250, rows(river)["Lock"].top + 20))
    assert river.shown.facts and list(rows(river)) == ["Lock", "ANNA"]


def test_a_dam_leaves_no_water_beside_it(river, tmp_path):
    cell = deep_canal()
    cell.add("DAMCON", area(2000, 2010))
    river.write(sailing(surroundings(tmp_path, cell), 1700), None, "")
    picture, y = river.grab().toImage(), rows(river)["Dam or weir"].mark.foot - 5
    colours = {picture.pixelColor(x, y).name() for x in range(int(LEFT_BANK), int(RIGHT_BANK))}
    assert colours == {Look("day").colour("DANGER_TEXT").name()}
