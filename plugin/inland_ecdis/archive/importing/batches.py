"""Sorts decoded reports into the batches in which they go into the archive."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from operator import attrgetter

import numpy as np

from inland_ecdis.ais import reports
from inland_ecdis.ais.columns.block import MessageColumns
from inland_ecdis.ais.columns.decoding import DecodedBlock, distinct_values, numbers
from inland_ecdis.ais.reports import Received
from inland_ecdis.ais.stations import LongRangePosition
from inland_ecdis.archive.importing.batch_files import LAT, LON, MMSI, NUMBERS, OWN, TIME, Batch
from inland_ecdis.archive.importing.jobs import STORED, UNPLACED, UNTIMED
from inland_ecdis.archive.storage.schema import NO_MMSI
from inland_ecdis.archive.stored_reports import POSITION_ATTRIBUTES, POSITION_FIELDS, content_of, kind_of, members_of

SIZE = 10_000  # reports in the first batch, which lets the writer begin
_FULL_SIZE = 4 * SIZE  # each batch rewrites a page of the index for each vessel, so large ones are quicker
_MOST_HELD = 1000  # reports of one time, which wait for the next batch
_MOST_DESCRIBED = 30_000

# For each class of position: what takes its values, and a None for each of the fields after its last.
_POSITIONS: dict[type, tuple[attrgetter, tuple[None, ...]]] = {
    report_class: (attrgetter(*POSITION_ATTRIBUTES[:count]), (None,) * (len(POSITION_FIELDS) - count))
    for report_class, count in (
        (reports.ClassAPosition, len(POSITION_FIELDS)),
        (LongRangePosition, POSITION_FIELDS.index("nav_status") + 1),
        (reports.ClassBPosition, POSITION_FIELDS.index("raim") + 1),
        (reports.ExtendedClassBPosition, POSITION_FIELDS.index("raim") + 1),
    )
}
_Placed = tuple[np.ndarray, Batch]  # rows, and the place of each in its block


class Batcher:
    """Gathers the reports of one stream in their order of arrival, and counts them in `counts`."""

    def __init__(self) -> None:
        self.counts: Counter[str] = Counter()
        self._gathered = [Batch.blank(0)]
        self._count = 0
        # The decoder gives one object for a message that comes again and again. Held here, it keeps its id.
        self._described: dict[int, tuple[int, str, str, object]] = {}

    @property
    def is_full(self) -> bool:
        return self._count >= min(SIZE + self.counts[STORED], _FULL_SIZE)

    def add(self, decoded: DecodedBlock) -> None:
        placed = [self._from_columns(columns, decoded.times) for columns in decoded.columns]
        self._gather([*placed, self._from_singles(decoded.singles, decoded.single_places)])

    def add_reports(self, received: Sequence[Received]) -> None:
        self._gather([self._from_singles(received, range(len(received)))])

    def take(self, is_last: bool) -> Batch:
        """What has been gathered. The reports of the last instant stay, so that equal ones meet in one batch."""
        rows = Batch.joined(self._gathered)
        times = rows.numbers[-_MOST_HELD:, TIME]
        held = 0 if is_last else int(np.logical_and.accumulate(times[::-1] == times[-1:]).sum())
        count = len(rows.kinds) - held
        self._gathered, self._count = [rows.only(np.arange(count, count + held))], held
        self.counts[STORED] += count
        return rows.only(slice(count))

    def state(self) -> object:
        rows = Batch.joined(self._gathered)
        return rows.numbers.tolist(), rows.contents.tolist()

    def _gather(self, placed: list[_Placed]) -> None:
        order = np.argsort(np.concatenate([places for places, _ in placed]), kind="stable")
        self._gathered.append(Batch.joined([rows for _, rows in placed]).only(order))
        self._count += len(order)

    def _from_columns(self, columns: MessageColumns, times: np.ndarray) -> _Placed:
        is_timed = ~np.isnan(times[columns.places])
        self.counts[UNTIMED] += len(is_timed) - int(is_timed.sum())
        columns = columns.only(is_timed)
        rows = Batch.blank(len(columns.places))
        rows.numbers[:, TIME], rows.numbers[:, OWN] = times[columns.places], columns.own
        is_position = columns.message.kind in _POSITIONS
        for at, name in enumerate(POSITION_ATTRIBUTES if is_position else ["mmsi"], MMSI):
            if name in columns.raw:
                rows.numbers[:, at] = numbers(columns, name)
        is_message = np.isnan(rows.numbers[:, LON] + rows.numbers[:, LAT])
        if is_message.any():
            self.counts[UNPLACED] += int(is_message.sum()) if is_position else 0
            rows.kinds[is_message] = kind_of(columns.message.kind())
            rows.contents[is_message] = np.array(_contents(columns.only(is_message)), object)
        return columns.places, rows

    def _from_singles(self, received: Iterable[Received], places: Iterable[int]) -> _Placed:
        positions, messages = [], []
        for number, (place, (time, report, own)) in enumerate(zip(places, received)):
            if time is None:
                self.counts[UNTIMED] += 1
                continue
            if position := _POSITIONS.get(type(report)):
                values_of, lacking = position
                row = (time, own, *values_of(report), *lacking)
                if row[LON] is None or row[LAT] is None:
                    self.counts[UNPLACED] += 1
                else:
                    positions.append((place, number, *row))
                    if type(report) is not reports.ExtendedClassBPosition:  # which has a name, and goes into both
                        continue
            mmsi, kind, content, _ = self._described.get(id(report)) or self._describe(report)
            messages.append((place, number, time, own, mmsi, kind, content))
        rows = Batch.blank(len(positions) + len(messages))
        position_cells = np.array(positions, float).reshape(-1, 2 + len(NUMBERS))
        message_cells = np.array(messages, object).reshape(-1, 7)
        first = len(positions)
        rows.numbers[:first], rows.numbers[first:, : MMSI + 1] = position_cells[:, 2:], message_cells[:, 2:5]
        rows.kinds[first:], rows.contents[first:] = message_cells[:, 5:].T
        row_places, arrivals = np.vstack([position_cells[:, :2], message_cells[:, :2].astype(float)]).astype(int).T
        order = np.argsort(arrivals, kind="stable")
        return row_places[order], rows.only(order)

    def _describe(self, report: reports.Report | reports.SensorReading) -> tuple[int, str, str, object]:
        if len(self._described) >= _MOST_DESCRIBED:
            self._described.clear()
        self._described[id(report)] = getattr(report, "mmsi", NO_MMSI), kind_of(report), content_of(report), report
        return self._described[id(report)]


def _contents(columns: MessageColumns) -> list[str]:
    """What `content_of` gives for each of these reports."""
    members = []
    for name in columns.message.names:
        values, which = distinct_values(columns, name)
        members.append(np.array(members_of(name, values), object)[which].tolist())
    return [f"{{{text[1:]}}}" for text in map("".join, zip(*members))]
