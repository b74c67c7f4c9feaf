"""What an entry's title tells: which chart it is from one issue to the next, and its country and waterway."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Sequence

from inland_ecdis.base.language import folded, tr

# A cell's name is the producer (2 characters), the usage (1), and mostly letters for the waterway and a kilometre.
_CELL = re.compile(r"(?P<producer>[0-9][A-Z]|BE|DE)[0-9ABL](?P<place>[A-Z0-9]{5})(?: - (?:[0-9]+ - )?(?P<rest>.*))?")
_COUNTRY_OF_PRODUCER = {
    producer: country
    for country, producers in {
        "AT": "2W",
        "BE": "7V 8B 8V BE",
        "BG": "3B",
        "CH": "4C",
        "CZ": "9D",
        "DE": "1W 9H DE",
        "FR": "3T 4V",
        "HR": "5C",
        "HU": "1H",
        "NL": "1R 2R",
        "RO": "3R",
        "RS": "2P",
        "SK": "2D",
    }.items()
    for producer in producers.split()
}
_WATERWAY_OF_LETTERS = {  # where no title names it
    ("1H", "TI"): "Tisza",
    ("1R", "EMS"): "Eems",
    ("1R", "WAD"): "Waddenzee",
    ("1W", "SO"): "Spree-Oder-Wasserstraße",
    ("2P", "D"): "Dunav",
    ("2P", "SA"): "Sava",
    ("2P", "TI"): "Tisa",
    ("2R", ""): "Rotterdam",
    ("9H", "EL"): "Elbe",
}
_OF_ONE_ISSUE = re.compile(
    r"""\(\w*\d+\)$                                          # the position in the list
    | \b\d{4}-\d\d-\d\d | \b\d\d\.\d\d\.\d{4} | \b20\d{6}(?!\d) | \b\d\d:\d\d
    | (\b20\d\d\W+)?\bweek\W*\d+ | \b\d+([.,]\d+)?\ ?mb\b | \bed(\.|ition)\ ?\d+""",
    re.VERBOSE,
)
_UPDATE = re.compile(r" maj \d+$")  # mise à jour
_AFTER_WATERWAY = re.compile(r"(:| - | \(| (r?km|pk)\b).*", re.IGNORECASE)


def steady_name(title: str) -> str:
    """The title without its dates, week, size, edition and position; or only the cell's name, if it has that."""
    if _CELL.fullmatch(title):
        return title[:8]
    return " ".join(re.findall(r"[^\W_]+", _OF_ONE_ISSUE.sub(" ", folded(title))))


def is_update(title: str) -> bool:
    return bool(_UPDATE.search(steady_name(title)))


def set_name(title: str) -> str:
    """The same for a set and for its updates."""
    return _UPDATE.sub("", steady_name(title))


def country_code(title: str) -> str:
    """That of the producer, or empty."""
    cell = _CELL.fullmatch(title)
    return _COUNTRY_OF_PRODUCER.get(cell["producer"], "") if cell else ""


def waterway_names(titles: Sequence[str]) -> list[str]:
    """The waterway of each, or empty.

    Many titles name a side arm or a harbour, or nothing. So cells whose names have the same letters share the
    waterway that at least half of their titles name.
    """
    cells = [_CELL.fullmatch(title) for title in titles]
    stated = [_AFTER_WATERWAY.sub("", cell["rest"] or "") if cell else "" for cell in cells]
    letters = [re.sub(r"\d.*", "", cell["place"])[:3] if cell else "" for cell in cells]
    votes: dict[tuple[str, str], Counter[str]] = defaultdict(Counter)
    for title, code, name in zip(titles, letters, stated):
        if code and name:
            votes[title[:2], code][name] += 1
    names = []
    for title, code, name in zip(titles, letters, stated):
        named = votes[title[:2], code]
        shared = [most for most, count in named.most_common(1) if 2 * count >= sum(named.values())]
        names.append(_WATERWAY_OF_LETTERS.get((title[:2], code), shared[0] if shared else name))
    return names


def country_name(code: str) -> str:
    names = {
        "AT": tr("Austria"),
        "BE": tr("Belgium"),
        "BG": tr("Bulgaria"),
        "BR": tr("Brazil"),
        "CH": tr("Switzerland"),
        "CZ": tr("Czechia"),
        "DE": tr("Germany"),
        "EU": tr("Europe"),
        "FR": tr("France"),
        "HR": tr("Croatia"),
        "HU": tr("Hungary"),
        "NL": tr("Netherlands"),
        "PL": tr("Poland"),
        "RO": tr("Romania"),
        "RS": tr("Serbia"),
        "SK": tr("Slovakia"),
        "US": tr("United States"),
    }
    return names.get(code, code)
