"""Scripts that make the ZIP, the catalogue tables, the symbols and the demo data."""
