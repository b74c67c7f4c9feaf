"""A log with every kind of report, and ways to look into an archive that do not go through the product."""

import json
import random
import sqlite3
import subprocess
import sys
from contextlib import closing
from time import sleep

from inland_ecdis.archive.storage.schema import TABLES
from inland_ecdis.traffic.tables.records import picture_record
from tests.feeds.loopback import until
from tests.support import sentences as s
from tests.support import shore_messages as shore
from tests.support.sentences import OTHER, OWN, T0

COMMAND = [sys.executable, "-c", "import sys; from inland_ecdis.cli.main import main; sys.exit(main())", "import"]
HOUR = 3600
MOORED, YACHT, FAR, BEACON = 211_000_003, 211_000_004, 211_000_005, 970_000_001
LENGTH_S = 30 * HOUR
BUSY_S = (0, 2 * HOUR, 29 * HOUR)  # ten minutes of full traffic begin at each


def timed_lines():
    """Seconds after T0, and a sentence."""
    lines = []

    def add(time, bits, own=False):
        lines.extend((time, each) for each in s.parts(bits, own))

    add(0, s.static(MOORED, "OLD <B>'X'\\", destination="BASEL"))  # never again, but it stays in hearing
    add(1, s.inland_static(MOORED, hazard=1, load=1))
    add(2, shore.persons(3, 20, 1))  # never again, and the vessel goes away
    add(3, s.warning(end=(16, 4, 5, 12, 0)))
    add(4, s.static(OWN, "OWN"), own=True)
    lines.append((5, s.checked("PIWWIVD,0,2,1,2.50,6.00,0,3,0,1")))
    for time in range(0, LENGTH_S, 900):
        add(time, s.position(MOORED, 7.69, sog=0, status=5))
        add(time + 7, s.water_levels((9, s.level(300 + time // 1800)), (10, s.level(-20))))
    for start in BUSY_S:
        for time in range(start, start + 600, 4):
            way = (time - start) * 1e-5
            if time - start < 300:
                add(time, s.position(OWN, 7.7, 50.1 + way, second=time % 60), own=True)
            lines += [(time, s.hdt(time % 7)), (time, s.gga(f"{5006 + way * 60:.4f},N,00742.000,E"))]
            add(time + 1, s.position(OTHER, 7.701, 50.11 - way, cog=180, blue=2, turn=-9, second=(time + 1) % 60))
        for time in range(start, start + 600, 50):
            add(time, s.signal(550_000_000 if time - start < 200 else 440_000_000))
            add(time, shore.signal_station())
            add(time + 2, s.class_b(YACHT, 7.71 + (time - start) * 1e-6, sog=1))
            add(time + 2, shore.base_station())
            add(time + 3, s.position(OTHER, 7.701, 50.111, repeat=1, second=(time - 20) % 60))
            add(time + 3, shore.broadcast(168, 26, dac=1))
        extended = s.pack(312, *s.header(19, FAR), (57, 28, 4_650_000), (85, 27, 30_090_000), (143, 120, "FAR"))
        for time, bits in enumerate(
            [
                s.static(OTHER, "ANNA", (80, 20, 5, 6), f"PORT {start}"),
                s.inland_static(OTHER, "04801234", 1000, 110, 8010, 2, 250, 1 + (start > 0), 5),
                s.position(YACHT, 181, 91),
                extended,
                shore.long_range(mmsi=FAR),
                shore.aid(),
                shore.aid("KM 13", virtual=1),
                shore.aircraft(),
                shore.safety_text("WRECK AT KM 12"),
                shore.safety_text("SART TEST", BEACON),
                s.position(BEACON, status=15),
                shore.object_text(f"CLOSED {start}"),
                shore.assignment(),
                shore.clearance(),
                shore.levels((11, 1, 250)),
                shore.eta(),
                shore.rta(),
                s.pack(72, *s.header(20, s.SHORE)),
            ]
        ):
            add(start + 20 + 9 * time, bits)
        add(start + 590, s.position(OTHER, 7.702, 50.1))  # two in one second: the later counts
        add(start + 590, s.position(OTHER, 7.700, 50.1))
        add(start + 595, shore.long_range(mmsi=MOORED))
        lines.append((start + 30, s.checked("AIALR,100000,030,A,V,no valid COG")))
    return sorted(lines, key=lambda each: each[0])


def write(path, lines):
    path.write_text("".join(f"{s.stamped(T0 + time, line)}\n" for time, line in lines))
    return path


def crowd(path, count, start=0):
    """Many positions of fifty vessels, ten a second."""
    chance = random.Random(start)
    kinds = [s.sentence(s.position(OTHER + at % 50, 7.7 + chance.random() / 10)) for at in range(1000)]
    names = [s.sentence(s.static(OTHER + at % 50, f"NAME {at}")) for at in range(70)]
    return write(path, ((start + at // 10, kinds[at % 1000] if at % 97 else names[at % 70]) for at in range(count)))


def query(path, sql, *values):
    with closing(sqlite3.connect(path)) as database, database:
        return database.execute(sql, values).fetchall()


def drop_imports(schema):
    """The statement that removes what format 4 has added from a PostGIS archive."""
    tables = ("imports", "import_counter", "import_fids", "import_twins", "import_checks")
    return f"DROP TABLE {', '.join(f'{schema}.{table}' for table in tables)}; "


def assert_sound(path):
    assert query(path, "PRAGMA integrity_check") == [("ok",)]
    assert query(path, "SELECT rtreecheck('rtree_positions_geom')") == [("ok",)]
    counts = "SELECT count(*) FROM positions UNION SELECT count(*) FROM rtree_positions_geom UNION "
    assert len(query(path, f"{counts} SELECT total(reports) FROM hours WHERE kind = 'position'")) == 1


def contents(path, with_fid=False):
    """Every row of every table, in an order that does not depend on how it came there."""
    columns = {table: ["fid"] * with_fid + list(names) for table, names in TABLES.items()}
    columns["positions"].append("geom")
    tables = {**columns, "hours": "*", "pending": "*"}
    return {
        table: sorted(query(path, f"SELECT {', '.join(names)} FROM {table}"), key=repr)
        for table, names in tables.items()
    }


def seen(snapshot):
    """All that a picture shows, with each list in a fixed order."""
    record = picture_record(snapshot)
    del record["doubts"]  # an archive counts only those of the reports that it reads for the instant
    record["trails"] = [
        (each.mmsi, [point for point in each.trail if snapshot.time - point[0] <= 180]) for each in snapshot.vessels
    ]
    return {
        key: sorted(value, key=lambda each: json.dumps(each, sort_keys=True)) if isinstance(value, list) else value
        for key, value in record.items()
    }


def kill_imports(paths, place, rows_stored, times, seed):
    """Each import is killed a random moment after it has stored something new, or at its start. Yields after each."""
    chance = random.Random(seed)
    for _ in range(times):
        before, at_start = rows_stored(), chance.random() < 0.25
        with subprocess.Popen([*COMMAND, *paths, "--to", place], stdout=subprocess.PIPE, stderr=subprocess.PIPE) as run:
            until(lambda: at_start or run.poll() is not None or rows_stored() > before)  # noqa: B023
            sleep(chance.uniform(0, 0.4 if at_start else 0.08))
            run.kill()
        yield run.returncode
