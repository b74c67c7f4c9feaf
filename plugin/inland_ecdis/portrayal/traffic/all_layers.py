"""The traffic layers. docs/reference/layers.md lists their fields, and display.md explains their symbols.

To add a layer, declare its rows, its style and its `LayerKind` as shore.py does for the gauges, and list it here.
"""

from inland_ecdis.portrayal.traffic import encounters, notices, shore, stations, vessels, weather_stations

# The top one first.
LAYERS = {
    "signals": shore.SIGNALS,
    "stations": stations.STATIONS,
    "vessels": vessels.VESSELS,
    "outlines": vessels.OUTLINES,
    "notices": notices.NOTICES,
    "gauges": shore.GAUGES,
    "weather": weather_stations.WEATHER_STATIONS,
    "bridges": shore.BRIDGES,
    "texts": shore.TEXTS,
    "approach": encounters.APPROACH,
    "meeting": encounters.MEETING,
    "vectors": vessels.VECTORS,
    "trails": vessels.TRAILS,
    "notice_stretches": notices.NOTICE_STRETCHES,
    "warnings": shore.WARNINGS,
    "assignments": shore.ASSIGNMENTS,
}
