"""The dialog in which the user turns levels, warnings and notices on."""

from __future__ import annotations

import time
from functools import partial

from qgis.PyQt.QtCore import QEvent, QObject, QTimer
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QHBoxLayout, QStackedWidget, QVBoxLayout, QWidget

from inland_ecdis import settings
from inland_ecdis.base.language import tr
from inland_ecdis.services.fetch import host_of
from inland_ecdis.services.sources import KINDS, Source
from inland_ecdis.traffic.published.bulletin import SourceStatus
from inland_ecdis.traffic.wording.sources import KIND_NAMES, source_advice, source_line
from inland_ecdis.ui.charts.shown_charts import ShownCharts
from inland_ecdis.ui.feeds.running_feeds import RunningFeeds
from inland_ecdis.ui.sources.chosen_sources import ChosenSources
from inland_ecdis.ui.sources.countries import countries
from inland_ecdis.ui.sources.source_form import AreasForm, SourceForm
from inland_ecdis.ui.widgets import touch
from inland_ecdis.ui.widgets.forms import column_of, lay_out
from inland_ecdis.ui.widgets.wrapping import WrappingTick

_REFRESH_MS = 500
_INDENT_PX = 20


class SourceRow(QWidget):
    """A source's tick, the button for its address, and its state."""

    def __init__(self) -> None:
        super().__init__()
        self.tick, self.state = WrappingTick(""), touch.StatusLabel("note")
        self.edit = touch.button("…", tr("Change the address"), lambda: None)
        self.edit.setObjectName("step")
        self.edit.setAutoDefault(False)
        self.state.setIndent(_INDENT_PX)
        lay_out(QVBoxLayout(self), touch.row_of(self.tick, self.edit), self.state, margin=0).setSpacing(0)

    def show_source(self, source: Source, status: SourceStatus | None, *, is_asking: bool) -> None:
        """There is no status while it is off."""
        self.tick.setText(f"{KIND_NAMES[source.kind]}: {source.name}")
        self.tick.setChecked(status is not None)
        if status is None:
            self.state.say_or_hide("")
            self.tick.setToolTip(host_of(source.address) if source.is_service else "")
            return
        credit = status.bulletin.credit if status.bulletin else ""
        line = source_line(status, time.time(), is_asking=is_asking)
        advice = source_advice(status, has_outlines=bool(settings.WEATHER_AREAS.get()))
        self.state.say_or_hide("\n".join(filter(None, (line, advice, credit))), bool(status.problem))


class SourceList(QDialog):
    """The sources of one country, then those that are on elsewhere and the user's own; or one of two forms.

    The wheelhouse borrows `content` as it does a dock's widget.
    """

    def __init__(self, parent: QWidget, sources: ChosenSources, feeds: RunningFeeds, charts: ShownCharts) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Levels, Weather and Notices"))
        self.resize(560, 620)
        self._sources, self._feeds, self._charts = sources, feeds, charts
        self._has_chosen_country = False
        self._listed: list[Source] = []  # the first rows show these
        self.rows: list[SourceRow] = []
        self.form, self.areas = SourceForm(sources), AreasForm()
        self.content = QStackedWidget()
        self._list = self._make_list()
        for page in (self._list, self.form, self.areas):
            self.content.addWidget(page)
        for form in (self.form, self.areas):
            form.closed.connect(partial(self.content.setCurrentWidget, self._list))
        close = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        close.rejected.connect(self.reject)
        close.button(QDialogButtonBox.StandardButton.Close).setAutoDefault(False)
        lay_out(QVBoxLayout(self), self.content, close)
        self._timer = QTimer(self)
        self._timer.timeout.connect(self._refresh)
        self._list.installEventFilter(self)
        charts.changed.connect(self._offer_countries)

    def widget(self) -> QWidget:
        return self.content

    def setWidget(self, content: QWidget) -> None:
        self.layout().insertWidget(0, content)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Show:
            self._timer.start(_REFRESH_MS)
            self._offer_countries()
        return False

    def _make_list(self) -> QWidget:
        self.country, self.hint = touch.ChoiceBox(), touch.StatusLabel("note")
        self.country.activated.connect(self._country_chosen)
        rows = column_of(margin=0)
        self._column = rows.layout()
        self._column.addStretch()
        self.add_button = touch.button(tr("Add…"), tr("A file, a folder or an address of your own"), self._edit)
        self.ask_button = touch.button(tr("Ask Now"), "", self._feeds.sources.ask_now)
        self.areas_button = touch.button(tr("Weather Areas…"), "", self._edit_areas)
        buttons = lay_out(QHBoxLayout(), self.ask_button, self.add_button, self.areas_button)
        page = column_of(self.country, touch.scrolling(rows), self.hint, buttons)
        page.layout().setStretch(1, 1)
        return page

    def _offer_countries(self) -> None:
        if self._list.isVisible():
            chosen = self.country.currentData() if self._has_chosen_country else None
            self.country.offer(countries([] if self._charts.shows_demo else self._charts.cells), chosen)
            self._list_sources()

    def _country_chosen(self) -> None:
        self._has_chosen_country = True
        self._list_sources()

    def _list_sources(self) -> None:
        """Not called at a tick, since nothing may move under a finger."""
        choices, country = self._sources.choices.values(), self.country.currentData()
        here = [source for source, _ in choices if source.country == country]
        # First one of each kind, and then those for single waterways.
        rank = {source: sum(other.kind == source.kind for other in here[:number]) for number, source in enumerate(here)}
        here.sort(key=lambda source: (rank[source] > 0, KINDS.index(source.kind)))
        self._listed = here + [
            source for source, is_on in choices if source not in here and (is_on or not source.country)
        ]
        for number in range(len(self.rows), len(self._listed)):
            row = SourceRow()
            row.tick.clicked.connect(partial(self._tick, number))
            row.edit.clicked.connect(lambda _, number=number: self._edit(self._listed[number]))
            self._column.insertWidget(number, row)
            self.rows.append(row)
        for number, row in enumerate(self.rows):
            row.setVisible(number < len(self._listed))
        self._refresh()

    def _tick(self, number: int, is_on: bool) -> None:
        self._has_chosen_country = True
        self._sources.save(self._listed[number], is_on=is_on)
        self._refresh()

    def _edit(self, source: Source | None = None) -> None:
        self.form.edit(source)
        self.content.setCurrentWidget(self.form)

    def _edit_areas(self) -> None:
        self.areas.edit()
        self.content.setCurrentWidget(self.areas)

    def _refresh(self) -> None:
        if not self._list.isVisible():
            self._timer.stop()
            return
        poller = self._feeds.sources
        for source, row in zip(self._listed, self.rows):
            status = poller.status_of(source) if self._sources.choices[source.key].is_on else None
            row.show_source(source, status, is_asking=poller.is_asking(source))
        self.ask_button.setEnabled(poller.is_on)
        if problem := poller.keeping_problem():
            self.hint.say(problem, True)
        elif self._feeds.replay:
            self.hint.say(tr("A replay is playing. It shows only what was recorded with it."))
        else:
            self.hint.say(tr("What you tick is fetched from the internet. Your position is never sent."))
