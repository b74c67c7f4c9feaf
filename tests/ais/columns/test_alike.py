"""Columns and single messages decode alike, bad lines included."""

import random
from collections import Counter

import pytest

from inland_ecdis.ais.columns.decoding import decode
from inland_ecdis.ais.columns.sentences import SentenceReader
from inland_ecdis.ais.columns.stretches import stretches
from inland_ecdis.ais.columns.table_rows import RowReader
from inland_ecdis.ais.decoder import Decoder
from inland_ecdis.ais.lines import LineCutter, LineReader
from inland_ecdis.ais.logs.jumps import Clock
from inland_ecdis.ais.logs.log import Log
from inland_ecdis.ais.logs.stamps import StampReader
from inland_ecdis.ais.tables.header import find_header, rows_of
from inland_ecdis.ais.tables.options import AS_FOUND
from inland_ecdis.ais.tables.table import Table
from inland_ecdis.archive.importing.batches import Batcher
from inland_ecdis.base.errors import InputError
from tests.support import random_logs
from tests.support.random_logs import PARIS, STAMPED, STARTS


def rows_of_batcher(batcher):
    """A message's row has only its first three numbers."""
    numbers, kinds, contents = (column.tolist() for column in batcher.take(is_last=True))
    rows = [repr((row[:3] if content else row, kind, content)) for row, kind, content in zip(numbers, kinds, contents)]
    return rows, +batcher.counts


def until_refused(items):
    try:
        yield from items
    except InputError:
        return


def singly(lines, skipped):
    lines, batcher, decoder = list(until_refused(lines)), Batcher(), Decoder(skipped)
    batcher.add_reports([received for line in lines for received in decoder.feed(line)] + decoder.end())
    return lines, rows_of_batcher(batcher), skipped


def in_columns(reader, text, size):
    lines, batcher, decoder = [], Batcher(), Decoder(skipped := Counter())
    pieces = [text[at : at + size] for at in range(0, len(text), size)]
    for block in until_refused(reader.blocks(stretches(pieces, size, 0))):
        lines += block
        skipped.update(block.skipped)
        batcher.add(decode(block, decoder))
    batcher.add_reports(decoder.end())
    return lines, rows_of_batcher(batcher), skipped


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("form", STAMPED)
def test_logs(form, seed):
    chance = random.Random(f"{form} {seed}")
    text = random_logs.log_text(chance, form, 2000, chance.choice([0.02, 0.2]), STARTS[seed % 3])
    assert_log_is_read_alike(text, chance.randrange(5000, 100_000))


def test_a_seine_day(shared):
    assert_log_is_read_alike((shared / "data/ais/seine/ais_vernon_20160401.log").read_text("latin-1"), 2**20)


def assert_log_is_read_alike(text, size):
    reader = LineReader(skipped := Counter(), StampReader(PARIS).read_beside)
    expected = singly((line for each in LineCutter().cut(text) for line in reader.read([each])), skipped)
    assert in_columns(SentenceReader(StampReader(PARIS)), text, size) == expected
    assert skipped["bad checksum"] and len(expected[0]) > 20


@pytest.mark.parametrize("seed", range(12))
def test_tables(seed):
    chance = random.Random(seed)
    text = random_logs.table_text(chance, 1200, chance.choice([0.02, 0.2]), STARTS[seed % 3], chance.choice(",;\t"))
    header = find_header(text.split("\n")[:2] * 2, AS_FOUND)

    notes, notes_in_columns = {}, {}

    def table_and_stamps(notes):
        stamps = StampReader(PARIS)
        stamps.is_time_column = True
        return Table(header, AS_FOUND, Counter(), stamps, notes.setdefault), stamps

    table, _ = table_and_stamps(notes)
    rows = table.below_header(list(rows_of(LineCutter().cut(text))))
    expected = singly((line for row in rows for line in table.read_row(row)), table.skipped)
    reader = RowReader(*table_and_stamps(notes_in_columns))
    assert in_columns(reader, text, chance.randrange(3000, 100_000)) == expected
    assert set(notes_in_columns) == set(notes)
    assert table.skipped["bad row"] and len(expected[0]) > 20


@pytest.mark.parametrize("seed", range(6))
def test_the_judges_of_time_may_skip_what_they_skip(seed, tmp_path, monkeypatch):
    (path := tmp_path / "log").write_text(random_logs.log_with_wrong_clock(random.Random(seed), 2500))
    quick, thorough = Log(str(path)), Log(str(path))
    lines = list(quick.lines())
    monkeypatch.setattr("inland_ecdis.ais.logs.line_times._may_differ", lambda block, _: [True] * len(block))
    monkeypatch.setattr(Clock, "is_correcting", True)
    assert lines == list(thorough.lines())
    assert quick.findings.up_to(None) == thorough.findings.up_to(None) != []


@pytest.mark.parametrize("seed", range(3))
def test_a_table_in_any_order_has_only_its_round_jumps_judged(seed, tmp_path, monkeypatch):
    chance = random.Random(seed)
    times = [STARTS[0] + 7 * at for at in range(600)]
    for at in chance.sample(range(600), 30):
        times[at] += chance.choice([86_400 * 30, -86_400 * 365, 10**8, 5000, -3600, 77])
    (path := tmp_path / "table").write_text("mmsi,time,lon,lat\n" + "".join(f"1,{time},7,50\n" for time in times))
    found = [line.time for line in Log(str(path)).lines()]
    monkeypatch.setattr(Clock, "is_correcting", True)
    assert found == [line.time for line in Log(str(path)).lines()] != times


def share_in_columns(path):
    """Of the lines whose stamp, and of those whose message, was not read singly."""
    blocks = list(Log(str(path), PARIS).blocks(2**20))
    count = sum(map(len, blocks))
    decoded = sum(len(found.places) for block in blocks for found in decode(block, Decoder(Counter())).columns)
    return 1 - sum(len(block.unusual) for block in blocks) / count, decoded / count


@pytest.mark.parametrize("form", STAMPED)
def test_each_usual_form_is_read_in_columns(form, tmp_path):
    (tmp_path / "log").write_text(random_logs.log_text(random.Random(1), form, 2000, 0))
    assert min(share_in_columns(tmp_path / "log")) > 0.85


@pytest.mark.parametrize(
    "name", ["seine/ais_vernon_20160331.log", "formats/tagblock.nm4", "formats/dma-aisdk.csv", "worldwide.nmea"]
)
def test_real_files_are_read_in_columns(shared, name):
    stamps, messages = share_in_columns(shared / "data" / "ais" / name)
    assert stamps > 0.7 and messages > 0.7
