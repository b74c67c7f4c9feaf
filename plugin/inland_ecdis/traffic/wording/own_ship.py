"""The own ship's equipment in words."""

from __future__ import annotations

from inland_ecdis.traffic.snapshot import Snapshot


def cautions(snapshot: Snapshot) -> list[str]:
    """What the skipper must know about the own position and heading. These lines lie over the map."""
    return []


def rows(snapshot: Snapshot) -> list[tuple[str, str]]:
    """Which source is believed for each of the own ship's values, and why."""
    return []
