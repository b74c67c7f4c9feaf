"""The picture at an instant."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingOutputNumber

from inland_ecdis.base.language import tr
from inland_ecdis.base.periods import nothing_recorded
from inland_ecdis.processing import parameters
from inland_ecdis.processing.algorithm import Algorithm

if TYPE_CHECKING:
    from inland_ecdis.processing.job import Job

# The name, title and shape of each output, by the key of its traffic layer.
_OUTPUTS = {
    "vessels": ("OUTPUT", tr("Vessels"), "Point"),
    "outlines": ("OUTLINES", tr("Outlines"), "Polygon"),
    "vectors": ("VECTORS", tr("Course vectors"), "LineString"),
    "trails": ("TRAILS", tr("Trails"), "LineString"),
    "stations": ("STATIONS", tr("Other stations"), "Point"),
    "gauges": ("GAUGES", tr("Gauges"), "Point"),
    "weather": ("WEATHER_STATIONS", tr("Weather stations"), "Point"),
    "signals": ("SIGNALS", tr("Signals"), "Point"),
    "bridges": ("BRIDGES", tr("Bridge clearances"), "Point"),
    "warnings": ("WARNINGS", tr("Weather warnings"), "LineString"),
    "notices": ("NOTICES", tr("Notices to Skippers"), "Point"),
    "notice_stretches": ("NOTICE_STRETCHES", tr("Stretches of notices"), "LineString"),
}


class PictureAlgorithm(Algorithm):
    """Copies the live display's layers, as they were at one instant."""

    ID = "picture"
    TITLE = tr("Picture at an instant")
    HELP = tr(
        "Makes layers of the traffic as it was at one instant, with the symbols and fields of the live display.\n"
        "Without a time, it is the end of the archive. With a reference vessel, every other vessel has its range, "
        "closest approach and relative motion as seen from that one.\n"
        "Gauges, signals and bridges take their places from the chart library."
    )

    def declare(self) -> parameters.Declarations:
        yield from parameters.archive()
        yield parameters.instant("TIME", tr("Time"))
        yield parameters.zone()
        yield parameters.words("REFERENCE", tr("Reference vessel: its MMSI"))
        yield parameters.library()
        for key, (name, text, shape) in _OUTPUTS.items():
            by_default = key in ("vessels", "outlines", "vectors")
            yield parameters.sink(name, text, shape, optional=key != "vessels", by_default=by_default)
        yield QgsProcessingOutputNumber("COUNT", tr("Number of vessels"))

    def work(self, job: Job) -> dict[str, object]:
        from inland_ecdis.archive.seeking import snapshot_at
        from inland_ecdis.portrayal import analysis_styles
        from inland_ecdis.portrayal.display import Display
        from inland_ecdis.portrayal.traffic.all_layers import LAYERS
        from inland_ecdis.portrayal.traffic.layers import TrafficLayers
        from inland_ecdis.portrayal.view.viewport import Viewport
        from inland_ecdis.processing.job import mmsi_of

        at = job.instant("TIME")
        reference = mmsi_of(job.text("REFERENCE")) if job.given("REFERENCE") else None
        first, last = job.archive.period or (0, 0)
        if at is not None and not first <= at <= last:
            job.warn(tr("That time is outside the archive."), job.archive_span())
        snapshot = snapshot_at(job.archive, at, reference, job.surroundings())
        if snapshot.hole:
            job.warn(nothing_recorded(snapshot.hole))
        job.progress(0.5)
        drawn = TrafficLayers(Display())
        drawn.show(snapshot, Viewport())
        for key, (name, _, shape) in _OUTPUTS.items():
            layer, types = drawn.layers[key], LAYERS[key].fields
            table = job.table(name, shape, types, analysis_styles.as_live(layer.renderer().clone(), key))
            for feature in layer.getFeatures():
                table.add(feature.geometry(), dict(zip(types, feature.attributes())))
        return {"COUNT": drawn.layers["vessels"].featureCount()}
