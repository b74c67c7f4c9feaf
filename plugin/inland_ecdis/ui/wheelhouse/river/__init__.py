"""The river ahead."""
