"""A chart style in words, such as `Buoy, lateral (red)` for `chart/buoy-can:paint=3`."""

from __future__ import annotations

import re
from collections.abc import Collection
from functools import cache

from inland_ecdis.bundled import table
from inland_ecdis.chart.catalogue import class_name, value_in_words
from inland_ecdis.language import tr
from inland_ecdis.portrayal.chart_styles import DEEP_MARGIN_M
from inland_ecdis.portrayal.display import Display

_DEPTH_AREAS = ("DEPARE", "DRGARE", "EXCNST")
_MOST_CLASSES = 3
# These classes have many drawings, and a drawing's name says which kind of object it is for.
_KIND_BY_DRAWING = ("LNDMRK", "TERMNL", "HRBFAC", "SMCFAC", "BUNSTA", "SISTAW", "MORFAC", "BRIDGE")


def style_words(style: str, acronyms: Collection[str], display: Display) -> str:
    """`acronyms` are the classes of the objects that are drawn in this style."""
    first = style.split()[0]
    if first.startswith("notice/"):
        return _notice(first)
    if first == "chart/isolated-danger":
        return tr("Danger shallower than the safety depth")
    if style.endswith("DEPSC"):
        return tr("Safety contour, {depth:g} m").format(depth=display.safety_depth_m)
    shade = _shade(style, display)
    others = {each for each in acronyms if not (shade and each.upper() in _DEPTH_AREAS)}
    names = sorted({_class(each) for each in others})
    if shade and (others != set(acronyms) or not others):
        names.insert(0, shade)
    words = "; ".join(names[:_MOST_CLASSES]) + ("…" if names[_MOST_CLASSES:] else "")
    detail = _detail(first, acronyms)
    return f"{words} ({detail})" if detail else words


def _class(acronym: str) -> str:
    return class_name(acronym).capitalize()


def _shade(style: str, display: Display) -> str | None:
    safe = display.safety_depth_m
    return {
        "fill DEPDW": tr("At least {depth:g} m deep").format(depth=safe + DEEP_MARGIN_M),
        "fill DEPMD": tr("At least {depth:g} m deep").format(depth=safe),
        "fill DEPMS": tr("May be less than {depth:g} m deep").format(depth=safe),
        "fill DEPVS": tr("Less than {depth:g} m deep").format(depth=safe),
        "fill DEPIT": tr("Falls dry"),
    }.get(style)


def _detail(symbol: str, acronyms: Collection[str]) -> str:
    if paint := re.search(r"paint=([\d,]+)", symbol):
        return ", ".join(value_in_words("COLOUR", int(code)) for code in dict.fromkeys(paint[1].split(",")))
    if symbol.endswith("+chart/barred"):
        return {
            "chart/anchor": tr("no anchoring"),
            "chart/berth": tr("no berthing"),
            "chart/turning": tr("no turning"),
            "chart/fish": tr("no fishing"),
            "chart/wash": tr("no wash"),
        }.get(symbol.partition("+")[0], "")
    if symbol.startswith("chart/") and len(acronyms) == 1 and next(iter(acronyms)).upper() in _KIND_BY_DRAWING:
        kind = symbol.rpartition("/")[2].removeprefix("sign-").replace("-", " ")
        return "" if kind in _class(next(iter(acronyms))).lower() else kind
    return ""


@cache
def _signs() -> dict[str, int]:
    return {row["symbol"]: int(row["catnmk"]) for row in reversed(table("portrayal/notice-marks.csv"))}


def _notice(symbol: str) -> str:
    sign = symbol.rpartition("+")[2].partition(":")[0]
    generic = {
        "notice/prohibition": tr("Notice mark: prohibition"),
        "notice/regulation": tr("Notice mark: regulation"),
        "notice/restriction": tr("Notice mark: restriction"),
        "notice/recommendation": tr("Notice mark: recommendation"),
        "notice/information": tr("Notice mark: information"),
        "notice/direction": tr("Direction in which a notice mark applies"),
    }
    if sign in generic or sign not in _signs():
        return generic.get(sign, tr("Notice mark"))
    # The catalogue says "(A.1) no entry (general sign)".
    meaning = re.sub(r"\s*\([^)]*\)", "", value_in_words("catnmk", _signs()[sign])).strip()
    return meaning[:1].upper() + meaning[1:]
