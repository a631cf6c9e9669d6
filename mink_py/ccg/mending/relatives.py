# cython: nonecheck=True
"""Mends relative clauses, so that each has its gap."""

from mink_py.ccg import english
from mink_py.ccg import word_lists as words
from mink_py.ccg.mending.arcs import BEFORE_NOUN, HELPERS, OBJECTS, SUBJECTS, Arcs
from mink_py.ccg.mending.arguments import is_person, label_recipient
from mink_py.ccg.mending.verbs import past_lemma

_GAPS = frozenset({"nsubj", "nsubj:pass", "obj"})
_MISLAID = frozenset({"advcl", "ccomp", "conj", "parataxis", "xcomp"})
_INDEFINITES = frozenset({"anyone", "anything", "everyone", "everything", "someone", "something"})


def mend_bare_relative(arcs: Arcs, verb: int) -> None:
    """A clause that lacks its object and follows a noun is relative: "delete the file I SENT"."""
    subject, start = arcs.find(verb, ("nsubj",)), arcs.first(verb)
    noun, lemma = start - 1, arcs.lemma(verb)
    if not 0 < subject < verb or start != arcs.first(subject) or not arcs.is_tensed(verb):
        return
    if arcs.deprel(verb) == "acl:relcl" and _is_wager(arcs, verb, subject):
        arcs.attach(verb, arcs.head(noun), "ccomp")
        return
    if arcs.deprel(verb) == "acl" or arcs.deprel(verb) == "acl:relcl":
        if arcs.lemma(arcs.head(verb)) not in words.CONTENT_NOUNS:
            if arcs.deprel(verb) == "acl":
                arcs.relabel(verb, "acl:relcl")
            label_recipient(arcs, verb)
        if arcs.tag(noun) == "ADJ" and arcs.head(verb) == noun and arcs.find(noun, ("det",)):
            arcs.retag(noun, "NOUN", arcs.fine_tag(noun), arcs.lemma(noun))  # "the BEST I have had"
        return
    is_described = arcs.tag(noun) == "NOUN" and arcs.find(noun, ("det",))
    if arcs.head(verb) > noun or not (is_described or arcs.key(noun) in _INDEFINITES):
        return
    if lemma in words.PARENTHETICAL_VERBS or arcs.lemma(noun) in words.CONTENT_NOUNS:
        return
    if arcs.deprel(verb) == "ccomp" and arcs.lemma(arcs.head(verb)) in words.ADDRESSING_VERBS:
        return
    is_stranded = arcs.tag(arcs.right_edge(verb)[-1]) == "ADP" and not arcs.find(verb, ("compound:prt",))
    # Speech runs clauses together: "turn on the light I can't see", "close the door I'm leaving".
    may_stand_alone = lemma in words.INTRANSITIVES or arcs.key(verb - 1) in english.NEGATIONS
    may_stand_alone = may_stand_alone or (
        lemma in words.OBJECT_DROPPING_VERBS and arcs.fine_tag(verb) != "VBD"
    )
    if arcs.find(verb, ("ccomp", "xcomp", "aux:pass")) or (may_stand_alone and not is_stranded):
        return
    thing = arcs.find(verb, OBJECTS)
    if is_stranded or not thing or (_gap_in(arcs, verb) and arcs.lemma(thing) in words.PERSONAL_PRONOUNS):
        arcs.attach(verb, noun, "acl:relcl")
        label_recipient(arcs, verb)


def _is_wager(arcs: Arcs, verb: int, subject: int) -> bool:
    """In "I bet Ann a pound IT RAINS", the clause lacks nothing, and the verb before has room for it."""
    noun = arcs.head(verb)
    if noun != subject - 1 or arcs.fine_tag(subject) != "PRP" or arcs.deprel(noun) != "obj":
        return False
    return arcs.lemma(arcs.head(noun)) in ("bet", "wager") and not _gap_in(arcs, verb)


def mend_relative(arcs: Arcs, pronoun: int) -> None:
    """After a noun, "that" is what the clause lacks: "the cake THAT Ann ate"."""
    verb, deprel = arcs.head(pronoun), arcs.deprel(pronoun)
    if verb < pronoun or arcs.first(verb) != pronoun or arcs.dependents[pronoun] or deprel in BEFORE_NOUN:
        return
    noun = pronoun - 1
    if (
        arcs.deprel(verb) in ("advcl", "ccomp")
        and arcs.tag(noun) == "NOUN"
        and _follows_object(arcs, verb, noun)
    ) and (deprel != "mark" or _gap_in(arcs, verb)):
        arcs.attach(verb, noun, "acl:relcl")
    elif deprel in _GAPS and arcs.deprel(verb) in _MISLAID:
        _find_antecedent(arcs, pronoun, verb)
    elif (
        arcs.deprel(verb) == "acl:relcl" and arcs.deprel(noun) == "obj" and arcs.head(noun) == arcs.head(verb)
    ):
        arcs.attach(verb, noun, "acl:relcl")  # it was hung on the verb before
    if arcs.deprel(verb) not in ("acl", "acl:relcl"):
        return
    if deprel in ("mark", "obl:unmarked"):
        lemma = arcs.lemma(arcs.head(verb))
        has_subject = arcs.find(verb, SUBJECTS)
        if has_subject and (lemma in words.CONTENT_NOUNS or lemma in english.ADVERBIAL_NOUNS):
            return
        if not _gap_in(arcs, verb):
            return
        arcs.relabel(pronoun, "obj" if has_subject else "nsubj")
    elif deprel == "obj" and arcs.lemma(noun) in english.ADVERBIAL_NOUNS:
        if arcs.lemma(verb) in words.INTRANSITIVES or arcs.lemma(verb) in words.OBJECT_DROPPING_VERBS:
            arcs.relabel(pronoun, "mark")  # "the day THAT he left"
    elif deprel == "obj" and arcs.lemma(noun) in words.CONTENT_NOUNS:
        if arcs.lemma(verb) in words.INTRANSITIVES or arcs.lemma(verb) in words.OUTCOME_VERBS:
            arcs.relabel(pronoun, "mark")  # "the news THAT we won"
    elif deprel == "nsubj" and len(arcs.every(verb, SUBJECTS)) > 1:
        arcs.relabel(pronoun, "obj")
    if arcs.deprel(verb) == "acl":
        arcs.relabel(verb, "acl:relcl")
    if arcs.deprel(pronoun) in OBJECTS:
        label_recipient(arcs, verb)
        _label_receiver_of_thing(arcs, pronoun, verb)


def _label_receiver_of_thing(arcs: Arcs, pronoun: int, verb: int) -> None:
    """In "the bone that Ann gave THE PUPPY", a thing is what is given, so the other object gets it."""
    noun, objects = arcs.head(verb), arcs.every(verb, OBJECTS)
    if objects != [pronoun, objects[-1]] or arcs.deprel(pronoun) != "obj" or arcs.marked(verb, "to"):
        return
    is_thing = arcs.tag(noun) == "NOUN" and not is_person(arcs, noun) and arcs.key(pronoun) != "who"
    if (
        is_thing
        and arcs.lemma(verb) in words.GIVING_VERBS
        and arcs.lemma(noun) not in english.ADVERBIAL_NOUNS
    ):
        arcs.relabel(objects[-1], "iobj")


def _find_antecedent(arcs: Arcs, pronoun: int, verb: int) -> None:
    """A clause that opens with its own "which" or "who" is said of the noun before it."""
    has_comma = arcs.key(pronoun - 1) == ","
    noun, head = pronoun - 1 - has_comma, arcs.head(verb)
    if head > verb or arcs.tag(noun) not in ("NOUN", "PROPN") or not arcs.is_tensed(verb):
        return
    if arcs.key(pronoun) == "that" and (has_comma or arcs.fine_tag(pronoun) != "WDT"):
        return
    if arcs.deprel(verb) == "ccomp" and arcs.lemma(head) in words.ADDRESSING_VERBS:
        return  # "tell Ann WHO called"
    if has_comma and arcs.key(arcs.first(head)) == arcs.key(pronoun):
        return  # "who buys it, WHO sells it"
    helper = arcs.find(verb, HELPERS)
    if 0 < helper < arcs.find(verb, SUBJECTS) or (arcs.key(len(arcs.keys)) == "?" and has_comma):
        return  # "thanks Ann, WHO did you see"
    arcs.attach(verb, arcs.head(noun) if arcs.deprel(noun) == "flat" else noun, "acl:relcl")
    if has_comma and not arcs.dependents[pronoun - 1]:
        arcs.attach(pronoun - 1, verb, "punct")


def _follows_object(arcs: Arcs, clause: int, noun: int) -> bool:
    verb = arcs.head(clause)
    if verb > noun or arcs.lemma(verb) in words.ADDRESSING_VERBS or arcs.lemma(noun) in words.CONTENT_NOUNS:
        return False
    return arcs.head(noun) == verb and arcs.deprel(noun) in OBJECTS


def _gap_in(arcs: Arcs, verb: int) -> bool:
    """Could the clause lack a noun phrase?"""
    if not arcs.find(verb, SUBJECTS):
        return arcs.is_tensed(verb)
    if arcs.tag(verb) != "VERB":
        return False
    if arcs.tag(arcs.right_edge(verb)[-1]) == "ADP":
        return True
    objects = len(arcs.every(verb, ("obj", "iobj", "aux:pass")))
    if objects == 1:
        return arcs.lemma(verb) in words.GIVING_VERBS and not arcs.marked(verb, "to")
    return objects == 0 and arcs.lemma(verb) not in words.NEVER_TRANSITIVE


def mend_centre_embedding(arcs: Arcs, first: int) -> None:
    """In "the rat that the cat that the dog chased bit", verbs and subjects pair off from within."""
    if not _could_be_tensed(arcs, first) or _could_be_tensed(arcs, first - 1):
        return
    last = first
    while _could_be_tensed(arcs, last + 1):
        last += 1
    nouns = [first - 1]
    pronouns: list[int] = []
    while len(pronouns) <= last - first:
        start = _start_of_noun(arcs, nouns[-1])
        if (
            not start
            or arcs.key(start - 1) not in english.RELATIVE_PRONOUNS
            or arcs.tag(start - 2) not in ("NOUN", "PROPN")
        ):
            break
        pronouns.append(start - 1)
        nouns.append(start - 2)
    if len(pronouns) < 2 or len(pronouns) > last - first + 1:
        return
    _set_apart(arcs, nouns[-1], first + len(pronouns) - 1)
    for depth, pronoun in enumerate(pronouns):
        verb = first + depth
        if arcs.tag(verb) != "VERB" or arcs.fine_tag(verb) == "VBN":
            arcs.retag(
                verb,
                "VERB",
                "VBD",
                arcs.lemma(verb) if arcs.tag(verb) == "VERB" else past_lemma(arcs.key(verb)),
            )
        arcs.attach(verb, nouns[depth + 1], "acl:relcl")
        arcs.attach(pronoun, verb, "obj")
        arcs.attach(nouns[depth], verb, "nsubj")
        for word in range(pronoun + 1, nouns[depth]):
            arcs.attach(word, nouns[depth], "det" if arcs.tag(word) == "DET" else "amod")


def _could_be_tensed(arcs: Arcs, word: int) -> bool:
    if arcs.tag(word) == "VERB":
        return arcs.fine_tag(word) not in ("VB", "VBG") or bool(past_lemma(arcs.key(word)))
    return bool(past_lemma(arcs.key(word))) and not arcs.is_capitalized(word)


def _start_of_noun(arcs: Arcs, noun: int) -> int:
    if not arcs.is_noun(noun):
        return 0
    while arcs.tag(noun - 1) == "ADJ":
        noun -= 1
    return noun - 1 if arcs.tag(noun - 1) == "DET" and arcs.key(noun - 1) != "that" else noun


def _set_apart(arcs: Arcs, noun: int, end: int) -> None:
    """Let nothing outside the words after `noun`, up to `end`, hang from one of them."""
    for word in range(noun + 1, end + 1):
        for dependent in [each for each in arcs.dependents[word] if not noun < each <= end]:
            top = word
            while noun < top <= end:
                top = arcs.head(top)
            if dependent < noun + 1 or arcs.deprel(dependent) == "punct":
                arcs.attach(dependent, top, arcs.deprel(dependent) if top else "root")


def mend_stranding(arcs: Arcs, word: int) -> None:
    """In "the girl that I gave the book TO", the preposition is the verb's."""
    verb = arcs.head(word)
    if arcs.dependents[word] or not 0 < verb < word or not arcs.is_noun(word - 1):
        return
    if arcs.is_noun(verb):
        verb = arcs.head(verb)
    opening = arcs.key(arcs.first(verb)) if arcs.tag(verb) == "VERB" else ""
    has_gap = opening in english.QUESTION_WORDS or opening == "that" or arcs.deprel(verb) == "acl:relcl"
    is_astray = arcs.tag(word) != "ADP" or arcs.head(word) != verb
    if has_gap and is_astray and arcs.lemma(verb) in words.DITRANSITIVES:
        arcs.retag(word, "ADP", "IN", arcs.key(word))
        arcs.attach(word, verb, "obl")


def mend_stranded_place(arcs: Arcs, where: int) -> None:
    """In "WHERE did you come from", the word is the preposition's object."""
    verb = arcs.head(where)
    last = arcs.right_edge(verb)[-1] if verb > where and arcs.tag(verb) == "VERB" else 0
    if arcs.key(last) in ("from", "to") and arcs.tag(last) == "ADP" and arcs.head(last) == verb:
        arcs.retag(where, "PRON", "WRB", "where")
        arcs.relabel(where, "obl")
