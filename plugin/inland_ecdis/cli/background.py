"""Tells when a `--background` is missing from the picture."""

from __future__ import annotations

from inland_ecdis.cli.output import print_note
from inland_ecdis.portrayal import render
from inland_ecdis.portrayal.background.basemap import Basemap, is_tiled
from inland_ecdis.portrayal.view.viewport import Viewport


def lacks_tiles(basemap: Basemap, viewport: Viewport) -> bool:
    """Notes a background that shows nothing. Returns whether that is a failure: a file may just lie elsewhere."""
    is_fetched = any(map(is_tiled, basemap.others))
    if is_fetched:  # the tiles of the centre tell enough
        viewport = viewport._replace(width=16, height=16)
    if not (basemap.others and render.is_blank(viewport, basemap.others)):
        return False
    cause = "gave no tiles" if is_fetched else "has nothing in this view"
    print_note(f"--background: {basemap.others[0].name()} {cause}")
    return is_fetched
