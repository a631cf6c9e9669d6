"""A classifier of utterance types, for what the dictionaries leave unclassified."""
