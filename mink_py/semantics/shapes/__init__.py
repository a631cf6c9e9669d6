"""Which clauses a type takes for its own."""
