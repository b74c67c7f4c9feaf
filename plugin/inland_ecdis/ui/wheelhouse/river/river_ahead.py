"""The page beside the map: the selected vessel, the next meetings and the way ahead."""

from __future__ import annotations

from itertools import islice
from operator import itemgetter

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtGui import QResizeEvent
from qgis.PyQt.QtWidgets import QWidget

from inland_ecdis.base.language import tr
from inland_ecdis.base.times import duration
from inland_ecdis.portrayal.view.following import usable_own
from inland_ecdis.traffic import wording
from inland_ecdis.traffic.prediction.way_ahead import GAUGE, SIGNAL
from inland_ecdis.traffic.snapshot import Snapshot, Target
from inland_ecdis.traffic.time_to_go import next_meetings_from_the_bow, time_to_go_s
from inland_ecdis.traffic.vessels.vessel import LIVE
from inland_ecdis.traffic.wording.ahead import way_heading
from inland_ecdis.ui.wheelhouse.river.cards import Card, Cards
from inland_ecdis.ui.widgets.look import Look

_MOST_APPROACHES = 10
_APPROACH_M, _APPROACH_S = 500.0, 900.0
_SOON_S = 180.0


class RiverAhead(QWidget):
    """Three lists of cards that share the page."""

    vessel_tapped = pyqtSignal(object)

    def __init__(self, look: Look) -> None:
        super().__init__()
        self._look = look
        self._written: tuple[Snapshot, int | None, str] = Snapshot(), None, ""
        self.selected, self.meetings, self.way = Cards(look), Cards(look), Cards(look)
        for cards in (self.selected, self.meetings, self.way):
            cards.setParent(self)
            cards.vessel_tapped.connect(self.vessel_tapped)

    def write(self, snapshot: Snapshot, selected: int | None, exchange: str) -> None:
        """Shows a new picture. `exchange` is the state of an ETA that has been sent."""
        if self._written != (snapshot, selected, exchange):
            self._written = snapshot, selected, exchange
            self._fill(*self._written)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._share_room()
        self._fill(*self._written)

    def _fill(self, snapshot: Snapshot, selected: int | None, exchange: str) -> None:
        own = usable_own(snapshot)
        old = _age(own) if own and own.state != LIVE else ""

        def aged(cards: list[Card]) -> list[Card]:
            """Marks the cards as old if the own position is, since all are worked out from it."""
            return [card._replace(old=True) for card in cards] if old else cards

        self.selected.write(tr("Selected"), aged(_selected(snapshot, selected)))
        heading, meetings, why_none = _meetings(snapshot, selected)
        self.meetings.write(heading, aged(meetings), old or why_none)
        arrival = [Card(tr("Arrival"), "", tuple(exchange.split("\n")))] if exchange else []
        why_none = wording.no_way_ahead(snapshot) if own else tr("Unknown without the own position.")
        self.way.write(way_heading(snapshot), arrival + aged(_way(snapshot)), why_none)
        self._share_room()

    def _share_room(self) -> None:
        """Puts the lists side by side if the page is wide. Otherwise each has half, and what the other leaves."""
        pixels, width, height = self._look.pixels, self.width(), self.height()
        top = pixels(self.selected.units_wanted) if self.selected.cards else 0
        if width > 1.5 * height:
            width //= 2
            self.meetings.setGeometry(0, top, width, height - top)
            self.way.setGeometry(width, 0, width, height)
        else:
            meetings, way = (pixels(cards.units_wanted) for cards in (self.meetings, self.way))
            self.meetings.setGeometry(0, top, width, min(meetings, max((height - top) // 2, height - top - way)))
            middle = top + pixels(self.meetings.units_used)
            self.way.setGeometry(0, middle, width, height - middle)
        self.selected.setGeometry(0, 0, width, top)


def countdown(snapshot: Snapshot) -> str:
    """Minutes and seconds to the list's first meeting, if that is soon."""
    own = usable_own(snapshot)
    if own is None or own.state != LIVE:
        return ""
    if snapshot.follows_waterway(own):
        times = [encounter.meeting.in_s for encounter in next_meetings_from_the_bow(snapshot)]
    else:
        times = [in_s for in_s, _ in _approaching(snapshot)]
    return "{}:{:02}".format(*divmod(round(times[0]), 60)) if times and times[0] <= _SOON_S else ""


def _age(target: Target) -> str:
    return tr("Position {age} old").format(age=duration(target.age_s or 0))


def _vessel_card(target: Target, figure: str, lines: list[str], warning: str, selected: int | None) -> Card:
    key, old = target.vessel.key, target.state != LIVE
    if old and not warning:
        warning = _age(target)
    sign = tr("BLUE", "blue sign, on a small plate") if target.vessel.blue_sign else ""
    return Card(wording.title(target.vessel), figure, tuple(lines), (warning,), sign, key, old, key == selected)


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
    """The heading, the cards, and the words to show if there is no card."""
    own = usable_own(snapshot)
    if own is None:
        return tr("Meetings"), [], tr("Unknown without the own position.")
    if not snapshot.follows_waterway(own):
        cards = [
            _vessel_card(target, duration(in_s), [_cpa(target)], "", selected)
            for in_s, target in _approaching(snapshot)
        ]
        return wording.meetings_basis(snapshot), cards, tr("No close approach is foreseen.")
    cards = []
    for encounter in next_meetings_from_the_bow(snapshot):
        row = wording.meeting_row(encounter)
        cards.append(_vessel_card(encounter.target, row.when, [row.detail], row.warning, selected))
    return tr("Meetings along the waterway"), cards, tr("None is foreseen.")


def _approaching(snapshot: Snapshot) -> list[tuple[float, Target]]:
    """The moving vessels that will pass close by on straight courses, each with its time to go, the soonest first."""
    if snapshot.motion is None:
        return []
    cpa, tcpa = snapshot.motion.columns["cpa_m"], snapshot.motion.columns["tcpa_s"]
    near = ((cpa < _APPROACH_M) & (tcpa > 0) & (tcpa < _APPROACH_S)).nonzero()[0]
    targets = ((index, snapshot.target(index)) for index in sorted(near.tolist(), key=tcpa.__getitem__))
    moving = islice(((index, target) for index, target in targets if not target.fix.stopped), _MOST_APPROACHES)
    return sorted(((time_to_go_s(snapshot, index) or 0.0, target) for index, target in moving), key=itemgetter(0))


def _cpa(target: Target) -> str:
    return tr("CPA {distance}, on straight courses").format(distance=wording.distance(target.relative.cpa_m))


def _way(snapshot: Snapshot) -> list[Card]:
    way = snapshot.way_ahead
    if way is None:
        return []
    # Most signals and gauges are never broadcast. The next of each is enough, or they would push the locks out.
    silent_kinds = set()
    rows = []
    for entry in way.entries:
        if entry.kind in (SIGNAL, GAUGE) and entry.live is None:
            if entry.kind in silent_kinds:
                continue
            silent_kinds.add(entry.kind)
        rows.append(wording.ahead_row(entry))
    rows.insert(2, wording.depth_row(way))
    return [Card(row.title, row.when, (row.detail,), (row.warning,)) for row in rows]
