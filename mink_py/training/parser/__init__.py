"""Trees to a model. Only `mink train` imports this, and with it scikit-learn.

Words that keep the same company share a cluster. With vectors, a ridge regression predicts a word's company
and tags from its vector, so a rare word has them too, and the vectors are clustered into topics.
To save time on a large set, two in three of the decisions that the first model got by far are dropped.
"""
