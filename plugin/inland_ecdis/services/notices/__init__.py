"""Notices to Skippers, edition 4. See docs/reference/notices.md."""
