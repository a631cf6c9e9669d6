"""What a person sees: terminal text and pictures."""
