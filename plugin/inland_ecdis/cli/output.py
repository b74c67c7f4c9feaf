"""Results go to standard output; everything else to standard error."""

from __future__ import annotations

import sys
from collections.abc import Sequence
from typing import Any


def _printable(text: str) -> str:
    """A name from a chart or a file must not steer the terminal."""
    return "".join(each if each.isprintable() else " " for each in text)


def tell(text: str) -> None:
    print(_printable(text), file=sys.stderr, flush=True)


def print_table(header: Sequence[str], rows: Sequence[Sequence[Any]]) -> None:
    """Numbers stand to the right, and a dash for what is unknown."""
    cells = [list(header), *(["-" if each is None else _printable(str(each)) for each in row] for row in rows)]
    columns = range(len(header))
    widths = [max(len(row[at]) for row in cells) for at in columns]
    numeric = [any(isinstance(row[at], (int, float)) for row in rows) for at in columns]
    for row in cells:
        print("  ".join((row[at].rjust if numeric[at] else row[at].ljust)(widths[at]) for at in columns).rstrip())
