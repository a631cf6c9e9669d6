"""Turns what Home Assistant exports into lists of names. Nothing here contacts it."""
