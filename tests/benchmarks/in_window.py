"""How long the QGIS window stalls while a log plays. Runs inside QGIS; see __main__.py."""

import time
from pathlib import Path

import numpy as np
from inside import JOB, canvas, pause, settle, until, workspace
from qgis.PyQt.QtCore import Qt, QTimer

TICK_MS = 10


def _stalls(seconds):
    """By how much a timer on the window's thread comes late."""
    ticks, frames = [], []
    timer = QTimer()
    timer.setTimerType(Qt.TimerType.PreciseTimer)
    timer.timeout.connect(lambda: ticks.append(time.perf_counter()))
    connection = canvas().mapCanvasRefreshed.connect(lambda: frames.append(1))
    timer.start(TICK_MS)
    pause(seconds)
    timer.stop()
    canvas().mapCanvasRefreshed.disconnect(connection)
    late = np.maximum(np.diff(ticks) * 1000 - TICK_MS, 0)
    update = workspace().traffic.update
    return {
        "targets": len(update.snapshot.vessels) if update else 0,
        "stall p95 ms": round(float(np.percentile(late, 95)), 1),
        "stall max ms": round(float(late.max()), 1),
        "maps per s": round(len(frames) / seconds, 1),
    }


def check_idle():
    workspace().import_charts([Path(JOB["charts"])])
    settle()
    workspace().map.look_at(4.433, 51.2365, 2000)
    settle()
    pause(3)
    return _stalls(5)


def check_playing_over_antwerp():
    from inland_ecdis.ais.log import Log
    from inland_ecdis.feeds.replay import ReplayFeed

    workspace().feeds.play(ReplayFeed(Log(JOB["log"]), "Replay", speed=2))
    until(lambda: workspace().traffic.update and len(workspace().traffic.update.snapshot.vessels) > 5000, "traffic")
    workspace().see_from(JOB["reference"])
    workspace().map.look_at(4.433, 51.2365, 2000)
    pause(2)
    return _stalls(25)


def check_playing_over_europe():
    workspace().map.look_at(5, 52, 500_000)
    pause(2)
    return _stalls(20)
