"""Mends arcs that English does not allow, or makes unlikely, before they become categories."""
