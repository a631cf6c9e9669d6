"""Conversion to λ-terms, and the verdict."""
