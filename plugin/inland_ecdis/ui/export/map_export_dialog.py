"""The Export Map dialog."""

from __future__ import annotations

import re
from collections.abc import Sequence
from datetime import tzinfo
from pathlib import Path

from qgis.core import QgsCoordinateTransform, QgsCsException, QgsProject, QgsVectorLayer, QgsWkbTypes
from qgis.PyQt.QtCore import QTimeZone
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QDoubleSpinBox,
    QFileDialog,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QVBoxLayout,
    QWidget,
)

from inland_ecdis import settings
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.geodesy import LonLat
from inland_ecdis.base.language import grouped, tr
from inland_ecdis.base.times import zone_named
from inland_ecdis.chart.waterways import Waterways
from inland_ecdis.portrayal.layout import course, paper
from inland_ecdis.portrayal.layout.page.compose import default_title
from inland_ecdis.portrayal.layout.page.imprint import Imprint
from inland_ecdis.portrayal.layout.page.items import read_logo
from inland_ecdis.portrayal.layout.seen import reach_in
from inland_ecdis.portrayal.layout.sheets import ATLAS_SCALE, OneSheet, SheetStrip, around
from inland_ecdis.portrayal.picture_files import FORMATS
from inland_ecdis.portrayal.subject import Subject
from inland_ecdis.portrayal.view.projection import wgs84
from inland_ecdis.portrayal.view.viewport import MAX_LAT, Viewport
from inland_ecdis.ui import project
from inland_ecdis.ui.widgets.forms import Form, lay_out, plain_label

_FILE_KINDS = {
    tr("PDF (*.pdf)"): ".pdf",
    tr("PNG picture (*.png)"): ".png",
    tr("SVG drawing (*.svg)"): ".svg",
    tr("GeoTIFF of the map alone (*.tif)"): ".tif",
    tr("GeoPackage of the view, with styles (*.gpkg)"): ".gpkg",
}
# In the order of their settings' values.
_PAPERS = tr("A4, turned to fit"), tr("A4, landscape"), tr("A4, portrait"), tr("A3, landscape"), tr("A3, portrait")
_PALETTES = tr("For paper"), tr("Day"), tr("Dusk"), tr("Night")
_OFFERED_KM = 5  # to each side of the view, for an atlas


def paper_for(ground: OneSheet | SheetStrip) -> str:
    """The paper that was chosen last."""
    if settings.MAP_PAPER.get() != settings.PAPER_TO_FIT:
        return settings.MAP_PAPER.get()
    return paper.a4_for(*ground.viewport.size_m) if isinstance(ground, OneSheet) else paper.DEFAULT_PAPER


def imprint_for(title: str) -> Imprint:
    """With the author, the logo and the time zone that were chosen last."""
    if logo := settings.file(settings.MAP_LOGO):
        read_logo(logo)
    return Imprint(title, settings.MAP_AUTHOR.get(), logo, _zone())


def _zone() -> tzinfo | None:
    return zone_named(settings.MAP_ZONE.get()) if settings.MAP_ZONE.get() else None


def scale_of(typed: str) -> int | None:
    """Reads 1:8000, 1:8,000 or 8000. An empty field means that the scale is to fit the view."""
    text = re.sub(r"\s", "", typed)
    if not text:
        return None
    least, most = paper.SCALE_LIMITS
    match = re.fullmatch(r"(?:1[:/])?([0-9]{1,9}|[0-9]{1,3}(?:[,.'][0-9]{3})+)", text)
    scale = int(re.sub(r"\D", "", match[1])) if match else 0
    if not least <= scale <= most:
        raise InputError(tr("Give a scale from 1:{least} to 1:{most}").format(least=grouped(least), most=grouped(most)))
    return scale


class MapExportDialog(QDialog):
    """Asks which of the subjects a page is about, and what it covers.

    Once accepted it has a `ground`, and a `path` if it is to be saved.
    """

    def __init__(self, parent: QWidget, subjects: Sequence[Subject], viewport: Viewport, waterways: Waterways) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Export Map"))
        self.setMinimumWidth(460)
        self.ground: OneSheet | SheetStrip | None = None
        self.path: Path | None = None
        self._subjects, self._viewport, self._waterways = subjects, viewport, waterways
        self._here = waterways.locate(viewport.lon, viewport.lat, max(viewport.size_m))

        self._form = form = Form()
        self.title = QLineEdit()
        form.layout.addRow(tr("Title"), self.title)
        self.about = QComboBox()
        for subject in subjects:
            self.about.addItem(tr("This instant") if subject.snapshot else tr("The period of the results"))
        if len(subjects) > 1:
            form.layout.addRow(tr("About"), self.about)
        self.covers = self._covers()
        form.layout.addRow(tr("Covers"), self.covers)
        self.turned = QCheckBox(tr("Turn the map so that the reach in view fills it"))
        form.layout.addRow("", self.turned)
        self.from_km, self.to_km = (QDoubleSpinBox(decimals=1, minimum=-9999, maximum=9999) for _ in range(2))
        stretch = QHBoxLayout()
        stretch.addWidget(self.from_km, 1)
        stretch.addWidget(QLabel(tr("to", "from km to km")))
        stretch.addWidget(self.to_km, 1)
        form.layout.addRow(tr("From km"), stretch)
        self.scale = QLineEdit(placeholderText=tr("To fit"))
        form.layout.addRow(tr("Scale"), self.scale)
        form.choice(tr("Paper"), settings.MAP_PAPER, dict(zip(settings.MAP_PAPER.among, _PAPERS)))
        tip = tr("The window keeps its own colours")
        form.choice(tr("Colours"), settings.MAP_PALETTE, dict(zip(settings.MAP_PALETTE.among, _PALETTES)), tip)
        tip = tr("Of PNG and GeoTIFF files. Symbols keep their size")
        form.number(tr("Resolution"), settings.MAP_DPI, tr("dpi"), tip=tip)
        names = (bytes(zone).decode() for zone in QTimeZone.availableTimeZoneIds())
        zones = {"": tr("This computer's"), "UTC": "UTC"} | {name: name for name in names if "/" in name}
        form.choice(tr("Time zone"), settings.MAP_ZONE, zones, tr("Of the times on the page"))
        self.author = QLineEdit(settings.MAP_AUTHOR.get())
        form.add(tr("Author"), self.author, settings.MAP_AUTHOR, self.author.text, "")
        self.logo = form.file(tr("Logo"), settings.MAP_LOGO, tr("Pictures") + " (*.png *.jpg *.jpeg *.svg)")

        self.problem = plain_label()
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.open_button = buttons.addButton(tr("Open as Layout"), QDialogButtonBox.ButtonRole.ActionRole)
        self.save_button = buttons.addButton(tr("Save As…"), QDialogButtonBox.ButtonRole.ActionRole)
        self.open_button.setToolTip(tr("Go on editing in QGIS's layout designer"))
        self.save_button.setToolTip(tr("PDF, PNG, SVG, GeoTIFF or GeoPackage"))
        lay_out(QVBoxLayout(self), form.layout, self.problem, buttons)
        self.save_button.setDefault(True)  # only now is it in the dialog

        self.open_button.clicked.connect(lambda: self._finish(to_file=False))
        self.save_button.clicked.connect(lambda: self._finish(to_file=True))
        buttons.rejected.connect(self.reject)
        self.covers.currentIndexChanged.connect(self._follow_choice)
        self.about.currentIndexChanged.connect(self._offer_title)
        self._follow_choice()
        self._offer_title()

    @property
    def subject(self) -> Subject:
        return self._subjects[self.about.currentIndex()]

    def _offer_title(self) -> None:
        self.title.setPlaceholderText(default_title(self.subject, Imprint(zone=_zone())))

    def _covers(self) -> QComboBox:
        """The choices of what the map covers. The data of each is its kind, and a waterway's name or a layer's id."""
        box = QComboBox()
        box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        box.addItem(tr("The present view"), ["view", ""])
        nearest = self._here.waterway if self._here else None
        for name in sorted(self._waterways.names(), key=lambda name: name != nearest):
            box.addItem(tr("An atlas along {waterway}").format(waterway=name), ["waterway", name])
        for layer in QgsProject.instance().mapLayers().values():
            is_users_vector = isinstance(layer, QgsVectorLayer) and not project.kind_of(layer)
            if is_users_vector and layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry:
                words = tr("An atlas along the layer {layer}")
                if layer.selectedFeatureCount():
                    words = tr("An atlas along the selected lines of {layer}")
                box.addItem(words.format(layer=layer.name()), ["layer", layer.id()])
        return box

    def _follow_choice(self) -> None:
        kind, name = self.covers.currentData()
        for box in (self.from_km, self.to_km):
            box.setEnabled(kind == "waterway")
        self.turned.setEnabled(kind == "view")
        self.scale.setText("" if kind == "view" else f"1:{ATLAS_SCALE}")
        if kind == "waterway" and self._here and self._here.waterway == name and self._here.km is not None:
            middle = round(self._here.km)
            kms = range(middle - _OFFERED_KM, middle + _OFFERED_KM + 1)
            near = [km for km in kms if self._waterways.find(name, km)] or [middle]
            self.from_km.setValue(near[0])
            self.to_km.setValue(near[-1])

    def _chosen_ground(self) -> OneSheet | SheetStrip:
        kind, name = self.covers.currentData()
        scale = scale_of(self.scale.text())
        if kind == "view" and not self.turned.isChecked():
            return OneSheet(self._viewport, scale)
        if kind == "view":
            reach = reach_in(self._viewport, self.subject)
            if not reach:
                raise InputError(tr("The view has no charted water, result or vessel to turn the map to"))
            return OneSheet(around(reach, None), scale, is_reach=True)
        if kind == "waterway":
            courses = course.along_waterway(self._waterways, name, self.from_km.value(), self.to_km.value())
        else:
            courses = course.along_lines(_lines_of(QgsProject.instance().mapLayer(name)), self._waterways)
        return SheetStrip(courses, scale or ATLAS_SCALE)

    def _finish(self, *, to_file: bool) -> None:
        try:
            self._form.store()
            imprint_for("")  # can the logo be read?
            self.ground = self._chosen_ground()
            self.ground.sheets(paper.Page(paper_for(self.ground), paper.Needs()).map[2:])  # are there too many?
        except InputError as error:
            self.problem.setText(str(error))
            return
        if not to_file or self._ask_for_path():
            self.accept()

    def _ask_for_path(self) -> bool:
        """Sets `path`, and returns whether the user has given one that may be written."""
        folder = settings.LAST_MAP_FOLDER.get()
        name, kind = QFileDialog.getSaveFileName(self, tr("Save Map As"), folder, ";;".join(_FILE_KINDS))
        if not name:
            return False
        path = Path(name)
        if path.suffix.lower() not in FORMATS:
            path = Path(name + _FILE_KINDS.get(kind, ".pdf"))
            if path.exists():  # the file dialog has not asked about this name
                self.problem.setText(tr("{path} exists. Choose that very file to replace it").format(path=path))
                return False
        self.path = path
        settings.LAST_MAP_FOLDER.set(str(path.parent))
        return True


def _lines_of(layer: QgsVectorLayer) -> list[list[LonLat]]:
    transform = QgsCoordinateTransform(layer.crs(), wgs84(), QgsProject.instance())
    misplaced = InputError(tr("{layer}: its lines are not on the earth. Check its CRS").format(layer=layer.name()))
    lines = []
    for feature in layer.selectedFeatures() or layer.getFeatures():
        shape = feature.geometry()
        try:
            shape.transform(transform)
        except QgsCsException:
            raise misplaced from None
        lines += [[(point.x(), point.y()) for point in part.vertices()] for part in shape.constParts()]
    if not all(abs(lon) <= 180 and abs(lat) <= MAX_LAT for line in lines for lon, lat in line):
        raise misplaced
    return lines
