"""The names of locks and bridges, from their parts and their group."""

import pytest

from inland_ecdis.chart.part_names import contradicts, part_name


@pytest.mark.parametrize(
    ("group", "parts", "expected"),
    [
        ("Sluis Genk", ["Sluis Olen noordersas", "Sluis Olen middensas"], True),
        ("Sluis Olen", ["Olen noordersas", None], False),
        ("Schleuse Müden", ["Kammer 1", "Nord Kammer"], False),
        ("Écluse de Méricourt", ["MERICOURT sas 2"], False),
        ("Tsjerk Hiddes locks", ["Hiddessluis"], False),
        (None, ["Olen noordersas"], False),
    ],
)
def test_a_group_contradicts_parts_that_name_another_place(group, parts, expected):
    assert contradicts(group, parts) is expected


@pytest.mark.parametrize(
    ("part", "name"), [("Kammer 2", "Schleuse Müden, Kammer 2"), ("Müden Süd", "Müden Süd"), (None, "Schleuse Müden")]
)
def test_a_part_that_names_no_place_takes_the_name_of_the_whole(part, name):
    assert part_name("Schleuse Müden", part) == name
