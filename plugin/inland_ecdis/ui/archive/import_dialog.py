"""The dialog that adds logs and tables to an archive."""

from __future__ import annotations

import re
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from qgis.gui import QgsFileWidget
from qgis.PyQt.QtCore import QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QFormLayout,
    QHBoxLayout,
    QLabel,
    QPlainTextEdit,
    QProgressBar,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from inland_ecdis import settings
from inland_ecdis.ais.logs.log import Log
from inland_ecdis.ais.tables.options import TableOptions, date_order_words, speed_unit_words
from inland_ecdis.archive.importing.importer import LogImportResult, import_logs, logs_in
from inland_ecdis.base.errors import Cancelled, InputError
from inland_ecdis.base.language import tr
from inland_ecdis.base.times import zone_named
from inland_ecdis.ui.archive.archive_field import ArchiveField, place_of
from inland_ecdis.ui.archive.import_preview import ImportPreview
from inland_ecdis.ui.widgets.background import Background, Task
from inland_ecdis.ui.widgets.forms import choice_box, file_box, lay_out, log_kinds, zone_words
from inland_ecdis.ui.widgets.messages import Messages

_MOST_OFFERED = 500  # files to look at


class ImportDialog(QDialog):
    """Shows how the chosen files will be read, and imports them. It may be closed while the import goes on."""

    imported = pyqtSignal(str)  # the choice that names the archive, here and below
    archive_wanted = pyqtSignal(str)

    def __init__(self, parent: QWidget, messages: Messages) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Import Logs"))
        self._messages = messages
        self.background = Background(messages)
        self.files = file_box("", f"{log_kinds()};;{tr('All files')} (*)", may_be_new=False)
        self.files.setStorageMode(QgsFileWidget.StorageMode.GetMultipleFiles)
        self.files.setDefaultRoot(settings.LAST_IMPORT_FOLDER.get())
        self.archive = ArchiveField(settings.LAST_IMPORT_ARCHIVE.get(), may_be_new=True)
        zone = settings.LAST_IMPORT_ZONE.get() or "UTC"
        self.zone = choice_box(zone_words() | {zone: zone}, zone)
        self.zone.setToolTip(tr("Of the time stamps that name none"))
        self.speed_unit = choice_box(speed_unit_words(), "")
        self.date_order = choice_box(date_order_words(), "")
        self.shown_file = QComboBox()
        self.shown_file.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.preview = ImportPreview()
        self.remarks = QPlainTextEdit(readOnly=True, placeholderText=tr("Nothing is in doubt."))
        self.remarks.setFixedHeight(6 * self.fontMetrics().height())
        self.progress = QProgressBar(visible=False)
        self._watch = QTimer(self, interval=200, timeout=self._show_progress)
        self._buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        self._buttons.buttons()[0].setAutoDefault(False)  # or Enter in a field would close it
        self._buttons.rejected.connect(self.reject)
        self.go = self._button(tr("Import"), self._import)
        self.replace = self._button(tr("Replace the Earlier Import"), lambda: self._import(replace=True))
        self.stop = self._button(tr("Cancel"), self.background.cancel)
        self.open_archive = self._button(tr("Open Archive"), self._open_archive)
        self._inputs = self._laid_out_inputs()
        lay_out(QVBoxLayout(self), self._inputs, self.remarks, self.progress, self._buttons)
        self.resize(164 * self.fontMetrics().averageCharWidth(), 40 * self.fontMetrics().height())

        self.files.fileChanged.connect(self._take_files)
        self.files.lineEdit().editingFinished.connect(self._take_typed_folders)
        self.preview.shown.connect(self._say)
        self.preview.columns_changed.connect(self._read_again)
        for box in (self.zone, self.speed_unit, self.date_order, self.shown_file):
            box.currentIndexChanged.connect(self._read_again)
        self._read_again()

    def shut_down(self) -> None:
        self.background.close()
        self.hide()
        self.deleteLater()

    def _laid_out_inputs(self) -> QWidget:
        folder = QPushButton(tr("Folder…"), autoDefault=False)
        folder.clicked.connect(self._ask_for_folder)
        reading = lay_out(QHBoxLayout(), self.zone)
        for label, box in ((tr("Unit of speed"), self.speed_unit), (tr("Order of dates"), self.date_order)):
            reading.addSpacing(12)
            lay_out(reading, QLabel(label), box)
        reading.addStretch()
        form = QFormLayout()
        form.addRow(tr("Logs or tables"), lay_out(QHBoxLayout(), self.files, folder))
        form.addRow(tr("Traffic archive"), self.archive)
        form.addRow(tr("Time zone"), reading)
        form.addRow(tr("File shown"), self.shown_file)
        inputs = QWidget()
        lay_out(QVBoxLayout(inputs), form, margin=0).addWidget(self.preview, 1)
        return inputs

    def _button(self, text: str, act: Callable[[], None]) -> QPushButton:
        button = self._buttons.addButton(text, QDialogButtonBox.ButtonRole.ActionRole)
        button.setAutoDefault(False)
        button.clicked.connect(lambda: act())
        return button

    def _ask_for_folder(self) -> None:
        if folder := QFileDialog.getExistingDirectory(self, self.windowTitle(), self.files.defaultRoot()):
            self.files.setFilePath(folder)

    def _paths(self) -> list[Path]:
        return [Path(name).absolute() for name in QgsFileWidget.splitFilePaths(self.files.filePath()) if name]

    def _take_typed_folders(self) -> None:
        if self.files.lineEdit().isModified():
            self.files.lineEdit().setModified(False)
            if any(path.is_dir() for path in self._paths()):
                self._take_files()

    def _take_files(self) -> None:
        """Forgets what was said of other files, which would be wrong for these without a sign of it."""
        self.preview.named = {}
        self.speed_unit.setCurrentIndex(0)
        self.date_order.setCurrentIndex(0)
        self.shown_file.clear()
        is_typing = self.files.lineEdit().isModified()  # then a folder may be only the path's start: the whole disk
        files: list[Path] = []
        for path in self._paths():
            with suppress(OSError):  # the import says what cannot be read
                files += [path] if not path.is_dir() else [] if is_typing else logs_in(path)
        for file in files[:_MOST_OFFERED]:
            self.shown_file.addItem(file.name, str(file))
        self._read_again()

    def _options(self) -> TableOptions:
        speed_unit, date_order = self.speed_unit.currentData(), self.date_order.currentData()
        return TableOptions(tuple(self.preview.named.items()), speed_unit or None, date_order or None)

    def _read_again(self) -> None:
        self._offer(self.go)
        self.go.setEnabled(bool(self._paths()))
        path = self.shown_file.currentData()
        try:
            zone = zone_named(self.zone.currentData())
            self.preview.show_log(Log(path, zone, settings.SIGN_BIT.get(), self._options()) if path else None)
            self._say([tr("Reading…") if path else tr("Give files or a folder to import.")])
        except InputError as error:
            self._say([str(error)])

    def _say(self, lines: list[str]) -> None:
        """Shows the lines, with the dialog's own words for the options of the command line."""
        self.remarks.setPlainText("\n".join(map(_in_the_window, lines)))

    def _offer(self, *buttons: QPushButton) -> None:
        for button in (self.go, self.replace, self.stop, self.open_archive):
            button.setVisible(button in buttons)
        self.progress.setVisible(self.stop in buttons)
        self._inputs.setEnabled(self.stop not in buttons)

    def _import(self, *, replace: bool = False) -> None:
        choice, paths, zone, options = self.archive.choice(), self._paths(), self.zone.currentData(), self._options()
        try:
            if not choice:
                raise InputError(tr("Name the traffic archive: a new file, or one to add to."))
            place = place_of(choice)
        except InputError as error:
            self._say([str(error)])
            return
        settings.LAST_IMPORT_ZONE.set(zone)
        settings.LAST_IMPORT_FOLDER.set(str(paths[0].parent))
        settings.LAST_IMPORT_ARCHIVE.set(choice)
        sign_bit = settings.SIGN_BIT.get()

        def work(task: Task) -> LogImportResult:
            try:
                return import_logs(
                    place,
                    paths,
                    zone,
                    sign_bit,
                    lambda fraction, _: task.setProgress(100 * fraction),
                    task.isCanceled,
                    replace=replace,
                    options=options,
                )
            except Cancelled:
                return LogImportResult("", errors=[tr("Cancelled. What is stored stays; import again to complete it.")])
            except (InputError, OSError) as error:
                return LogImportResult("", errors=[str(error)])

        self.progress.setValue(0)
        self._offer(self.stop)
        self.background.run(self.windowTitle(), work, lambda result: self._finish(choice, result))
        self._watch.start()

    def _show_progress(self) -> None:
        self.progress.setValue(round(self.background.progress))
        if not self.background.busy:  # it has ended without a result, and the message bar says why
            self._watch.stop()
            self._offer(self.go)

    def _finish(self, choice: str, result: LogImportResult) -> None:
        self._watch.stop()
        lines = [result.summary()] if result.any_read else []
        can_replace = any(earlier.id is not None for earlier in result.in_other_zone)
        self._say([*lines, *result.errors, *result.notes])
        self._offer(self.go, *[self.replace] if can_replace else [], *[self.open_archive] if result.any_read else [])
        if result.any_read:
            settings.LAST_ARCHIVE.set(choice)
        self.imported.emit(choice)
        if result.errors or result.notes:
            self.show()
        elif lines and not self.isVisible():
            self._messages.info(lines[0])

    def _open_archive(self) -> None:
        self.hide()
        self.archive_wanted.emit(settings.LAST_IMPORT_ARCHIVE.get())


def _in_the_window(line: str) -> str:
    units = speed_unit_words()
    line = re.sub(r"--speed-unit (kn|kmh|ms)\b", lambda found: f"--speed-unit: {units[found[1]]}", line)
    line = re.sub(r"--column \w+=HEADER|--column", lambda _: f"“{tr('Read as')}”", line)
    line = re.sub(r"--date-order( dmy \w+ mdy)?", lambda _: f"“{tr('Order of dates')}”", line)
    return line.replace("--speed-unit", f"“{tr('Unit of speed')}”")
