"""Mends a wh-question whose auxiliary, subject and verb were not told apart."""

from mink_py.ccg.mending.arcs import BEFORE_NOUN, SUBJECTS, Arcs


def mend_question(arcs: Arcs, word: int, auxiliary: int) -> None:
    """An auxiliary has no subject of its own: "WHAT did Ann break"."""
    verb = arcs.head(auxiliary)
    arcs.attach(word, verb, "obj" if arcs.find(verb, SUBJECTS) else "nsubj")


def mend_do_support(arcs: Arcs) -> None:
    """In "who did the boy SEE", "did" was taken for a verb with an object."""
    subject = next((word for word in arcs.dependents[2] if word > 2), 0)
    verb = arcs.right_edge(subject)[-1] + 1 if subject > 2 and arcs.is_noun(subject) else 0
    while arcs.tag(verb) in ("ADP", "ADV", "DET") or arcs.is_noun(verb):
        verb += 1
    if arcs.fine_tag(verb) not in ("VB", "VBP") or arcs.find(verb, SUBJECTS):
        return
    if (arcs.head(2), arcs.head(verb)) not in ((0, 2), (verb, 0)):
        return
    arcs.attach(verb, 0, "root")
    for word in arcs.dependents[2][:]:
        arcs.attach(word, verb, "nsubj" if word == subject else "obj" if word == 1 else arcs.deprel(word))
    arcs.retag(2, "AUX", arcs.fine_tag(2), "do")
    arcs.attach(2, verb, "aux")


def mend_stranded_question(arcs: Arcs) -> None:
    """In "who was the parcel SENT to", the participle was taken to describe the subject."""
    subject = arcs.find(1, ("nsubj",))
    verb = arcs.find(subject, ("acl",)) if subject else 0
    last = arcs.right_edge(1)[-1]
    if arcs.fine_tag(verb) not in ("VBG", "VBN") or arcs.first(verb) != verb:
        return
    if arcs.tag(last) != "ADP" or arcs.head(last) != verb or arcs.deprel(last) == "compound:prt":
        return
    arcs.attach(verb, 0, "root")
    for word in arcs.dependents[1][:]:
        arcs.attach(word, verb, arcs.deprel(word))
    arcs.relabel(2, "aux:pass" if arcs.fine_tag(verb) == "VBN" else "aux")
    arcs.attach(1, verb, "obl")


def find_supported_verb(arcs: Arcs) -> None:
    """The auxiliary "do" needs a subject and a verb: "what did Ann LIKE", "what did the boy PAINT"."""
    verb = arcs.head(2)
    subject = next((word for word in arcs.every(verb, SUBJECTS) if 2 < word < verb), 0)
    if (subject and arcs.tag(verb) == "VERB") or arcs.head(verb) > 1 or arcs.find(verb, ("cop",)):
        return
    if not subject:
        subject = verb - 1
        if arcs.head(verb) or arcs.deprel(subject) != "compound" or arcs.head(subject) != verb:
            return
        for word in [each for each in arcs.every(verb, BEFORE_NOUN) if 2 < each < subject]:
            arcs.attach(word, subject, arcs.deprel(word))
        arcs.relabel(subject, "nsubj")
    arcs.retag(verb, "VERB", "VB", arcs.key(verb))
    arcs.attach(verb, 0, "root")
    for word in arcs.dependents[1][:]:
        arcs.attach(word, verb, arcs.deprel(word))
    arcs.attach(1, verb, "obj")


def mend_copular_question(arcs: Arcs) -> None:
    """In "WHOSE is this", the question word was taken for a second subject."""
    if arcs.lemma(2) == "be" and not arcs.head(2) and len(arcs.every(2, SUBJECTS)) == 2 and arcs.head(1) == 2:
        arcs.attach(1, 0, "root")
        for word in arcs.dependents[2][:]:
            arcs.attach(word, 1, arcs.deprel(word))
        arcs.attach(2, 1, "cop")
