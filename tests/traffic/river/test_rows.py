"""Where the words of the river ahead stand."""

import random

from inland_ecdis.traffic.river.rows import Rows, RowWish


def test_rows_that_collide_part_evenly_and_others_stay_at_their_marks():
    wishes = [RowWish("a", 100, 50, 3), RowWish("b", 110, 50, 3), RowWish("c", 400, 50, 3)]
    assert Rows().place(wishes, 0, 600) == {"a": 55, "b": 105, "c": 375}


def test_no_rows_overlap_and_the_gravest_always_have_room():
    chance = random.Random(1)
    for _ in range(200):
        foot = chance.uniform(180, 900)
        wishes = [RowWish(key, chance.uniform(-50, foot + 50), 57, chance.randint(2, 5)) for key in range(30)]
        wishes += [RowWish(key, chance.uniform(-500, foot + 500), 79, 0, True) for key in ("danger", "another")]
        tops = Rows().place(wishes, 0, foot)
        assert {"danger", "another"} <= tops.keys()
        edges = sorted((tops[wish.key], tops[wish.key] + wish.height) for wish in wishes if wish.key in tops)
        assert edges[0][0] >= 0 and edges[-1][1] <= foot + 1e-6
        assert all(upper[1] <= lower[0] + 1e-6 for upper, lower in zip(edges, edges[1:]))


def test_wavering_marks_neither_swap_their_rows_nor_take_turns():
    rows, chance = Rows(), random.Random(2)
    orders = set()
    for _ in range(100):
        wishes = [RowWish(key, 100 + chance.uniform(-2, 2), 57, 3) for key in "abcde"]
        orders.add(tuple(rows.place(wishes, 0, 200)))
    assert len(orders) == 1 and len(orders.pop()) == 3
