"""What lies under the chart."""
