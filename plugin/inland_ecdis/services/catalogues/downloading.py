"""Fetches entries into a scratch folder. The library is touched only by the import that follows, in one transaction."""

from __future__ import annotations

import re
import shutil
import tempfile
import weakref
import zipfile
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import NamedTuple
from urllib.parse import urljoin, urlsplit
from urllib.request import url2pathname

from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.chart.library import Library
from inland_ecdis.chart.origins import Download, Origin, read_origins
from inland_ecdis.chart.s57.disk_room import NoRoom, require_room, require_room_for_cells
from inland_ecdis.chart.s57.iso8211 import is_iso8211
from inland_ecdis.chart.s57.sources import DAMAGED_ZIP
from inland_ecdis.services.catalogues.catalogue import Catalogue, Entry, load_catalogue
from inland_ecdis.services.catalogues.titles import is_update
from inland_ecdis.services.fetch import ServiceError, Unreachable, Web, host_of, is_web_address

MOST_DOWNLOAD_BYTES = 1000 * 2**20
_MOST_PACKING = 100  # cells pack to about a third
_HARMLESS_BYTES = 20 * 2**20  # however tightly packed
_PAUSE_S = {"www.eurisportal.eu": 0.65}  # it allows 100 requests a minute
_WAITS_WHEN_BUSY_S = (5.0, 60.0)  # unless the server says how long
_LONGEST_WAIT_S = 120.0
_MOST_SILENCES = 5  # in a row, after which a server is not asked again
_CELL_FILE = re.compile(r"\w{8}\.[0-9]{3}", re.ASCII)


class _Wanted(NamedTuple):
    catalogue: Catalogue
    entry: Entry
    replaces: frozenset[Origin]


def held_as(catalogue: Catalogue, origins: Iterable[Origin]) -> dict[Entry, frozenset[Origin]]:
    """The entries of which the library has this issue or an earlier one."""
    held: dict[Entry, frozenset[Origin]] = defaultdict(frozenset)
    for origin in origins:
        for entry in catalogue.successors(origin):
            held[entry] |= {origin}
    return dict(held)


def origins_from(catalogue: Catalogue, library: Library) -> set[Origin]:
    """Also those from another address of the catalogue, as far as the entry's own address or exact title shows that."""
    known = {text for entry in catalogue.entries for text in (entry.address, entry.title)}
    return {
        origin
        for origins in read_origins(library).values()
        for origin in origins
        if origin.catalogue == catalogue.name or {origin.address, origin.title} <= known
    }


class Downloader:
    """One download or update for a library. Its files last until it is closed."""

    def __init__(self, library: Library, web: Web, progress: Callable[[float, str], None] = lambda *_: None) -> None:
        self.downloads: list[Download] = []
        self.errors: list[str] = []
        self.warnings: list[str] = []
        self.current = 0  # how many entries an update has found unchanged
        self._library, self._web, self._progress = library, web, progress
        self._folder = Path(tempfile.mkdtemp(prefix="inland-ecdis-"))
        self.close = weakref.finalize(self, shutil.rmtree, self._folder, ignore_errors=True)
        self._cell_bytes = 0
        self._silences: Counter[str] = Counter()  # by host

    @property
    def credits(self) -> list[str]:
        return sorted({download.origin.credit for download in self.downloads} - {""})

    def summary(self) -> str:
        parts = [tr("Downloaded: {count}").format(count=len(self.downloads))]
        if self.current:
            parts.append(tr("up to date: {count}").format(count=self.current))
        if self.errors:
            parts.append(tr("failed: {count}").format(count=len(self.errors)))
        return ", ".join(parts)

    def fetch(self, catalogue: Catalogue, entries: Sequence[Entry]) -> None:
        """A set brings its updates along, and an update its set, unless the library has them."""
        held = held_as(catalogue, origins_from(catalogue, self._library))
        others = [other for entry in entries for other in catalogue.belonging_to(entry)]
        chosen = [*entries, *(other for other in others if not _is_current(other, held))]
        self._fetch_all([_Wanted(catalogue, entry, held.get(entry, frozenset())) for entry in dict.fromkeys(chosen)])

    def fetch_changes(self, instead: Catalogue | None = None) -> None:
        """Fetches what has changed in the catalogues that the cells came from, or in another that lists them."""
        origins = read_origins(self._library)
        cells: dict[Origin, list[str]] = defaultdict(list)
        for cell, its_origins in origins.items():
            for origin in its_origins:
                cells[origin].append(cell)
        if instead:
            cells = {origin: names for origin, names in cells.items() if instead.successors(origin)}
        if unchecked := len(self._library.cells()) - len({name for names in cells.values() for name in names}):
            text = tr("Cells that came from elsewhere, and so are not checked: {count}")
            self.warnings.append(text.format(count=unchecked))
        wanted = self._changes(instead, cells) if instead else []
        for name in () if instead else sorted({origin.catalogue for origin in cells}):
            try:
                its_cells = {origin: names for origin, names in cells.items() if origin.catalogue == name}
                wanted += self._changes(load_catalogue(name, self._web), its_cells)
            except InputError as error:
                self.errors.append(tr("Could not check for updates: {cause}").format(cause=error))
        self._fetch_all(wanted)

    def _changes(self, catalogue: Catalogue, cells: dict[Origin, list[str]]) -> list[_Wanted]:
        held = held_as(catalogue, cells)
        for origin, names in cells.items():
            now = catalogue.successors(origin)
            was_left_out = all(_is_current(new, held) and not new.is_held_as(origin) for new in now)
            if was_left_out and not is_update(origin.title):  # a new edition ends the updates of the old one
                text = tr("{title}: the catalogue no longer offers {cells}, which may be out of date")
                self.warnings.append(text.format(title=origin.title, cells=", ".join(sorted(names))))
        entries = dict.fromkeys([*held, *(other for entry in held for other in catalogue.belonging_to(entry))])
        changed = [entry for entry in entries if not _is_current(entry, held)]
        self.current += len(entries) - len(changed)
        return [_Wanted(catalogue, entry, held.get(entry, frozenset())) for entry in changed]

    def _fetch_all(self, wanted: Sequence[_Wanted]) -> None:
        not_asked: Counter[str] = Counter()
        for number, (catalogue, entry, replaces) in enumerate(wanted):

            def report(size: int, whole: int | None, number: int = number, title: str = entry.title) -> None:
                require_room(self._folder, max((whole or 0) - size, 1))
                self._progress((number + (min(size / whole, 1) if whole else 0)) / len(wanted), title)

            self._web.pause(0)
            report(0, None)
            path = self._folder / str(number) / "download"
            path.parent.mkdir()
            try:
                source = _source_of(entry, catalogue.address)
                if isinstance(source, Path):
                    report(0, source.stat().st_size)
                    shutil.copyfile(source, path)
                elif self._silences[host_of(source)] >= _MOST_SILENCES:
                    not_asked[host_of(source)] += 1
                    continue
                else:
                    self._download(source, path, report)
                path, cell_bytes = _inspected(path, entry.address)
            except NoRoom:
                raise
            except (InputError, OSError) as error:
                self.errors.append(f"{entry.title}: {getattr(error, 'strerror', None) or error}")
                shutil.rmtree(path.parent)
                continue
            self._cell_bytes += cell_bytes
            require_room_for_cells(self._library.path, self._folder, self._cell_bytes)
            self.downloads.append(Download(path, Origin(catalogue.name, *entry, catalogue.credit), replaces))
        for host, count in not_asked.items():
            self.errors.insert(0, tr("{host} does not answer. Not asked for: {count}").format(host=host, count=count))

    def _download(self, url: str, path: Path, report: Callable[[int, int | None], None]) -> None:
        host = host_of(url)
        waits_s = list(_WAITS_WHEN_BUSY_S)
        self._web.pause(_PAUSE_S.get(host, 0))
        silences = self._silences.pop(host, 0)
        while True:
            try:
                return self._web.download(url, path, MOST_DOWNLOAD_BYTES, report)
            except Unreachable:
                self._silences[host] = silences + 1
                raise
            except ServiceError as error:
                if error.status != 429:
                    raise
                if (error.retry_after_s or 0) > _LONGEST_WAIT_S:
                    self._silences[host] = _MOST_SILENCES
                    raise
                if not waits_s:
                    self._silences[host] = silences + 1
                    raise
                usual_s = waits_s.pop(0)
                self._web.pause(usual_s if error.retry_after_s is None else error.retry_after_s)


def _is_current(entry: Entry, held: dict[Entry, frozenset[Origin]]) -> bool:
    return any(map(entry.is_held_as, held.get(entry, ())))


def _source_of(entry: Entry, catalogue_address: str) -> str | Path:
    """A catalogue on the web may name only web addresses. One in a file may also name files in or below its folder."""
    try:
        if not entry.address:
            raise ValueError
        if is_web_address(catalogue_address):
            return urljoin(catalogue_address, entry.address)  # `Web` refuses any other scheme
        if is_web_address(entry.address):
            return entry.address
        is_url = entry.address.lower().startswith("file:")
        name = url2pathname(urlsplit(entry.address).path) if is_url else entry.address
        folder = Path(catalogue_address).parent
        # The first test keeps Windows from even looking at a share on another computer.
        if (folder / name).anchor != folder.anchor or not (folder / name).resolve().is_relative_to(folder.resolve()):
            raise InputError(tr("a catalogue may name only files in its own folder"))
    except (ValueError, RuntimeError):
        raise InputError(tr("the address is not valid")) from None
    if not (folder / name).is_file():
        raise InputError(f"{entry.address}: {tr('no such file or folder')}")
    return folder / name


def _inspected(path: Path, address: str) -> tuple[Path, int]:
    """Names a file by what it holds, since addresses do not tell. Also returns the size of its cells."""
    with path.open("rb") as file:
        start = file.read(4096)
    size = path.stat().st_size
    if is_iso8211(start):
        name = address.rpartition("/")[2]
        return path.rename(path.with_name(name if _CELL_FILE.fullmatch(name) else "cell.000")), size
    if not start.startswith(b"PK"):
        is_page = start.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"<")
        raise InputError(tr("a web page came in place of the data") if is_page else tr("neither a ZIP nor a cell"))
    try:
        with zipfile.ZipFile(path) as archive:
            members = archive.infolist()
    except DAMAGED_ZIP:
        raise InputError(tr("the ZIP is damaged or cut off")) from None
    limit = max(_MOST_PACKING * size, _HARMLESS_BYTES)
    if sum(member.file_size for member in members) > limit:
        raise InputError(tr("unpacks to more than the limit of {limit} MB").format(limit=limit // 2**20))
    cell_bytes = sum(member.file_size for member in members if _CELL_FILE.fullmatch(member.filename[-12:]))
    return path.rename(path.with_suffix(".zip")), cell_bytes
