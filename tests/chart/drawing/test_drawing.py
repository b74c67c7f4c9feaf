"""What the rules and their procedures make of single objects."""

import pytest
from shapely.geometry import Point, box

from inland_ecdis.chart.drawing import marks
from tests.support.cells import MIDDLE, imported, water

NO_BERTHING, SPEED_LIMIT, RADIO, BERTHING, ABREAST = 6, 32, 37, 55, 58


def rows(tmp_path, table, columns, *objects):
    cell = water()
    for acronym, geometry, attributes in objects:
        cell.add(acronym, geometry, **attributes)
    query = f"SELECT {columns} FROM {table} WHERE acronym NOT IN ('DEPARE', 'M_COVR') ORDER BY priority, record"
    return imported(tmp_path, cell).query(query)


@pytest.mark.parametrize(
    ("category", "text", "sign"),
    [
        (SPEED_LIMIT, "12 km/h", "notice/B.6:value=12"),
        (SPEED_LIMIT, "7,5", "notice/B.6:value=7.5"),
        (SPEED_LIMIT, "0", "notice/B.6"),
        (SPEED_LIMIT, "8 km/h from 22 h", "notice/B.6"),  # which of the two?
        (SPEED_LIMIT, "<script>", "notice/B.6"),
        (RADIO, "LOCK 10 VHF 80", "notice/B.11:value=80"),
        (ABREAST, "3", "notice/E.5.3:value=III"),
    ],
)
def test_a_signs_figure_is_taken_only_when_it_is_plain(category, text, sign):
    assert marks.notice_sign({"catnmk": category, "INFORM": text}) == sign


def test_a_sign_of_unknown_kind_shows_its_function():
    assert marks.notice_sign({"catnmk": None, "fnctnm": 1}) == "notice/prohibition"
    assert marks.notice_sign({"catnmk": 9999}) == "notice/unknown"


def test_from_afar_a_post_shows_its_prohibition(tmp_path):
    post = [("notmrk", MIDDLE, {"catnmk": NO_BERTHING}), ("notmrk", Point(7.00502, 50.005), {"catnmk": BERTHING})]
    found = rows(tmp_path, "points", "style, max_scale", *post)
    assert [style for style, upto in found if upto > 10_000] == ["notice/prohibition"]


def test_a_lesser_notice_mark_appears_when_it_has_room(tmp_path):
    apart = [("notmrk", MIDDLE, {"catnmk": BERTHING}), ("notmrk", Point(7.005, 50.0056), {"catnmk": NO_BERTHING})]
    limits = dict(sorted(rows(tmp_path, "points", "style, max_scale", *apart)))
    assert limits["notice/information"] == pytest.approx(66.7 / 0.0044, rel=0.01)  # 66.7 m are 4.4 mm at that scale
    assert limits["notice/prohibition"] > 20_000


@pytest.mark.parametrize(
    ("chambers", "whole"),
    [
        (["Olen noordersas", "Olen middensas"], "Olen"),
        (["Schleuse Lauffen, Kammer 1", "Schleuse Lauffen, kleine"], "Schleuse Lauffen"),
        (["Kammer Nord", "Kammer West"], "Kammer Nord"),
        ([None, "Zeesluis"], "Zeesluis"),
    ],
)
def test_from_afar_a_lock_has_one_name(tmp_path, chambers, whole):
    basins = [
        ("lokbsn", box(7.004, south, 7.006, south + 0.0002), {"OBJNAM": name})
        for name, south in zip(chambers, (50.004, 50.0044))
    ]
    assert [text for text, upto in rows(tmp_path, "texts", "text, max_scale", *basins) if upto > 10_000] == [whole]


@pytest.mark.parametrize(
    ("attributes", "character"),
    [
        ({"LITCHR": 2, "SIGGRP": "(2)", "COLOUR": [3], "SIGPER": 6.0}, "Fl(2)R 6s"),
        ({"LITCHR": 7, "SIGGRP": "(1)", "COLOUR": [4], "SIGPER": 2.5}, "Iso G 2.5s"),
        ({"LITCHR": 25, "SIGGRP": "(6)(1)", "COLOUR": [1], "SIGPER": 15.0}, "Q(6)+LFl W 15s"),
        ({"LITCHR": None, "COLOUR": None, "SIGPER": None}, ""),
    ],
)
def test_light_characters_are_written_as_on_paper_charts(attributes, character):
    assert marks.light_character(attributes) == character


@pytest.mark.parametrize(
    ("value", "unit", "label"),
    [
        (2025.0, 3, ("2025", True)),
        (2025.4, 3, ("2025.4", False)),
        (6.0, 4, ("6", False)),
        (12.0, 5, ("12 mi", True)),
        (None, 3, None),
    ],
)
def test_distance_marks_keep_their_unit(value, unit, label):
    assert marks.distance_label({"wtwdis": value, "hunits": unit}) == label


@pytest.mark.parametrize(("clearance", "texts"), [(7.06, ["clr 7.06 m"]), (0.0, []), (None, [])])
def test_a_clearance_is_never_rounded_up_or_made_up(tmp_path, clearance, texts):
    bridge = ("bridge", box(7.004, 50.004, 7.005, 50.006), {"VERCLR": clearance, "CATBRG": [1]})
    assert [text for (text,) in rows(tmp_path, "texts", "text", bridge)] == texts


def test_a_repeated_text_waits_until_there_is_room_but_a_different_one_does_not(tmp_path):
    spans = [
        ("bridge", box(7.004, south, 7.005, south + 0.0003), {"VERCLR": height})
        for south, height in ((50.004, 9.1), (50.0043, 9.1), (50.0046, 7.0))
    ]
    first, echo, lower = (limit for (limit,) in rows(tmp_path, "texts", "max_scale", *spans))
    assert first == lower
    assert echo == pytest.approx(33.4 / 0.018, rel=0.01)  # 33.4 m are 18 mm at that scale


@pytest.mark.parametrize("written", ["15", "[15]", "VHF 15"])
def test_a_radio_channel_reads_the_same_however_it_was_written(tmp_path, written):
    assert rows(tmp_path, "texts", "text", ("rdocal", MIDDLE, {"COMCHA": written})) == [("VHF 15",)]


def test_a_name_with_braces_stays_text(tmp_path):
    assert rows(tmp_path, "texts", "text", ("SEAARE", MIDDLE, {"OBJNAM": "{VERCLR} 'a' [%1%]"})) == [
        ("{VERCLR} 'a' [%1%]",)
    ]
