"""What the commands that read logs share."""

from __future__ import annotations

from argparse import Namespace
from collections.abc import Iterable

from inland_ecdis.ais.logs.log import Log
from inland_ecdis.ais.reports import Received
from inland_ecdis.ais.unreadable import describe_skipped
from inland_ecdis.base.periods import ReportTimes
from inland_ecdis.base.times import zone_named
from inland_ecdis.cli.argument_types import table_options
from inland_ecdis.cli.output import print_note

_LATE_S = 5.0  # a report that comes no later than this is played as it comes, as on board


def open_log(path: str, arguments: Namespace) -> Log:
    return Log(path, zone_named(arguments.tz), arguments.sign_bit, table_options(arguments))


def print_log_notes(log: Log) -> None:
    """Says how the log was read, and which of its lines were skipped."""
    for note in log.notes:
        print_note(note)
    if log.skipped:
        print_note(f"{log.name}: {describe_skipped(log.skipped)}")


def in_order(log: Log, times: ReportTimes | None = None) -> tuple[Iterable[Received], int]:
    """The reports in the order of time, and their number. Only a pipe and a log that is out of order are held whole."""
    reports: Iterable[Received] = list(log.reports()) if log.path == "-" else log.reports()
    count, latest, is_in_order = 0, 0.0, True
    for received in reports:
        count += 1
        if received.time is not None:
            is_in_order = is_in_order and received.time >= latest - _LATE_S
            latest = max(latest, received.time)
            if times:
                times.add(received.time)
    if log.path != "-":
        reports = log.reports()
    return (reports if is_in_order else sorted(reports, key=lambda received: received.time or 0.0)), count
