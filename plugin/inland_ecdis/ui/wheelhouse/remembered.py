"""What the wheelhouse remembers."""

from __future__ import annotations

from inland_ecdis.ui.settings import Setting

RANGE_M = Setting("wheelhouse/range_m", 800, limits=(500, 4000))
ORIENTATION = Setting("wheelhouse/orientation", "waterway", among=("north", "heading", "course", "waterway"))
# One for each palette, so that a screen dimmed for the night is not black in the morning.
BRILLIANCE = {each: Setting(f"wheelhouse/brilliance_{each}", 1.0, limits=(0.3, 1)) for each in ("day", "dusk", "night")}
