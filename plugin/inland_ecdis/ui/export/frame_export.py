"""The frames of an animation."""

from __future__ import annotations

from collections.abc import Generator
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import closing, suppress
from dataclasses import replace
from datetime import datetime, timezone
from pathlib import Path

from qgis.core import QgsDateTimeRange, QgsMapSettings
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtGui import QImage
from qgis.PyQt.QtWidgets import QApplication, QFileDialog

from inland_ecdis import settings
from inland_ecdis.archive.reading import Archive
from inland_ecdis.base import demo
from inland_ecdis.base.errors import Cancelled, InputError
from inland_ecdis.base.language import tr
from inland_ecdis.feeds.replay.archive_feed import ArchiveFeed
from inland_ecdis.feeds.tracker import TrackerOptions
from inland_ecdis.portrayal.animation import Animation, check_frame_count, past_snapshots, with_clock
from inland_ecdis.portrayal.film_files import write_film
from inland_ecdis.portrayal.picture_files import FILMS
from inland_ecdis.portrayal.subject import Subject
from inland_ecdis.ui import project
from inland_ecdis.ui.archive.shown_archive import instant_of
from inland_ecdis.ui.charts import shown_basemap
from inland_ecdis.ui.charts.shown_charts import ShownCharts
from inland_ecdis.ui.traffic.shown_traffic import ShownTraffic
from inland_ecdis.ui.widgets.background import progress_dialog
from inland_ecdis.ui.widgets.branding import NAME
from inland_ecdis.ui.widgets.messages import Messages

_FILM_KINDS = {f"{suffix[1:].upper()} (*{suffix})": suffix for suffix in FILMS}
_POLL_S = 0.02


class FrameExport:
    """Draws the map for each frame of the temporal controller, into loose pictures or into one file."""

    def __init__(self, canvas: QgsMapCanvas, messages: Messages, charts: ShownCharts, traffic: ShownTraffic) -> None:
        self._canvas, self._messages, self._charts, self._traffic = canvas, messages, charts, traffic

    def export_frames(self, feed: ArchiveFeed | None, options: TrackerOptions) -> None:
        spans = self._spans(feed)
        if feed is None:
            return
        title = tr("Export Frames: {count}").format(count=len(spans))
        parent = QFileDialog.getExistingDirectory(self._canvas.window(), title, settings.LAST_FRAMES_FOLDER.get())
        if not parent:
            return
        settings.LAST_FRAMES_FOLDER.set(parent)
        folder, count = _new_folder(Path(parent), instant_of(spans[0])), 0
        with suppress(Cancelled), closing(self._frames(feed, options, spans)) as frames:
            for count, frame in enumerate(frames, 1):
                path = folder / f"frame-{count:05}.png"
                if not frame.save(str(path)):
                    raise InputError(tr("{file}: cannot be written; the disk may be full").format(file=path))
        words = tr("Frames saved in {folder}: {count} of {total}")
        self._messages.info(words.format(folder=folder, count=count, total=len(spans)))

    def export_film(self, feed: ArchiveFeed | None, options: TrackerOptions) -> None:
        spans = self._spans(feed)
        if feed is None or not (path := self._ask_for_film(len(spans))):
            return
        times, palette = [instant_of(span) for span in spans], self._charts.display.palette
        try:
            with closing(self._frames(feed, options, spans)) as frames:
                clocked = (with_clock(frame, time, times, timezone.utc, palette) for frame, time in zip(frames, times))
                write_film(clocked, path)
            self._messages.info(tr("Saved {path}").format(path=path))
        except Cancelled:
            self._messages.cancelled(tr("Export Moving Picture"))

    def _ask_for_film(self, count: int) -> Path | None:
        title = tr("Export Moving Picture: {count} frames").format(count=count)
        folder = settings.LAST_FRAMES_FOLDER.get()
        name, kind = QFileDialog.getSaveFileName(self._canvas.window(), title, folder, ";;".join(_FILM_KINDS))
        if not name:
            return None
        path = Path(name)
        settings.LAST_FRAMES_FOLDER.set(str(path.parent))
        if path.suffix.lower() not in FILMS:
            path = Path(name + _FILM_KINDS.get(kind, FILMS[0]))
            if path.exists():  # the file dialog has not asked about this name
                raise InputError(tr("{path} exists. Choose that very file to replace it").format(path=path))
        return path

    def _spans(self, feed: ArchiveFeed | None) -> list[QgsDateTimeRange]:
        """The frames of the temporal controller. Without an archive there are none, and the user is told."""
        if feed is None:
            self._messages.info(tr("Open an archive first, and set the range and the step in the temporal controller."))
            return []
        controller = self._canvas.temporalController()
        controller.pause()
        total = controller.totalFrameCount()
        check_frame_count(total)
        if total < 1 or not controller.temporalExtents().begin().isValid():
            raise InputError(tr("Set a range and a step in the temporal controller first"))
        return [controller.dateTimeRangeForFrameNumber(number) for number in range(total)]

    def _frames(
        self, feed: ArchiveFeed, options: TrackerOptions, spans: list[QgsDateTimeRange]
    ) -> Generator[QImage, None, None]:
        """Shows its progress, and raises `Cancelled` at the user's wish."""
        charts = self._charts
        view = QgsMapSettings(self._canvas.mapSettings())
        view.setLayers([layer for layer in self._canvas.layers() if project.kind_of(layer) != project.TRAFFIC])
        animation = Animation(view, charts.display)
        subject = Subject(
            charts.library if charts.layers else None,
            None,
            charts.display,
            self._traffic.selected,
            [demo.NOTICE] if charts.shows_demo else [],
            hidden=project.hidden_roles(project.TRAFFIC),
            basemap=shown_basemap.present(),
        )
        dialog = progress_dialog(self._canvas.window(), NAME, tr("Exporting frames…"), len(spans))
        with Archive(feed.place) as archive, dialog as progress, ThreadPoolExecutor(1) as reader:
            snapshots = past_snapshots(archive, [instant_of(span) for span in spans], options)
            for drawn, span in enumerate(spans):
                reading = reader.submit(snapshots.__next__)
                progress.setValue(drawn)
                while not wait([reading], _POLL_S).done:
                    QApplication.processEvents()
                if progress.wasCanceled():
                    raise Cancelled
                charts.yield_to(reading.result())
                yield animation.frame(replace(subject, snapshot=reading.result(), display=charts.display, period=span))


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
