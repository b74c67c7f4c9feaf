"""An archive's picture is that of its log, also where the judge of tracks has had to step in."""

import random

import pytest

from inland_ecdis.ais.logs.log import Log
from inland_ecdis.archive.importing.importer import import_logs
from tests.archive.test_seeking import assert_same_pictures
from tests.support.sentences import OTHER, OWN, T0, position, sentence, stamped
from tests.traffic.scenes import HERE, KNOT, away

LENGTH_S = 3000


def faulty_traffic(chance):
    def sailing(mmsi, start, knots, times):
        return [(at, position(mmsi, *away(90, knots * KNOT * at, start), knots, 90, second=at % 60)) for at in times]

    def moored(mmsi, place, times):
        return [(at, position(mmsi, *place, sog=0, status=5)) for at in times]

    always = range(0, LENGTH_S, 10)
    events = sailing(OTHER, away(0, 200), 5, always) + moored(OTHER, away(0, 9000), range(3, 1500, 180))
    events += sailing(OTHER + 1, away(0, 400), 6, always[:100]) + sailing(OTHER + 1, away(0, 7000), 6, always[100:])
    events += [(at, position(OTHER + 2, *away(180, 300), sog=4, second=at % 60)) for at in range(0, 2000, 170)]
    events += moored(OTHER + 3, away(90, 2000), range(0, LENGTH_S, 180))
    sound = sailing(OTHER + 4, away(180, 100), 4, always)
    events += sound + [(at + chance.randrange(5, 500), bits) for at, bits in chance.sample(sound, 20)]
    for at in chance.sample(range(LENGTH_S), 40):
        wild = chance.choice([(0, 0), away(90, 5 * KNOT * at + 300), away(chance.uniform(0, 360), 30_000)])
        events.append((at, position(OTHER + chance.randrange(5), *wild, sog=chance.choice([0, 5, 102.2]))))
    lines = [(at, sentence(bits)) for at, bits in events]
    lines += [(at, sentence(bits, own=True)) for at, bits in sailing(OWN, HERE, 5, always)]
    return "".join(f"{stamped(T0 + at, line)}\n" for at, line in sorted(lines))


@pytest.mark.parametrize("seed", range(3))
def test_jumps_shared_mmsis_and_stuck_positions(seed, tmp_path):
    chance, log, place = random.Random(seed), tmp_path / "faulty.log", tmp_path / "faulty.gpkg"
    log.write_text(faulty_traffic(chance))
    import_logs(place, [str(log)])
    instants = [T0 + at for at in chance.sample(range(LENGTH_S + 2500), 25)]
    assert "vessels" in assert_same_pictures(Log(str(log)).reports(), place, instants)
