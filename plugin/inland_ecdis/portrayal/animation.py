"""The frames of an animation: one view of the map, each time with the traffic of another instant."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime, tzinfo

from qgis.core import QgsMapSettings, QgsVectorLayer
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QFont, QFontMetricsF, QImage, QPainter

from inland_ecdis.archive.reading import Archive
from inland_ecdis.archive.seeking import PastPicture
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.feeds.tracker import TrackerOptions
from inland_ecdis.portrayal import render
from inland_ecdis.portrayal.captions.ground import ChartSource
from inland_ecdis.portrayal.captions.wishes import CaptionBox
from inland_ecdis.portrayal.display import Display
from inland_ecdis.portrayal.subject import Subject
from inland_ecdis.portrayal.symbols import Brushes, font_family
from inland_ecdis.portrayal.traffic.layers import TrafficLayers
from inland_ecdis.traffic.published.bulletin import SourceStatus
from inland_ecdis.traffic.snapshot import Snapshot

CLOCK_PIXELS = 40  # the height of the clock's strip
_MOST_FRAMES = 10_000
_GAP = 12


class Animation:
    """Draws frames in the order of time. The chart is drawn again only if it changes, and captions keep their side."""

    def __init__(self, view: QgsMapSettings, display: Display) -> None:
        self._view = QgsMapSettings(view)
        self._view.setDevicePixelRatio(1)
        self._traffic = TrafficLayers(display)
        self._ground: tuple[QImage, list[CaptionBox]] | None = None
        self._drawn_for: tuple[Display, list[str]] | None = None  # and the layers' filters

    def frame(self, subject: Subject, chart: ChartSource | None = None) -> QImage:
        """The user's temporal layers follow the subject's period."""
        settings = QgsMapSettings(self._view)
        if subject.period is not None:
            settings.setIsTemporal(True)
            settings.setTemporalRange(subject.period)
        layers = settings.layers()
        filters = [layer.subsetString() for layer in layers if isinstance(layer, QgsVectorLayer)]
        moves = any(layer.temporalProperties() and layer.temporalProperties().isActive() for layer in layers)
        if self._ground is None or moves or (subject.display, filters) != self._drawn_for:
            self._ground, self._drawn_for = render.draw(settings), (subject.display, filters)
        image, labels = self._ground
        return render.with_traffic(image.copy(), labels, settings, subject, self._traffic, chart)


def check_frame_count(count: int) -> None:
    if count > _MOST_FRAMES:
        words = tr("That would be {count} frames, and the limit is {limit}. Set a shorter range or a longer step first")
        raise InputError(words.format(count=count, limit=_MOST_FRAMES))


def past_snapshots(
    archive: Archive, times: Iterable[float], options: TrackerOptions, more_sources: Sequence[SourceStatus] = ()
) -> Iterator[Snapshot]:
    around, time_outs, mmsi = options.surroundings, options.time_outs, options.reference_mmsi
    picture = None
    for time in times:
        picture = PastPicture(archive, time, around, time_outs, options.own_choice, mmsi, more_sources, picture)
        yield picture.snapshot(time, mmsi, around, time_outs, options.fit_settings)


def with_clock(frame: QImage, time: float, times: Sequence[float], zone: tzinfo, palette: str) -> QImage:
    """Adds a strip under a frame, with its time and a bar that shows how much of all the times has passed."""
    image = frame.copy(0, 0, frame.width(), frame.height() + CLOCK_PIXELS)
    strip = QRectF(0, frame.height(), frame.width(), CLOCK_PIXELS)
    brushes, font = Brushes(palette), QFont(font_family())
    font.setBold(True)
    widest = datetime.fromtimestamp(times[0], zone).strftime("0000-00-00  00:00:00 %ZW")
    font.setPixelSize(max(min(22, int(1.5 * strip.width() / len(widest))), 1))
    room = strip.adjusted(_GAP, 0, -_GAP, 0)
    bar = room.adjusted(QFontMetricsF(font).horizontalAdvance(widest), 17, 0, -17)
    with QPainter(image) as painter:
        painter.fillRect(strip, brushes.colour("HALO"))
        painter.setFont(font)
        painter.setPen(brushes.colour("TARGET"))
        words = datetime.fromtimestamp(time, zone).strftime("%Y-%m-%d  %H:%M:%S %Z")
        painter.drawText(room, Qt.AlignmentFlag.AlignVCenter, words)
        if bar.width() > 0 and len(times) > 1:
            painter.fillRect(bar, brushes.colour("TARGET", 0.2))
            bar.setWidth(bar.width() * (time - times[0]) / (times[-1] - times[0]))
            painter.fillRect(bar, brushes.colour("TARGET"))
    return image
