"""The traffic as ordinary QGIS memory layers."""

from __future__ import annotations

from collections.abc import Collection, Hashable, Iterator
from typing import Any

import numpy as np

from inland_ecdis.portrayal import traffic_rows, traffic_station_rows, traffic_styles
from inland_ecdis.portrayal.captions import Box, Captions, Wish, body_of
from inland_ecdis.portrayal.display import Display
from inland_ecdis.portrayal.live_layer import LiveLayer
from inland_ecdis.portrayal.retired_styles import retire_style
from inland_ecdis.portrayal.symbols import Brushes
from inland_ecdis.portrayal.traffic_encounters import Encounters
from inland_ecdis.portrayal.traffic_rows import LAYERS, VESSEL_LAYERS, Rows
from inland_ecdis.portrayal.view import View
from inland_ecdis.traffic.records import Record, travel_record
from inland_ecdis.traffic.snapshot import Snapshot, Target
from inland_ecdis.traffic.texts import CURRENT
from inland_ecdis.traffic.vessel import LIVE

MOST_NAMES = 150
_CLOSE_UP_M_PER_MM = 8
_STEP = 50  # vessels between two chances for the window to breathe
_BY_SYMBOL = ("signals", "warnings", "stations")  # their renderers have a category for each symbol that occurs


class TrafficLayers:
    def __init__(self, display: Display) -> None:
        self._live = {name: LiveLayer(*description) for name, description in LAYERS.items()}
        self.layers = {name: each.layer for name, each in self._live.items()}
        self._symbols: dict[str, set[str]] = {name: set() for name in _BY_SYMBOL}
        self._captions = Captions()
        self._chart_labels: list[Box] = []
        self._dangerous: frozenset[int] = frozenset()
        self._travels: dict[int | None, tuple[tuple[object, ...], Record]] = {}  # by MMSI, with what they came from
        self._next_unseen = 0
        self._was_in_view: set[int | None] = set()
        for name in VESSEL_LAYERS:
            self.layers[name].setDisplayExpression('coalesce("name", "mmsi")')
        self.restyle(display)

    def in_order(self) -> list[Any]:
        return list(self.layers.values())

    def restyle(self, display: Display) -> None:
        self._display = display
        for name in self.layers:
            self._restyle(name)

    def keep_clear_of(self, labels: list[Box]) -> None:
        """Where the chart's own labels stand in the view."""
        self._chart_labels = labels

    def mark_dangerous(self, mmsis: Collection[int]) -> None:
        """From the next snapshot on."""
        self._dangerous = frozenset(mmsis)

    def repaint(self) -> None:
        for layer in self._live.values():
            layer.repaint()

    def show(self, snapshot: Snapshot, view: View, selected: int | None = None) -> None:
        for _ in self.steps(snapshot, view, selected, len(snapshot.vessels)):
            pass

    def steps(self, snapshot: Snapshot, view: View, selected: int | None, most_unseen: int) -> Iterator[bool | None]:
        """Write a snapshot a little at a time: all that is in view, then the turn of some of the rest.

        Yields True once, when the view is complete.
        """
        index = None if selected is None else snapshot.index_of.get(selected)
        present = {*snapshot.index_of, *([snapshot.own.vessel.mmsi] if snapshot.own else ())}
        for name in VESSEL_LAYERS:
            self._live[name].keep_only(present)
        self._travels = {mmsi: each for mmsi, each in self._travels.items() if mmsi in present}
        self._replace("gauges", traffic_rows.gauge_rows(snapshot))
        self._replace("signals", traffic_rows.signal_rows(snapshot))
        self._replace("warnings", traffic_rows.warning_rows(snapshot))
        self._replace("bridges", traffic_station_rows.bridge_rows(snapshot))
        self._replace("texts", traffic_station_rows.text_rows(snapshot))
        self._replace("assignments", traffic_station_rows.assignment_rows(snapshot))
        yield None

        in_view = view.shows(snapshot.lon, snapshot.lat)
        seen = self._by_importance(snapshot, np.flatnonzero(in_view), index, view)
        own = [snapshot.own] if snapshot.own else []
        urgent, other_stations = traffic_station_rows.station_wishes(snapshot, view)
        encounters = Encounters(snapshot, index, self._dangerous)
        wishes = urgent + encounters.wishes(view)
        close_up = view.metres_per_mm <= _CLOSE_UP_M_PER_MM  # only then is a moored vessel's bare MMSI worth its room
        for target in (*own, *map(snapshot.target, seen[:MOST_NAMES])):
            telling = target.vessel.particulars.name or not target.fix.stopped or target.state != LIVE
            ringed = target.vessel.mmsi in self._dangerous
            wanted = telling or target is snapshot.own or target.vessel.mmsi == selected or ringed or close_up
            text = traffic_rows.caption(target) if wanted else ""
            wishes.append(Wish(target.vessel.mmsi, text, body_of(target, view, ringed=ringed)))
        offsets = self._captions.place(
            wishes + other_stations, self._chart_labels + _fairway_boxes(snapshot, view), view
        )
        self._replace("stations", traffic_station_rows.station_rows(snapshot, offsets))
        self._replace("approach", encounters.approach_rows(offsets))
        self._replace("meeting", encounters.meeting_rows(offsets))
        self._write(snapshot, own, selected, offsets)
        # One that has just left the view must not be left behind at its edge.
        left = [at for mmsi in self._was_in_view if (at := snapshot.index_of.get(mmsi)) is not None and not in_view[at]]
        self._was_in_view = {snapshot.vessels[at].mmsi for at in seen}
        yield from self._write_in_steps(snapshot, seen + left, selected, offsets)
        yield True

        unseen = np.flatnonzero(~in_view)
        turn = np.roll(unseen, -self._next_unseen)[:most_unseen].tolist()
        self._next_unseen = (self._next_unseen + len(turn)) % max(len(unseen), 1)
        yield from self._write_in_steps(snapshot, turn, selected, {})

    @staticmethod
    def _by_importance(snapshot: Snapshot, indices: np.ndarray, selected: int | None, view: View) -> list[int]:
        """The selected one, then the moving ones, each from the middle of the view outwards."""
        away = np.hypot(*view.to_mm(snapshot.lon[indices], snapshot.lat[indices]))
        stopped = [bool((fix := snapshot.vessels[at].fix) and fix.stopped) for at in indices]
        return indices[np.lexsort((away, stopped, indices != selected))].tolist()

    def _write_in_steps(
        self, snapshot: Snapshot, indices: list[int], selected: int | None, offsets: dict[Hashable, str]
    ) -> Iterator[None]:
        for start in range(0, len(indices), _STEP):
            yield None
            self._write(snapshot, [snapshot.target(at) for at in indices[start : start + _STEP]], selected, offsets)

    def _write(
        self, snapshot: Snapshot, targets: list[Target], selected: int | None, offsets: dict[Hashable, str]
    ) -> None:
        rows = {}
        for target in targets:
            mmsi = target.vessel.mmsi
            more = {
                "own": target is snapshot.own,
                "selected": selected is not None and mmsi == selected,
                "dangerous": mmsi in self._dangerous,
                "caption_offset": offsets.get(mmsi),
                **self._travel(snapshot, target),
            }
            rows[mmsi] = traffic_rows.vessel_rows(target, snapshot.time, self._display.vector_s, more)
        for name in VESSEL_LAYERS:
            self._live[name].write({mmsi: by_layer[name] for mmsi, by_layer in rows.items()})

    def _travel(self, snapshot: Snapshot, target: Target) -> Record:
        """Searching the axis is too slow for every vessel at every update, and only a new report changes the answer."""
        mmsi, source = target.vessel.mmsi, (target.fix, target.state, snapshot.waterways)
        if mmsi not in self._travels or self._travels[mmsi][0] != source:
            self._travels[mmsi] = source, travel_record(snapshot.travel(target))
        return self._travels[mmsi][1]

    def _replace(self, name: str, rows: Rows) -> None:
        self._live[name].replace(rows)
        if (
            name in _BY_SYMBOL
            and not (symbols := {row.values["symbol"] for row in rows.values()}) <= self._symbols[name]
        ):
            self._symbols[name] = symbols
            renderer = self.layers[name].renderer()
            if renderer.type() == "categorizedSymbol" and renderer.classAttribute() == traffic_styles.SYMBOL_FIELD:
                self._restyle(name)  # otherwise the user has chosen a style of their own

    def _restyle(self, name: str) -> None:
        symbols = [sorted(self._symbols[name])] if name in _BY_SYMBOL else []
        retire_style(self.layers[name])
        self.layers[name].setRenderer(getattr(traffic_styles, name)(Brushes(self._display.palette), *symbols))
        self.layers[name].triggerRepaint()


def _fairway_boxes(snapshot: Snapshot, view: View) -> list[Box]:
    """Roughly what the signals, gauges, bridges and texts cover, for the names to keep clear of."""
    places = [(each.report.lon, each.report.lat, Box(0, -5, 9, 8)) for each in snapshot.signals]
    places += [(each.lon, each.lat, Box(0, -11, 11, 11)) for each in snapshot.gauges]
    places += [(each.site.lon, each.site.lat, Box(0, -9, 16, 9)) for each in snapshot.bridges]
    places += [
        (each.site.lon, each.site.lat, Box(0, 7, 40, 6))
        for each in snapshot.texts
        if each.site and each.state == CURRENT
    ]
    boxes = []
    for lon, lat, box in places:
        if lon is not None and lat is not None:
            x, y = view.to_mm(lon, lat)
            if abs(x) < view.width_mm and abs(y) < view.height_mm:
                boxes.append(box._replace(x=box.x + x, y=box.y + y))
    return boxes
