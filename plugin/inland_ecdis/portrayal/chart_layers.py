"""The chart library as four QGIS layers, however many cells it holds."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

from qgis.core import QgsVectorLayer

from inland_ecdis.chart.library import Library
from inland_ecdis.errors import InputError
from inland_ecdis.portrayal import chart_styles
from inland_ecdis.portrayal.display import Display
from inland_ecdis.traffic.geodesy import LonLat, displaced

TITLES = {"texts": "Names and figures", "points": "Marks", "lines": "Lines", "areas": "Land and water"}  # top first
_SAME_SIGNAL_M = 25


class ChartLayers:
    def __init__(self, library: Library, display: Display, existing: Mapping[str, Any] | None = None) -> None:
        """`existing` are layers of a saved project, by table. They are taken over and styled anew."""
        self.library = library
        self.layers = dict(existing or {})
        self._display = display
        self._replaced: list[int] = []
        self._live_signals: frozenset[LonLat] = frozenset()
        for name, title in TITLES.items():
            if name not in self.layers:
                options = QgsVectorLayer.LayerOptions(False)
                self.layers[name] = QgsVectorLayer(f"{library.path.absolute()}|layername={name}", title, "ogr", options)
            if not self.layers[name].isValid():
                raise InputError(f"{library.path}: QGIS cannot open its table {name}")
            self.layers[name].setReadOnly(True)
            self.layers[name].setDisplayExpression('coalesce("name", "acronym")')
        self.restyle(display)

    def in_order(self) -> list[Any]:
        return [self.layers[name] for name in TITLES]

    def restyle(self, display: Display) -> None:
        self._display = display
        for name, layer in self.layers.items():
            styles = [style for (style,) in self.library.query(f"SELECT DISTINCT style FROM {name}")]
            layer.setRenderer(chart_styles.renderer(name, styles, display))
            self._filter(name)
        self.layers["texts"].setLabeling(chart_styles.labels(display))
        self.layers["texts"].setLabelsEnabled(True)
        for layer in self.layers.values():
            layer.triggerRepaint()

    def reload(self) -> None:
        """After the library has changed."""
        for layer in self.layers.values():
            layer.reload()
            layer.updateExtents()
        self._replaced, self._live_signals = [], frozenset()
        self.restyle(self._display)

    def yield_to(self, live_signals: Iterable[LonLat]) -> None:
        """A live signal replaces the charted one."""
        places = frozenset(live_signals)
        if places == self._live_signals:
            return
        self._live_signals = places
        query = (
            "SELECT fid FROM rtree_points_geom JOIN points ON fid = id "
            "WHERE maxx >= ? AND maxy >= ? AND minx <= ? AND miny <= ? AND upper(acronym) = 'SISTAT'"
        )
        boxes = (displaced(*place, [(-_SAME_SIGNAL_M,) * 2, (_SAME_SIGNAL_M,) * 2]) for place in places)
        self._replaced = sorted({fid for low, high in boxes for (fid,) in self.library.query(query, *low, *high)})
        self._filter("points")

    def _filter(self, name: str) -> None:
        shown = chart_styles.shown_rows(name, self._display)
        if name == "points" and self._replaced:
            shown += f" AND fid NOT IN ({', '.join(map(str, self._replaced))})"
        if self.layers[name].subsetString() != shown:
            self.layers[name].setSubsetString(shown)
