"""A voyage into a lock on the skipper's screen. Captions are measured by their painted ink, and places by shapely."""

from collections import Counter
from datetime import timezone
from itertools import combinations
from typing import NamedTuple

import numpy as np
import pytest
from qgis.PyQt.QtGui import QImage, QPainter
from shapely import wkb
from shapely.geometry import LineString, box
from shapely.ops import transform, unary_union

from inland_ecdis.ais.logs.log import Log
from inland_ecdis.base import demo
from inland_ecdis.chart.importer import import_charts
from inland_ecdis.chart.library import Library
from inland_ecdis.chart.schema import wkb_of
from inland_ecdis.portrayal.captions.wishes import AHEAD, UNDER_WAY
from inland_ecdis.portrayal.display import Display
from inland_ecdis.portrayal.headless import start_qgis
from inland_ecdis.traffic.alarms.voyage import Voyage
from inland_ecdis.traffic.surroundings import Surroundings
from inland_ecdis.ui.wheelhouse.still import StillWheelhouse

EVERY_S = 4
WAY_S = 90  # her way is where she really sails in this time
DRAWN_EVERY = 60  # frames; these go through the whole screen, with its alarms and pages


class Frame(NamedTuple):
    time: float
    view: object
    captions: list  # each with the box of its ink, in pixels
    vessels: list
    vector: list
    covered: list
    map_size: tuple


def in_pixels(shape, view):
    def pixels(lons, lats):
        points = [view.pixel_of(lon, lat) for lon, lat in zip(lons, lats)]
        return [point.x() for point in points], [point.y() for point in points]

    return transform(pixels, shape)


def shapes(layer, view, *, of=None):
    rows = (row for row in layer.getFeatures() if of in (None, row["mmsi"]))
    return [in_pixels(wkb.loads(bytes(row.geometry().asWkb())), view) for row in rows]


def ink_box(lettering, caption, view):
    """Paints one caption alone on a patch around where it claims to be, which is larger than any caption."""
    middle = view.pixel_of(*caption.wish.place)
    left = int(middle.x() + caption.offset[0] * view.pixels_per_mm) - 200
    top = int(middle.y() + caption.offset[1] * view.pixels_per_mm) - 70
    image = QImage(400, 140, QImage.Format.Format_Alpha8)
    image.fill(0)
    with QPainter(image) as painter:
        painter.translate(-left, -top)
        lettering._replace(captions=[caption._replace(leader=())]).paint_captions(painter, view)
    dots = np.frombuffer(image.constBits().asstring(400 * 140), np.uint8).reshape(140, 400) > 100
    rows, columns = np.flatnonzero(dots.any(axis=1)), np.flatnonzero(dots.any(axis=0))
    return box(left + columns[0], top + rows[0], left + columns[-1] + 1, top + rows[-1] + 1)


def sail(library, log, size):
    start_qgis()
    still = StillWheelhouse(library, Display(), size, None, timezone.utc)
    voyage, frames, track = Voyage(None, Surroundings(library)), [], []

    def look(snapshot):
        still.follow(snapshot)
        if snapshot.own is None:
            return
        track.append((snapshot.time, (snapshot.own.fix.lon, snapshot.own.fix.lat)))
        if frames and snapshot.time < frames[-1].time + EVERY_S:
            return
        if len(frames) % DRAWN_EVERY == 0:
            still.draw(snapshot, voyage.lookout)
        view, traffic = still.lay_out(snapshot, voyage.lookout), still.traffic
        vessels = shapes(traffic.layers["outlines"], view)
        vessels += [antenna.buffer(2 * view.pixels_per_mm) for antenna in shapes(traffic.layers["vessels"], view)]
        frames.append(
            Frame(
                snapshot.time,
                view,
                [(caption, ink_box(traffic.lettering, caption, view)) for caption in traffic.lettering.captions],
                vessels,
                shapes(traffic.layers["vectors"], view, of=snapshot.own.vessel.mmsi),
                [box(*area.getCoords()) for area in still.map.covered],
                (still.map.width(), still.map.height()),
            )
        )

    voyage.checked = look
    try:
        voyage.play(Log(str(log), timezone.utc).reports())
    finally:
        still.close()
    return frames, track


@pytest.fixture(scope="module", params=["invented", "Wijnegem"])
def voyage(request, tmp_path_factory):
    charts, log = demo.CELL, demo.LOG
    if request.param != "invented":
        shared = request.getfixturevalue("shared")
        charts, log = shared / "data/charts/be-albert-canal/", shared / "scenes/wijnegem.nmea"
    library = Library(tmp_path_factory.mktemp("voyage") / "charts.gpkg")
    assert import_charts(library, [charts]).errors == []
    return library, *sail(library, log, (800, 1280) if request.param == "invented" else (1280, 800))


def words(caption):
    return [line.text for line in caption.face.lines] or [sign.symbol for sign in caption.face.signs]


def test_no_caption_is_on_another(voyage):
    _, frames, _ = voyage
    assert len(frames) > 200 and sum(len(frame.captions) for frame in frames) > 3 * len(frames)
    for frame in frames:
        for (one, ink), (other, other_ink) in combinations(frame.captions, 2):
            assert not ink.intersection(other_ink).area, (frame.time, words(one), words(other))


def test_none_is_on_a_vessel_in_her_way_under_the_bar_or_cut_by_the_edge(voyage):
    _, frames, track = voyage
    for frame in frames:
        ahead = [place for time, place in track if frame.time <= time <= frame.time + WAY_S]
        way = in_pixels(LineString(ahead * 2), frame.view).buffer(5 / frame.view.metres_per_pixel)
        for caption, ink in frame.captions:
            assert box(0, 0, *frame.map_size).contains(ink), (frame.time, words(caption))
            for shape in (way, *frame.vector, *frame.vessels, *frame.covered):
                assert not ink.intersects(shape), (frame.time, words(caption), ink.bounds, shape.bounds)


def test_the_captions_stand_on_the_bank_of_a_canal(voyage):
    library, frames, _ = voyage
    rows = library.query("SELECT geom FROM features WHERE upper(acronym) = 'DEPARE'")
    water = unary_union([wkb.loads(wkb_of(blob)).buffer(0) for (blob,) in rows])
    is_wet = []
    for frame in frames[::5]:
        seen = water.intersection(frame.view.outline())
        seen = in_pixels(seen, frame.view).buffer(-1)
        is_wet += [ink.intersects(seen) for caption, ink in frame.captions if caption.wish.manner != "fixed"]
    assert np.mean(is_wet) < 0.1  # at the closest range the water is wider than the screen can spare


def test_what_matters_has_its_caption_and_keeps_its_side(voyage):
    _, frames, _ = voyage
    sides, swaps, seen = {}, 0, Counter()
    for frame in frames:
        for caption, ink in frame.captions:
            seen[caption.wish.rank] += 1
            (left, _, right, _), x = ink.bounds, frame.view.pixel_of(*caption.wish.place).x()
            if caption.wish.rank <= UNDER_WAY and not left <= x <= right:
                is_right = left > x
                swaps += sides.get(caption.wish.key, is_right) != is_right
                sides[caption.wish.key] = is_right
    assert seen[AHEAD] > 50 and swaps <= len(sides)


def test_the_map_keeps_its_size(voyage):
    assert len({frame.map_size for frame in voyage[1]}) == 1
