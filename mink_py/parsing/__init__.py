"""Words to arcs: tokenizer, tagger, lemmatizer and arc-eager parser.

Seven classifiers decide:

    guesser       a provisional tag for the lookahead word
    tagger        UPOS and Penn tag together, once the next word is heard; function words with one tag skip it
    mover         shift, reduce, left-arc or right-arc
    labeller      an arc's relation, and again when a word leaves the stack with right dependents
    corrector     a doubtful tag again, as its word leaves the stack
    closer        whether the utterance ended before the newest word
    late closer   the same a word later, where the closer was in doubt

The moves are non-monotonic: a left-arc may replace a head, and a word left without one goes back to the
buffer, once. A word that has left the stack never changes. A late close corrects what the next utterance's
first word had swayed, and is not made if such a word would change. So a segmented utterance always has the
tree that it has by itself.
"""
