"""What a picture or a page shows."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from datetime import timezone, tzinfo

from qgis.core import QgsDateTimeRange, QgsMapLayer

from inland_ecdis.chart.library import CellInfo, Library
from inland_ecdis.portrayal import margins
from inland_ecdis.portrayal.background.basemap import Basemap
from inland_ecdis.portrayal.display import Display
from inland_ecdis.traffic import wording
from inland_ecdis.traffic.snapshot import Snapshot

CHART, TRAFFIC = "chart", "traffic"


@dataclass(frozen=True)
class Subject:
    """The chart, the traffic and the user's layers of one map, and how they are to look."""

    library: Library | None
    snapshot: Snapshot | None
    display: Display
    selected: int | None = None
    notices: Sequence[str] = ()  # what the reader of the map must know
    stack: Sequence[str | QgsMapLayer] = (TRAFFIC, CHART)  # with the user's own layers among them, the top one first
    hidden: Collection[str] = ()  # our layers that the user has unticked, such as chart/texts
    dangerous: Collection[int] = ()  # the MMSIs that the window has ringed
    period: QgsDateTimeRange | None = None  # of the temporal controller, for the user's own layers
    basemap: Basemap = field(default_factory=Basemap)  # under all of the stack
    zone: tzinfo = timezone.utc  # of the time in the margin

    def background_layers(self, *, still: bool = False) -> list[QgsMapLayer]:
        """New layers of the background, the top one first. Without any chart there is nothing to hatch."""
        return self.basemap.layers(self.display.palette, hatched=bool(self.cells()), still=still)

    def footer(self) -> str:
        return margins.footer(self.display, self.snapshot, self.basemap.credit, self.zone)

    def cells(self) -> list[CellInfo]:
        return self.library.cells() if self.library else []

    def cautions(self, cells_in_view: Sequence[CellInfo]) -> list[str]:
        lines = [*self.notices, *wording.cautions(self.snapshot), *margins.chart_cautions(cells_in_view)]
        return [line for line in dict.fromkeys(lines) if line]
