"""Files of Notices to Skippers: the samples, and ones that are built after the standard's worked cases."""

import io
import zipfile
from datetime import datetime

import pytest
from pytest import approx

from inland_ecdis.base.errors import InputError
from inland_ecdis.services import formats
from inland_ecdis.services.notices import nts
from inland_ecdis.traffic.published.bulletin import SourceStatus
from inland_ecdis.traffic.published.notices_placed import PlacedNotices
from inland_ecdis.traffic.published.store import Published
from inland_ecdis.traffic.published.warnings import FOG, MEDIUM, SLIGHT, SNOW_AND_ICE, STRONG, WIND
from inland_ecdis.traffic.published.warnings_placed import PlacedWarnings
from inland_ecdis.traffic.surroundings import Surroundings
from inland_ecdis.traffic.tables.notice_records import notice_record
from inland_ecdis.traffic.wording import notice_codes
from inland_ecdis.traffic.wording.notices import notice_rows
from tests.support import skipper_notices as xml
from tests.support.skipper_notices import at, document, ftm, geo, group, limitation, measure, period, valid

LOCK = geo("Alder", "LCK", (4.5, 51.25))
STRETCH = geo("Aa", "FWY", (7.0, 50.0), (7.1, 50.0), codes=("DEXXX005000000001400", "DEXXX005000000001570"))
GAUGE = geo("OESTRICH", "GAU", (8.03, 50.003), codes=("DEXXX03901G007305180",), waterway="Rhein")
CLOSED = ftm(at(LOCK, limitation("OBSTRU")))
EVERYTHING = limitation(
    "CLEHEI",
    1150,
    periods=[period(last="2026-06-20+02:00", start="08:00:00", end="16:00:00", interval="WRK")],
    side="FP",
    reference="KP",
    indication="MAX",
    groups=[group("PAX", "UPS")],
)
OESTRICH = xml.wrm(
    GAUGE,
    measure("WAL", 257, "2015-05-23T07:00:00+02:00", predicted=True),
    measure("WAL", 280, "2015-05-19T13:00:00+02:00", difference=3),
    measure("WAL", 278, "2015-05-19T05:00:00+02:00", difference=-4),
    measure("VER", 812, "2015-05-19T13:00:00+02:00"),
)
WINDY = xml.werm(STRETCH, "OCST", weather_item_code="WI", value_min=14.4, unit="m/s")


def utc(text):
    return datetime.fromisoformat(text + "+00:00").timestamp()


def shown(*files, now="2026-06-15T10:00"):
    return PlacedNotices(nts.read(files).notices, Surroundings()).at(utc(now))


def records(*files, **when):
    return [notice_record(each) for each in shown(*files, **when)]


def zipped(**files):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, file in files.items():
            archive.writestr(f"../{name}.xml", file)
    return content.getvalue()


@pytest.fixture(scope="module")
def rhone(shared):
    return [path.read_bytes() for path in sorted((shared / "services/notices/examples").glob("*.xml"))]


@pytest.fixture(scope="module")
def schema(shared):
    return pytest.importorskip("lxml.etree").parse(str(shared / "services/notices/nts-4.0.4.0.xsd"))


def test_the_built_messages_are_valid(schema):
    etree = pytest.importorskip("lxml.etree")
    whole = ftm(at(STRETCH), at(LOCK, EVERYTHING), text="a < b", reason="WORK", groups=[group("CDG")])
    for message in (CLOSED, whole, OESTRICH, WINDY, xml.icem(STRETCH, ice_situation_code="NON")):
        etree.XMLSchema(schema).assertValid(etree.fromstring(document(message)))


@pytest.mark.parametrize(
    ("kind", "table"),
    [
        ("limitation", notice_codes.LIMITATIONS),
        ("reason", notice_codes.REASONS),
        ("subject", {**notice_codes.LIMITATIONS, **notice_codes.REASONS, "CANCEL": ""}),
        ("type", notice_codes.PLACES),
        ("position", {**notice_codes.SIDES, "AL": ""}),
        ("interval", {**notice_codes.INTERVALS, "CON": ""}),
        ("target_group", {**notice_codes.VESSELS, "ALL": ""}),
        ("communication", notice_codes.MEANS),
        ("reporting", notice_codes.DUTIES),
    ],
)
def test_every_code_of_the_schema_has_words(schema, kind, table):
    codes = schema.xpath(f"//*[@name='{kind}_code_enum']//*[local-name()='enumeration']/@value")
    assert codes and set(codes) <= set(table)


def test_the_samples_load_and_two_are_lifted_the_next_day(rhone):
    assert not formats.read(rhone).problems
    before, after = (records(*rhone, now=now) for now in ("2024-01-01T12:00", "2024-01-03T12:00"))
    assert [each["serial"] for each in before] == [0] * 6
    assert {each["id"]: each["serial"] for each in after if each["serial"]} == {"CNR 2024/1": 1, "CNR 2024/2": 1}
    lock = before[0]["places"][1]
    assert (lock["lon"], lock["lat"]) == approx((4 + 50.5757 / 60, 45 + 42.1477 / 60))


def test_noon_in_a_french_january_is_11_utc_whatever_the_offset_says(rhone):
    states = [records(rhone[4], now=f"2024-01-01T{time}")[0]["state"] for time in ("10:59", "11:00")]
    assert states == ["coming", "active"]


def test_the_keys_of_the_json():
    text = " <b>Two</b>\n lines "
    (record,) = records(document(ftm(at(LOCK, limitation("VESDRA", 250)), number=5, text=text)))
    head = {"id": "TEST 2026/5", "kind": "FTM", "state": "active", "start": "2026-05-31T22:00:00Z", "end": None}
    assert {**head, "text": text}.items() <= record.items()
    (place,) = record["places"]
    assert {"name": "Alder", "lon": 4.5, "lat": 51.25}.items() <= place.items()
    assert {"code": "VESDRA", "value_m": 2.5}.items() <= place["limitations"][0].items()


def test_only_centimetres_become_metres():
    (record,) = records(document(ftm(at(LOCK, limitation("SPEED", 8, unit="km/h", indication="MAX")))))
    assert {"value_m": None, "words": "speed max. 8 km/h"}.items() <= record["places"][0]["limitations"][0].items()


def test_west_and_south_are_negative_and_a_bad_position_is_none():
    file = document(ftm(at(geo("Far", "LCK", (-0.5, -8.25)))))
    assert shown(file)[0].places[0].site.line == ((-0.5, -8.25),)
    assert shown(file.replace(b"8 15.0000 S", b"8 75.0000 S"))[0].places[0].site.line == ()


@pytest.mark.parametrize("order", [1, -1])
def test_the_highest_serial_counts_and_cancel_withdraws(order):
    files = [document(ftm(at(LOCK), serial=serial, text=f"v{serial}")) for serial in (2, 10, 9)]
    assert [each["text"] for each in records(*files[::order])] == ["v10"]
    withdrawal = ftm(at(LOCK), serial=11, subject="CANCEL", validity=valid(last="2026-06-01+02:00"))
    assert records(*[*files, document(withdrawal)][::order]) == []


def test_a_replay_does_not_know_of_a_later_withdrawal():
    files = document(CLOSED), document(ftm(at(LOCK), serial=1, subject="CANCEL"), issued="2026-06-15T14:00:00+02:00")
    placed = PlacedNotices(nts.read(files).notices, Surroundings())
    assert [len(placed.at(utc(f"2026-06-15T{time}"))) for time in ("11:59", "12:00", "11:00")] == [1, 0, 1]


def test_a_notice_is_withdrawn_before_it_has_begun():
    """The developers' guide, 6.2: the validity then ends on the day of withdrawal."""
    planned = ftm(at(LOCK, limitation("OBSTRU")), validity=valid("2026-07-01+02:00"))
    withdrawal = ftm(at(LOCK), serial=1, subject="CANCEL", validity=valid("2026-07-01+02:00", "2026-06-10+02:00"))
    assert len(shown(document(planned), now="2026-07-02T10:00")) == 1
    assert shown(document(planned), document(withdrawal), now="2026-07-02T10:00") == ()


def test_a_senders_wrong_clock_does_not_hold_back_an_update_that_has_been_fetched():
    update = document(ftm(at(LOCK, limitation("DELAY")), serial=1), issued="2062-06-01T08:00:00+02:00")
    now = utc("2026-06-15T10:00")
    source = SourceStatus("NtS", "notices", nts.read([document(CLOSED), update]), now - 60, 1800)
    assert [each.notice.serial for each in Published([source], Surroundings()).notices.at(now)] == [1]


def test_a_notice_without_words_of_its_own_has_those_of_its_codes():
    (record,) = records(document(ftm(at(LOCK, limitation("VESDRA", 250, indication="MAX")), reason="LOWWAT")))
    assert record["text"] == "Low water; draught max. 2.50 m"


def test_the_last_day_counts_whole_and_no_end_is_none():
    file = document(ftm(at(LOCK, limitation("OBSTRU")), validity=valid(last="2026-06-15+02")))
    assert [len(shown(file, now=f"2026-06-15T{time}")) for time in ("21:59", "22:00")] == [1, 0]
    assert shown(document(CLOSED), now="2036-01-01T00:00")[0].state == "active"


def test_unknown_codes_are_shown():
    (notice,) = shown(document(ftm(at(geo("X", "ZZZ"), limitation("NEWLIM", groups=[group("UFO")])), reason="WHY")))
    rows = notice_rows(notice, notice.places)
    assert rows[:2] == [
        ("X (unknown code ZZZ)", "unknown code NEWLIM, only unknown code UFO"),
        ("Reason", "Unknown code WHY"),
    ]


def test_an_old_subject_is_a_limitation_of_the_object():
    (notice,) = shown(document(ftm(at(STRETCH), at(LOCK), subject="OBSTRU")))
    assert [[each.code for each in place.in_force] for place in notice.places] == [[], ["OBSTRU"]]


@pytest.mark.parametrize(
    "namespace",
    [
        "http://www.ris.eu/nts/3.0.3.0",
        "https://ris.cesni.eu/_assets/NtS_XSD/5.0.5.0",
        "https://ris.cesni.eu/_assets/NtS_XSD/6.0.6.0",
    ],
)
def test_other_editions_are_refused_by_name(namespace):
    for file in (document(CLOSED), xml.result(CLOSED)):
        with pytest.raises(InputError, match=f"edition {namespace[-7:]}"):
            formats.read([file.replace(xml.NAMESPACE.encode(), namespace.encode())])


def test_all_documents_of_a_file_that_gathers_several_are_read():
    file = b"<all>" + document(CLOSED) + document(ftm(at(LOCK), number=2)) + b"</all>"
    assert [notice.number for notice in formats.read([file]).notices] == [1, 2]


@pytest.mark.parametrize(
    "file",
    [
        document(CLOSED)[:-40],
        b'<!DOCTYPE a [<!ENTITY b "c">]>' + document(CLOSED),
        zipped(a=document(CLOSED))[:-30],
        zipped(a=document(CLOSED) + b" " * 2**26),
    ],
    ids=["cut off", "entities", "cut ZIP", "huge ZIP"],
)
def test_what_cannot_be_read_is_not_taken_for_no_notices(file):
    with pytest.raises(InputError):
        formats.read([file])


def test_one_bad_message_or_file_loses_nothing_else():
    bad = ftm(at(LOCK), number=2, validity=valid("soon"))
    bulletin = formats.read([zipped(a=document(bad, CLOSED), b=b"<RIS_Message>")])
    assert ([notice.number for notice in bulletin.notices], sum(bulletin.problems.values())) == ([1], 2)


def test_utf_16():
    assert formats.read([document(CLOSED).decode().encode("utf-16")]).notices


def test_a_gauge_has_its_measurements_and_never_a_forecast():
    bulletin = nts.read([document(OESTRICH, country="DE")])
    (level, earlier), (clearance,) = bulletin.levels, bulletin.clearances
    assert (earlier.id, earlier.level_m, earlier.trend) == (level.id, 2.78, "falling")
    assert (level.level_m, level.measured, level.trend) == (2.8, utc("2015-05-19T11:00"), "rising")
    assert (level.name, level.water, level.datum, clearance.clearance_m) == ("OESTRICH", "Rhein", None, 8.12)
    forecast = nts.read([document(xml.wrm(GAUGE, measure("WAL", 257, "2015-05-23T07:00:00Z", predicted=True)))])
    assert (forecast.levels, sum(forecast.problems.values())) == ((), 1)


@pytest.mark.parametrize(
    ("message", "expected"),
    [
        (WINDY, [(WIND, SLIGHT)]),  # 7 Beaufort
        (xml.werm(STRETCH, "CLR", weather_item_code="WI", value_min=3), []),
        (xml.werm(STRETCH, "FOG", weather_item_code="FG", value_min=0, weather_category_code=13), [(FOG, STRONG)]),
        (xml.werm(STRETCH, "FROGS"), [(None, None)]),
        (xml.icem(STRETCH, ice_situation_code="NOL"), [(SNOW_AND_ICE, SLIGHT)]),
        (xml.icem(STRETCH, ice_condition_code="F", ice_classification_code="B"), [(SNOW_AND_ICE, MEDIUM)]),
    ],
)
def test_ice_and_weather_become_warnings(message, expected):
    warnings = nts.read([document(message)]).warnings
    assert [(warning.weather_type, warning.classification) for warning in warnings] == expected
    assert all(warning.areas[0].ends == ((7.0, 50.0), approx((7.1, 50.0))) for warning in warnings)


def test_ice_that_stops_navigation_closes_the_stretch_until_an_update_clears_it():
    frozen = document(xml.icem(STRETCH, ice_situation_code="NON"))
    thawed = document(xml.icem(STRETCH, serial=1, ice_condition_code="A"))
    for files, count in (([frozen], 1), ([thawed, frozen], 0)):
        warnings = PlacedWarnings(nts.read(files).warnings, Surroundings()).warnings([], utc("2026-06-01T10:00"))
        assert len(warnings) == len(shown(*files)[0].places[0].in_force) == count
