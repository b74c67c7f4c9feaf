"""The chart from afar: generalised land and water, the named waterways, their locks and their towns."""
