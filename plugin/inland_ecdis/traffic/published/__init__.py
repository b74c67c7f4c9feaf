"""What the authorities publish: levels, clearances, weather warnings and notices."""
