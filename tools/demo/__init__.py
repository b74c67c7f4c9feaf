"""Makes the demo: an invented river and canal as an Inland ENC cell, and twenty minutes of invented traffic."""
