"""The public corpora: their manifest, and their readers."""
