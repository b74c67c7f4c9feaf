"""The depths follow a published gauge by one tap, and its last days are plotted. Runs inside QGIS, in order."""

from pathlib import Path

from by_finger import house, misfits, picture, show, tap
from inside import JOB, action, bar_texts, pause, settle, until, workspace
from qgis.core import QgsSettings
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from stage import OWN, position, send, server, state

LEFT = Qt.MouseButton.LeftButton


def page():
    return workspace().panel.fairway


def lie_still():
    send(*position(OWN, tuple(JOB["own"]), own=True, heading=80, speed=0))


def check_the_nearest_gauge_is_offered_and_not_taken():
    from inland_ecdis.feeds.description import FeedDescription
    from inland_ecdis.services.sources import own_source

    QgsSettings().setValue("proxy/noProxyUrls", [JOB["address"].partition("/v2")[0]])
    workspace().import_charts([Path(JOB["cell"])])
    settle()
    server.bind(("127.0.0.1", 0))
    server.listen()
    server.settimeout(60)
    workspace().feeds.start(FeedDescription("tcp", port=server.getsockname()[1]))
    state["client"] = server.accept()[0]
    workspace().sources.save(own_source("levels", JOB["address"]), is_on=True)
    workspace().panel.tabs.setCurrentWidget(page())
    until(lambda: "Correct Depths by NEAR" in page().offer.text(), "the offer", lie_still)
    assert "0.28 m below GlW" in page().offer.text() and any("Depths can follow NEAR" in text for text in bar_texts())
    assert workspace().display.water_level_m == 0 and not page().plot.isVisible()


def check_one_click_ties_the_depths():
    QTest.mouseClick(page().offer, LEFT)
    until(lambda: workspace().snapshot().way_ahead.ship.level_m == -0.28, "the way ahead", lie_still)
    assert workspace().display.water_level_m == -0.3 and not workspace().level.caution


def check_the_plot_has_the_last_days_or_says_why_not():
    assert page().gauges.currentText() == "PAST THE LOCK"
    QTest.mouseClick(page().show_plot, LEFT)
    until(lambda: "No history" in page().plot.note.text(), "the failure", lie_still)
    assert len(page().plot.curve.readings) == 1
    QTest.keyClick(page().gauges, Qt.Key.Key_Down)
    until(lambda: len(page().plot.curve.readings) > 400, "the history", lie_still)
    settle()
    picture("window")


def check_a_finger_unties_and_ties_in_the_wheelhouse():
    action("night").trigger()
    action("enter_wheelhouse").trigger()
    until(lambda: house().map.is_drawn, "the map", lie_still)
    show("traffic")
    pause(0.6)
    picture("plot")
    assert misfits() == []
    show("settings")
    offer = house().settings.offer
    until(lambda: "Stop Following" in offer.text(), "the way back", lie_still)
    tap(offer)
    until(lambda: workspace().display.water_level_m == 0 and "Correct" in offer.text(), "the offer", lie_still)
    until(offer.isEnabled, "the button", lie_still)
    picture("offer")
    assert misfits() == []
    tap(offer)
    until(lambda: workspace().display.water_level_m == -0.3, "the correction", lie_still)


def check_a_tie_across_a_lock_and_an_old_level_are_named():
    from inland_ecdis import settings

    for name, words, level_m in (("PAST THE LOCK", "past a lock", 1.0), ("OLD", "OLD is outdated (5 h", 0)):
        settings.LEVEL_GAUGE.set(f"gauge pegelonline id-{name}")
        workspace().apply_settings()
        until(lambda words=words: words in workspace().level.caution, words, lie_still)
        assert workspace().display.water_level_m == level_m
