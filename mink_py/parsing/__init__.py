"""Words to arcs: tokenizer, tagger, lemmatizer and arc-eager parser."""
