"""Constructed replies of the services of levels and weather, in the shape of the recorded ones."""

import json
from xml.sax.saxutils import escape

from inland_ecdis.base.times import iso
from tests.support.canals import JUNE_15


def encoded(content):
    return json.dumps(content, ensure_ascii=False).encode()


def station(name, place=None, value=387, time=JUNE_15, *, series="W", unit="cm", marks=None, water="AA", km=None):
    """One of PEGELONLINE. `marks` are its characteristic values in cm."""
    measured = {
        "shortname": series,
        "unit": unit,
        "currentMeasurement": {"timestamp": iso(time), "value": value},
        "characteristicValues": [{"shortname": key, "unit": "cm", "value": cm} for key, cm in (marks or {}).items()],
    }
    position = {"longitude": place[0], "latitude": place[1]} if place else {}
    names = {"uuid": f"id-{name}", "shortname": name, "longname": name, "water": {"longname": water}}
    return {**names, "km": km, **position, "timeseries": [measured]}


def stations(*listed):
    return encoded(listed)


def series(name, place=(None, None), value=542, time=JUNE_15, *, kind="WAL", isrs=None, **more):
    """One of EuRIS."""
    names = {"id": f"id-{name}", "locationName": name, "locationCode": isrs, "definedParameterCode": kind}
    measured = {"value": value, "unit": None, "dataUnit": "cm", "dataReferenceLevel": "NAP", "measuredAt": iso(time)}
    return {**names, "lon": place[0], "lat": place[1], **measured, **more}


def page(*items, link=None):
    return encoded({"items": items, "nextPageLink": link, "count": None})


def polygon(ring):
    return " ".join(f"{lat},{lon}" for lon, lat in ring)


def info(*areas, kind="1; Wind", level="3; orange; Severe", start=JUNE_15 - 3600, end=JUNE_15 + 3600, **more):
    pairs = {"awareness_type": kind, "awareness_level": level}
    parameters = [{"valueName": name, "value": value} for name, value in pairs.items() if value]
    period = {"onset": iso(start), "expires": end and iso(end)}
    return {"language": "en", "event": "gusts", **period, "parameter": parameters, "area": list(areas), **more}


def region(name, code, scheme="EMMA_ID", **more):
    return {"areaDesc": name, "geocode": [{"valueName": scheme, "value": code}], **more}


def alert(identifier, *infos, **more):
    head = {"identifier": identifier, "sender": "met@example.org", "sent": iso(JUNE_15 - 7200)}
    return {**head, "status": "Actual", "msgType": "Alert", "scope": "Public", "info": list(infos), **more}


def feed(*alerts):
    return encoded({"warnings": [{"alert": each} for each in alerts]})


def cap(one, version="1.2"):
    def elements(content):
        return "".join(
            f"<{name}>{elements(value) if isinstance(value, dict) else escape(str(value))}</{name}>"
            for name, values in content.items()
            for value in (values if isinstance(values, list) else [values])
            if value is not None
        )

    root = f'<alert xmlns="urn:oasis:names:tc:emergency:cap:{version}">{elements(one)}</alert>'
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{root}'.encode()
