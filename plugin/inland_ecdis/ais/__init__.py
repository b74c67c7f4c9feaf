"""Text to typed reports, and back."""
