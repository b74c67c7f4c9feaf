"""`inland-ecdis render` to a GIF or an MP4."""

from __future__ import annotations

from argparse import Namespace
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack
from dataclasses import replace

from qgis.PyQt.QtGui import QImage

from inland_ecdis.ais.logs.stamps import parse_instant
from inland_ecdis.archive.reading import Archive
from inland_ecdis.archive.storage.address import is_archive
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.periods import ReportTimes
from inland_ecdis.base.times import duration, iso, zone_named
from inland_ecdis.cli import scene
from inland_ecdis.cli.logs import in_order, open_log, print_log_notes
from inland_ecdis.cli.output import Progress, print_note
from inland_ecdis.cli.sources import bulletins_of
from inland_ecdis.feeds.tracker import TrackerOptions
from inland_ecdis.portrayal import animation, film_files, render
from inland_ecdis.portrayal.subject import Subject
from inland_ecdis.portrayal.view.framing import DEFAULT_RANGE_M, choose_viewport, viewport_of_places
from inland_ecdis.portrayal.view.viewport import SCREEN_DPI, Viewport
from inland_ecdis.traffic.picture import Picture
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.surroundings import Surroundings

_DEFAULT_SIZE = (1280, 720)
_STEPS_S = (1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 1800, 3600, 6 * 3600, 24 * 3600)
_USUAL_FRAMES = 200  # at most, unless a step is given
_LOOKS = 20  # at the traffic, to find where it is

_Snapshots = Callable[[Sequence[float]], Iterator[Snapshot]]


def run(arguments: Namespace, subject: Subject) -> tuple[int, Viewport]:
    """Returns the exit status and the view. `subject` has the display and the background."""
    film_files.check_encoder(arguments.output)
    with scene.charted(arguments) as (found, surroundings), ExitStack() as closing:
        period, snapshots = _open_traffic(arguments, found, surroundings, closing)
        times = _times(arguments, period)
        looks = snapshots(times[:: -(-len(times) // _LOOKS)])
        viewport = _viewport(arguments, found, looks)._replace(
            up_deg=arguments.up or 0, dpi=arguments.dpi or SCREEN_DPI
        )
        subject = replace(subject, library=found.library, zone=zone_named(arguments.tz))
        with Progress() as progress:
            frames = _frames(arguments, viewport, subject, times, snapshots(times), progress)
            film_files.write_film(frames, arguments.output)
    print_note(f"{arguments.output.name}: {len(times)} frames from {iso(times[0])} to {iso(times[-1])}")
    return found.status, viewport


def _frames(
    arguments: Namespace,
    viewport: Viewport,
    subject: Subject,
    times: Sequence[float],
    snapshots: Iterator[Snapshot],
    progress: Progress,
) -> Iterator[QImage]:
    ground = render.ChartedMap(viewport, subject)
    film = animation.Animation(ground.settings, subject.display)
    unseen = {"--own": arguments.own, "--select": arguments.select}
    for number, (time, snapshot) in enumerate(zip(times, snapshots)):
        progress(number / len(times), arguments.output.name)
        ground.yield_to(snapshot)
        if snapshot.own:
            unseen["--own"] = None
        if arguments.select in snapshot.index_of:
            unseen["--select"] = None
        frame = film.frame(replace(subject, snapshot=snapshot), ground.source)
        yield animation.with_clock(frame, time, times, subject.zone, subject.display.palette)
    for option, mmsi in unseen.items():
        if mmsi is not None:
            raise InputError(f"{option} {mmsi}: no such vessel in that period")


def _open_traffic(
    arguments: Namespace, found: scene.Scene, surroundings: Surroundings, closing: ExitStack
) -> tuple[tuple[float, float] | None, _Snapshots]:
    """The period of the log or the archive, and a function that gives its snapshots at rising times."""
    own_choice = scene.own_choice(arguments)._replace(seen_from_mmsi=arguments.own)
    fit = scene.fit_settings(arguments)
    if is_archive(arguments.ais):
        archive = closing.enter_context(Archive(arguments.ais))
        for note in archive.notes:
            print_note(note)
        options = TrackerOptions(arguments.own, surroundings, fit_settings=fit, own_choice=own_choice)
        return archive.period, lambda times: animation.past_snapshots(archive, times, options, found.sources)
    log = open_log(arguments.ais, arguments)
    heard = ReportTimes()
    held, _ = in_order(log, heard)
    print_log_notes(log)

    def snapshots(times: Sequence[float]) -> Iterator[Snapshot]:
        picture = Picture()
        picture.hole_at = heard.hole_at
        picture.bulletins, picture.own_choice = bulletins_of(arguments, found.sources), own_choice
        reports = iter(held) if isinstance(held, list) else log.reports()
        received = next(reports, None)
        for time in times:
            while received and (received.time is None or received.time <= time):
                picture.add(received)
                received = next(reports, None)
            yield picture.snapshot(time, arguments.own, surroundings, fit_settings=fit)

    return log.period, snapshots


def _times(arguments: Namespace, period: tuple[float, float] | None) -> list[float]:
    if period is None:
        raise InputError(f"{arguments.ais}: has no times, so nothing in it can move")
    given = (getattr(arguments, "from"), arguments.to)
    start, end = (parse_instant(text, zone_named(arguments.tz)) if text else at for text, at in zip(given, period))
    if start > period[1] or end < period[0]:
        raise InputError(f"{arguments.ais}: has nothing of that period; it runs from {' to '.join(map(iso, period))}")
    step_s = arguments.step or next((step for step in _STEPS_S if end - start < step * _USUAL_FRAMES), _STEPS_S[-1])
    count = int((end - start) // step_s) + 1
    if count < 2:
        raise InputError(f"the period must end at least one step of {duration(step_s)} after it starts")
    animation.check_frame_count(count)
    return [start + number * step_s for number in range(count)]


def _viewport(arguments: Namespace, found: scene.Scene, looks: Iterator[Snapshot]) -> Viewport:
    """The map stands still. Without a centre it holds the own ship's way, or else the charts, or else the traffic."""
    width, height = arguments.size or _DEFAULT_SIZE
    size = width, max(height - animation.CLOCK_PIXELS, 16)
    own_way, places = [], []
    for snapshot in () if arguments.center else looks:
        own_way += [(snapshot.own.fix.lon, snapshot.own.fix.lat)] if snapshot.own else []
        places += snapshot.places()
    cells = found.library.cells()
    if not (own_way or (places and not cells)):
        named = [cell for cell in cells if cell.name in found.named_cells]
        return choose_viewport(arguments.center, arguments.range, size, named or cells, None)
    whole = viewport_of_places(own_way or places, size)
    return Viewport.around(
        whole.lon, whole.lat, arguments.range or max(1.1 * whole.range_m, DEFAULT_RANGE_M / 2), *size
    )
