"""What the map must tell about itself, at all times."""

from __future__ import annotations

from inland_ecdis import demo
from inland_ecdis.portrayal import margins
from inland_ecdis.traffic import wording
from inland_ecdis.ui.shown_charts import ShownCharts
from inland_ecdis.ui.shown_traffic import ShownTraffic

_MOST = 8


def notices(charts: ShownCharts, traffic: ShownTraffic, unread_texts: int, *, demo_plays: bool) -> list[str]:
    """The gravest first."""
    lines = []
    if traffic.frozen:
        lines.append("The traffic on this map is not being updated")
    if traffic.vessels_hidden:
        lines.append("Vessels are hidden: tick their layers to see them")
    if demo_plays or charts.shows_demo:
        lines.append(demo.NOTICE)
    if update := traffic.update:
        if not demo_plays:
            lines += [status.caution() for status in update.statuses] or ["No feed is running"]
        lines += wording.cautions(update.snapshot)
        lines.append(update.recording.caution() if update.recording else "")
    if unread_texts:
        lines.append(f"{unread_texts} new {'text' if unread_texts == 1 else 'texts'} in the inbox")
    if any(cell.problems for cell in charts.cells):
        lines += margins.chart_cautions(charts.cells_in_view())
    lines = [line for line in lines if line]
    return lines if len(lines) <= _MOST else [*lines[: _MOST - 1], f"and {len(lines) - _MOST + 1} more notices"]
