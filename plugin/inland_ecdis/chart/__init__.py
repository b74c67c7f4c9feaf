"""S-57 cells to the chart library; the waterway network and its kilometres."""
