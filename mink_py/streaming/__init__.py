"""Understanding words as they arrive."""
