"""Scores intents and slots against annotated examples, and says how the examples could be better."""
