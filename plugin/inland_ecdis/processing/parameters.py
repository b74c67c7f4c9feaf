"""The parameters that several algorithms have. `Job` reads them."""

from __future__ import annotations

import os
from collections.abc import Iterator
from typing import Union

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingParameterDatabaseSchema,
    QgsProcessingParameterDateTime,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterNumber,
    QgsProcessingParameterProviderConnection,
    QgsProcessingParameterString,
)

from inland_ecdis import settings
from inland_ecdis.archive.analyses import defaults
from inland_ecdis.base.language import tr

Declarations = Iterator[Union[QgsProcessingParameterDefinition, QgsProcessingOutputDefinition]]
Values = dict[str, object]  # of parameters or outputs, by name

# QGIS refuses what fits no filter, and a URL fits only the second.
_GEOPACKAGE = "GeoPackage (*.gpkg);;" + tr("All files") + " (* *.*)"
_SHAPES = {
    "Point": QgsProcessing.SourceType.TypeVectorPoint,
    "LineString": QgsProcessing.SourceType.TypeVectorLine,
    "Polygon": QgsProcessing.SourceType.TypeVectorPolygon,
    "None": QgsProcessing.SourceType.TypeVector,
}


def advanced(parameter: QgsProcessingParameterDefinition) -> QgsProcessingParameterDefinition:
    parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
    return parameter


def offer_last_file(parameter: QgsProcessingParameterDefinition, setting: settings.Setting[str]) -> None:
    """Has the dialog offer the file of the last run. A script or a model never gets it."""
    if os.path.isfile(setting.get()):
        parameter.setGuiDefaultValueOverride(setting.get())


def number(name: str, text: str, default: float | None, least: float, most: float) -> QgsProcessingParameterNumber:
    """A real number, which is optional if it has no default."""
    kind = QgsProcessingParameterNumber.Type.Double
    parameter = QgsProcessingParameterNumber(name, text, kind, default, default is None, least, most)
    parameter.setMetadata({"widget_wrapper": {"decimals": 3 if name.endswith("_KM") else 1}})
    return parameter


def words(name: str, text: str) -> QgsProcessingParameterString:
    return QgsProcessingParameterString(name, text, optional=True)


def instant(name: str, text: str) -> QgsProcessingParameterDateTime:
    return QgsProcessingParameterDateTime(name, text, optional=True)


def layer(name: str, text: str, shape: str, *, optional: bool = False) -> QgsProcessingParameterFeatureSource:
    return QgsProcessingParameterFeatureSource(name, text, [_SHAPES[shape]], optional=optional)


def name_field(parent: str) -> QgsProcessingParameterField:
    return QgsProcessingParameterField("NAME_FIELD", tr("Field with the name"), None, parent, optional=True)


def sink(
    name: str, text: str, shape: str, *, optional: bool = False, by_default: bool = True
) -> QgsProcessingParameterFeatureSink:
    return QgsProcessingParameterFeatureSink(name, text, _SHAPES[shape], None, optional, by_default)


def connection() -> Declarations:
    text = tr("Or a PostGIS connection")
    yield QgsProcessingParameterProviderConnection("CONNECTION", text, "postgres", optional=True)
    yield advanced(QgsProcessingParameterDatabaseSchema("SCHEMA", tr("PostGIS schema"), "CONNECTION", optional=True))


def archive() -> Declarations:
    file = QgsProcessingParameterFile("ARCHIVE", tr("Traffic archive"), optional=True, fileFilter=_GEOPACKAGE)
    offer_last_file(file, settings.LAST_ARCHIVE)
    yield file
    yield from connection()


def zone() -> QgsProcessingParameterString:
    """A dialog offers the zone of the last import. A script or a model never gets it."""
    parameter = QgsProcessingParameterString("TIME_ZONE", tr("Time zone, such as Europe/Paris"), "UTC")
    parameter.setGuiDefaultValueOverride(settings.LAST_IMPORT_ZONE.get() or None)
    return parameter


def period() -> Declarations:
    yield instant("START", tr("From"))
    yield instant("END", tr("Until"))
    yield zone()


def selection() -> Declarations:
    """Which positions are read, and how they are joined."""
    yield from period()
    yield words("VESSELS", tr("Only these MMSIs, with commas"))
    yield advanced(number("MAX_GAP_S", tr("Longest gap to bridge (s)"), defaults.MAX_GAP_S, 1, 21600))
    yield advanced(number("MAX_SPEED_KMH", tr("Faster than this is a jump (km/h)"), defaults.MAX_SPEED_KMH, 1, 500))


def margin(text: str) -> QgsProcessingParameterDefinition:
    return advanced(number("MARGIN_M", text, defaults.MARGIN_M, 0, 1000))


def least_speed() -> QgsProcessingParameterNumber:
    return number("MIN_SPEED_KMH", tr("Leave out vessels slower than (km/h)"), defaults.UNDER_WAY_KMH, 0, 100)


def library() -> QgsProcessingParameterDefinition:
    text = tr("Chart library, if not the plugin's own")
    return advanced(QgsProcessingParameterFile("LIBRARY", text, optional=True, fileFilter=_GEOPACKAGE))


def stretch() -> Declarations:
    yield words("WATERWAY", tr("Charted waterway"))
    yield layer("AXIS", tr("Or a line as the axis"), "LineString", optional=True)
    yield number("FROM_KM", tr("From km"), None, -10_000, 10_000)
    yield number("TO_KM", tr("To km"), None, -10_000, 10_000)
    yield advanced(number("AXIS_START_KM", tr("km at the start of the line"), 0, -10_000, 10_000))
    yield advanced(number("WITHIN_M", tr("Greatest distance from the axis (m)"), defaults.OFF_AXIS_M, 1, 5000))
    yield library()


def counts(**texts: str) -> Declarations:
    """The outputs that are numbers."""
    for name, text in {**texts, "JUMPS": tr("Positions left out as impossible jumps")}.items():
        yield QgsProcessingOutputNumber(name, text)
