"""Reading many lines or rows at once, in numpy's columns. What is unusual is left to the code for single lines."""
