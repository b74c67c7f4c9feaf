"""The notice marks of the waterway, drawn from shared parts."""
