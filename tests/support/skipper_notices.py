"""Notices to Skippers of edition 4 as XML, in the order of the schema's elements."""

from xml.sax.saxutils import escape

NAMESPACE = "http://www.ris.eu/nts/4.0.4.0"
SERVICE = "http://www.ris.eu/nts.ms/2.0.4.0"
ANY_CODE = "BEXXX099990000000001"


def tags(**values):
    """Plain elements. None leaves one out."""
    return "".join(f"<{name}>{escape(str(value))}</{name}>" for name, value in values.items() if value is not None)


def within(name, *parts):
    return f"<{name}>{''.join(parts)}</{name}>"


def period(first="2026-06-15+02:00", last=None, start=None, end=None, interval="CON"):
    values = tags(date_start=first, date_end=last, time_start=start, time_end=end, interval_code=interval)
    return within("limitation_period", values)


def group(vessels="ALL", direction="ALL"):
    return within("target_group", tags(target_group_code=vessels, direction_code=direction))


def limitation(code, value=None, *, periods=(), side=None, unit="cm", reference=None, indication=None, groups=()):
    unit = None if value is None else unit
    figure = tags(value=value, unit=unit, reference_code=reference, indication_code=indication)
    return within("limitation", *periods, tags(limitation_code=code, position_code=side), figure, *groups)


def _angle(degrees, halves):
    whole, minutes = divmod(abs(degrees) * 60, 60)
    return f"{whole:.0f} {minutes:07.4f} {halves[degrees < 0]}"


def geo(name, kind, *points, codes=(ANY_CODE,), side=None, waterway=None):
    places = (within("coordinate", tags(lat=_angle(lat, "NS"), long=_angle(lon, "EW"))) for lon, lat in points)
    about = tags(name=name, type_code=kind, position_code=side)
    return within("geo_object", *(tags(id=code) for code in codes), about, *places, tags(fairway_name=waterway))


def at(geo_object, *limitations):
    return within("fairway_section" if "<type_code>FWY<" in geo_object else "object", geo_object, *limitations)


def numbered(number=1, serial=0):
    return within("nts_number", tags(organisation="TEST", year=2026, number=number, serial_number=serial))


def valid(first="2026-06-01+02:00", last=None):
    return within("validity_period", tags(date_start=first, date_end=last))


def ftm(*places, number=1, serial=0, subject="ANNOUN", validity=None, text=None, reason=None, groups=()):
    head = numbered(number, serial), *groups, tags(subject_code=subject), validity or valid()
    return within("ftm", *head, tags(contents=text, reason_code=reason), *places)


def measure(code, value, time, *, predicted=False, difference=None):
    figure = tags(predicted=str(predicted).lower(), measure_code=code, value=value, unit="cm", measuredate=time)
    change = within("difference", tags(value_difference=difference, time_difference="PT86400S"))
    return within("measure", figure, "" if difference is None else change)


def wrm(geo_object, *measures, reference="ZPG"):
    return within("wrm", valid(), geo_object, tags(reference_code=reference), *measures)


def icem(geo_object, *, serial=0, **codes):
    condition = within("ice_condition", tags(measuredate="2026-06-01T07:00:00+02:00", **codes))
    return within("icem", numbered(1, serial), valid(), within("fairway_section", geo_object), condition)


def werm(geo_object, weather_class, **item):
    parts = (
        tags(forecast="false", weather_class_code=weather_class),
        within("weather_item", tags(**item)) if item else "",
    )
    return within("werm", valid(), within("fairway_section", geo_object), within("weather_report", *parts))


def _contents(messages, country="BE", issued="2026-06-01T08:00:00+02:00"):
    sender = {"from": "TEST", "originator": "Test Waterways", "country_code": country, "language_code": "NL"}
    return within("identification", tags(**sender, date_issue=issued)) + "".join(messages)


def document(*messages, **sender):
    return f'<RIS_Message xmlns="{NAMESPACE}">{_contents(messages, **sender)}</RIS_Message>'.encode()


def envelope(body):
    return (
        f'<s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/"><s:Body>{body}</s:Body></s:Envelope>'.encode()
    )


def result(*messages, errors=(), offset=None, total=None):
    """A reply of the web service, with a document for each message."""
    parts = [f'<m:result_message xmlns="{NAMESPACE}">{_contents([each])}</m:result_message>' for each in messages]
    parts += [tags(**{"m:result_error": code}) for code in errors]
    if offset is not None:
        parts.append(
            within("m:paging_result", tags(**{"m:offset": offset, "m:count": len(messages), "m:total_count": total}))
        )
    return envelope(f'<m:get_messages_result xmlns:m="{SERVICE}">{"".join(parts)}</m:get_messages_result>')
