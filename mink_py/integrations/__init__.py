"""Mink inside other software."""
