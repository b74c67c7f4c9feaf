"""Make resources/catalogue/ and the colour table from the published standards.

    python -m tools.catalogue STANDARDS_FOLDER

Only codes, acronyms, names and colours are taken. The maritime classes come from GDAL's tables.
"""

from __future__ import annotations

import argparse
import csv
from collections.abc import Iterable, Sequence
from pathlib import Path
from xml.etree import ElementTree

from osgeo import gdal

RESOURCES = Path(__file__).resolve().parents[1] / "resources"
NS = "{http://ienc.openecdis.org}"
# Oldest first, so that the newest name wins. That also mends edition 2.3's swap of 17000 and 17001.
EDITIONS = (
    "bienc_fc_1_0.xml",
    "ienc_fc_23_corr2_final.xml",
    "ienc_fc_24_corr2.xml",
    "ienc_fc_251.xml",
    "IENC_FC_26_corr1.xml",
)
LAST_INLAND_CODE = 19999  # GDAL's codes above this are military layers


def gdal_rows(name: str) -> list[list[str]]:
    gdal.AllRegister()
    path = gdal.FindFile("s57", name)
    with open(path, encoding="latin-1", newline="") as file:
        rows = list(csv.reader(file))
    return [row for row in rows if row and row[0].isdigit() and 0 < int(row[0]) <= LAST_INLAND_CODE]


def name_of(element: ElementTree.Element) -> str:
    return " ".join(element.findtext(f"{NS}DataDictionaryReference/{NS}Name", "").split())


def write(path: Path, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows([header, *rows])


def make_catalogue(folder: Path) -> None:
    classes = {int(row[0]): (row[2], row[1], "") for row in gdal_rows("s57objectclasses.csv")}
    attributes = {int(row[0]): (row[2], row[1], row[3]) for row in gdal_rows("s57attributes.csv")}
    values = {(int(row[0]), int(row[1])): row[2] for row in gdal_rows("s57expectedinput.csv") if row[1].isdigit()}
    geometries: dict[str, set[str]] = {}
    for edition in EDITIONS:
        root = ElementTree.parse(folder / edition).getroot()
        for feature in root.iter(f"{NS}Feature"):
            acronym = feature.attrib["acronym"]
            seen = geometries.setdefault(acronym, set())
            seen.update(set(feature.attrib["primitive"]) & set("PLAN"))
            classes[int(feature.attrib["code"])] = (acronym, name_of(feature), "".join(sorted(seen)))
        for attribute in root.iter(f"{NS}Attribute"):
            code = int(attribute.attrib["code"])
            attributes[code] = (attribute.attrib["acronym"], name_of(attribute), attribute.attrib["valueType"])
            for value in attribute.iter(f"{NS}Enumeration"):
                values[code, int(value.attrib["value"])] = name_of(value)
    out = RESOURCES / "catalogue"
    write(
        out / "classes.csv",
        ("code", "acronym", "name", "inland_geometries"),
        ((code, *row) for code, row in sorted(classes.items())),
    )
    write(
        out / "attributes.csv",
        ("code", "acronym", "name", "type"),
        ((code, *row) for code, row in sorted(attributes.items())),
    )
    write(out / "values.csv", ("attribute", "value", "name"), ((*key, name) for key, name in sorted(values.items())))


def make_colours(table: Path) -> None:
    with table.open(newline="") as file:
        rows = [row for row in csv.DictReader(file) if row["token"].isupper()]
    palettes = ("day", "dusk", "night")
    write(
        RESOURCES / "portrayal" / "colours.csv",
        ("token", *palettes),
        ([row["token"], *(row[palette] for palette in palettes)] for row in rows),
    )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("standards", type=Path, help="folder with catalogue/*.xml and colours.csv")
    standards = parser.parse_args().standards
    make_catalogue(standards / "catalogue")
    make_colours(standards / "colours.csv")
