"""`inland-ecdis render`"""

from __future__ import annotations

from argparse import Namespace

from inland_ecdis.cli.scene import scene
from inland_ecdis.errors import InputError
from inland_ecdis.portrayal import headless, render
from inland_ecdis.portrayal.display import Display
from inland_ecdis.portrayal.frame import choose_frame


def run(arguments: Namespace, notice: str = "") -> int:
    render.check_output(arguments.output)
    if not (arguments.ais or arguments.charts or arguments.library):
        raise InputError("nothing to draw; give --charts, --library or --ais")
    display = Display(
        arguments.palette, arguments.density, arguments.safety_depth, arguments.water_level, arguments.full_detail
    )
    with scene(arguments) as (library, named_cells, snapshot, status):
        if arguments.select is not None and not (snapshot and arguments.select in snapshot.index_of):
            raise InputError(f"--select {arguments.select}: no such vessel in the picture")
        cells = library.cells()
        wanted = [cell for cell in cells if cell.name in named_cells] or cells
        frame = choose_frame(arguments.center, arguments.range, arguments.size, wanted, snapshot)
        headless.start_qgis()
        render.save(render.render(frame, display, library, snapshot, [notice], arguments.select), arguments.output)
    return status
