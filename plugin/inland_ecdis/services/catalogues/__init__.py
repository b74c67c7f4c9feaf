"""The public chart catalogues: choose entries, download them, and find what has changed since."""
