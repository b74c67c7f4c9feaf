"""Stored traffic and its analyses. No Qt."""
