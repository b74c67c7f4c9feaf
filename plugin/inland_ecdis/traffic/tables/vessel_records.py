"""A vessel as plain named values: keys of `picture --json`, and fields of the layers."""

from __future__ import annotations

from inland_ecdis.ais import codes
from inland_ecdis.ais.inland import B_FLAG
from inland_ecdis.traffic.snapshot import Target
from inland_ecdis.traffic.tables.rounding import Record, rounded, rounded_direction, rounded_turn


def relative_record(target: Target) -> Record:
    relative = target.relative
    return {
        "range_m": rounded(relative.range_m),
        "bearing_deg": rounded_direction(relative.bearing_deg),
        "cpa_m": rounded(relative.cpa_m),
        "tcpa_s": rounded(relative.tcpa_s),
        "rel_speed_kmh": rounded(relative.rel_speed_kmh, 2),
        "rel_course_deg": rounded_direction(relative.rel_course_deg),
        "rel_heading_deg": rounded_turn(relative.rel_heading_deg),
        "rel_heading_from": relative.rel_heading_from,
        "rel_drift_deg": rounded_turn(relative.rel_drift_deg),
        "rel_rot_deg_min": rounded(relative.rel_rot_deg_min),
    }


def vessel_record(target: Target) -> Record:
    fix, particulars = target.fix, target.vessel.particulars
    return {
        "mmsi": target.vessel.mmsi,
        "name": particulars.name,
        "lon": round(fix.lon, 7),
        "lat": round(fix.lat, 7),
        "age_s": rounded(target.age_s),
        "state": target.state,
        "sog_kmh": rounded(fix.sog_kmh, 2),
        "cog_deg": fix.cog_deg,
        "heading_deg": fix.heading_deg,
        "rot_deg_min": fix.rot_deg_min,
        "status": codes.in_words("nav_status", fix.nav_status, english=True),
        "blue_sign": target.vessel.blue_sign,
        "blue_cones": particulars.blue_cones,
        "b_flag": None if particulars.hazard is None else particulars.hazard == B_FLAG,
        **relative_record(target),
        "type": codes.vessel_type(particulars.eri_type, particulars.ship_type, english=True),
        "eni": particulars.eni,
        "callsign": particulars.callsign,
        "length_m": particulars.length_m,
        "beam_m": particulars.beam_m,
        "draught_m": particulars.draught_m,
        "loaded": particulars.loaded,
        "destination": particulars.destination,
        "imo_type": codes.imo_type(particulars.eri_type),
        "air_draught_m": particulars.air_draught_m,
        "tugs": particulars.tugs,
        "crew": particulars.crew,
        "passengers": particulars.passengers,
        "personnel": particulars.personnel,
        "persons": particulars.persons,
        "coarse": fix.coarse,
        "remembered": bool(particulars.remembered),
        "doubts": [reason.code for reason in target.vessel.doubts],
    }
