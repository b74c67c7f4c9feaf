"""The wheelhouse's keys: their words, and their shortcuts on the keyboard."""

from __future__ import annotations

from typing import NamedTuple

from qgis.PyQt.QtCore import Qt

from inland_ecdis.base.language import tr

_KEY = Qt.Key


class Control(NamedTuple):
    """A key on the screen. Its tip names the first of its shortcuts."""

    text: str
    tip: str
    shortcuts: tuple[Qt.Key, ...]


CONTROLS = {
    "nearer": Control(tr("Nearer"), tr("A shorter range"), (_KEY.Key_Plus, _KEY.Key_Equal, _KEY.Key_PageDown)),
    "farther": Control(tr("Farther"), tr("A longer range"), (_KEY.Key_Minus, _KEY.Key_PageUp)),
    "follow": Control(tr("Follow"), tr("Follow the own ship again"), (_KEY.Key_Home,)),
    "orientation": Control(tr("Turn map"), tr("North, heading, course or waterway up"), (_KEY.Key_O,)),
    "ruler": Control(tr("Ruler"), tr("Bearing and distance from the ship, or between two taps"), (_KEY.Key_R,)),
    "day": Control(tr("Day"), tr("For daylight"), (_KEY.Key_1,)),
    "dusk": Control(tr("Dusk"), tr("For twilight"), (_KEY.Key_2,)),
    "night": Control(tr("Night"), tr("For a dark wheelhouse"), (_KEY.Key_3,)),
    "dimmer": Control(tr("Dimmer"), tr("Less brilliance"), (_KEY.Key_Down,)),
    "brighter": Control(tr("Brighter"), tr("More brilliance"), (_KEY.Key_Up,)),
    "base": Control(tr("Base"), tr("Only banks, structures, dangers and official marks"), (_KEY.Key_4,)),
    "standard": Control(tr("Standard"), tr("Also restricted areas, berths, names and kilometres"), (_KEY.Key_5,)),
    "all": Control(tr("All"), tr("Everything, with soundings and buildings"), (_KEY.Key_6,)),
    "feeds": Control(tr("Feeds"), tr("Start and stop the feeds"), (_KEY.Key_F,)),
    "settings": Control(tr("Settings"), tr("Safety depth, water level and alarms"), (_KEY.Key_E,)),
    "leave": Control(tr("Leave"), tr("Back to QGIS"), (_KEY.Key_F9, _KEY.Key_F11)),
}
PAGES = {
    "ahead": Control(tr("Ahead"), tr("The next meetings, locks and bridges"), (_KEY.Key_A,)),
    "ship": Control(
        tr("Ship"), tr("Air draught and draught, the own MMSI, and the source of the position"), (_KEY.Key_H,)
    ),
    "traffic": Control(tr("Traffic"), tr("All targets, the fairway's news and the inbox"), (_KEY.Key_T,)),
    "info": Control(tr("Object"), tr("The chart object that was last tapped"), (_KEY.Key_I,)),
    "mark": Control(tr("Marks"), tr("Your own marks and notes"), (_KEY.Key_N,)),
    "send": Control(tr("Send"), tr("Voyage data, arrival times and texts"), (_KEY.Key_S,)),
}
WITHOUT_KEY = {  # commands that have a shortcut, but no key on the screen
    _KEY.Key_Space: "acknowledge",
    _KEY.Key_M: "mark_ship",
    _KEY.Key_Escape: "dismiss",
}
