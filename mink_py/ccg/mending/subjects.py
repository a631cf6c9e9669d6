"""Gives a tensed verb the subject that the parser cut short, or hung elsewhere."""

from mink_py.ccg import word_lists as words
from mink_py.ccg.mending.arcs import COMPLEMENTS, SUBJECTS, Arcs

_OF_A_NOUN = frozenset({"appos", "compound", "conj", "flat", "nmod"})


def find_gerund_subject(arcs: Arcs, gerund: int) -> None:
    """In "BUYING A HOUSE takes time", the house was taken for the subject."""
    verb = arcs.head(gerund)
    subject = arcs.find(verb, ("nsubj",))
    if not gerund < subject < verb or arcs.first(subject) != gerund + 1 or arcs.first(gerund) != gerund:
        return
    if arcs.tag(subject) != "PRON" and arcs.lemma(gerund) not in words.INTRANSITIVES:
        arcs.attach(subject, gerund, "obj")
        arcs.relabel(gerund, "csubj")


def mend_marked_subject(arcs: Arcs, subject: int) -> None:
    """No subject has a preposition: in "the SALT in the soup helps", it is the noun before."""
    verb, start = arcs.head(subject), arcs.first(subject)
    noun = start - 1
    if subject > verb or arcs.deprel(start) != "case" or not arcs.is_noun(noun):
        return
    while arcs.deprel(noun) in _OF_A_NOUN and 0 < arcs.head(noun) < noun:
        noun = arcs.head(noun)
    if not arcs.is_noun(noun) or arcs.find(noun, ("case", "cop", *SUBJECTS)):
        return
    if arcs.head(verb) == noun:
        later = [each for each in arcs.dependents[noun] if each > verb]
        arcs.attach(verb, arcs.head(noun), arcs.deprel(noun))
        for word in later:
            arcs.attach(word, verb, arcs.deprel(word))
    elif arcs.head(noun) != verb:
        return
    arcs.attach(noun, verb, arcs.deprel(subject))
    arcs.attach(subject, noun, "nmod")


def find_reported_subject(arcs: Arcs, verb: int) -> None:
    """In "I hope THE BUS, if it comes, waits", the subject was taken for what is hoped."""
    head = arcs.head(verb)
    if arcs.find(verb, (*SUBJECTS, "cc", "mark")):
        return
    things = arcs.every(head, COMPLEMENTS)
    if not things or not head < things[0] < verb or things[1:] not in ([], [verb]):
        return
    if arcs.is_noun(things[0]) and arcs.is_tensed(verb):
        for word in [each for each in arcs.dependents[head] if things[0] < each < verb]:
            arcs.attach(word, verb, arcs.deprel(word))
        arcs.attach(things[0], verb, "nsubj")
        arcs.relabel(verb, "ccomp")


def mend_perfect(arcs: Arcs, verb: int) -> None:
    """In "one could HAVE safely left", the auxiliary was taken for a verb with a clause."""
    have = arcs.head(verb)
    if arcs.find(verb, SUBJECTS) or any(arcs.tag(each) != "ADV" for each in range(have + 1, verb)):
        return
    if arcs.key(have + 1) == "to" or arcs.every(have, COMPLEMENTS) != [verb]:
        return
    arcs.attach(verb, arcs.head(have), arcs.deprel(have))
    for word in arcs.dependents[have][:]:
        arcs.attach(word, verb, arcs.deprel(word))
    arcs.retag(have, "AUX", arcs.fine_tag(have), "have")
    arcs.attach(have, verb, "aux")


def find_clausal_subject(arcs: Arcs, verb: int) -> None:
    """In "WHO WON is unclear", the subject was taken for the main clause."""
    main = arcs.head(verb + 1)
    if arcs.find(verb, SUBJECTS) != 1 or arcs.head(main) != verb or arcs.deprel(main) != "ccomp":
        return
    if arcs.is_tensed(verb) and arcs.is_tensed(main) and not arcs.find(main, SUBJECTS):
        arcs.attach(main, 0, "root")
        for word in [each for each in arcs.dependents[verb] if each > main]:
            arcs.attach(word, main, arcs.deprel(word))
        arcs.attach(verb, main, "csubj")
