"""The part of many_cells.py that runs inside QGIS."""

import socket
import statistics
import time
from pathlib import Path

from inside import JOB, action, canvas, pause, settle, until, workspace
from qgis.core import QgsSettings


def _processor_s(work):
    start = time.process_time()
    work()
    return time.process_time() - start


def _redraw(step):
    lon, lat = JOB["place"]
    workspace().map.centre_on(lon + step / 500, lat)
    pause(0.05)
    canvas().waitWhileRendering()


def check_figures():
    from inland_ecdis.feeds.description import FeedDescription

    QgsSettings().setValue("inland_ecdis/library", JOB["library"])
    workspace().map.look_at(*JOB["place"], 2000)
    settle()
    server = socket.create_server(("127.0.0.1", 0))

    def open_with_feed():
        workspace().feeds.start(FeedDescription("tcp", port=server.getsockname()[1]))
        client = server.accept()[0]
        until(
            lambda: (way := workspace().snapshot().way_ahead) and way.entries and workspace().charts.layers,
            "the way ahead",
            lambda: client.sendall(JOB["sentence"].encode() + b"\r\n"),
        )
        settle()

    figures = {"Opening with a feed, up to the chart and the way ahead, processor s": _processor_s(open_with_feed)}
    figures["Redrawing, processor s"] = statistics.median(_processor_s(lambda n=n: _redraw(n)) for n in range(1, 16))
    figures["Five seconds at rest, processor s"] = _processor_s(lambda: pause(5))
    figures["The window, peak MB"] = int(Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0]) / 1024
    figures["Listing every cell in the Chart Manager, processor s"] = _processor_s(action("list_charts").trigger)
    workspace().chart_list.hide()
    workspace().feeds.stop_all()
    return figures
