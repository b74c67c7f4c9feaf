"""The commands and their options."""

from __future__ import annotations

import re
from argparse import Action, ArgumentParser, Namespace
from pathlib import Path
from typing import NoReturn

from inland_ecdis.ais.fields import SIGN_BITS
from inland_ecdis.ais.tables.columns import COLUMNS
from inland_ecdis.ais.tables.options import DATE_ORDERS, SPEED_UNITS
from inland_ecdis.archive.storage.address import without_password
from inland_ecdis.base.bundled import version
from inland_ecdis.chart.schema import DENSITIES
from inland_ecdis.cli.argument_types import atlas, between, centre, mmsi, mmsi_or_all, paper, port, range_or_auto, size
from inland_ecdis.feeds.description import LOOPBACK
from inland_ecdis.portrayal.display import PALETTES, PAPER, Display
from inland_ecdis.portrayal.layout.paper import DPI_LIMITS, PAPERS, SCALE_LIMITS
from inland_ecdis.traffic.vessels.own_choice import AUTOMATIC, SOURCES


class _Parser(ArgumentParser):
    """Reports an error in one line, without the usage and without a password."""

    def __init__(self, **options: str) -> None:
        super().__init__(**options)  # type: ignore[arg-type]
        self._negative_number_matcher = re.compile(r"-[\d.]")  # or a southern --center would pass for an option

    def error(self, message: str) -> NoReturn:
        self.exit(2, f"{self.prog}: {without_password(message)}\n")


class _Once(Action):
    """An option that may be given only once. Otherwise a second file would silently replace the first."""

    def __call__(self, parser: ArgumentParser, found: Namespace, value: object, option: str | None = None) -> None:
        if getattr(found, self.dest) is not None:
            parser.error(f"{option} may be given only once; join the files first")
        setattr(found, self.dest, value)


def _log_options(parser: ArgumentParser) -> None:
    parser.add_argument("--tz", default="UTC", metavar="ZONE", help="zone of the stamps that name none (default: UTC)")
    parser.add_argument("--sign-bit", choices=SIGN_BITS, default="auto", help="where levels have their sign bit")
    add = parser.add_argument_group("for a table that does not explain itself").add_argument
    fields = f"the column that holds a field; may be repeated. Fields: {', '.join(COLUMNS)}"
    add("--column", action="append", default=[], metavar="FIELD=HEADER", help=fields)
    add("--speed-unit", choices=SPEED_UNITS, help="default: what the header says, or else kn")
    add("--date-order", choices=DATE_ORDERS, help="for dates that can be read both ways")


def _picture_options(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("--ais", action=_Once, metavar="LOG", help="a log or an archive; - for standard input")
    add("--at", metavar="TIME", help="the instant, in ISO 8601 (default: the log's end, or else now)")
    add("--own", type=mmsi, metavar="MMSI", help="the vessel to see the others from (default: the own ship)")
    _surroundings_options(parser)


def _surroundings_options(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "--charts",
        type=Path,
        action="append",
        default=[],
        metavar="PATH",
        help="a cell, folder or ZIP; may be repeated",
    )
    add("--library", type=Path, metavar="FILE", help="the chart library to use, and to import --charts into")
    add("--axis", action=_Once, type=Path, metavar="FILE", help="a line layer to use as the waterway's axis")
    add("--places", action=_Once, type=Path, metavar="FILE", help="a RIS Index, or a table of isrs,name,lon,lat")
    for kind, what in (("levels", "water levels"), ("weather", "weather warnings"), ("notices", "Notices to Skippers")):
        add(f"--{kind}", action="append", default=[], metavar="NAME|URL|FILE", help=f"adds {what}; may be repeated")
    add("--weather-areas", action=_Once, type=Path, metavar="FILE", help="a polygon layer of the warnings' areas")
    add("--draught", type=between(0.1, 30), metavar="M", help="in place of what the reference reports")
    add("--air-draught", type=between(1, 100), metavar="M", help="in place of what the reference reports")
    add("--water-level", type=between(-30, 30), default=0.0, metavar="METRES", help="above the chart's reference level")
    add("--position-from", choices=SOURCES, default=AUTOMATIC, help="the source of the own position")
    _log_options(parser)


def _look_options(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("--palette", choices=(*PALETTES, PAPER), help="default: paper on a page, else day")
    add("--size", type=size, metavar="WxH", help="of a plain picture, in pixels (default: 1600x900)")


def _map_options(render: ArgumentParser) -> None:
    add = render.add_argument
    add("--center", type=centre, metavar="LAT,LON", help="default: the own ship, else the charts, else the traffic")
    add("--range", type=range_or_auto, metavar="METRES", help="from the centre to the nearer edge; or auto")
    add("--wheelhouse", action="store_true", help="draw the skipper's whole screen, with the alarms of that instant")
    add("--select", type=mmsi, metavar="MMSI", help="draw this vessel's closest approach")
    add("--density", choices=DENSITIES, default=Display().density)
    add("--safety-depth", type=between(0, 100), default=Display().safety_depth_m, metavar="METRES")
    add("--full-detail", action="store_true", help="draw also what SCAMIN hides at this scale")
    add("--background", default="world", metavar="world|none|FILE|URL", help="under the chart (default: world)")
    add("--background-credit", metavar="TEXT", help="whom a FILE or URL is by, if it does not say so itself")
    _look_options(render)
    add("--up", type=between(-360, 360), metavar="DEGREES", help="the direction that points up")
    add("--dpi", type=between(*DPI_LIMITS), help="default: 300 on a page, else 96")
    add("-o", "--output", type=Path, required=True, metavar="FILE", help="a .png, .jpg, .tif, .pdf, .svg or .gpkg file")
    add = render.add_argument_group("a period as a moving picture, with -o FILE.gif or FILE.mp4").add_argument
    add("--from", metavar="TIME", help="its start, in ISO 8601 (default: the log's)")
    add("--to", metavar="TIME", help="its end (default: the log's)")
    add("--step", type=between(1, 1e6), metavar="SECONDS", help="between frames (default: for at most 200 frames)")
    page = render.add_argument_group("a page with title, legend and table; a .pdf or .svg file always is one")
    add = page.add_argument
    add("--paper", type=paper, metavar="FORM", help=f"{', '.join(PAPERS)} (default: the first)")
    add("--title", metavar="TEXT")
    add("--author", metavar="TEXT")
    add("--logo", type=Path, metavar="FILE", help="a PNG, JPEG or SVG picture")
    add("--local-zone", metavar="ZONE", help="of the times on the page (default: that of --tz)")
    add("--layer", type=Path, action="append", metavar="FILE", help="a result or other vector layer; may be repeated")
    add("--turned", action="store_const", const=True, help="turn the map so that the reach in view fills it")
    add("--scale", type=between(*SCALE_LIMITS), metavar="N", help="1:N, in place of --range")
    add("--atlas", type=atlas, metavar="KM-KM|FILE", help="a strip of sheets along a waterway or a file's lines")
    add("--waterway", metavar="NAME", help="whose kilometres --atlas means")


def parser() -> ArgumentParser:
    main = _Parser(
        prog="inland-ecdis", description="Inland AIS over Inland ENC charts. For information, not for navigation."
    )
    main.add_argument("--version", action="version", version=f"%(prog)s {version()}")
    commands = main.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def command(name: str, summary: str) -> ArgumentParser:
        return commands.add_parser(name, help=summary, description=summary)

    demo = command("demo", "Open QGIS on an invented river, or draw it.")
    demo.add_argument("-o", "--output", type=Path, metavar="FILE", help="write the picture instead")
    _look_options(demo)

    charts = command("charts", "Import or download cells, and list the library.")
    charts.add_argument("paths", type=Path, nargs="*", metavar="PATH")
    charts.add_argument("--library", type=Path, metavar="FILE", help="default: the library that the plugin uses")
    charts.add_argument("--remove", action="append", default=[], metavar="CELL", help="take a cell out first")
    charts.add_argument("--catalogue", action=_Once, metavar="NAME|URL|FILE", help="download what it lists")
    charts.add_argument(
        "--match", action="append", default=[], metavar="TEXT", help="only entries whose title or number holds this"
    )
    charts.add_argument("--list", action="store_true", help="only list the entries; alone, list the catalogues")
    charts.add_argument("--update", action="store_true", help="fetch what has changed in the cells' catalogues")
    charts.add_argument("--new-address", metavar="URL|FILE", help="of --catalogue NAME, from now on; '' resets it")
    charts.add_argument("--json", action="store_true")

    decode = command("decode", "Print one JSON object for each AIS message.")
    decode.add_argument("logs", nargs="+", metavar="LOG", help="- for standard input")
    _log_options(decode)

    picture = command("picture", "Print the traffic picture at one instant.")
    _picture_options(picture)
    picture.add_argument("--json", action="store_true")

    alarms = command("alarms", "List every alarm that the display would have raised.")
    alarms.add_argument("--ais", action=_Once, required=True, metavar="LOG", help="- for standard input")
    alarms.add_argument(
        "--own", type=mmsi_or_all, metavar="MMSI|all", help="the own ship; all takes each vessel under way in turn"
    )
    _surroundings_options(alarms)
    alarms.add_argument("--json", action="store_true")

    render = command("render", "Draw the chart and the traffic.")
    _picture_options(render)
    _map_options(render)

    logs = command("import", "Add logs to a traffic archive.")
    logs.add_argument("logs", nargs="+", metavar="LOG", help="a file or a folder; - for standard input")
    logs.add_argument(
        "--to", required=True, metavar="ARCHIVE", help="a GeoPackage, or postgresql://USER@HOST/DATABASE[?schema=NAME]"
    )
    logs.add_argument("--scheduler", metavar="ADDRESS", help="read the logs on this Dask cluster")
    logs.add_argument("--replace", action="store_true", help="replace its import in another zone or with other options")
    _log_options(logs)

    archive = command("archive", "List an archive's imports and the periods covered, or take an import back.")
    archive.add_argument("archive", metavar="ARCHIVE", help="a GeoPackage or a postgresql:// URL")
    archive.add_argument("--undo", action="append", type=int, default=[], metavar="ID", help="take this import back")
    archive.add_argument("--json", action="store_true")

    replay = command("replay", "Play a log as a feed.")
    replay.add_argument("log", metavar="LOG", help="- for standard input")
    protocol = replay.add_mutually_exclusive_group(required=True)
    protocol.add_argument("--tcp", type=port, metavar="PORT", help="wait for clients on this port")
    protocol.add_argument("--udp", type=port, metavar="PORT", help="send to this port")
    replay.add_argument("--host", default=LOOPBACK, help="the address to listen on or send to (default: loopback)")
    replay.add_argument("--speed", type=between(0.01, 1e9), default=1.0, metavar="N")
    _log_options(replay)
    return main
