"""Finds a set's intents by their words alone, and gives the parser the rest of the utterance."""
