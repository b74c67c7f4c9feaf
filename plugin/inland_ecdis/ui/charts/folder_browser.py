"""Finding charts on the computer's drives, by finger and without a dialog of the desktop."""

from __future__ import annotations

import os
import re
from pathlib import Path

from qgis.PyQt.QtCore import QStandardPaths, QStorageInfo, pyqtSignal
from qgis.PyQt.QtWidgets import QVBoxLayout, QWidget

from inland_ecdis import settings
from inland_ecdis.base.language import tr
from inland_ecdis.ui.widgets import touch
from inland_ecdis.ui.widgets.forms import lay_out
from inland_ecdis.ui.widgets.row_list import RowList
from inland_ecdis.ui.widgets.wrapping import shortened

_DRIVE = re.compile(r"(/run)?/media/.+|/(mnt|Volumes)/[^/]+|[A-Z]:/")
_CHART_FILES = (".zip", ".000")
_MOST_LISTED = 1000


def starting_places() -> dict[Path, str]:
    """The drives, such as a USB stick, and the user's usual folders, each with its title."""
    places = {
        Path(volume.rootPath()): volume.name() or Path(volume.rootPath()).name or volume.rootPath()
        for volume in QStorageInfo.mountedVolumes()
        if volume.isReady() and _DRIVE.fullmatch(volume.rootPath())
    }
    downloads = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DownloadLocation)
    for folder, title in (
        (downloads, tr("Downloads")),
        (str(Path.home()), tr("Home folder")),
        (settings.LAST_CHART_FOLDER.get(), tr("Last import")),
        (Path.home().anchor, tr("This computer")),
    ):
        if os.path.isdir(folder):
            places.setdefault(Path(folder), title)
    return places


class FolderBrowser(QWidget):
    """Lists the drives, or one folder's folders, ZIP files and cells. A tap opens a folder or chooses a file."""

    changed = pyqtSignal()

    def __init__(self, question: str = "", suffixes: tuple[str, ...] = _CHART_FILES) -> None:
        super().__init__()
        self._question, self._suffixes = question or tr("Where are the charts?"), suffixes
        self._opened: list[Path] = []  # from a starting place to the folder that is listed
        self._listed: list[Path] = []
        self.back = touch.button("←", tr("Back"), self._go_back)
        self.back.setObjectName("step")
        self.title, self.problem, self.list = touch.StatusLabel("figure"), touch.StatusLabel(), RowList()
        self.list.clicked.connect(lambda index: self._tapped(self._listed[index.row()]))
        lay_out(QVBoxLayout(self), touch.row_of(self.back, self.title), self.problem, self.list, margin=0)
        self._show()

    @property
    def folder(self) -> Path | None:
        return self._opened[-1] if self._opened else None

    @property
    def chosen(self) -> Path | None:
        """The file that was tapped, or else the open folder. A whole computer would take too long to search."""
        if self.folder and (rows := self.list.selectedIndexes()):
            return self._listed[rows[0].row()]
        return None if self.folder == Path("/") else self.folder

    def look_for_drives(self) -> None:
        """Lists a stick that has been plugged in meanwhile."""
        if self.folder is None and self.isVisible():
            places = starting_places()
            self._listed = list(places)
            self.list.fill([f"{title}\n{path}" for path, title in places.items()])

    def _tapped(self, path: Path) -> None:
        if os.path.isdir(path):
            self._opened.append(path)
            self._show()
        self.changed.emit()

    def _go_back(self) -> None:
        self._opened.pop()
        self._show()
        self.changed.emit()

    def _show(self) -> None:
        folder = self.folder
        self.list.clear()
        self.back.setVisible(folder is not None)
        name = (folder.name or str(folder)) if folder else ""
        room = self.width() - 3 * self.back.sizeHint().width() // 2
        self.title.say(shortened(name, self.title.fontMetrics(), room) if folder else self._question)
        self.problem.say_or_hide("")
        if folder is None:
            self.look_for_drives()
            return
        try:
            entries = [(not entry.is_dir(), entry.name) for entry in os.scandir(folder) if entry.name[0] != "."]
        except OSError as error:
            entries = []
            self.problem.say_or_hide(error.strerror or str(error), True)
        entries = [(is_file, name) for is_file, name in entries if not is_file or name.lower().endswith(self._suffixes)]
        entries.sort(key=lambda entry: (entry[0], entry[1].casefold()))
        if len(entries) > _MOST_LISTED:
            self.problem.say_or_hide(tr("Only the first {count} are listed").format(count=_MOST_LISTED))
        self._listed = [folder / name for _, name in entries[:_MOST_LISTED]]
        self.list.fill([name if is_file else f"{name} /" for is_file, name in entries[:_MOST_LISTED]])
