"""Seeded damage to good input. INLAND_ECDIS_FUZZ=50 runs fifty times as many cases."""

import os
import random
import re

_TIMES = int(os.environ.get("INLAND_ECDIS_FUZZ", "1"))
_ODD = [
    *b"0 -1 99 60 24 366 0000 9999 1e999 -1e999 1e308 1e-320 nan inf NaN Infinity null true".split(),
    *b"[] {} . - + * ! $ # \\".split(),
    *(each.encode() for each in ("", " ", "\0", "\r", "\n", "\t", ",", ";", '"', "²", "٣", "\ufeff", "\\ud800", "{0}")),
    *(b"\xff", b"\x1e", b"\x1f", b"9" * 20, b"9" * 400, b"0" * 5000, b"[" * 2000),
]


def chances(count):
    """One generator for each case, so that a failure can be run alone."""
    return map(random.Random, range(count * _TIMES))


def mutated(data, chance):
    data = bytearray(data)
    for _ in range(chance.choice((1, 1, 2, 5))):
        at, kind = chance.randrange(len(data) + 1), chance.random()
        words = list(re.finditer(rb"\d+" if kind < 0.25 else rb"[\w.]+", bytes(data)))
        if kind < 0.5 and words:
            word = chance.choice(words)
            digits = bytes(chance.choices(b"0123456789", k=len(word[0])))
            data[word.start() : word.end()] = chance.choice((digits, chance.choice(_ODD), chance.choice(_ODD)))
        elif kind < 0.7:
            data[at : at + 1] = chance.randbytes(1)
        elif kind < 0.8:
            data[at:at] = chance.choice(_ODD)
        elif kind < 0.9:
            data[at:at] = data[(start := chance.randrange(at + 1)) : start + chance.randrange(200)]
        else:
            del data[at : at + chance.choice((1, 10, len(data)))]
    return bytes(data)
