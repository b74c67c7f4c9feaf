"""Ask the user for a live feed or a log."""

from __future__ import annotations

from pathlib import Path

from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QVBoxLayout, QWidget

from inland_ecdis import settings
from inland_ecdis.ais.logs.log import Log
from inland_ecdis.ais.tables.options import TableOptions, date_order_words
from inland_ecdis.base.language import tr
from inland_ecdis.base.times import zone_named
from inland_ecdis.feeds.description import FeedDescription
from inland_ecdis.feeds.replay.log_replay import ReplayFeed
from inland_ecdis.ui.feeds.feed_form import FeedForm
from inland_ecdis.ui.feeds.running_feeds import RunningFeeds
from inland_ecdis.ui.widgets.forms import Form, choice_box, log_kinds, zone_words


class _FormDialog(QDialog):
    """A form above two buttons: Cancel, and `go`, which bears the verb."""

    def __init__(self, parent: QWidget | None, title: str, verb: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setMinimumWidth(480)
        self.form = Form()
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        self.go = buttons.button(QDialogButtonBox.StandardButton.Ok)
        self.go.setText(verb)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addLayout(self.form.layout)
        layout.addStretch()
        layout.addWidget(buttons)


def ask_and_connect(parent: QWidget, feeds: RunningFeeds) -> None:
    dialog, fields = _FormDialog(parent, tr("Feed"), tr("Connect")), FeedForm()
    dialog.form.layout.addRow(fields)
    fields.completed.connect(dialog.go.setEnabled)
    fields.edit(feeds.saved[-1] if feeds.saved else FeedDescription("tcp"), feeds.saved[:-1])
    if dialog.exec():
        feeds.save(fields.description())
        feeds.start(fields.description())
    dialog.deleteLater()


def ask_and_replay(parent: QWidget, feeds: RunningFeeds) -> None:
    dialog = _FormDialog(parent, tr("Replay a Log"), tr("Replay"))
    file = dialog.form.file(tr("Log"), settings.LAST_LOG, log_kinds())
    dialog.form.choice(tr("Time zone"), settings.LAST_LOG_ZONE, zone_words(), tr("Of the time stamps that name none"))
    date_order = choice_box(date_order_words(), "")
    dialog.form.layout.addRow(tr("Order of dates"), date_order)
    file.fileChanged.connect(lambda path: dialog.go.setEnabled(bool(path)))
    file.lineEdit().textChanged.connect(lambda text: dialog.go.setEnabled(bool(text)))
    dialog.go.setEnabled(bool(file.filePath()))
    accepted = dialog.exec()
    dialog.deleteLater()
    if accepted:
        dialog.form.store()
        path = Path(settings.LAST_LOG.get()).absolute()
        options = TableOptions(date_order=date_order.currentData() or None)
        log = Log(str(path), zone_named(settings.LAST_LOG_ZONE.get()), settings.SIGN_BIT.get(), options)
        replay = ReplayFeed(log, tr("Replay of {name}").format(name=path.name))
        feeds.play(replay, replay.picture)
