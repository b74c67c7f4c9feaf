"""Splits one large log between readers, and joins what they report.

How a line is read depends on those before it. So a part's reader begins a little before its seam, and tells the state
in which it passes that. Only if the reader before it has ended in the same state do its batches count. Otherwise the
rest of the log is read in one piece. Either way the rows are those that one reader would have given.
"""

from __future__ import annotations

from collections import Counter
from pathlib import Path

from inland_ecdis.ais.columns import stretches
from inland_ecdis.archive.importing.jobs import JobProgress, ReadJob

# Each part's reader must get to know the vessels anew, so a larger file has longer parts.
_FEW_PARTS, _MOST_SEAMS = 12, 8


def parts_of(job: ReadJob) -> list[ReadJob]:
    count = 1 if job.is_pipe else int(Path(job.path).stat().st_size / stretches.SEAM_EVERY + 0.8)  # no tiny last one
    if count < 2:
        return [job]
    from inland_ecdis.ais.logs.log_files import is_plain  # slow to load

    if not is_plain(job.path):
        return [job]
    starts = range(0, count, min(count // _FEW_PARTS + 1, _MOST_SEAMS))
    ends = [*starts[1:], None]
    return [job._replace(read_from=start, store_from=start, store_to=end) for start, end in zip(starts, ends)]


class JoinedParts:
    """The steps of a log's parts, as those of one reading."""

    def __init__(self, job: ReadJob) -> None:
        self.has_ended = False
        self._last_part = job
        self._state: str | None = None  # in which that has ended
        self._fraction = 0.0
        self._counts: Counter[str] = Counter()
        self._skipped: Counter[str] = Counter()
        self._notes: dict[str, str] = {}

    def fits(self, part: ReadJob, step: JobProgress) -> bool:
        """Whether the part carries on from the last. Before its seam it must have met nothing new to note."""
        if part.read_from < part.store_from or not part.store_from:
            return True
        return step.first_state == self._state and set(step.early_notes or ()) <= set(self._notes)

    def rest(self) -> ReadJob:
        """The job for all that is left. It begins where the last part did, which is known to be sound."""
        return self._last_part._replace(store_from=self._last_part.store_to or 0, store_to=None)

    def joined(self, part: ReadJob, step: JobProgress) -> JobProgress | None:
        """The step as one of the whole log. None for the end of a part that others follow."""
        if step.batch:
            self._fraction = max(self._fraction, step.fraction)
            return step._replace(fraction=self._fraction)
        self._last_part, self._state = part, step.last_state
        self._counts.update(step.counts)
        self._skipped.update(step.skipped)
        for kind, note in (step.notes or {}).items():
            self._notes.setdefault(kind, note)
        self.has_ended = step.last_state is None
        return step._replace(counts=self._counts, skipped=self._skipped, notes=self._notes) if self.has_ended else None
