"""`inland-ecdis render`"""

from __future__ import annotations

from argparse import Namespace
from dataclasses import replace
from functools import partial
from pathlib import Path

from inland_ecdis.ais.logs.stamps import parse_instant
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.times import zone_named
from inland_ecdis.chart.dates import day_of
from inland_ecdis.cli.output import print_note
from inland_ecdis.cli.rendering import page
from inland_ecdis.cli.scene import Scene, check_selected, scene
from inland_ecdis.cli.sources import names_sources
from inland_ecdis.portrayal import headless, picture_files, render
from inland_ecdis.portrayal.background.basemap import Basemap, is_tiled
from inland_ecdis.portrayal.background.sources import NONE, WORLD, open_basemap
from inland_ecdis.portrayal.display import PAPER, Display
from inland_ecdis.portrayal.layout.snapshot_file import save_snapshot
from inland_ecdis.portrayal.subject import Subject
from inland_ecdis.portrayal.view.framing import choose_viewport
from inland_ecdis.portrayal.view.viewport import SCREEN_DPI, Viewport

_DEFAULT_SIZE = (1600, 900)
_PAGE_OPTIONS = ("paper", "title", "scale", "atlas", "layer", "turned", "author", "logo", "local_zone")


def run(arguments: Namespace, notice: str = "") -> int:
    if arguments.background in (WORLD, NONE) and arguments.background_credit is not None:
        raise InputError("--background-credit has no effect: it needs --background FILE or URL")
    headless.start_qgis()
    basemap = open_basemap(arguments.background, arguments.background_credit)
    status, viewport = _write(arguments, basemap, notice)
    return max(status, int(_lacks_tiles(basemap, viewport)))


def _write(arguments: Namespace, basemap: Basemap, notice: str) -> tuple[int, Viewport]:
    """Writes the output. Returns the exit status, and the view that it shows."""
    output, suffix = arguments.output, arguments.output.suffix.lower()
    picture_files.check_output(output, (*picture_files.FORMATS, *picture_files.FILMS))
    is_film, is_snapshot = suffix in picture_files.FILMS, suffix == picture_files.SNAPSHOT
    is_plain = suffix in picture_files.PICTURES and not _given(arguments, *_PAGE_OPTIONS)
    is_page = not (is_film or is_snapshot or is_plain)
    if not is_film and (ignored := _given(arguments, "from", "to", "step")):
        raise InputError(f"{ignored[0]} has no effect: only a .gif or .mp4 file shows a period")
    if arguments.wheelhouse:
        from inland_ecdis.cli.rendering import wheelhouse

        return wheelhouse.run(arguments, _display(arguments, Display().palette), basemap, notice)
    _check_options(arguments, is_page=is_page, is_snapshot=is_snapshot, is_film=is_film)
    display = _display(arguments, PAPER if is_page else Display().palette)
    if arguments.at is not None and not arguments.ais:  # with traffic, the chart is that of the snapshot's day
        display = replace(display, day=day_of(parse_instant(arguments.at, zone_named(arguments.tz))))
    if is_film:
        from inland_ecdis.cli.rendering import film

        return film.run(arguments, Subject(None, None, display, arguments.select, [notice], basemap=basemap))
    with scene(arguments) as found:
        check_selected(arguments.select, found.snapshot)
        subject = Subject(found.library, found.snapshot, display, arguments.select, [notice], basemap=basemap)
        if is_page:
            written, viewport = page.run(arguments, subject, partial(_viewport, arguments, found))
        else:
            viewport = _viewport(arguments, found)._replace(dpi=arguments.dpi or SCREEN_DPI)
            written = (
                save_snapshot(subject, viewport, output) if is_snapshot else _plain(viewport, found, subject, output)
            )
    if written != [output]:
        print_note(f"Wrote {', '.join(path.name for path in written)}")
    return found.status, viewport


def _lacks_tiles(basemap: Basemap, viewport: Viewport) -> bool:
    """Notes a background that shows nothing. Returns whether that is a failure: a file may just lie elsewhere."""
    is_fetched = any(map(is_tiled, basemap.others))
    if is_fetched:  # the tiles of the centre tell enough
        viewport = viewport._replace(width=16, height=16)
    if not (basemap.others and render.is_blank(viewport, basemap.others)):
        return False
    cause = "gave no tiles" if is_fetched else "has nothing in this view"
    print_note(f"--background: {basemap.others[0].name()} {cause}")
    return is_fetched


def _display(arguments: Namespace, default_palette: str) -> Display:
    palette = arguments.palette or default_palette
    return Display(palette, arguments.density, arguments.safety_depth, arguments.water_level, arguments.full_detail)


def _given(arguments: Namespace, *names: str) -> list[str]:
    return [f"--{name.replace('_', '-')}" for name in names if getattr(arguments, name) is not None]


def _check_options(arguments: Namespace, *, is_page: bool, is_snapshot: bool, is_film: bool) -> None:
    """Refuses an option that would have no effect."""
    if not (arguments.ais or arguments.charts or arguments.library or arguments.layer or names_sources(arguments)):
        raise InputError("nothing to draw; give --charts, --library or --ais")
    if is_film and not arguments.ais:
        raise InputError("a moving picture needs --ais")
    if arguments.range == "auto":
        raise InputError("--range auto needs --wheelhouse")
    for applies, names, reason in (
        (is_snapshot, (*_PAGE_OPTIONS, "dpi", "up"), "a GeoPackage has no page"),
        (is_film, _PAGE_OPTIONS, "a moving picture has no page"),
        (is_film, ("at",), "a moving picture has --from and --to"),
        (is_page, ("size",), "a page has the size of its --paper"),
        (arguments.atlas, ("center", "range", "up", "turned"), "an --atlas follows its line"),
        (arguments.turned, ("up",), "--turned finds the direction"),
        (arguments.scale, ("range",), "--scale says how much is shown"),
        (not isinstance(arguments.atlas, tuple), ("waterway",), "it needs --atlas KM-KM"),
    ):
        if applies and (ignored := _given(arguments, *names)):
            raise InputError(f"{ignored[0]} has no effect: {reason}")


def _viewport(arguments: Namespace, found: Scene) -> Viewport:
    cells = found.library.cells()
    wanted = [cell for cell in cells if cell.name in found.named_cells] or cells
    viewport = choose_viewport(
        arguments.center, arguments.range, arguments.size or _DEFAULT_SIZE, wanted, found.snapshot
    )
    return viewport._replace(up_deg=arguments.up or 0.0)


def _plain(viewport: Viewport, found: Scene, subject: Subject, output: Path) -> list[Path]:
    display = subject.display
    image = render.render(
        viewport, display, found.library, found.snapshot, subject.notices, subject.selected, subject.basemap
    )
    with picture_files.drafts_for(output) as (draft, written):
        picture_files.save(image, render.map_settings(viewport, [], display), draft)
    return written
