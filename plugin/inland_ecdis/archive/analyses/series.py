"""The lines of the time-distance diagram. Each is broken wherever nothing is known."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from inland_ecdis.archive.analyses.steps import Step
from inland_ecdis.archive.analyses.stretch import Stretch, sense_of
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr

MOST_POINTS = 1_000_000
_FINEST_S = 20.0  # a run needs no points that are closer together

Line = list[tuple[float, float]]  # time and value


class Run(NamedTuple):
    """A vessel's river km over time, while it is heard and keeps its direction."""

    mmsi: int
    sense: int
    line: Line


def runs(steps: Iterable[Step], stretch: Stretch, from_km: float, to_km: float) -> list[Run]:
    found: list[Run] = []
    latest: dict[int, Run] = {}
    points = 0
    for step in steps:
        kms = None if step.broken else stretch.kms_of(step)
        if kms is None or max(kms) < from_km or min(kms) > to_km:
            continue
        start_km, end_km = kms
        run = latest.get(step.key)
        sense = sense_of(step, kms)
        if run is None or run.sense != sense or _time_at(run.line, -1) != step.start.time:
            run = latest[step.key] = Run(step.mmsi, sense, [(step.start.time, start_km)])
            found.append(run)
        if len(run.line) > 1 and _time_at(run.line, -1) - _time_at(run.line, -2) < _FINEST_S:
            run.line.pop()
        else:
            points += 1
        if points > MOST_POINTS:
            raise InputError(tr("That is too much traffic for one diagram. Choose a shorter period or stretch."))
        run.line.append((step.end.time, end_km))
    return found


def _time_at(line: Line, index: int) -> float:
    return line[index][0]
