"""The real catalogues. Counts are from searching their text."""

import re

import pytest

from inland_ecdis.chart.origins import Origin
from inland_ecdis.services.catalogues.addresses import named_catalogues
from inland_ecdis.services.catalogues.catalogue import load_catalogue
from inland_ecdis.services.catalogues.choosing import Shelves
from inland_ecdis.services.fetch import Web


@pytest.fixture(scope="module")
def folder(shared):
    return shared / "services" / "catalogues"


def load(folder, name):
    return load_catalogue(str(folder / f"{name}_Catalog.xml"), Web())


def test_each_has_a_name_and_gives_each_address_once(folder):
    files = sorted(folder.glob("*.xml"))
    assert {row.address.rpartition("/")[2] for row in named_catalogues().values()} == {"EURIS"} | {
        file.name for file in files
    }
    for file in files:
        text = re.sub(r"(?s)<!--.*?-->", "", file.read_text(encoding="utf-8"))
        written = set(re.findall(r"<zipfile_location>\s*(\S+?)\s*<", text))
        catalogue = load_catalogue(str(file), Web())
        assert written and sorted(entry.address for entry in catalogue.entries) == sorted(written)
        for entry in catalogue.entries:
            assert entry.day and catalogue.successors(Origin("", *entry)) == [entry]


def test_dutch_sets_are_known_again_under_another_name_number_and_address(folder):
    now = load(folder, "NL_IENC")
    earlier = [Origin("", *entry) for entry in load(folder / "a-month-earlier", "NL_IENC").entries]
    successors = [now.successors(origin) for origin in earlier]
    assert [[entry.number for entry in entries] for entries in successors] == [[number] for number in "2130456"]
    assert [new.is_held_as(old) for (new,), old in zip(successors, earlier)] == [False, False, True, False, *[True] * 3]


def test_a_month_changes_186_cells_of_euris(folder):
    now = load(folder, "EURIS_IENC")
    earlier = [Origin("", *entry) for entry in load(folder / "a-month-earlier", "EURIS_IENC").entries]
    assert sum(not new.is_held_as(old) for old in earlier for new in now.successors(old)) == 186
    assert "eurisportal.eu" in now.credit


def test_french_updates_belong_to_their_sets(folder):
    france = load(folder, "FR_IENC")
    pairs = {(entry.number, other.number) for entry in france.entries for other in france.belonging_to(entry)}
    assert pairs == {("1", "1-1"), ("1-1", "1"), ("7", "7-1"), ("7-1", "7")}
    assert [entry.number for entry in france.matching(["saône", "moselle"])] == ["2", "4", "9"]


def test_euris_is_gone_through_by_country_and_waterway(folder):
    shelves = Shelves(load(folder, "EURIS_IENC"))
    countries = {shelf.path: shelf.entries for shelf in shelves.grouped(shelves.entries((), ""))}
    assert len(countries) == 12 and len(countries["Belgium",]) == 89 + 3 + 3 + 12
    waterways = {shelf.path[1]: shelf.entries for shelf in shelves.grouped(countries["Germany",])}
    assert {entry.title[:5] for entry in waterways["Mosel"]} == {"1W7MO"} and len(waterways["Mosel"]) == 25
    assert {entry.title[:2] for entry in shelves.entries((), "serbia sava")} == {"2P"}
    assert shelves.entries(("Slovakia",), "Danube") == countries["Slovakia",]
