"""A page's parts, as a reader of the PDF finds them."""

import re
from dataclasses import replace
from functools import reduce
from operator import xor

import pytest
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFeature,
    QgsGeometry,
    QgsLayoutItem,
    QgsLayoutItemPage,
    QgsMarkerSymbol,
    QgsPrintLayout,
    QgsRendererCategory,
    QgsVectorLayer,
)

from inland_ecdis.ais.logs.log import Log
from inland_ecdis.base import demo, language
from inland_ecdis.base.bundled import SYMBOLS, table
from inland_ecdis.base.times import iso
from inland_ecdis.portrayal.display import Display
from inland_ecdis.portrayal.layout.chart_words import style_words
from inland_ecdis.portrayal.layout.export import export
from inland_ecdis.portrayal.layout.page import legend
from inland_ecdis.portrayal.layout.page.compose import compose
from inland_ecdis.portrayal.layout.page.imprint import Imprint
from inland_ecdis.portrayal.layout.page.legend_entries import LegendEntry, LegendSection
from inland_ecdis.portrayal.layout.page.sources import producer_of, sources_note
from inland_ecdis.portrayal.layout.sheets import OneSheet
from inland_ecdis.portrayal.subject import Subject
from inland_ecdis.portrayal.view.viewport import Viewport
from inland_ecdis.traffic.from_log import snapshot_of
from inland_ecdis.traffic.surroundings import Surroundings
from tests.support.pages import DEMO_TRAFFIC, DEMO_VIEW, pages_of, pixels_of, render, tool
from tests.support.pictures import LAND, matching
from tests.support.sentences import T0, parts, position, stamped, static
from tests.support.source_replies import stations

PAPER_LAND = "#f4f0dc"


@pytest.fixture(scope="module")
def pdf(library, tmp_path_factory):
    path = tmp_path_factory.mktemp("page") / "map.pdf"
    words = ["--library", library.path, *DEMO_TRAFFIC, *DEMO_VIEW, "--water-level", 0.4, "--density", "all"]
    assert render(*words, "--title", "At Erlenfurt", "-o", path) == 0
    return path


@pytest.fixture(scope="module")
def traffic(library):
    return snapshot_of(Log(str(demo.LOG)), demo.PICTURE_TIME, None, Surroundings(library))


def legend_of(layout):
    model = layout.itemById("legend").model()
    nodes = [each for layer in model.rootGroup().findLayers() for each in model.layerLegendNodes(layer)]
    return [each.data(0).replace("|", " ") for each in nodes]


def log_of(folder, *messages):
    (folder / "log").write_text("".join(f"{stamped(T0, part)}\n" for bits in messages for part in parts(bits)))
    return folder / "log"


def test_the_page_tells_what_when_and_from_which_chart(pdf):
    (text,) = pages_of(pdf)
    for words in (
        "At Erlenfurt",
        "2026-06-15 10:05:00 UTC",
        "Not for navigation",
        "7X7DEMO1 (producer 7X, edition 1, update 0, issued 2026-06-01)",
        "Depths corrected by +0.40 m",
        "10°30.0′E",
        "50°00.0′N",
        "VESNA ORLO 200000002",
    ):
        assert words in text


def test_the_pdf_is_vectors_and_text_on_pale_a4(pdf):
    assert len(tool("pdfimages", "-list", pdf).splitlines()) == 2  # its heading alone
    assert re.search(r"Page size: +84[12][.\d]* x 59[56]", tool("pdfinfo", pdf))
    assert pages_of(pdf)[0].count("BRUMMEL") == 2  # on the map, and in the table
    pixels = pixels_of(pdf)
    assert matching(pixels, PAPER_LAND, 3).mean() > 0.1
    assert matching(pixels, LAND, 3).mean() < 0.002


def test_the_legend_has_words_for_what_is_shown_and_nothing_else(project, library, traffic):
    def words_at(lon, lat, **display):
        subject = Subject(library, traffic, Display("paper", **display))
        return legend_of(compose(project, subject, OneSheet(Viewport.around(lon, lat, 150, 1, 1)), "A4-landscape"))

    river, fields = words_at(demo.LON, demo.LAT, safety_depth_m=2.4), words_at(10.492, 49.9915)
    assert {"Land", "Waterway axis", "Safety contour, 2.4 m"} <= set(river)
    assert "MARLA THEEN, to scale" in river
    assert not [each for each in river if re.search(r"[a-z]/[a-z]+-|chart/|[A-Z]{6}|=|: Vessel|Own ship", each)]
    assert "Land" in fields
    assert not [each for each in fields if re.search("Vessel|MARLA|Buoy|deep|axis|No chart", each)]


def test_the_legend_explains_clearances_and_says_nothing_twice(project, library, traffic):
    def words_at(scale):
        sheet = OneSheet(Viewport.around(demo.LON, demo.LAT, 150, 1, 1), scale)
        return legend_of(compose(project, Subject(library, traffic, Display("paper")), sheet, "A3-landscape"))

    near = words_at(8000)
    assert {"Vertical clearance", "Berth", "Berth: its extent"} <= set(near)
    assert "Meeting, after the time under the vessel's name" in near
    assert "Vertical clearance" not in words_at(40_000)  # none is written beyond 1:25,000


def test_the_locator_names_the_country_of_a_port_though_the_name_does_not_fit_into_it(tmp_path):
    fix = "GPRMC,100000,A,5310.800,N,00524.000,E,0.0,0.0,310316,,"
    (tmp_path / "log").write_text(f"${fix}*{reduce(xor, fix.encode()):02X}\n")
    assert render("--ais", tmp_path / "log", "-o", tmp_path / "a.pdf") == 0
    (text,) = pages_of(tmp_path / "a.pdf")
    assert "Netherlands" in text
    assert "Own ship 0.0" in text  # her row, although she has neither a name nor an MMSI


def test_cells_of_one_edition_share_their_entry_in_the_footer(library):
    (cell,) = library.cells()
    cells = [replace(cell, name="7X7A"), replace(cell, name="7X7B", update=1), replace(cell, name="7X7C")]
    note = sources_note(Subject(library, None, Display("paper")), cells, is_about_period=False)
    assert "7X7A, 7X7C (producer 7X, edition 1, update 0, issued 2026-06-01); 7X7B (" in note
    assert "Detail: Standard" in note


def test_a_page_in_another_language_has_no_english_type_and_no_comma_in_its_scale(project, traffic, tmp_path):
    subject, sheet = (
        Subject(None, traffic, Display("paper")),
        OneSheet(Viewport.around(demo.LON, demo.LAT, 500, 1, 1), 25000),
    )
    language.use(lambda text, meaning: {"motor freighter": "Gütermotorschiff"}.get(text, text))
    try:
        export(compose(project, subject, sheet, "A4-landscape"), subject, tmp_path / "a.pdf", 100)
    finally:
        language.use(None)
    text = " ".join(pages_of(tmp_path / "a.pdf"))
    assert "Gütermotorschiff" in text and "motor freighter" not in text
    assert re.search(r"Scale 1:25\s000 on A4", text)


def test_the_lines_of_one_legend_entry_stand_close(project):
    def height_mm(words):
        sections = [LegendSection("Title", [(layer, [LegendEntry(0, words)])])]
        return legend.fill(legend.new_legend(layout), sections, 1).height()

    layout, layer = QgsPrintLayout(project), project.addMapLayer(QgsVectorLayer("Point", "Layer", "memory"))
    layer.setRenderer(QgsCategorizedSymbolRenderer("1", [QgsRendererCategory(1, QgsMarkerSymbol(), "one")]))
    word = "n" * 18  # one fills a line
    assert 2 < height_mm(f"{word} {word} {word}") - height_mm(f"{word} {word}") < 3.5


def test_the_drawings_of_one_class_have_words_that_tell_them_apart():
    for acronym in ("LNDMRK", "TERMNL", "HRBFAC", "SMCFAC", "BUNSTA", "SISTAW", "MORFAC", "BRIDGE"):
        rules = [row["draw"] for row in table("portrayal/rules.csv") if acronym in row["classes"].upper().split()]
        symbols = set(re.findall(r"symbol ([\w/+-]+)", " ".join(rules)))
        assert len({style_words(each, [acronym], Display()) for each in symbols}) == len(symbols) > 1, acronym


def test_a_producer_is_named_only_if_its_letters_and_its_number_agree(library):
    (cell,) = library.cells()
    assert producer_of(replace(cell, name="1R7HA001", producer=7979)) == "1R: Rijkswaterstaat"
    assert producer_of(replace(cell, name="1R7HA001", producer=12096)) == "1R"


@pytest.mark.parametrize(
    ("paper", "size"),
    [
        ("A4-landscape", (297, 210)),
        ("A4-portrait", (210, 297)),
        ("A3-landscape", (420, 297)),
        ("A3-portrait", (297, 420)),
    ],
)
def test_the_parts_keep_apart_and_the_whole_view_is_on_the_map(project, library, traffic, paper, size):
    subject = Subject(library, traffic, Display("paper", "all"), notices=["A long caution. " * 20])
    imprint = Imprint("Long title " * 12, "Long name " * 9, SYMBOLS / "icons" / "plugin.svg")
    layout = compose(project, subject, OneSheet(Viewport.around(demo.LON, demo.LAT, 700, 2, 1)), paper, imprint)
    page = layout.pageCollection().page(0).rect()
    assert (page.width(), page.height()) == size
    items = [
        each for each in layout.items() if isinstance(each, QgsLayoutItem) and not isinstance(each, QgsLayoutItemPage)
    ]
    boxes = {each.id(): each.mapRectToScene(each.rect()) for each in items if each.page() == 0}
    head = {"title", "time", "author", "logo", "cautions"}
    assert head | {"map", "scale bar", "north arrow", "locator", "legend", "table 1", "sources"} <= set(boxes)
    for name, box in boxes.items():
        assert page.adjusted(8, 8, -8, -8).contains(box), name
        inner = box.adjusted(0.1, 0.1, -0.1, -0.1)
        assert [other for other in boxes if inner.intersects(boxes[other])] == [name]
    extent = layout.itemById("map").extent()
    assert extent.width() >= 2800 and extent.height() >= 1400
    assert min(extent.width() / 2800, extent.height() / 1400) < 1.05  # and fills it


def test_a_users_layer_shows_its_categories_in_view_and_a_long_legend_goes_overleaf(project, tmp_path):
    layer = QgsVectorLayer("Point?crs=EPSG:3857&field=name:string", "Tracks", "memory")
    names = ["[% 6*7 %]", *(f"SHIP {number}" for number in range(170)), "FAR OFF"]
    features = [QgsFeature(layer.fields()) for _ in names]
    for feature, name in zip(features, names):
        feature.setAttributes([name])
        feature.setGeometry(QgsGeometry.fromWkt("Point (9e5 9e5)" if name == "FAR OFF" else "Point (100 100)"))
    layer.dataProvider().addFeatures(features)
    categories = [QgsRendererCategory(each, QgsMarkerSymbol(), each) for each in names]
    layer.setRenderer(QgsCategorizedSymbolRenderer("name", categories))
    subject = Subject(None, None, Display("paper"), stack=[project.addMapLayer(layer)])
    layout = compose(project, subject, OneSheet(Viewport.around(0, 0, 500, 1, 1)), "A4-landscape")
    export(layout, subject, tmp_path / "a.pdf", 100)
    first, second = pages_of(tmp_path / "a.pdf")
    assert "SHIP" not in first
    assert re.findall(r"SHIP \d+", second) == names[1:-1]
    assert "6*7" in second and "FAR OFF" not in second


def test_a_name_from_the_air_and_a_title_stay_text(tmp_path):
    log = log_of(tmp_path, position(), static(name="[%1+1%]<B>&"))
    title = "[% 6*7 %] <i>$CURRENT_DATE</i>"
    assert render("--ais", log, "--own", 211_000_002, "--title", title, "-o", tmp_path / "a.pdf") == 0
    (text,) = pages_of(tmp_path / "a.pdf")
    assert title in text
    assert text.count("[%1+1%]<B>&") == 3  # on the map, in the table and in its caption


@pytest.mark.parametrize(("count", "paper"), [(15, "A4"), (30, "A3-portrait"), (120, "A4")])
def test_the_table_drops_nobody_and_a_long_one_goes_on_overleaf(tmp_path, count, paper):
    mmsis = range(211_000_100, 211_000_100 + count)
    ships = [position(each, lon=7.7 + each % 20 / 2000, lat=50.1 + each % 7 / 2000) for each in mmsis]
    far_off = position(211_999_999, lon=7.9)
    view = ["--center", "50.1,7.705", "--range", 600, "--paper", paper]
    assert render("--ais", log_of(tmp_path, *ships, far_off), *view, "-o", tmp_path / "a.pdf") == 0
    pages = pages_of(tmp_path / "a.pdf")
    assert ("Continued overleaf" in pages[0]) == (len(pages) > 1) == (count > 100)
    assert sorted(map(int, re.findall(r"(211\d{6}) \d+\.\d ", " ".join(pages)))) == list(mmsis)
    assert not re.search(r"Vessel MMSI|Type|Size", pages[0])  # none has sent them
    assert all("Not for navigation" in each and "2016-03-31 10:00:00" in each for each in pages)


def test_a_page_credits_a_published_source(tmp_path):
    (tmp_path / "levels").write_bytes(stations(310, T0, (7.9, 50.0), "OBERAU"))
    assert render("--levels", tmp_path / "levels", "--at", iso(T0), "--center", "50,7.9", "-o", tmp_path / "a.pdf") == 0
    assert "PEGELONLINE" in pages_of(tmp_path / "a.pdf")[0]


@pytest.mark.parametrize(("apart_deg", "is_crowd"), [(0.0003, True), (0.005, False)])
def test_the_legend_explains_small_symbols_only_where_moored_vessels_crowd(tmp_path, apart_deg, is_crowd):
    ships = [position(211_000_100 + n, lon=7.7 + n * apart_deg, lat=50.1, sog=0) for n in range(2)]
    view = ["--center", "50.1,7.702", "--scale", 10_000]
    assert render("--ais", log_of(tmp_path, *ships), *view, "-o", tmp_path / "a.pdf") == 0
    assert ("Small symbol: lying still" in pages_of(tmp_path / "a.pdf")[0]) == is_crowd


def test_a_crowd_is_refused(tmp_path, capsys):
    ships = [position(211_000_000 + each) for each in range(1001)]
    assert render("--ais", log_of(tmp_path, *ships), "-o", tmp_path / "a.pdf") == 1
    assert "at most 1000 vessels" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["--size", "800x600", "-o", "a.pdf"], "--size has no effect"),
        (["--title", "A", "-o", "a.gpkg"], "--title has no effect"),
        (["--atlas", "41-43", "--range", 500, "-o", "a.pdf"], "--range has no effect"),
        (["--atlas", "41-900", "-o", "a.pdf"], "No charted waterway has both km 41 and km 900"),
        (["--atlas", "41-43", "--waterway", "Rhein", "-o", "a.pdf"], "Rhein: no such waterway"),
        (["--center", "0,0", "--range", 9e6, "-o", "a.pdf"], "too large for a page"),
        (["--atlas", "41-41", "-o", "a.pdf"], "same kilometre"),
        (["--atlas", "nothing.shp", "-o", "a.pdf"], "nothing.shp: No such file"),
    ],
)
def test_bad_options_give_one_line_and_no_file(library, tmp_path, monkeypatch, capsys, words, cause):
    monkeypatch.chdir(tmp_path)
    assert render("--library", library.path, *words) == 1
    (line,) = capsys.readouterr().err.splitlines()
    assert cause in line
    assert list(tmp_path.iterdir()) == []
