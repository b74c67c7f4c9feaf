"""Find the chart files in what the user gave: cells, folders, exchange sets and ZIPs."""

from __future__ import annotations

import os
import re
import stat
import struct
import tempfile
import zipfile
import zlib
from collections import defaultdict
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.chart import problems
from inland_ecdis.chart.s57.cell_file import CellHeader, read_header
from inland_ecdis.chart.s57.disk_room import NoRoom, require_room
from inland_ecdis.chart.s57.iso8211 import UNIT_END, DamagedCell, is_iso8211, records

MAX_FILE_MB = 200
MAX_UNPACKED_MB = 4000  # of one ZIP, with the ZIPs inside it
MAX_ZIP_MEMBERS = 50_000
MAX_ZIP_DEPTH = 3

_CATALOGUE = "CATALOG.031"
_NUMBERED = re.compile(r"\.[0-9]{3}")
_CELL_NAME = re.compile(r"[A-Z0-9_]{8}")
DAMAGED_ZIP = (zipfile.BadZipFile, zlib.error, struct.error, EOFError, RuntimeError, ValueError, OverflowError)
_ZIP_ERRORS = (InputError, OSError, *DAMAGED_ZIP)
_ZIP_PASSWORD_FLAG = 1
_S63_FILES = {"SERIAL.ENC", "PERMIT.TXT", "PRODUCTS.TXT"}


class SourceFile(NamedTuple):
    """A file that the user gave, or that came out of a ZIP."""

    path: Path
    shown: str  # how the user knows it; a file from a ZIP lies in a scratch folder
    listed_crc: str = ""  # in hex, as its exchange set lists it

    def read(self) -> bytes:
        data = self.read_unchecked()
        self.check(data)
        return data

    def read_unchecked(self) -> bytes:
        try:
            status = self.path.stat()
            if not stat.S_ISREG(status.st_mode):  # reading a pipe would never end
                raise DamagedCell(problems.NOT_A_FILE)
            if status.st_size > MAX_FILE_MB * 2**20:
                raise DamagedCell(problems.TOO_LARGE.format(limit=MAX_FILE_MB))
            return self.path.read_bytes()
        except OSError as error:
            raise DamagedCell(_cause(error)) from None

    def check(self, data: bytes) -> None:
        """Refuse content that lacks the listed CRC. Producers write that in either byte order."""
        crc = zlib.crc32(data).to_bytes(4, "big")
        if self.listed_crc not in ("", crc.hex(), crc[::-1].hex()):
            raise DamagedCell(problems.WRONG_CRC)


class CellFile(NamedTuple):
    """A base cell or an update whose header is sound."""

    source: SourceFile
    header: CellHeader
    crc: int
    size: int = 0  # in bytes; not known of the library's own copies

    @property
    def state(self) -> tuple[int, int]:
        """The edition and the update that it brings its cell to."""
        return self.header.edition, self.header.update


class Unusable(NamedTuple):
    """A file that is damaged or missing. It still shows that a cell without it is out of date."""

    edition: int | None  # None if only the file's name is known
    update: int
    cause: str


class Sources:
    """The files of one import: those of cells by the cell's name, and the texts and pictures beside them."""

    def __init__(self, scratch: Path, check_cancelled: Callable[[], None]) -> None:
        self.cells: dict[str, list[CellFile]] = defaultdict(list)
        self.unusable: dict[str, list[Unusable]] = defaultdict(list)
        self.errors: list[str] = []
        self.warnings: list[str] = []
        self._others: dict[str, list[SourceFile]] = defaultdict(list)
        self._scratch = scratch
        self._check_cancelled = check_cancelled
        self._unpacked_bytes = 0
        self._added: set[str] = set()

    def add(self, path: Path, title: str = "") -> set[str]:
        """Returns the names of the cells that it has files of. A download is known by its `title`, not by its path."""
        shown = title or str(path)
        errors_before = len(self.errors)
        self._added = set()
        try:
            if path.is_dir():
                self._add_folder(path, str(path))
            elif not path.exists():
                self._refuse(shown, tr("no such file or folder"))
            elif path.suffix.lower() == ".zip" and path.is_file():
                self._add_zip(SourceFile(path, shown))
            elif title:
                self._add_files([SourceFile(path, shown)])
            elif path.name.upper() == _CATALOGUE:
                self._add_folder(path.parent, str(path.parent))
            elif _is_cell_file(path):
                beside = [SourceFile(file, str(file)) for file in sorted(path.parent.iterdir()) if not file.is_dir()]
                self._add_files(beside, only_cell=path.stem.upper())
        except OSError as error:
            self._unreadable(error)
        if not self._added and len(self.errors) == errors_before:
            self._refuse(shown, tr("holds no S-57 cell (a file that ends in .000)"))
        return self._added

    def linked(self, name: str, near: Path) -> SourceFile | None:
        """The text or picture that a cell names. Of several with that name, the one nearest to the cell."""
        files = self._others.get(name, [])
        return max(files, key=lambda file: len(os.path.commonprefix([str(file.path), str(near)]))) if files else None

    def _add_folder(self, folder: Path, shown: str, zip_depth: int = 0) -> None:
        files = []
        seen = set()
        for parent, children, names in os.walk(folder, onerror=self._unreadable, followlinks=True):
            self._check_cancelled()
            if (real := os.path.realpath(parent)) in seen:
                children.clear()
                continue
            seen.add(real)
            children[:] = sorted(child for child in children if child != "__MACOSX")
            paths = (Path(parent, name) for name in sorted(names) if not name.startswith("._"))
            files += [SourceFile(path, str(shown / path.relative_to(folder))) for path in paths]
        self._add_files(files, zip_depth)

    def _unreadable(self, error: OSError) -> None:
        self._refuse(error.filename, _cause(error))

    def _refuse(self, shown: object, cause: str) -> None:
        self.errors.append(f"{shown}: {problems.in_words(cause)}")

    def _add_files(self, files: list[SourceFile], zip_depth: int = 0, only_cell: str | None = None) -> None:
        def is_wanted_cell(path: Path) -> bool:
            return _is_cell_file(path) and only_cell in (None, path.stem.upper())

        crcs: dict[str, str] = {}
        present = {_without_case(file.path) for file in files}
        for catalogue in (file for file in files if file.path.name.upper() == _CATALOGUE):
            for path, crc in self._listed_crcs(catalogue).items():
                crcs[_without_case(path)] = crc
                if is_wanted_cell(path) and _without_case(path) not in present:
                    missing = tr("{catalogue}: lists {file}, which is missing")
                    self.warnings.append(missing.format(catalogue=catalogue.shown, file=path.name))
                    self._note_unusable(path, None, problems.LISTED_BUT_MISSING)
        is_s63_set = any(file.path.name.upper() in _S63_FILES for file in files)
        for file in files:
            self._check_cancelled()
            file = file._replace(listed_crc=crcs.get(_without_case(file.path), ""))
            if file.path.suffix.lower() == ".zip":
                if only_cell is None and file.path.is_file():
                    self._add_zip(file, zip_depth)
            elif not _NUMBERED.fullmatch(file.path.suffix):
                self._others[file.path.name.upper()].append(file)
            elif is_wanted_cell(file.path):
                self._add_cell_file(file, is_s63_set)

    def _listed_crcs(self, catalogue: SourceFile) -> dict[Path, str]:
        crcs = {}
        try:
            for record in records(catalogue.read(), b"CATD"):
                # After the record's name and number: the file first, its CRC eighth (S-57 part 3, 7.4.1).
                fields = record[b"CATD"][12:].decode("latin-1").split(UNIT_END.decode())
                path = catalogue.path.parent / fields[0].replace("\\", "/")
                crc = fields[7].strip().lower()
                crcs[path] = crc.zfill(8) if crc.strip("0") else ""
        except (DamagedCell, KeyError, IndexError):
            self._refuse(catalogue.shown, tr("damaged, so the files that it lists are not checked against it"))
        return crcs

    def _add_cell_file(self, file: SourceFile, is_s63_set: bool) -> None:
        header = None
        try:
            data = file.read_unchecked()  # a sound header still says which update is lost
            if data.startswith(b"// Signature part"):  # S-63 names a cell's signature like a cell
                return
            if not is_iso8211(data) and _looks_encrypted(data, is_s63_set):
                raise DamagedCell(problems.ENCRYPTED)
            stated = read_header(data)
            # The other way round is how users get a re-issue's updates into GDAL.
            if stated.edition and stated.update < int(file.path.suffix[1:]):
                raise DamagedCell(problems.RENAMED.format(number=stated.update))
            header = stated
            file.check(data)
        except DamagedCell as cause:
            self._refuse(file.shown, str(cause))
            self._note_unusable(file.path, header, str(cause))
        else:
            name = _cell_name(file.path, header)
            self.cells[name].append(CellFile(file, header, zlib.crc32(data), len(data)))
            self._added.add(name)

    def _note_unusable(self, path: Path, header: CellHeader | None, cause: str) -> None:
        if header:
            self.unusable[_cell_name(path, header)].append(Unusable(header.edition or None, header.update, cause))
        elif _is_cell_file(path):
            self.unusable[_cell_name(path, None)].append(Unusable(None, int(path.suffix[1:]), cause))

    def _add_zip(self, file: SourceFile, depth: int = 0) -> None:
        if depth == 0:
            self._unpacked_bytes = 0
        folder = Path(tempfile.mkdtemp(dir=self._scratch))
        try:
            with zipfile.ZipFile(file.path) as archive:
                members = archive.infolist()
                self._unpacked_bytes += sum(member.file_size for member in members)  # zipfile stops at the stated size
                if self._unpacked_bytes > MAX_UNPACKED_MB * 2**20:
                    raise InputError(tr("unpacks to more than the limit of {limit} MB").format(limit=MAX_UNPACKED_MB))
                if len(members) > MAX_ZIP_MEMBERS or depth >= MAX_ZIP_DEPTH:
                    refusal = tr("has more than {files} files, or ZIPs more than {depth} deep")
                    raise InputError(refusal.format(files=MAX_ZIP_MEMBERS, depth=MAX_ZIP_DEPTH))
                require_room(folder, sum(member.file_size for member in members))
                for member in members:
                    self._check_cancelled()
                    self._extract(archive, member, folder, file.shown)
        except NoRoom:
            raise
        except _ZIP_ERRORS as error:
            self._refuse(file.shown, _cause(error))
        else:
            self._add_folder(folder, file.shown, depth + 1)

    def _extract(self, archive: zipfile.ZipFile, member: zipfile.ZipInfo, folder: Path, shown: str) -> None:
        parts = [part.replace(":", "_") for part in re.split(r"[/\\]", member.filename) if part.strip(". ")]
        if not parts or member.filename.endswith(("/", "\\")):
            return
        target = folder.joinpath(*parts)
        try:
            if member.file_size > MAX_FILE_MB * 2**20:
                raise InputError(problems.TOO_LARGE.format(limit=MAX_FILE_MB))
            if member.flag_bits & _ZIP_PASSWORD_FLAG:
                raise InputError(tr("protected by a password"))
            # Only for these two does zipfile bound what it unpacks at once.
            if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise InputError(tr("packed by another method than Deflate; unpack the ZIP first"))
            with archive.open(member) as packed:
                data = packed.read(member.file_size)
            if target.exists():  # two members of one name
                target = Path(tempfile.mkdtemp(dir=target.parent), target.name)
            target.parent.mkdir(parents=True, exist_ok=True)
            target.write_bytes(data)
        except _ZIP_ERRORS as error:
            self._refuse(f"{shown}/{member.filename}", _cause(error))
            self._note_unusable(target, None, problems.NOT_UNPACKED)


def _is_cell_file(path: Path) -> bool:
    return bool(_NUMBERED.fullmatch(path.suffix)) and path.name.upper() != _CATALOGUE


def _without_case(path: Path) -> str:
    return path.as_posix().upper()


def _cause(error: Exception) -> str:
    return getattr(error, "strerror", None) or str(error) or problems.CUT_SHORT


def _cell_name(path: Path, header: CellHeader | None) -> str:
    """The file's name, unless a browser or a user has renamed it. The name inside it is wrong more often."""
    stem = path.stem.upper()
    if header and not _CELL_NAME.fullmatch(stem) and _CELL_NAME.fullmatch(header.name):
        return header.name
    return re.sub(r"[^\w.-]", "_", stem)


def _looks_encrypted(data: bytes, is_s63_set: bool) -> bool:
    """Whether this may be an S-63 cell. That is Blowfish: whole 8-byte blocks that do not compress."""
    sample = data[:65536]
    return len(data) >= 64 and (is_s63_set or len(data) % 8 == 0) and len(zlib.compress(sample, 1)) >= len(sample)
