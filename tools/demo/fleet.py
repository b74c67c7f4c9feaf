"""The vessels of the demo and their voyages. All are invented; no country has the MID 200.

Lanes are offsets towards the right bank, so a vessel on its own starboard side has a positive one going downstream.
"""

from __future__ import annotations

from tools.demo import canal, river
from tools.demo.river import AXIS, HARBOUR, WEIR_ARM
from tools.demo.vessel import AT_ANCHOR, MOORED, Vessel
from tools.demo.voyage import Voyage

#: The canal's traffic comes into radio range after the poster's instant.
CANAL_HEARD_FROM = 330

#: Meets two vessels starboard to starboard, crosses back to her own side, and goes up the canal into its lock.
OWN_SHIP = Vessel(
    200000001, "MARLA THEEN", 79, 8010, 110, 11.4, 2.1,
    Voyage(
        canal.AXIS, 55, upstream=True,
        lane=((-1495, 0), (-1320, -10), (-560, -10), (-180, 15), (330, 15), (680, -20)),
        speed_kmh=((0, 10.8), (200, 10), (420, 10), (600, 8), (760, 8), (860, 5), (1100, 5), (1190, 0)),
    ),
    destination="BINSENRIED", loaded=True, blue_sign=(130, 400), interval_s=2,
)  # fmt: skip

TANKER = Vessel(
    200000002, "VESNA ORLO", 89, 8021, 86, 9.6, 2.2,
    Voyage(
        AXIS, -190,
        lane=((-900, 0), (-500, -15), (20, -15), (460, 20)),
        speed_kmh=((-60, 4), (270, 13.5), (450, 13.5), (600, 14.5)),
    ),
    destination="REIHERBROOK", hazard=2, loaded=True, blue_sign=(200, 380), interval_s=3,
)  # fmt: skip

OTHERS = (
    TANKER,
    Vessel(
        200000003, "TORVALD II", 79, 8220, 172, 11.4, 2.4,
        Voyage(
            AXIS, 1010, upstream=True,
            lane=((0, -22), (1000, -20)),
            speed_kmh=((0, 8), (300, 7), (720, 7.6), (900, 3)),
        ),
        destination="BINSENRIED", loaded=True, antenna_share=0.08,
    ),
    Vessel(
        200000004, "KESTRA", 89, 8030, 95, 11.4, 2.1,
        Voyage(HARBOUR, HARBOUR.end - 90, lane=((0, 34),)),
        destination="OSIER HARBOUR", hazard=3, loaded=True, status=MOORED,
    ),
    Vessel(
        200000005, "LADY ELOWEN", 69, 8443, 82, 9.5, 1.4,
        Voyage(
            AXIS, -1665,
            lane=((-2100, 18), (-1750, 8), (-1520, 0)),
            speed_kmh=((0, 12), (300, 6.5), (440, 4.4), (606, 0)),
        ),
        destination="ERLENFURT", antenna_share=0.8,
    ),
    Vessel(
        200000006, "JORIN", 79, 8010, 67, 8.2, 2.0,
        Voyage(AXIS, -1290, lane=((-1600, 14), (-1480, 0)), speed_kmh=((70, 0), (150, 4.5), (260, 4.5), (390, 0))),
        destination="OSIER HARBOUR", loaded=True,
    ),
    Vessel(
        200000007, "PIPIT", 37, None, 12, 4, 1.0,
        Voyage(
            WEIR_ARM, 1330,
            lane=((1500, 0), (1800, 25)),
            speed_kmh=((0, 3.9), (660, 4.2), (740, 0)),
        ),
        has_heading=False, blue_sign=None, antenna_share=0.4, interval_s=30,
    ),
    Vessel(
        200000008, "FERRY ILSA", 69, 8441, 28, 10, 0.9,
        Voyage(
            river.ferry_route(), 74,
            speed_kmh=((230, 0), (265, 4.04), (335, 4.04), (370, 0)),
            crab_deg=((235, 0), (280, -28), (320, -28), (365, 0)),
        ),
        antenna_share=0.5, interval_s=3,
    ),
    Vessel(
        200000009, "ODDA", 79, 8010, 39, 5.1, 1.8,
        Voyage(AXIS, 410, lane=((-700, -4), (-400, -16), (330, -16), (640, 22)), speed_kmh=((0, 11.5), (720, 13))),
        destination="REIHERBROOK", loaded=True, has_heading=False, blue_sign=(150, 320),
    ),
    Vessel(
        200000010, "BRUMMEL", 52, 8400, 18, 5.5, 1.5,
        Voyage(HARBOUR, 330, lane=((0, 14),), speed_kmh=((160, 0), (230, 4), (560, 4), (640, 0))),
        has_heading=False, interval_s=10,
    ),
    # Falls silent: outdated in the poster, and lost soon after.
    Vessel(
        200000011, "PLUMB LINE", 99, 8460, 16, 4.8, 0.9,
        Voyage(WEIR_ARM, 630, upstream=True, speed_kmh=((100, 0), (160, 4), (480, 4), (540, 0))),
        has_heading=False, blue_sign=None, interval_s=10, silent_from=265,
    ),
    Vessel(
        200000012, "HALDIS", 79, 8010, 105, 10.5, 1.6,
        Voyage(HARBOUR, 490, lane=((0, -34),)),
        destination="OSIER HARBOUR", loaded=False, status=MOORED,
    ),
    Vessel(
        200000013, "SOLVEIG RAUN", 79, 8010, 80, 9.5, 2.1,
        Voyage(AXIS, 2720, lane=((0, 62),), upstream=True),
        loaded=True, status=AT_ANCHOR,
    ),
    Vessel(
        200000014, "QUIRINA", 79, 8010, 135, 11.4, 2.3,
        Voyage(AXIS, 3020, lane=((0, -20),), upstream=True, speed_kmh=((0, 9), (720, 10))),
        destination="OSIER HARBOUR", loaded=True,
    ),
)  # fmt: skip

#: Leaves the small chamber, and meets the own ship below the low bridge.
FIRST_ON_CANAL = Vessel(
    200000015, "NELE BRAAK", 79, 8010, 67, 8.2, 2.0,
    Voyage(
        canal.AXIS, canal.SMALL.middle,
        lane=((-1550, canal.SMALL.offset), (-1360, 11), (-600, 11), (-300, 20)),
        speed_kmh=((355, 0), (445, 9), (800, 9), (940, 12)),
    ),
    destination="REIHERBROOK", loaded=True, heard_from=CANAL_HEARD_FROM,
)  # fmt: skip

#: Leaves the large chamber, and so makes room for the own ship.
LEAVING_LOCK = Vessel(
    200000016, "ARVID KOLL", 89, 8021, 86, 9.5, 2.1,
    Voyage(
        canal.AXIS, canal.LARGE.middle,
        lane=((-1548, 0), (-1430, 12)),
        speed_kmh=((660, 0), (740, 6), (900, 6), (1000, 9)),
    ),
    destination="OSIER HARBOUR", hazard=1, loaded=True, heard_from=CANAL_HEARD_FROM,
)  # fmt: skip

MOORED_ON_CANAL = tuple(
    Vessel(
        mmsi, name, 79, 8010, length, beam, 1.6,
        Voyage(canal.AXIS, along, lane=((0, offset),), upstream=True),
        loaded=False, status=MOORED, heard_from=CANAL_HEARD_FROM,
    )
    for mmsi, name, length, beam, along, offset in (
        (200000017, "TESSALY", 80, 8.2, -1190, -33.5),
        (200000018, "GRETA MOHN", 67, 8.2, -1282, -34),
        (200000019, "WILMKE", 55, 6.6, -1490, 41.5),
    )
)  # fmt: skip

FLEET = (OWN_SHIP, *OTHERS, FIRST_ON_CANAL, LEAVING_LOCK, *MOORED_ON_CANAL)
