"""Puts one vessel's trips on the map."""

from __future__ import annotations

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
)
from qgis.PyQt.QtCore import QObject, pyqtSignal

from inland_ecdis import settings
from inland_ecdis.archive.directory import DirectoryEntry
from inland_ecdis.base.language import tr
from inland_ecdis.ui.archive.archive_field import algorithm_parameters
from inland_ecdis.ui.widgets.messages import Messages


class VesselTrips(QObject):
    """Runs the algorithm for trips in the background, for one vessel at a time."""

    shown = pyqtSignal(object)  # the bounds of the trips

    def __init__(self, messages: Messages) -> None:
        super().__init__()
        self._messages = messages
        self._name = ""
        self._task: QgsProcessingAlgRunnerTask | None = None
        self._context, self._feedback = QgsProcessingContext(), QgsProcessingFeedback()

    def close(self) -> None:
        if task := self._task:
            task.executed.disconnect(self._finish)
            task.cancel()
            task.kept = (self._context, self._feedback)  # which it uses until it has ended

    def show(self, choice: str, vessel: DirectoryEntry) -> None:
        if self._task:
            self._messages.info(tr("The trips of {vessel} are still being worked out").format(vessel=self._name))
            return
        self._name = vessel.name or f"{vessel.mmsi:09}"
        self._context, self._feedback = QgsProcessingContext(), QgsProcessingFeedback()
        self._context.setProject(QgsProject.instance())
        values = {"VESSELS": str(vessel.mmsi), "TIME_ZONE": settings.LAST_IMPORT_ZONE.get(), "OUTPUT": "memory:"}
        algorithm = QgsApplication.processingRegistry().algorithmById("inland_ecdis:trips")
        parameters = {**algorithm_parameters(choice), **values}
        self._task = QgsProcessingAlgRunnerTask(algorithm, parameters, self._context, self._feedback)
        self._task.executed.connect(self._finish)
        QgsApplication.taskManager().addTask(self._task)

    def _finish(self, has_succeeded: bool, results: dict[str, object]) -> None:
        self._task = None
        title = tr("Trips of {vessel}").format(vessel=self._name)
        if self._feedback.isCanceled():
            self._messages.cancelled(title)
        elif not has_succeeded:
            self._messages.error(f"{title}: {self._feedback.textLog().strip()}")
        elif not results["COUNT"]:
            self._messages.info(tr("{vessel} made no trip that the archive can follow").format(vessel=self._name))
        else:
            layer = self._context.takeResultLayer(results["OUTPUT"])
            layer.setName(title)
            QgsProject.instance().addMapLayer(layer)
            box = layer.extent()
            self.shown.emit((box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()))
