"""Places by table and by click, and vessels known from an earlier run."""

import json
import zipfile

import pytest

from inland_ecdis.base import language
from inland_ecdis.base.errors import InputError
from inland_ecdis.traffic import wording
from inland_ecdis.traffic.picture import Picture
from inland_ecdis.traffic.shore.clicked_places import remember_place
from inland_ecdis.traffic.shore.place_tables import Place, read_places
from inland_ecdis.traffic.surroundings import Surroundings
from inland_ecdis.traffic.tables.records import picture_record
from inland_ecdis.traffic.vessels import known_vessels
from inland_ecdis.traffic.vessels.known_vessels import KnownVessels
from tests.support import shore_messages as shore
from tests.support.sentences import OTHER, T0, inland_static, position, read, sentence, signal, stamped, static
from tests.traffic.scenes import only_vessel, picture_of, seen

OBJECTS = shore.levels((9, 0, 363)), shore.signal_station(), shore.clearance(), shore.object_text("CLOSED")
KEYS = "gauges", "signals", "bridges", "texts"
INDEX = [
    ["RIS Index"],
    [],
    ["ISRS Location Code", "Function", "Object name", "Location name", "Lat", "Lon"],
    ["ATLNZ00001G000921352", "wtwgag", "Linz", "Linz", 48.31, 14.28],
    ["ATVIE00001SI06119214", "sistat", "Unterhaupt", "Wien", 48.17, 16.48],
    ["ATXXX00001B001119290", "bridge", "Reichsbrücke", "Wien", 48.22, 16.41],
    ["ATVIE00001LOCK119210", "lokbsn", "Freudenau", "Wien", 48.18, 16.47],
]
DAMAGED = ["", "{", "[]", '{"version": 1, "entries": {"1": [1]}}', '{"version": 1, "entries": {"1": {"name": 5}}}']


def write_xlsx(path, *sheets):
    def cell(column, row, value):
        inner = f' t="inlineStr"><is><t>{value}</t></is>' if isinstance(value, str) else f"><v>{value}</v>"
        return f'<c r="{"ABCDEF"[column]}{row}"{inner}</c>'

    numbers = range(1, len(sheets) + 1)
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as book:  # as every spreadsheet program does
        kind = "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"
        book.writestr("[Content_Types].xml", f'<Types><Override ContentType="{kind}"/></Types>')
        listed = "".join(f'<sheet name="S{n}" sheetId="{n}" r:id="r{n}"/>' for n in numbers)
        book.writestr("xl/workbook.xml", f"<workbook><sheets>{listed}</sheets></workbook>")
        links = "".join(
            f'<Relationship Id="r{n}" Type="/worksheet" Target="worksheets/sheet{n}.xml"/>' for n in numbers
        )
        book.writestr("xl/_rels/workbook.xml.rels", f"<Relationships>{links}</Relationships>")
        for n, rows in zip(numbers, sheets):
            cells = ["".join(cell(at, r, each) for at, each in enumerate(row)) for r, row in enumerate(rows, 1)]
            body = "".join(f'<row r="{r}">{each}</row>' for r, each in enumerate(cells, 1) if each)
            book.writestr(f"xl/worksheets/sheet{n}.xml", f"<worksheet><sheetData>{body}</sheetData></worksheet>")
    return path


@pytest.fixture(params=["csv", "xlsx"])
def index(request, tmp_path):
    path = tmp_path / f"index.{request.param}"
    if request.param == "xlsx":
        return write_xlsx(path, [["Read me"]], INDEX)
    path.write_text("\n".join(";".join(map(str, row)) for row in INDEX), encoding="utf-8")
    return path


def test_a_ris_index_places_every_kind(index):
    found = seen(*OBJECTS, shore.clearance(hectometre=19291), surroundings=Surroundings(places=index))
    assert [(found[key][0]["name"], found[key][0]["lon"]) for key in KEYS] == [(row[2], row[5]) for row in INDEX[3:]]
    assert found["unplaced"] == [{"key": "object AT 00001 B0011 19291", "title": "Bridge AT 00001 B0011 19291"}]


def test_destinations_get_names(index):
    names = {"ATVIE00001LOCK119210": "Freudenau", "ATVIE00001XXXXX19300": "Wien", "AT LNZ": "Linz", "ATVIEW": None}
    for code, name in names.items():
        found = only_vessel(position(), static(destination=code), surroundings=Surroundings(places=index))
        assert (found["destination"], found["destination_name"]) == (code, name)


def test_a_workbook_keeps_its_digits_and_a_bad_one_is_refused(tmp_path):
    path, header, code = tmp_path / "p.xlsx", ["isrs", "lon", "lat"], INDEX[3][0]
    assert read_places(write_xlsx(path, [header, [code, 14.2858123, "48,5"]]), []) == [
        Place(code, None, 14.2858123, 48.5)
    ]
    with pytest.raises(InputError, match="sheet S1, row 3: '447000' is not"):
        read_places(write_xlsx(path, [["Title"], header, [code, 447000, 48]]), [])
    with pytest.raises(InputError, match="no sheet has a header"):
        read_places(write_xlsx(path, [["a", "b"]]), [])
    path.write_bytes(path.read_bytes()[:200])
    with pytest.raises(InputError, match=r"p\.xlsx: is not a whole workbook"):
        read_places(path, [])


def test_a_click_places_each_unplaced_object(tmp_path):
    path, events = tmp_path / "new" / "clicked.json", (*OBJECTS, signal(lon=181, lat=91))
    keys = [key for key, _ in picture_of(*events).snapshot(T0).unplaced()]
    assert keys[:2] == ["gauge AT 9", "object AT 00001 SI061 19214"] and len(keys) == 5
    for number, key in enumerate(keys):
        remember_place(path, key, 10 + number, 48)
    found = seen(*events, surroundings=Surroundings(clicked=path))
    assert [each["lon"] for key in KEYS for each in found[key]] == [10, 11, 12, 13, 14]
    assert found["unplaced"] == [] and list(path.parent.iterdir()) == [path]
    with pytest.raises(InputError, match="not a position"):
        remember_place(path, keys[0], float("nan"), 48)


@pytest.mark.parametrize("content", DAMAGED)
def test_damaged_files_are_told_of_and_set_aside(tmp_path, content):
    path, aside = tmp_path / "state.json", tmp_path / "state.json.damaged"
    path.write_text(content)
    assert "damaged" in Surroundings(clicked=path).notes[0]
    remember_place(path, "gauge AT 9", 1, 2)
    assert aside.read_text() == content and Surroundings(clicked=path).notes == []
    aside.replace(path)
    assert "set aside" in KnownVessels(path).problem
    assert aside.read_text() == content and not path.exists()


@pytest.mark.parametrize("content", DAMAGED)
def test_the_cause_of_a_damaged_file_is_in_the_users_language(tmp_path, monkeypatch, content):
    monkeypatch.setattr(language, "_translate", lambda text, meaning: "beschädigt" if text == "damaged" else text)
    path = tmp_path / "state.json"
    path.write_text(content)
    assert ": beschädigt, so" in Surroundings(clicked=path).notes[0]
    assert ": beschädigt, and" in KnownVessels(path).problem


def test_a_click_leaves_the_file_of_a_newer_release_alone(tmp_path):
    newer = tmp_path / "newer.json"
    newer.write_text('{"version": 2}')
    with pytest.raises(InputError, match=r"newer\.json: written by a newer release"):
        remember_place(newer, "gauge AT 9", 1, 2)
    assert newer.read_text() == '{"version": 2}' and list(tmp_path.iterdir()) == [newer]


def run(known, *messages):
    picture = Picture(known)
    for each in read(*(stamped(T0, sentence(bits)) for bits in messages))[0]:
        picture.add(each)
    return picture.snapshot(T0)


@pytest.fixture
def met(tmp_path):
    known = KnownVessels(tmp_path / "vessels.json")
    inland = inland_static(eni="04801234", length_dm=1095, beam_dm=114, eri=8010, hazard=2, draught_cm=250, load=1)
    run(known, static(antenna=(100, 10, 6, 6), destination="BASEL"), inland)
    known.save()
    return KnownVessels(known.path)


def test_a_vessel_met_before_is_known_without_its_voyage(met):
    snapshot = run(met, position())
    (found,) = picture_record(snapshot)["vessels"]
    assert [found[key] for key in ("name", "eni", "length_m", "remembered")] == ["ANNA", "04801234", 109.5, True]
    assert {found[key] for key in ("blue_cones", "draught_m", "loaded", "destination")} == {None}
    rows = dict(dict(wording.details(snapshot, 0))["Vessel"])
    assert (rows["Name"], rows["Length"]) == ("ANNA (remembered)", "109.5 m (remembered)")
    assert rows["ERI type"] == "8010, IMO type 79 (cargo ship) (remembered)"


@pytest.mark.parametrize(
    ("heard", "expected"),
    [
        (static(antenna=(175, 10, 6, 6)), ["ANNA", "04801234", 185]),
        (static(name="BERTA", antenna=(100, 10, 6, 6)), ["BERTA", None, 110]),
        (inland_static(eni="04809999"), [None, "04809999", None]),
    ],
    ids=["longer convoy", "other name", "other ENI"],
)
def test_what_is_heard_overrules_what_is_remembered(met, heard, expected):
    (found,) = picture_record(run(met, position(), heard))["vessels"]
    assert [found[key] for key in ("name", "eni", "length_m")] == expected


def test_saving_is_bounded_and_only_after_a_change(met, monkeypatch):
    met.path.unlink()
    run(met, position(), static(antenna=(100, 10, 6, 6), destination="KOELN"))
    met.save()
    assert not met.path.exists()
    monkeypatch.setattr(known_vessels, "MOST_VESSELS", 2)
    run(met, static(1), static(), static(2))
    met.save()
    assert list(json.loads(met.path.read_text())["entries"]) == [str(OTHER), "2"]


def test_a_file_that_cannot_or_must_not_be_written(tmp_path):
    newer = tmp_path / "newer.json"
    newer.write_text('{"version": 2}')
    for path, cause in ((newer, "newer release"), (newer / "below.json", "cannot be written")):
        known = KnownVessels(path)
        run(known, static())
        with pytest.raises(InputError, match=cause):
            known.save()
    assert newer.read_text() == '{"version": 2}'
