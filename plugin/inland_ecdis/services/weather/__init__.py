"""Weather warnings. See docs/reference/weather.md."""
