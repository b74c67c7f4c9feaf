"""The texts in a log file: one, or one for each member of a ZIP, tar or 7z. Every form of table becomes CSV here.

A text is its bytes read as Latin-1, since sentences are ASCII. One in UTF-16 or UTF-32 is first turned into UTF-8.
"""

from __future__ import annotations

import codecs
import io
import os
import re
import struct
import sys
import tempfile
import time
import zipfile
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack
from functools import partial
from itertools import accumulate, chain
from pathlib import Path
from typing import IO, TypeVar

from inland_ecdis.ais.lines import MAX_LINE, LineCutter
from inland_ecdis.ais.logs import packings
from inland_ecdis.ais.tables.as_csv import as_csv, parquet_rows
from inland_ecdis.ais.tables.json_records import is_json_table, json_rows
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.base.text_files import wide_encoding

MAX_AHEAD_MB = 250  # of a pipe; beyond that it is judged by what has come, as a live one is
PIPE_PATIENCE_S = 5.0  # a pipe that has kept us waiting so long is a live feed, whose end will not come
_MOST_NESTED = 3
_UNREADABLE: tuple[type[Exception], ...] = (InputError, *packings.DAMAGE)
_CHUNK = 16_384
_LINE_END = re.compile(r"[\r\n]+")

Progress = Callable[[float], None]
_Opened = TypeVar("_Opened")


class LogText:
    """A text in pieces, which lets its reader see what is to come without keeping that in memory.

    For that, a file is opened once more with `again`. What is read ahead of a pipe waits in a temporary file.
    """

    def __init__(self, name: str, pieces: Iterator[str], again: Callable[[], Iterator[str]] | None) -> None:
        self.name = name  # of the member
        self.siblings: list[LogText] = [self]
        self.start = 0  # the byte at which its pieces begin; `ahead` and `survey` still begin with the file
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


def is_plain(path: str) -> bool:
    """Whether the bytes of a file are its text, so that it may be read from any place."""
    with open(path, "rb") as file:
        if packings.form_of(file):
            return False
        head = file.read(_CHUNK)
    return not wide_encoding(head) and not is_json_table(head.decode("latin-1"))


def open_texts(path: str, stack: ExitStack, progress: Progress, start: int = 0) -> list[LogText]:
    """Opens a file, or - for standard input. `progress` is told the fraction that has been read, except of a pipe.

    A file that `is_plain` may be read from the first line after the byte `start`.
    """
    file = sys.stdin.buffer if path == "-" else stack.enter_context(open(path, "rb"))  # noqa: SIM115
    is_pipe = path == "-" or not file.seekable()
    size = 0 if is_pipe else os.fstat(file.fileno()).st_size
    plain = packings.decompressed(file)
    if packings.is_bundle(plain):
        on_disk = Path(path) if plain is file and not is_pipe else None
        texts = _Bundles(stack, size).texts("", plain, progress, 1, on_disk)
        for text in texts:
            text.siblings = texts
        return texts
    if is_pipe:
        return [LogText("", _text(file, plain), None)]
    pieces = _text(file, plain, lambda at: progress(at / max(size, at)))  # a recording may grow meanwhile
    if start:
        pieces = _from_next_line(file, start, size, progress)
    text = LogText("", pieces, partial(_opened, lambda: open(path, "rb")))  # noqa: SIM115
    text.start = start
    return [text]


def _from_next_line(file: IO[bytes], start: int, size: int, progress: Progress) -> Iterator[str]:
    """Line ends stand for the rest of the line that was cut, so that each character keeps its place."""
    file.seek(start)
    piece = file.read(_CHUNK).decode("latin-1")
    piece = _LINE_END.split(piece, maxsplit=1)[-1].rjust(len(piece), "\n")
    while piece:
        progress(file.tell() / max(size, file.tell()))
        yield piece
        piece = file.read(_CHUNK).decode("latin-1")
    yield "\n"


class _Bundles:
    """Opens a file that holds several texts, and those within it. The limits count for all of them together."""

    def __init__(self, stack: ExitStack, packed: int) -> None:
        self._stack = stack
        self._packed = packed  # 0 for a pipe
        self._declared = 0  # the sizes of the members; zipfile gives no more than an entry declares
        self._members = 0
        self._copied = 0

    def texts(
        self, name: str, file: IO[bytes], progress: Progress, depth: int, on_disk: Path | None = None
    ) -> list[LogText]:
        form = packings.form_of(file)
        if form == packings.PARQUET:
            path = on_disk or self._named_copy(file)
            return [LogText(name, as_csv(parquet_rows(path, progress)), lambda: as_csv(parquet_rows(path)))]
        if form != packings.TAR and not on_disk:  # the directory of the others is at their end
            file = self._copy(file, self._temporary())
        if form != packings.ZIP:
            file = self._as_zip(packings.members(file, str(form)))
        self._packed = self._packed or file.seek(0, os.SEEK_END)
        archive = self._stack.enter_context(_unzipped(zipfile.ZipFile, file))
        if {"[Content_Types].xml", "mimetype"} & set(archive.namelist()):
            return self._sheets(name, file, progress)
        entries = self._entries(archive)
        total = sum(entry.file_size for entry in entries) or 1
        texts = []
        for entry, before in zip(entries, accumulate((entry.file_size for entry in entries), initial=0)):
            part = partial(_of_part, progress, before / total, entry.file_size / total)
            texts += self._member(name, archive, entry, part, depth)
        return texts

    def _member(
        self, outer: str, archive: zipfile.ZipFile, entry: zipfile.ZipInfo, progress: Progress, depth: int
    ) -> list[LogText]:
        name = ": ".join(filter(None, (outer, " ".join(entry.filename.splitlines()))))
        opener = partial(_unzipped, archive.open, entry)
        try:
            with opener() as file:
                if packings.is_bundle(plain := packings.decompressed(file)):
                    if depth >= _MOST_NESTED:
                        raise InputError(tr("is packed too deep; unpack it first"))
                    return self.texts(name, plain, progress, depth + 1)
        except _UNREADABLE as error:
            return [LogText(name, _unreadable(error), partial(_unreadable, error))]
        pieces = _opened(opener, lambda at: progress(at / (entry.file_size or 1)))
        return [LogText(name, pieces, partial(_opened, opener))]

    def _entries(self, archive: zipfile.ZipFile) -> list[zipfile.ZipInfo]:
        """The members in the order of their names, 9 before 10, without folders and what macOS adds."""
        entries = [entry for entry in archive.infolist() if not re.search(r"/$|(^|/)(\._|__MACOSX/)", entry.filename)]
        self._declared += sum(entry.file_size for entry in entries)
        self._members += len(entries)
        packings.check_bundle(self._declared, self._packed, self._members)
        if any(entry.flag_bits & 1 for entry in entries):
            raise InputError(tr("is protected by a password; unpack it first"))
        # Only for these two does zipfile bound what it unpacks at once.
        if any(entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for entry in entries):
            raise InputError(tr("is packed by another method than Deflate; unpack it first"))
        return sorted(entries, key=lambda entry: re.sub(r"\d+", lambda digits: digits[0].zfill(20), entry.filename))

    def _sheets(self, name: str, file: IO[bytes], progress: Progress) -> list[LogText]:
        from inland_ecdis.base.workbooks import read_sheets  # GDAL is slow to load

        sheets = {title: rows for title, rows in read_sheets(file).items() if rows}
        progress(1.0)
        names = [name] if len(sheets) == 1 else [": ".join(filter(None, (name, title))) for title in sheets]
        return [
            LogText(title, as_csv(rows.values()), partial(as_csv, rows.values()))
            for title, rows in zip(names, sheets.values())
        ]

    def _as_zip(self, members: Iterable[tuple[str, IO[bytes]]]) -> IO[bytes]:
        """A temporary ZIP of members that could otherwise be read only once, and only in their order."""
        file = self._temporary()
        with zipfile.ZipFile(file, "w") as archive:
            for count, (name, member) in enumerate(members, 1):
                packings.check_bundle(0, 0, count)
                entry = zipfile.ZipInfo(name.removeprefix("./")[-1000:])
                while entry.filename in archive.NameToInfo:  # a tar may hold a name twice
                    entry.filename += f" ({count})"
                entry.orig_filename = entry.filename
                with archive.open(entry, "w", force_zip64=True) as copy:
                    self._copy(member, copy)
        return file

    def _temporary(self) -> IO[bytes]:
        return self._stack.enter_context(tempfile.TemporaryFile())

    def _named_copy(self, file: IO[bytes]) -> Path:
        path = Path(self._stack.enter_context(tempfile.TemporaryDirectory(prefix="inland-ecdis-")), "table.parquet")
        with path.open("wb") as copy:
            self._copy(file, copy)
        return path

    def _copy(self, file: IO[bytes], copy: IO[bytes]) -> IO[bytes]:
        while data := file.read(2**20):
            self._copied += len(data)
            packings.check_bundle(self._copied, self._packed, 0)
            copy.write(data)
        if copy.seekable():
            copy.seek(0)
        return copy


class UnreadableMember(InputError):
    """A member that cannot be opened. The others are still read."""


def _unreadable(error: Exception) -> Iterator[str]:
    yield from ()
    raise UnreadableMember(str(error))


def _of_part(progress: Progress, start: float, share: float, fraction: float) -> None:
    progress(round(start + share * fraction, 9))


def _unzipped(opener: Callable[..., _Opened], source: object) -> _Opened:
    """Opens a ZIP or a member. zipfile has no error of its own for a garbled name or place in its directory."""
    try:
        return opener(source)
    except (ValueError, OverflowError, struct.error):
        raise InputError(tr("is a damaged ZIP")) from None


def _opened(opener: Callable[[], IO[bytes]], reached: Callable[[int], None] | None = None) -> Iterator[str]:
    with opener() as file:
        yield from _text(file, packings.decompressed(file), reached)


def _text(file: IO[bytes], plain: io.BufferedReader, reached: Callable[[int], None] | None = None) -> Iterator[str]:
    """The text in pieces. `plain` is the file decompressed, and `reached` is told the place in the file before each."""
    pieces = _decoded(file, plain, reached)
    first = next(pieces)
    pieces = chain([first], pieces)
    yield from as_csv(json_rows(pieces)) if is_json_table(first) else pieces


def _decoded(file: IO[bytes], plain: io.BufferedReader, reached: Callable[[int], None] | None) -> Iterator[str]:
    data = plain.read(16)  # a pipe may give less at once than shows the encoding
    if len(data) == 16:
        data += plain.read1(_CHUNK)
    encoding = wide_encoding(data)
    wide = codecs.getincrementaldecoder(encoding)("replace") if encoding else None
    unpacked = 0
    while data:
        unpacked += len(data)
        if plain is not file and file.seekable():
            packings.check_packing(unpacked, file.tell())
        if reached:
            reached(max(file.tell(), 1))
        if piece := (wide.decode(data).encode() if wide else data).decode("latin-1"):
            yield piece
        data = plain.read1(_CHUNK)
    yield "\n"
