"""Scores the intents that are heard in recordings, clean and in noise."""
