"""Writes frames as one GIF or MP4 file, one after the other, so that a long period needs no more memory."""

from __future__ import annotations

import importlib.util
import shutil
import subprocess
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import chain
from pathlib import Path

import numpy as np
from qgis.PyQt.QtGui import QImage

from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.portrayal.picture_files import FILMS, drafts_for

GIF, MP4 = FILMS
FRAMES_PER_S = 10
_UNCHANGED = 255  # the transparent one of a GIF's colours
_EXACT_COLOURS = 64


def check_encoder(path: Path) -> None:
    if path.suffix.lower() == MP4 and not shutil.which("ffmpeg"):
        raise InputError(tr("An MP4 needs the program ffmpeg, which is not installed. Install it, or save a GIF"))
    if path.suffix.lower() == GIF and not importlib.util.find_spec("PIL"):
        raise InputError(
            tr("A GIF needs the Python package Pillow, which is not installed. Install it, or save an MP4")
        )


def write_film(frames: Iterable[QImage], path: Path) -> None:
    """The frames have one size, and there is at least one. If they raise, no file is left."""
    check_encoder(path)
    with drafts_for(path) as (draft, _):
        write = _write_gif if path.suffix.lower() == GIF else _write_mp4
        write(map(_pixels, frames), draft)


def _pixels(image: QImage) -> np.ndarray:
    """Rows of red, green and blue."""
    image = image.convertToFormat(QImage.Format.Format_RGBX8888)
    data = image.constBits().asstring(4 * image.width() * image.height())
    return np.frombuffer(data, np.uint8).reshape(image.height(), image.width(), 4)[:, :, :3]


def _write_gif(frames: Iterator[np.ndarray], path: Path) -> None:
    """A frame holds only the pixels that have changed, in colours of its own. That keeps the file fit for a mail."""
    from PIL import GifImagePlugin, Image

    before = None
    with path.open("wb") as file:
        for pixels in frames:
            changed = np.ones(pixels.shape[:2], bool) if before is None else (pixels != before).any(axis=2)
            changed[0, 0] = True  # a frame cannot be empty
            indices = np.full(changed.shape, _UNCHANGED, np.uint8)
            indices[changed], palette = _in_few_colours(pixels[changed])
            frame = Image.fromarray(indices)
            frame.putpalette(palette.ljust(768, b"\0"))
            if before is None:
                file.writelines(GifImagePlugin.getheader(frame.copy(), info={"loop": 0, "optimize": False})[0])
            timing = {"duration": 1000 // FRAMES_PER_S, "disposal": 1}  # the frame stays under the next
            file.writelines(GifImagePlugin.getdata(frame, include_color_table=True, transparency=_UNCHANGED, **timing))
            before = pixels
        file.write(b";")


def _in_few_colours(pixels: np.ndarray) -> tuple[np.ndarray, bytes]:
    """Returns each pixel's index, and a palette. The commonest colours stay exact, or a vessel would leave a stain."""
    from PIL import Image

    _, firsts, which, counts = np.unique(pixels @ [1 << 16, 1 << 8, 1], True, True, True)
    commonest = np.argsort(-counts)[:_EXACT_COLOURS]
    reduced = Image.fromarray(pixels[firsts][np.newaxis]).quantize(_UNCHANGED - _EXACT_COLOURS, Image.FASTOCTREE)
    indices = np.asarray(reduced)[0] + len(commonest)
    indices[commonest] = range(len(commonest))
    return indices[which], (pixels[firsts[commonest]].tobytes() + bytes(reduced.getpalette() or ()))[:768]


def _write_mp4(frames: Iterator[np.ndarray], path: Path) -> None:
    first = next(frames)
    height, width, _ = first.shape
    source = f"-f rawvideo -pix_fmt rgb24 -s {width}x{height} -r {FRAMES_PER_S} -i -"
    # Common players want even sides and this pixel format. The quality is for an ffmpeg that has no H.264.
    target = "-vf pad=ceil(iw/2)*2:ceil(ih/2)*2 -pix_fmt yuv420p -q:v 3 -movflags +faststart"
    command = ["ffmpeg", "-loglevel", "error", *source.split(), *target.split(), f"file:{path}"]
    no_window = getattr(subprocess, "CREATE_NO_WINDOW", 0)
    with tempfile.TemporaryFile() as log:
        encoder = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=log, stderr=log, creationflags=no_window)
        assert encoder.stdin is not None
        try:
            with suppress(BrokenPipeError), encoder.stdin:  # its log says why it has ended
                for pixels in chain([first], frames):
                    encoder.stdin.write(pixels.tobytes())
        finally:
            encoder.wait()
        if encoder.returncode:
            log.seek(0)
            cause = log.read().decode(errors="replace").strip().rpartition("\n")[2] or encoder.returncode
            raise InputError(tr("ffmpeg could not write {file}: {cause}").format(file=path.name, cause=cause))
