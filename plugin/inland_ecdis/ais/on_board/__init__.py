"""The sentences that the own ship's sensors and transponder send and take."""
