"""Makes utterances from a set, each with the intent that it should give."""
