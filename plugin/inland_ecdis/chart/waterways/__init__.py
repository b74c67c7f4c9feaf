"""The waterway network, so that any position has a river and a km, or plainly none. See docs/waterways.md."""

from inland_ecdis.chart.waterways.queries import RiverPosition, Waterways

__all__ = ["RiverPosition", "Waterways"]
