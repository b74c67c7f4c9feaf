"""Tables of decoded AIS: which column is which, and what a row says."""
