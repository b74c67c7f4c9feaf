"""Plots for a report. They use matplotlib without pyplot, which belongs to the window's thread."""
