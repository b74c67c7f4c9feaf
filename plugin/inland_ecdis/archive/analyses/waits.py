"""The usual and the long wait in an area, such as a lock's approach."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

_PERCENTILES = {"median": 50, "p90": 90}


class Waits:
    """The stays in one area. A cut one is only counted, since its true length is unknown."""

    def __init__(self) -> None:
        self._whole: list[tuple[int, int, int]] = []
        self._cut_waits_s: list[int] = []

    def add(self, duration_s: int, stopped_s: int, unheard_s: int, *, is_cut: bool) -> None:
        if is_cut:
            self._cut_waits_s.append(stopped_s)
        else:
            self._whole.append((duration_s, stopped_s, unheard_s))

    def figures(self) -> dict[str, int | None]:
        """The fields of the summary. A vessel may have lain still while it was unheard, hence the upper bounds."""
        whole, cut = self._whole, self._cut_waits_s
        return {
            "count": len(whole) + len(cut),
            "whole": len(whole),
            "cut": len(cut),
            "waited": sum(stopped_s > 0 for _, stopped_s, _ in whole),
            "with_gap": sum(unheard_s > 0 for _, _, unheard_s in whole),
            "longest_cut_wait_s": max(cut, default=None),
            **_percentiles("wait_{}_s", [stopped_s for _, stopped_s, _ in whole]),
            **_percentiles("wait_{}_max_s", [stopped_s + unheard_s for _, stopped_s, unheard_s in whole]),
            **_percentiles("duration_{}_s", [duration_s for duration_s, _, _ in whole]),
        }


def _percentiles(field: str, seconds: Sequence[int]) -> dict[str, int | None]:
    """Interpolated between the two nearest values, as a spreadsheet's PERCENTILE does."""
    return {
        field.format(name): round(float(np.percentile(seconds, percent))) if seconds else None
        for name, percent in _PERCENTILES.items()
    }
