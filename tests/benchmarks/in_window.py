"""The phases of window.py. They run inside QGIS, in order."""

import time
from itertools import chain

import numpy as np
from inside import FOLDER, JOB, action, canvas, pause, settle, until, workspace
from qgis import utils
from qgis.core import QgsFeature, QgsFeatureRequest, QgsGeometry, QgsPointXY, QgsSettings
from qgis.PyQt.QtCore import QEvent, QObject, Qt, QTimer
from qgis.PyQt.QtWidgets import QDockWidget

TICK_MS = 10
NEAR_UNDER_WAY = '"mmsi" >= {} AND "mmsi" < {} AND "sog_kmh" > 0'.format(*JOB["near"])


def vessels_layer():
    return workspace().traffic.layers.layers["vessels"]


def snapshot():
    return workspace().traffic.update.snapshot


class Frames(QObject):
    """What the layer held when each map was begun, and when that map had been painted."""

    def __init__(self, widget):
        super().__init__()
        self._begun = self._drawn = None
        self._painted = []
        widget.installEventFilter(self)

    def begun(self):
        self._begun = vessels_layer().dataProvider().featureSource()  # a copy that is read later

    def drawn(self):
        self._drawn = self._begun

    def eventFilter(self, watched, event):
        if self._drawn and event.type() == QEvent.Type.Paint:
            source, self._drawn = self._drawn, None
            QTimer.singleShot(0, lambda: self._painted.append((time.monotonic(), source)))
        return False

    def read(self):
        request = QgsFeatureRequest().setFilterExpression(NEAR_UNDER_WAY)
        fids = [each.id() for each in vessels_layer().getFeatures(request)]
        return [
            {"painted": painted, "places": dict(_places(source.getFeatures(QgsFeatureRequest(fids))))}
            for painted, source in list(self._painted)
        ]


def _places(features):
    return ((each["mmsi"], tuple(each.geometry().asPoint())) for each in features)


def _measure(seconds):
    """A pause is by how much a timer on the window's thread comes late."""
    ticks, updates = [time.monotonic()], []
    timer = QTimer()
    timer.setTimerType(Qt.TimerType.PreciseTimer)
    timer.timeout.connect(lambda: ticks.append(time.monotonic()))
    counting = workspace().traffic.updated.connect(lambda: updates.append(1))
    timer.start(TICK_MS)
    thread_s, process_s = time.thread_time(), time.process_time()
    pause(seconds)
    thread_s, process_s = time.thread_time() - thread_s, time.process_time() - process_s
    timer.stop()
    workspace().traffic.updated.disconnect(counting)
    late_ms, half = np.diff(ticks) * 1000 - TICK_MS, (np.array(ticks[1:]) - ticks[0]) // 0.5
    return {
        "updates": len(updates),
        "thread_ms": 1000 * thread_s / len(updates),
        "cores": process_s / (ticks[-1] - ticks[0]),
        "pauses_ms": [float(late_ms[half == each].max()) for each in np.unique(half)],
    }


def _phase(name, seconds, frames, view):
    figures, painted = _measure(seconds), frames.read()
    x, y = view.to_mm(snapshot().lon, snapshot().lat)
    in_view = int(((abs(x) < view.width_mm / 2) & (abs(y) < view.height_mm / 2)).sum())
    assert np.isfinite(snapshot().motion.columns["cpa_m"]).all(), "not every vessel has its relative motion"
    utils.iface.mainWindow().grab().save(str(FOLDER / f"{name}.png"))
    counts = {"in_view": in_view + 1, "vessels": len(snapshot().vessels) + 1, "maps_per_s": len(painted) / seconds}
    return {**figures, **counts, "frames": painted}


def _on_canvas(name, seconds, range_m):
    workspace().map.look_at(snapshot().own.fix.lon, snapshot().own.fix.lat, range_m)
    pause(3)
    frames = Frames(canvas().viewport())
    canvas().renderStarting.connect(frames.begun)
    canvas().mapCanvasRefreshed.connect(frames.drawn)
    figures = _phase(name, seconds, frames, workspace().map.view())
    canvas().renderStarting.disconnect(frames.begun)
    canvas().mapCanvasRefreshed.disconnect(frames.drawn)
    return figures


def check_start():
    QgsSettings().setValue("inland_ecdis/library", JOB["library"])
    utils.iface.mainWindow().findChild(QDockWidget, "Browser").hide()
    workspace().charts.open(workspace().charts.own_library())
    settle()
    from inland_ecdis.feeds.description import FeedDescription

    workspace().feeds.start(FeedDescription("tcp", "127.0.0.1", JOB["port"]))
    until(lambda: vessels_layer().featureCount() == JOB["vessels"], "the whole fleet")
    assert workspace().panel.targets.isVisible()


def check_canvas():
    return _on_canvas("canvas", 25, 2000)


def check_wheelhouse():
    QgsSettings().setValue("inland_ecdis/wheelhouse/range_m", 2000)
    action("enter_wheelhouse").trigger()
    pause(1)
    workspace().wheelhouse.screen.show_page("ahead")  # without a saved feed it opens on the first steps
    pause(2)
    chart = workspace().wheelhouse.map
    frames, show_traffic = Frames(chart), chart.show_traffic
    chart.show_traffic = lambda *shown: (show_traffic(*shown), frames.begun())
    chart._traffic.drawn.connect(frames.drawn)
    figures = _phase("wheelhouse", 20, frames, chart.viewport)
    workspace().leave_wheelhouse()
    return figures


def check_all_in_view():
    return _on_canvas("all", 10, 160_000)


def check_rewriting():
    """Instead of the plugin's writing, in the same window and on the same feed."""
    from inland_ecdis.traffic.tables.vessel_records import vessel_record

    traffic, layer, spent_s = workspace().traffic, vessels_layer(), []
    names, provider = layer.fields().names(), layer.dataProvider()

    def rewrite():
        if traffic.update is workspace().feeds.tracker.latest:
            return
        traffic.update = workspace().feeds.tracker.latest
        traffic.updated.emit()
        start, features = time.thread_time(), []
        for target in chain([snapshot().own], snapshot().targets()):
            feature, values = QgsFeature(), {**vessel_record(target), "own": False}
            feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(target.fix.lon, target.fix.lat)))
            feature.setAttributes([values.get(name) for name in names])
            features.append(feature)
        provider.truncate()
        provider.addFeatures(features)
        del features
        spent_s.append(time.thread_time() - start)
        layer.triggerRepaint()

    workspace().map.look_at(snapshot().own.fix.lon, snapshot().own.fix.lat, 2000)
    pause(2)
    traffic._timer.stop()
    pause(0.5)
    timer = QTimer()
    timer.timeout.connect(rewrite)
    timer.start(40)
    figures = _measure(6)
    timer.stop()
    traffic.show(workspace().feeds.tracker)
    return {**figures, "rewriting_ms": 1000 * float(np.median(spent_s))}


def check_the_end():
    assert not (FOLDER / "stop.sent").exists(), "the sender ran out of messages"
    (FOLDER / "stop").touch()
    sent = int(until(lambda: (FOLDER / "stop.sent").exists() and (FOLDER / "stop.sent").read_text(), "the count"))
    pause(1.5)
    workspace().traffic.show(workspace().feeds.tracker)
    workspace().map.look_at(snapshot().own.fix.lon, snapshot().own.fix.lat, 160_000)
    until(lambda: vessels_layer().featureCount() == JOB["vessels"], "the whole fleet")
    (status,) = workspace().traffic.update.statuses
    places = [(mmsi, *place) for mmsi, place in _places(vessels_layer().getFeatures())]
    return {"sent": sent, "received": status.reports, "skipped": sum(status.skipped.values()), "places": places}
