"""Our page in QGIS's options dialog."""

from __future__ import annotations

from collections.abc import Callable

from qgis.gui import QgsOptionsPageWidget, QgsOptionsWidgetFactory
from qgis.PyQt.QtWidgets import QGroupBox, QPushButton, QScrollArea, QVBoxLayout, QWidget

from inland_ecdis import settings
from inland_ecdis.base.language import tr
from inland_ecdis.chart.library import default_library
from inland_ecdis.ui.archive.archive_field import ArchiveField
from inland_ecdis.ui.toolbar import OPTIONS_PAGE
from inland_ecdis.ui.widgets.branding import NAME, icon
from inland_ecdis.ui.widgets.forms import Form, column_of


class OptionsFactory(QgsOptionsWidgetFactory):
    """Gives QGIS a new page each time that its options dialog opens."""

    def __init__(self, make_page: Callable[[QWidget | None], OptionsPage]) -> None:
        super().__init__()
        self.setTitle(NAME)
        self.setIcon(icon("plugin"))
        self._make_page = make_page

    def createWidget(self, parent: QWidget | None) -> OptionsPage:
        return self._make_page(parent)


class OptionsPage(QgsOptionsPageWidget):
    """The settings in groups. `applied` is called once they are stored."""

    def __init__(
        self,
        parent: QWidget | None,
        applied: Callable[[], None],
        gauges: dict[str, str],
        try_sound: Callable[[], None] | None,
    ) -> None:
        super().__init__(parent)
        self.setObjectName(OPTIONS_PAGE)
        self._applied = applied
        self._forms: list[Form] = []
        self._groups = column_of()

        form = self._add_group(tr("Chart"))
        add_depths(form, gauges)
        tip = tr("Also what the producer hides when zoomed out")
        form.tick(tr("Full detail at every scale"), settings.FULL_DETAIL, tip)
        library = form.file(tr("Chart library"), settings.LIBRARY, "GeoPackage (*.gpkg)", may_be_new=True)
        library.lineEdit().setPlaceholderText(str(default_library()))
        kinds = tr("Line layers") + " (*.gpkg *.geojson *.shp)"
        form.file(tr("Waterway axis"), settings.AXIS, kinds, tr("In place of the chart's axis"))

        add_alarms(self._add_group(tr("Wheelhouse and alarms")), try_sound)

        form = self._add_group(tr("Vessels"))
        form.number(tr("Course vectors show"), settings.VECTOR_S, "s")
        unit = tr("× the standard's time")
        form.number(tr("Wait for a lost vessel"), settings.LOST_FACTOR, unit, 1, tr("For thinned shore feeds"))

        form = self._add_group(tr("Gauges, signals and bridges"))
        kinds = tr("Tables") + " (*.csv *.txt *.xlsx *.ods)"
        form.file(tr("Table of places"), settings.PLACES, kinds, tr("A RIS Index, or isrs, name, lon, lat"))
        form.number(tr("A signal is outdated after"), settings.SIGNAL_OUTDATED_S, "s")
        form.number(tr("A signal is gone after"), settings.SIGNAL_GONE_S, "s")
        words = {"auto": tr("Tell by station"), "lsb": tr("Last", "bit"), "msb": tr("First", "bit")}
        tip = tr("Applies from the next connection or replay")
        form.choice(tr("Sign bit of levels"), settings.SIGN_BIT, words, tip)

        form = self._add_group(tr("Archive"))
        field = ArchiveField(settings.RECORD_TO_ARCHIVE.get(), may_be_new=True)
        tip = tr("All that the live feeds hear is added to it. Leave the file empty for none")
        form.add(tr("Record to archive"), field, settings.RECORD_TO_ARCHIVE, field.choice, tip)

        self._groups.layout().addStretch()
        page = QScrollArea(widgetResizable=True)
        page.setFrameShape(QScrollArea.Shape.NoFrame)
        page.setWidget(self._groups)
        QVBoxLayout(self).addWidget(page)

    def apply(self) -> None:
        for form in self._forms:
            form.store()
        self._applied()

    def _add_group(self, title: str) -> Form:
        form, group = Form(), QGroupBox(title)
        group.setLayout(form.layout)
        self._forms.append(form)
        self._groups.layout().addWidget(group)
        return form


def add_depths(form: Form, gauges: dict[str, str]) -> None:
    tip = tr("Shallower water is darker, behind a heavy line")
    form.number(tr("Safety depth"), settings.SAFETY_DEPTH_M, "m", 2, tip)
    tip = tr("Above the chart's reference level; added to all depths")
    form.number(tr("Water level"), settings.WATER_LEVEL_M, "m", 2, tip)
    choices = {"": tr("No gauge: the fixed level above")}
    if tied := settings.LEVEL_GAUGE.get():  # it stays a choice while it is not heard
        choices[tied] = tied
    tip = tr("A gauge is listed once it has been heard")
    form.choice(tr("Water level follows"), settings.LEVEL_GAUGE, choices | gauges, tip)
    tip = tr("What this gauge reports when the water stands at the chart's reference level")
    form.number(tr("Its reference level"), settings.GAUGE_REFERENCE_M, "m", 2, tip)


def add_alarms(form: Form, try_sound: Callable[[], None] | None) -> None:
    form.number(tr("Alarm if hulls pass within"), settings.PASSING_M, "m")
    form.number(tr("Alarm this long before"), settings.ALARM_TIME_S, "s")
    tip = tr("Slower than this is locking or mooring")
    form.number(tr("No collision alarm below"), settings.MANOEUVRING_KMH, "km/h", 1, tip)
    form.number(tr("Margin under bridges"), settings.HEIGHT_MARGIN_M, "m", 2)
    form.number(tr("Margin in width"), settings.WIDTH_MARGIN_M, "m", 2, tr("Both sides together"))
    form.number(tr("Margin under the keel"), settings.DEPTH_MARGIN_M, "m", 2)
    tip = tr("The warning comes at this time or at this distance, whichever is first")
    form.number(tr("Warn of a bridge or shoal"), settings.FIT_WARNING_MIN, "min", 0, tip)
    form.number(tr("or at a distance of"), settings.FIT_WARNING_M, "m", 0, tip)
    form.tick(tr("Alarms make a sound"), settings.ALARM_SOUND, tr("Never in a replay"))
    if try_sound:
        test = QPushButton(tr("Test the Sound"))
        test.clicked.connect(lambda: try_sound())
        form.layout.addRow("", test)
    form.tick(tr("Start QGIS in the wheelhouse"), settings.START_IN_WHEELHOUSE, tr("On your charts and the last feeds"))
