"""How a file is packed, told by its first bytes, and what is inside."""

from __future__ import annotations

import gzip
import importlib
import io
import re
import tarfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import suppress
from typing import IO, cast

from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr

ZIP_LIMIT_GB = 50  # unpacked
MAX_MEMBERS = 50_000
MAX_PACKING = 200  # real logs and tables unpack to about ten times their size at most
ANY_PACKING_MB = 20  # so much may be packed at any ratio
DAMAGE: tuple[type[Exception], ...] = (OSError, EOFError, zlib.error, tarfile.TarError, zipfile.BadZipFile)
DAMAGE += (NotImplementedError,)  # of zipfile
with suppress(ImportError):  # some builds of Python lack it
    from lzma import LZMAError

    DAMAGE += (LZMAError,)

ZIP, TAR, SEVEN_ZIP, PARQUET = "ZIP", "tar", "7z", "Parquet"
_STREAMS = {
    "gzip": rb"\x1f\x8b",
    "bzip2": rb"BZh[1-9](1AY&SY|\x17rE8P)",
    "xz": rb"\xfd7zXZ\0",
    "Zstandard": rb"\x28\xb5\x2f\xfd|[\x50-\x5f]\x2a\x4d\x18",
}
_MODULES: dict[str | None, str] = {"bzip2": "bz2", "xz": "lzma"}
_BUNDLES = {ZIP: rb"PK\x03\x04|PK\x05\x06", TAR: rb".{257}ustar[\0 ]", SEVEN_ZIP: rb"7z\xbc\xaf", PARQUET: rb"PAR1"}
_UNREAD = {"RAR": rb"Rar!\x1a", "LZ4": rb"\x04\x22\x4d\x18", "XLS": rb"\xd0\xcf\x11\xe0", "Arrow": rb"ARROW1\0"}


def form_of(file: IO[bytes]) -> str | None:
    """The name of a file's binary form; None for what may be text. The file stays at its start."""
    head = cast(io.BufferedReader, file).peek(512)
    return next(
        (form for form, mark in (_STREAMS | _BUNDLES | _UNREAD).items() if re.match(mark, head, re.DOTALL)), None
    )


def decompressed(file: IO[bytes]) -> io.BufferedReader:
    """What a compressed file holds, or else the file itself."""
    form = form_of(file)
    plain: object = file
    if form in _UNREAD:
        raise InputError(
            tr("is in the format {form}, which is not read; unpack it, or save it as CSV").format(form=form)
        )
    if form == "gzip":
        plain = gzip.GzipFile(fileobj=file, mode="rb")
    elif form in _MODULES:
        try:
            plain = importlib.import_module(_MODULES[form]).open(file)
        except ImportError:
            lack = tr("is packed as {form}, which needs a Python with the module {module}; unpack the file")
            raise InputError(lack.format(form=form, module=_MODULES[form])) from None
    elif form == "Zstandard":
        from inland_ecdis.ais.logs.libarchive import PackedFile

        packed = PackedFile(file, form)
        plain = io.BufferedReader(packed if next(packed.names(), None) else io.BytesIO())  # type: ignore[arg-type]
    return cast(io.BufferedReader, plain)


def is_bundle(file: IO[bytes]) -> bool:
    """Whether it can be read only as a whole: it holds several files, or is Parquet."""
    return form_of(file) in _BUNDLES


def members(file: IO[bytes], form: str) -> Iterator[tuple[str, IO[bytes]]]:
    """The files in a tar or 7z, each of which can be read until the next is asked for. Links are left out."""
    if form == TAR:
        with tarfile.open(fileobj=file, mode="r|", errors="replace") as tar:
            for entry in tar:
                if entry.isfile() and (member := tar.extractfile(entry)):
                    yield entry.name, member
    else:
        from inland_ecdis.ais.logs.libarchive import PackedFile

        with PackedFile(file, form) as packed:
            for name in packed.names():
                yield name, cast("IO[bytes]", packed)


def check_packing(unpacked: int, packed: int) -> None:
    if unpacked > max(ANY_PACKING_MB * 10**6, MAX_PACKING * packed):
        refusal = tr("unpacks to more than the limit of {limit} times its size; if it is a log, unpack it first")
        raise InputError(refusal.format(limit=MAX_PACKING))


def check_bundle(unpacked: int, packed: int, count: int) -> None:
    if unpacked > ZIP_LIMIT_GB * 10**9:
        raise InputError(tr("unpacks to more than the limit of {limit} GB; unpack it first").format(limit=ZIP_LIMIT_GB))
    check_packing(unpacked, packed or unpacked)
    if count > MAX_MEMBERS:
        raise InputError(tr("has more than the limit of {limit} files; unpack it first").format(limit=MAX_MEMBERS))
