"""Reads Zstandard and 7z, which Python cannot, through the system's libarchive."""

from __future__ import annotations

import ctypes
import io
from collections.abc import Iterator
from ctypes import POINTER, c_char_p, c_int, c_int64, c_ssize_t, c_void_p
from ctypes.util import find_library
from functools import cache
from typing import IO

from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr

ZSTANDARD, SEVEN_ZIP = "Zstandard", "7z"
_SUPPORT = {ZSTANDARD: ("filter_zstd", "format_raw", "format_empty"), SEVEN_ZIP: ("format_7zip",)}
_END, _WARNING, _FATAL = 1, -20, -30
_REGULAR_FILE = 0o100_000
_BLOCK = 65_536
_Read = ctypes.CFUNCTYPE(c_ssize_t, c_void_p, c_void_p, POINTER(c_void_p))
_Seek = ctypes.CFUNCTYPE(c_int64, c_void_p, c_void_p, c_int64, c_int)


@cache
def _library() -> ctypes.CDLL | None:
    try:
        library = ctypes.CDLL(find_library("archive") or "libarchive.so.13")
        library.archive_read_support_filter_zstd  # noqa: B018 - an old one lacks it
    except (OSError, AttributeError):
        return None
    library.archive_read_new.restype = c_void_p
    library.archive_read_data.restype = c_ssize_t
    library.archive_error_string.restype = library.archive_entry_pathname_utf8.restype = c_char_p
    return library


class PackedFile(io.RawIOBase):
    """The bytes of the member that `names` has reached. A Zstandard file has one member."""

    _handle: c_void_p | None = None

    def __init__(self, file: IO[bytes], form: str) -> None:
        library = _library()
        if library is None:
            lack = tr(
                "is packed as {form}, which needs libarchive (Debian: libarchive13); install it, or unpack the file"
            )
            raise InputError(lack.format(form=form))
        self._library, self._file, self._form = library, file, form
        self._failure: BaseException | None = None  # an exception cannot pass through C
        self._block = ctypes.create_string_buffer(_BLOCK)
        self._callbacks = (_Read(self._read_packed), _Seek(self._seek_packed))  # must live as long as the handle
        self._handle = c_void_p(library.archive_read_new())
        for support in _SUPPORT[form]:
            getattr(library, f"archive_read_support_{support}")(self._handle)
        library.archive_read_set_read_callback(self._handle, self._callbacks[0])
        if form == SEVEN_ZIP:
            library.archive_read_set_seek_callback(self._handle, self._callbacks[1])
        library.archive_read_set_callback_data(self._handle, None)
        self._checked(library.archive_read_open1(self._handle), _WARNING)

    def names(self) -> Iterator[str]:
        entry = c_void_p()
        while (
            self._checked(self._library.archive_read_next_header(self._handle, ctypes.byref(entry)), _WARNING) != _END
        ):
            if self._library.archive_entry_filetype(entry) & 0o170_000 == _REGULAR_FILE:
                yield (self._library.archive_entry_pathname_utf8(entry) or b"?").decode(errors="replace")

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: memoryview) -> int:  # type: ignore[override]
        target = (ctypes.c_char * len(buffer)).from_buffer(buffer)
        return self._checked(self._library.archive_read_data(self._handle, target, ctypes.c_size_t(len(buffer))), 0)

    def close(self) -> None:
        if self._handle:
            self._library.archive_read_free(self._handle)
            self._handle = None
        super().close()

    def _checked(self, result: int, least: int) -> int:
        if self._failure:
            raise self._failure
        if result < least:
            cause = (self._library.archive_error_string(self._handle) or b"?").decode(errors="replace")
            raise InputError(tr("cannot be read as {form}: {cause}").format(form=self._form, cause=cause))
        return result

    def _read_packed(self, _archive: int, _data: int, address: ctypes._Pointer[c_void_p]) -> int:
        try:
            data = self._file.read(_BLOCK)
            ctypes.memmove(self._block, data, len(data))
            address[0] = ctypes.addressof(self._block)
            return len(data)
        except BaseException as failure:
            self._failure = failure
            return _FATAL

    def _seek_packed(self, _archive: int, _data: int, offset: int, whence: int) -> int:
        try:
            return self._file.seek(offset, whence)
        except (OSError, ValueError, OverflowError):
            return _FATAL
