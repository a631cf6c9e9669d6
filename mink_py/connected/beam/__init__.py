"""The beam parser of Kato and Matsubara (2009), for any grammar of chains and auxiliary trees.

A word joins a partial tree by an allowable chain: the path from a node down to the word. Left recursion is
not guessed in advance. When a post-modifier or a conjunct begins, an auxiliary tree is adjoined above the
phrase that it follows; nil-adjoining settles that none will be. Adjoining is monotonic if that phrase stays
the head. In "We describe John 's method" it would not, so the possessive is foreseen in the chain of "John".

A word's probability is a product of logistic regressions: the moves that lead to its place, its tag there,
how well it suits the place, and its chain. The engine's beam keeps 24 trees, and none that is 1,000 times
less likely than the best; where it would die, the last word is tried again with 256. Unlike in the paper, the
chain is chosen in sight of the word, and of trees that differ only inside finished phrases one goes on.
"""
