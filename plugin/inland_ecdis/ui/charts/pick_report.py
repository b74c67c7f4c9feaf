"""The pick report."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import QBuffer, QByteArray, QSize, Qt, QUrl
from qgis.PyQt.QtGui import QImage, QImageReader, QPainter, QTextDocument
from qgis.PyQt.QtSvg import QSvgRenderer
from qgis.PyQt.QtWidgets import QSplitter

from inland_ecdis.base.errors import InputError
from inland_ecdis.base.geodesy import LonLat
from inland_ecdis.base.language import tr
from inland_ecdis.chart import linked_text
from inland_ecdis.chart.drawing import marks
from inland_ecdis.chart.library import Library
from inland_ecdis.chart.objects import ChartObject
from inland_ecdis.chart.s57 import catalogue
from inland_ecdis.chart.waterways import RiverPosition
from inland_ecdis.portrayal.artwork import artwork
from inland_ecdis.traffic import wording
from inland_ecdis.ui.widgets import rich_text
from inland_ecdis.ui.widgets.forms import column_of
from inland_ecdis.ui.widgets.row_list import RowList
from inland_ecdis.ui.widgets.touch import StatusLabel

_SIGN_PIXELS_PER_MM = 13
_PICTURES = (".JPG", ".JPEG", ".TIF", ".TIFF", ".PNG", ".BMP", ".GIF")
_MOST_PIXELS = 50_000_000


class PickReport(QgsDockWidget):
    """Lists the chart objects under a click, and describes one: in words, with its sign, text and picture."""

    def __init__(self) -> None:
        super().__init__(tr("Pick Report"))
        self.setObjectName("InlandEcdisPickReport")
        self._found: list[ChartObject] = []
        self._library: Library | None = None
        self._palette = "day"
        self.place = StatusLabel("note")
        self.objects = RowList()
        self.objects.hide()
        self.objects.currentRowChanged.connect(self._show_current)
        self.page = rich_text.TextPage()
        self.page.write(rich_text.paragraph(tr("Tap the chart, or click it with the pick tool, to see what is there.")))
        splitter = QSplitter(Qt.Orientation.Vertical)
        splitter.addWidget(self.objects)
        splitter.addWidget(self.page)
        splitter.setSizes([300, 700])
        body = column_of(self.place, splitter)
        body.layout().setStretch(1, 1)
        self.setWidget(body)

    def report(
        self, library: Library, found: list[ChartObject], place: LonLat, river: RiverPosition | None, palette: str
    ) -> None:
        self._found = []  # clearing the list moves its current item
        self.objects.clear()
        self.objects.setVisible(bool(found))
        self._library, self._found, self._palette = library, found, palette
        self.place.setText(f"{wording.position(*place)} · {wording.river_place(river)}")
        self.objects.fill([wording.joined(_kind(item), _name(item)) for item in found])
        self.objects.setCurrentRow(0)
        if not found:
            self.page.write(rich_text.paragraph(tr("There is no chart here.")))

    def describe(self, sections: Sequence[wording.Section], place: LonLat) -> None:
        """Shows something that is not on the chart."""
        self.objects.hide()
        self.place.setText(wording.position(*place))
        self.page.write(rich_text.sections(sections))

    def _show_current(self, row: int) -> None:
        if row < 0 or not self._found or self._library is None:
            return
        item = self._found[row]
        self.page.write("")
        self.page.clear()  # of the last pictures too
        html = rich_text.heading(item.class_name + (f": {item.name}" if item.name else ""))
        if item.absent_on:
            words = tr("Not in force on {day}, so it is not drawn.")
            html += rich_text.paragraph(words.format(day=item.absent_on.isoformat()), bold=True)
        if item.acronym == "notmrk":
            html += self._image("sign", _sign(item, self._palette))
        html += rich_text.rows([*item.in_words(), (tr("Cell"), item.cell)])
        for number, name in enumerate(item.linked_files):
            html += rich_text.paragraph(name, bold=True) + self._linked_file(self._library, item.cell, name, number)
        self.page.write(html)

    def _linked_file(self, library: Library, cell: str, name: str, number: int) -> str:
        """The HTML of a text or picture that came with the cell, or of why it cannot be shown."""
        try:
            data = library.file(cell, name)
        except InputError as error:
            return rich_text.paragraph(str(error))
        if data is None:
            return rich_text.paragraph(tr("This file did not come with the cell."))
        if not name.upper().endswith(_PICTURES):
            return rich_text.paragraph(linked_text.readable(data))
        picture = _picture(data, most_width=max(self.page.viewport().width() - 30, 200))
        if picture.isNull():
            return rich_text.paragraph(tr("This picture cannot be read."))
        return self._image(f"picture{number}", picture)

    def _image(self, name: str, image: QImage) -> str:
        self.page.document().addResource(QTextDocument.ResourceType.ImageResource, QUrl(name), image)
        return f"<p><img src='{name}'></p>"


def _kind(item: ChartObject) -> str:
    return tr("{object} (not in force)").format(object=item.class_name) if item.absent_on else item.class_name


def _name(item: ChartObject) -> str:
    if item.acronym == "notmrk":
        return catalogue.value_in_words("catnmk", item.attributes.get("catnmk"))
    return item.name or ""


def _sign(item: ChartObject, palette: str) -> QImage:
    sign = artwork(marks.notice_sign(item.attributes), palette)
    size = QSize(round(sign.width_mm * _SIGN_PIXELS_PER_MM), round(sign.height_mm * _SIGN_PIXELS_PER_MM))
    image = QImage(size, QImage.Format.Format_ARGB32_Premultiplied)
    image.fill(0)
    painter = QPainter(image)
    QSvgRenderer(QByteArray(sign.svg.encode())).render(painter)
    painter.end()
    return image


def _picture(data: bytes, most_width: int) -> QImage:
    buffer = QBuffer()
    buffer.setData(data)
    reader = QImageReader(buffer)
    if reader.size().width() * reader.size().height() > _MOST_PIXELS:
        return QImage()
    image = reader.read()
    if image.width() > most_width:
        return image.scaledToWidth(most_width, Qt.TransformationMode.SmoothTransformation)
    return image
