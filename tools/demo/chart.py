"""The demo's cell."""

from __future__ import annotations

from tools.demo import canal_works, countryside, marks, structures, waterway
from tools.demo.sheet import Sheet
from tools.s57 import Cell


def demo_cell() -> Cell:
    cell = Cell("7X7DEMO1", issued="20260601", comment="Invented for the Inland ECDIS demo. Not for navigation.")
    sheet = Sheet(cell)
    for subject in (waterway, structures, marks, countryside, canal_works):
        subject.draw(sheet)
    return cell
