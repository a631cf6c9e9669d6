"""Categories, the tag builder, the combinatory rules and derivations."""
