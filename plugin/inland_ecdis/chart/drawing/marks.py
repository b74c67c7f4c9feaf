"""What a notice mark, a light and a distance mark look like, where that takes more than a table."""

from __future__ import annotations

import re
from functools import cache

from inland_ecdis.base.bundled import table
from inland_ecdis.chart.s57.catalogue import Attributes, as_list
from inland_ecdis.chart.written_km import written_km

# Signs that hang on bridges and show the passage: A.1, A.10, D.1, D.2 and E.1.
BRIDGE_SIGNS = {1, 12, 13, 44, 45, 46, 47, 50}
FUNCTIONS = ("prohibition", "regulation", "restriction", "recommendation", "information")  # fnctnm 1 to 5
# The words on a board are too long to draw; the pick report has them.
_ADDITIONAL = {1: "add-top:value=…", 2: "add-bottom:value=…", 3: "add-right", 4: "add-left", 5: "add-down"}
_VESSELS_ABREAST = 58
_ROMAN = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X")
_FIGURE = re.compile(r"(?<![\d.,-])\d{1,4}(?:[.,]\d{1,2})?(?:-\d{1,3})?(?![\d.]*\d)", re.ASCII)

_LIGHT_RHYTHMS = {
    1: "F", 2: "Fl", 3: "LFl", 4: "Q", 5: "VQ", 6: "UQ", 7: "Iso", 8: "Oc", 9: "IQ", 10: "IVQ", 11: "IUQ", 12: "Mo",
    13: "FFl", 14: "Fl+LFl", 15: "Oc+Fl", 16: "FLFl", 17: "Al.Oc", 18: "Al.LFl", 19: "Al.Fl", 25: "Q+LFl",
    26: "VQ+LFl", 27: "UQ+LFl", 28: "Al", 29: "Al.FFl",
}  # fmt: skip
_LIGHT_LETTERS = {1: "W", 3: "R", 4: "G", 5: "Bu", 6: "Y", 9: "Am", 10: "Vi", 11: "Or"}
_WHITE, _RED, _GREEN, _BLUE, _YELLOW, _AMBER, _ORANGE, _MAGENTA = 1, 3, 4, 5, 6, 9, 11, 12  # COLOUR
_UNIT_SUFFIXES = {1: " m", 2: " ft", 5: " mi", 6: " NM"}  # by hunits
_HECTOMETRES = 4


@cache
def _signs() -> dict[int, dict[str, str]]:
    return {int(row["catnmk"]): row for row in table("portrayal/notice-marks.csv")}


def notice_function(attributes: Attributes) -> str:
    if sign := _signs().get(attributes.get("catnmk", 0)):
        return sign["function"]
    return dict(enumerate(FUNCTIONS, 1)).get(attributes.get("fnctnm", 0), "unknown")


def notice_sign(attributes: Attributes) -> str:
    """The symbol of the real sign, with its figure and its additional marks."""
    sign = _signs().get(attributes.get("catnmk", 0))
    if sign is None:
        return f"notice/{notice_function(attributes)}"
    parts = [f"notice/{_ADDITIONAL[code]}" for code in as_list(attributes.get("addmrk")) if code in _ADDITIONAL]
    figure = _figure(attributes)
    return "+".join([*parts, sign["symbol"] + (f":value={figure}" if figure else "")])


def _figure(attributes: Attributes) -> str | None:
    """The number on a sign. It has no attribute of its own; producers put it in the free text, and 0 for none."""
    text = str(attributes.get("INFORM") or attributes.get("NINFOM") or "")
    figures = _FIGURE.findall(text.rpartition("VHF")[2])
    if len(figures) != 1 or not figures[0].strip("0.,"):
        return None
    figure = figures[0]
    if attributes.get("catnmk") == _VESSELS_ABREAST and figure.isdigit() and int(figure) <= len(_ROMAN):
        return _ROMAN[int(figure) - 1]
    return figure.replace(",", ".")


def radio_channels(value: object) -> str | None:
    """The channels as 15/20. Producers write one as 15, [15] or VHF 15."""
    return "/".join(re.findall(r"[0-9]+[AB]?", str(value or ""))) or None


def light_paint(attributes: Attributes) -> int:
    """The colour code of a light's flare. White is drawn yellow, as on paper charts."""
    colours = set(as_list(attributes.get("COLOUR")))
    for code in (_RED, _GREEN, _BLUE):
        if colours - {_WHITE} == {code}:
            return code
    return _YELLOW if colours <= {_WHITE, _YELLOW, _AMBER, _ORANGE} else _MAGENTA


def is_fixed_red_or_green(attributes: Attributes) -> bool:
    colours = set(as_list(attributes.get("COLOUR")))
    return _LIGHT_RHYTHMS.get(attributes.get("LITCHR", 0)) == "F" and bool(colours) and colours <= {_RED, _GREEN}


def light_character(attributes: Attributes) -> str:
    """A light's rhythm, group, colours and period, such as Fl(2)R 6s or Q(6)+LFl W."""
    rhythm = _LIGHT_RHYTHMS.get(attributes.get("LITCHR", 0), "")
    match = re.match(r"\([^()]+\)", str(attributes.get("SIGGRP") or ""))
    group = match[0] if match and match[0] != "(1)" else ""
    text = rhythm.replace("+", f"{group}+") + " " if "+" in rhythm else rhythm + (group or " ")
    text += "".join(_LIGHT_LETTERS.get(code, "") for code in as_list(attributes.get("COLOUR")))
    period_s = attributes.get("SIGPER")
    if isinstance(period_s, float) and period_s:
        text += f" {period_s:g}s"
    return text.strip()


def distance_label(attributes: Attributes) -> tuple[str, bool] | None:
    """A distance mark's text, and whether it is a whole kilometre or mile."""
    value, unit = attributes.get("wtwdis"), attributes.get("hunits", 0)
    if not isinstance(value, float):
        km = written_km(attributes)
        return None if km is None else (f"{km:.7g}", km.is_integer() and km >= 10)  # one digit may be a hectometre
    if unit == _HECTOMETRES:
        if value < 10:  # just the last digit
            return f"{value:g}", False
        value /= 10
    return f"{value:.7g}{_UNIT_SUFFIXES.get(unit, '')}", value.is_integer()
