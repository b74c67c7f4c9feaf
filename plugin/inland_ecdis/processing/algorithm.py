"""What all our algorithms do alike."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import ExitStack
from html import escape
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingException
from qgis.PyQt.QtGui import QIcon

from inland_ecdis import vendored
from inland_ecdis.archive.address import without_password
from inland_ecdis.bundled import SYMBOLS
from inland_ecdis.errors import Cancelled, InputError
from inland_ecdis.language import tr

if TYPE_CHECKING:
    from inland_ecdis.processing.job import Job

ICON = str(SYMBOLS / "icons" / "plugin.svg")
_GROUPS = {"import": tr("Import"), "traffic": tr("Traffic"), "plots": tr("Plots")}


class Algorithm(QgsProcessingAlgorithm):
    ID: str
    TITLE: str
    HELP: str  # plain paragraphs; the first is the toolbox's tooltip
    GROUP = "traffic"

    def declare(self) -> Iterable[Any]:
        """The parameters and the outputs that are no parameter."""
        raise NotImplementedError

    def work(self, job: Job) -> dict[str, Any]:
        """Returns the outputs that are no layer."""
        raise NotImplementedError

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

    def icon(self) -> Any:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, configuration: Any = None) -> None:
        for each in self.declare():
            (self.addParameter if hasattr(each, "defaultValue") else self.addOutput)(each)

    def checkParameterValues(self, parameters: dict[str, Any], context: Any) -> tuple[bool, str]:
        """The window asks this before it writes the parameters to its history."""
        archive = parameters.get("ARCHIVE")
        if self.provider().has_window and isinstance(archive, str) and without_password(archive) != archive:
            return False, tr(
                "QGIS would keep this password in its history. Choose a saved connection, or take the password out of "
                "the URL and put it in your .pgpass file."
            )
        accepted, why_not = super().checkParameterValues(parameters, context)
        return accepted, without_password(why_not)

    def prepareAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> bool:
        vendored.use()
        self._own_library = self.provider().own_library()
        return True

    def processAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> dict[str, Any]:
        try:
            from inland_ecdis.processing.job import Job

            with ExitStack() as closing:
                job = Job(self, parameters, context, feedback, closing, self._own_library)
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

    def postProcessAlgorithm(self, context: Any, feedback: Any) -> dict[str, Any]:
        for table in self._tables:
            table.dress(context, feedback)
        return {}
