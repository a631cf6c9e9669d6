# cython: nonecheck=True
"""Mends coordinations: what is joined to what, and what the conjuncts share."""

from mink_py.ccg import word_lists as words
from mink_py.ccg.mending.arcs import BEFORE_NOUN, COMPLEMENTS, HELPERS, SUBJECTS, Arcs

_VERBS = (words.INTRANSITIVES, words.OBJECT_DROPPING_VERBS, words.DITRANSITIVES)


def join_subjects(arcs: Arcs, first: int, second: int) -> bool:
    """In "the cat AND A DOG slept", two subjects are one."""
    conjunction = arcs.first(second)
    if arcs.tag(conjunction) != "CCONJ" or arcs.right_edge(first)[-1] != conjunction - 1:
        return False
    arcs.attach(second, first, "conj")
    return True


def join_root_to_subject(arcs: Arcs, noun: int) -> bool:
    """In "the lamp and the radio WORK", a clause was joined to a noun."""
    verb = arcs.find(noun, ("conj",))
    subject = arcs.find(verb, SUBJECTS) if verb else 0
    conjunction = arcs.first(verb) if subject else 0
    if arcs.tag(conjunction) != "CCONJ" or arcs.key(conjunction) == "but" or conjunction != noun + 1:
        return False
    if not arcs.is_noun(subject) or subject > verb or arcs.fine_tag(subject) == "EX":
        return False
    for word in [each for each in arcs.dependents[noun] if each > verb]:
        arcs.attach(word, verb, arcs.deprel(word))
    arcs.attach(verb, 0, "root")
    arcs.attach(noun, verb, arcs.deprel(subject))
    arcs.attach(subject, noun, "conj")
    arcs.attach(conjunction, subject, "cc")
    return True


def join_objects(arcs: Arcs, verb: int) -> None:
    """A noun is joined to a verb's object, and not to the verb: "bring a fork AND A KNIFE"."""
    thing = end = 0
    for word in [each for each in arcs.dependents[verb] if each > verb]:
        deprel = arcs.deprel(word)
        if deprel == "obj":
            thing = word
        elif deprel in ("conj", "parataxis") and _is_plain_noun(arcs, word):
            if not thing and arcs.first(word) == verb + 1 and arcs.find(word, ("cc:preconj",)):
                thing = word
                arcs.relabel(word, "obj")
            elif thing and arcs.first(word) == end + 1 and arcs.find(word, ("cc", "conj")):
                arcs.attach(word, thing, "conj")
        if thing:
            end = arcs.right_edge(thing)[-1]


def _is_plain_noun(arcs: Arcs, word: int) -> bool:
    clausal = (*SUBJECTS, *HELPERS, *COMPLEMENTS, "case", "mark", "orphan")
    return arcs.is_noun(word) and not arcs.find(word, clausal)


def share_object(arcs: Arcs, verb: int) -> None:
    """In "wash, dry and fold THE SHIRTS", the object is that of every verb."""
    series = [verb]
    while following := _next_verb(arcs, series[-1], verb):
        series.append(following)
    last = series[-1]
    thing = arcs.find(last, ("obj",))
    if last == verb or thing < last or not arcs.find(last, ("cc",)):
        return
    if arcs.find(last, ("iobj", "ccomp", "xcomp", *SUBJECTS)) or arcs.find(verb, ("aux:pass",)):
        return
    for word in series[:-1]:
        lemma = arcs.lemma(word)
        if (
            arcs.find(word, COMPLEMENTS)
            or lemma in words.INTRANSITIVES
            or lemma in words.OBJECT_DROPPING_VERBS
        ):
            return
    for word in series[1:]:
        if arcs.key(word - 1) == ",":
            arcs.attach(word - 1, word, "punct")
    for word in [each for each in arcs.dependents[last] if each >= thing]:
        arcs.attach(word, verb, arcs.deprel(word))


def _next_verb(arcs: Arcs, verb: int, first: int) -> int:
    word = verb + 1
    while word < verb + 3 and (arcs.key(word) == "," or arcs.tag(word) == "CCONJ"):
        word += 1
    is_joined = word > verb + 1 and arcs.deprel(word) == "conj" and arcs.head(word) == first
    if is_joined and arcs.tag(word) == "VERB":
        return word
    if verb == first and arcs.fine_tag(first) == "VB":
        return _middle_verb(arcs, first, first + 1 + (arcs.key(first + 1) == ","))
    return 0


def _middle_verb(arcs: Arcs, first: int, word: int) -> int:
    """In "wash DRY and fold them", a word between two bare verbs, and joined to them, is one too."""
    last = word + 2 + (arcs.key(word + 1) == ",")
    if (
        arcs.deprel(word) != "conj"
        or arcs.head(word) != first
        or arcs.fine_tag(word) not in ("JJ", "NN", "VB")
    ):
        return 0
    if arcs.fine_tag(last) != "VB" or arcs.deprel(last) != "conj" or arcs.tag(last - 1) != "CCONJ":
        return 0
    arcs.retag(word, "VERB", "VB", arcs.key(word))
    return word


def flatten_series(arcs: Arcs, last: int) -> None:
    """In "forks knives AND SPOONS", each belongs to the first."""
    middle = arcs.head(last)
    if not arcs.is_noun(last) or not arcs.is_noun(middle) or arcs.find(middle, ("cc", "case")):
        return
    if arcs.head(middle) == arcs.first(middle) - 1 and arcs.right_edge(middle)[1:2] == [last]:
        arcs.attach(last, arcs.head(middle), "conj")


def mend_place_name(arcs: Arcs, region: int) -> None:
    """In "in Lyon, FRANCE", two names with only a comma between them are one place."""
    town = arcs.head(region)
    if town != region - 2 or arcs.key(region - 1) != "," or arcs.tag(town) != "PROPN":
        return
    is_alone = arcs.every(town, ("conj",)) == [region] and arcs.right_edge(region) == [region]
    if is_alone and arcs.key(arcs.find(town, ("case",))) in ("in", "from", "near"):
        arcs.relabel(region, "appos")


def join_verb_series(arcs: Arcs, verb: int) -> None:
    """In "he stood WAVED and left", a tensed verb with nothing before it is one of the series."""
    head = verb - 1
    is_alike = arcs.fine_tag(verb) == arcs.fine_tag(head) and arcs.first(verb) == verb
    if is_alike and arcs.find(head, ("conj",)) > verb:
        arcs.relabel(verb, "conj")


def find_verb_after_neither(arcs: Arcs, noun: int) -> None:
    """In "neither the car nor the van STARTS", the verb was taken for the end of a compound."""
    verb = arcs.find(noun, ("conj",))
    subject, lemma = verb - 1, arcs.lemma(verb)
    if arcs.fine_tag(verb) != "NNS" or arcs.fine_tag(noun) != "NN" or arcs.right_edge(noun)[-1] != verb:
        return
    is_verb = any(lemma in each for each in _VERBS)
    if is_verb and arcs.deprel(subject) == "compound" and arcs.head(subject) == verb:
        for word in [each for each in arcs.every(verb, BEFORE_NOUN) if each < subject]:
            arcs.attach(word, subject, arcs.deprel(word))
        arcs.retag(verb, "VERB", "VBZ", lemma)
        arcs.relabel(subject, "nsubj")
