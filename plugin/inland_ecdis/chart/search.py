"""Find a place on the chart from what the user types: a name, an ISRS code or "Albertkanaal km 120"."""

from __future__ import annotations

import re
from typing import NamedTuple

from inland_ecdis.base.geodesy import Bounds
from inland_ecdis.base.language import folded, tr
from inland_ecdis.chart.library import Library
from inland_ecdis.chart.objects import objects_named
from inland_ecdis.chart.waterways import Waterways
from inland_ecdis.chart.waterways.charted import LibraryPart, cells_along

_KILOMETRE = re.compile(r"(?P<before>.*?)\b(?:km|pk)\s*(?P<km>-?[0-9]{1,5}(?:[.,][0-9]+)?)(?P<after>.*)", re.IGNORECASE)


class Found(NamedTuple):
    """A place that fits the search."""

    title: str
    description: str
    bounds: Bounds


def search(library: Library, waterways: Waterways, text: str, *, knows_only_part: bool = False) -> list[Found]:
    """If `waterways` are only those of a part of the library, one that the text names is read whole."""
    found = []
    if match := _KILOMETRE.fullmatch(text.strip()):
        words = folded(f"{match['before']} {match['after']}").replace(",", " ").split()
        km = float(match["km"].replace(",", "."))

        def fits(name: str) -> bool:
            return all(word in folded(name) for word in words)

        if words and knows_only_part:
            waterways = Waterways.from_library(LibraryPart(library, cells_along(library, fits))) or waterways
        for name in filter(fits, waterways.names()):
            places = waterways.find(name, km)
            found += [Found(f"{name} km {km:.10g}", tr("River kilometre"), (*place, *place)) for place in places]
    for item, bounds in objects_named(library, text):
        isrs = item.attributes.get("unlocd")
        description = ", ".join(filter(None, (item.class_name, isrs, tr("cell {name}").format(name=item.cell))))
        found.append(Found(item.name or str(isrs), description, bounds))
    return found
