"""The wheelhouse's commands: their words, their shortcuts on the keyboard, and which have a key beside the map."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QKeySequence

from inland_ecdis.base.language import tr
from inland_ecdis.ui.widgets.keys import Key
from inland_ecdis.ui.widgets.look import Look

_KEY = Qt.Key


class Control(NamedTuple):
    """A command or a page. Its tip names the first of its shortcuts."""

    text: str
    tip: str
    shortcuts: tuple[Qt.Key, ...] = ()


_COMMANDS = {
    "nearer": Control(tr("Nearer"), tr("A shorter range"), (_KEY.Key_Plus, _KEY.Key_Equal, _KEY.Key_PageDown)),
    "farther": Control(tr("Farther"), tr("A longer range"), (_KEY.Key_Minus, _KEY.Key_PageUp)),
    "auto": Control(tr("Auto"), tr("Let the range follow the place and the speed"), (_KEY.Key_0,)),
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
    "lower": Control(tr("Wheelhouse down"), tr("Check bridges with the lowered air draught")),
    "raise": Control(tr("Wheelhouse up"), tr("Check bridges with the full air draught")),
    "leave": Control(tr("Leave"), tr("Back to QGIS"), (_KEY.Key_F9, _KEY.Key_F11)),
}
PAGES = {
    "ahead": Control(tr("Ahead"), tr("The next meetings, locks and bridges"), (_KEY.Key_A,)),
    "menu": Control(tr("Menu"), tr("All pages and commands")),
    "alarms": Control(tr("Alarms"), tr("All that is active, and the last 24 hours"), (_KEY.Key_L,)),
    "ship": Control(
        tr("Own Ship"), tr("Air draught and draught, the own MMSI, and the source of the position"), (_KEY.Key_H,)
    ),
    "traffic": Control(tr("Traffic"), tr("All targets, the fairway's news and the inbox"), (_KEY.Key_T,)),
    "info": Control(tr("Object"), tr("The chart object that was last tapped"), (_KEY.Key_I,)),
    "mark": Control(tr("Marks"), tr("Your own marks and notes"), (_KEY.Key_N,)),
    "send": Control(tr("Send"), tr("Voyage data, arrival times and texts"), (_KEY.Key_S,)),
    "start": Control(tr("First steps"), tr("Charts, a feed, the own ship and the sound")),
    "charts": Control(tr("Charts"), tr("Import charts"), (_KEY.Key_C,)),
    "feeds": Control(tr("Feeds"), tr("Start and stop the feeds"), (_KEY.Key_F,)),
    "sources": Control(tr("Sources"), tr("Levels, Weather and Notices"), (_KEY.Key_W,)),
    "settings": Control(tr("Settings"), tr("Safety depth, water level and alarms"), (_KEY.Key_E,)),
}
CONTROLS = {**_COMMANDS, **PAGES}
SHORTCUTS = {
    **{int(key): name for name, control in CONTROLS.items() for key in control.shortcuts},
    int(_KEY.Key_Space): "acknowledge",
    int(_KEY.Key_M): "mark_ship",
    int(_KEY.Key_Escape): "dismiss",
}


def key_for(name: str, look: Look, act: Callable[[], object]) -> Key:
    key = Key(look, name, "", "", act)
    label(key, name)
    return key


def label(key: Key, name: str) -> None:
    """Gives a key the icon, the words and the tip of a command."""
    control = CONTROLS[name]
    shortcut = f" ({QKeySequence(int(control.shortcuts[0])).toString()})" if control.shortcuts else ""
    key.relabel(name, control.text, control.tip + shortcut)
