"""What teaches the fallback classifier."""
