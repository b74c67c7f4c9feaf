"""The page beside the map: the selected vessel, the next meetings and the way ahead."""

from __future__ import annotations

from typing import Any, NamedTuple

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QWidget

from inland_ecdis.language import tr
from inland_ecdis.portrayal.following import usable_own
from inland_ecdis.times import duration
from inland_ecdis.traffic import wording
from inland_ecdis.traffic.snapshot import Snapshot, Target
from inland_ecdis.traffic.vessel import LIVE
from inland_ecdis.traffic.way_ahead import GAUGE, SIGNAL
from inland_ecdis.ui.wheelhouse.cards import Card, Cards
from inland_ecdis.ui.wheelhouse.look import Look

_MOST_APPROACHES = 10
_APPROACH_M, _APPROACH_S = 500.0, 900.0


class Draughts(NamedTuple):
    air_m: float | None
    water_m: float | None
    level_offset_m: float


class AheadPage(QWidget):
    vessel_tapped = pyqtSignal(object)

    def __init__(self, look: Look) -> None:
        super().__init__()
        self._look = look
        self.selected, self.meetings, self.way = self._lists = Cards(look), Cards(look), Cards(look)
        for cards in self._lists:
            cards.setParent(self)
            cards.vessel_tapped.connect(self.vessel_tapped)

    def write(self, snapshot: Snapshot, selected: int | None, draughts: Draughts, exchange: str) -> None:
        """`exchange` is the state of an ETA that has been sent."""
        self.selected.write(tr("Selected"), _selected(snapshot, selected))
        self.meetings.write(*_meetings(snapshot, selected))
        cards = [Card(tr("Arrival"), "", tuple(exchange.split("\n")))] if exchange else []
        why_none = wording.no_way_ahead(snapshot) if usable_own(snapshot) else tr("Unknown without the own position.")
        self.way.write(_way_heading(draughts), cards + _way(snapshot, draughts), why_none)
        self._share_height()

    def resizeEvent(self, event: Any) -> None:
        self._share_height()

    def _share_height(self) -> None:
        """Each list has half, and what the other leaves."""
        top = self._look.pixels(self.selected.units_wanted) if self.selected.cards else 0
        room = self.height() - top
        meetings, way = (self._look.pixels(each.units_wanted) for each in (self.meetings, self.way))
        self.meetings.setGeometry(0, top, self.width(), min(meetings, max(room // 2, room - way)))
        middle = top + self._look.pixels(self.meetings.units_used)
        self.selected.setGeometry(0, 0, self.width(), top)
        self.way.setGeometry(0, middle, self.width(), self.height() - middle)


def _vessel_card(target: Target, figure: str, lines: list[str], warning: str, selected: int | None) -> Card:
    mmsi, old = target.vessel.mmsi, target.state != LIVE
    if old and not warning:
        warning = tr("Position {age} old").format(age=duration(target.age_s or 0))
    sign = tr("BLUE", "blue sign, on a small plate") if target.vessel.blue_sign else ""
    return Card(wording.title(target.vessel), figure, tuple(lines), (warning,), sign, mmsi, old, mmsi == selected)


def _selected(snapshot: Snapshot, selected: int | None) -> list[Card]:
    index = None if selected is None else snapshot.index_of.get(selected)
    if index is None:
        return []
    target = snapshot.target(index)
    relative = target.relative
    lines = [wording.approach(snapshot, target)]
    if relative.rel_speed_kmh is not None:
        lines.append(tr("Relative speed {speed:.1f} km/h").format(speed=relative.rel_speed_kmh))
    if relative.rel_heading_deg is not None:
        lines.append(tr("Relative heading {turn:+.0f}°").format(turn=relative.rel_heading_deg))
    figure = "" if relative.range_m is None else wording.distance(relative.range_m)
    return [_vessel_card(target, figure, lines, "", selected)]


def _meetings(snapshot: Snapshot, selected: int | None) -> tuple[str, list[Card], str]:
    own = usable_own(snapshot)
    if own is None:
        return tr("Meetings"), [], tr("Unknown without the own position.")
    if not snapshot.follows_waterway(own):
        return wording.meetings_basis(snapshot), _approaches(snapshot, selected), tr("No close approach is foreseen.")
    cards = []
    for each in snapshot.next_meetings:
        row = wording.meeting_row(each)
        cards.append(_vessel_card(each.target, row.when, [row.detail], row.warning, selected))
    return tr("Meetings along the waterway"), cards, tr("None is foreseen.")


def _approaches(snapshot: Snapshot, selected: int | None) -> list[Card]:
    if snapshot.motion is None:
        return []
    cpa, tcpa = snapshot.motion.columns["cpa_m"], snapshot.motion.columns["tcpa_s"]
    near = ((cpa < _APPROACH_M) & (tcpa > 0) & (tcpa < _APPROACH_S)).nonzero()[0]
    targets = [snapshot.target(at) for at in sorted(near.tolist(), key=tcpa.__getitem__)]
    return [
        _vessel_card(each, duration(each.relative.tcpa_s or 0), [_cpa(each)], "", selected)
        for each in [target for target in targets if not target.fix.stopped][:_MOST_APPROACHES]
    ]


def _cpa(target: Target) -> str:
    return tr("CPA {distance}, on straight courses").format(distance=wording.distance(target.relative.cpa_m))


def _way_heading(draughts: Draughts) -> str:
    """It has the figures that the margins rest on, since they may be those of an earlier voyage."""
    if draughts.air_m is None and draughts.water_m is None:
        return tr("The way ahead")
    air, water = ("?" if each is None else f"{each:.2f} m" for each in draughts[:2])
    return tr("Air draught {air}, draught {water}").format(air=air, water=water)


def _way(snapshot: Snapshot, draughts: Draughts) -> list[Card]:
    way = snapshot.way_ahead
    if way is None:
        return []
    # Most signals and gauges are never broadcast. The next of each is enough, or they would push the locks out.
    silent = [each for each in way.entries if each.kind in (SIGNAL, GAUGE) and each.live is None]
    later = [each for at, each in enumerate(silent) if any(other.kind == each.kind for other in silent[:at])]
    rows = [
        wording.ahead_row(each, draughts.air_m, draughts.level_offset_m) for each in way.entries if each not in later
    ]
    rows.insert(min(len(rows), 2), wording.depth_row(way.depth, draughts.water_m, draughts.level_offset_m))
    return [Card(row.title, row.when, (row.detail,), (row.warning,)) for row in rows]
