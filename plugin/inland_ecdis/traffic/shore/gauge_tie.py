"""Which gauge the water level follows."""

from __future__ import annotations

from typing import NamedTuple


class GaugeTie(NamedTuple):
    """The gauge that the user has chosen to correct the charted depths."""

    key: str
    reference_level_m: float  # what the gauge reads when the water is at the chart's reference level
    reference_code: int | None = None  # of FI 26; None is FI 24
