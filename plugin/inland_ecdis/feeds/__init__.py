"""Live feeds and replays, each on a thread of its own."""
