"""Scores intents against labelled files."""
