"""Finds the intents whose choices were learned from examples."""
