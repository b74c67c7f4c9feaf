"""Maps of the present view."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from pathlib import Path

from qgis.core import QgsMapLayer, QgsPrintLayout, QgsProject
from qgis.gui import QgisInterface
from qgis.PyQt.QtWidgets import QApplication

from inland_ecdis import settings
from inland_ecdis.base.errors import Cancelled, InputError
from inland_ecdis.base.language import tr
from inland_ecdis.base.times import in_words
from inland_ecdis.feeds.feed import ENDED, FeedStatus
from inland_ecdis.portrayal import picture_files
from inland_ecdis.portrayal.layer_period import periods_of
from inland_ecdis.portrayal.layout.export import Progress, export
from inland_ecdis.portrayal.layout.page import compose
from inland_ecdis.portrayal.layout.seen import bounds_of
from inland_ecdis.portrayal.layout.sheets import OneSheet, SheetStrip
from inland_ecdis.portrayal.layout.snapshot_file import save_snapshot
from inland_ecdis.portrayal.subject import CHART, TRAFFIC, Subject
from inland_ecdis.portrayal.view.viewport import SCREEN_DPI, Viewport, on_the_map
from inland_ecdis.traffic import wording
from inland_ecdis.ui import project
from inland_ecdis.ui.charts import shown_basemap
from inland_ecdis.ui.charts.shown_charts import ShownCharts
from inland_ecdis.ui.export.map_export_dialog import MapExportDialog, imprint_for, paper_for
from inland_ecdis.ui.traffic.shown_traffic import ShownTraffic
from inland_ecdis.ui.widgets.background import progress_dialog
from inland_ecdis.ui.widgets.messages import Messages

_ROLE = "layout/copy"  # ours, but neither the window's chart nor its traffic
_WIDEST_RANGE_M = 3_000_000


class MapExports:
    """Turns the present view into a print layout or a file. The map carries the `notices` that it is given."""

    def __init__(self, iface: QgisInterface, messages: Messages, charts: ShownCharts, traffic: ShownTraffic) -> None:
        self._iface, self._messages, self._charts, self._traffic = iface, messages, charts, traffic
        self._title = self._view_scale = ""  # as typed for this project's last page
        QgsProject.instance().cleared.connect(self._forget_typed)
        QgsProject.instance().layoutManager().layoutAboutToBeRemoved.connect(self._discard_layers)

    def close(self) -> None:
        QgsProject.instance().cleared.disconnect(self._forget_typed)
        QgsProject.instance().layoutManager().layoutAboutToBeRemoved.disconnect(self._discard_layers)

    def print_layout(self, notices: Sequence[str]) -> None:
        """Opens a layout without asking, on the paper that was chosen last."""
        try:
            self._open(self._subjects(notices)[0], OneSheet(self._viewport()), "")
        except Cancelled:
            self._messages.cancelled(tr("Export Map"))

    def export_map(self, notices: Sequence[str]) -> None:
        subjects, viewport = self._subjects(notices), self._viewport()  # now, for the feed runs on behind the dialog
        dialog = MapExportDialog(self._iface.mainWindow(), subjects, viewport, self._charts.surroundings.waterways)
        dialog.title.setText(self._title)
        dialog.scale.setText(self._view_scale)
        try:
            if not dialog.exec() or dialog.ground is None:
                return
            self._title = dialog.title.text()
            if isinstance(dialog.ground, OneSheet):
                self._view_scale = dialog.scale.text()
            if dialog.path is None:
                self._open(dialog.subject, dialog.ground, dialog.title.text())
            else:
                is_snapshot = dialog.path.suffix.lower() == picture_files.SNAPSHOT  # it holds traffic, and no results
                subject = subjects[-1] if is_snapshot else dialog.subject
                self._save(subject, viewport, dialog.ground, dialog.title.text(), dialog.path)
        except Cancelled:
            self._messages.cancelled(tr("Export Map"))
        finally:
            dialog.deleteLater()

    def _forget_typed(self) -> None:
        self._title = self._view_scale = ""

    def _viewport(self) -> Viewport:
        view = Viewport.of(self._iface.mapCanvas().mapSettings())
        if not view.range_m < _WIDEST_RANGE_M or view.lat != on_the_map(view.lat):  # the range may be NaN
            raise InputError(tr("The view is too large for a map. Zoom in on a waterway first"))
        return view._replace(up_deg=round(view.up_deg, 1) % 360, dpi=SCREEN_DPI)

    def _subjects(self, notices: Sequence[str]) -> list[Subject]:
        """What a page of the view can be about: first the period of any results in it, then the traffic's instant."""
        layers = project.above_background(self._iface.mapCanvas().layers())
        whole = self._subject(layers, notices)
        view = self._viewport()
        results = (bounds_of(layer) for layer in layers if periods_of(layer))
        if whole.snapshot is None or not any(bounds and view.touches(bounds) for bounds in results):
            return [whole]
        return [self._subject([layer for layer in layers if project.kind_of(layer) != TRAFFIC], notices), whole]

    def _subject(self, layers: Sequence[QgsMapLayer], notices: Sequence[str]) -> Subject:
        canvas = self._iface.mapCanvas()
        stack: list[QgsMapLayer | str] = []
        for layer in layers:
            kind = project.kind_of(layer)
            if kind not in (CHART, TRAFFIC):
                stack.append(layer)
            elif kind not in stack:
                stack.append(kind)
        if not stack:
            raise InputError(tr("The map is empty. Import charts, or start a feed or the demo"))
        vessel_layers = [layer for name, layer in project.layers_of(TRAFFIC) if name == "vessels"]
        update = self._traffic.update
        needless = self._needless_notices(with_traffic=TRAFFIC in stack)
        return Subject(
            library=self._charts.library if self._charts.layers and CHART in stack else None,
            snapshot=update.snapshot if update and TRAFFIC in stack else None,
            display=self._charts.display,
            selected=self._traffic.selected,
            notices=[notice for notice in notices if notice not in needless],
            stack=stack,
            hidden=project.hidden_roles(CHART) | project.hidden_roles(TRAFFIC),
            dangerous=[vessel["mmsi"] for layer in vessel_layers for vessel in layer.getFeatures('"dangerous"')],
            period=canvas.temporalRange() if canvas.mapSettings().isTemporal() else None,
            basemap=shown_basemap.present(),
        )

    def _needless_notices(self, *, with_traffic: bool) -> list[str]:
        """Those of the window's notices that would mean nothing to the reader of the page."""
        update = self._traffic.update
        if update is None:
            return []
        if with_traffic:
            return [status.caution() for status in update.statuses if _is_plain_replay(status, update.snapshot.time)]
        cautions = [status.caution() for status in update.statuses] + wording.cautions(update.snapshot)
        return [*cautions, tr("Vessels are hidden: tick their layers to see them")]

    def _open(self, subject: Subject, ground: OneSheet | SheetStrip, title: str) -> None:
        with self._progress() as progress:
            layout = _compose(_in_chosen_palette(subject), ground, title, progress)
        layouts = QgsProject.instance().layoutManager()
        name, number = layout.name(), 1
        while layouts.layoutByName(layout.name()):
            number += 1
            layout.setName(f"{name} {number}")
        layouts.addLayout(layout)
        designer = self._iface.openLayoutDesigner(layout)
        if layout.atlas().enabled():
            designer.setAtlasPreviewEnabled(True)

    def _save(
        self, subject: Subject, viewport: Viewport, ground: OneSheet | SheetStrip, title: str, path: Path
    ) -> None:
        picture_files.check_output(path)
        subject = _in_chosen_palette(subject)
        with self._progress() as progress:
            if path.suffix.lower() == picture_files.SNAPSHOT:
                written = save_snapshot(subject, viewport, path)
            else:
                was_changed = QgsProject.instance().isDirty()
                with ExitStack() as undoing:
                    undoing.callback(QgsProject.instance().setDirty, was_changed)
                    layout = _compose(subject, ground, title, progress)
                    undoing.callback(compose.discard, layout)
                    written = export(layout, subject, path, settings.MAP_DPI.get(), progress)
        words = tr("Saved {path}") if len(written) == 1 else tr("Saved {count} files in {folder}")
        self._messages.info(words.format(path=written[0], count=len(written), folder=path.parent))

    @contextmanager
    def _progress(self) -> Iterator[Progress]:
        """Yields the function to call between steps. A layout is drawn on the window's thread, and blocks it."""
        with progress_dialog(self._iface.mainWindow(), tr("Export Map"), tr("Making the map…"), 100) as dialog:

            def progress(fraction: float) -> None:
                dialog.setValue(round(100 * fraction))
                QApplication.processEvents()
                if dialog.wasCanceled():
                    raise Cancelled

            progress(0)
            yield progress

    def _discard_layers(self, name: str) -> None:
        """Removes the layers of a layout that is being removed, unless a duplicate of it needs them."""
        layouts = QgsProject.instance().layoutManager()
        going = layouts.layoutByName(name)
        if going in layouts.printLayouts():
            staying = [layout for layout in layouts.printLayouts() if layout is not going]
            in_use = {layer for layout in staying for layer in compose.own_layers(layout)}
            if in_use.isdisjoint(compose.own_layers(going)):
                compose.discard(going)


def _is_plain_replay(status: FeedStatus, time: float | None) -> bool:
    """Whether the status says only that this is a replay. A page is never live, and has its time in its head."""
    plain = ("", tr("paused, not live"), tr("not live: {time}").format(time=in_words(time or 0)))
    return status.is_replay and (status.state == ENDED or status.detail in plain)


def _in_chosen_palette(subject: Subject) -> Subject:
    return replace(subject, display=replace(subject.display, palette=settings.MAP_PALETTE.get()))


def _compose(subject: Subject, ground: OneSheet | SheetStrip, title: str, progress: Progress) -> QgsPrintLayout:
    paper, imprint = paper_for(ground), imprint_for(title)
    layout = compose.compose(QgsProject.instance(), subject, ground, paper, imprint, lambda: progress(0))
    for layer in compose.own_layers(layout):
        layer.setCustomProperty(settings.ROLE_PROPERTY, _ROLE)
    return layout
