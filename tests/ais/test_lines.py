"""Checksums, tag blocks, the cutting of a stream, and the joining of fragments."""

import random
import tracemalloc
from collections import Counter
from datetime import timezone

import pytest
from hypothesis import given
from hypothesis import strategies as st

from inland_ecdis.ais.lines import Line, LineReader
from inland_ecdis.ais.logs.stamps import StampReader
from inland_ecdis.base.errors import InputError
from inland_ecdis.traffic import wording
from inland_ecdis.traffic.picture import Picture
from inland_ecdis.traffic.tables.records import picture_record
from tests.support import sentences as build
from tests.support.sentences import (
    OTHER,
    T0,
    checked,
    gga,
    parts,
    position,
    read,
    rmc,
    sentence,
    stamped,
    static,
    tagged,
)

GOOD = sentence(position())
A1, A2 = parts(static(1, "ALPHA", destination="AMSTERDAM AND BEYOND"))
B1, B2 = parts(static(2, "BRAVO", destination="BASEL BY WAY OF KEHL"))
A, B = (1, "AMSTERDAM AND BEYOND"), (2, "BASEL BY WAY OF KEHL")


def voyages(*lines):
    received, skipped = read(*lines)
    return [(each.report.mmsi, each.report.destination) for each in received if hasattr(each.report, "imo")], skipped


def test_a_change_of_any_one_character_is_counted_and_not_read():
    for at in range(1, len(GOOD)):
        received, skipped = read(GOOD[:at] + ("1" if GOOD[at] != "1" else "2") + GOOD[at + 1 :])
        assert (received, sum(skipped.values())) == ([], 1), at


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        (GOOD.replace(",A,", ",B,"), "bad checksum"),
        ("$SDVLW," + GOOD.replace(",A,", ",B,"), "bad checksum"),
        (GOOD.replace(",A,", ",Á,"), "bad checksum"),
        (GOOD[:-3], "no checksum"),
        ("Logging started", "not a sentence"),
        (checked("AIVDM,1,1,,A,1xyz,0", "!"), "malformed sentence"),
        (checked("AIVDM,1,1", "!"), "malformed sentence"),
        (checked("AIVDM,1,2,,A,13,0", "!"), "malformed sentence"),
        (stamped(T0, GOOD).replace("c:14", "c:15"), "bad tag block"),
        ("x" * 5000 + GOOD, "line too long"),
    ],
)
def test_a_damaged_line_is_counted_once_and_the_next_is_read(line, cause):
    received, skipped = read(line, GOOD)
    assert (len(received), skipped) == (1, {cause: 1})


def test_a_stamp_that_is_no_real_time_is_counted_once_and_the_next_line_is_read():
    reader = LineReader(skipped := Counter(), StampReader(timezone.utc).read_beside)
    assert (reader.feed(f"2016-02-30 10:00:00 {GOOD}\n{GOOD}\n"), skipped) == ([Line(GOOD)], {"bad time stamp": 1})


def test_blank_lines_comments_and_other_instruments_are_no_damage():
    assert read("", " \t", f"# {GOOD}", checked("WIMWV,214.8,R,0.1,K,A"), checked("PGRMC,A,1")) == ([], {})


@pytest.mark.parametrize(
    "line",
    [
        GOOD[:-2] + GOOD[-2:].lower(),
        f'  "{GOOD}" ',
        checked(GOOD[1:-3].replace("AIVDM", "BSVDM"), "!"),
        checked(GOOD[1:-3] + ",0", "!"),
        GOOD + ",d-109,S2105",
    ],
)
def test_forms_that_real_receivers_write(line):
    received, skipped = read(line)
    assert ([each.report.mmsi for each in received], skipped) == ([OTHER], {})


@pytest.mark.parametrize(
    ("line", "count", "skipped"),
    [(GOOD + GOOD, 2, {}), (GOOD[:25] + GOOD, 1, {"no checksum": 1}), (GOOD + GOOD[:25], 1, {"no checksum": 1})],
)
def test_a_lost_line_end(line, count, skipped):
    received, found = read(line)
    assert (len(received), found) == (count, skipped)


def test_every_way_of_cutting_the_stream_gives_the_same_lines():
    text = f"{stamped(T0, A1)}\r\n{rmc()}\r{A2}\nnoise\n\n2016-03-31 10:00:01 {GOOD}"
    cuts = [[text[:at], text[at:]] for at in range(len(text) + 1)]
    for pieces in [*cuts, list(text)]:
        reader = LineReader(skipped := Counter(), StampReader(timezone.utc).read_beside)
        lines = [line for piece in pieces for line in reader.feed(piece)] + reader.feed("\n")
        assert [line[:2] for line in lines] == [(A1, T0), (rmc(), None), (A2, None), (GOOD, T0 + 1)]
        assert skipped == {"not a sentence": 1}


def test_an_endless_line_costs_bounded_memory():
    reader, piece = LineReader(skipped := Counter()), "!AIVDM," * 2000
    tracemalloc.start()
    for _ in range(700):  # 10 MB
        assert reader.feed(piece) == []
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 200_000
    assert ([line.sentence for line in reader.feed(f"\n{GOOD}\n")], skipped) == ([GOOD], {"line too long": 1})


def test_other_sentences_between_the_parts():
    assert voyages(A1, rmc(), GOOD, gga(), A2) == ([A], {})


def test_three_parts():
    assert voyages(*parts(static(1, destination=A[1]), size=24)) == ([A], {})


def test_two_receivers_with_one_sequence_number():
    lines = tagged("s:one", A1), tagged("s:two", B1), tagged("s:one", A2), tagged("s:two", B2)
    assert voyages(*lines) == ([A, B], {})


def test_groups_tell_messages_apart_and_the_first_part_has_the_time():
    lines = tagged(f"g:1-2-7,s:x,c:{T0}", A1), tagged("g:1-2-8,s:x", B1), tagged("g:2-2-8", B2), tagged("g:2-2-7", A2)
    assert voyages(*lines) == ([B, A], {})
    assert read(*lines)[0][1].time == T0


def test_other_channel_or_sequence_number():
    for other in ({"channel": "B"}, {"sequence": 2}):
        first, second = parts(static(2, destination=B[1]), **other)
        assert voyages(A1, first, A2, second) == ([A, B], {})


@pytest.mark.parametrize(
    ("lines", "whole", "lost"),
    [
        ((A1, B1, A2, B2), [], 4),
        ((A1, B1, B2, A2), [], 4),
        ((A1, B1, B2), [B], 1),
        ((A2, B1, B2), [B], 1),
        ((A2, A1), [], 2),
        ((A1, A2, B2), [A], 1),
        ((A1, *[GOOD] * 51, B2), [], 2),
        ((stamped(T0, A1), stamped(T0 + 11, B2)), [], 2),
    ],
)
def test_parts_in_doubt_are_counted_and_never_spliced(lines, whole, lost):
    assert voyages(*lines) == (whole, {"incomplete message": lost})


def test_mutated_sentences_with_good_checksums_never_raise():
    """The checksum is made right again, or hardly any would reach the decoder and the picture."""
    chance = random.Random(1)
    messages = [position(), build.class_b(), static(), build.inland_static(), build.signal(), build.warning()]
    messages += [build.water_levels((1, 9)), *(build.pack(312, (0, 6, kind)) for kind in (4, 6, 19, 24))]
    bodies = [each[1:-3] for each in (rmc(), gga(), build.hdt(90), checked("GPZDA,100000,31,03,2016,,"), A1, A2, GOOD)]
    lines = []
    for _ in range(3000):
        bits = "".join(chance.choice("01") if chance.random() < 0.1 else bit for bit in chance.choice(messages))
        lines += parts(bits[: chance.choice([1000, 1000, 168, chance.randrange(1, 424)])], own=chance.random() < 0.1)
        body = chance.choice(bodies)
        at = chance.randrange(6, len(body))
        noise = chance.choice(["", ",", "-", ".", "9" * 300, "nan", "e9", "0", " "])
        lines.append(checked(body[:at] + noise + body[at + chance.randrange(9) :], "!" if "VDM" in body else "$"))
    received, skipped = read(*(stamped(T0 + at // 300, line) for at, line in enumerate(lines)))
    assert len(received) > 1000 and skipped["malformed sentence"] > 100 and skipped["wrong length"] > 100
    picture = Picture()
    for each in received:
        picture.add(each)
    snapshot = picture.snapshot(picture.latest)
    assert "nan" not in repr(picture_record(snapshot)) + repr(wording.listed(snapshot))
    assert all(wording.details(snapshot, index) for index in range(len(snapshot.vessels)))


PIECES = [GOOD, A1, A2, "\\", "*", "!", "c:", ",", " ", "2016-03-31", "13/13/2016", "T25:61", " 10:00:00", "+99", "PM"]


@given(st.lists(st.sampled_from(PIECES) | st.text(max_size=5), max_size=12).map("".join))
def test_no_text_raises_or_spoils_the_next_line(text):
    try:
        received, _ = read(text, sentence(position(7)))
    except InputError as error:
        assert "day-first" in str(error)
    else:
        assert 7 in [each.report.mmsi for each in received]
