"""Transmitters that leave out a message's last bits. The lengths are those of the standard's tables."""

import pytest

from tests.support.sentences import class_b, header, inland_static, pack, read, report_of, sentence, signal, warning

AID = pack(
    272,
    *header(21, 992_111_001),
    (38, 5, 24),
    (43, 120, "TEST BUOY"),
    (164, 28, 7 * 600_000),
    (192, 27, 50 * 600_000),
    (253, 6, 12),
    (259, 1, 1),
    (260, 3, 1),
    (263, 5, 31),
    (268, 2, 3),
)


@pytest.mark.parametrize(
    ("length", "page", "code", "raim", "virtual"),
    [
        (270, 1, 31, True, True),
        (269, 1, 31, True, None),
        (268, 1, 31, None, None),
        (264, 1, None, None, None),
        (260, None, None, None, None),
    ],
)
def test_what_an_aid_cuts_off_is_unknown(length, page, code, raim, virtual):
    aid = report_of(AID[:length])
    assert (aid.name, aid.lon, aid.lat, aid.off_position) == ("TEST BUOY", 7, 50, True)
    assert (aid.status_page, aid.status_code, aid.raim, aid.virtual) == (page, code, raim, virtual)


@pytest.mark.parametrize(
    ("bits", "least"),
    [
        (class_b(), 163),
        (pack(168, *header(4, 2_110_001), (38, 14, 2016)), 163),
        (pack(312, *header(19, 211_000_002), (143, 120, "ANNA"), (305, 1, 1)), 306),
        (pack(96, *header(27, 211_000_002), (85, 9, 359)), 94),
        (inland_static(length_dm=1100, quality=7), 160),
        (signal(), 157),
        (warning(wind=8), 250),
    ],
    ids=["18", "4", "19", "27", "FI 10", "FI 40", "FI 23"],
)
def test_bits_that_hold_no_field_may_be_left_out(bits, least):
    assert report_of(bits[:least]) == report_of(bits)
    assert read(sentence(bits[: least - 1])) == ([], {"wrong length": 1})
