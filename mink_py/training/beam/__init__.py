"""What teaches the beam parser."""
