"""What a set can be asked to do: its intents, the patterns of their parts, and the names that fill them."""
