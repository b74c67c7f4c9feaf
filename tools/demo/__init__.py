"""Makes the demo: an invented river as an Inland ENC cell, and twelve minutes of invented traffic on it."""
