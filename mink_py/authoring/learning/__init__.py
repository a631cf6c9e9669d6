"""What `mink dict learn` does."""
