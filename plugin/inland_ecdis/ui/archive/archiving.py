"""Recording to an archive."""

from __future__ import annotations

from typing import TYPE_CHECKING

from inland_ecdis import settings
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.feeds.tracker import Tracker
from inland_ecdis.ui.archive.archive_field import place_of
from inland_ecdis.ui.feeds.running_feeds import RunningFeeds
from inland_ecdis.ui.widgets.messages import Messages

if TYPE_CHECKING:
    from inland_ecdis.feeds.archive_recording import ArchiveRecorder


class Archiving:
    """Records the live feeds to the archive that the settings name."""

    def __init__(self, feeds: RunningFeeds, messages: Messages) -> None:
        self._feeds, self._messages = feeds, messages
        self._tracker: Tracker | None = None
        self._choice = self._problem = ""
        self._recorder: ArchiveRecorder | None = None
        feeds.tracker_changed.connect(self.apply_settings)

    @property
    def caution(self) -> str:
        return self._recorder.status().caution() if self._recorder else self._problem

    def apply_settings(self) -> None:
        tracker = None if self._feeds.replay else self._feeds.tracker
        choice = settings.RECORD_TO_ARCHIVE.get()
        if (tracker, choice) == (self._tracker, self._choice) and not self._problem:
            return
        self._stop()
        self._tracker, self._choice = tracker, choice
        if tracker and choice:
            from inland_ecdis.feeds.archive_recording import ArchiveRecorder  # most skippers never need it

            try:
                self._recorder = ArchiveRecorder(place_of(choice), settings.SIGN_BIT.get(), self._feeds.sources.records)
                tracker.listen(self._recorder.hear)
            except InputError as error:
                self._problem = tr("Not recording to the archive: {problem}").format(problem=error)

    def close(self) -> None:
        self._feeds.tracker_changed.disconnect(self.apply_settings)
        self._stop()

    def _stop(self) -> None:
        recorder, self._recorder = self._recorder, None
        self._problem = ""
        if recorder and self._tracker:
            self._tracker.stop_listening(recorder.hear)
            recorder.stop()
            status = recorder.status()
            if missed := status.waiting + status.lost:
                self._messages.error(status._replace(problem="", lost=missed).caution())
