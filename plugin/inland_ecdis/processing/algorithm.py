"""What all our algorithms do alike."""

from __future__ import annotations

import threading
from contextlib import ExitStack
from html import escape
from typing import TYPE_CHECKING

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputDefinition,
    QgsProcessingProvider,
)
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QWidget

from inland_ecdis.archive.storage.address import without_password
from inland_ecdis.base import vendored
from inland_ecdis.base.bundled import SYMBOLS
from inland_ecdis.base.errors import Cancelled, InputError
from inland_ecdis.base.language import tr
from inland_ecdis.processing.parameters import Declarations, Values

if TYPE_CHECKING:
    from inland_ecdis.processing.job import Job

ICON = str(SYMBOLS / "icons" / "plugin.svg")
_GROUPS = {"import": tr("Import"), "traffic": tr("Traffic"), "plots": tr("Plots")}
_UNLOADED = tr("The plugin was unloaded. Close this dialog, and open the algorithm again.")
_STOPPING_S = 10.0  # not for ever, since the work may itself be waiting for the window


class Algorithm(QgsProcessingAlgorithm):
    """The base of our algorithms. A subclass names itself, declares its parameters, and does the work."""

    ID: str
    TITLE: str
    HELP: str  # plain paragraphs; the first is the toolbox's tooltip
    GROUP = "traffic"

    def __init__(self) -> None:
        super().__init__()
        self._stand_in: QgsProcessingProvider | None = None  # for the provider, once the plugin is unloaded
        self._feedback: QgsProcessingFeedback | None = None  # while it works
        self._working = threading.RLock()

    def declare(self) -> Declarations:
        """The parameters, and the outputs that are no parameter."""
        raise NotImplementedError

    def work(self, job: Job) -> Values:
        """Does the work, and returns the outputs that are no layer."""
        raise NotImplementedError

    def retire(self, stand_in: QgsProcessingProvider) -> None:
        """Cancels work under way and lets none begin, because the plugin is going, and its modules with it."""
        self._stand_in = stand_in
        self.setProvider(stand_in)
        if feedback := self._feedback:
            feedback.cancel()
        if self._working.acquire(timeout=_STOPPING_S):
            self._working.release()

    def name(self) -> str:
        return self.ID

    def displayName(self) -> str:
        return self.TITLE

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        return _GROUPS[self.GROUP]

    def shortDescription(self) -> str:
        return self.HELP.partition("\n")[0]

    def shortHelpString(self) -> str:
        return escape(self.HELP, quote=False)

    def tags(self) -> list[str]:
        return ["ais", "inland", "vessel", "ship", "waterway"]

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def createInstance(self) -> Algorithm:
        copy = type(self)()
        copy._stand_in = self._stand_in
        if provider := self.provider():
            provider.copies.add(copy)
        return copy

    def initAlgorithm(self, configuration: Values | None = None) -> None:
        for definition in self.declare():
            if isinstance(definition, QgsProcessingOutputDefinition):
                self.addOutput(definition)
            else:
                self.addParameter(definition)

    def createCustomParametersWidget(self, parent: QWidget | None = None) -> QWidget | None:
        """QGIS's own dialog, in which the times start at the archive's."""
        if not any(map(self.parameterDefinition, ("START", "TIME"))):
            return None
        try:
            from processing.gui.AlgorithmDialog import AlgorithmDialog
        except ImportError:  # it is no part of QGIS's stable API
            return None
        vendored.use()
        from inland_ecdis.processing.period_offer import PeriodOffer

        dialog = AlgorithmDialog(self, parent=parent)
        dialog.period_offer = PeriodOffer(dialog, dialog.mainWidget().wrappers)
        return dialog

    def checkParameterValues(self, parameters: Values, context: QgsProcessingContext) -> tuple[bool, str]:
        """Also refuses a password, since the window asks this before it writes the parameters to its history."""
        if self._stand_in:
            return False, _UNLOADED
        archive = parameters.get("ARCHIVE")
        if self.provider().has_window and isinstance(archive, str) and without_password(archive) != archive:
            return False, tr(
                "QGIS would keep this password in its history. Choose a saved connection, or take the password out of "
                "the URL and put it in your .pgpass file."
            )
        accepted, why_not = super().checkParameterValues(parameters, context)
        return accepted, without_password(why_not)

    def prepareAlgorithm(self, parameters: Values, context: QgsProcessingContext, _: QgsProcessingFeedback) -> bool:
        if self._stand_in:
            raise QgsProcessingException(_UNLOADED)
        vendored.use()
        self.has_window = self.provider().has_window  # the work may run on another thread, and outlive the provider
        return True

    def processAlgorithm(
        self, parameters: Values, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> Values:
        try:
            with self._working, ExitStack() as closing:
                self._feedback = feedback
                closing.callback(setattr, self, "_feedback", None)
                if self._stand_in:
                    raise Cancelled
                from inland_ecdis.processing.job import Job

                job = Job(self, parameters, context, feedback, closing)
                self._tables = job.tables
                results = self.work(job)
            return {**results, **{table.name: table.destination for table in job.tables}}
        except Cancelled:
            cause = tr("Cancelled. The results are incomplete.")  # as an error, or a model would go on with them
        except InputError as error:
            cause = without_password(str(error))
        except ImportError as error:
            cause = vendored.advice(error)
        raise QgsProcessingException(cause)

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> Values:
        for table in self._tables:
            table.apply_style(context, feedback)
        return {}
