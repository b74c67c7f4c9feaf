"""Asks one source once."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import urlsplit

from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr
from inland_ecdis.services import formats
from inland_ecdis.services.fetch import ServiceError, Web, host_of
from inland_ecdis.services.recorded import Answer
from inland_ecdis.services.sources import LEVELS, NOTICES, WEATHER, Source

MOST_MB = 64  # of one reply, and of all files of a folder
MOST_FILES = 5000
_FORMATS_OF = {LEVELS: ("pegelonline", "euris", "nts"), WEATHER: ("meteoalarm", "cap", "nts"), NOTICES: ("nts",)}
_NOT_FOR_POST = (400, 403, 404, 405, 501)


def ask(source: Source, web: Web) -> tuple[Answer, dict[str, int]]:
    """The answer, and why files of a folder are not in it.

    Raises `InputError` unless the answer is whole, so that half an answer never replaces a good one.
    """
    unusable: dict[str, int] = {}
    name = host_of(source.address) if source.is_service else source.address
    if source.is_service:
        replies = _fetch(source, web)
    elif Path(name).is_dir():
        replies = _good_files(Path(name), web, unusable)
    else:
        replies = [_content(Path(name), name)]
    with _naming(name):
        answer = Answer.of(replies, source.credit, unusable)
        if answer.bulletin.is_empty and answer.format not in _FORMATS_OF[source.kind]:  # "[]" is not "no notices"
            raise InputError(formats.why_unknown(replies[0]))
        if answer.bulletin.is_empty and answer.bulletin.problems:  # nor are entries of which none can be read
            raise InputError(next(iter(answer.bulletin.problems)))
    return answer, unusable


def files_of(path: Path) -> list[Path]:
    """The file, or those in the folder and below it that are not hidden."""
    if not path.is_dir():
        return [path]
    files = []
    for file in path.rglob("*"):
        if file.is_file() and not any(part.startswith(".") for part in file.relative_to(path).parts):
            files.append(file)
        if len(files) > MOST_FILES:
            raise InputError(tr("{path}: more than {limit} files").format(path=path, limit=MOST_FILES))
    return sorted(files)


def _fetch(source: Source, web: Web) -> Sequence[bytes]:
    name = source.format
    if not name and source.kind == NOTICES:  # its service answers no GET
        try:
            return _ask_as("nts", source.address, web)
        except ServiceError as error:
            if error.status not in _NOT_FOR_POST:
                raise
    if not name:
        reply = web.get(source.address, MOST_MB * 2**20)
        name = formats.format_of(reply) or ""
        if not name or not formats.FORMATS[name].ask or _is_whole(source, name, reply):
            return [reply]
    return _ask_as(name, source.address, web)


def _is_whole(source: Source, name: str, reply: bytes) -> bool:
    """Whether a plain GET has given all that the service's own way of asking would."""
    if name == "euris":  # it has pages, unless the address is that of a file
        return urlsplit(source.address).path.endswith(".json")
    return name != "pegelonline" or b"currentMeasurement" in reply


def _ask_as(name: str, address: str, web: Web) -> Sequence[bytes]:
    ask_service = formats.FORMATS[name].ask
    return ask_service(web, address) if ask_service else [web.get(address, MOST_MB * 2**20)]


@contextmanager
def _naming(name: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(f"{name}: {error}") from None


def _content(path: Path, name: str) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(MOST_MB * 2**20 + 1)
    except OSError as error:
        raise InputError(f"{name}: {error.strerror}") from None
    if len(content) > MOST_MB * 2**20:
        raise InputError(tr("{path}: larger than the limit of {limit} MB").format(path=name, limit=MOST_MB))
    return content


def _good_files(folder: Path, web: Web, unusable: dict[str, int]) -> list[bytes]:
    """A bad file costs only itself."""
    replies: list[bytes] = []
    size = 0
    for file in files_of(folder):
        web.pause(0)
        name = str(file.relative_to(folder)).encode("utf-8", "replace").decode()
        try:
            content = _content(file, name)
            with _naming(name):
                formats.read([content])
        except InputError as error:
            unusable[str(error)] = 1
            continue
        replies.append(content)
        size += len(content)
        if size > MOST_MB * 2**20:
            raise InputError(tr("{path}: larger than the limit of {limit} MB").format(path=folder, limit=MOST_MB))
    if not replies:
        raise InputError(f"{folder}: {next(iter(unusable), tr('it is empty'))}")
    return replies
