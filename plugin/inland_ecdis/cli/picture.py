"""`inland-ecdis picture`"""

from __future__ import annotations

import json
from argparse import Namespace
from typing import Any

from inland_ecdis.base.times import in_words
from inland_ecdis.cli.output import print_note, print_table
from inland_ecdis.cli.scene import scene
from inland_ecdis.cli.sources import names_sources
from inland_ecdis.traffic import wording
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.tables.records import picture_record
from inland_ecdis.traffic.wording.vessels import doubts_line

_COLUMNS = {
    "mmsi": "MMSI",
    "name": "Name",
    "state": "State",
    "age_s": "Age s",
    "sog_kmh": "km/h",
    "cog_deg": "Course",
    "heading_deg": "Heading",
    "blue_sign": "Blue sign",
    "blue_cones": "Cones",
    "range_m": "Range m",
    "bearing_deg": "Bearing",
    "cpa_m": "CPA m",
    "tcpa_s": "TCPA s",
    "rel_speed_kmh": "Rel km/h",
    "rel_heading_deg": "Rel heading",
}


def run(arguments: Namespace) -> int:
    if not (arguments.ais or names_sources(arguments)):
        print_note("inland-ecdis picture: nothing to show; give --ais, --levels, --weather or --notices")
        raise SystemExit(2)
    with scene(arguments) as found:
        snapshot = found.snapshot or Snapshot()
        record = picture_record(snapshot)  # while the library, which holds the depths, is still there
    if arguments.json:
        print(json.dumps(record, indent=1))
    else:
        _print(snapshot, record)
    return found.status


def _cell(key: str, value: object) -> object:
    if isinstance(value, bool):
        return "set" if value else "not set"
    if isinstance(value, float):
        if key in ("cog_deg", "heading_deg", "bearing_deg"):
            return round(value) % 360
        if key == "rel_heading_deg" and round(value) == -180:
            return 180
        return round(value, 1) if key.endswith("kmh") else round(value)
    return value


def _meeting_cells(vessel: dict[str, Any]) -> list[object]:
    meeting = vessel["meeting"]
    if meeting is None:
        return [None] * 3
    doubt = "?" if meeting["past_junction"] or meeting["past_lock"] else ""
    return [meeting["kind"] + doubt, round(vessel["time_to_go_s"]), _km(meeting["river_km"])]


def _km(km: float | None) -> str | None:
    return None if km is None else f"{km:.2f}"


def _print(snapshot: Snapshot, record: dict[str, Any]) -> None:
    print("Time unknown" if snapshot.time is None else in_words(snapshot.time))
    cautions = [line for line in wording.cautions(snapshot) if line != wording.ONE_INSTANT]  # already printed as a note
    print(wording.reference_line(snapshot), *cautions, sep="\n", end="\n\n")
    header = list(_COLUMNS.values())
    table = [[_cell(key, vessel[key]) for key in _COLUMNS] for vessel in record["vessels"]]
    if snapshot.has_axis:
        header += ["Going", "River km", "Meeting", "In s", "At km"]
        for row, vessel in zip(table, record["vessels"]):
            row += [vessel["direction"], _km(vessel["river_km"]), *_meeting_cells(vessel)]
    print_table(header, table)
    if snapshot.own and table:
        print(f"\n{wording.meetings_note(snapshot)}")
    doubted = [(wording.title(vessel), doubts_line(vessel)) for vessel in snapshot.vessels if vessel.doubts]
    sections = [("Doubtful targets", doubted)] if doubted else []
    for heading, rows in (
        *sections,
        *wording.ahead_sections(snapshot),
        *wording.listed(snapshot),
        *wording.inbox(snapshot),
    ):
        print()
        print_table((heading, ""), rows)
