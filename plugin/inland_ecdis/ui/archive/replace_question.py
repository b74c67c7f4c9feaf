"""The offer to replace logs that were imported in another time zone."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QMessageBox, QWidget

from inland_ecdis.base.language import tr


def ask_to_replace(parent: QWidget | None, count: int, zone: str) -> bool:
    words = tr(
        "Logs that are in the archive already, in another time zone: {count}. They have not been stored again.\n\n"
        "Take the earlier imports back, and store these logs in {zone}?"
    )
    answer = QMessageBox.question(parent, tr("Import AIS logs"), words.format(count=count, zone=zone))
    return answer == QMessageBox.StandardButton.Yes
