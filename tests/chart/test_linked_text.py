# ruff: noqa: RUF001
import pytest

from inland_ecdis.chart.linked_text import MAX_CHARACTERS, readable

WESTERN, CYRILLIC = "Écluse fermée\nBrücke: 5,25 m", "Пристанище Русе\nПОРТ"


@pytest.mark.parametrize(
    ("text", "encoding"),
    [(WESTERN, each) for each in ("latin-1", "utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be")]
    + [(CYRILLIC, each) for each in ("utf-8", "utf-16", "utf-16-le", "utf-16-be")],
)
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(text, encoding, line_end):
    assert readable(text.replace("\n", line_end).encode(encoding)) == text


@pytest.mark.parametrize(
    ("name", "declared", "encoding"),
    [
        ("Győr", "ISO-8859-2", "iso-8859-2"),
        ("Русе", "windows-1251", "cp1251"),
        ("België", "UTF-8", "latin-1"),
        ("België", "ISO-8859-1", "utf-8"),
        ("België", "UTF-8", "utf-16"),
        ("België", "no-such", "latin-1"),
        ("België", "zlib", "latin-1"),
    ],
)
def test_xml_is_read_as_declared_unless_that_is_plainly_wrong(name, declared, encoding):
    xml = f'<?xml version="1.0" encoding="{declared}"?>\n' * 2 + f"<facility><city>{name}</city></facility>"
    assert readable(xml.encode(encoding)) == f"City: {name}"


def test_a_stray_byte_spoils_only_itself():
    assert readable(WESTERN.encode() + b"\xe9") == f"{WESTERN}\ufffd"


def test_a_schedule():
    xml = b"""<o:facility xmlns:o="http://www.openecdis.org/"><o:time_schedule>
        <o:valid><o:to>2027-10-31</o:to></o:valid>
        <o:day><o:date>2026-01-02</o:date>
          <o:time_frame><o:end>24:00</o:end><o:start>06:00</o:start></o:time_frame><o:remark>On call</o:remark></o:day>
        <o:time_frame><o:start>07:00</o:start></o:time_frame><o:valid/>
    </o:time_schedule></o:facility>"""
    assert readable(xml).splitlines() == [
        "Time schedule",
        "  Valid: until 2027-10-31",
        "  2026-01-02, 06:00 to 24:00, On call",
        "  Time frame: from 07:00",
        "  Valid: not stated",
    ]


def test_no_word_of_other_xml_is_lost():
    xml = b'<a>Closed<p>from <b>May</b> on</p><height unit="ft">20</height><lock state="shut"/><day>Monday</day></a>'
    expected = ["Closed", "P", "  from", "  B: May", "  on", "Height (unit ft): 20", "Lock (state shut)"]
    assert readable(xml).splitlines() == [*expected, "Day: Monday"]


@pytest.mark.parametrize(
    "text", ["<a><b>cut", "< 5 m: 100% of ship_length isn't enough", '<!DOCTYPE a [<!ENTITY e "x">]><a><b>&e;</b></a>']
)
def test_what_is_not_plain_xml_stays_text(text):
    assert readable(text.encode()) == text


def test_limits():
    assert readable(b"x" * (MAX_CHARACTERS + 1)).endswith(f"x\n[cut at {MAX_CHARACTERS} characters]")
    assert readable(b"<a>" * 3000 + b"deep" + b"</a>" * 3000).endswith("A: deep")
