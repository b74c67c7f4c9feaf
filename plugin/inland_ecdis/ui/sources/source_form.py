"""The pages on which a source gets its address, and the weather areas their layer."""

from __future__ import annotations

import os
from collections.abc import Callable
from pathlib import Path

from qgis.core import QgsProject, QgsVectorLayer, QgsWkbTypes
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QHBoxLayout, QLineEdit, QVBoxLayout, QWidget

from inland_ecdis import settings
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.services.fetch import is_web_address
from inland_ecdis.services.sources import NOTICES, Source, known_sources, own_source
from inland_ecdis.traffic.wording.sources import KIND_NAMES
from inland_ecdis.ui import project
from inland_ecdis.ui.charts.folder_browser import FolderBrowser
from inland_ecdis.ui.sources.chosen_sources import ChosenSources
from inland_ecdis.ui.widgets import touch
from inland_ecdis.ui.widgets.forms import lay_out


class _PathForm(QWidget):
    """A field that is filled by typing or by tapping through the folders, above Cancel, a third button and Save."""

    closed = pyqtSignal()

    def __init__(self, head: QWidget, label: str, suffixes: tuple[str, ...], third: Callable[[], None]) -> None:
        super().__init__()
        self.address, self.refusal = QLineEdit(), touch.Refusal()
        self.browser = FolderBrowser(tr("Or choose it here"), suffixes)
        self.browser.changed.connect(lambda: self.address.setText(str(self.browser.chosen or "")))
        self.third = touch.button("", "", third)
        self.save = touch.main_button(tr("Save"), lambda: self.refusal.attempt(self._save))
        buttons = lay_out(QHBoxLayout(), touch.button(tr("Cancel"), "", self.closed.emit), self.third, self.save)
        parts = head, touch.labelled(label, self.address), self.refusal, self.browser, buttons
        lay_out(QVBoxLayout(self), *parts, margin=3).setStretchFactor(self.browser, 1)

    def showEvent(self, event: object) -> None:
        self.refusal.hide()
        self.browser.look_for_drives()

    def _save(self) -> None:
        raise NotImplementedError


class SourceForm(_PathForm):
    """The address of a known source, or the kind and address of the user's own."""

    def __init__(self, sources: ChosenSources) -> None:
        self.kind = touch.ChoiceBox(KIND_NAMES)
        super().__init__(self.kind, tr("Address, file or folder"), (".xml", ".json", ".cap", ".zip"), self._undo)
        self._sources = sources
        self._edited: Source | None = None

    def edit(self, source: Source | None) -> None:
        """None begins a new one."""
        self._edited = source
        is_known = source is not None and source.key in known_sources()
        self.kind.offer(KIND_NAMES, source.kind if source else NOTICES)
        self.kind.setEnabled(not is_known)
        self.address.setText(source.address if source else "")
        self.address.setCursorPosition(0)
        self.third.setText(tr("Usual Address") if is_known else tr("Remove"))
        self.third.setVisible(source is not None)

    def _undo(self) -> None:
        if self._edited and self._edited.key in known_sources():
            self.address.setText(known_sources()[self._edited.key].address)
        elif self._edited:
            self._sources.forget(self._edited)
            self.closed.emit()

    def _save(self) -> None:
        address, edited = self.address.text().strip(), self._edited
        if not is_web_address(address):
            if not (address and os.path.exists(address)):
                raise InputError(tr("This is no file or folder, and does not begin with https:// or http://"))
            address = str(Path(address).absolute())
        source = own_source(self.kind.currentData(), address)
        if edited and edited.key in known_sources():
            source = edited._replace(address=address)
        self._sources.save(source, is_on=edited is None or self._sources.choices[edited.key].is_on, instead_of=edited)
        self.closed.emit()


class AreasForm(_PathForm):
    """The polygon layer that has the outlines of the areas which weather warnings name."""

    saved = pyqtSignal()

    def __init__(self) -> None:
        self.layers = touch.ChoiceBox()
        words = tr("Most warnings name their area by a code. To be drawn, they need a polygon layer with these codes.")
        suffixes = (".geojson", ".json", ".gpkg", ".shp")
        super().__init__(touch.labelled(words, self.layers), tr("File"), suffixes, lambda: self.address.clear())
        self.third.setText(tr("None", "no layer"))
        self.layers.activated.connect(lambda: self.address.setText(self.layers.currentData()))

    def edit(self) -> None:
        layers = {
            layer.source(): layer.name()
            for layer in QgsProject.instance().mapLayers().values()
            if isinstance(layer, QgsVectorLayer) and layer.providerType() == "ogr" and not project.kind_of(layer)
            if layer.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry
        }
        self.layers.offer({"": tr("A layer of this project…"), **layers}, settings.WEATHER_AREAS.get())
        self.layers.setVisible(bool(layers))
        self.address.setText(settings.WEATHER_AREAS.get())

    def _save(self) -> None:
        layer = self.address.text().strip()
        if layer and not os.path.isfile(layer.partition("|")[0]):
            raise InputError(tr("{log}: no such file").format(log=layer))
        settings.WEATHER_AREAS.set(layer)
        self.saved.emit()
        self.closed.emit()
