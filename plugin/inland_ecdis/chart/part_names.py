"""What to call a lock or a bridge, and one of its chambers or spans, from the names of its parts and their group."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from inland_ecdis.base.language import folded

# The beginnings of words that any lock or bridge may have in its name. They do not say which one it is.
_COMMON = re.compile(
    "lock|sluis|schleuse|ecluse|chamber|kammer|kolk|basin|bridge|brug|bruck|brueck|pont$|span$|arch(e)?$|passe$|"
    "opening|o(e)?ffnung|doorvaart|durchfahrt|(north|south|east|west)(ern)?$|noord(zijde|elijke?)?$|"
    "zuid(zijde|elijke?)?$|oost(zijde|elijke?)?$|nord$|sued$|ouest$|left$|right$|link[es]|recht[es]|gauche|droite|"
    "middle$|main$|midden$|mitte|small$|large$|klein|gro(te|ot|sse)$|grande?$|petite?$|port$|starboard"
)


def _proper_words(name: str | None) -> set[str]:
    return {word for word in re.findall(r"[^\W\d_]{4,}", folded(name or "")) if not _COMMON.match(word)}


def contradicts(group: str | None, parts: Iterable[str | None]) -> bool:
    """Whether the parts name a place, and their group another. Real cells have groups with a distant lock's name."""
    of_parts = {word for name in parts for word in _proper_words(name)}
    of_group = _proper_words(group)
    is_shared = any(one in other or other in one for one in of_parts for other in of_group)
    return bool(of_parts and of_group) and not is_shared


def shared_name(parts: Sequence[str]) -> str | None:
    """The words that the names of all parts have, if those name a place. Otherwise the first name."""
    if not parts:
        return None
    shared = " ".join(word for word in parts[0].split() if all(word in part.split() for part in parts)).strip(" ,-")
    return shared if _proper_words(shared) else parts[0]


def part_name(whole: str | None, part: str | None) -> str | None:
    """The name of one of several chambers or spans. One such as "Chamber 2" needs that of the whole before it."""
    if whole and part and not _proper_words(part) and part not in whole:
        return part if whole in part else f"{whole}, {part}"
    return part or whole
