# cython: nonecheck=True
"""Mends the clause after a verb or an adjective: whether it is what is said or wanted, or only why."""

from mink_py.ccg import english
from mink_py.ccg import word_lists as words
from mink_py.ccg.mending.arcs import COMPLEMENTS, HELPERS, OBJECTS, SUBJECTS, Arcs
from mink_py.ccg.mending.arguments import is_person

_BEFORE_A_GERUND = frozenset({"carry on", "end up", "give up", "go on", "keep on", "wind up"})


def mend_infinitive(arcs: Arcs, verb: int) -> None:
    """In "ask her TO STAY" it is what is asked, and in "use a knife TO CUT IT" it is why."""
    head, deprel = arcs.head(verb), arcs.deprel(verb)
    if subject := arcs.find(verb, SUBJECTS):
        if arcs.lemma(verb) == "be" and arcs.lemma(head) == "be" and subject > verb:
            _mend_what_is_to_be(arcs, head, verb, subject)
        return
    lemma, things = arcs.lemma(head), [each for each in arcs.every(head, OBJECTS) if each > head]
    if arcs.tag(head) == "ADJ":
        subject = arcs.find(head, SUBJECTS)
        if lemma in words.TOUGH_ADJECTIVES and 0 < subject < head and arcs.key(subject) != "it":
            arcs.relabel(verb, "xcomp")  # "the box is easy TO OPEN"
    elif arcs.tag(head) != "VERB" or len(things) > 1:
        return
    elif deprel == "xcomp":
        if _is_purpose(arcs, head, things):
            arcs.relabel(verb, "advcl")
    elif deprel in ("advcl", "obl") and _wants_infinitive(arcs, head, things):
        arcs.relabel(verb, "xcomp")


def _mend_what_is_to_be(arcs: Arcs, head: int, verb: int, thing: int) -> None:
    """In "there is to be A VOTE", there is one clause, and it says what there will be."""
    if arcs.key(arcs.find(head, ("expl",))) != "there" or arcs.find(head, ("nsubj",)):
        return
    arcs.attach(thing, head, "xcomp")
    for word in arcs.dependents[verb]:
        arcs.attach(word, thing, arcs.deprel(word))
    arcs.retag(verb, "AUX", "VB", "be")
    arcs.attach(verb, thing, "cop")


def _is_purpose(arcs: Arcs, head: int, things: list[int]) -> bool:
    lemma = arcs.lemma(head)
    if not things:  # "all that I need TO COOK RICE" has its object before it
        is_errand = lemma in words.ERRAND_VERBS and arcs.key(head - 1) not in english.NEGATIONS
        return is_errand or (lemma in ("need", "use") and _has_gap_of_its_own(arcs, head))
    if lemma in words.OBJECT_CONTROL_VERBS or lemma in words.REPORTING_VERBS or lemma in ("want", "get"):
        return False
    is_tool = lemma == "use"
    return is_tool or not (is_person(arcs, things[0]) or arcs.tag(things[0]) == "PRON")


def _has_gap_of_its_own(arcs: Arcs, verb: int) -> bool:
    inner = arcs.find(verb, ("xcomp",))
    if arcs.deprel(verb) != "acl:relcl" or not arcs.find(inner, ("obj",)):
        return False
    subject = arcs.find(verb, SUBJECTS)
    is_stranded = arcs.tag(arcs.right_edge(inner)[-1]) == "ADP"
    return bool(subject) and arcs.key(subject) not in english.RELATIVE_PRONOUNS and not is_stranded


def _wants_infinitive(arcs: Arcs, head: int, things: list[int]) -> bool:
    lemma = arcs.lemma(head)
    if arcs.find(head, ("ccomp", "xcomp")):
        return False
    if things:
        is_told = lemma in words.ADDRESSING_VERBS
        return is_person(arcs, things[0]) if is_told else lemma in words.OBJECT_CONTROL_VERBS
    if arcs.fine_tag(head) == "VBN" and lemma in words.OBJECT_CONTROL_VERBS:
        return True
    return lemma in words.SUBJECT_CONTROL_VERBS and not arcs.find(head, ("obj", "aux:pass"))


def mend_gerund(arcs: Arcs, verb: int) -> None:
    """In "go on READING" it is what goes on, and in "find it USING a map" it is how."""
    head = arcs.head(verb)
    if arcs.deprel(verb) == "advcl":
        is_next = verb == head + 2 and arcs.first(verb) == verb
        if is_next and f"{arcs.lemma(head)} {arcs.key(head + 1)}" in _BEFORE_A_GERUND:
            arcs.relabel(verb, "xcomp")
    elif (
        arcs.key(verb) == "using" and arcs.tag(head) == "VERB" and arcs.lemma(head) not in words.GERUND_VERBS
    ):
        arcs.relabel(verb, "advcl")


def mend_attachment(arcs: Arcs, participle: int) -> None:
    """In "please find ATTACHED the report", it is the report that is attached."""
    verb = arcs.head(participle)
    thing = arcs.find(participle, ("obj", *SUBJECTS)) or arcs.find(verb, ("obj",))
    if (
        arcs.lemma(verb) in ("find", "see")
        and verb < participle < thing
        and not arcs.find(participle, HELPERS)
    ):
        arcs.attach(thing, verb, "obj")
        arcs.attach(participle, thing, "acl")


def mend_loose_clause(arcs: Arcs, clause: int) -> None:
    """A clause straight after "I think", "I'm glad" or "it looks like" is what is thought."""
    head, start = arcs.head(clause), arcs.first(clause)
    if start != head + 1 or arcs.find(head, COMPLEMENTS) or not arcs.find(clause, SUBJECTS):
        return
    lemma, opening = arcs.lemma(head), arcs.key(start)
    if opening == "like" or (opening == "as" and arcs.key(start + 1) in ("if", "though")):
        is_complement = lemma in words.SEEMING_VERBS
    elif opening == "what" and arcs.deprel(start) == "obj":  # "play WHAT I like"
        is_asked = 0 < arcs.find(clause, HELPERS) < arcs.find(clause, ("nsubj",))
        is_complement = arcs.tag(head) == "VERB" and lemma not in words.INTRANSITIVES and not is_asked
    elif arcs.tag(start) in ("SCONJ", "CCONJ", "ADP", "ADV", "PUNCT", "INTJ") and opening != "that":
        is_complement = False
    else:
        takes_clause = lemma in words.THINKING_WORDS and arcs.deprel(head) not in ("acl", "acl:relcl")
        is_complement = takes_clause and arcs.tag(head) in ("ADJ", "VERB")
    if is_complement:
        arcs.relabel(clause, "ccomp")


def mend_quotation(arcs: Arcs, verb: int) -> None:
    """In "stop, she SAID", the clause before is what was said."""
    said = arcs.head(verb)
    if not 0 < said < verb or arcs.head(said) or arcs.find(verb, COMPLEMENTS):
        return
    if not arcs.find(verb, SUBJECTS) or arcs.fine_tag(verb) not in ("VBD", "VBZ"):
        return
    if arcs.tag(said) != "VERB" and not arcs.find(said, ("cop",)):
        return
    later = [each for each in arcs.dependents[said] if each > verb]
    if any(arcs.deprel(each) != "punct" for each in later) or arcs.find(verb, ("cc", "mark")):
        return
    arcs.attach(verb, 0, "root")
    arcs.attach(said, verb, "ccomp")
    for word in later:
        arcs.attach(word, verb, "punct")


def mend_cleft(arcs: Arcs, subject: int) -> None:
    """In "the trouble IS that it leaks", the copula has a clause of its own, and its subject is no leaker."""
    verb = arcs.head(subject)
    copula = arcs.find(verb, HELPERS)
    if not subject < copula < verb or arcs.lemma(copula) != "be":
        return
    if arcs.tag(verb) != "VERB" and len(arcs.every(verb, HELPERS)) < 2:
        return
    before = [each for each in arcs.dependents[verb] if each < copula]
    arcs.attach(copula, arcs.head(verb), arcs.deprel(verb))
    arcs.attach(verb, copula, "ccomp")
    for word in before:
        arcs.attach(word, copula, "nsubj" if word == subject else arcs.deprel(word))
    last = arcs.dependents[verb][-1] if arcs.dependents[verb] else 0
    if last > verb and arcs.deprel(last) == "punct":
        arcs.attach(last, copula, "punct")
