"""Numbers, ordinals, durations and times of day, read from words alone."""
