"""A chart style in words, such as `Buoy, lateral (red)` for `chart/buoy-can:paint=3`."""

from __future__ import annotations

import re
from collections.abc import Collection
from functools import cache

from inland_ecdis.base.bundled import table
from inland_ecdis.base.language import capital, tr
from inland_ecdis.chart.s57.catalogue import class_name, value_in_words
from inland_ecdis.chart.schema import WATER_EDGE_STYLE, WATERWAY_STYLE
from inland_ecdis.portrayal.chart.styles import DEEP_MARGIN_M
from inland_ecdis.portrayal.display import Display

_DEPTH_AREAS = ("DEPARE", "DRGARE", "EXCNST")
_MOST_CLASSES = 3
# The catalogue names these for those who make charts, such as "Cable, overhead" and "Pylon/bridge support".
_PLAIN_NAMES = {
    "BCNLAT": tr("Beacon"),
    "BOYLAT": tr("Buoy"),
    "BOYSPP": tr("Special buoy"),
    "BUISGL": tr("Building"),
    "CBLOHD": tr("Overhead cable"),
    "CBLSUB": tr("Underwater cable"),
    "COALNE": tr("Bank"),
    "LNDARE": tr("Land"),
    "MORFAC": tr("Mooring"),
    "PIPOHD": tr("Overhead pipeline"),
    "PIPSOL": tr("Pipeline"),
    "PYLONS": tr("Bridge pier"),
    "SISTAT": tr("Traffic signal"),
    "SISTAW": tr("Warning signal"),
    "SLCONS": tr("Quay, wall or groyne"),
    "UWTROC": tr("Rock"),
}
# These classes have many drawings, each for one kind of object.
_KIND_BY_DRAWING = ("LNDMRK", "TERMNL", "HRBFAC", "SMCFAC", "BUNSTA", "SISTAW", "MORFAC", "BRIDGE")
UNLISTED = ("water", WATER_EDGE_STYLE)  # of the overview: a bare name, and the rim of the water
_FROM_AFAR = {
    "lock": tr("Lock"),
    "chart/lock": tr("Lock"),
    "town": tr("Town"),
    "village": tr("Village"),
    WATERWAY_STYLE: tr("Waterway"),
}
_KINDS = {
    "bollard": tr("bollard"),
    "chimney": tr("chimney"),
    "church": tr("church"),
    "clearance-gauge": tr("clearance gauge"),
    "dolphin": tr("dolphin"),
    "dome": tr("dome"),
    "flagstaff": tr("flagstaff"),
    "flare-stack": tr("flare stack"),
    "gauge": tr("gauge"),
    "high-water-mark": tr("high water mark"),
    "landmark-conspicuous": tr("conspicuous"),
    "mast": tr("mast"),
    "monument": tr("monument"),
    "mooring-buoy": tr("mooring buoy"),
    "opening-bridge": tr("opening bridge"),
    "pile": tr("pile"),
    "radar-tower": tr("radar tower"),
    "sign-ballast": tr("ballast"),
    "sign-bulk": tr("bulk"),
    "sign-car": tr("cars"),
    "sign-cargo": tr("cargo"),
    "sign-chemicals": tr("chemicals"),
    "sign-container": tr("containers"),
    "sign-ferry": tr("ferry"),
    "sign-fish": tr("fish"),
    "sign-fuel": tr("fuel"),
    "sign-hazard": tr("dangerous goods"),
    "sign-health": tr("quarantine"),
    "sign-liquid": tr("liquid goods"),
    "sign-marina": tr("marina"),
    "sign-naval": tr("naval base"),
    "sign-passengers": tr("passengers"),
    "sign-power": tr("shore power"),
    "sign-ramp": tr("ramp"),
    "sign-repair": tr("repairs"),
    "sign-shipyard": tr("shipyard"),
    "sign-water": tr("water"),
    "tower": tr("tower"),
    "wind-turbine": tr("wind turbine"),
    "windmill": tr("windmill"),
}


def style_words(style: str, acronyms: Collection[str], display: Display) -> str:
    """Names a style for a legend. `acronyms` are the classes of the objects that are drawn in it."""
    if style in _FROM_AFAR:
        return _FROM_AFAR[style]
    first = style.split()[0]
    if first.startswith("notice/"):
        return _notice(first)
    if first == "chart/isolated-danger":
        return tr("Danger shallower than the safety depth")
    if style.endswith("DEPSC"):
        return tr("Safety contour, {depth:g} m").format(depth=display.safety_depth_m)
    shade = _shade(style, display)
    others = {acronym for acronym in acronyms if not (shade and acronym.upper() in _DEPTH_AREAS)}
    names = sorted({_PLAIN_NAMES.get(acronym.upper()) or class_name(acronym) for acronym in others})
    if shade and (others != set(acronyms) or not others):
        names.insert(0, shade)
    words = "; ".join(names[:_MOST_CLASSES]) + ("…" if names[_MOST_CLASSES:] else "")
    detail = _detail(first, acronyms)
    return f"{words} ({detail})" if detail else words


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
    """What sets a symbol apart from others of its class: its colours, what it forbids, or its kind."""
    if paint := re.search(r"paint=([\d,]+)", symbol):
        return ", ".join(value_in_words("COLOUR", int(code)) for code in dict.fromkeys(paint[1].split(",")))
    if symbol.endswith("+chart/radio-waves"):
        return tr("radio mast") if symbol.startswith("chart/mast") else tr("radio tower")
    if symbol.endswith("+chart/barred"):
        return {
            "chart/anchor": tr("no anchoring"),
            "chart/berth": tr("no berthing"),
            "chart/turning": tr("no turning"),
            "chart/fish": tr("no fishing"),
            "chart/wash": tr("no wash"),
        }.get(symbol.partition("+")[0], "")
    if symbol.startswith("chart/") and len(acronyms) == 1 and next(iter(acronyms)).upper() in _KIND_BY_DRAWING:
        return _KINDS.get(symbol.rpartition("/")[2], "")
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
    return capital(re.sub(r"\s*\([^)]*\)", "", value_in_words("catnmk", _signs()[sign])).strip())
