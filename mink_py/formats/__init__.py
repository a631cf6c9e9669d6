"""Files in and out: text, CoNLL-U, JSON Lines and labelled tables."""
