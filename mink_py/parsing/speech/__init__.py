"""What speakers and recognizers do to an utterance, undone once all its words are known."""
