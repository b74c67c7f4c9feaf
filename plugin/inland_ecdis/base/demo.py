"""The demo that ships with the plugin. tools/demo makes its cell and its log."""

from datetime import datetime, timezone

from inland_ecdis.base.bundled import RESOURCES
from inland_ecdis.base.language import tr

CELL = RESOURCES / "demo" / "7X7DEMO1.000"
LOG = RESOURCES / "demo" / "traffic.nmea"
NOTICE = tr("Demo: the river and its traffic are invented")

LON, LAT, RANGE_M = 10.5, 50.0, 900.0
WINDOW_BOUNDS = (10.4865, 49.996, 10.5205, 50.004)  # from the lock to the weather warning
PICTURE_TIME = datetime(2026, 6, 15, 10, 5, tzinfo=timezone.utc).timestamp()
START_TIME = PICTURE_TIME - 45
LOW_BRIDGE_TIME = PICTURE_TIME + 350  # in the canal, with a meeting before a bridge that is too low
LOCK_TIME = PICTURE_TIME + 750  # the bow is about to enter the canal's lock
LOWERED_AIR_DRAUGHT_M = 4.6  # the own ship's, with the wheelhouse down
ONCOMING_MMSI = 200000002
