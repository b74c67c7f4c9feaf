"""The Transponder panel."""
