"""QGIS layers, their styles and the palettes."""
