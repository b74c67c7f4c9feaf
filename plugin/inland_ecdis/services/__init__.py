"""What the authorities publish: chart catalogues, water levels, weather warnings and Notices to Skippers."""
