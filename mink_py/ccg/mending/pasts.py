# cython: nonecheck=True
"""Mends a short statement whose past tense was not seen for one: "the dog FROZE the cake", "Zoey NAPPED."."""

from mink_py.ccg import word_lists as words
from mink_py.ccg.mending.arcs import HELPERS, Arcs
from mink_py.ccg.mending.verbs import past_lemma


def find_past_verb(arcs: Arcs, root: int) -> None:
    """The verb follows a subject of one name, or of an article and a noun."""
    has_article = arcs.key(1) in ("a", "an", "the")
    subject = 2 if has_article else 1
    verb = subject + 1
    if root > verb + 1 or arcs.is_tensed(root) or arcs.find(root, HELPERS):
        return
    lemma = past_lemma(arcs.key(verb))
    if not lemma or lemma in words.NAMING_VERBS or arcs.key(verb) in words.NOUNS_LIKE_PASTS:
        return
    if arcs.tag(subject) not in (("NOUN", "PROPN", "ADJ") if has_article else ("PROPN",)):
        return
    has_object = arcs.tag(verb + 1) == "DET" or (arcs.tag(verb + 1) == "PROPN" and arcs.tag(subject) != "ADJ")
    # "A job finished." may be a caption.
    is_complete = arcs.key(verb + 1) == "." and not (has_article and arcs.fine_tag(verb) == "VBN")
    if not (has_object or is_complete):
        return
    arcs.retag(verb, "VERB", "VBD", lemma)
    arcs.attach(verb, 0, "root")
    arcs.attach(subject, verb, "nsubj")
    if has_article:
        arcs.retag(subject, "NOUN", "NN", arcs.lemma(subject))
        arcs.attach(1, subject, "det")
    for word in range(verb + 1, len(arcs.keys) + 1):
        if arcs.head(word) <= verb:
            role = "obl" if arcs.find(word, ("case",)) else "obj"
            arcs.attach(word, verb, role if arcs.is_noun(word) else arcs.deprel(word).replace("root", "dep"))
