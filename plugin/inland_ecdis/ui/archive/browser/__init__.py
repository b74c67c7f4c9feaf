"""The panel that shows what the open archive holds."""
