"""Mends fixed phrases that the parser took apart."""

from mink_py.ccg.mending.arcs import OBJECTS, Arcs

_ADVERB_ENDINGS = ("ily", "edly", "ingly", "fully", "ishly", "lessly", "ously")


def mend_whether(arcs: Arcs, whether: int) -> None:
    """In "whether OR NOT", nothing is denied."""
    if arcs.key(whether + 1) != "or" or arcs.key(whether + 2) != "not":
        return
    if whether < arcs.head(whether) <= whether + 2:
        return
    for word in (whether + 1, whether + 2):
        if all(whether < each <= whether + 2 for each in arcs.dependents[word]):
            arcs.attach(word, whether, "fixed")


def mend_hyphens(arcs: Arcs, hyphen: int) -> None:
    """A noun such as "mother-in-law" is no clause."""
    first, last = hyphen - 1, hyphen + 3
    if arcs.key(hyphen + 2) != "-" or arcs.tag(hyphen + 1) != "ADP" or not arcs.is_noun(last):
        return
    if arcs.deprel(first) != "nsubj" or arcs.head(first) != last or not arcs.head(last):
        return
    head, deprel = arcs.head(last), arcs.deprel(last)
    is_object = arcs.tag(head) == "VERB" and arcs.first(first) == head + 1 and not arcs.find(head, OBJECTS)
    arcs.attach(first, head, "obj" if is_object else deprel)
    arcs.attach(last, first, "nmod")


def find_last_adverb(arcs: Arcs, word: int) -> None:
    """In "I answered Ann GRUMPILY", an adverb was taken for a surname."""
    key = arcs.key(word)
    verb = arcs.head(arcs.head(word))
    is_adverb = len(key) > 6 and key.endswith(_ADVERB_ENDINGS) and not arcs.is_capitalized(word)
    if is_adverb and arcs.tag(verb) == "VERB" and verb < word:
        arcs.retag(word, "ADV", "RB", key)
        arcs.attach(word, verb, "advmod")
