"""Tracks, trips and stops."""

from __future__ import annotations

from typing import TYPE_CHECKING

from inland_ecdis.archive.analyses import defaults
from inland_ecdis.base.language import tr
from inland_ecdis.base.units import KMH_PER_MS
from inland_ecdis.processing import parameters
from inland_ecdis.processing.algorithm import Algorithm
from inland_ecdis.processing.fields import VESSEL, fields

if TYPE_CHECKING:
    from inland_ecdis.processing.job import Job

_PERIOD = "start:time end:time duration_s"
_TRIP_FIELDS = fields(
    VESSEL, _PERIOD, "way_km speed_kmh course_deg positions:integer jumps:integer begins:string ends:string"
)
_STOP_FIELDS = fields(VESSEL, _PERIOD, "cut:string")
_FLOW_FIELDS = fields("trips:integer")
_FLOW_M = 200  # wider than the lanes of most rivers


class Trips(Algorithm):
    """Makes a line of each trip, and a point of each stop. It can sum the trips into a flow."""

    ID = "trips"
    TITLE = tr("Tracks and trips")
    HELP = tr(
        "Joins each vessel's positions into lines, split at its stops and at gaps in its reports.\n"
        "A vessel stops when it lies within 50 m of one place for the shortest stop. With a shortest stop of 0 the "
        "lines are whole tracks, split only at gaps. A position that no vessel could have reached is left out, and "
        "counted in the field jumps.\n"
        "The fields begins and ends say why a line does: stop, gap, jump, or edge of the data. Each vertex has its "
        "time as M, in Unix seconds."
    )

    def declare(self) -> parameters.Declarations:
        yield from parameters.archive()
        yield parameters.number("MIN_STOP_S", tr("Shortest stop (s)"), defaults.MIN_STOP_S, 0, 1e7)
        yield parameters.number("MIN_LENGTH_M", tr("Shortest trip (m)"), defaults.MIN_TRIP_M, 0, 1e7)
        yield from parameters.selection()
        yield parameters.sink("OUTPUT", tr("Trips"), "LineString")
        yield parameters.sink("STOPS", tr("Stops"), "Point", optional=True)
        yield parameters.sink("FLOW", tr("Flow of trips"), "LineString", optional=True, by_default=False)
        text = tr("The flow joins trips that are nearer than (m)")
        yield parameters.advanced(parameters.number("FLOW_M", text, _FLOW_M, 20, 50_000))
        yield from parameters.counts(COUNT=tr("Number of trips"))

    def work(self, job: Job) -> dict[str, object]:
        from inland_ecdis.archive.analyses.flow import Flow
        from inland_ecdis.archive.analyses.stays import cut_in_words
        from inland_ecdis.archive.analyses.trips import Trip, trips_and_stops
        from inland_ecdis.portrayal import analysis_styles

        steps = job.steps()
        trips = job.table("OUTPUT", "LineStringM", _TRIP_FIELDS, analysis_styles.trips)
        stops = job.table("STOPS", "Point", _STOP_FIELDS, analysis_styles.stays)
        links = job.table("FLOW", "LineString", _FLOW_FIELDS, analysis_styles.flow)
        flow = Flow(job.number("FLOW_M"))
        for found in trips_and_stops(steps, job.number("MIN_STOP_S"), job.number("MIN_LENGTH_M")):
            start, end = found.period
            row = job.vessel(found.mmsi, (start + end) / 2)
            row.update(start=start, end=end, duration_s=round(end) - round(start))
            if isinstance(found, Trip):
                row.update(way_km=round(found.length_m / 1000, 3), course_deg=round(found.course_deg) % 360)
                row.update(speed_kmh=round(found.length_m / (end - start) * KMH_PER_MS, 1), positions=len(found.points))
                row.update(jumps=found.jumps, begins=found.begins_with, ends=found.ends_with)
                trips.add_line(found.points, row)
                if links.destination:
                    flow.add(found.points)
            else:
                row["cut"] = cut_in_words(found.start_seen, found.end_seen)
                stops.add_point((found.start.lon, found.start.lat), row)
        for link in flow.links():
            links.add_line(link.ends, {"trips": link.trips})
        job.inform(tr("Trips: {trips}. Stops: {stops}.").format(trips=trips.count, stops=stops.count))
        return {"COUNT": trips.count, **job.report_on(steps)}
