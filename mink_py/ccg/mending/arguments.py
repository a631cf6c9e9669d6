# cython: nonecheck=True
"""Gives a verb the recipient, the second object or the agent that the parser hung elsewhere."""

from mink_py.ccg import word_lists as words
from mink_py.ccg.mending.arcs import OBJECTS, Arcs

_STRAY = frozenset({"appos", "conj", "dep", "nmod", "obl", "obl:unmarked", "parataxis"})


def mend_objects(arcs: Arcs, verb: int, lemma: str) -> None:
    objects = []
    for word in arcs.every(verb, OBJECTS):
        if word > verb and arcs.key(word) in words.TIME_NOUNS and lemma not in words.REPORTING_VERBS:
            arcs.relabel(word, "obl")
        elif word > verb:
            objects.append(word)
            if arcs.fine_tag(word) == "MD" and arcs.find(word, ("det",)):
                arcs.retag(word, "NOUN", "NN", arcs.key(word))  # "open the CAN"
    if len(objects) == 2 and arcs.deprel(objects[0]) == "obj" and lemma not in words.DITRANSITIVES:
        _mend_second_object(arcs, verb, objects[0], objects[1])
    elif len(objects) == 2 and arcs.key(objects[0]) == "her" and lemma not in words.DITRANSITIVES:
        _mend_her(arcs, objects[0], objects[1])
    elif len(objects) == 1 and lemma in words.SAYING_VERBS and arcs.tag(objects[0]) in ("ADJ", "INTJ"):
        _find_hearer(arcs, verb, objects[0])
    if len(objects) != 1 or lemma not in words.GIVING_VERBS or arcs.find(verb, ("aux:pass",)):
        return
    thing = objects[0]
    before = arcs.dependents[thing][0] if arcs.dependents[thing] else 0
    if arcs.deprel(before) == "reparandum" and is_person(arcs, before) and not is_person(arcs, thing):
        if arcs.tag(before + 1) == "DET" and arcs.first(before) == verb + 1:
            arcs.attach(before, verb, "iobj")
        return
    if arcs.marked(verb, "to"):
        return
    for word in arcs.right_edge(verb)[1:]:  # "gave the girl on the stage A ROSE"
        if word > thing and _is_stray(arcs, word) and (is_person(arcs, thing) or not is_person(arcs, word)):
            arcs.relabel(thing, "iobj")
            arcs.attach(word, verb, "obj")
            return


def _mend_second_object(arcs: Arcs, verb: int, first: int, second: int) -> None:
    """Few verbs take two objects. With any other they are one phrase, or the second is an aside."""
    start = arcs.first(second)
    if arcs.lemma(verb) in words.NAMING_VERBS:
        if arcs.tag(start) != "DET":
            arcs.relabel(second, "xcomp")
    elif arcs.lemma(first) in words.PERSONAL_PRONOUNS or not arcs.is_noun(first) or not arcs.is_noun(second):
        return
    elif start == first + 1 and arcs.tag(start) not in ("DET", "PRON", "PUNCT") and arcs.tag(first) != "PRON":
        arcs.attach(first, second, "compound")
    elif start != first + 1 or not is_person(arcs, first):
        arcs.relabel(second, "dep")


def _mend_her(arcs: Arcs, her: int, noun: int) -> None:
    """With a verb of one object, it is "take HER coat", or "take her HOME"."""
    if arcs.first(noun) != her + 1 or arcs.tag(her + 1) not in ("ADJ", "NOUN"):
        return
    if arcs.key(her + 1) == "home" and noun == her + 1:
        arcs.retag(noun, "ADV", "RB", "home")
        arcs.relabel(noun, "advmod")
        arcs.relabel(her, "obj")
    else:
        arcs.retag(her, "PRON", "PRP$", "her")
        arcs.attach(her, noun, "nmod:poss")


def _find_hearer(arcs: Arcs, verb: int, said: int) -> None:
    """In "say goodbye TO ANN", the phrase was hung on what is said."""
    if hearer := arcs.marked(said, "to"):
        _lift(arcs, hearer, verb)


def mend_thing_told(arcs: Arcs, verb: int) -> None:
    """Telling makes nobody anything, so in "she was taught GERMAN" it is no adjective."""
    word = verb + 1
    is_complement = arcs.tag(word) == "ADJ" and arcs.deprel(word) == "xcomp" and arcs.head(word) == verb
    if is_complement and not arcs.dependents[word] and not arcs.find(verb, OBJECTS):
        arcs.retag(word, "NOUN", "NN", arcs.lemma(word))
        arcs.relabel(word, "obj")


def _is_stray(arcs: Arcs, word: int) -> bool:
    """Is this a noun phrase that nothing introduces, and that its head has no use for?"""
    start, host = arcs.first(word), arcs.head(word)
    if arcs.tag(word) != "NOUN" or arcs.tag(start) != "DET" or arcs.tag(start - 1) in ("INTJ", "PUNCT"):
        return False
    if arcs.lemma(word) in words.TIME_UNITS or arcs.find(word, ("cop", "nsubj")):
        return False
    if arcs.deprel(word) == "obj":
        return arcs.is_noun(host) or _has_no_room(arcs, host, word)
    return arcs.deprel(word) in _STRAY


def _has_no_room(arcs: Arcs, verb: int, thing: int) -> bool:
    """Has a relative clause's verb an object already, or no use for one?"""
    lemma = arcs.lemma(verb)
    if arcs.deprel(verb) != "acl:relcl" or lemma in words.DITRANSITIVES:
        return False
    has_gap = arcs.is_noun(verb - 1) and arcs.fine_tag(verb - 1) not in ("WDT", "WP")
    full = has_gap or arcs.find(verb, OBJECTS) != thing or bool(arcs.find(verb, ("aux:pass",)))
    return full or lemma in words.INTRANSITIVES


def is_person(arcs: Arcs, word: int) -> bool:
    lemma = arcs.lemma(word)
    return arcs.tag(word) == "PROPN" or lemma in words.PEOPLE or lemma in words.PERSONAL_PRONOUNS - {"it"}


def label_recipient(arcs: Arcs, verb: int) -> None:
    """Where one of two objects is a gap, a person is the recipient: "the cake that Ann gave BEN"."""
    if (
        arcs.deprel(verb + 1) == "vocative"
        and arcs.head(verb + 1) == verb
        and arcs.lemma(verb) in words.GIVING_VERBS
    ):
        arcs.relabel(verb + 1, "iobj")
    objects = [word for word in arcs.every(verb, OBJECTS) if word > verb]
    if (
        len(objects) == 1
        and arcs.lemma(verb) in words.DITRANSITIVES
        and not arcs.marked(verb, "to")
        and arcs.deprel(objects[0]) == "obj"
        and is_person(arcs, objects[0])
    ):
        arcs.relabel(objects[0], "iobj")


def mend_bare_oblique(arcs: Arcs, pronoun: int) -> None:
    """With no preposition to be the object of, it is the verb's: "WHO did you give the book"."""
    verb = arcs.head(pronoun)
    if verb < pronoun or arcs.tag(verb) != "VERB" or arcs.lemma(verb) in words.INTRANSITIVES:
        return
    if any(arcs.key(each) == "to" or arcs.tag(each) == "ADP" for each in range(verb + 1, len(arcs.keys) + 1)):
        return
    if not arcs.find(verb, OBJECTS) or arcs.lemma(verb) in words.DITRANSITIVES:
        arcs.relabel(pronoun, "obj")


def _lacks_recipient(arcs: Arcs, verb: int) -> bool:
    if arcs.lemma(verb) not in words.GIVING_VERBS or arcs.find(verb, ("iobj", "ccomp", "xcomp")):
        return False
    objects = len(arcs.every(verb, ("obj", "aux:pass")))
    return objects < 2 and not arcs.marked(verb, "to")


def find_recipient(arcs: Arcs, verb: int) -> None:
    """In "gave the rose that Ann grew TO BEN", only one verb has a use for the phrase."""
    if not _lacks_recipient(arcs, verb):
        return
    for dependent in reversed(arcs.dependents[verb]):
        if dependent > verb and arcs.deprel(dependent) in ("obj", "obl"):
            for host in arcs.right_edge(dependent):
                if found := _spare_goal(arcs, host):
                    _lift(arcs, found, verb)
                    if arcs.deprel(host) == "acl:relcl":
                        label_recipient(arcs, host)
                    return
    noun = arcs.head(verb) if arcs.deprel(verb) == "acl:relcl" else 0
    outer = arcs.head(noun) if noun else 0
    if outer and arcs.tag(outer) == "VERB" and not _takes_goal(arcs.lemma(outer)):
        found = arcs.marked(outer, "to")
        if found and arcs.first(found) == arcs.right_edge(verb)[-1] + 1:
            arcs.attach(found, verb, "obl")


def _takes_goal(lemma: str) -> bool:
    return lemma in words.DITRANSITIVES or lemma in words.MOTION_VERBS or lemma in words.GOAL_WORDS


def _spare_goal(arcs: Arcs, host: int) -> int:
    """The host's last phrase with "to", if the host can do without it."""
    goals = [word for word in arcs.dependents[host] if arcs.key(arcs.find(word, ("case",))) == "to"]
    lemma = arcs.lemma(host)
    if not goals or goals[-1] < host or not arcs.is_noun(goals[-1]) or lemma in words.GOAL_WORDS:
        return 0
    if arcs.tag(host) != "VERB":
        is_spare = arcs.is_noun(host)
    elif lemma in words.GIVING_VERBS:
        is_spare = len(goals) + len(arcs.every(host, ("obj", "iobj", "aux:pass"))) > 2
    else:
        is_spare = lemma not in words.MOTION_VERBS or is_person(arcs, goals[-1])
    return goals[-1] if is_spare else 0


def find_agent(arcs: Arcs, verb: int) -> None:
    """In "was given to the boy BY ANN", the phrase was hung on the boy."""
    for host in arcs.right_edge(verb)[1:]:
        found = arcs.marked(host, "by")
        if arcs.tag(host) == "VERB" and arcs.fine_tag(host) != "VBD":
            return
        if found and arcs.is_noun(found) and arcs.lemma(host) not in words.WORKS:
            _lift(arcs, found, verb)
            return


def _lift(arcs: Arcs, word: int, verb: int) -> None:
    """Hang a phrase on a verb above it, with all that follows it on the way there."""
    host, moved = arcs.head(word), [word]
    while host != verb:
        moved += [each for each in arcs.dependents[host] if each > max(word, host)]
        host = arcs.head(host)
    for each in moved:
        if each != word and arcs.deprel(each) not in ("nmod", "obl", "advmod", "punct"):
            return
        if arcs.deprel(each) == "nmod" and arcs.key(arcs.find(each, ("case",))) not in ("by", "to"):
            return
    for each in moved:
        arcs.attach(each, verb, "obl" if arcs.deprel(each) == "nmod" else arcs.deprel(each))
