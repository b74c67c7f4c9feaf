"""Input past a limit of docs/reference/limits.md is refused by name, quickly and in little memory."""

import gzip
import subprocess
import sys
import zipfile

import pytest
from shapely.geometry import Point

from tests.support.cells import NAME, water, zipped
from tests.support.sentences import checked, position, sentence

GOOD = sentence(position()).encode() + b"\n"
CAPPED = """
import resource, sys
from pathlib import Path
from inland_ecdis.cli.main import main
{imports}
in_use = int(Path("/proc/self/statm").read_text().split()[0]) * resource.getpagesize()
resource.setrlimit(resource.RLIMIT_AS, (in_use + {memory_mb} * 2**20,) * 2)
resource.setrlimit(resource.RLIMIT_CPU, (15, 15))
{work}
"""
pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="the caps are those of Linux")


def capped(*arguments, imports="import numpy", work="sys.exit(main())", memory_mb=100):
    """The memory is what it may take beyond what its imports took."""
    program = CAPPED.format(imports=imports, work=work, memory_mb=memory_mb)
    done = subprocess.run([sys.executable, "-c", program, *map(str, arguments)], capture_output=True, text=True)
    assert done.returncode in (0, 1) and "Traceback" not in done.stderr and "MemoryError" not in done.stderr
    return done


def written(path, data):
    path.write_bytes(data)
    return path


def zeros(path, megabytes, start=b""):
    """They take no room on the disk."""
    with written(path, start).open("r+b") as file:
        file.truncate(megabytes * 2**20)
    return path


def claiming(path, size, count):
    """A ZIP whose directory says that each member unpacks to `size`."""
    with zipfile.ZipFile(path, "w") as archive:
        for number in range(count):
            archive.writestr(f"XX{number:06}.000", GOOD)
        for each in archive.infolist():
            each.file_size = size
    return path


LOGS = {
    "no line end": (lambda path: zeros(path, 100_000), "no sentence within the limit"),
    "lines of noise": (lambda path: written(path, b"x\n" * 5_000_000), "no sentence within the limit"),
    "gzip": (
        lambda path: written(path, gzip.compress(GOOD) + gzip.compress(bytes(10**7)) * 1000),
        "limit of 200 times",
    ),
    "zip of zeros": (lambda path: claiming(path, 10**9, 2), "limit of 200 times"),
    "zip too large": (lambda path: claiming(path, 10**9, 51), "limit of 50 GB"),
    "zip of many": (lambda path: claiming(path, len(GOOD), 50_001), "limit of 50000 files"),
    "bzip2": (lambda path: zipped(path, {"a": GOOD}, zipfile.ZIP_BZIP2), "another method than Deflate"),
}


@pytest.mark.parametrize("case", LOGS)
def test_a_log_past_a_limit(tmp_path, case):
    make, cause = LOGS[case]
    done = capped("decode", make(tmp_path / "log"))
    assert done.returncode == 1 and f"{tmp_path}/log: " in done.stderr and cause in done.stderr


def test_a_line_that_is_longer_than_the_memory(tmp_path):
    with zeros(tmp_path / "log", 150, GOOD).open("ab") as file:
        file.write(b"\n" + GOOD)
    done = capped("decode", tmp_path / "log", memory_mb=60)
    assert len(done.stdout.splitlines()) == 2 and "1 line too long" in done.stderr


def test_first_parts_whose_rest_never_comes(tmp_path):
    parts = (checked(f"AIVDM,9,1,{n % 100},{chr(65 + n // 100 % 26)},{'5' * 60},0", "!") for n in range(20_000))
    done = capped("decode", written(tmp_path / "log", "\n".join(parts).encode() + b"\n" + GOOD))
    assert len(done.stdout.splitlines()) == 1 and "20000 incomplete message" in done.stderr


def nested(path):
    for _ in range(4):
        zipped(path, {"inner.zip": path.read_bytes() if path.exists() else b""})
    return path


def overlapping(path):
    """One ISO 8211 record whose 4,000 fields are all the same 2 MB."""
    start = water().write(path.parent).read_bytes()
    directory = b"DSID%09d%09d" % (2_000_000, 0) * 4000 + b"\x1e"
    leader = b"00000 D     %05d   9904" % (24 + len(directory))
    return written(path, start[: int(start[:5])] + leader + directory + b"\x1e" * 2_000_000)


CHARTS = {
    "cell": (f"{NAME}.000", lambda path: zeros(path, 201), "limit of 200 MB"),
    "catalogue": ("CATALOG.031", lambda path: zeros(path, 100_000), "are not checked against it"),
    "member": ("set.zip", lambda path: claiming(path, 10**9, 1), "limit of 200 MB"),
    "zip too large": ("set.zip", lambda path: claiming(path, 10**8, 50), "limit of 4000 MB"),
    "zip of many": ("set.zip", lambda path: claiming(path, len(GOOD), 50_001), "more than 50000 files"),
    "zip in zip": ("set.zip", nested, "more than 3 deep"),
    "overlapping fields": (f"{NAME}.000", overlapping, "damaged at byte"),
}


@pytest.mark.parametrize("case", CHARTS)
def test_charts_past_a_limit(tmp_path, case):
    name, make, cause = CHARTS[case]
    done = capped("charts", make(tmp_path / name), "--library", tmp_path / "charts.gpkg")
    assert done.returncode == 1 and str(tmp_path / name) in done.stderr and cause in done.stderr


def test_a_linked_file_past_the_limit_costs_only_itself(tmp_path):
    cell = water()
    cell.add("WRECKS", Point(7.005, 50.005), TXTDSC="HUGE.TXT")
    zeros(tmp_path / "HUGE.TXT", 100_000)
    arguments = "charts", cell.write(tmp_path), "--library", tmp_path / "charts.gpkg"
    done = capped(*arguments, imports="import osgeo.ogr, inland_ecdis.chart.overlap", memory_mb=800)
    assert NAME in done.stdout and "HUGE.TXT: larger than the limit of 200 MB; left out" in done.stderr


@pytest.mark.parametrize("text", ["b'<?xml ' * 5_000_000", "b'a\\n' * 15_000_000"])
def test_a_linked_text_is_cut(text):
    imports = f"from inland_ecdis.chart.linked_text import readable; data = {text}"
    assert capped(imports=imports, work="print(readable(data)[-30:])").stdout.endswith("[cut at 100000 characters]\n")


def test_entities_in_a_linked_text_are_not_expanded():
    entities = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(12))
    text = f'<!DOCTYPE a [<!ENTITY e0 "x">{entities}]><a>&e12;</a>'
    imports = "from inland_ecdis.chart.linked_text import readable"
    assert capped(text, imports=imports, work="print(readable(sys.argv[1].encode()))").stdout.strip() == text


@pytest.mark.parametrize("name", ["places.csv", "places.xlsx"])
def test_a_table_of_places_past_the_limit(tmp_path, name):
    path = zeros(tmp_path / name, 100_000) if name.endswith("csv") else claiming(tmp_path / name, 10**9, 1)
    arguments = "picture", "--ais", written(tmp_path / "log", GOOD), "--places", path
    done = capped(*arguments, imports="import inland_ecdis.cli.picture")
    assert done.returncode == 1 and f"{path}: larger than the limit of 200 MB" in done.stderr
