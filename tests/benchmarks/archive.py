"""The import as a whole process: one large log beside gpsdecode, tables beside ogr2ogr, and ten times the data."""

import os
import random
import subprocess
import sys
import time
from datetime import date, datetime, timedelta, timezone
from pathlib import Path
from typing import NamedTuple

from inland_ecdis.archive.reading import Archive
from inland_ecdis.archive.seeking import snapshot_at

ROUNDS = 3  # the best counts
ROWS = 500_000
ENVIRONMENT = {}
IMPORT = [sys.executable, "-c", "import sys; from inland_ecdis.cli.main import main; sys.exit(main())", "import"]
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
        measured = subprocess.check_output([sys.executable, "-c", MEASURED, *command], stdin=given, env=ENVIRONMENT)
    return Cost(*map(float, measured.split()))


def imported(log, archive, zone="UTC"):
    archive.unlink(missing_ok=True)
    return cost([*IMPORT, log, "--tz", zone, "--to", archive])


def converted(table, target, lon, lat):
    """Points with typed fields and a spatial index, but no other index."""
    target.unlink(missing_ok=True)
    options = [f"X_POSSIBLE_NAMES={lon}", f"Y_POSSIBLE_NAMES={lat}", "AUTODETECT_TYPE=YES"]
    return cost(
        ["ogr2ogr", "-a_srs", "EPSG:4326", target, table, *(word for text in options for word in ("-oo", text))]
    )


def seek_ms(path):
    with Archive(path) as archive:
        last = archive.period[1]
        began = time.perf_counter()
        for hour in range(20):
            snapshot_at(archive, last - 3600 * hour)
        return (time.perf_counter() - began) / 20 * 1000


def write_days(data, path, count):
    """The two Seine days in turns, each with a date of its own."""
    texts = [log.read_bytes() for log in sorted((data / "ais" / "seine").glob("*.log"))]
    with path.open("wb") as file:
        for number in range(count):
            text = texts[number % 2]
            file.write(text.replace(text[:10], str(date(2016, 5, 1) + timedelta(number)).encode()))
    return path


def write_table(sample, path, count, stamp, per_second, columns):
    """The vessels of a real export, moving on. `columns` are those of the time, the place, the speed and the course."""
    header, *rows = sample.read_text().splitlines()
    chance, rows = random.Random(1), [row.split(",") for row in rows if '"' not in row]
    time_at, lat_at, lon_at, sog_at, cog_at = columns
    with path.open("w") as file:
        file.write(header + "\n")
        for number in range(count):
            row = rows[number % len(rows)]
            row[time_at] = datetime.fromtimestamp(1_673_568_000 + number // per_second, timezone.utc).strftime(stamp)
            for at in (lat_at, lon_at) if abs(float(row[lat_at])) < 90 else ():
                row[at] = f"{float(row[at]) + chance.uniform(-1e-4, 1e-4):.5f}"
            row[sog_at], row[cog_at] = f"{chance.uniform(0, 0.5):.1f}", f"{chance.uniform(0, 359):.1f}"
            file.write(",".join(row) + "\n")
    return path


def write_noaa(data, path, count):
    return write_table(data / "ais/formats/marinecadastre.csv", path, count, "%Y-%m-%dT%H:%M:%S", 14, (1, 2, 3, 4, 5))


def write_danish(data, path, count):
    return write_table(data / "ais/formats/dma-aisdk.csv", path, count, "%d/%m/%Y %H:%M:%S", 15, (0, 3, 4, 7, 8))


def compare(title, ours, other, theirs):
    """In turns, since the machine's speed drifts."""
    found, baseline = map(min, zip(*[(ours(), theirs()) for _ in range(ROUNDS)]))
    print(f"{title}: {found}; {other}: {baseline}; ratio {found.wall_s / baseline.wall_s:.2f}")
    return found


def tenfold(found, usual):
    ratios = f"{found.wall_s / usual.wall_s:.1f} times the time, {found.memory_mb / usual.memory_mb:.2f} the memory"
    print(f"  Ten times the data: {found}; {ratios}")


def run(data: Path, folder: Path):
    # As where it is installed, our code is compiled only once.
    ENVIRONMENT.update(os.environ, PYTHONDONTWRITEBYTECODE="", PYTHONPYCACHEPREFIX=str(folder / "compiled"))
    archive, bare, other = folder / "traffic.gpkg", folder / "bare.nmea", folder / "other.gpkg"
    log = write_days(data, folder / "days.log", 5)
    bare.write_bytes(b"".join(line[line.find(b"!") :] for line in log.read_bytes().splitlines(True)))
    usual = compare(
        "Five Seine days",
        lambda: imported(log, archive, "Europe/Paris"),
        "gpsdecode",
        lambda: cost(["gpsdecode"], bare),
    )
    usual_seek = seek_ms(archive)
    tenfold(imported(write_days(data, log, 50), archive, "Europe/Paris"), usual)
    print(f"  A seek in 50 days: {seek_ms(archive):.0f} ms; in 5 days: {usual_seek:.0f} ms")

    table = write_danish(data, folder / "table.csv", ROWS)
    ours = lambda: imported(table, archive)  # noqa: E731
    compare("A Danish table", ours, "ogr2ogr", lambda: converted(table, other, "Longitude", "Latitude"))
    write_noaa(data, table, ROWS)
    usual = compare("A NOAA table", ours, "ogr2ogr", lambda: converted(table, other, "LON", "LAT"))
    tenfold(imported(write_noaa(data, table, 10 * ROWS), archive), usual)
