"""Classes, frames, and the look-up of a word's term."""
