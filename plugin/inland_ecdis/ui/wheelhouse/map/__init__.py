"""The wheelhouse's map, and what is painted over it."""
