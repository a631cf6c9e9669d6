"""Mink understands English as it is spoken."""
