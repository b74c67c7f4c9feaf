"""Saves one instant as a GeoPackage with its styles, for a QGIS without the plugin. See docs/reference/maps.md."""

from __future__ import annotations

from html import escape
from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsRectangle, QgsReferencedRectangle
from shapely.geometry import box

from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.base.times import iso
from inland_ecdis.portrayal.layout.frozen import freeze
from inland_ecdis.portrayal.layout.geopackage import row_count, write_rows
from inland_ecdis.portrayal.picture_files import drafts_for
from inland_ecdis.portrayal.subject import Subject
from inland_ecdis.portrayal.symbols import Brushes
from inland_ecdis.portrayal.view.projection import page_projection, wgs84
from inland_ecdis.portrayal.view.viewport import Viewport

FORMAT = 1
TABLE = "snapshot"
PROJECT = "Snapshot"


def save_snapshot(subject: Subject, viewport: Viewport, path: Path) -> list[Path]:
    """Saves all the traffic, and the chart within the viewport. Returns the files written."""
    _refuse_other_data(path)
    outline, snapshot = viewport.outline(), subject.snapshot
    cells = [cell for cell in subject.cells() if box(*cell.bbox).intersects(outline)]
    cautions = [*subject.cautions(cells), *filter(None, [subject.display.water_level_notice()])]
    footer = subject.footer()
    time = iso(snapshot.time) if snapshot and snapshot.time is not None else ""
    about = {"format": FORMAT, "time": time, "cautions": "\n".join(cautions), "footer": footer}
    with drafts_for(path) as (draft, written):
        write_rows(draft, TABLE, "None", [("", about)])
        project = QgsProject()
        try:
            for layer in freeze(subject, draft, outline.bounds, all_traffic=True).values():
                project.addMapLayer(layer, False)
                project.layerTreeRoot().addLayer(layer).setExpanded(False)
                if error := layer.saveStyleToDatabase(layer.name(), footer, True, ""):
                    raise InputError(f"{path}: {error}")
            for layer in subject.background_layers():
                project.addMapLayer(layer, False)
                project.layerTreeRoot().addLayer(layer).setExpanded(False)
            _describe(project, subject, viewport, cautions, footer)
            if not project.write(f"geopackage:{draft}?projectName={PROJECT}"):
                raise InputError(f"{path}: {project.error()}")
        finally:
            project.clear()  # closes the file
        if list(draft.parent.iterdir()) != [draft]:  # SQLite could not move its log into the file
            raise InputError(tr("{path}: could not be written. The disk may be full").format(path=path))
    return written


def _refuse_other_data(path: Path) -> None:
    """Refuses to replace a file that is no snapshot. A chart library and an archive have the same extension."""
    if path.is_file() and path.stat().st_size and row_count(path, TABLE) is None:
        raise InputError(tr("{path}: holds other data than a snapshot. Choose another name").format(path=path))


def _describe(project: QgsProject, subject: Subject, viewport: Viewport, cautions: list[str], footer: str) -> None:
    project.setTitle(footer.partition("\n")[0])
    project.setCrs(QgsCoordinateReferenceSystem.fromProj(page_projection(viewport.lat)))
    project.setBackgroundColor(Brushes(subject.display.palette).colour("NODTA"))
    extent = QgsReferencedRectangle(QgsRectangle(*viewport.outline().bounds), wgs84())
    project.viewSettings().setDefaultViewExtent(extent)
    # QGIS's copyright decoration keeps the time and the cautions on the map. It evaluates [% %], and may read HTML.
    text = "\n".join(escape(line, quote=False).replace("[%", "[ %") for line in [*cautions, footer])
    project.writeEntry("CopyrightLabel", "/Label", text)
    project.writeEntryBool("CopyrightLabel", "/Enabled", True)
