"""What the user says of a table that does not explain itself."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple, cast

from inland_ecdis.ais.tables.columns import COLUMNS
from inland_ecdis.base.errors import InputError
from inland_ecdis.base.language import tr

SPEED_UNITS = ("kn", "kmh", "ms")
DATE_ORDERS = ("dmy", "mdy")


class TableOptions(NamedTuple):
    """None means that the file must show it."""

    columns: tuple[tuple[str, str], ...] = ()  # each a field and its header; an empty header leaves the field unread
    speed_unit: str | None = None
    date_order: str | None = None  # also of the stamps beside sentences

    @classmethod
    def of(cls, values: Sequence[object]) -> TableOptions:
        """The options again, after JSON has made lists of them."""
        columns, speed_unit, date_order = cast("TableOptions", values)
        return cls(tuple((field, header) for field, header in columns), speed_unit, date_order)


AS_FOUND = TableOptions()


def speed_unit_words() -> dict[str, str]:
    """For a list to choose from, whose first entry is the default."""
    return {"": tr("As the header says, or knots")} | dict(zip(SPEED_UNITS, ("kn", "km/h", "m/s")))


def date_order_words() -> dict[str, str]:
    return {"": tr("As the file shows")} | dict(zip(DATE_ORDERS, (tr("Day first"), tr("Month first"))))


def named_columns(pairs: Iterable[str]) -> tuple[tuple[str, str], ...]:
    """Reads texts of the form FIELD=HEADER."""
    columns: dict[str, str] = {}
    for pair in pairs:
        field, equals, header = pair.partition("=")
        field = field.strip().lower()
        if not equals or field not in COLUMNS:
            refusal = tr("'{text}' is not FIELD=HEADER with one of the fields {fields}")
            raise InputError(refusal.format(text=pair, fields=", ".join(COLUMNS)))
        if columns.setdefault(field, header.strip()) != header.strip():
            raise InputError(tr("two columns are named for {field}").format(field=field))
    return tuple(columns.items())
