"""Charts into the library, and logs into an archive."""

from __future__ import annotations

import re
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import (
    QgsGeometry,
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMultipleLayers,
)

from inland_ecdis import settings
from inland_ecdis.ais.fields import SIGN_BITS
from inland_ecdis.ais.tables.options import DATE_ORDERS, SPEED_UNITS, TableOptions, named_columns
from inland_ecdis.archive.storage.address import without_password
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.processing import parameters
from inland_ecdis.processing.algorithm import Algorithm
from inland_ecdis.processing.fields import fields

if TYPE_CHECKING:
    from inland_ecdis.processing.job import Job

_AUTO = "auto"
_CELL_FIELDS = fields("cell:string kind:string edition:integer update:integer issued:string problems:string")


class ImportCharts(Algorithm):
    """Adds cells to a chart library."""

    ID = "import_charts"
    GROUP = "import"
    TITLE = tr("Import charts")
    HELP = tr(
        "Adds Inland ENC cells (S-57), with their updates, to a chart library.\n"
        "Give cells, ZIPs or a folder. Without a library of your choice they go into the plugin's own, which the map "
        "shows. A cell that is already there is left as it is, and your files are never changed.\n"
        "A cell that cannot be read is named in the log and does not stop the others. The layer of cells shows what "
        "the library covers, and which cells have a problem."
    )

    def declare(self) -> parameters.Declarations:
        yield from _inputs(tr("Cells or ZIPs"))
        yield _added_to("LIBRARY", tr("Chart library, if not the plugin's own"), by_default=False)
        yield parameters.sink("OUTPUT", tr("Chart cells"), "Polygon", optional=True)
        yield QgsProcessingOutputNumber("IMPORTED", tr("Cells imported"))
        yield QgsProcessingOutputNumber("REFUSED", tr("Files refused"))

    def work(self, job: Job) -> dict[str, object]:
        from inland_ecdis.chart.geometry import from_blob
        from inland_ecdis.chart.importer import import_charts
        from inland_ecdis.chart.library import Library
        from inland_ecdis.portrayal import analysis_styles

        library = Library(Path(_destination(job, "LIBRARY") or settings.library_path()))
        cells = job.table("OUTPUT", "MultiPolygon", _CELL_FIELDS, analysis_styles.cells)
        outcome = import_charts(library, _paths(job), job.show_progress, job.feedback.isCanceled)
        _report(job, outcome.errors, outcome.warnings, any_read=bool(outcome.imported or outcome.unchanged))
        job.inform(f"{library.path}: {outcome.summary()}")
        for cell in library.cells():
            shape = from_blob(cell.coverage)
            coverage = QgsGeometry.fromWkt(shape.wkt if shape else "")
            coverage.convertToMultiType()
            cells.add(coverage, {**vars(cell), "cell": cell.name, "problems": "; ".join(cell.problems) or None})
        return {"LIBRARY": str(library.path), "IMPORTED": len(outcome.imported), "REFUSED": len(outcome.errors)}


class ImportLogs(Algorithm):
    """Adds logs to an archive."""

    ID = "import_logs"
    GROUP = "import"
    TITLE = tr("Import AIS logs")
    HELP = tr(
        "Adds AIS logs to a traffic archive, which the other algorithms read.\n"
        "The archive is a GeoPackage, which is made if it does not exist, or a PostGIS database. Nothing is added "
        "twice, so a log may overlap with earlier ones, and an import that was cancelled can be run again.\n"
        "The time zone is that of the stamps in the logs, where they name none."
    )

    def declare(self) -> parameters.Declarations:
        yield from _inputs(tr("Logs"))
        yield parameters.zone()
        yield QgsProcessingParameterBoolean(
            "REPLACE", tr("Replace an import in another time zone or with other options"), False
        )
        text = tr("Columns of a table that are not recognised, such as time=Received; sog=V")
        yield parameters.advanced(parameters.words("COLUMNS", text))
        for name, text, among in (
            ("SPEED_UNIT", tr("Unit of speed"), SPEED_UNITS),
            ("DATE_ORDER", tr("Order of dates"), DATE_ORDERS),
        ):
            yield parameters.advanced(
                QgsProcessingParameterEnum(name, text, [_AUTO, *among], False, _AUTO, False, True)
            )
        yield from map(parameters.advanced, parameters.connection())  # or its "Or" would stand before the archive
        text = tr("Sign bit of water levels")
        sign_bit = QgsProcessingParameterEnum("SIGN_BIT", text, list(SIGN_BITS), False, SIGN_BITS[0], False, True)
        yield parameters.advanced(sign_bit)
        archive = _added_to("ARCHIVE", tr("Traffic archive"), by_default=True)
        parameters.offer_last_file(archive, settings.LAST_IMPORT_ARCHIVE)
        yield archive
        yield QgsProcessingOutputNumber("POSITIONS", tr("Positions added"))
        yield QgsProcessingOutputNumber("IN_OTHER_ZONE", tr("Logs that could replace an earlier import"))
        yield QgsProcessingOutputNumber("REFUSED", tr("Files refused"))

    def work(self, job: Job) -> dict[str, object]:
        from inland_ecdis.archive.importing.importer import import_logs

        # The dialog offers a temporary file, which a chosen connection overrules.
        unnamed = job.given("CONNECTION") and job.is_temporary("ARCHIVE")
        file = "" if unnamed else _destination(job, "ARCHIVE")
        zone = job.text("TIME_ZONE") or "UTC"
        sign_bit = job.read("EnumString", "SIGN_BIT")
        replace = job.read("Boolean", "REPLACE")
        place, paths, options = job.place(file), _paths(job), _table_options(job)
        try:
            outcome = import_logs(
                place,
                paths,
                zone,
                sign_bit,
                job.show_progress,
                job.feedback.isCanceled,
                replace=replace,
                options=options,
            )
        finally:  # a cancelled import must be completed in the same zone
            job.remember(settings.LAST_IMPORT_ZONE, zone)
            job.remember_file(settings.LAST_IMPORT_ARCHIVE, "" if job.is_temporary("ARCHIVE") else file)
            job.remember_file(settings.LAST_ARCHIVE, file)
        replaceable = sum(earlier.id is not None for earlier in outcome.in_other_zone)
        _report(job, outcome.errors, outcome.notes, any_read=outcome.any_read or bool(replaceable))
        if replaceable:
            job.warn(tr("If the earlier import was wrong, run this again with Replace."))
        job.inform(outcome.summary())
        counts = {"POSITIONS": outcome.positions, "REFUSED": len(outcome.errors), "IN_OTHER_ZONE": replaceable}
        return {"ARCHIVE": without_password(file), **counts}


def _inputs(text: str) -> parameters.Declarations:
    yield QgsProcessingParameterMultipleLayers("INPUT", text, QgsProcessing.SourceType.TypeFile, optional=True)
    folder = QgsProcessingParameterFile.Behavior.Folder
    yield QgsProcessingParameterFile("FOLDER", tr("Or all in a folder"), folder, optional=True)


def _added_to(name: str, text: str, *, by_default: bool) -> QgsProcessingParameterFileDestination:
    """A GeoPackage that is added to, so QGIS must not ask whether to overwrite it."""
    parameter = QgsProcessingParameterFileDestination(name, text, "GeoPackage (*.gpkg)", None, True, by_default)
    parameter.setMetadata({"widget_wrapper": {"dontconfirmoverwrite": True}})
    return parameter


def _table_options(job: Job) -> TableOptions:
    pairs = re.split(r"[\n;,](?=\s*\w+\s*=)", job.text("COLUMNS")) if job.text("COLUMNS") else []
    chosen = (job.read("EnumString", name) for name in ("SPEED_UNIT", "DATE_ORDER"))
    return TableOptions(named_columns(pairs), *(None if choice == _AUTO else choice for choice in chosen))


def _destination(job: Job, name: str) -> str:
    return job.read("FileOutput", name) if job.given(name) else ""


def _paths(job: Job) -> list[Path]:
    names = [*(job.read("FileList", "INPUT") if job.given("INPUT") else ()), job.text("FOLDER")]
    if not any(names):
        raise InputError(tr("Give files or a folder to import."))
    return [Path(name) for name in names if name]


def _report(job: Job, errors: Sequence[str], notes: Sequence[str], *, any_read: bool) -> None:
    job.warn(*notes)
    if errors and not any_read:
        raise InputError("\n".join(errors))
    for error in errors:
        job.feedback.reportError(error)
