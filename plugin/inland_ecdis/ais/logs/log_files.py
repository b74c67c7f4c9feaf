"""The texts in a log file: one, or one for each member of a ZIP."""

from __future__ import annotations

import codecs
import gzip
import os
import re
import shutil
import struct
import sys
import tempfile
import time
import zipfile
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack
from functools import partial
from itertools import accumulate, chain
from typing import IO, Any, TypeVar

from inland_ecdis.ais.lines import MAX_LINE, LineCutter
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.base.text_files import wide_encoding

ZIP_LIMIT_GB = 50  # unpacked; zipfile gives no more of a member than its entry declares
MAX_MEMBERS = 50_000
MAX_PACKING = 200  # real logs and tables unpack to about ten times their size at most
ANY_PACKING_MB = 20  # so much may be packed at any ratio
MAX_AHEAD_MB = 250  # of a pipe; beyond that it is judged by what has come, as a live one is
PIPE_PATIENCE_S = 5.0  # a pipe that has kept us waiting so long is a live feed, whose end will not come
_CHUNK = 16_384
_LINE_END = re.compile(r"[\r\n]+")

Progress = Callable[[float], None]
_Opened = TypeVar("_Opened")


class LogText:
    """A text in pieces, which lets its reader see what is to come without keeping that in memory.

    For that, a file is opened once more with `again`. What is read ahead of a pipe waits in a temporary file.
    """

    def __init__(self, name: str, pieces: Iterator[str], again: Callable[[], Iterator[str]] | None) -> None:
        self.name = name  # of the ZIP member
        self.siblings: list[LogText] = [self]
        self.is_pipe = again is None
        self._is_live = False
        self._pieces = pieces
        self._again = again
        self._given_characters = 0
        self._recent = ""
        self._spool: IO[bytes] | None = None
        self._spool_at = 0  # in bytes, four to a character

    def __iter__(self) -> Iterator[str]:
        try:
            while True:
                piece, self._spool_at = self._spooled(self._spool_at)
                piece = piece or next(self._pieces, "")
                if not piece:
                    break
                self._given_characters += len(piece)
                self._recent = self._recent[-MAX_LINE:] + piece
                yield piece
        finally:
            if self._spool:
                self._spool.close()
                self._spool = None

    def ahead(self) -> Iterator[str]:
        """What follows the piece that was given last."""
        if self._again:
            skip = self._given_characters
            for piece in self._again():
                if skip < len(piece):
                    yield piece[skip:]
                skip = max(skip - len(piece), 0)
            return
        at = self._spool_at
        waited_s = 0.0
        while not self._is_live:
            piece, at = self._spooled(at)
            if piece:
                yield piece
                continue
            began = time.monotonic()
            piece = next(self._pieces, "")
            if not piece:
                return
            took_s = time.monotonic() - began
            if took_s > 0.005:  # less is the work of reading
                waited_s += took_s
            self._spool = self._spool or tempfile.SpooledTemporaryFile(2**20)  # noqa: SIM115
            self._spool.seek(0, os.SEEK_END)
            self._spool.write(piece.encode("utf-32-le"))
            self._is_live = waited_s > PIPE_PATIENCE_S or self._spool.tell() > 4 * MAX_AHEAD_MB * 10**6

    def survey(self) -> Iterator[str]:
        """The whole text or, of a pipe, all from a little before the place that the reader has reached."""
        if self._again:
            yield from self._again()
        else:
            is_from_start = len(self._recent) == self._given_characters
            yield self._recent if is_from_start else _LINE_END.split(self._recent, maxsplit=1)[-1]
            yield from self.ahead()

    def _spooled(self, at: int) -> tuple[str, int]:
        """The piece at this place in the temporary file, and the place of the next."""
        if self._spool is None:
            return "", at
        self._spool.seek(at)
        data = self._spool.read(4 * _CHUNK)
        return data.decode("utf-32-le"), at + len(data)


def split_lines(pieces: Iterable[str]) -> Iterator[str]:
    cutter = LineCutter()
    for piece in chain(pieces, ["\n"]):
        yield from cutter.cut(piece)


def open_texts(path: str, stack: ExitStack, progress: Progress) -> list[LogText]:
    """Opens a file, or - for standard input. `progress` is told the fraction that has been read, except of a pipe."""
    file: Any = sys.stdin.buffer if path == "-" else stack.enter_context(open(path, "rb"))  # noqa: SIM115
    if file.peek(4)[:4] in (b"PK\x03\x04", b"PK\x05\x06"):
        if not file.seekable():  # a ZIP's directory is at its end
            copy = stack.enter_context(tempfile.TemporaryFile())  # noqa: SIM115
            shutil.copyfileobj(file, copy)
            file = copy
        archive = stack.enter_context(_unzipped(zipfile.ZipFile, file))
        return _members(archive, file.seek(0, os.SEEK_END), progress)
    if path == "-" or not file.seekable():
        return [LogText("", _decoded(file), None)]
    size = os.fstat(file.fileno()).st_size
    pieces = _decoded(file, lambda at: progress(at / max(size, at)))  # a recording may grow meanwhile
    return [LogText("", pieces, partial(_opened, lambda: open(path, "rb")))]


def _unzipped(opener: Callable[..., _Opened], source: object) -> _Opened:
    """Opens a ZIP or a member. zipfile has no error of its own for a garbled name or place in its directory."""
    try:
        return opener(source)
    except (ValueError, OverflowError, struct.error):
        raise InputError(tr("is a damaged ZIP")) from None


def _members(archive: zipfile.ZipFile, packed: int, progress: Progress) -> list[LogText]:
    if {"[Content_Types].xml", "mimetype"} & set(archive.namelist()):
        raise InputError(tr("is a spreadsheet or a document, not a log; save it as CSV"))
    entries = [entry for entry in archive.infolist() if not (entry.is_dir() or entry.filename.startswith("__MACOSX/"))]
    total = sum(entry.file_size for entry in entries)
    if total > ZIP_LIMIT_GB * 10**9:
        raise InputError(tr("unpacks to more than the limit of {limit} GB; unpack it first").format(limit=ZIP_LIMIT_GB))
    _check_packing(total, packed)
    if len(entries) > MAX_MEMBERS:
        raise InputError(tr("has more than the limit of {limit} files; unpack it first").format(limit=MAX_MEMBERS))
    if any(entry.flag_bits & 1 for entry in entries):
        raise InputError(tr("is protected by a password; unpack it first"))
    # Only for these two does zipfile bound what it unpacks at once.
    if any(entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for entry in entries):
        raise InputError(tr("is packed by another method than Deflate; unpack it first"))
    entries.sort(key=lambda entry: re.sub(r"\d+", lambda digits: digits[0].zfill(20), entry.filename))  # 9 before 10

    def text_of(entry: zipfile.ZipInfo, bytes_before: int) -> LogText:
        read = partial(_opened, partial(_unzipped, archive.open, entry))
        pieces = read(lambda at: progress((bytes_before + at) / total))
        return LogText(" ".join(entry.filename.splitlines()), pieces, read)

    texts = list(map(text_of, entries, accumulate((entry.file_size for entry in entries), initial=0)))
    for text in texts:
        text.siblings = texts
    return texts


def _check_packing(unpacked: int, packed: int) -> None:
    if unpacked > max(ANY_PACKING_MB * 10**6, MAX_PACKING * packed):
        refusal = tr("unpacks to more than the limit of {limit} times its size; if it is a log, unpack it first")
        raise InputError(refusal.format(limit=MAX_PACKING))


def _opened(opener: Callable[[], IO[bytes]], reached: Callable[[int], None] | None = None) -> Iterator[str]:
    with opener() as file:
        yield from _decoded(file, reached)


def _decoded(file: Any, reached: Callable[[int], None] | None = None) -> Iterator[str]:
    """The text of a plain or gzipped file, in pieces. `reached` is told the place in the file before each."""
    plain = gzip.GzipFile(fileobj=file) if file.peek(2)[:2] == b"\x1f\x8b" else file
    data = plain.read(16)  # a pipe may give less at once than shows the encoding
    if len(data) == 16:
        data += plain.read1(_CHUNK)
    # Sentences are ASCII, so any narrow encoding may be read as Latin-1.
    decoder = codecs.getincrementaldecoder(wide_encoding(data) or "latin-1")("replace")
    unpacked = 0
    while data:
        unpacked += len(data)
        if plain is not file and file.seekable():
            _check_packing(unpacked, file.tell())
        if reached:
            reached(max(file.tell(), 1))
        if piece := decoder.decode(data):
            yield piece
        data = plain.read1(_CHUNK)
    yield "\n"
