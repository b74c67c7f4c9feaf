"""The countries that have sources, and which of them the user's charts lie in."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from qgis.core import QgsApplication, QgsFeatureRequest, QgsGeometry, QgsRectangle, QgsVectorLayer

from inland_ecdis.base.language import translated
from inland_ecdis.chart.library import CellInfo
from inland_ecdis.services.sources import WEATHER, known_sources


def countries(cells: Sequence[CellInfo]) -> dict[str, str]:
    """The names by code. Those with the most cells come first, and the rest in the order of the alphabet."""
    names = {source.country: translated(source.area) for source in known_sources().values() if source.kind == WEATHER}
    counts = _cells_by_country(cells, list(names))
    return dict(sorted(names.items(), key=lambda item: (-counts[item[0]], item[1])))


def _cells_by_country(cells: Sequence[CellInfo], codes: Sequence[str]) -> Counter[str]:
    """By QGIS's own map of the world, since a cell on a border river lies in more than its producer's country."""
    counts: Counter[str] = Counter()
    path = Path(QgsApplication.pkgDataPath(), "resources", "data", "world_map.gpkg")
    if not (cells and path.is_file()):
        return counts
    boxes = [QgsGeometry.fromRect(QgsRectangle(*cell.bbox)) for cell in cells]
    world = QgsVectorLayer(f"{path}|layername=countries", "", "ogr")
    wanted = QgsFeatureRequest().setFilterExpression(f"iso_a2 IN ({', '.join(map(repr, codes))})")
    for country in world.getFeatures(wanted):
        outline = country.geometry()
        engine = QgsGeometry.createGeometryEngine(outline.constGet())
        engine.prepareGeometry()
        counts[country["iso_a2"]] += sum(engine.intersects(box.constGet()) for box in boxes)
    return counts
