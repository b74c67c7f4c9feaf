"""The chart library as a few QGIS layers, however many cells it holds."""

from __future__ import annotations

import hashlib
from collections.abc import Mapping
from dataclasses import replace
from datetime import date

from qgis.core import QgsDataProvider, QgsVectorLayer

from inland_ecdis.base.errors import InputError
from inland_ecdis.base.geodesy import LocalPlane
from inland_ecdis.base.language import tr
from inland_ecdis.base.wal_lock import WalLock
from inland_ecdis.chart.absent import DatedObjects
from inland_ecdis.chart.dates import day_of
from inland_ecdis.chart.library import Library
from inland_ecdis.chart.schema import DRAWN_TABLES, OVERVIEW_TABLES
from inland_ecdis.portrayal.chart.styles import apply_style, shown_rows
from inland_ecdis.portrayal.display import Display
from inland_ecdis.portrayal.retired_styles import retire_style
from inland_ecdis.traffic.snapshot import Snapshot

# By table, the top one first.
TITLES = {
    "texts": tr("Names and figures"),
    "points": tr("Marks"),
    "lines": tr("Lines"),
    "areas": tr("Land and water"),
    "overview_points": tr("Overview: locks and towns"),
    "overview_lines": tr("Overview: waterways"),
    "overview_areas": tr("Overview: land and water"),
    "cells": tr("Chart limits"),
}
STYLE_VERSION = 7  # raise this when the styles change, so that saved projects take the new ones
_STYLED_FOR = "inland_ecdis/styled_for"
_SAME_STATION_M = 25
_MOVED_ASHORE_M = 300  # no symbol is drawn further from its object


class ChartLayers:
    """The layers of one library, by table, kept in step with the library and the display."""

    def __init__(
        self, library: Library, display: Display, existing: Mapping[str, QgsVectorLayer] | None = None
    ) -> None:
        """`existing` are the layers of a saved project, by table. They keep their style while it still fits."""
        self.library = library
        self.layers = dict(existing or {})
        self._replaced: dict[str, list[int]] = {}  # by table, the ids of the rows that give way to a live station
        self._stations: frozenset[tuple[str, float, float]] = frozenset()
        self.wal_lock = WalLock(library.path)
        self._dated = DatedObjects(library)
        self._time: float | None = None  # of the traffic
        self._day: date | None = None
        self._in_force = ""  # the part of the filter that leaves out what does not exist on that day
        for layer in self.layers.values():
            layer.reload()
        self._find_overview()
        for name in TITLES:
            if name not in self.layers:
                self.layers[name] = _new_layer(self._holder(name), name)
            if not self.layers[name].isValid():
                raise InputError(tr("{path}: QGIS cannot open its table {table}").format(path=library.path, table=name))
            self.layers[name].setReadOnly(True)
        self.restyle(display)

    def in_order(self) -> list[QgsVectorLayer]:
        return [self.layers[name] for name in TITLES]

    def restyle(self, display: Display) -> None:
        self._display = display
        self.follow_day()
        for name, layer in self.layers.items():
            self._filter(name)
            rows = [] if name == "cells" else self._holder(name).query(f"SELECT DISTINCT style FROM {name}")
            styles = [style for (style,) in rows]
            inputs = (STYLE_VERSION, replace(display, density="", vector_s=0), styles)
            styled_for = hashlib.sha256(repr(inputs).encode()).hexdigest()
            if layer.customProperty(_STYLED_FOR) == styled_for:
                continue
            layer.setCustomProperty(_STYLED_FOR, styled_for)
            retire_style(layer)
            apply_style(layer, name, styles, display)
            if name == "cells":
                layer.setName(TITLES[name])  # it had another in older projects
            if name == "areas":  # a project that is opened without the plugin must still say so
                corrected = tr("Land and water, depths corrected by {level:+.2f} m").format(level=display.water_level_m)
                layer.setName(corrected if display.water_level_m else TITLES[name])
            layer.triggerRepaint()

    def reload(self) -> None:
        """Reads the library anew, after it has changed."""
        self.wal_lock.has_changed()
        self._replaced, self._stations = {}, frozenset()
        self._dated, self._day = DatedObjects(self.library), None
        self._find_overview()
        for layer in self.layers.values():
            layer.reload()
            layer.updateExtents()
            layer.triggerRepaint()
        self.restyle(self._display)

    def follow_day(self) -> None:
        """Hides the objects that do not exist on the day of the traffic, or else today."""
        day = (self._display.day if self._time is None else None) or day_of(self._time)
        if day == self._day:
            return
        self._day, self._in_force = day, _without(self._dated.absent_on(day))
        for name in DRAWN_TABLES:
            self._filter(name)

    def yield_to(self, snapshot: Snapshot) -> None:
        """Takes the snapshot's day, and hides each charted signal or gauge that it has a live one for."""
        # While a layer with labels is out of its range, QGIS places all labels anew at each update of the traffic.
        for name in ("overview_points", "overview_lines"):
            self.layers[name].setMaximumScale(0)  # their styles hide them close up all the same
        self._time = snapshot.time
        self.follow_day()
        stations = frozenset(snapshot.station_places())
        if stations == self._stations:
            return
        self._stations = stations
        within = "maxx >= ? AND maxy >= ? AND minx <= ? AND miny <= ?"
        charted = (
            f"SELECT cell, record FROM rtree_features_geom CROSS JOIN features ON fid = id "
            f"WHERE {within} AND upper(acronym) = ?"
        )
        for name in ("points", "lines", "texts"):
            query = (
                f"SELECT fid FROM rtree_{name}_geom CROSS JOIN {name} ON fid = id "
                f"WHERE {within} AND (cell, record) IN ({charted})"
            )
            replaced: set[int] = set()
            for kind, lon, lat in stations:
                plane = LocalPlane(lon, lat)
                bounds = *plane.bounds(_MOVED_ASHORE_M), *plane.bounds(_SAME_STATION_M)
                replaced.update(fid for (fid,) in self.library.query(query, *bounds, kind))
            self._replaced[name] = sorted(replaced)
            self._filter(name)

    def _holder(self, table: str) -> Library:
        return self._overview if table in OVERVIEW_TABLES else self.library

    def _find_overview(self) -> None:
        """It moves into the library once that can be written."""
        self._overview = self.library.overview()
        for name in OVERVIEW_TABLES.keys() & self.layers.keys():
            layer, source = self.layers[name], _source(self._overview, name)
            if not (layer.isValid() and layer.source().startswith(source)):
                layer.setDataSource(source, layer.name(), "ogr", QgsDataProvider.ProviderOptions())

    def _filter(self, name: str) -> None:
        shown = shown_rows(name, self._display)
        if name in DRAWN_TABLES:
            shown += self._in_force
        if replaced := self._replaced.get(name):
            shown += f" AND fid NOT IN ({', '.join(map(str, replaced))})"
        if self.layers[name].subsetString() != shown:
            self.layers[name].setSubsetString(shown)


def _without(records: Mapping[str, set[int]]) -> str:
    """The end of a filter that leaves out these records of each cell."""
    cases = []
    for cell, numbers in sorted(records.items()):
        quoted = cell.replace("'", "''")
        cases.append(f"WHEN '{quoted}' THEN record NOT IN ({', '.join(map(str, sorted(numbers)))})")
    return f" AND CASE cell {' '.join(cases)} ELSE 1 END" if cases else ""


def _source(library: Library, table: str) -> str:
    return f"{library.path.absolute()}|layername={table}"


def _new_layer(library: Library, table: str) -> QgsVectorLayer:
    options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
    layer = QgsVectorLayer(_source(library, table), TITLES[table], "ogr", options)
    layer.setDisplayExpression("cell" if table == "cells" else 'coalesce("name", "acronym")')
    return layer
