"""The playing of wheelhouse.py. It runs inside QGIS, with the present plugin or an earlier one."""

import os
import time
from pathlib import Path

from inside import JOB, action, pause, until, workspace
from qgis.core import QgsSettings

PARTS = 6


def _resident_mb():
    return int(Path("/proc/self/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 2**20


def check_the_scene():
    QgsSettings().setValue("inland_ecdis/library", JOB["library"])
    action("enter_wheelhouse").trigger()
    until(lambda: workspace().charts.layers and not workspace().charts.background.busy, "the charts")
    from inland_ecdis.ais.logs.log import Log
    from inland_ecdis.feeds import tracker
    from inland_ecdis.feeds.replay.log_replay import ReplayFeed

    tracker.INTERVAL_S = JOB.get("interval_s", tracker.INTERVAL_S)
    log, updates, resident_mb = Log(JOB["log"]), [], []
    times = [line.time for line in log.lines()]
    workspace().feeds.play(ReplayFeed(log, "Scene"))
    until(lambda: workspace().snapshot().own and workspace().wheelhouse.map.is_drawn, "the ship")
    if hasattr(workspace().wheelhouse, "start"):  # the present one has opened on the first steps
        workspace().wheelhouse.screen.show_page("ahead")
    workspace().traffic.updated.connect(lambda: updates.append(1))
    workspace().feeds.replay.set_speed(JOB["speed"])
    began_s = time.process_time()
    for part in range(1, PARTS + 1):
        while workspace().snapshot().time < times[0] + (times[-1] - times[0] - 5) * part / PARTS:
            pause(0.5)
        resident_mb.append(_resident_mb())
    return {"processor_s": time.process_time() - began_s, "updates": len(updates), "resident_mb": resident_mb}
