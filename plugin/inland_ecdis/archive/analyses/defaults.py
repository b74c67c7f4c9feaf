"""The analyses' defaults. They have a module of their own because the toolbox lists them when QGIS starts."""

MAX_GAP_S = 600.0  # a moored vessel reports every 3 minutes, and two in a row may be lost
MAX_SPEED_KMH = 80.0  # a hydrofoil makes 70
UNDER_WAY_KMH = 2.0
MARGIN_M = 25.0  # more than the position of a moored vessel wanders
MIN_STOP_S = 600.0
MIN_TRIP_M = 100.0
ENCOUNTER_M = 200.0
ROUGH_GAP_S = 60.0  # over a longer time a straight line cuts a bend by about as much as vessels keep apart
APPROACH_S = 120.0  # two vessels that meet are about 1 km apart then
CLOSEST = 10
MAX_SILENCE_S = 3 * 3600.0
OFF_AXIS_M = 300.0
GAUGE_GAP_S = 3600.0
