"""The traffic as ordinary QGIS memory layers."""

from __future__ import annotations

import math
from collections.abc import Collection, Hashable
from functools import partial

import numpy as np
from qgis.core import QgsVectorLayer

from inland_ecdis.portrayal.captions.lettering import Lettering
from inland_ecdis.portrayal.display import Display
from inland_ecdis.portrayal.retired_styles import retire_style
from inland_ecdis.portrayal.symbols import Brushes
from inland_ecdis.portrayal.traffic.all_layers import LAYERS
from inland_ecdis.portrayal.traffic.captions import Backdrop, CaptionPass
from inland_ecdis.portrayal.traffic.crowds import crowded
from inland_ecdis.portrayal.traffic.encounters import EncounterRows
from inland_ecdis.portrayal.traffic.layer_kind import SYMBOL_FIELD, BySymbol
from inland_ecdis.portrayal.traffic.live_layer import LiveLayer, Rows, Step
from inland_ecdis.portrayal.traffic.vessel_captions import VesselCaptions
from inland_ecdis.portrayal.traffic.vessel_layers import Looks, VesselLayers
from inland_ecdis.portrayal.traffic.vessels import VESSEL_LAYERS
from inland_ecdis.portrayal.traffic.weather_stations import weather_rows
from inland_ecdis.portrayal.view.viewport import Viewport
from inland_ecdis.traffic.snapshot import Snapshot, Target


class TrafficLayers:
    """The layers of `LAYERS`, by name and with the top one first, kept in step with the snapshots."""

    def __init__(self, display: Display) -> None:
        self._live = {name: LiveLayer(kind.title, kind.geometry, kind.fields) for name, kind in LAYERS.items()}
        self.layers = {name: live.layer for name, live in self._live.items()}
        self._symbols: dict[str, set[str]] = {name: set() for name in LAYERS}  # that a `BySymbol` style has drawn
        self._captions = CaptionPass()
        self.backdrop = Backdrop()  # it counts from the next snapshot on
        self.lettering = Lettering()  # of the snapshot that the layers hold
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
        selected, dangerous = self._roles(snapshot, selected)
        targets, crowd, rows_by_layer, lettering = self._lay_out(snapshot, view, selected, dangerous)
        _fill_in_offsets(lettering, rows_by_layer)
        steps: list[Step] = [partial(setattr, self, "lettering", lettering)]
        for name, rows in rows_by_layer.items():
            steps.append(self._live[name].plan_only(rows))
            if isinstance(LAYERS[name].style, BySymbol):
                steps.append(partial(self._style_for, name, {str(row.values[SYMBOL_FIELD]) for row in rows.values()}))
        looks = Looks(selected, dangerous, crowd, _from_antennas(lettering, targets, view), self._display.vector_s)
        return steps + self._vessels.plan(snapshot, targets, looks, most_unseen)

    def letter(self, snapshot: Snapshot, view: Viewport, selected: int | None) -> Lettering:
        """The captions of a view. The layers stay as they are."""
        return self._lay_out(snapshot, view, *self._roles(snapshot, selected))[-1]

    def _roles(self, snapshot: Snapshot, selected: int | None) -> tuple[int | None, set[int]]:
        """The keys of the selected vessel and of the dangerous ones, which may have been named by their MMSIs."""
        vessels, index_of = snapshot.vessels, snapshot.index_of
        if selected is not None and selected in index_of:
            selected = vessels[index_of[selected]].key
        return selected, {vessels[index_of[key]].key or 0 for key in self._dangerous if key in index_of}

    def _lay_out(
        self, snapshot: Snapshot, view: Viewport, selected: int | None, dangerous: set[int]
    ) -> tuple[list[Target], frozenset[int | None], dict[str, Rows], Lettering]:
        """The vessels in view, the keys of those in a crowd, the rows of all other layers, and the captions."""
        index = None if selected is None else snapshot.index_of.get(selected)
        encounters = EncounterRows(snapshot, index, dangerous)
        targets = _targets_in_view(snapshot, view, index)
        rows_by_layer = {name: kind.rows(snapshot) for name, kind in LAYERS.items() if kind.rows}
        rows_by_layer["weather"] = weather_rows(snapshot, view)
        rows_by_layer["approach"] = encounters.approach_rows()
        rows_by_layer["meeting"] = encounters.meeting_rows()
        if math.isinf(view.metres_per_pixel):
            return targets, frozenset(), rows_by_layer, Lettering()
        crowd = crowded(targets[1:] if snapshot.own else targets, view, {selected, *dangerous})
        vessels = VesselCaptions(snapshot, view, targets, selected, dangerous, crowd, names_all=self.backdrop.is_paper)
        lettering = self._captions.letter(view, self._display, self.backdrop, vessels, rows_by_layer)
        return targets, crowd, rows_by_layer, lettering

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


def _fill_in_offsets(lettering: Lettering, rows_by_layer: dict[str, Rows]) -> None:
    """Sets `caption_offset`, by which a layer writes its own captions on a map without our lettering."""
    for caption in lettering.captions:
        if isinstance(caption.wish.key, tuple) and caption.wish.key[0] in ("stations", "approach", "meeting"):
            name, key = caption.wish.key
            row = rows_by_layer[name][key]
            offset = "{:.1f},{:.1f}".format(*caption.offset)
            rows_by_layer[name][key] = row._replace(values={**row.values, "caption_offset": offset})


def _from_antennas(lettering: Lettering, targets: list[Target], view: Viewport) -> dict[Hashable, str]:
    """The vessels' `caption_offset`, by key."""
    boxes = {caption.wish.key: caption.box for caption in lettering.captions}
    offsets: dict[Hashable, str] = {}
    for target in targets:
        if box := boxes.get(target.vessel.key):
            x, y = view.to_mm(target.fix.lon, target.fix.lat)
            offsets[target.vessel.key] = f"{box.x - x:.1f},{box.y - y:.1f}"
    return offsets
