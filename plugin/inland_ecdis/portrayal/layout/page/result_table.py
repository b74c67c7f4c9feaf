"""The table of a page about a period: what stands out in the results on its map."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from qgis.core import QgsFeature, QgsMapLayer, QgsVectorLayer

from inland_ecdis.archive.analyses.defaults import ROUGH_GAP_S
from inland_ecdis.base.language import capital, tr, translated
from inland_ecdis.base.times import duration
from inland_ecdis.portrayal.layer_period import unix_s
from inland_ecdis.portrayal.layout.page.imprint import Imprint
from inland_ecdis.portrayal.layout.page.table import DASH, PageColumn, PageRow, PageTable
from inland_ecdis.portrayal.layout.seen import seen_features
from inland_ecdis.portrayal.view.viewport import Viewport

NUMBER = "number"  # the field by which a row is found on the map
_MOST_ROWS = 8


class _Event:
    """A feature of a result, with its values as words."""

    def __init__(self, feature: QgsFeature, imprint: Imprint) -> None:
        self._feature, self._imprint = feature, imprint

    @property
    def is_rough(self) -> bool:
        """Whether its reports lie so far apart that its distance must not pass for one of the closest."""
        return (self.number("gap_s") or 0) > ROUGH_GAP_S

    def text(self, field: str) -> str:
        return str(self._feature[field] or "")

    def number(self, field: str) -> float | None:
        value = self._feature[field]
        return value if isinstance(value, (int, float)) else None

    def figure(self, field: str) -> str:
        return "" if (value := self.number(field)) is None else f"{value:.0f}"

    def vessel(self, which: str = "") -> str:
        return self.text(f"name{which}") or self.text(f"mmsi{which}")

    def time(self, field: str) -> str:
        time = unix_s(self._feature[field])
        return "" if time is None else f"{self._imprint.local(time):%Y-%m-%d %H:%M}"

    def row(self, *cells: str) -> _Cells:
        point = self._feature.geometry().vertexAt(0)
        return (point.x(), point.y()), cells


_Cells = tuple[tuple[float, float], Sequence[str]]  # a place, and the words of each column


def _closest(events: Sequence[_Event], _: Viewport) -> Iterable[_Cells]:
    kinds = {"meeting": tr("Meeting"), "overtaking": tr("Overtaking"), "crossing": tr("Crossing")}
    measured = [event for event in events if event.number("distance_m") is not None and not event.is_rough]
    for event in sorted(measured, key=lambda event: event.number("distance_m") or 0):
        kind = kinds.get(event.text("kind"), "")
        distance, speed = event.figure("distance_m"), event.figure("rel_speed_kmh")
        yield event.row(event.time("time"), kind, event.vessel("_a"), event.vessel("_b"), distance, speed)


def _longest(events: Sequence[_Event], _: Viewport) -> Iterable[_Cells]:
    for event in sorted(events, key=lambda event: -(event.number("duration_s") or 0)):
        seconds = event.number("duration_s")
        lasted = "" if seconds is None else ("≥ " if event.text("cut") else "") + duration(seconds)
        yield event.row(event.vessel(), translated(event.text("type")), event.time("start"), event.time("end"), lasted)


def _by_type(events: Sequence[_Event], sheet: Viewport) -> Iterable[_Cells]:
    """The commonest types, and all others in the last row, so that the table adds up."""
    by_type = defaultdict(list)
    for event in events:
        by_type[capital(translated(event.text("type"))) or tr("Type not reported")].append(event.text("mmsi"))
    groups = sorted(by_type.items(), key=lambda group: (-len(group[1]), group[0]))
    if len(groups) > _MOST_ROWS:
        others = [mmsi for _, mmsis in groups[_MOST_ROWS - 1 :] for mmsi in mmsis]
        groups[_MOST_ROWS - 1 :] = [(tr("All other types"), others)]
    for words, mmsis in groups:
        share = f"{100 * len(mmsis) / len(events):.0f} %"
        yield (sheet.lon, sheet.lat), (words, str(len(set(mmsis))), str(len(mmsis)), share)


class _ResultKind(NamedTuple):
    """A kind of result, which is known by its fields, and its table."""

    fields: str
    caption: str
    headings: Sequence[tuple[str, float]]  # each with its width; the narrow ones are figures
    rows: Callable[[Sequence[_Event], Viewport], Iterable[_Cells]]
    is_numbered: bool = False


def _kinds() -> list[_ResultKind]:
    """The most telling first."""
    vessel, kind, vessels, share = (tr("Vessel"), 40), (tr("Type"), 50), (tr("Vessels"), 20), (tr("Share"), 20)
    passing = (tr("Distance, m"), 20), (tr("Relative km/h"), 24)
    return [
        _ResultKind(
            "kind time distance_m rel_speed_kmh gap_s name_a mmsi_a name_b mmsi_b",
            tr("The closest encounters, of {count} on the map · Distances are between the antennas"),
            [(tr("Time"), 28), (tr("Encounter"), 26), vessel, (tr("Other vessel"), 40), *passing],
            _closest,
            is_numbered=True,
        ),
        _ResultKind(
            "name mmsi type start end duration_s cut",
            tr("The longest stays, of {count} on the map"),
            [vessel, kind, (tr("From"), 28), (tr("Until"), 28), (tr("Duration"), 22)],
            _longest,
            is_numbered=True,
        ),
        _ResultKind(
            "mmsi type line direction time",
            tr("Passages on the map: {count}"),
            [kind, vessels, (tr("Passages"), 20), share],
            _by_type,
        ),
        _ResultKind(
            "mmsi type way_km begins",
            tr("Trips on the map: {count}"),
            [kind, vessels, (tr("Trips"), 20), share],
            _by_type,
        ),
    ]


def result_table(layers: Sequence[QgsMapLayer], sheets: Sequence[Viewport], imprint: Imprint) -> PageTable | None:
    """The table of the most telling result that the sheets show, if they show any."""
    for kind in _kinds():
        for layer in layers:
            fields = set(layer.fields().names()) if isinstance(layer, QgsVectorLayer) else set()
            if fields.issuperset(kind.fields.split()) and "rank" not in fields:  # a ranked layer has only some
                table = _table(kind, layer, sheets, imprint)
                if table.rows:
                    return table
    return None


def _table(kind: _ResultKind, layer: QgsVectorLayer, sheets: Sequence[Viewport], imprint: Imprint) -> PageTable:
    columns = [PageColumn(f"cell_{n}", words, mm, is_figure=mm < 25) for n, (words, mm) in enumerate(kind.headings)]
    rows, counts, captions = [], [], []
    for number, sheet in enumerate(sheets, 1):
        events = [_Event(feature, imprint) for feature, _ in seen_features(layer, sheet.outline(), sheet.scale)]
        first = list(zip(range(1, _MOST_ROWS + 1), kind.rows(events, sheet)))
        for rank, (place, texts) in first:
            cells = {column.field: " ".join(text.split()) or DASH for column, text in zip(columns, texts)}
            rows.append(PageRow(*place, {NUMBER: str(rank), **cells}, number))
        counts.append(len(first))
        rough = sum(event.is_rough for event in events) if kind.rows is _closest else 0
        left_out = " · " + tr("Left out as uncertain: {count}").format(count=rough) if rough else ""
        captions.append(kind.caption.format(count=len(events)) + left_out if events else "")
    numbers = [PageColumn(NUMBER, tr("No."), 6, is_figure=False)] if kind.is_numbered else []
    return PageTable([*numbers, *columns], rows, counts, captions)
