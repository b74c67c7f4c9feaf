"""A small S-57 writer, for the demo and for tests."""

from tools.s57.attributes import REMOVED
from tools.s57.cell import Cell, Feature, Update
from tools.s57.exchange_set import write_catalog

__all__ = ["REMOVED", "Cell", "Feature", "Update", "write_catalog"]
