"""Which size and draught are believed, and what the hull of a convoy covers."""

import pytest
from pytest import approx

from inland_ecdis.ais.inland_voyage import EstimatedArrival
from inland_ecdis.ais.on_board.transponder import ShipData, VoyageData
from inland_ecdis.traffic.vessels.hull import extent_m
from inland_ecdis.traffic.vessels.known_vessels import KnownVessels
from inland_ecdis.traffic.vessels.particulars import Particulars
from tests.support.sentences import OTHER, OWN, T0, header, inland_static, pack, position, sentence, static
from tests.traffic.scenes import away, own, picture_of

FREIGHTER, PUSHER = (100, 10, 5, 6), (15, 10, 5, 6)
DISAGREE, IMPOSSIBLE = ["sizes_disagree"], ["impossible_size"]


def heard(*messages):
    snapshot = picture_of(position(), *messages).snapshot(T0)
    (vessel,) = snapshot.vessels
    return vessel.particulars, [doubt.reason.code for doubt in snapshot.doubts]


@pytest.mark.parametrize("inland_first", [False, True])
@pytest.mark.parametrize(
    ("antenna", "decimetres", "size", "doubts"),
    [
        (FREIGHTER, (1095, 105), (109.5, 10.5), []),
        (FREIGHTER, (1024, 114), (102.4, 11.4), []),
        (FREIGHTER, (110, 11), (110, 11), DISAGREE),  # metres typed as decimetres
        ((90, 10, 11, 12), (100, 23), (100, 23), DISAGREE),
        ((250, 20, 17, 17), (270, 34), (270, 34), DISAGREE),
        (FREIGHTER, (1100, 11), (110, 11), DISAGREE),
        (FREIGHTER, (110, 110), (110, 11), DISAGREE),
        ((10, 1, 1, 0), (1100, 114), (110, 11.4), DISAGREE),  # the same mistake in message 5
        ((20, 5, 2, 3), (2500, 500), (25, 5), DISAGREE),  # ten times too large
        ((34, 5, 2, 3), (3850, 505), (39, 5), DISAGREE),
        ((70, 10, 4, 5), (8000, 900), (80, 9), DISAGREE),
        ((70, 10, 4, 5), (800, 950), (80, 9), DISAGREE),
        ((200, 50, 20, 30), (250, 50), (25, 5), DISAGREE),
        ((75, 10, 4, 5), (95, 850), (85, 9), DISAGREE),  # length and beam swapped
        ((4, 5, 45, 40), (850, 95), (85, 9.5), DISAGREE),
        ((162, 10, 8, 4), (408, 115), (172, 11.5), DISAGREE),  # only message 5 has the convoy
        (PUSHER, (1850, 114), (185, 11.4), DISAGREE),
        ((511, 511, 63, 63), (1100, 114), (110, 11.4), DISAGREE),
        ((511, 511, 63, 63), (0, 0), (None, None), IMPOSSIBLE),
        ((500, 500, 60, 60), (0, 0), (None, None), IMPOSSIBLE),
        ((305, 508, 25, 15), (0, 0), (None, 40), IMPOSSIBLE),
        ((100, 10, 63, 63), (0, 0), (110, None), IMPOSSIBLE),
        ((1, 2, 3, 4), (0, 0), (None, None), IMPOSSIBLE),
        ((0, 0, 0, 0), (110, 12), (None, None), IMPOSSIBLE),
        ((0, 0, 0, 0), (8000, 1000), (None, None), IMPOSSIBLE),
        ((0, 0, 0, 0), (72, 22), (7.2, 2.2), []),
        ((340, 60, 30, 31), (0, 0), (400, 61), []),
        ((46, 108, 47, 53), (0, 0), (154, 100), []),  # a crane vessel
    ],
)
def test_the_size_that_is_believed(antenna, decimetres, size, doubts, inland_first):
    messages = [static(antenna=antenna), inland_static(length_dm=decimetres[0], beam_dm=decimetres[1])]
    known, counted = heard(*(messages[::-1] if inland_first else messages))
    assert (known.length_m, known.beam_m) == size
    assert [reason.code for reason in known.doubts] == doubts
    assert set(doubts) <= set(counted) and bool(counted) == bool(doubts)


@pytest.mark.parametrize(("kind", "bits", "size_at", "more"), [(19, 312, 271, ()), (24, 168, 132, ((38, 2, 1),))])
def test_class_b_has_the_same_limits(kind, bits, size_at, more):
    known, counted = heard(pack(bits, *header(kind, OTHER), *more, (size_at, 30, 2**30 - 1)))
    assert (known.length_m, known.beam_m, extent_m(known)) == (None, None, None)
    assert "impossible_size" in counted


def test_a_remembered_size_is_judged_like_a_new_one(tmp_path):
    known = KnownVessels(tmp_path / "vessels.json")
    known.remember(OTHER, Particulars(antenna=(511, 511, 63, 63)))
    known.save()
    recalled = KnownVessels(known.path).recall(OTHER)
    assert (recalled.length_m, extent_m(recalled), recalled.doubts[0].code) == (None, None, "impossible_size")


@pytest.mark.parametrize(
    ("eri", "decimetres", "extent"),
    [
        (8220, (1850, 114), (175, 10, 5, 6)),
        (8430, (1850, 110), (175, 10, 5, 6)),
        (8000, (1850, 110), (175, 170, 5, 6)),
        (8410, (1850, 110), (175, 170, 5, 6)),
        (8240, (1850, 228), (175, 10, 16.8, 17.8)),
        (8070, (250, 220), (15, 10, 16, 17)),
    ],
)
def test_what_a_convoy_has_more_lies_ahead_of_a_pusher_and_otherwise_either_way(eri, decimetres, extent):
    known, _ = heard(static(antenna=PUSHER), inland_static(length_dm=decimetres[0], beam_dm=decimetres[1], eri=eri))
    assert extent_m(known) == approx(extent)
    assert (known.length_m, known.beam_m) == approx([each / 10 for each in decimetres])


def test_the_barges_hit_us_where_the_pusher_alone_would_pass_astern():
    # At equal speeds we reach the crossing after 300 m, when the pusher's antenna is still 140 m short of it.
    crossing = away(90, 300)
    scene = [
        own(sog=5, cog=90, heading=90),
        sentence(static(OWN, antenna=(75, 10, 5, 5)), own=True),
        position(OTHER, *away(180, 440, crossing), sog=5, cog=0, heading=0),
        static(antenna=PUSHER),
    ]
    assert picture_of(*scene).snapshot(T0).hull_cpa_m(0) > 70
    assert picture_of(*scene, inland_static(length_dm=1850, beam_dm=114, eri=8220)).snapshot(T0).hull_cpa_m(0) == 0


@pytest.mark.parametrize("antenna", [PUSHER, (175, 10, 16, 6)])
def test_the_own_convoy_as_entered_counts_once(antenna):
    known = Particulars(antenna=antenna).with_report(ShipData(length_m=25, beam_m=11))
    assert extent_m(known.with_report(VoyageData(convoy_m=(160, 0, 11, None)))) == approx((175, 10, 16, 6))


@pytest.mark.parametrize(
    ("inland_m", "sea_m", "believed_m", "is_doubted"),
    [
        (2.75, 2.8, 2.75, False),
        (2.7, 0.3, 2.7, False),
        (9.5, 9.5, 9.5, False),
        (10.0, 1.0, 1.0, True),
        (0.28, 2.8, 2.8, True),
        (20.0, None, None, True),
        (0.01, None, None, True),
        (None, 0.2, None, True),
        (None, 25.5, None, True),
        (None, 14.0, None, True),  # more than its beam
    ],
)
def test_the_draught_that_is_believed(inland_m, sea_m, believed_m, is_doubted):
    known = Particulars(antenna=FREIGHTER, inland_draught_m=inland_m, sea_draught_m=sea_m)
    assert known.draught_m == believed_m
    assert [reason.code for reason in known.doubts] == (["impossible_draught"] if is_doubted else [])


@pytest.mark.parametrize("metres", [0.07, 40.0])
def test_an_impossible_air_draught_is_unknown_until_a_sound_one_comes(metres):
    sound = EstimatedArrival(air_draught_m=7.2)
    known = Particulars().with_report(sound).with_report(EstimatedArrival(air_draught_m=metres))
    assert (known.air_draught_m, known.doubts[0].code) == (None, "impossible_air_draught")
    assert (known.with_report(sound).air_draught_m, known.with_report(sound).doubts) == (7.2, ())
