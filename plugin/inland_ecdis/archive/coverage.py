"""When an archive has reports of any kind. It reads about one position in half an hour, so months take no time."""

from __future__ import annotations

from inland_ecdis.archive.storage.database import Database
from inland_ecdis.archive.storage.schema import END_OF_TIME, POSITION, hour_of
from inland_ecdis.base.periods import HOLE_S, Period, hole_between, joined
from inland_ecdis.base.units import HOUR_S

# From each position to the last one within half an hour or, if there is none, to the next.
_STRIDES = (
    "WITH RECURSIVE strides (t) AS (SELECT min(unix_s) FROM positions UNION ALL SELECT coalesce("
    f"(SELECT max(unix_s) FROM positions WHERE unix_s > t AND unix_s < t + {HOLE_S}), "
    "(SELECT min(unix_s) FROM positions WHERE unix_s > t)) FROM strides WHERE t IS NOT NULL) "
    "SELECT t FROM strides WHERE t IS NOT NULL"
)
# The other messages have no index by time, and are found through `hours`.
_MESSAGES_OF_HOURS = (
    f"hours h CROSS JOIN messages m WHERE h.hour BETWEEN ? AND ? AND h.kind != '{POSITION}' "
    "AND m.mmsi = h.mmsi AND m.kind = h.kind AND m.unix_s BETWEEN h.first_s AND h.last_s"
)


def periods_in(database: Database) -> list[Period]:
    instants = [time for (time,) in database.rows(_STRIDES)]
    edges = [0.0, *instants, END_OF_TIME]
    for start, end in zip(edges, edges[1:]):
        if end - start >= HOLE_S:  # other messages may fill it
            instants += _message_times(database, hour_of(start), hour_of(end))
    return joined(zip(instants, instants))


def hole_at(database: Database, time: float) -> Period | None:
    """The hole that an instant lies in. Before the first report and after the last there is none."""
    time = min(max(time, 0), END_OF_TIME)
    before = [database.value("SELECT max(unix_s) FROM positions WHERE unix_s <= ?", time)]
    after = [database.value("SELECT min(unix_s) FROM positions WHERE unix_s >= ?", time)]
    if None not in (*before, *after) and not hole_between(*before, *after):
        return None
    hour = hour_of(time)
    for found, extreme, edge, side in ((before, "max", "last_s", "<"), (after, "min", "first_s", ">")):
        in_this_hour = f"SELECT {extreme}(unix_s) FROM {_MESSAGES_OF_HOURS} AND unix_s {side}= ?"
        nearest_hour = f"SELECT {extreme}(hour) FROM hours WHERE hour {side} ?"
        found.append(database.value(in_this_hour, hour, hour, time))
        found.append(database.value(f"SELECT {extreme}({edge}) FROM hours WHERE hour = ({nearest_hour})", hour))
    return hole_between(
        max((known for known in before if known is not None), default=None),
        min((known for known in after if known is not None), default=None),
    )


def _message_times(database: Database, first_hour: int, last_hour: int) -> list[float]:
    """The first and the last of each half hour, within which there can be no hole."""
    halves = f"h.hour, unix_s < h.hour * {HOUR_S} + {HOLE_S}"
    sql = f"SELECT min(unix_s), max(unix_s) FROM {_MESSAGES_OF_HOURS} GROUP BY {halves}"
    return [time for span in database.rows(sql, first_hour, last_hour) for time in span]
