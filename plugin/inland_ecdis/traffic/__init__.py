"""The traffic picture and relative motion. Time is an argument here; nothing reads the clock."""
