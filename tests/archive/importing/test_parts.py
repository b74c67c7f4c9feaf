"""A large file that is split between readers gives what one reader gives."""

import random
import sqlite3
from contextlib import closing

import pytest

from inland_ecdis.ais.columns import stretches
from inland_ecdis.archive.importing import worker
from inland_ecdis.archive.importing.importer import import_logs
from inland_ecdis.archive.importing.jobs import ReadJob
from inland_ecdis.archive.importing.pool import Pool
from tests.archive.logs import assert_sound, contents
from tests.support import random_logs
from tests.support.random_logs import CLOCKS_GO_BACK
from tests.support.sentences import level, sentence, water_levels


class Threads(Pool):
    """Reads in this process, where the seams can be close together."""

    def __init__(self, folder, size):
        super().__init__(folder, size)
        self.jobs = []

    def _run(self, job):
        self.jobs.append(job)
        yield from worker.read_log(job, self.folder)


@pytest.fixture
def read(tmp_path, monkeypatch):
    """Checks that three readers give the batches and the last step of one. Returns their jobs."""
    monkeypatch.setattr(stretches, "SEAM_EVERY", 70_000)
    monkeypatch.setattr(worker, "_RUN_IN", 30_000)

    def read_by(size):
        (folder := tmp_path / str(size)).mkdir()
        job = ReadJob(0, str(tmp_path / "log"), "Europe/Paris", "auto", False)
        with closing(Threads(folder, size)) as pool:
            *steps, last = [step for _, step in pool.steps([job], lambda: None)]
        rows = []
        for step in steps:
            with closing(sqlite3.connect(folder / step.batch)) as batch:
                rows += [batch.execute(f"SELECT * FROM new_{table}").fetchall() for table in ("positions", "messages")]
        assert [step.fraction for step in steps] == sorted(step.fraction for step in steps)
        return (rows, +last.counts, +last.skipped, last.notes, last.error), pool.jobs

    def read_alike(text):
        (tmp_path / "log").write_bytes(text.encode("latin-1"))
        (whole, _), (split, jobs) = read_by(1), read_by(3)
        assert split == whole and whole[0] and len(jobs) > 1
        return jobs

    return read_alike


def needed_a_second_reading(jobs):
    return any(job.read_from < job.store_from for job in jobs)


@pytest.mark.parametrize("form", ["local", "tag block", "trailer"])
def test_a_log(read, form):
    text = random_logs.log_text(random.Random(form), form, 4000, 0)
    jobs = read(text.replace("0*2", "0*3"))  # which spoils some checksums
    assert len(jobs) >= 4 and not needed_a_second_reading(jobs)


def test_a_table(read):
    jobs = read(random_logs.table_text(random.Random(1), 3000, 0))
    assert len(jobs) >= 4 and not needed_a_second_reading(jobs)


@pytest.mark.parametrize("seed", range(4))
def test_damage_and_the_change_of_the_clocks(read, seed):
    chance, start = random.Random(seed), CLOCKS_GO_BACK - 2500 * seed
    read(
        random_logs.table_text(chance, 2000, 0.1, start)
        if seed % 2
        else random_logs.log_text(chance, "local", 3000, 0.02, start)
    )


@pytest.mark.parametrize("seed", range(4))
def test_wrong_clocks(read, seed):
    read(random_logs.log_with_wrong_clock(random.Random(seed), 4000))


def test_a_station_that_has_shown_its_sign_bit_long_before(read):
    def gauge(time, centimetres):
        return f"{time}.00,{sentence(water_levels((1, level(centimetres, sign_first=True))))}\n"

    start = random_logs.STARTS[0]
    text = random_logs.log_text(random.Random(1), "unix", 4000, 0)
    assert needed_a_second_reading(read(gauge(start, 250) + text + gauge(text.splitlines()[-1][:10], -10)))


def test_a_log_without_stamps_is_read_by_the_first(read):
    assert not needed_a_second_reading(read(random_logs.log_text(random.Random(1), "bare", 4000, 0)))


def test_an_error_in_a_later_part(read):
    text = random_logs.log_text(random.Random(1), "dotted, after", 4000, 0)
    read(text[:200_000] + text[200_000:].replace("08.07.2016", "07.28.2016"))


def test_worker_processes(large_log, large_log_stored, tmp_path):
    told = []
    assert import_logs(tmp_path / "a.gpkg", [large_log], progress=lambda fraction, _: told.append(fraction)).known
    assert told == sorted(told)
    assert_sound(tmp_path / "a.gpkg")
    assert contents(tmp_path / "a.gpkg", with_fid=True) == contents(large_log_stored, with_fid=True)
