"""The frames of an animation."""

from __future__ import annotations

from concurrent.futures import ThreadPoolExecutor, wait
from dataclasses import replace
from datetime import datetime, timezone
from pathlib import Path

from qgis.core import QgsDateTimeRange, QgsMapSettings, QgsTemporalNavigationObject
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtWidgets import QApplication, QFileDialog

from inland_ecdis import settings
from inland_ecdis.archive.reading import Archive
from inland_ecdis.archive.seeking import PastPicture
from inland_ecdis.base import demo
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.feeds.replay.archive_feed import ArchiveFeed
from inland_ecdis.feeds.tracker import TrackerOptions
from inland_ecdis.portrayal.animation import draw_frame
from inland_ecdis.portrayal.subject import Subject
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.ui import project
from inland_ecdis.ui.archive.shown_archive import instant_of
from inland_ecdis.ui.charts.shown_charts import ShownCharts
from inland_ecdis.ui.traffic.shown_traffic import ShownTraffic
from inland_ecdis.ui.widgets.background import progress_dialog
from inland_ecdis.ui.widgets.branding import NAME
from inland_ecdis.ui.widgets.messages import Messages

_MOST_FRAMES = 10_000
_POLL_S = 0.02


class FrameExport:
    """Writes a picture of the map for each frame of the temporal controller."""

    def __init__(self, canvas: QgsMapCanvas, messages: Messages, charts: ShownCharts, traffic: ShownTraffic) -> None:
        self._canvas, self._messages, self._charts, self._traffic = canvas, messages, charts, traffic

    def ask_and_export(self, feed: ArchiveFeed | None, options: TrackerOptions) -> None:
        if feed is None:
            self._messages.info(tr("Open an archive first, and set the range and the step in the temporal controller."))
            return
        controller = self._canvas.temporalController()
        controller.pause()
        frames = _frames_of(controller)
        title = tr("Export Frames: {count}").format(count=len(frames))
        parent = QFileDialog.getExistingDirectory(self._canvas.window(), title, settings.LAST_FRAMES_FOLDER.get())
        if not parent:
            return
        settings.LAST_FRAMES_FOLDER.set(parent)
        with Archive(feed.place) as archive:
            folder = _new_folder(Path(parent), instant_of(frames[0]))
            count = self._write(archive, options, frames, folder)
        words = tr("Frames saved in {folder}: {count} of {total}")
        self._messages.info(words.format(folder=folder, count=count, total=len(frames)))

    def _write(self, archive: Archive, options: TrackerOptions, frames: list[QgsDateTimeRange], folder: Path) -> int:
        """Returns how many frames were written, which is fewer if the user cancels."""
        charts = self._charts
        view = QgsMapSettings(self._canvas.mapSettings())
        view.setLayers([layer for layer in self._canvas.layers() if project.kind_of(layer) != project.TRAFFIC])
        library = charts.library if charts.layers else None
        notices = [demo.NOTICE] if charts.shows_demo else []
        hidden = project.hidden_roles(project.TRAFFIC)
        subject = Subject(library, None, charts.display, self._traffic.selected, notices, hidden=hidden)
        dialog = progress_dialog(self._canvas.window(), NAME, tr("Exporting frames…"), len(frames))
        with dialog as progress, ThreadPoolExecutor(1) as reader:
            for written, span in enumerate(frames):
                reading = reader.submit(_snapshot, archive, instant_of(span), options)
                progress.setValue(written)
                while not wait([reading], _POLL_S).done:
                    QApplication.processEvents()
                if progress.wasCanceled():
                    return written
                frame = replace(subject, snapshot=reading.result(), display=charts.display, period=span)
                charts.yield_to(reading.result())
                path = folder / f"frame-{written + 1:05}.png"
                if not draw_frame(view, frame).save(str(path)):
                    raise InputError(tr("{file}: cannot be written; the disk may be full").format(file=path))
        return len(frames)


def _frames_of(controller: QgsTemporalNavigationObject) -> list[QgsDateTimeRange]:
    total = controller.totalFrameCount()
    if total > _MOST_FRAMES:
        words = tr("That would be {count} frames, and the limit is {limit}. Set a shorter range or a longer step first")
        raise InputError(words.format(count=total, limit=_MOST_FRAMES))
    if total < 1 or not controller.temporalExtents().begin().isValid():
        raise InputError(tr("Set a range and a step in the temporal controller first"))
    return [controller.dateTimeRangeForFrameNumber(number) for number in range(total)]


def _snapshot(archive: Archive, time: float, options: TrackerOptions) -> Snapshot:
    picture = PastPicture(
        archive, time, options.surroundings, options.time_outs, options.own_choice, options.reference_mmsi
    )
    return picture.snapshot(time, options.reference_mmsi, options.surroundings, options.time_outs, options.fit_settings)


def _new_folder(parent: Path, time: float) -> Path:
    """Makes a folder for this export alone. The frames of an earlier one would pass for its end."""
    name = f"frames-{datetime.fromtimestamp(time, timezone.utc):%Y%m%d-%H%M%S}"
    folder, number = parent / name, 1
    while folder.exists():
        number += 1
        folder = parent / f"{name}-{number}"
    try:
        folder.mkdir()
    except OSError as error:
        raise InputError(f"{parent}: {error.strerror}") from None
    return folder
