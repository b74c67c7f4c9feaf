"""The ITU messages, packed from their bit tables."""

import pytest

from inland_ecdis.ais import codes, reports
from tests.support.sentences import OTHER, class_b, header, pack, parts, position, read, report_of, sentence, static


@pytest.mark.parametrize("kind", [1, 2, 3])
def test_position_report(kind):
    bits = position(OTHER, -7.765, -50.085, 7.3, 315.4, 316, status=5, turn=-15, blue=2, second=17, repeat=1, kind=kind)
    assert vars(report_of(bits)) == {
        "msg_type": kind,
        "repeat": 1,
        "mmsi": OTHER,
        "lon": -7.765,
        "lat": -50.085,
        "sog_kn": 7.3,
        "cog_deg": 315.4,
        "heading_deg": 316,
        "nav_status": 5,
        "rot_deg_min": -10.0,
        "blue_sign": True,
        "second": 17,
        "accuracy": False,
        "raim": False,
        "fix_fault": None,
    }


@pytest.mark.parametrize("build", [position, class_b])
@pytest.mark.parametrize(
    ("sent", "expected"),
    [
        ((181, 91, 102.3, 360, 511), (None,) * 5),
        ((-180.1, -90.1, 102.3, 409.5, 360), (None,) * 5),
        ((0, 0, 0, 0, 0), (0,) * 5),
        ((-180, 90, 102.2, 359.9, 359), (-180, 90, 102.2, 359.9, 359)),
    ],
)
def test_not_available_is_none_and_zero_is_zero(build, sent, expected):
    report = report_of(build(OTHER, *sent))
    assert (report.lon, report.lat, report.sog_kn, report.cog_deg, report.heading_deg) == expected


@pytest.mark.parametrize(("kind", "length", "at"), [(1, 168, 137), (18, 168, 133), (19, 312, 133)])
@pytest.mark.parametrize(
    ("stamp", "second", "fault"),
    [(59, 59, None), (60, None, None), (61, None, "manual"), (62, None, "dead_reckoning"), (63, None, "inoperative")],
)
def test_a_time_stamp_over_60_says_how_the_position_was_not_measured(kind, length, at, stamp, second, fault):
    report = report_of(pack(length, *header(kind, OTHER), (at, 6, stamp)))
    assert (report.second, report.fix_fault) == (second, fault)
    assert report.time_stamp == (None if stamp == 60 else stamp)


@pytest.mark.parametrize(("code", "expected"), [(0, None), (1, False), (2, True), (3, None)])
def test_blue_sign_ignores_the_bits_beside_it(code, expected):
    bits = position(blue=code)
    assert report_of(bits[:145] + "111" + bits[148:]).blue_sign is expected


@pytest.mark.parametrize(
    ("raw", "expected"), [(0, 0), (3, 0.4), (126, 708.7), (-126, -708.7), (127, None), (-127, None), (-128, None)]
)
def test_rate_of_turn(raw, expected):
    assert report_of(position(turn=raw)).rot_deg_min == expected


def test_base_station():
    clock = (38, 14, 2016), (52, 4, 3), (56, 5, 31), (61, 5, 0), (66, 6, 59), (72, 6, 7)
    report = report_of(pack(168, *header(4, 2_268_240), *clock, (79, 28, 900_000), (107, 27, 29_400_000), (134, 4, 7)))
    assert (report.year, report.month, report.day, report.hour, report.minute, report.second) == (2016, 3, 31, 0, 59, 7)
    assert (report.lon, report.lat, report.epfd) == (1.5, 49.0, 7)


def test_static_and_voyage():
    bits = pack(
        424,
        *header(5, OTHER),
        *[(38, 2, 1), (40, 30, 9_307_839), (70, 42, "DA1234"), (112, 120, "ANNA MARIA  @OLD"), (232, 8, 77)],
        *[(240, 9, 100), (249, 9, 10), (258, 6, 4), (264, 6, 7), (270, 4, 1), (274, 4, 12), (278, 5, 24)],
        *[(283, 5, 0), (288, 6, 30), (294, 8, 25), (302, 120, "ABCDEFGHIJKLMNOPQRST")],
    )
    assert vars(report_of(bits)) == {
        "msg_type": 5,
        "repeat": 0,
        "mmsi": OTHER,
        "ais_version": 1,
        "imo": 9_307_839,
        "callsign": "DA1234",
        "name": "ANNA MARIA",
        "ship_type": 77,
        "to_bow_m": 100,
        "to_stern_m": 10,
        "to_port_m": 4,
        "to_starboard_m": 7,
        "epfd": 1,
        "eta_month": 12,
        "eta_day": 24,
        "eta_hour": 0,
        "eta_minute": 30,
        "draught_m": 2.5,
        "destination": "ABCDEFGHIJKLMNOPQRST",
    }
    assert report_of(bits[:420]).destination == "ABCDEFGHIJKLMNOPQRS"  # the cut letter would be another one


def test_empty_static_data_is_unknown():
    report = report_of(static(name=""))
    unknown = ("name", "callsign", "imo", "ship_type", "draught_m", "destination", "eta_day", "eta_hour", "eta_minute")
    assert {getattr(report, each) for each in unknown} == {None}


def test_extended_class_b():
    motion = (46, 10, 55), (57, 28, 4_620_000), (85, 27, 30_060_000), (112, 12, 900), (124, 9, 91)
    size = (271, 9, 8), (280, 9, 4), (289, 6, 1), (295, 6, 2)
    report = report_of(pack(312, *header(19, OTHER), *motion, (143, 120, "PIPIT"), (263, 8, 37), *size, (301, 4, 1)))
    assert (report.sog_kn, report.lon, report.lat, report.cog_deg, report.heading_deg) == (5.5, 7.7, 50.1, 90, 91)
    assert (report.name, report.ship_type, report.epfd) == ("PIPIT", 37, 1)
    assert (report.to_bow_m, report.to_stern_m, report.to_port_m, report.to_starboard_m) == (8, 4, 1, 2)


def test_both_parts_of_message_24():
    assert report_of(pack(160, *header(24, OTHER), (40, 120, "PIPIT"))).name == "PIPIT"
    fields = (38, 2, 1), (40, 8, 36), (90, 42, "PD99"), (132, 9, 8), (141, 9, 4), (150, 6, 1), (156, 6, 2)
    report = report_of(pack(168, *header(24, OTHER), *fields))
    assert (report.ship_type, report.callsign, report.to_bow_m, report.to_starboard_m) == (36, "PD99", 8, 2)


def test_a_tenders_mother_ship_is_not_its_size():
    report = report_of(pack(168, *header(24, 982_110_001), (38, 2, 1), (132, 30, OTHER)))
    assert (report.mothership_mmsi, report.to_bow_m, report.to_stern_m) == (OTHER, 0, 0)


def test_other_messages_give_their_header():
    assert report_of(pack(72, *header(20, 2_110_001, 3))) == reports.Report(20, 3, 2_110_001)
    assert report_of(pack(168, *header(8, OTHER), (40, 10, 1), (50, 6, 10))) == reports.BinaryReport(8, 0, OTHER, 1, 10)
    addressed = pack(168, *header(6, OTHER), (72, 10, 200), (82, 6, 10))
    assert report_of(addressed) == reports.BinaryReport(6, 0, OTHER, 200, 10)


@pytest.mark.parametrize(
    "bits",
    [
        position()[:100],
        position()[:162],
        position() + "0" * 54,
        class_b()[:130],
        static()[:360],
        pack(160, *header(24, OTHER), (38, 2, 1)),
        pack(40, *header(8, OTHER)),
        "000001",
        "",
    ],
)
def test_a_message_of_the_wrong_length_is_counted_not_read(bits):
    lines = parts(bits) or ["!AIVDM,1,1,,A,,0*26"]
    assert read(*lines) == ([], {"wrong length": len(lines)})


@pytest.mark.parametrize(
    ("bits", "cause"),
    [
        (pack(168, *header(0, OTHER)), "unknown message type"),
        (pack(168, *header(63, OTHER)), "unknown message type"),
        (pack(168, *header(24, OTHER), (38, 2, 3)), "malformed sentence"),
    ],
)
def test_one_malformed_message_does_not_stop_the_rest(bits, cause):
    received, skipped = read(sentence(position(1)), sentence(bits), sentence(position(2)))
    assert ([each.report.mmsi for each in received], skipped) == ([1, 2], {cause: 1})


def test_only_vdo_is_own():
    received, _ = read(sentence(position(), own=True), sentence(position()))
    assert [each.own for each in received] == [True, False]


def test_a_code_without_words_is_shown_as_a_number():
    assert codes.in_words("nav_status", 5) == "moored"
    assert codes.vessel_type(680, None) == "type unknown (ERI 680)"
    assert codes.vessel_type(None, None) is None
