"""The sources of levels, warnings and notices in the window."""
