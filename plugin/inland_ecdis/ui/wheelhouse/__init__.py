"""Wheelhouse mode: a display that lies over the whole QGIS window, read from afar and worked with a finger."""
