"""Which objects of the library do not exist on a day: by their own dates, or by those of what carries them."""

from __future__ import annotations

import json
from collections import defaultdict
from datetime import date

from inland_ecdis.chart.dates import in_force
from inland_ecdis.chart.library import Library
from inland_ecdis.chart.schema import IS_DATED

_EQUIPMENT = ("LIGHTS", "TOPMAR", "DAYMAR", "FOGSIG", "RADRFL", "RETRFL", "RTPBCN", "RDOSTA")
_DATED = f"SELECT cell, record, attributes FROM features WHERE {IS_DATED}"
_AROUND = (
    "CROSS JOIN rtree_features_geom AS {0}_box ON {0}_box.id = {0}.fid CROSS JOIN rtree_features_geom AS {1}_near "
    "ON {1}_near.maxx >= {0}_box.minx AND {1}_near.minx <= {0}_box.maxx "
    "AND {1}_near.maxy >= {0}_box.miny AND {1}_near.miny <= {0}_box.maxy "
    "CROSS JOIN features AS {1} ON {1}.fid = {1}_near.id AND {1}.cell = {0}.cell"
)
# For the equipment at each dated object, what may carry it: an object that links to it, or a mark in the same place.
_CARRIERS = f"""
    SELECT DISTINCT equipment.cell, equipment.record, carrier.record,
        instr(' ' || carrier.links || ' ', ' ' || nullif(equipment.long_name, '') || ' ') > 0 AS is_linked
    FROM (SELECT fid, cell FROM features WHERE {IS_DATED}) AS dated
    {_AROUND.format("dated", "equipment")} AND upper(equipment.acronym) IN {_EQUIPMENT}
    {_AROUND.format("equipment", "carrier")} AND upper(carrier.acronym) NOT IN {_EQUIPMENT}
    WHERE is_linked OR (carrier.geom = equipment.geom AND upper(substr(carrier.acronym, 1, 3)) IN ('BOY', 'BCN'))
"""


class DatedObjects:
    """The few objects of a library that have dates, and the lights and top marks on them. It is read once."""

    def __init__(self, library: Library) -> None:
        self._dated = [(cell, record, json.loads(attributes)) for cell, record, attributes in library.query(_DATED)]
        linked: dict[tuple[str, int], set[int]] = defaultdict(set)
        in_one_place: dict[tuple[str, int], set[int]] = defaultdict(set)
        for cell, equipment, carrier, is_linked in library.query(_CARRIERS) if self._dated else ():
            (linked if is_linked else in_one_place)[cell, equipment].add(carrier)
        self._carriers = {**in_one_place, **linked}  # a summer buoy and a winter buoy share their place

    def absent_on(self, day: date) -> dict[str, set[int]]:
        """The records of the objects that do not exist on a day, by cell."""
        absent: dict[str, set[int]] = {}
        for cell, record, attributes in self._dated:
            if not in_force(attributes, day):
                absent.setdefault(cell, set()).add(record)
        for (cell, equipment), carriers in self._carriers.items():
            if carriers <= absent.get(cell, set()):
                absent[cell].add(equipment)
        return absent
