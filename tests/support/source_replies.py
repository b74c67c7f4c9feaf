"""Small invented replies, in the shapes that the services' documents give."""

import json
from datetime import datetime, timezone


def _iso(time):
    return datetime.fromtimestamp(time, timezone.utc).isoformat(timespec="seconds")


def stations(level_cm, time, place=(7.7, 50.1), name="MUEHLHAFEN"):
    """PEGELONLINE's list, with one gauge whose reference level is 80 cm."""
    series = {
        "shortname": "W",
        "unit": "cm",
        "currentMeasurement": {"timestamp": _iso(time), "value": level_cm},
        "characteristicValues": [{"shortname": "GlW", "unit": "cm", "value": 80}],
    }
    station = {"uuid": f"id-{name}", "shortname": name, "longitude": place[0], "latitude": place[1]}
    return json.dumps([{**station, "timeseries": [series]}]).encode()


def gale(start, end, box=(7.6, 50.0, 7.8, 50.2)):
    """MeteoAlarm's feed, with one orange warning of wind for a box of west, south, east and north."""
    west, south, east, north = box
    corners = ((south, west), (south, east), (north, east), (north, west), (south, west))
    info = {
        "language": "en-GB",
        "event": "gale-force gusts",
        "onset": _iso(start),
        "expires": _iso(end),
        "severity": "Severe",
        "parameter": [
            {"valueName": "awareness_level", "value": "3; orange; Severe"},
            {"valueName": "awareness_type", "value": "1; Wind"},
        ],
        "area": [{"areaDesc": "River valley", "polygon": [" ".join(f"{lat},{lon}" for lat, lon in corners)]}],
    }
    alert = {"identifier": "gale", "sent": _iso(start), "status": "Actual", "msgType": "Alert", "info": [info]}
    return json.dumps({"warnings": [{"alert": alert}]}).encode()


NO_WARNINGS = b'{"warnings": []}'
