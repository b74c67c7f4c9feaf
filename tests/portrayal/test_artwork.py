"""The drawings in symbols/, the rules that name them, and their composition."""

import re
from xml.etree import ElementTree

import pytest
from qgis.PyQt.QtCore import QByteArray
from qgis.PyQt.QtGui import QImage, QPainter
from qgis.PyQt.QtSvg import QSvgRenderer

from inland_ecdis.base.bundled import SYMBOLS, table
from inland_ecdis.chart.drawing.cell_drawing import Drawing
from inland_ecdis.chart.drawing.rules import rules_by_class
from inland_ecdis.portrayal.artwork import artwork
from inland_ecdis.portrayal.display import PALETTES, colours, inks
from inland_ecdis.portrayal.headless import start_qgis
from tests.support.pictures import as_array, matching
from tools.symbol_sheet import sheets

DRAWINGS = sorted(path for path in SYMBOLS.rglob("*.svg") if path.parent.name != "icons")
INSTRUCTIONS = [each for rules in rules_by_class().values() for rule in rules for each in rule.instructions]


def drawn(symbol):
    start_qgis()
    made = artwork(symbol, "day")
    image = QImage(round(made.width_mm * 10), round(made.height_mm * 10), QImage.Format.Format_RGB32)
    image.fill(0x808000)
    painter = QPainter(image)
    QSvgRenderer(QByteArray(made.svg.encode())).render(painter)
    painter.end()
    return as_array(image)


def test_every_colour_of_every_drawing_has_a_night_value():
    for path in DRAWINGS:
        assert set(re.findall(r'(?:fill|stroke)="([^"]+)"', path.read_text())) <= {
            *inks("day"),
            "none",
            "currentColor",
        }, path
    rows = table("portrayal/inks.csv") + table("portrayal/own-colours.csv")
    assert len(inks("day")) == len({row["token"] for row in rows})


def test_every_drawing_is_centred_on_its_position():
    for path in DRAWINGS:
        left, top, width, height = map(float, ElementTree.parse(path).getroot().attrib["viewBox"].split())
        assert (2 * left + width, 2 * top + height) == (0, 0), path


def test_every_class_and_geometry_of_the_catalogue_has_a_rule_without_conditions():
    for row in table("catalogue/classes.csv"):
        always = "".join(rule.geometry for rule in rules_by_class().get(row["acronym"], ()) if not rule.conditions)
        assert always, row["acronym"]
        assert set(row["inland_geometries"]) <= set(always), row["acronym"]


def test_rules_name_only_what_exists():
    attributes = {row["acronym"].upper() for row in table("catalogue/attributes.csv")} | {"NAME"}
    styles = {row["style"] for row in table("portrayal/text-styles.csv")}
    assert set(rules_by_class()) <= {row["acronym"] for row in table("catalogue/classes.csv")}
    for rules in rules_by_class().values():
        assert {each.attribute.upper() for rule in rules for each in rule.conditions} <= attributes
    for each in INSTRUCTIONS:
        assert hasattr(Drawing, f"_draw_{each.verb}"), each
        if each.verb == "text":
            assert each.words[0] in styles, each
            assert {name.upper() for name in re.findall(r"\{(\w+)", " ".join(each.words))} <= attributes, each
        elif each.verb in ("fill", "line"):
            assert each.words[0 if each.verb == "fill" else 2] in colours("day"), each


def test_rules_and_chart_drawings_match_one_to_one():
    named = {name for each in INSTRUCTIONS for name in re.findall(r"chart/([\w.-]+)", " ".join(each.words))}
    by_code = {"unknown", "isolated-danger", "light-flare", "lock", "kilometre-axis"}
    assert named | by_code == {path.stem for path in (SYMBOLS / "chart").glob("*.svg")}


def test_the_symbol_sheets_hold_every_drawing():
    shown = {
        part.partition(":")[0] for entries in sheets().values() for _, symbol in entries for part in symbol.split("+")
    }
    assert {f"{path.parent.name}/{path.stem}" for path in DRAWINGS if path.parent.name != "signals"} <= shown


@pytest.mark.parametrize("palette", PALETTES)
def test_composed_symbols_are_well_formed(palette):
    for entries in sheets().values():
        for _, symbol in entries:
            svg = artwork(symbol, palette).svg
            ElementTree.fromstring(svg)
            assert "currentColor" not in svg
            assert "$value" not in svg


def test_a_figure_stays_text():
    root = ElementTree.fromstring(artwork("notice/B.6:value=<b>&", "day").svg)
    assert "<b>&" in root.itertext()


def test_a_drawing_that_we_lack_is_a_question_mark():
    for symbol in ("chart/not-invented-yet", "../icons/plugin"):
        assert artwork(symbol, "day") == artwork("chart/unknown", "day")


# Annex C: for each light, its column and its row from the top, or how its bar lies in its square.
LAYOUTS = {
    1: "1", 2: "1 2", 3: "1 2 3", 4: "1/2", 5: "1/2 3", 6: "1/2 3 4", 7: "1 2/3 4", 8: "1/2/3",
    9: "1 2/3/4 5/6", 10: "1 2/3/4 5/6/7 8/9", 11: "1 2/3 4", 12: "1 2", 13: "1 2", 14: "1/2",
}  # fmt: skip


@pytest.mark.parametrize("form", LAYOUTS)
def test_each_light_of_each_signal_form_is_in_its_place(form):
    def middle_of(light):
        lights = "".join("5" if each == light else "1" if str(each) in LAYOUTS[form] else "0" for each in range(1, 10))
        rows, columns = matching(drawn(f"signal:form={form}:lights={lights}"), "#f5101e").nonzero()
        return columns.mean(), rows.mean()

    rows = [[middle_of(int(light)) for light in row.split()] for row in LAYOUTS[form].split("/")]
    for row in rows:
        assert all(b[0] - a[0] > 15 and abs(b[1] - a[1]) < 2 for a, b in zip(row, row[1:]))
    assert all(below[0][1] - above[0][1] > 15 for above, below in zip(rows, rows[1:]))
    if form in (5, 6):
        assert abs(rows[0][0][0] - rows[1][0][0]) < 2  # light 1 above light 2


def test_the_seven_light_states_and_none_all_differ():
    lit = {"2": "#fefefe", "3": "#ffe600", "4": "#00d03c", "5": "#f5101e", "6": "#fefefe", "7": "#ffe600"}
    pictures = {state: drawn(f"signal:form=1:lights={state}00000000") for state in "01234567"}
    assert len({each.tobytes() for each in pictures.values()}) == 8
    for state, colour in lit.items():
        whole = 3.14 * 15**2
        assert matching(pictures[state], colour, 3).sum() == pytest.approx(whole / (2 if state in "67" else 1), rel=0.2)


def test_an_old_green_does_not_look_current():
    assert matching(drawn("signal:form=2:lights=440000000:outdated"), "#00d03c", 60).sum() == 0


@pytest.mark.parametrize("form", [0, 1])
def test_lights_that_the_form_has_no_place_for_are_drawn_in_a_row(form):
    assert artwork(f"signal:form={form}:lights=545000000", "day") == artwork("signal:form=3:lights=545000000", "day")
