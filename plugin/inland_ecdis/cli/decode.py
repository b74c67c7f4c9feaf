"""`inland-ecdis decode`"""

from __future__ import annotations

import json
from argparse import Namespace

from inland_ecdis.ais.reports import Report
from inland_ecdis.ais.unreadable import describe_skipped
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.times import iso
from inland_ecdis.cli.logs import open_log, print_log_notes


def run(arguments: Namespace) -> int:
    encode = json.JSONEncoder(default=vars).encode
    for path in arguments.logs:
        log = open_log(path, arguments)
        found = False
        for time, report, own in log.reports():
            if isinstance(report, Report):
                found = True
                print(encode({"time": None if time is None else iso(time), **vars(report), "own": own}))
        if not found:
            detail = f" ({describe_skipped(log.skipped)})" if log.skipped else ""
            raise InputError(f"{log.name}: holds NMEA sentences, but no AIS message that can be read{detail}")
        print_log_notes(log)
    return 0
