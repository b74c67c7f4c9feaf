"""The kilometre of a distance mark that has it only as text, as in cells of edition 1.02."""

from __future__ import annotations

import re
from collections.abc import Mapping

_NUMBER = r"([0-9]{1,4})(?:[.,]([0-9]{1,3})|\s*\+\s*([0-9]|[0-9]{3}))?"  # 400, 400.5, 400,5, 400+5 or 400+500
_WRITTEN = re.compile(rf"(?:.{{0,60}}?(?:km|pk)[.:]?\s*)?{_NUMBER}(?:\s*km)?", re.IGNORECASE)


def written_km(attributes: Mapping[str, object]) -> float | None:
    """The number in a mark's text or name, if that says nothing else than a kilometre and perhaps its waterway."""
    for acronym in ("INFORM", "NINFOM", "OBJNAM", "NOBJNM"):
        if match := _WRITTEN.fullmatch(str(attributes.get(acronym) or "").strip()):
            return float(f"{match[1]}.{match[2] or match[3] or 0}")
    return None
