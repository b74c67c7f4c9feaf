"""`inland-ecdis alarms`"""

from __future__ import annotations

import json
from argparse import Namespace
from collections.abc import Iterable, Iterator

from inland_ecdis.ais.logs.log import Log
from inland_ecdis.ais.reports import Received
from inland_ecdis.archive.storage.address import is_archive
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.times import duration, iso
from inland_ecdis.cli.logs import in_order, open_log, print_log_notes
from inland_ecdis.cli.output import Progress, print_note, print_table
from inland_ecdis.cli.scene import charted, fit_settings, own_choice
from inland_ecdis.cli.sources import bulletins_of
from inland_ecdis.traffic.alarms.alarm import PRIORITY_NAMES
from inland_ecdis.traffic.alarms.alarm_log import RaisedAlarm
from inland_ecdis.traffic.alarms.voyage import ALL, Voyage


def run(arguments: Namespace) -> int:
    if is_archive(arguments.ais):
        raise InputError("--ais names an archive, but alarms are replayed from a log")
    log = open_log(arguments.ais, arguments)
    with charted(arguments) as (found, surroundings), Progress() as progress:
        voyage = Voyage(arguments.own, surroundings, fit_settings(arguments), own_choice(arguments))
        voyage.picture.bulletins = bulletins_of(arguments, found.sources)
        reports, count = in_order(log)
        if log.period is None:
            raise InputError(f"{log.name}: has no times, and alarms need them")
        print_log_notes(log)
        voyage.play(_with_progress(reports, count, progress, log.name))
    if not voyage.had_position:
        _explain_no_position(arguments.own, log)
    for doubt in voyage.picture.doubts.listed():
        print_note(f"{log.name}: {doubt.reason.words} ({doubt.times} ×)")
    if arguments.json:
        alarms = [_record(raised) for raised in voyage.raised]
        print(json.dumps({"hours_under_way": round(voyage.hours_under_way, 3), "alarms": alarms}, indent=1))
    else:
        _print(voyage)
    return found.status


def _with_progress(reports: Iterable[Received], count: int, progress: Progress, name: str) -> Iterator[Received]:
    for number, received in enumerate(reports):
        if number % 200 == 0:
            progress(number / count, name)
        yield received


def _explain_no_position(own: int | str | None, log: Log) -> None:
    """An empty list must not pass for a voyage without danger."""
    if isinstance(own, int):
        raise InputError(f"{log.name}: no position of MMSI {own}")
    if own == ALL:
        print_note(f"{log.name}: no vessel is under way")
    else:
        print_note(f"{log.name}: no own position, so no collision, bridge or depth alarm; try --own MMSI or --own all")


def _record(raised: RaisedAlarm) -> dict[str, object]:
    alarm = raised.alarm
    return {
        "time": iso(raised.time),
        "ended": None if raised.ended is None else iso(raised.ended),
        "own_mmsi": raised.own_mmsi,
        "kind": alarm.kind,
        "priority": PRIORITY_NAMES[alarm.priority],
        "mmsi": alarm.mmsi,
        "name": alarm.name,
        "in_s": None if alarm.in_s is None else round(alarm.in_s),
        "text": alarm.text,
    }


def _print(voyage: Voyage) -> None:
    rows = []
    for time, ended, own_mmsi, alarm in voyage.raised:
        lasted = "to the end" if ended is None else duration(ended - time)
        rows.append([iso(time), lasted, own_mmsi, PRIORITY_NAMES[alarm.priority], alarm.text])
    if rows:
        print_table(["Raised", "Active", "Own ship", "Priority", "Alarm"], rows)
        print()
    print(f"Alarms: {len(rows)}. Hours under way: {voyage.hours_under_way:.1f}")
