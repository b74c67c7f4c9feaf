"""`inland-ecdis import`"""

from __future__ import annotations

import os
from argparse import Namespace

from inland_ecdis.archive.importing.importer import import_logs
from inland_ecdis.archive.importing.pool import NO_MATRIX_THREADS
from inland_ecdis.cli.argument_types import table_options
from inland_ecdis.cli.output import Progress, print_note


def run(arguments: Namespace) -> int:
    os.environ.update(NO_MATRIX_THREADS)
    try:
        with Progress() as progress:
            result = import_logs(
                arguments.to,
                arguments.logs,
                arguments.tz,
                arguments.sign_bit,
                progress,
                scheduler=arguments.scheduler,
                replace=arguments.replace,
                options=table_options(arguments),
            )
    except KeyboardInterrupt:
        print_note("inland-ecdis: cancelled; what is stored stays, and the same command completes it")
        raise
    for note in result.notes:
        print_note(note)
    for error in result.errors:
        print_note(f"inland-ecdis: {error}")
    if any(earlier.id is not None for earlier in result.in_other_zone):
        print_note("inland-ecdis: if the earlier import was wrong, repeat this with --replace")
    if result.any_read or not result.errors:
        print(result.summary())
    return 1 if result.errors else 0
