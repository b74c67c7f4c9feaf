"""Every sign by its file name: the CEVNI number, with a suffix where one number has a left and a right form."""

from __future__ import annotations

from tools.notice_marks import arrows, pictograms
from tools.notice_marks.boards import (
    GENERIC,
    LANDSCAPE,
    PORTRAIT,
    SQUARE,
    blue,
    board,
    diamond,
    disc,
    halved_diamond,
    obligation,
    permission,
    prohibition,
    red_bordered,
    round_prohibition,
)
from tools.notice_marks.pictograms import captioned_value, cones, small_p
from tools.notice_marks.svg import (
    BLACK,
    BLUE,
    GREEN,
    GREY,
    RED,
    VALUE,
    WHITE,
    YELLOW,
    Sign,
    box,
    circle,
    inked,
    line,
    mirrored,
    moved,
    outlined,
    rhombus,
    scaled,
    shape,
    text,
    turned,
)

# What group A forbids and group E permits
ACTIVITIES = (
    ("A.5", "E.5", pictograms.LETTER_P),
    ("A.5.1", "E.5.1", captioned_value(small_p(-16) + moved(arrows.BREADTH, 10, 0))),
    ("A.7", "E.7", pictograms.BOLLARD),
    ("A.8", "E.8", arrows.TURNING),
    ("A.12", "E.15", pictograms.PROPELLER),
    ("A.13", "E.16", pictograms.SPORT),
    ("A.14", "E.17", pictograms.WATER_SKIER),
    ("A.15", "E.18", pictograms.SAILING_BOAT),
    ("A.16", "E.19", pictograms.ROWING_BOAT),
    ("A.17", "E.20", pictograms.SAILBOARD),
    ("A.18", "E.21", pictograms.SPEEDBOAT),
    ("A.19", "E.22", pictograms.LAUNCHING),
    ("A.20", "E.24", pictograms.WATER_BIKE),
)

# The arms of the main waterway, and those of the secondary ones
JUNCTIONS = {
    "E.9a": ("SN", "EW"),
    "E.9b": ("SN", "E"),
    "E.9c": ("SN", "W"),
    "E.9d": ("SE", "N"),
    "E.9e": ("SW", "N"),
    "E.9f": ("SE", "W"),
    "E.9g": ("SW", "E"),
    "E.9h": ("SE", "NW"),
    "E.9i": ("SW", "NE"),
    "E.10a": ("EW", "SN"),
    "E.10b": ("EW", "S"),
    "E.10c": ("NE", "S"),
    "E.10d": ("NW", "S"),
    "E.10e": ("NE", "SW"),
    "E.10f": ("NW", "SE"),
}

# The first of four numbers after E.5, the field for that kind of vessel, and the height at which its cones are centred
RESERVED_BERTHS = (
    (4, "M0 -31L31 29H-31Z", 9),  # pushing navigation
    (8, "M0 31L31 -29H-31Z", -6),  # other vessels
    (12, rhombus(32), 2),  # all vessels
)


def prohibitions() -> dict[str, Sign]:
    return {
        "A.1": board(LANDSCAPE, RED, inked(WHITE, shape(box(LANDSCAPE[0], 23)))),
        "A.1.1": disc(inked(WHITE, shape(box(60, 16)))),
        "A.2": prohibition(arrows.OVERTAKING, PORTRAIT),
        "A.3": prohibition(arrows.CONVOYS_OVERTAKING, PORTRAIT),
        "A.4": prohibition(arrows.PASSING, PORTRAIT),
        "A.6": prohibition(turned(scaled(pictograms.ANCHOR, 0.9, 1), 180), PORTRAIT),
        "A.9": prohibition(pictograms.WASH),
        "A.10-left": halved_diamond(RED, WHITE),
        "A.10-right": halved_diamond(WHITE, RED),
        **{number: prohibition(pictogram) for number, _, pictogram in ACTIVITIES},
    }


def regulations() -> dict[str, Sign]:
    signs = {
        "B.1-left": obligation(mirrored(arrows.RIGHTWARD), LANDSCAPE),
        "B.1-right": obligation(arrows.RIGHTWARD, LANDSCAPE),
        "B.5": obligation(shape(box(40, 12))),
        "B.6": obligation(pictograms.SPEED),
        "B.7": obligation(shape(circle(14))),
        "B.8": obligation(shape(box(12, 40))),
        "B.9a": obligation(arrows.junction("EW", "S", 27)),
        "B.9b": obligation(arrows.junction("EW", "SN", 27)),
        "B.11": obligation(pictograms.RADIO_CHANNEL),
        "B.12": obligation(pictograms.PLUG),
    }
    for number, to_port in ("B.2", arrows.MOVE_TO_PORT), ("B.3", arrows.KEEP_TO_PORT), ("B.4", arrows.CROSS_TO_PORT):
        signs[f"{number}a"] = obligation(to_port, PORTRAIT)
        signs[f"{number}b"] = obligation(mirrored(to_port), PORTRAIT)
    return signs


def restrictions() -> dict[str, Sign]:
    wedge = shape("M-19 -27H19L0 -6Z")
    side_wedge = shape("M-27 -6V26L-10 10Z")
    bank = shape("M-27 -27H5L27 0L5 27H-27Z")
    return {
        "C.1": obligation(turned(wedge, 180) + text(VALUE, 25, -10)),
        "C.2": obligation(wedge + text(VALUE, 25, 10)),
        "C.3": obligation(side_wedge + mirrored(side_wedge) + text(VALUE, 23, -15)),
        "C.4": obligation(""),
        "C.5-left": obligation(bank + inked(WHITE, text(VALUE, 21, 0, -4))),
        "C.5-right": obligation(mirrored(bank) + inked(WHITE, text(VALUE, 21, 0, 4))),
    }


def recommendations() -> dict[str, Sign]:
    return {
        "D.1a": diamond(YELLOW),
        "D.1b": Sign(100, 50, outlined(rhombus(25, -25), YELLOW) + outlined(rhombus(25, 25), YELLOW)),
        "D.2-left": halved_diamond(GREEN, WHITE),
        "D.2-right": halved_diamond(WHITE, GREEN),
        "D.3-left": blue(mirrored(arrows.RIGHTWARD), LANDSCAPE),
        "D.3-right": blue(arrows.RIGHTWARD, LANDSCAPE),
    }


def reserved_berths() -> dict[str, Sign]:
    return {
        f"E.5.{first + count}": blue(shape(field) + inked(BLUE, cones(count, y, height)))
        for first, field, y in RESERVED_BERTHS
        for count, height in enumerate((0, 18, 14, 11))
    }


def information() -> dict[str, Sign]:
    harbour = shape(box(52, 52))
    shelter = shape(box(52, 22, 0, -15), box(52, 22, 0, 15))
    most_vessels = inked(BLACK, text("max", 19, -17) + text(VALUE, 23, 15))
    return {
        "E.1": board(LANDSCAPE, GREEN, inked(WHITE, shape(box(30, LANDSCAPE[1])))),
        "E.2": blue(pictograms.FLASH),
        "E.3": blue(pictograms.WEIR, LANDSCAPE),
        "E.4a": blue(pictograms.CABLE_FERRY, LANDSCAPE),
        "E.4b": blue(moved(pictograms.FERRY, 0, 4), LANDSCAPE),
        "E.5.2": permission(captioned_value(small_p(-16) + moved(arrows.BETWEEN, 10, 0))),
        "E.5.3": permission(captioned_value(small_p(-19) + text("max", 15, 0, 9))),
        "E.6": permission(pictograms.ANCHOR),
        "E.6.1": blue(pictograms.SPUD),
        "E.7.1": blue(pictograms.CAR_AND_CRANE),
        "E.11": blue(shape("M-29 -35h6L29 28v7h-6L-29 -28Z"), PORTRAIT),
        "E.13": blue(pictograms.TAP),
        "E.14": blue(pictograms.TELEPHONE),
        "E.23": permission(pictograms.RADIO_CHANNEL),
        "E.25": permission(pictograms.PLUG),
        "E.26": blue(harbour),
        "E.26.1": blue(harbour + most_vessels),
        "E.27": blue(shelter),
        "E.27.1": blue(shelter + most_vessels),
        **{number: permission(pictogram) for _, number, pictogram in ACTIVITIES},
        **{number: blue(arrows.junction(*arms)) for number, arms in JUNCTIONS.items()},
        **reserved_berths(),
    }


def wreck_pontoon(lower_left: str) -> Sign:
    """A yellow hull with a board on either side: red over white where one may pass, all red where not."""
    boards = inked(RED, shape(box(50, 46))) + inked(WHITE, shape(box(25, 23, 12.5, 11.5)))
    boards += inked(lower_left, shape(box(25, 23, -12.5, 11.5)))
    return board((50, 70), YELLOW, boards + outlined(box(25, 46, -12.5) + box(25, 46, 12.5)))


def other_signs() -> dict[str, Sign]:
    """Signs without a CEVNI number: wreck pontoons, and those of Russian waterways."""
    return {
        "wreck-one-side": wreck_pontoon(RED),
        "wreck-both-sides": wreck_pontoon(WHITE),
        "no-passing-of-convoys": round_prohibition(arrows.CONVOYS_PASSING),
        "no-small-craft": round_prohibition(pictograms.SMALL_CRAFT),
        "attention": obligation(pictograms.EXCLAMATION),
        "fairway-crossing": obligation(pictograms.CROSSED_FAIRWAY),
        "inspection-point": diamond(WHITE, inked(BLACK, scaled(pictograms.CROSSED_ANCHORS, 0.9))),
    }


def generic_signs() -> dict[str, Sign]:
    bordered = red_bordered("", GENERIC, 6)
    # A plain blue square would pass for a vessel's blue sign.
    blue_board = blue(shape(box(6, 15, 0, 5), box(6, 6, 0, -9)), GENERIC)
    return {
        "prohibition": prohibition("", GENERIC, 6),
        "regulation": bordered,
        "restriction": bordered,
        "recommendation": blue_board,
        "information": blue_board,
        "unknown": board(GENERIC, GREY, inked(WHITE, text("?", 34))),
    }


def additional_marks() -> dict[str, Sign]:
    """Marks that lie around a square board, in its coordinates."""
    width, height = SQUARE
    pointer = "M0 -60L11 -46H-11Z"

    def panel(y: float) -> Sign:
        return Sign(width, 2 * abs(y) + 28, outlined(box(width, 28, 0, y), WHITE) + inked(BLACK, text(VALUE, 25, y)))

    return {
        "add-top": panel(-49),
        "add-bottom": panel(49),
        "add-right": Sign(126, height, outlined("M35 -30L63 0L35 30Z", WHITE)),
        "add-left": Sign(126, height, outlined("M-35 -30L-63 0L-35 30Z", WHITE)),
        "add-down": Sign(width, 126, outlined("M-30 35L0 63L30 35Z", WHITE)),
        "direction": Sign(24, 122, inked(WHITE, line(pointer, 4)) + inked(BLACK, shape(pointer))),
    }


def all_signs() -> dict[str, Sign]:
    return {
        **prohibitions(),
        **regulations(),
        **restrictions(),
        **recommendations(),
        **information(),
        **other_signs(),
        **generic_signs(),
        **additional_marks(),
    }
