"""What the speaker wants done or answered now, and why any other order is withheld."""
