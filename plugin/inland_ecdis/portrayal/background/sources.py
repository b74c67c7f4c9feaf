"""Opens the background that a word, a file or an address names."""

from __future__ import annotations

import re
from html import unescape
from pathlib import Path
from urllib.parse import urlsplit

from qgis.core import (
    QgsCoordinateTransformContext,
    QgsDataSourceUri,
    QgsLayerDefinition,
    QgsMapLayer,
    QgsProviderRegistry,
    QgsProviderSublayerDetails,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.portrayal.background.basemap import Basemap, credit_of, set_credit

WORLD, NONE = "world", "none"
OPENSTREETMAP = "https://tile.openstreetmap.org/{z}/{x}/{y}.png"
_OPENSTREETMAP_CREDIT = "© OpenStreetMap contributors"
_UNSTYLED = QColor("#b5b0a3")


def open_basemap(name: str, credit: str | None = None) -> Basemap:
    """`name` is world, none, a file or the address of tiles. `credit` replaces what that says of itself."""
    if name in (WORLD, NONE):
        return Basemap(has_world=name == WORLD)
    layers = [tile_layer(name)] if is_address(name) else _file_layers(Path(name))
    for layer in layers:
        set_credit(layer, credit or credit_of(layer))
    return Basemap(has_world=False, others=layers)


def is_address(name: str) -> bool:
    return bool(re.match(r"(https?|file)://", name, re.IGNORECASE))


def tile_layer(address: str) -> QgsRasterLayer:
    """Nothing is fetched before the layer is drawn."""
    try:
        host = urlsplit(address).hostname or tr("Tiles")
    except ValueError:
        host = ""
    if not (host and re.search(r"\{q\}|(?=.*\{x\})(?=.*\{-?y\}).*\{z\}", address)):
        words = tr("The address of a background needs {z}, {x} and {y}, as in {example}")
        raise InputError(words.replace("{example}", OPENSTREETMAP))
    is_osm = f".{host}".endswith(".openstreetmap.org")
    # With the ratio, a page gets the tiles of a screen: their names can be read, and they are few.
    source = QgsDataSourceUri()
    for key, value in {"type": "xyz", "url": address, "zmin": "0", "zmax": "19", "tilePixelRatio": "1"}.items():
        source.setParam(key, value)
    layer = QgsRasterLayer(bytes(source.encodedUri()).decode(), "OpenStreetMap" if is_osm else host, "wms")
    set_credit(layer, _OPENSTREETMAP_CREDIT if is_osm else host)
    return layer


def _file_layers(path: Path) -> list[QgsMapLayer]:
    """The layers of a file that have a place on the earth: points on top, then lines, areas and rasters."""
    if not path.exists():
        raise InputError(tr("{log}: no such file").format(log=path))
    if path.suffix.lower() == ".qlr":
        layers = QgsLayerDefinition.loadLayerDefinitionLayers(str(path.absolute()))
    else:
        options = QgsProviderSublayerDetails.LayerOptions(QgsCoordinateTransformContext())
        options.loadDefaultStyle = False
        parts = QgsProviderRegistry.instance().querySublayers(str(path.absolute()))
        layers = [part.toLayer(options) for part in parts if part.providerKey() != "mdal"]
        layers = [_styled(layer) for layer in layers if layer.isValid() and layer.isSpatial()]
        layers.sort(key=lambda layer: int(layer.geometryType()) if isinstance(layer, QgsVectorLayer) else 9)
    layers = [layer for layer in layers if layer.isValid() and layer.crs().isValid()]
    if not layers:
        raise InputError(tr("{path}: holds no map with a coordinate system").format(path=path))
    for layer in layers:
        take_credit_from_file(layer, path.name)
    return layers


def take_credit_from_file(layer: QgsMapLayer, otherwise: str = "") -> None:
    """Gives a layer that has no credit the one in its file, which QGIS does not read."""
    if not credit_of(layer):
        set_credit(layer, _credit_in_raster(layer) or otherwise)


def _styled(layer: QgsMapLayer) -> QgsMapLayer:
    """Gives a layer the style that is saved with it. A vector layer without one would have a colour by chance."""
    _, has_style = layer.loadDefaultStyle()
    if not has_style and isinstance(layer, QgsVectorLayer) and layer.renderer().type() == "singleSymbol":
        layer.renderer().symbol().setColor(_UNSTYLED)
    return layer


def _credit_in_raster(layer: QgsMapLayer) -> str:
    """That of an MBTiles file, which may be HTML, or of a GeoTIFF."""
    from osgeo import gdal

    raster = gdal.Open(layer.source()) if layer.providerType() == "gdal" else None
    tags = raster.GetMetadata() if raster else {}
    return unescape(re.sub(r"<[^>]*>", "", tags.get("attribution") or tags.get("TIFFTAG_COPYRIGHT") or ""))
