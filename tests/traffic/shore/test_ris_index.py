"""Invented tables with the flaws of real RIS Index files."""

import csv

import pytest

from inland_ecdis.traffic.shore.place_tables import Place, read_places
from tests.traffic.test_remembered import write_xlsx

CODE, OTHER = "BGZZZ00001G007704000", "BGZZZ00001G007804100"
HEADER = ["ISRS Location Code", "Object name", "Lat", "Lon"]
ROW = [CODE, "Testovo gauge", "44.100000", "27.000000"]
GAUGE = Place(CODE, "Testovo gauge", 27.0, 44.1)


@pytest.fixture(params=["csv", "xlsx"])
def read(request, tmp_path):
    def of(*rows):
        path, notes = tmp_path / "index", []
        if request.param == "xlsx":
            write_xlsx(path, [["Invented index"], *rows])
        else:
            with path.open("w", newline="", encoding="utf-16") as file:
                csv.writer(file, delimiter=";").writerows([["Invented index"], *rows])
        return read_places(path, notes), notes

    return of


@pytest.mark.parametrize("remark", ["\n(WGS 84, decimal format [xx.xxxxxx])", " [°]", ": north is positive", "_WGS84"])
def test_a_remark_in_a_header(read, remark):
    assert read([title + remark for title in HEADER[2:]] + HEADER[:2], ROW[2:] + ROW[:2]) == ([GAUGE], [])


def test_further_rows_of_headings(read):
    headings = ["auto", "C", "M", "M"], ["CountryCodeUNLOCODEFW_CODE", "ObjectName", "Lat", "long_"], ["20", "", "", ""]
    assert read(HEADER, *headings, ROW) == ([GAUGE], [])


@pytest.mark.parametrize(
    "bad", [["=CONCATENATE(A9,B9)", "km 1", "44", "27"], ["#REF!", "", "44", "27"], [OTHER, "", "x", "27"]]
)
@pytest.mark.parametrize("is_first", [False, True])
def test_a_bad_row_is_counted_and_skipped(read, bad, is_first):
    places, (note,) = read(HEADER, *([bad, ROW] if is_first else [ROW, bad]))
    assert (
        places == [GAUGE] and "bad rows are skipped: 1, the first in " in note and f" {3 if is_first else 4}: " in note
    )


def test_an_empty_column_does_not_win(read):
    assert read(["ObjectName", *HEADER, "Name"], ["", *ROW, "other"]) == ([GAUGE], [])


def test_a_stray_quote_swallows_no_place(tmp_path):
    (tmp_path / "a.csv").write_text(f'isrs,name,lat,lon\n{OTHER},"Old,44,26\n{",".join(ROW)}\n')
    assert read_places(tmp_path / "a.csv", []) == [Place(OTHER, '"Old', 26, 44), GAUGE]
