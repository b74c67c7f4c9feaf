"""Random bits in the ordinary messages, read by us and by pyais."""

import random
from collections import Counter
from dataclasses import fields
from functools import reduce
from operator import xor

import pyais
import pytest

from inland_ecdis.ais.bits import ARMOUR, checksum
from inland_ecdis.ais.decoder import Decoder
from inland_ecdis.ais.lines import Line

# Our name, pyais's name, and the range that ITU-R M.1371 gives a meaning.
NUMBERS = [
    ("sog_kn", "speed", 0, 102.2),
    ("cog_deg", "course", 0, 359.9),
    ("heading_deg", "heading", 0, 359),
    ("lon", "lon", -180, 180),
    ("lat", "lat", -90, 90),
    ("second", "second", 0, 59),
    ("year", "year", 1, 9999),
    ("imo", "imo", 1, 2**30),
    ("draught_m", "draught", 0.1, 25.5),
    *((eta + "month", "month", 1, 12) for eta in ("", "eta_")),
    *((eta + "day", "day", 1, 31) for eta in ("", "eta_")),
    *((eta + "hour", "hour", 0, 23) for eta in ("", "eta_")),
    *((eta + "minute", "minute", 0, 59) for eta in ("", "eta_")),
    *((f"to_{side}_m", f"to_{side}", 0, 511) for side in ("bow", "stern", "port", "starboard")),
    *((name, name, 0, 2**30) for name in ("msg_type", "repeat", "mmsi", "accuracy", "raim", "ais_version")),
]
TEXTS = [("name", "shipname"), ("callsign", "callsign"), ("destination", "destination")]


@pytest.mark.parametrize(
    ("kind", "characters", "fill"),
    [(1, 28, 0), (2, 28, 4), (3, 30, 0), (4, 28, 0), (5, 71, 2), (18, 28, 0), (19, 52, 0)],
)
def test_random_messages_read_as_in_pyais(kind, characters, fill):
    chance, decoder = random.Random(kind), Decoder(Counter())
    for _ in range(300):
        body = f"AIVDM,1,1,,A,{ARMOUR[kind]}{''.join(chance.choices(ARMOUR, k=characters - 1))},{fill}"
        sentence = f"!{body}*{checksum(body):02X}"
        [(_, report, _)] = decoder.feed(Line(sentence))
        ours, theirs = vars(report), pyais.decode(sentence, error_if_checksum_invalid=True).asdict()
        assert list(ours) == [each.name for each in fields(report)]
        for name, other, low, high in NUMBERS:
            if name in ours:
                assert ours[name] == (theirs[other] if low <= theirs[other] <= high else None), (name, sentence)
        for name, other in TEXTS:
            if name in ours:
                assert ours[name] == (theirs[other].partition("@")[0].strip() or None), (name, sentence)


def test_the_checksum_is_the_exclusive_or_of_any_number_of_characters():
    chance = random.Random(0)
    for length in range(300):
        body = bytes(chance.randrange(128) for _ in range(length))
        assert checksum(body.decode()) == reduce(xor, body, 0)
