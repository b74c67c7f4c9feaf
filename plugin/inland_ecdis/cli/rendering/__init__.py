"""The kinds of output of `render`, and what lies under them."""
