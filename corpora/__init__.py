"""The manifest of public corpora, and small labelled sets of our own."""
