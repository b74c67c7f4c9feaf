"""Choosing an archive: a GeoPackage, or a schema of a saved PostgreSQL connection. No password is ever stored."""

from __future__ import annotations

import json
from pathlib import Path

from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QHBoxLayout, QLineEdit, QVBoxLayout, QWidget

from inland_ecdis import settings
from inland_ecdis.archive.storage.address import Server, located, without_password
from inland_ecdis.base.language import tr
from inland_ecdis.portrayal.saved_connections import saved_names, saved_server
from inland_ecdis.ui.widgets.forms import choice_box, file_box, lay_out, plain_label


def place_of(choice: str) -> Path | Server:
    """The archive that a choice names. A choice is a path, or a connection's name and a schema as a JSON list."""
    name, schema = _connection_in(choice)
    return saved_server(name, schema) if name else located(choice)


def algorithm_parameters(choice: str) -> dict[str, str]:
    """The same archive, as an algorithm takes it."""
    name, schema = _connection_in(choice)
    return {"CONNECTION": name, "SCHEMA": schema} if name else {"ARCHIVE": choice}


def ask_for_archive(parent: QWidget) -> str:
    """Returns the user's choice, which is empty if the dialog was cancelled."""
    dialog = QDialog(parent)
    dialog.setWindowTitle(tr("Open Archive"))
    field = ArchiveField(settings.LAST_ARCHIVE.get())
    buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Open | QDialogButtonBox.StandardButton.Cancel)
    buttons.accepted.connect(dialog.accept)
    buttons.rejected.connect(dialog.reject)
    hint = tr("Live feeds stop while an archive is open. To make an archive, choose Import Logs.")
    lay_out(QVBoxLayout(dialog), field, plain_label(hint), buttons)
    dialog.setMinimumWidth(70 * dialog.fontMetrics().averageCharWidth())
    choice = field.choice() if dialog.exec() else ""
    dialog.deleteLater()
    return choice


class ArchiveField(QWidget):
    """A list of kinds, with a file beside GeoPackage and a schema beside each PostgreSQL connection."""

    def __init__(self, choice: str, *, may_be_new: bool = False) -> None:
        super().__init__()
        name, schema = _connection_in(choice)
        connections = {saved: f"PostGIS: {saved}" for saved in (*saved_names(), name) if saved}
        self.kind = choice_box({"": "GeoPackage", **connections}, name)
        self.kind.currentIndexChanged.connect(self._show_kind)
        self.file = file_box("" if name else choice, "GeoPackage (*.gpkg)", may_be_new=may_be_new)
        self.schema = QLineEdit(schema, placeholderText=tr("Schema; empty for the default"))
        row = lay_out(QHBoxLayout(self), self.kind, margin=0)
        row.addWidget(self.file, 1)
        row.addWidget(self.schema, 1)
        self._show_kind()

    def choice(self) -> str:
        if name := self.kind.currentData():
            return json.dumps([name, self.schema.text().strip()])
        return without_password(self.file.filePath())

    def _show_kind(self) -> None:
        self.file.setVisible(not self.kind.currentData())
        self.schema.setVisible(bool(self.kind.currentData()))


def _connection_in(choice: str) -> tuple[str, str]:
    """The connection's name and the schema. Both are empty for a file."""
    try:
        name, schema = json.loads(choice)
    except (ValueError, TypeError):
        return "", ""
    return str(name), str(schema)
