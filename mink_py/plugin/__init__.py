"""Finding dictionaries and engines, and what an engine may use."""
