"""One run of an algorithm: its parameters as plain values, its archive, its outputs and its log."""

from __future__ import annotations

import json
import math
import os
import re
from collections.abc import Mapping
from contextlib import ExitStack
from dataclasses import dataclass, field
from datetime import tzinfo
from functools import cached_property, partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureSink,
    QgsFields,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDateTime, Qt

from inland_ecdis import settings
from inland_ecdis.ais.logs.stamps import parse_instant
from inland_ecdis.archive.analyses.source import fixes, vessel_record
from inland_ecdis.archive.analyses.steps import Step, Steps
from inland_ecdis.archive.reading import Archive
from inland_ecdis.archive.storage.address import Server, located
from inland_ecdis.base.errors import Cancelled, InputError
from inland_ecdis.base.language import tr
from inland_ecdis.base.periods import HOLE_S, Period, holes_between, within
from inland_ecdis.base.times import in_words, zone_named
from inland_ecdis.base.units import HOUR_S
from inland_ecdis.chart.library import Library
from inland_ecdis.portrayal.analysis_styles import Style
from inland_ecdis.portrayal.saved_connections import saved_server
from inland_ecdis.portrayal.view.projection import wgs84
from inland_ecdis.processing.table import Table
from inland_ecdis.traffic.surroundings import Surroundings


@dataclass
class Job:
    """What an algorithm's `work` gets. Whatever it opens is closed with `closing`."""

    algorithm: QgsProcessingAlgorithm
    parameters: Mapping[str, object]
    context: QgsProcessingContext
    feedback: QgsProcessingFeedback
    closing: ExitStack
    tables: list[Table] = field(default_factory=list)
    _output_files: set[Path] = field(default_factory=set)

    def read(self, kind: str, name: str, *more: object) -> Any:
        """A parameter as QGIS converts it. `kind` ends the name of one of its parameterAs methods."""
        return getattr(self.algorithm, f"parameterAs{kind}")(self.parameters, name, self.context, *more)

    def given(self, name: str) -> bool:
        value = self._value(name)
        return not is_null(value) and value != ""

    def number(self, name: str) -> float:
        value = self.read("Double", name)
        if not math.isfinite(value):
            raise InputError(tr("{name}: not a number").format(name=name))
        return value

    def text(self, name: str) -> str:
        return self.read("String", name).strip()

    @cached_property
    def zone(self) -> tzinfo:
        return zone_named(self.text("TIME_ZONE") or "UTC")

    def instant(self, name: str) -> float | None:
        """A time in Unix seconds. QGIS would take one without a zone as this computer's, and a bad one as none."""
        if not self.given(name):
            return None
        value = self._value(name)
        if isinstance(value, str):
            return parse_instant(f"{value}T00:00" if re.fullmatch(r"\d{4}-\d\d-\d\d", value) else value, self.zone)
        moment = value if isinstance(value, QDateTime) else self.read("DateTime", name)
        if moment.isValid() and moment.timeSpec() != Qt.TimeSpec.LocalTime:
            return moment.toMSecsSinceEpoch() / 1000
        return parse_instant(moment.toString(Qt.DateFormat.ISODate) or str(value), self.zone)

    @cached_property
    def period(self) -> tuple[float | None, float | None]:
        start, end = self.instant("START"), self.instant("END")
        if start is not None and end is not None and end <= start:
            raise InputError(tr("The period must end after it starts."))
        return start, end

    def in_period(self, time: float) -> bool:
        """Whether a time is in the period. Its end is not, so that the counts of consecutive periods add up."""
        start, end = self.period
        return (start is None or start <= time) and (end is None or time < end)

    @property
    def span(self) -> Period:
        """The part of the period that the archive spans. If there is none, it ends before it starts."""
        start, end = self.period
        first, last = self.archive.period or (0, 0)
        return Period(first if start is None else max(start, first), last if end is None else min(end, last))

    @property
    def holes(self) -> list[Period]:
        """The parts of the period in which nothing was recorded, also those at its ends."""
        before, after = ([] if time is None else [Period(time, time)] for time in self.period)
        return [hole for hole in holes_between([*before, *self.covered, *after]) if hole.end - hole.start >= HOLE_S]

    @cached_property
    def covered(self) -> list[Period]:
        """The parts of the period in which anything was recorded."""
        return within(self.archive.periods, *self.period)

    def place(self, file: str) -> str | Server:
        """Where the archive is: in the file or at the URL, or else at the saved connection."""
        if bool(file) == self.given("CONNECTION"):
            raise InputError(tr("Give the archive either as a file or URL, or as a saved connection."))
        return file or saved_server(self.read("ConnectionName", "CONNECTION"), self.read("Schema", "SCHEMA") or None)

    @cached_property
    def archive(self) -> Archive:
        archive = self.closing.enter_context(Archive(self.place(self.text("ARCHIVE"))))
        self.warn(*archive.notes)
        if archive.period is None:
            raise InputError(tr("{archive}: is empty. Import logs into it first.").format(archive=archive.name))
        self.remember_file(settings.LAST_ARCHIVE, self.text("ARCHIVE"))
        return archive

    def _archive_choice(self) -> str:
        if text := self.text("ARCHIVE"):
            place = located(text)
            return str(place.absolute() if isinstance(place, Path) else place)
        return json.dumps([self.read("ConnectionName", "CONNECTION"), self.read("Schema", "SCHEMA")])

    def remember(self, setting: settings.Setting[str], value: str) -> None:
        """Keeps a value for the next dialog."""
        if self.algorithm.has_window:
            setting.set(value)

    def remember_file(self, setting: settings.Setting[str], name: str) -> None:
        """Keeps an archive for the next dialog if it is a file, for a URL may hold a password."""
        if os.path.isfile(name):
            self.remember(setting, str(Path(name).absolute()))
        elif setting is not settings.LAST_ARCHIVE:  # Open Archive may have put a saved connection there
            self.remember(setting, "")

    def archive_span(self) -> str:
        first, last = map(in_words, self.archive.period or (0, 0))
        return tr("The archive runs from {first} to {last}.").format(first=first, last=last)

    @cached_property
    def mmsis(self) -> set[int] | None:
        chosen = set(map(mmsi_of, re.findall(r"[^\s,;]+", self.text("VESSELS"))))
        if chosen and (absent := chosen.difference(self.archive.mmsis(*self.period))):
            self.warn(tr("Not heard in that period: {mmsis}").format(mmsis=", ".join(map(str, sorted(absent)))))
        return chosen or None

    def library(self) -> Library:
        library = Library(Path(self.text("LIBRARY") or settings.library_path()))
        if self.given("LIBRARY") and not library.exists:
            raise InputError(tr("{path}: no such chart library").format(path=library.path))
        return library

    def surroundings(self) -> Surroundings:
        """The charts with the user's own tables, so that a result agrees with the window."""
        places, axis = settings.file(settings.PLACES), settings.file(settings.AXIS)
        found = Surroundings(self.library(), places, axis, settings.data_file(settings.CLICKED_PLACES))
        self.warn(*found.notes)
        return found

    def steps(self, *, beyond_period: bool = False, of_all_vessels: bool = False) -> Steps:
        """The chosen steps. An event near an end of the period is recognised only with those `beyond_period`."""
        max_gap_s = self.number("MAX_GAP_S")
        more_s = max(max_gap_s, HOUR_S) if beyond_period else 0
        start, end = self.period
        span = (None if start is None else start - more_s, None if end is None else end + more_s)
        mmsis = None if of_all_vessels else self.mmsis
        if not any(self.in_period(fix.time) for _, fix in self.archive.positions(start, end, mmsis)):
            # An empty result must not pass for an empty river.
            self.warn(tr("There is no position of that period and those vessels."), self.archive_span())
        return Steps(fixes(self.archive, *span, mmsis, self.progress), max_gap_s, self.number("MAX_SPEED_KMH"))

    def report_on(self, steps: Steps) -> dict[str, object]:
        """Logs what was read and left out, and returns the output JUMPS. The layers get their period, for a legend."""
        for table in self.tables:
            table.periods = self.covered
            table.archive = self._archive_choice()
        text = tr("Positions read: {count}. Left out as impossible jumps: {jumps}.")
        self.inform(text.format(count=steps.positions, jumps=steps.jumps))
        if steps.gaps > steps.bridged:
            self._warn_of_gaps(steps)
        if steps.coarse:
            self.inform(tr("Coarse long-range positions left out: {count}").format(count=steps.coarse))
        if steps.shared:
            text = tr("Several vessels send each of these MMSIs, and are followed apart: {mmsis}")
            self.warn(text.format(mmsis=", ".join(map(str, sorted(steps.shared)))))
        return {"JUMPS": steps.jumps}

    def vessel(self, mmsi: int, time: float) -> dict[str, object]:
        return vessel_record(self.archive, mmsi, time)

    def under_way(self, step: Step, time: float) -> dict[str, object]:
        """The fields of a vessel, with its speed, course and blue sign."""
        motion = {"sog_kmh": round(step.speed_kmh, 1), "cog_deg": round(step.course_deg(time), 1) % 360}
        return {**vessel_record(self.archive, step.mmsi, time, step.nearest_report(time)), **motion}

    def table(
        self,
        name: str,
        shape: str,
        fields: Mapping[str, str],
        style: Style | None = None,
        crs: QgsCoordinateReferenceSystem | None = None,
    ) -> Table:
        self._refuse_to_overwrite(name)
        make_sink = partial(self._sink, name, crs or wgs84())
        table = Table(name, shape, fields, style, self._destination(name), self.zone, make_sink)
        self.closing.callback(table.close)
        if table.destination:
            self.tables.append(table)
        return table

    def is_temporary(self, name: str) -> bool:
        return self._destination(name) == "TEMPORARY_OUTPUT"

    def show_progress(self, fraction: float, what: str = "") -> None:
        self.feedback.setProgress(100 * fraction)

    def progress(self, fraction: float) -> None:
        """Shows the progress, and ends the work if the user has cancelled it."""
        if self.feedback.isCanceled():
            raise Cancelled
        self.show_progress(fraction)

    def inform(self, line: str) -> None:
        self.feedback.pushInfo(line)

    def warn(self, *lines: str) -> None:
        for line in lines:
            self.feedback.pushWarning(line)

    def _warn_of_gaps(self, steps: Steps) -> None:
        """Thinned-out data must not pass for an empty river."""
        if steps.bridged:
            text = tr("Most reports are further apart than MAX_GAP_S, {limit} s, so much of the traffic is left out.")
        else:
            text = tr("All reports are further apart than MAX_GAP_S, {limit} s, so no vessel can be followed.")
        cure = tr(
            'Raise "Longest gap to bridge" among the advanced parameters: the shortest gap is {shortest} s. '
            "Vessels are then taken to go straight between their reports."
        )
        limit_s, shortest_s = round(self.number("MAX_GAP_S")), math.ceil(steps.shortest_gap_s)
        self.warn(f"{text} {cure}".format(limit=limit_s, shortest=shortest_s))

    def _sink(
        self, name: str, crs: QgsCoordinateReferenceSystem, fields: QgsFields, shape: QgsWkbTypes.Type
    ) -> tuple[QgsFeatureSink, str]:
        """A CSV file is UTF-8 with a byte order mark, without which Excel takes it for the computer's code page."""
        parameters, options = dict(self.parameters), []
        if self._destination(name).lower().endswith(".csv"):
            output = parameters[name] = QgsProcessingOutputLayerDefinition(self._value(name))
            output.createOptions = {"fileEncoding": "UTF-8"}
            options = ["WRITE_BOM=YES"]
        return self.algorithm.parameterAsSink(parameters, name, self.context, fields, shape, crs, layerOptions=options)

    def _value(self, name: str) -> object:
        value = self.parameters.get(name)
        return value.value(self.context.expressionContext())[0] if isinstance(value, QgsProperty) else value

    def _destination(self, name: str) -> str:
        output = self._value(name)
        if isinstance(output, QgsProcessingOutputLayerDefinition):
            output, _ = output.sink.valueAsString(self.context.expressionContext())
        return str(output)

    def _refuse_to_overwrite(self, name: str) -> None:
        """Refuses an output that is an archive, a chart library or another output, which QGIS would just replace."""
        if not self.given(name):
            return
        output = self._destination(name)
        quoted = re.match(r"ogr:dbname='(.*?)' ", output)
        target = Path(quoted[1] if quoted else output)
        inputs = [self.text(other) for other in ("ARCHIVE", "LIBRARY") if self.algorithm.parameterDefinition(other)]
        for source in filter(None, (*inputs, str(settings.library_path()))):
            if target.resolve() == Path(source).resolve():
                text = tr("{path}: is the archive or the chart library. Save the result in another file.")
                raise InputError(text.format(path=target))
        if quoted or (target.suffix and not re.match(r"\w\w+:", output)):  # a file; GDAL takes one writer at a time
            if target.resolve() in self._output_files:
                text = tr("{path}: is named for two results. Give each a file of its own.")
                raise InputError(text.format(path=target))
            self._output_files.add(target.resolve())


def is_null(value: object) -> bool:
    """Whether it is None, or one of Qt's values that say so themselves."""
    return value is None or (hasattr(value, "isNull") and value.isNull())


def mmsi_of(text: str) -> int:
    if not re.fullmatch(r"[0-9]{1,9}", text):
        raise InputError(tr("{text}: not an MMSI, which has up to nine digits").format(text=text))
    return int(text)
