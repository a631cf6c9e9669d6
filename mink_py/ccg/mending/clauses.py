# cython: nonecheck=True
"""Mends how clauses hang together: which is the main one, and which are relative."""

from mink_py.ccg import english
from mink_py.ccg import word_lists as words
from mink_py.ccg.mending.arcs import BEFORE_NOUN, COMPLEMENTS, HELPERS, SUBJECTS, Arcs
from mink_py.ccg.mending.conjuncts import join_root_to_subject, join_subjects
from mink_py.ccg.mending.verbs import past_lemma
from mink_py.parsing.irregular_verbs import IRREGULAR_PASTS

_INTRODUCING = frozenset({"ADP", "CCONJ", "PART", "PUNCT", "SCONJ"})
_CLAUSES = frozenset({"acl", "acl:relcl", "ccomp", "root"})
_LOOSE_CLAUSES = frozenset({"acl", "acl:relcl", "advcl", "ccomp", "dep", "obj", "parataxis", "xcomp"})


def mend_two_subjects(arcs: Arcs, verb: int, first: int, second: int) -> None:
    if join_subjects(arcs, first, second):
        return
    if arcs.key(arcs.first(first)) in english.QUESTION_WORDS and first < arcs.find(verb, HELPERS) < second:
        arcs.relabel(first, "obj")  # "WHO did Ann see"
    elif (
        arcs.key(second) in english.RELATIVE_PRONOUNS
        and second == first + 1
        and arcs.tag(first) in ("NOUN", "PROPN")
    ):
        _demote(arcs, verb, first)  # "the dog THAT chased the cat barked"
    elif second < verb:
        inner = arcs.right_edge(first)[-1]  # "the dog that chased THE CAT barked"
        if arcs.tag(inner) == "VERB" and arcs.first(second) == inner + 1:
            arcs.attach(second, inner, "obj")


def mend_report(arcs: Arcs, that: int) -> None:
    """In "said THAT it rained", the clause is that of the verb before it."""
    verb, clause = that - 1, arcs.head(that)
    if clause < that or arcs.deprel(that) != "mark" or arcs.lemma(verb) not in words.REPORTING_VERBS:
        return
    is_waiting = not arcs.find(verb, COMPLEMENTS) and arcs.deprel(verb) not in ("acl", "acl:relcl")
    if is_waiting and 0 < arcs.head(clause) < verb and arcs.first(clause) == that:
        arcs.attach(clause, verb, "ccomp")


def mend_past_as_noun(arcs: Arcs, word: int) -> None:
    """No noun is spelt "froze" or "lent", so the noun before it is its subject."""
    subject = word - 1
    if arcs.key(word) in words.NOUNS_LIKE_PASTS or arcs.is_capitalized(word) or not arcs.is_noun(subject):
        return
    if arcs.deprel(word) == "flat" and arcs.head(word) == subject and arcs.deprel(subject) in _CLAUSES:
        arcs.attach(word, arcs.head(subject), arcs.deprel(subject))
        for each in [each for each in arcs.dependents[subject] if each > word or arcs.key(each) == "that"]:
            arcs.attach(each, word, arcs.deprel(each))
        arcs.attach(subject, word, "compound")
    is_clause = arcs.deprel(word) in _CLAUSES or (arcs.find(word, ("mark",)) and arcs.deprel(word) == "obj")
    if is_clause and arcs.head(subject) == word and not arcs.find(word, HELPERS):
        _noun_as_verb(arcs, word, IRREGULAR_PASTS[arcs.key(word)])
        if arcs.deprel(word) == "obj":
            arcs.relabel(word, "ccomp")


def _demote(arcs: Arcs, verb: int, noun: int) -> None:
    """Make a clause relative, if a verb within it can take its place."""
    main = _unclaimed_verb(arcs, verb)
    if main:
        head, deprel = arcs.head(verb), arcs.deprel(verb)
        _promote(arcs, main, verb, head, deprel)
        arcs.attach(noun, main, "nsubj")
        arcs.attach(verb, noun, "acl:relcl")
        for word in [each for each in arcs.dependents[verb] if each < noun]:
            arcs.attach(word, main, arcs.deprel(word))


def find_main_verb(arcs: Arcs, root: int) -> None:
    """The root is a noun with no copula, though the utterance has a verb to spare."""
    if arcs.find(root, (*SUBJECTS, *HELPERS, "case")):
        return
    lemma = past_lemma(arcs.key(root))
    if lemma and arcs.deprel(root - 1) == "compound" and arcs.head(root - 1) == root:
        _noun_as_verb(arcs, root, lemma)
    elif join_root_to_subject(arcs, root) or arcs.tag(root) not in ("NOUN", "PROPN"):
        return
    elif main := _unclaimed_verb(arcs, root) or _last_word_as_verb(arcs, root):
        _promote(arcs, main, root, 0, "root")
        arcs.attach(root, main, "nsubj")


def _last_word_as_verb(arcs: Arcs, root: int) -> int:
    """As in "the man who fixed the sink LEFT"."""
    word = arcs.right_edge(root)[-1]
    if _is_present_tense(arcs, word):
        arcs.retag(word, "VERB", "VBZ", arcs.lemma(word))
        return word
    lemma = words.PERFECT_FORMS.get(arcs.key(word)) or past_lemma(arcs.key(word))
    if not lemma or arcs.dependents[word] or arcs.deprel(arcs.head(word)) != "acl:relcl":
        return 0
    if arcs.tag(arcs.head(word)) != "VERB" or not arcs.is_noun(word - 1) or arcs.fine_tag(word - 1) == "PRP":
        return 0
    arcs.retag(word, "VERB", "VBD", lemma)
    return word


def _is_present_tense(arcs: Arcs, word: int) -> bool:
    """In "the fact that she lied HURTS", the verb before has no use for an object."""
    verb = word - 1
    if arcs.fine_tag(word) != "NNS" or arcs.dependents[word] or arcs.head(word) != verb:
        return False
    is_complete = arcs.lemma(verb) in words.INTRANSITIVES and arcs.key(arcs.find(verb, ("mark",))) == "that"
    return is_complete and arcs.deprel(verb) == "acl" and arcs.lemma(word) not in words.TIME_UNITS


def _noun_as_verb(arcs: Arcs, verb: int, lemma: str) -> None:
    """As in "a cat LENT Ann the book"."""
    subject = verb - 1
    if arcs.key(verb) in words.NOUNS_LIKE_PASTS:
        return
    for word in [each for each in arcs.dependents[verb] if each < subject]:
        if arcs.deprel(word) in BEFORE_NOUN:
            arcs.attach(word, subject, arcs.deprel(word))
    arcs.retag(verb, "VERB", "VBD", lemma)
    arcs.relabel(subject, "nsubj")
    for word in [each for each in arcs.dependents[verb] if each > verb and arcs.is_noun(each)]:
        arcs.relabel(word, "obl" if arcs.find(word, ("case",)) else "obj")


def _unclaimed_verb(arcs: Arcs, top: int) -> int:
    """A tensed verb under `top` that no relative word, subordinator or reporting verb accounts for."""
    earlier = top if arcs.tag(top) == "VERB" else 0
    for word in arcs.right_edge(top)[1:]:
        if arcs.tag(word) != "VERB" and not arcs.find(word, ("cop",)):
            continue
        start, subject = arcs.first(word), arcs.find(word, SUBJECTS)
        introduced = arcs.key(start) in english.RELATIVE_WORDS or arcs.tag(start) in _INTRODUCING
        if arcs.deprel(word) in _LOOSE_CLAUSES and not introduced and _stands_alone(arcs, word, earlier):
            stolen = earlier and start == earlier + 1 and arcs.fine_tag(subject) != "PRP"
            if not subject or stolen:
                return word
        earlier = word
    return 0


def _stands_alone(arcs: Arcs, verb: int, earlier: int) -> bool:
    """A participle may be a past tense that was mis-tagged: "the cat INTENDED to go"."""
    if arcs.is_tensed(verb):
        return True
    if arcs.fine_tag(verb) != "VBN" or not past_lemma(arcs.key(verb)) or arcs.marked(verb, "by"):
        return False
    if arcs.tag(1) not in ("DET", "PROPN"):
        return False
    is_last = arcs.right_edge(verb) == [verb] and (bool(earlier) or arcs.key(verb + 1) == ".")
    return is_last or (arcs.lemma(verb) not in words.NAMING_VERBS and bool(arcs.find(verb, COMPLEMENTS)))


def _promote(arcs: Arcs, verb: int, top: int, head: int, deprel: str) -> None:
    """Put a verb in the place of `top`, with all that follows it. What it took for a subject is an object."""
    host, later = arcs.head(verb), []
    while True:
        later += [each for each in arcs.dependents[host] if each > verb]
        if host == top:
            break
        host = arcs.head(host)
    if subject := arcs.find(verb, SUBJECTS):
        arcs.attach(subject, arcs.first(subject) - 1, "obj")
    arcs.attach(verb, head, deprel)
    if not arcs.is_tensed(verb):
        arcs.retag(verb, "VERB", "VBD", arcs.lemma(verb))
    for word in later:
        arcs.attach(word, verb, arcs.deprel(word))


def mend_condition(arcs: Arcs) -> None:
    """In "should it rain, CLOSE the window", the clause after the comma is the main one."""
    if "," not in arcs.keys or "?" in arcs.keys or arcs.deprel(1) != "aux":
        return
    comma = arcs.keys.index(",") + 1
    if arcs.deprel(comma + 1) == "vocative" and _is_no_name(arcs, comma + 1):
        arcs.retag(comma + 1, "VERB", "VB", arcs.key(comma + 1))  # "should the wind rise, LAND"
    tops = [word for word in range(2, len(arcs.keys) + 1) if _crosses(arcs, word, comma)]
    verbs = [word for word in tops if arcs.tag(word) == "VERB" or arcs.find(word, ("cop",))]
    if len(verbs) != 2 or not verbs[0] < comma < verbs[1]:
        return
    condition, main = verbs
    helper = arcs.find(main, HELPERS)
    if arcs.find(main, ("cc", "mark")) or comma < helper < arcs.find(main, SUBJECTS):
        return
    arcs.attach(main, 0, "root")
    arcs.attach(condition, main, "advcl")
    for word in (1, *tops):
        if word != main and word != condition:
            arcs.attach(word, condition if word <= comma else main, arcs.deprel(word))


def _is_no_name(arcs: Arcs, word: int) -> bool:
    is_bare = arcs.fine_tag(word) == "NN" and arcs.right_edge(word) == [word]
    return is_bare and arcs.key(word) in words.VERBS_WITH_A_GOAL | words.INTRANSITIVES


def _crosses(arcs: Arcs, word: int, comma: int) -> bool:
    return not arcs.head(word) or (word <= comma) != (arcs.head(word) <= comma)


def mend_thanks(arcs: Arcs) -> None:
    """In "thanks for that IT WORKED", the clause describes no noun."""
    for verb in arcs.right_edge(1)[1:]:
        subject = arcs.find(verb, SUBJECTS)
        if arcs.deprel(verb) != "acl:relcl" or arcs.key(subject) != "it" or arcs.first(subject) != subject:
            continue
        before = [each for each in arcs.dependents[verb] if each < subject]
        if all(arcs.find(each, ("case",)) and arcs.key(arcs.first(each)) == "for" for each in before):
            for word in before:
                arcs.attach(word, 1, "nmod")
            later = [each for each in arcs.dependents[1] if each > verb]
            arcs.attach(verb, 0, "root")
            arcs.attach(1, verb, "discourse")
            for word in later:
                arcs.attach(word, verb, arcs.deprel(word))
        return
