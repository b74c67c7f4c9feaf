"""The traffic as ordinary QGIS memory layers."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from functools import partial

import numpy as np
from qgis.core import QgsVectorLayer

from inland_ecdis.portrayal.display import Display
from inland_ecdis.portrayal.retired_styles import retire_style
from inland_ecdis.portrayal.symbols import Brushes
from inland_ecdis.portrayal.traffic.all_layers import LAYERS
from inland_ecdis.portrayal.traffic.captions import CaptionBox, Captions, Wish
from inland_ecdis.portrayal.traffic.encounters import EncounterRows
from inland_ecdis.portrayal.traffic.layer_kind import SYMBOL_FIELD, BySymbol
from inland_ecdis.portrayal.traffic.live_layer import LiveLayer, Rows, Step
from inland_ecdis.portrayal.traffic.stations import station_rows, station_wishes
from inland_ecdis.portrayal.traffic.vessel_layers import Looks, VesselLayers
from inland_ecdis.portrayal.traffic.vessels import VESSEL_LAYERS, body_of, vessel_caption
from inland_ecdis.portrayal.view.viewport import Viewport
from inland_ecdis.traffic.snapshot import Snapshot, Target
from inland_ecdis.traffic.vessels.vessel import LIVE

_MOST_NAMES = 150
_MOST_BODIES = 500  # that the names keep clear of
_CLOSE_UP_M_PER_MM = 8


class TrafficLayers:
    """The layers of `LAYERS`, by name and with the top one first, kept in step with the snapshots."""

    def __init__(self, display: Display) -> None:
        self._live = {name: LiveLayer(kind.title, kind.geometry, kind.fields) for name, kind in LAYERS.items()}
        self.layers = {name: live.layer for name, live in self._live.items()}
        self._symbols: dict[str, set[str]] = {name: set() for name in LAYERS}  # that a `BySymbol` style has drawn
        self._captions = Captions()
        self._chart_labels: list[CaptionBox] = []
        self._dangerous: frozenset[int] = frozenset()
        self._vessels = VesselLayers({name: self._live[name] for name in VESSEL_LAYERS})
        for name in VESSEL_LAYERS:
            self.layers[name].setDisplayExpression('coalesce("name", "mmsi")')
        self.restyle(display)

    def in_order(self) -> list[QgsVectorLayer]:
        return list(self.layers.values())

    def restyle(self, display: Display) -> None:
        self._display = display
        for name in self.layers:
            self._restyle(name)

    def keep_clear_of(self, labels: list[CaptionBox]) -> None:
        """Keeps the names clear of the chart's own labels, from the next snapshot on."""
        self._chart_labels = labels

    def mark_dangerous(self, keys: Collection[int]) -> None:
        """Rings these vessels, from the next snapshot on."""
        self._dangerous = frozenset(keys)

    def repaint(self) -> None:
        for layer in self._live.values():
            layer.repaint()

    def show(self, snapshot: Snapshot, view: Viewport, selected: int | None = None) -> None:
        for step in self.plan(snapshot, view, selected, len(snapshot.vessels)):
            step()

    def plan(self, snapshot: Snapshot, view: Viewport, selected: int | None, most_unseen: int) -> list[Step]:
        """Returns the short steps that write all that is in view, and `most_unseen` of the vessels outside it.

        Any thread may plan. The layers' own thread must take all the steps before the next plan is made.
        """
        index = None if selected is None else snapshot.index_of.get(selected)
        if index is not None:
            selected = snapshot.vessels[index].key
        dangerous = {
            snapshot.vessels[snapshot.index_of[key]].key or 0 for key in self._dangerous if key in snapshot.index_of
        }
        encounters = EncounterRows(snapshot, index, dangerous)
        targets = _targets_in_view(snapshot, view, index)
        rows_by_layer = {name: kind.rows(snapshot) for name, kind in LAYERS.items() if kind.rows}

        urgent_stations, other_stations = station_wishes(snapshot, view)
        names = self._vessel_wishes(snapshot, view, selected, dangerous, targets[:_MOST_BODIES])
        wishes = urgent_stations + encounters.wishes(view) + names + other_stations
        offsets = self._captions.place(wishes, [*self._chart_labels, *_footprints(rows_by_layer, view)], view)
        rows_by_layer["stations"] = station_rows(snapshot, offsets)
        rows_by_layer["approach"] = encounters.approach_rows(offsets)
        rows_by_layer["meeting"] = encounters.meeting_rows(offsets)

        steps = []
        for name, rows in rows_by_layer.items():
            steps.append(self._live[name].plan_only(rows))
            if isinstance(LAYERS[name].style, BySymbol):
                steps.append(partial(self._style_for, name, {str(row.values[SYMBOL_FIELD]) for row in rows.values()}))
        looks = Looks(selected, dangerous, offsets, self._display.vector_s)
        return steps + self._vessels.plan(snapshot, targets, looks, most_unseen)

    def _vessel_wishes(
        self,
        snapshot: Snapshot,
        view: Viewport,
        selected: int | None,
        dangerous: Collection[int],
        targets: list[Target],
    ) -> list[Wish]:
        """A wish for each vessel. One that gets no name has a wish without text, so that the others keep clear."""
        close_up = view.metres_per_mm <= _CLOSE_UP_M_PER_MM  # only then is a moored vessel's bare MMSI worth its room
        most_names = _MOST_NAMES + 1 if snapshot.own else _MOST_NAMES
        wishes = []
        for number, target in enumerate(targets):
            informative = target.vessel.particulars.name or not target.fix.stopped or target.state != LIVE
            informative = informative or bool(target.vessel.position_doubts)
            ringed = target.vessel.key in dangerous
            wanted = informative or target is snapshot.own or target.vessel.key == selected or ringed or close_up
            text = vessel_caption(target) if wanted and number < most_names else ""
            wishes.append(Wish(target.vessel.key, text, body_of(target, view, ringed=ringed)))
        return wishes

    def _style_for(self, name: str, symbols: set[str]) -> None:
        """Renews a `BySymbol` style if it lacks one of the symbols."""
        if not symbols <= self._symbols[name]:
            self._symbols[name] = symbols
            renderer = self.layers[name].renderer()
            if renderer.type() == "categorizedSymbol" and renderer.classAttribute() == SYMBOL_FIELD:
                self._restyle(name)  # otherwise the user has chosen a style of their own

    def _restyle(self, name: str) -> None:
        layer, style = self.layers[name], LAYERS[name].style
        brushes = Brushes(self._display.palette)
        renderer = (
            style.renderer(brushes, sorted(self._symbols[name])) if isinstance(style, BySymbol) else style(brushes)
        )
        retire_style(layer)
        layer.setRenderer(renderer)
        layer.triggerRepaint()


def _targets_in_view(snapshot: Snapshot, view: Viewport, selected_index: int | None) -> list[Target]:
    """The reference, the selected vessel, the moving ones and the rest; each group from the middle outwards."""
    indices = np.flatnonzero(view.shows(snapshot.lon, snapshot.lat))
    away_mm = np.hypot(*view.to_mm(snapshot.lon[indices], snapshot.lat[indices]))
    fixes = [snapshot.vessels[index].fix for index in indices.tolist()]
    order = np.lexsort((away_mm, [bool(fix and fix.stopped) for fix in fixes], indices != selected_index))
    targets = [snapshot.target(index) for index in indices[order].tolist()]
    return [snapshot.own, *targets] if snapshot.own else targets


def _footprints(rows_by_layer: Mapping[str, Rows], view: Viewport) -> Iterator[CaptionBox]:
    for name, rows in rows_by_layer.items():
        if footprint := LAYERS[name].footprint:
            for row in rows.values():
                x, y = view.to_mm(*row.points[0])
                if abs(x) < view.width_mm and abs(y) < view.height_mm:
                    yield footprint._replace(x=footprint.x + x, y=footprint.y + y)
