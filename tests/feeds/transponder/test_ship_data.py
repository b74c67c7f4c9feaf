import re
import shutil
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from inland_ecdis.ais.on_board import commands
from inland_ecdis.base.errors import InputError
from inland_ecdis.feeds.transponder import confirmation
from inland_ecdis.feeds.transponder.locks import KeptLocks, Lock, charted_lock, read_isrs, read_mmsi
from inland_ecdis.feeds.transponder.ship_data import OwnShipData
from inland_ecdis.feeds.transponder.ship_fields import FIELDS
from tests.support.paths import STORED
from tests.support.sentences import (
    OTHER,
    OWN,
    checked,
    header,
    inland_static,
    pack,
    position,
    read,
    report_of,
    sentence,
)
from tests.support.simulated_transponder import ISRS

ALPHABET = [chr(code) for code in range(33, 96) if chr(code) != "@"]


@pytest.fixture
def ship(tmp_path):
    made = OwnShipData(tmp_path / "own-ship.json")
    made.belongs_to(OWN)
    return made


def bodies(ship):
    return [each[1:-3] for each in commands.ship_and_voyage(ship.to_send())]


def echo(ship, body):
    ship.hear(read(checked(body))[0][0].report)


@pytest.mark.parametrize("bridge", ["tcp", "serial"], indirect=True)
def test_filled_from_vdo_changed_sent_and_confirmed(bridge):
    conversation = bridge.conversation
    conversation.ship.enter({"draught_m": 2.81, "air_draught_m": 6.3, "hazard": 2, "eri_type": 8020, "nav_status": 12})
    conversation.ship.enter(
        {"destination": "KOELN, NIEHL", "eta": (1, 2, 3, 4), "crew": 3, "passengers": 0, "personnel": 1}
    )
    bridge.hear(*bridge.transponder.own_reports())  # with the old values
    conversation.send_ship_data()
    bridge.until(
        lambda: conversation.confirmation.outcome().words.startswith("Confirmed by the transponder. Its reports do")
    )
    assert bridge.transponder.lines == [
        checked("PIWWSSD,04801230,8020,110.0,11.4,0,0,0"),
        checked("PIWWIVD,,2,1,2.81,6.30,,3,0,1"),
        checked("ECVSD,89,2.9,4,KOELN^2C NIEHL,030400,02,01,12,"),
    ]
    bridge.transponder.inland["draught_cm"] = 150  # at the transponder's own keyboard
    bridge.until(lambda: conversation.ship.value("draught_m") == 1.5)
    assert not conversation.confirmation.outcome().is_bad


def test_a_transponder_that_ignores_us_is_found_out_despite_an_echo(bridge, monkeypatch):
    monkeypatch.setattr(confirmation, "SETTLE_S", 0)
    conversation, bridge.transponder.obeys = bridge.conversation, False
    conversation.ship.enter({"draught_m": 2.81})
    conversation.send_ship_data()
    bridge.until(lambda: len(bridge.transponder.lines) == 3)
    bridge.hear(*bridge.transponder.lines, *bridge.transponder.own_reports())
    assert conversation.confirmation.outcome() == ("The transponder still reports other values: Draught, m.", True)
    assert conversation.ship.value("draught_m") == 2.81
    conversation.ship.take_reported()
    assert conversation.ship.value("draught_m") == 2.5


def send_and_confirm(bridge, **entries):
    """The $PIWWSSD and $PIWWIVD that went out."""
    conversation, lines = bridge.conversation, bridge.transponder.lines
    lines.clear()
    conversation.ship.enter(entries)
    conversation.send_ship_data()
    bridge.until(lambda: len(lines) == 3 and conversation.confirmation.outcome().words.startswith("Confirmed"))
    return [line[1:-3] for line in lines[:2]]


def test_an_emptied_eni_goes_out_as_zeros_and_is_confirmed(bridge):
    assert send_and_confirm(bridge, eni=None)[0].startswith("PIWWSSD,00000000,")
    bridge.hear(*bridge.transponder.settings())
    assert bridge.transponder.inland["eni"] == "00000000"
    assert "eni" not in bridge.conversation.ship.entries


@pytest.mark.parametrize(
    ("antennas", "convoy", "counts"),
    [
        ([], [], [7, 9]),
        ([9, 4, 0, 0], [], [11, 9]),
        ([], [0, 0, 0, 0], [7, 13]),
        ([9, 4, 8, 3], [0, 0, 0, 0], [11, 13]),
    ],
)
def test_each_sentence_has_as_many_fields_as_the_unit_reports(bridge, antennas, convoy, counts):
    unit = bridge.transponder
    unit.antennas, unit.convoy = list(antennas), list(convoy)
    bridge.hear(*unit.settings())
    bridge.hear(checked("PIWWSSD,,,,,,,"), checked("PIWWIVD,,,,,,,,,"))  # the echo of an earlier, short sending
    assert [body.count(",") for body in send_and_confirm(bridge, length_m=86.0)] == counts
    assert (unit.antennas, unit.convoy, unit.inland["length_dm"]) == (antennas, convoy, 860)


def test_the_length_of_a_convoy_does_not_become_that_of_its_pusher(bridge):
    unit = bridge.transponder
    unit.antennas, unit.convoy = [9, 4, 0, 0], [76.5, 0, 0, 0]
    bridge.hear(*unit.settings())
    bridge.until(lambda: bridge.conversation.ship.value("length_m") == 186.5)
    sent = send_and_confirm(bridge, draught_m=2.81)
    assert sent == ["PIWWSSD,04801230,8010,,,0,0,0,,,,", "PIWWIVD,,,1,2.81,,,,,,,,,"]
    assert (unit.inland["length_dm"], unit.convoy) == (1100, [76.5, 0, 0, 0])


def test_the_number_of_fields_belongs_to_the_connection(bridge, receiver):
    unit, conversation = bridge.transponder, bridge.conversation
    other, connection = receiver()
    conversation.use([other])  # sending is off, so all feeds fill the form
    unit.convoy = [0, 0, 0, 0]
    bridge.hear(*unit.settings())
    connection.sendall(f"{checked('PIWWSSD,,,,,,,,9,4,0,0')}\r\n{sentence(position(77))}\r\n".encode())
    bridge.until(lambda: 77 in bridge.tracker.latest.snapshot.index_of)
    conversation.tick()
    conversation.use([bridge.feed, other])
    assert [body.count(",") for body in send_and_confirm(bridge)] == [7, 13]


def test_a_silent_transponder_confirms_nothing(bridge, monkeypatch):
    bridge.transponder.talks = False
    bridge.hear()
    bridge.hear()
    bridge.conversation.send_ship_data()
    bridge.until(lambda: "Waiting" in bridge.conversation.confirmation.outcome().words)
    monkeypatch.setattr(confirmation, "REPORTED_WITHIN_S", 0)
    assert bridge.conversation.failures()[0][1].startswith("The transponder has not confirmed: ENI; ")


def test_a_wrong_clock_is_told(bridge):
    assert bridge.conversation.clock_caution() == ""
    bridge.hear(checked("GPZDA,100000,31,03,2016,,"))
    assert "off satellite time" in bridge.conversation.clock_caution()


def test_what_was_never_known_is_left_empty_and_what_was_emptied_has_its_code(ship):
    ship.enter({"crew": 0})
    assert bodies(ship) == ["PIWWSSD,,,,,,,", "PIWWIVD,,,,,,,0,,", "ECVSD,,,,,,,,,"]
    ship.enter(dict.fromkeys(FIELDS))
    assert bodies(ship) == [
        "PIWWSSD,00000000,8000,0,0,,,",
        "PIWWIVD,,5,0,0,0,7,255,8191,255",
        f"ECVSD,,0,0,{'@' * 20},246000,00,00,15,",
    ]


@given(st.text(st.sampled_from([*ALPHABET, *",*$!^\\" * 10]), min_size=1, max_size=20))
def test_any_destination_stays_text_and_fits(destination):
    most = {"ship_type": 99, "sea_draught_m": 20.0, "persons": 8191, "eta": (12, 31, 23, 59), "nav_status": 12}
    lines = commands.ship_and_voyage({**most, "destination": destination})[2:]
    assert all(len(each) <= 80 and each == checked(each[1:-3]) and each.count(",") == 9 for each in lines)
    assert not any(re.search(r"[!$*\\]", each[1:-3]) for each in lines)
    sent = "".join(each.split(",")[4] for each in lines)
    assert re.sub(r"\^(..)", lambda found: chr(int(found[1], 16)), sent) == destination


@pytest.mark.parametrize(("to", "most"), [(OTHER, 85), (None, 90)])  # three slots, by ITU-R M.1371-5
def test_a_text_takes_three_slots_at_most(bridge, to, most):
    for text in ("W" * (most + 1), "W" * (most - 1) + "Ö"):
        with pytest.raises(InputError, match=f"{most + 1} characters are too many; {most} fit"):
            bridge.conversation.send_text(text, to)
    bridge.conversation.send_text("W" * most, to)
    (bits,) = bridge.until(lambda: bridge.transponder.on_air)
    assert len(bits) == (72 if to else 40) + 6 * most


@given(st.tuples(st.integers(1, 85), st.just(OTHER)) | st.tuples(st.integers(1, 90), st.none()))
def test_a_text_of_any_length_fits_its_sentences(length_and_address):
    length, to = length_and_address
    lines = commands.safety_text("W" * length, to).sentences(3)
    fields = [each[:-3].split(",") for each in lines]
    assert max(map(len, lines)) <= 80
    assert [each[1:3] for each in fields] == [[str(len(lines)), str(n + 1)] for n in range(len(lines))]
    assert "".join(each[-2] for each in fields) == "G" * length  # W is 23 in six bits, and G stands for 23


def test_text_is_spelled_in_six_bits_or_refused():
    assert commands.ais_text(" Écluse d’Évry,\r\nStraße Ko\u0308ln ", 40) == "ECLUSE D'EVRY, STRASSE KOELN"
    for text, cause in (("A@B", "'@'"), ("5 €", "'€'"), ("a\0", "x00"), ("ß" * 79, "158 characters"), (" ", "no text")):
        with pytest.raises(InputError, match=cause):
            commands.safety_text(text, OTHER)


@pytest.mark.parametrize(
    ("name", "good", "value", "bad"),
    [
        ("draught_m", "20,00", 20, ["20.01", "0", "-1", "nan", "1e1", "2.555", "٣"]),
        ("air_draught_m", "40", 40, ["40.01", "0.00"]),
        ("length_m", "800", 800, ["800.1", "1,100"]),
        ("beam_m", "11.4", 11.4, ["100.1"]),
        ("tugs", "0", 0, ["7"]),
        ("crew", "254", 254, ["255", "2.5"]),
        ("passengers", "8190", 8190, ["8191", "1.000"]),
        ("eni", "04801230", "04801230", ["4801230", "00000000", "0480,230"]),
        ("destination", "x" * 20, "X" * 20, ["x" * 21]),
    ],
)
def test_ranges(name, good, value, bad):
    assert FIELDS[name].read(good) == value
    for text in bad:
        with pytest.raises(InputError):
            FIELDS[name].read(text)


def test_echoes_fill_what_no_vdo_has_but_do_not_replace_an_entry(ship):
    echo(ship, "PIWWIVD,0,1,2,1.20,7.50,7,2,0,255")
    assert [ship.value(name) for name in ("air_draught_m", "tugs", "crew", "passengers")] == [7.5, None, 2, 0]
    ship.enter({"air_draught_m": 6.0})
    entered = ship.entries["air_draught_m"].time
    for height in ("7.50", "", "6.00"):
        echo(ship, f"PIWWIVD,0,1,2,1.20,{height},7,2,0,255")
        assert ship.entries["air_draught_m"][:2] == (6.0, entered)
    echo(ship, "PIWWIVD,0,1,2,1.20,8.00,7,2,0,255")
    assert ship.value("air_draught_m") == 8.0


def test_the_coarser_draught_does_not_replace_the_finer(ship):
    def message_5(tenths):
        ship.hear(report_of(pack(424, *header(5, OWN), (294, 8, tenths))))
        return ship.value("draught_m")

    assert (message_5(25), message_5(0)) == (2.5, None)
    ship.hear(report_of(inland_static(OWN, draught_cm=243)))
    assert message_5(25) == 2.43


def test_it_is_kept_for_each_ship(ship, tmp_path):
    ship.enter({"air_draught_m": 6.3, "eta": (1, 2, 3, 4), "tugs": None, "loaded": False})
    ship.save()
    again = OwnShipData(tmp_path / "own-ship.json")
    assert again.entries == ship.entries
    again.belongs_to(OTHER)
    assert again.entries == {}
    again.belongs_to(OWN)
    assert again.value("air_draught_m") == 6.3


def test_the_stored_samples_open():
    ship = OwnShipData(STORED / "own-ship-1.json")
    assert ship.entries["air_draught_m"] == (6.35, 1781517856.0, True)
    assert bodies(ship) == ["PIWWSSD,04801230,,,,,,", "PIWWIVD,,,2,,6.35,7,3,,", "ECVSD,,,,,143000,15,06,,"]
    lock = KeptLocks(STORED / "locks-1.json").completed(Lock("Otterwerth Lock", 10.5001, 50.0))
    assert (lock.isrs, lock.shore_mmsi) == (ISRS, 2_119_991)


@pytest.mark.parametrize(
    ("old", "new"), [("6.35", "63.5"), ("6.35", '"6.35"'), ("6.35", "NaN"), ("}", ""), ("eni", "x")]
)
def test_a_damaged_file_is_told_of_and_set_aside(tmp_path, old, new):
    path = tmp_path / "own-ship.json"
    path.write_text(text := (STORED / "own-ship-1.json").read_text().replace(old, new))
    ship = OwnShipData(path)
    assert ship.entries == {} and "is not used: damaged" in ship.file.problem
    ship.enter({"crew": 2})
    ship.save()
    assert (OwnShipData(path).value("crew"), (tmp_path / "own-ship.json.damaged").read_text()) == (2, text)


def test_a_newer_file_is_left_alone_and_a_failed_save_is_told_and_tried_again(tmp_path):
    (newer := tmp_path / "newer").write_text('{"version": 2}')
    (blocked := tmp_path / "folder").touch()
    for path, cause in ((newer, "newer release"), (blocked / "own-ship.json", "cannot be written")):
        ship = OwnShipData(path)
        ship.enter({"crew": 2})
        ship.save()
        assert cause in ship.file.problem
    blocked.unlink()
    ship.save()
    assert (newer.read_text(), OwnShipData(path).value("crew")) == ('{"version": 2}', 2)


def test_a_locks_code_is_kept_for_that_lock_alone(tmp_path):
    path = Path(shutil.copy(STORED / "locks-1.json", tmp_path))
    KeptLocks(path).keep(
        Lock("Otterwerth Lock", 10.5, 50.0, read_isrs("zz otw 00001 LOCK2 00123"), read_mmsi("2119992"))
    )
    locks = KeptLocks(path)
    assert locks.completed(Lock("Otterwerth Lock", 10.5, 50.0))[3:] == ("ZZOTW00001LOCK200123", 2_119_992)
    assert locks.completed(Lock("Otterwerth Lock", 10.6, 50.0))[3:] == ("", None)
    assert locks.completed(charted_lock("Next", 10.5, 50.0, ISRS))[3:] == (ISRS, 2_119_992)
    assert locks.completed(charted_lock(None, 16, 48, "ATXXX00001LOCKS19210")).shore_mmsi == 2_039_991
    assert charted_lock(None, 16, 48, "BEANR").isrs == ""
    for read_it, text in ((read_isrs, ISRS[1:]), (read_mmsi, "21100000"), (read_mmsi, "000000000"), (read_mmsi, "")):
        with pytest.raises(InputError):
            read_it(text)
