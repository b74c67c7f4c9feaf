"""Choose, from all the files known for a cell, the base and the updates that make its newest state."""

from __future__ import annotations

import hashlib
from collections.abc import Sequence
from typing import NamedTuple

from inland_ecdis.chart.cell_file import out_of_date
from inland_ecdis.chart.sources import CellFile


class Choice(NamedTuple):
    applied: list[CellFile]  # the base cell, then its updates in order
    waiting: list[CellFile]  # what cannot be applied but is kept: updates after a gap, a withdrawal
    problems: list[str]

    @property
    def fingerprint(self) -> str:
        return hashlib.sha256(repr([each.digest for each in self.applied + self.waiting]).encode()).hexdigest()[:16]


def stored_name(file: CellFile) -> str:
    """Its name in the library. The slash sets it apart from any linked file."""
    header = file.header
    return f"S57/{'UPDATE' if header.is_update else 'BASE'}-{header.edition}-{header.update}-{header.issued or ''}"


def choose(files: Sequence[CellFile]) -> Choice | None:
    """Of two files for the same place in the sequence the later in `files` wins. None if there is no base cell."""
    bases = [each for each in reversed(files) if not each.header.is_update]
    if not bases:
        return None
    base = max(bases, key=lambda each: (each.header.edition, each.header.update, each.header.issued or ""))
    edition, number = base.header.edition, base.header.update
    updates = {(each.header.edition, each.header.update): each for each in files if each.header.is_update}
    applied = [base]
    while (edition, number + 1) in updates:
        number += 1
        applied.append(updates[edition, number])

    waiting, problems = [], []
    for key, file in sorted(updates.items()):
        if key[0] == 0 and (file.header.issued or "9") >= (applied[-1].header.issued or ""):
            problem = "withdrawn by its producer: do not use it"
        elif key[0] > edition:
            problem = f"out of date: there are updates for edition {key[0]}, but its base cell is missing"
        elif key > (edition, number):
            problem = out_of_date(number, "missing or damaged")
        else:
            continue
        waiting.append(file)
        if problem not in problems:
            problems.append(problem)
    return Choice(applied, waiting, problems)
