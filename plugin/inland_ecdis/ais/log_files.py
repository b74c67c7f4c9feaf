"""The texts in a log file: one, or one for each member of a ZIP."""

from __future__ import annotations

import codecs
import gzip
import re
import shutil
import sys
import tempfile
import time
import zipfile
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack
from functools import partial
from itertools import chain
from typing import IO, Any

from inland_ecdis.ais.lines import MAX_LINE, LineCutter
from inland_ecdis.errors import InputError
from inland_ecdis.text_files import wide_encoding

ZIP_LIMIT_GB = 50  # unpacked; zipfile gives no more of a member than its entry declares
PIPE_PATIENCE_S = 5.0  # a pipe that has kept us waiting so long is a live feed, whose end will not come
_CHUNK = 16_384
_LINE_END = re.compile(r"[\r\n]+")


class Text:
    """A text in pieces, which lets its reader see what is to come without keeping that in memory."""

    def __init__(self, name: str, pieces: Iterator[str], again: Callable[[], Iterator[str]] | None) -> None:
        self.name = name  # of the ZIP member
        self.siblings: list[Text] = [self]
        self.is_live = False
        self._pieces = pieces
        self._again = again
        self._given = 0
        self._last = ""
        self._spool: IO[bytes] | None = None
        self._spool_at = 0

    def __iter__(self) -> Iterator[str]:
        try:
            while True:
                piece, self._spool_at = self._spooled(self._spool_at)
                piece = piece or next(self._pieces, "")
                if not piece:
                    break
                self._given += len(piece)
                self._last = self._last[-MAX_LINE:] + piece
                yield piece
        finally:
            if self._spool:
                self._spool.close()
                self._spool = None

    def ahead(self) -> Iterator[str]:
        """What follows the piece that was given last."""
        if self._again:
            skip = self._given
            for piece in self._again():
                if skip < len(piece):
                    yield piece[skip:]
                skip = max(skip - len(piece), 0)
            return
        at, waited = self._spool_at, 0.0
        while not self.is_live:
            piece, at = self._spooled(at)
            if piece:
                yield piece
                continue
            began = time.monotonic()
            if not (piece := next(self._pieces, "")):
                return
            if (wait := time.monotonic() - began) > 0.005:  # less is the work of reading
                waited += wait
            self._spool = self._spool or tempfile.SpooledTemporaryFile(2**20)  # noqa: SIM115
            self._spool.seek(0, 2)
            self._spool.write(piece.encode("utf-32-le"))
            self.is_live = waited > PIPE_PATIENCE_S

    def survey(self) -> Iterator[str]:
        """The whole text or, of a pipe, all from a little before the place that the reader has reached."""
        if self._again:
            yield from self._again()
        else:
            yield self._last if len(self._last) == self._given else _LINE_END.split(self._last, maxsplit=1)[-1]
            yield from self.ahead()

    def _spooled(self, at: int) -> tuple[str, int]:
        if self._spool is None:
            return "", at
        self._spool.seek(at)
        data = self._spool.read(4 * _CHUNK)
        return data.decode("utf-32-le"), at + len(data)


def split_lines(pieces: Iterable[str]) -> Iterator[str]:
    cutter = LineCutter()
    for piece in chain(pieces, ["\n"]):
        yield from cutter.cut(piece)


def open_texts(path: str, stack: ExitStack) -> list[Text]:
    file: Any = sys.stdin.buffer if path == "-" else stack.enter_context(open(path, "rb"))  # noqa: SIM115
    if file.peek(4)[:4] in (b"PK\x03\x04", b"PK\x05\x06"):
        if not file.seekable():  # a ZIP's directory is at its end
            copy = stack.enter_context(tempfile.TemporaryFile())  # noqa: SIM115
            shutil.copyfileobj(file, copy)
            file = copy
        return _members(stack.enter_context(zipfile.ZipFile(file)))
    again = partial(_opened, partial(open, path, "rb")) if path != "-" and file.seekable() else None
    return [Text("", _decoded(file), again)]


def _members(archive: zipfile.ZipFile) -> list[Text]:
    if {"[Content_Types].xml", "mimetype"} & set(archive.namelist()):
        raise InputError("is a spreadsheet or a document, not a log; save it as CSV")
    entries = [each for each in archive.infolist() if not each.is_dir() and not each.filename.startswith("__MACOSX/")]
    if sum(each.file_size for each in entries) > ZIP_LIMIT_GB * 10**9:
        raise InputError(f"unpacks to more than the limit of {ZIP_LIMIT_GB} GB; unpack it first")
    if any(each.flag_bits & 1 for each in entries):
        raise InputError("is protected by a password; unpack it first")
    entries.sort(key=lambda each: re.sub(r"\d+", lambda digits: digits[0].zfill(20), each.filename))
    readers = [(each.filename, partial(_opened, partial(archive.open, each))) for each in entries]
    texts = [Text(name, read(), read) for name, read in readers]
    for each in texts:
        each.siblings = texts
    return texts


def _opened(opener: Callable[[], Any]) -> Iterator[str]:
    with opener() as file:
        yield from _decoded(file)


def _decoded(file: Any) -> Iterator[str]:
    if file.peek(2)[:2] == b"\x1f\x8b":
        file = gzip.GzipFile(fileobj=file)
    data = file.read(16)  # a pipe may give less at once than shows the encoding
    data += file.read1(_CHUNK) if len(data) == 16 else b""
    # Sentences are ASCII, so any narrow encoding may be read as Latin-1.
    decoder = codecs.getincrementaldecoder(wide_encoding(data) or "latin-1")("replace")
    while data:
        if piece := decoder.decode(data):
            yield piece
        data = file.read1(_CHUNK)
    yield "\n"
