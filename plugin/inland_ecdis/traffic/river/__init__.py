"""The river ahead as the wheelhouse shows it, without Qt. See docs/reference/river-ahead.md."""
