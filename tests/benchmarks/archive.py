"""The import of the Seine days as a whole process, beside a bare pyais loop, and on ten times the data."""

import os
import subprocess
import sys
import time
from datetime import date, timedelta
from pathlib import Path
from typing import NamedTuple

from inland_ecdis.archive.reading import Archive
from inland_ecdis.archive.seeking import snapshot_at

ROUNDS = 5  # the best counts
ENVIRONMENT = {}
IMPORT = [sys.executable, "-c", "import sys; from inland_ecdis.cli.main import main; sys.exit(main())", "import"]
PYAIS = """
import sys, pyais
for path in sys.argv[1:]:
    for message in pyais.IterMessages(line[line.find(b"!") :] for line in open(path, "rb")):
        try:
            message.decode()
        except pyais.exceptions.AISBaseException:
            pass
"""
# A child of this process would begin with our own memory as its peak.
MEASURED = """
import resource, subprocess, sys, time
began = time.perf_counter()
subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
used = resource.getrusage(resource.RUSAGE_CHILDREN)
print(time.perf_counter() - began, used.ru_utime + used.ru_stime, used.ru_maxrss / 1024)
"""


class Cost(NamedTuple):
    wall_s: float
    cpu_s: float
    memory_mb: float  # of the largest process

    def __str__(self):
        return f"{self.wall_s:.2f} s ({self.cpu_s:.2f} s of CPU), {self.memory_mb:.0f} MB"


def cost(command, source=os.devnull):
    with open(source, "rb") as given:
        return Cost(
            *map(
                float,
                subprocess.check_output(
                    [sys.executable, "-c", MEASURED, *command], stdin=given, env=ENVIRONMENT
                ).split(),
            )
        )


def imported(logs, archive):
    archive.unlink(missing_ok=True)
    return cost([*IMPORT, *logs, "--tz", "Europe/Paris", "--to", archive])


def seek_ms(path):
    with Archive(path) as archive:
        last = archive.period[1]
        began = time.perf_counter()
        for hour in range(20):
            snapshot_at(archive, last - 3600 * hour)
        return (time.perf_counter() - began) / 20 * 1000


def run(data: Path, folder: Path):
    # As where it is installed, our code is compiled only once. That of pyais is compiled already.
    ENVIRONMENT.update(os.environ, PYTHONDONTWRITEBYTECODE="", PYTHONPYCACHEPREFIX=str(folder / "compiled"))
    logs, archive = sorted((data / "ais" / "seine").glob("*.log")), folder / "traffic.gpkg"
    texts = [each.read_bytes() for each in logs]
    (folder / "two days.log").write_bytes(b"".join(texts))
    (folder / "bare.nmea").write_bytes(b"".join(line[line.find(b"!") :] for line in b"".join(texts).splitlines(True)))
    rounds = [(cost([sys.executable, "-c", PYAIS, *logs]), imported(logs, archive)) for _ in range(ROUNDS)]
    pyais, usual = map(min, zip(*rounds))
    print(f"Import of the Seine days: {usual}; bare pyais loop: {pyais}; ratio {usual.wall_s / pyais.wall_s:.2f}")
    print(f"  gpsdecode: {cost(['gpsdecode'], folder / 'bare.nmea').wall_s:.2f} s")
    usual_seek = seek_ms(archive)

    days = [folder / f"day {number:02}.log" for number in range(20)]
    for number, path in enumerate(days):
        text = texts[number % 2]
        path.write_bytes(text.replace(text[:10], str(date(2016, 5, 1) + timedelta(number)).encode()))
    (folder / "twenty days.log").write_bytes(b"".join(each.read_bytes() for each in days))
    as_one = min(imported([folder / "two days.log"], archive) for _ in range(2))
    for title, many, base in (("in 20 files", days, usual), ("in one file", [folder / "twenty days.log"], as_one)):
        found = imported(many, archive)
        ratios = f"{found.wall_s / base.wall_s:.1f} times the time, {found.memory_mb / base.memory_mb:.2f} the memory"
        print(f"  Ten times the data {title}: {found}; the usual size: {base}; {ratios}")
    print(f"  A seek in 20 days: {seek_ms(archive):.0f} ms; in 2 days: {usual_seek:.0f} ms")
