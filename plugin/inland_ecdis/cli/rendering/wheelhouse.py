"""`inland-ecdis render --wheelhouse`"""

from __future__ import annotations

from argparse import Namespace
from collections.abc import Sequence

from inland_ecdis.ais.logs.stamps import parse_instant
from inland_ecdis.archive.storage.address import is_archive
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.periods import ReportTimes
from inland_ecdis.base.times import zone_named
from inland_ecdis.cli import scene
from inland_ecdis.cli.logs import in_order, open_log, print_log_notes
from inland_ecdis.cli.output import print_note
from inland_ecdis.cli.sources import bulletins_of, names_sources
from inland_ecdis.portrayal import picture_files
from inland_ecdis.portrayal.background.basemap import Basemap
from inland_ecdis.portrayal.display import PALETTES, RINGS_M, Display
from inland_ecdis.portrayal.view.framing import choose_viewport
from inland_ecdis.portrayal.view.viewport import Viewport
from inland_ecdis.traffic.alarms.limits import Limits
from inland_ecdis.traffic.alarms.lookout import Lookout
from inland_ecdis.traffic.alarms.voyage import Voyage
from inland_ecdis.traffic.published.bulletin import SourceStatus
from inland_ecdis.traffic.snapshot import Snapshot
from inland_ecdis.traffic.surroundings import Surroundings
from inland_ecdis.ui.wheelhouse.still import StillWheelhouse

_DEFAULT_SIZE = (1280, 800)
_LEAST_SIDE = 480
_LEAD_S = 10 * 60.0  # so long before the instant, the alarms, the map's turning and Auto begin to follow the log


def run(arguments: Namespace, display: Display, basemap: Basemap, notice: str) -> tuple[int, Viewport]:
    """Returns the exit status and the map's view."""
    size = arguments.size or _DEFAULT_SIZE
    _check_options(arguments, display, size)
    wanted_m = None if arguments.range in (None, "auto") else arguments.range
    range_m = wanted_m and min(RINGS_M, key=lambda offered: abs(offered - wanted_m))
    if wanted_m and range_m != wanted_m:
        print_note(f"The wheelhouse has no range of {wanted_m:g} m; this is {range_m} m")
    with scene.charted(arguments) as (found, surroundings):
        still = StillWheelhouse(found.library, display, size, range_m, zone_named(arguments.tz), basemap)
        try:
            snapshot, lookout = _lead_up(arguments, surroundings, found.sources, still)
            scene.check_selected(arguments.select, snapshot)
            if snapshot.own is None:
                centre = choose_viewport(None, None, size, found.library.cells(), snapshot)
                still.rest_at((centre.lon, centre.lat))
            image = still.draw(snapshot, lookout, arguments.select, [notice])
            viewport = still.map.viewport
        finally:
            still.close()
    with picture_files.drafts_for(arguments.output) as (draft, _):
        picture_files.save_plain(image, draft)
    return found.status, viewport


def _check_options(arguments: Namespace, display: Display, size: tuple[int, int]) -> None:
    if not (arguments.ais or names_sources(arguments)):
        raise InputError("--wheelhouse needs --ais")
    if arguments.output.suffix.lower() not in (".png", ".jpg", ".jpeg"):
        raise InputError("--wheelhouse writes a .png or .jpg file")
    if display.palette not in PALETTES:
        raise InputError(f"--wheelhouse has the palettes {', '.join(PALETTES)}")
    if min(size) < _LEAST_SIDE:
        raise InputError(f"--wheelhouse needs a --size of at least {_LEAST_SIDE} pixels each way")
    for name in ("center", "up", "dpi", "paper", "title", "scale", "atlas", "waterway"):
        if getattr(arguments, name) is not None:
            raise InputError(f"--{name} has no effect: the wheelhouse follows the own ship, on a screen")


def _lead_up(
    arguments: Namespace, surroundings: Surroundings, sources: Sequence[SourceStatus], still: StillWheelhouse
) -> tuple[Snapshot, Lookout]:
    """The picture and the alarms of the instant. An archive, and a log without times, give that one picture only."""
    at = parse_instant(arguments.at, zone_named(arguments.tz)) if arguments.at is not None else None
    if not arguments.ais:
        return _alone(scene.without_traffic(arguments, at, surroundings, sources))
    if is_archive(arguments.ais):
        return _alone(scene.from_archive(arguments, at, surroundings, sources))
    log = open_log(arguments.ais, arguments)
    heard = ReportTimes()
    reports, _ = in_order(log, heard)
    print_log_notes(log)
    voyage = Voyage(arguments.own, surroundings, scene.fit_settings(arguments), scene.own_choice(arguments))
    voyage.picture.bulletins = bulletins_of(arguments, sources)
    voyage.picture.hole_at = heard.hole_at
    voyage.checked = still.follow
    if log.period is None:
        voyage.play(reports)
        snapshot = voyage.picture.snapshot(
            None, arguments.own, surroundings, fit_settings=scene.fit_settings(arguments)
        )
        found = _alone(snapshot)
    else:
        scene.note_if_outside(at, log.period, log.name, "log")
        until = log.period[1] if at is None else at
        voyage.play(reports, until - _LEAD_S, until)
        found = voyage.snapshot, voyage.lookout
    if arguments.own is not None and found[0].own is None:
        raise InputError(f"{log.name}: no position of MMSI {arguments.own} up to that time")
    return found


def _alone(snapshot: Snapshot) -> tuple[Snapshot, Lookout]:
    lookout = Lookout()
    lookout.check(snapshot, Limits())
    return snapshot, lookout
