"""Things and craft. Each fits 52 x 52 units around 0,0 unless it is for an oblong or a blue board."""

from __future__ import annotations

from tools.notice_marks.svg import VALUE, box, circle, line, mirrored, moved, scaled, shape, text, turned


def wave(y: float, width: float, height: float = 5, crests: int = 2) -> str:
    step = 24 / crests
    return line(f"M-24 {y:g}q{step / 2:g} {-height:g} {step:g} 0" + f"t{step:g} 0" * (2 * crests - 1), width)


def limbs(path: str, width: float = 5) -> str:
    return line(path, width, rounded=True)


def cones(count: int, y: float, height: float) -> str:
    """Cones with their points down, one above the other, the stack centred on y."""
    top, half = y - count * height / 2, min(height * 0.75, 11)
    return shape(*(f"M{-half:g} {top + n * height:g}H{half:g}l{-half:g} {height:g}Z" for n in range(count)))


def captioned_value(caption: str) -> str:
    """A figure under a caption that tells the sign from its neighbours when the figure is unknown."""
    return moved(caption, 0, -14) + text(VALUE, 25, 13)


def small_p(x: float) -> str:
    return moved(scaled(LETTER_P, 0.55), x, 0)


# Lettering that must fit its board whatever fonts are installed
LETTER_P = line("M-9 21V-17H2a10.5 10.5 0 0 1 0 21H-9", 8.5)
VHF = line("M-22 -9l5.5 17l5.5 -17M-4 -9V9M6 -9V9M-4 0H6M14 9V-7H24M14 1H22", 4)
SPORT = line(
    "M-18 -6c0 -6 -6 -6 -6 -1c0 7 6 6 6 13c0 6 -6 6 -6 0"
    "M-13 12V-10c9 -1 9 12 0 11"
    "M-3 -7c0 -4.5 6 -4.5 6 0V7c0 4.5 -6 4.5 -6 0Z"
    "M8 12V-10c9 -1 9 11 0 10h2l4.5 12"
    "M17 -10h9M21.5 -10V12",
    2.9,
)
RADIO_CHANNEL = captioned_value(VHF)
SPEED = text(VALUE, 25, -9) + text("km/h", 18, 15)
EXCLAMATION = shape("M-5.5 -22h11l-2 29h-7Z", circle(5.5, 0, 17))

_FLUKE = shape("M-21 -1L-8 8L-20 15Z")
ANCHOR = line(circle(4.5, 0, -19), 3.5) + line("M0 -15V22M-11 -8H11", 5.5) + line("M-16 8Q-12 21 0 21T16 8", 5.5)
ANCHOR += _FLUKE + mirrored(_FLUKE)
CROSSED_ANCHORS = "".join(
    turned(line("M0 -21V19M-6 -14H6", 4) + limbs("M-9 13Q0 24 9 13", 4), angle) for angle in (-45, 45)
)
BOLLARD = shape("M-18 -13q0 -8 14 -8t14 8q0 4 -5 5V10q0 5 9 6v6H-22v-6q9 -1 9 -6V-8q-5 -1 -5 -5Z")
BOLLARD += line("M-16 1H10L25 -2", 5)
WASH = wave(-8, 6.5, 9) + wave(9, 6.5, 9)
_BLADE = shape("M-3 0C-3 -9 -11 -14 -8 -22C-5 -29 7 -28 8 -19C9 -12 4 -7 3 0Z")
PROPELLER = moved("".join(turned(_BLADE, angle) for angle in (60, 180, 300)) + shape(circle(6)), 0, -2)
PLUG = shape("M-11 -15H3q10 0 12 15q-2 15 -12 15H-11Z") + line("M-24 -7H-10M-24 7H-10M12 0H25", 5.5)
FLASH = shape("M3 -30H19L5 -8L20 -11L-3 17L4 21L-17 31L-15 9L-9 13L1 1L-15 4Z")
TAP = shape("M27 -4V10H-9q-4 0 -4 4H-26q0 -18 17 -18Z", box(13, 9, 5, -7), "M-19.5 17q10 13 0 13t0 -13Z")
TAP += line("M5 -8V-20", 5) + limbs("M-6 -21H16", 6)
TELEPHONE = line("M4 -21C-17 -21 -17 21 4 21", 10) + shape("M1 -27l13 1v16l-13 -2Z", "M1 27l13 -1v-16l-13 2Z")
WEIR = line("M-34 -20V18M34 -20V18", 8) + line("M-34 -4H34", 9) + line("M-17 0V18M0 0V18M17 0V18", 7)
WEIR += line("M-38 20H38", 5)
CAR_AND_CRANE = (
    line("M24 29V-13L-12 -27M24 3L9 -19", 4.5)
    + line("M-10 -26V-10", 3)
    + line("M-22 10l4 -11H-2l4 11", 4)
    + shape(box(34, 13, -10, 15), box(8, 9, -20, 24), box(8, 9, 0, 24))
)
CROSSED_FAIRWAY = shape("M-8 23V-13L0 -24L8 -13V23Z") + line("M-22 4H22", 7)

FERRY = shape("M-37 -2H37L28 12H-28Z", box(32, 13, 0, -8), box(10, 8, 0, -17))
CABLE_FERRY = moved(FERRY, 0, -4) + line("M-46 18H46", 6)
SPUD = shape("M-28 -9H29L22 4H-26Z", box(14, 12, -15, -14)) + line("M10 -25V28", 6) + line("M-35 22H35", 5)
SAILING_BOAT = shape("M-23 13H24L16 23H-19Z", "M2 -25V9H-20Z", "M6 -18L20 9H6Z")
ROWING_BOAT = shape("M-25 3H25L17 14H-21Z", circle(5, -6, -18)) + limbs("M-3 3L-6 -9", 7)
ROWING_BOAT += limbs("M-5 -9L9 -5", 4) + limbs("M11 -7L-9 22", 3.5)
WATER_SKIER = shape(circle(5, 16, -19)) + limbs("M14 -10L10 3L-1 5L-4 17", 6.5) + limbs("M13 -9L-2 -8", 4)
WATER_SKIER += line("M-2 -8L-25 -11", 2.5) + limbs("M-22 12q1 5 7 6L17 22", 4)
SAILBOARD = shape("M0 15L4 -26Q22 -14 24 8Z", circle(4.5, -17, -12)) + limbs("M-16 -4L-14 7L-6 18", 5.5)
SAILBOARD += limbs("M-15 -4L2 -5", 3.5) + limbs("M-21 21H13q6 0 9 -3", 4.5)
WATER_BIKE = shape("M-23 7L0 4L8 -5Q20 -4 25 2L13 14H-22Z", circle(5, -3, -20)) + limbs("M-6 -11L-11 1L-2 4", 6.5)
WATER_BIKE += limbs("M-5 -11L8 -7", 4) + wave(21, 3.5, 4, 3)
SPEEDBOAT = moved(turned(shape("M-22 -3H2L5 -11L14 -3H27Q20 8 8 8H-22Z", circle(4.5, -6, -11)), -16), 0, -2)
SPEEDBOAT += line("M-24 19H-2M3 13H22M4 21H18", 3.5)
LAUNCHING = moved(turned(shape("M-22 -6H25Q19 6 8 6H-22Z", circle(5, -1, 9)), -22), 0, -9)
LAUNCHING += shape("M-14 24L25 4V24Z") + line("M-25 15q3 -4 6 0t6 0", 3.5)
SMALL_CRAFT = shape("M-15 -2L24 -8Q19 7 6 7H-15Z", box(7, 10, -20, -4)) + line("M-20 0V11", 3)
