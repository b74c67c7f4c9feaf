"""Water levels and bridge clearances. See docs/reference/levels.md."""
