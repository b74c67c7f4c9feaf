"""The alarms in the window."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.gui import QgsMapCanvas

from inland_ecdis import settings
from inland_ecdis.base.language import tr
from inland_ecdis.feeds.tracker import Tracker
from inland_ecdis.portrayal.view.viewport import MM_PER_INCH
from inland_ecdis.traffic import wording
from inland_ecdis.traffic.alarms.alarm import Alarm
from inland_ecdis.traffic.alarms.alarm_log import RaisedAlarm
from inland_ecdis.ui.alarms.alarm_bar import AlarmBar
from inland_ecdis.ui.alarms.alarm_sound import AlarmSound
from inland_ecdis.ui.widgets.look import Look

_FOOTER_MM = 19  # the scale bar and the footer
_BAR_SCALE = 0.75  # of its size in the wheelhouse


class ShownAlarms:
    """Sounds the tracker's alarms, shows them in a bar over QGIS's canvas, and takes their acknowledgement."""

    def __init__(self, canvas: QgsMapCanvas) -> None:
        self.alarms: tuple[Alarm, ...] = ()
        self.sound = AlarmSound()
        self._tracker: Tracker | None = None
        self._live = False
        self._look = Look(settings.PALETTE.get(), _BAR_SCALE)
        footer_pixels = round(_FOOTER_MM * canvas.logicalDpiY() / MM_PER_INCH)
        self.bar = AlarmBar(canvas, self._look, self.acknowledge, footer_pixels)

    def follow(self, tracker: Tracker | None, *, live: bool) -> None:
        """Takes the alarms from another tracker. Only live ones make a sound."""
        if self._live:
            self.sound.sound_for(())
        self._tracker = tracker
        self._live = live and tracker is not None
        self.refresh()

    def set_palette(self, palette: str) -> None:
        self._look.palette = palette
        self.bar.update()

    def acknowledge(self, key: str) -> None:
        if self._tracker:
            self._tracker.lookout.acknowledge([key])
            self.refresh()

    def refresh(self) -> None:
        """Fetches the alarms straight from the tracker, so that an alarm never waits for a map to be drawn."""
        self.alarms = self._tracker.lookout.alarms if self._tracker else ()
        if self._live:  # only then is the loudspeaker touched at all
            self.sound.sound_for(self.alarms if settings.ALARM_SOUND.get() else ())
        self.bar.show_alarms(self.alarms)

    @property
    def history(self) -> Sequence[RaisedAlarm]:
        return self._tracker.lookout.log.raised if self._tracker else ()

    @property
    def is_mute(self) -> bool:
        return self._live and bool(self.sound.problem or not settings.ALARM_SOUND.get())

    def beside_the_bar(self) -> list[str]:
        """The active alarms that the bar does not show."""
        return [alarm.text for alarm in self.alarms if alarm not in (self.bar.alarm, self.bar.waiting)]

    def notices(self) -> list[str]:
        """Why the skipper might miss an alarm."""
        lines = []
        snapshot = self._tracker.latest.snapshot if self._tracker and self._live else None
        if snapshot and snapshot.own:
            if not snapshot.reference_is_own_ship:
                words = tr("Alarms and CPA are those of {name}, not of the own ship")
                lines.append(words.format(name=wording.title(snapshot.own.vessel)))
            lines.append(self.sound.problem if settings.ALARM_SOUND.get() else tr("The alarms' sound is switched off"))
        return lines

    def close(self) -> None:
        self.sound.close()
        self.bar.hide()
        self.bar.deleteLater()
