"""`render` to a GIF or an MP4. ffmpeg decodes both."""

import subprocess
from unittest.mock import patch

import numpy as np
import pytest
from qgis.PyQt.QtGui import QColor, QImage

from inland_ecdis.archive.importing.importer import import_logs
from inland_ecdis.base import demo
from inland_ecdis.base.errors import Cancelled, InputError
from inland_ecdis.cli.main import main
from inland_ecdis.portrayal import margins
from inland_ecdis.portrayal.film_files import write_film
from tests.cli.test_render import OWN_HULL, pixels, run
from tests.support.pictures import as_array, matching

WIDTH, HEIGHT, CLOCK = 640, 400, 40
PERIOD = ("--from", "2026-06-15T10:03:00Z", "--to", "2026-06-15T10:05:00Z", "--step", 60)
VIEW = ("--charts", demo.CELL, "--center", f"{demo.LAT},{demo.LON}", "--range", 600)


def decoded(path, width=WIDTH, height=HEIGHT):
    command = ["ffmpeg", "-v", "error", "-i", path, "-f", "rawvideo", "-pix_fmt", "rgb24", "-"]
    data = subprocess.run(command, capture_output=True, check=True).stdout
    return np.frombuffer(data, np.uint8).reshape(-1, height, width, 3).astype(int)


def filled(colour, width=32, height=32):
    image = QImage(width, height, QImage.Format.Format_RGB32)
    image.fill(QColor(colour))
    return image


@pytest.fixture(scope="module")
def last_instant(tmp_path_factory):
    path = tmp_path_factory.mktemp("still") / "a.png"
    run("render", *VIEW, "--ais", demo.LOG, "--at", PERIOD[3], "--size", f"{WIDTH}x{HEIGHT - CLOCK}", "-o", path)
    return pixels(path)


@pytest.mark.parametrize(("name", "from_archive"), [("a.gif", False), ("a.MP4", True)])
def test_each_frame_has_its_instant_a_clock_and_a_scale(tmp_path, last_instant, name, from_archive):
    source = tmp_path / "archive.gpkg" if from_archive else demo.LOG
    if from_archive:
        import_logs(source, [demo.LOG])
    result = run("render", *VIEW, "--ais", source, *PERIOD, "--size", f"{WIDTH}x{HEIGHT}", "-o", tmp_path / name)
    assert result.returncode == 0, result.stderr
    frames = decoded(tmp_path / name)
    own_ship = matching(last_instant, OWN_HULL, 0)
    assert [matching(frame[:-CLOCK][own_ship], OWN_HULL, 30).mean() > 0.6 for frame in frames] == [False, False, True]
    scale_bar = np.s_[HEIGHT - CLOCK - 60 : HEIGHT - CLOCK, :100]
    assert np.abs(frames[-1][scale_bar] - last_instant[scale_bar]).mean() < 10
    dark = frames[:, -CLOCK:].max(axis=-1) < 100
    assert (dark[0, :, :280] != dark[1, :, :280]).sum() > 20  # the figures
    none, half, whole = dark[:, CLOCK // 2, 300:].sum(axis=1)
    assert none == 0 and half == pytest.approx(whole / 2, abs=3) and whole > 200


def test_the_margin_has_the_time_in_the_zone_of_the_clock(tmp_path):
    words = ["render", "--ais", demo.LOG, *PERIOD, "--tz", "Europe/Berlin", "--size", "320x200"]
    with patch.object(margins, "paint", wraps=margins.paint) as paint:
        assert main([*map(str, words), "-o", str(tmp_path / "a.gif")]) == 0
    assert paint.call_args.args[5].startswith("2026-06-15 12:05:00 CEST")


def test_a_gif_keeps_flat_colours_exactly_and_its_still_frames_cost_little(tmp_path):
    noise = np.random.default_rng(1).integers(0, 256, (200, 200, 4), np.uint8)
    noise[..., 3] = 255
    busy = QImage(noise.tobytes(), 200, 200, QImage.Format.Format_RGBA8888).copy()
    flat = [filled(colour, 200, 200) for colour in ("#bfbe8f", "#bfbe8e")]
    write_film([*[busy] * 20, *flat], tmp_path / "a.gif")
    frames = decoded(tmp_path / "a.gif", 200, 200)
    assert len(frames) == 22 and np.abs(frames[19] - as_array(busy)).mean() < 25
    assert matching(frames[20], "#bfbe8f", 0).all() and matching(frames[21], "#bfbe8e", 0).all()
    assert (tmp_path / "a.gif").stat().st_size < 3 * 200 * 200


def test_an_mp4_gets_even_sides(tmp_path):
    write_film([filled("#bfbe8f", 33, 31)] * 2, tmp_path / "a.mp4")
    assert matching(decoded(tmp_path / "a.mp4", 34, 32)[:, :24, :24], "#bfbe8f", 6).all()


@pytest.mark.parametrize("name", ["a.gif", "a.mp4"])
def test_a_cancelled_film_leaves_what_was_there(tmp_path, name):
    def frames():
        yield filled("red")
        raise Cancelled

    (tmp_path / name).write_text("before")
    with pytest.raises(Cancelled):
        write_film(frames(), tmp_path / name)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["before"]


def test_an_encoder_that_fails_is_quoted(tmp_path, monkeypatch):
    (tmp_path / "ffmpeg").write_text("#!/bin/sh\necho No space left >&2\nexit 1\n")
    (tmp_path / "ffmpeg").chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(InputError, match=r"could not write a\.mp4: No space left"):
        write_film([filled("red", 400, 400)] * 3, tmp_path / "a.mp4")
    assert [path.name for path in tmp_path.iterdir()] == ["ffmpeg"]


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["-o", "a.mp4"], "needs the program ffmpeg, which is not installed"),
        (["--step", 5, "-o", "a.png"], "--step has no effect"),
        (["--at", PERIOD[1], "-o", "a.gif"], "--at has no effect"),
        (["--from", PERIOD[3], "--to", PERIOD[1], "-o", "a.gif"], "the period must end"),
        (["--from", "2027-01-01T00:00Z", "-o", "a.gif"], "has nothing of that period"),
        (["--to", "2026-06-16T00:00Z", "--step", 1, "-o", "a.gif"], "the limit is 10000"),
        ([*PERIOD, "--size", "64x64", "--own", 1, "-o", "a.gif"], "--own 1: no such vessel"),
    ],
)
def test_what_cannot_be_done_gives_one_line_and_no_file(tmp_path, monkeypatch, capsys, words, cause):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", str(tmp_path))
    assert main(["render", "--ais", str(demo.LOG), *map(str, words)]) == 1
    assert cause in capsys.readouterr().err.splitlines()[-1]
    assert list(tmp_path.iterdir()) == []
