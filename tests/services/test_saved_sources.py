import json

import pytest

from inland_ecdis.base.errors import InputError
from inland_ecdis.services.formats import FORMATS
from inland_ecdis.services.saved_sources import choices_from_text, choices_to_text
from inland_ecdis.services.sources import KINDS, known_sources, own_source
from tests.support.paths import STORED

SAMPLE = (STORED / "saved-sources-1.json").read_text()


def test_nothing_is_on_at_first():
    assert [choice for choice in choices_from_text("").values() if choice.is_on] == []


def test_every_listed_source_has_a_format_and_a_country_that_is_offered():
    sources = known_sources().values()
    offered = {source.country for source in sources if source.kind == "weather"}
    for source in sources:
        assert source.kind in KINDS and source.format in FORMATS and source.country in offered and source.is_service


def test_format_1_opens_and_is_saved_whole():
    choices = choices_from_text(SAMPLE)
    assert {key for key, choice in choices.items() if choice.is_on} == {
        "pegelonline",
        "/media/stick/notices",
        "http://127.0.0.1/retired",
    }
    assert choices["pegelonline"].source == known_sources()["pegelonline"]  # not the usual address of that time
    assert choices["nts-germany"].source.address == "http://127.0.0.1/nts"
    assert choices["nts-germany"].source.credit == "www.elwis.de"
    assert choices_from_text(choices_to_text(choices.values())) == choices


@pytest.mark.parametrize("change", [{"is_on": "false"}, {"kind": "ice"}, {"address": ""}, {"key": []}, {"more": 1}])
def test_damage_turns_nothing_on(change):
    saved = json.loads(SAMPLE)
    saved["sources"][1].update(change)
    with pytest.raises(InputError, match="damaged"):
        choices_from_text(json.dumps(saved))


def test_a_newer_format_is_refused():
    with pytest.raises(InputError, match="newer"):
        choices_from_text('{"format": 2}')


def test_a_name_holds_no_password_and_no_key():
    assert own_source("levels", "http://anna:secret@127.0.0.1/v2/all.json?key=a/b").name == "127.0.0.1 all.json"
