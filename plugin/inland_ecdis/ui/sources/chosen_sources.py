"""Which sources the user has turned on."""

from __future__ import annotations

from qgis.PyQt.QtCore import QObject, pyqtSignal

from inland_ecdis import settings
from inland_ecdis.base.errors import InputError
from inland_ecdis.services.saved_sources import SourceChoice, choices_from_text, choices_to_text
from inland_ecdis.services.sources import Source
from inland_ecdis.ui.feeds.running_feeds import RunningFeeds
from inland_ecdis.ui.widgets.messages import Messages
from inland_ecdis.ui.widgets.web import qgis_web


class ChosenSources(QObject):
    """Saves the choices, and hands those that are on to the poller. Nothing is asked before `apply`."""

    changed = pyqtSignal()

    def __init__(self, feeds: RunningFeeds, messages: Messages) -> None:
        super().__init__()
        self._feeds = feeds
        try:
            self.choices = choices_from_text(settings.SAVED_SOURCES.get())
        except InputError as error:
            settings.UNREADABLE_SOURCES.set(settings.SAVED_SOURCES.get())  # so that the next change does not lose them
            messages.error(str(error))
            self.choices = choices_from_text("")

    def save(self, source: Source, *, is_on: bool, instead_of: Source | None = None) -> None:
        if instead_of and instead_of.key != source.key:
            del self.choices[instead_of.key]
        self.choices[source.key] = SourceChoice(source, is_on)
        self._store()

    def forget(self, source: Source) -> None:
        del self.choices[source.key]
        self._store()

    def apply(self) -> None:
        """Call it also when QGIS's proxy may have changed."""
        wanted = [source for source, is_on in self.choices.values() if is_on]
        if wanted or self._feeds.sources.is_on:
            self._feeds.ask_sources(wanted, qgis_web())
        self.changed.emit()

    def _store(self) -> None:
        settings.SAVED_SOURCES.set(choices_to_text(self.choices.values()))
        self.apply()
