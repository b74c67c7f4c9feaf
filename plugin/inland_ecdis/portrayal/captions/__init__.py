"""One pass that places the captions of chart and traffic, and their painting. See docs/reference/captions.md."""
