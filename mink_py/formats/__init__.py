"""Files in and out: text, CoNLL-U, tables, JSON and audio."""
