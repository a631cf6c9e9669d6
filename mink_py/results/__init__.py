"""What a program reads off a meaning."""
