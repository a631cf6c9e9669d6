"""Words that are set aside: they stay among the tokens, and the others are analysed without them."""
