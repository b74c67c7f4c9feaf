"""What a vessel reports of itself and of its voyage."""

from __future__ import annotations

from typing import Any, NamedTuple

from inland_ecdis.ais import reports
from inland_ecdis.ais.inland import B_FLAG, InlandStatic
from inland_ecdis.ais.inland_voyage import EstimatedArrival, ImoPersonsOnBoard, PersonsOnBoard
from inland_ecdis.ais.on_board.transponder import ShipData, VoyageData
from inland_ecdis.base.doubts import Reason
from inland_ecdis.traffic.vessels import sizes
from inland_ecdis.traffic.vessels.sizes import NO_ANTENNA, Antenna, Size

# The reports that hold particulars
PARTICULARS_REPORTS = (
    reports.Named,
    reports.Dimensioned,
    InlandStatic,
    PersonsOnBoard,
    ImoPersonsOnBoard,
    EstimatedArrival,
)
_SIZE = frozenset({"antenna", "inland_length_m", "inland_beam_m"})


class Particulars(NamedTuple):
    """A vessel's static data and voyage data, merged from all messages that hold some."""

    name: str | None = None
    callsign: str | None = None
    imo: int | None = None
    eni: str | None = None
    ship_type: int | None = None
    eri_type: int | None = None
    inland: bool = False
    antenna: Antenna = NO_ANTENNA  # as sent, like the next two; `size` is what is believed
    inland_length_m: float | None = None
    inland_beam_m: float | None = None
    quality_high: tuple[bool, bool, bool] | None = None  # of speed, course and heading
    remembered: frozenset[str] = frozenset()  # the fields that come from an earlier run and have not been heard since
    ship_data: ShipData | None = None  # of the own ship only
    # The voyage
    hazard: int | None = None
    loaded: bool | None = None
    inland_draught_m: float | None = None
    sea_draught_m: float | None = None
    destination: str | None = None
    eta: tuple[int | None, int | None, int | None, int | None] = (None, None, None, None)  # month to minute
    air_draught_m: float | None = None
    air_draught_refused: bool = False  # the last one that came was impossible
    tugs: int | None = None
    crew: int | None = None
    passengers: int | None = None
    personnel: int | None = None
    imo_persons: int | None = None
    voyage_data: VoyageData | None = None  # of the own ship only

    def with_report(self, report: reports.Report | ShipData | VoyageData) -> Particulars:
        heard = _fields_in(report)
        if not self.remembered:
            return self._replace(**heard)
        doubtful = self._contradicted_by(heard)
        values = {**{name: self._field_defaults[name] for name in doubtful}, **heard}
        return self._replace(**values, remembered=self.remembered.difference(values))

    def _contradicted_by(self, heard: dict[str, object]) -> frozenset[str]:
        """The remembered fields to give up. An MMSI may have passed to another vessel, and a convoy changes size."""
        changed = {name for name in self.remembered if name in heard and heard[name] != getattr(self, name)}
        if changed & {"name", "eni"}:
            return self.remembered
        if changed & _SIZE:
            return self.remembered & {"eri_type", *_SIZE}
        return frozenset()

    def without_voyage(self) -> Particulars:
        return Particulars(*self[: self._fields.index("hazard")])  # type: ignore[arg-type]

    @property
    def size(self) -> Size:
        return sizes.judged_size(self.antenna, self.inland_length_m, self.inland_beam_m)

    @property
    def length_m(self) -> float | None:
        return self.size.length_m

    @property
    def beam_m(self) -> float | None:
        return self.size.beam_m

    @property
    def draught_m(self) -> float | None:
        draught_m, _ = sizes.judged_draught(self.inland_draught_m, self.sea_draught_m, self.size)
        return draught_m

    @property
    def doubts(self) -> tuple[Reason, ...]:
        size = self.size
        doubts = size.doubts
        _, is_overruled = sizes.judged_draught(self.inland_draught_m, self.sea_draught_m, size)
        if is_overruled:
            doubts += (sizes.IMPOSSIBLE_DRAUGHT,)
        if self.air_draught_refused:
            doubts += (sizes.IMPOSSIBLE_AIR_DRAUGHT,)
        return doubts

    @property
    def blue_cones(self) -> int | None:
        return None if self.hazard == B_FLAG else self.hazard

    @property
    def persons(self) -> int | None:
        """All on board. No sum is made with an unknown part, since it would pass for the whole."""
        if self.crew is None or self.passengers is None or self.personnel is None:
            return self.imo_persons
        return self.crew + self.passengers + self.personnel


def _fields_in(report: reports.Report | ShipData | VoyageData) -> dict[str, Any]:
    """The fields of `Particulars` that a report sets."""
    fields: dict[str, object] = {}

    def take(*same_names: str, **others: object) -> None:
        fields.update({name: getattr(report, name) for name in same_names}, **others)

    if isinstance(report, reports.Named) and report.name:
        take("name")
    if isinstance(report, reports.Dimensioned):
        take("ship_type", antenna=(report.to_bow_m, report.to_stern_m, report.to_port_m, report.to_starboard_m))
    if isinstance(report, reports.StaticPartB):
        take("callsign")
    if isinstance(report, reports.StaticAndVoyage):
        eta = (report.eta_month, report.eta_day, report.eta_hour, report.eta_minute)
        take("callsign", "imo", "destination", sea_draught_m=report.draught_m, eta=eta)
    if isinstance(report, (InlandStatic, ShipData)):
        eni = report.eni if report.eni and report.eni.strip("0") else None
        take("eri_type", inland=True, eni=eni, inland_length_m=report.length_m, inland_beam_m=report.beam_m)
    if isinstance(report, InlandStatic):
        take(quality_high=(report.speed_quality_high, report.course_quality_high, report.heading_quality_high))
    if isinstance(report, ShipData):
        take("quality_high", ship_data=report)
    if isinstance(report, (InlandStatic, VoyageData)):
        take("hazard", "loaded", inland=True, inland_draught_m=report.draught_m)
    if isinstance(report, VoyageData):
        take(voyage_data=report)
    if isinstance(report, (EstimatedArrival, VoyageData)):
        refused = report.air_draught_m is not None and not sizes.is_possible_air_draught(report.air_draught_m)
        take("tugs", air_draught_m=None if refused else report.air_draught_m, air_draught_refused=refused)
    # The newer count replaces the older, in whichever message it came.
    if isinstance(report, (PersonsOnBoard, VoyageData)):
        take("crew", "passengers", "personnel")
        if (report.crew, report.passengers, report.personnel) != (None, None, None):
            take(imo_persons=None)
    if isinstance(report, ImoPersonsOnBoard):
        take(imo_persons=report.persons)
        if report.persons is not None:
            take(crew=None, passengers=None, personnel=None)
    return fields
