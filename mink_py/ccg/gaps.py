# cython: nonecheck=True
"""What a clause leaves unsaid: an object that stands elsewhere, a subject, a passive's auxiliary."""

from mink_py.ccg import english, word_lists
from mink_py.ccg.english import AUXILIARY, CLAUSE, COMPLEMENT, NOMINAL, OBJECT, SUBJECT
from mink_py.ccg.phrases import Phrase, is_word, lacks_subject


def filler_of(clause: Phrase) -> Phrase | None:
    """The object or complement that stands before the clause's subject, if any."""
    if clause.predicate is not None:
        return None
    before = clause.word if clause.subject is None else min(clause.word, clause.subject.word)
    for dependent in clause.left:
        if dependent.word < before:
            if dependent.function == OBJECT or dependent.function == COMPLEMENT:
                return dependent
            if clause.stranded and dependent.role == "obl" and dependent.kind == NOMINAL:
                return dependent
    return None


def carrier_of(phrase: Phrase) -> Phrase | None:
    """The dependent that a missing object is missing from: "what do you want TO SEE", "who is it FOR"."""
    for dependent in reversed(phrase.right):
        if dependent.stranded and is_word(dependent) and dependent.function != SUBJECT:
            return dependent
        if dependent.function == COMPLEMENT:
            if dependent.gapped or lacks_subject(dependent) or _takes_gap_itself(phrase, dependent):
                return None
            return dependent if dependent.open or dependent.stranded else None
        if dependent.function == OBJECT or dependent.function == SUBJECT:
            return None
    return None


def _takes_gap_itself(verb: Phrase, complement: Phrase) -> bool:
    """As in "who did you tell to leave"."""
    if complement.role != "xcomp" or complement.stranded or complement.lemma not in word_lists.INTRANSITIVES:
        return False
    return verb.kind == CLAUSE and OBJECT not in [each.function for each in verb.right]


def lacks_recipient(verb: Phrase) -> bool:
    """Of two objects, is the gap the first: "who did you give THE BOOK"?"""
    return verb.lemma in word_lists.DITRANSITIVES and "obj" in [each.role for each in verb.right]


def lacks_object(clause: Phrase, noun: Phrase) -> bool:
    """Is this a relative clause such as "the box YOU SEE"?"""
    if clause.subject is None or clause.role != "relative" or noun.lemma in english.ADVERBIAL_NOUNS:
        return False
    if clause.subject.left and clause.subject.left[-1].key == "whose":
        return False
    return (clause.open or clause.stranded) and clause.subject.start == clause.start


def is_infinitive(clause: Phrase) -> bool:
    return (
        clause.kind == CLAUSE and clause.subject is None and bool(clause.left) and clause.left[-1].key == "to"
    )


def infinitive_lacks_object(clause: Phrase, noun: Phrase) -> bool:
    """As in "something TO EAT", but not in "a plan to eat"."""
    if noun.lemma in word_lists.CONTENT_NOUNS or noun.lemma in english.ADVERBIAL_NOUNS:
        return False
    return clause.stranded or (clause.open and clause.lemma not in word_lists.INTRANSITIVES)


def is_bare_participle(clause: Phrase) -> bool:
    if clause.tag != "VBN" or clause.subject is not None or clause.lemma in word_lists.INTRANSITIVES:
        return False
    return AUXILIARY not in [each.function for each in clause.left]


def drops_speaker(clause: Phrase) -> bool:
    """Has a clause with no subject dropped an "I": "CAN'T FIND my keys", "HOPE it helps"?"""
    if clause.subject is not None or (clause.right and clause.right[-1].key == "?"):
        return False
    helpers = [each for each in clause.left if each.function == AUXILIARY]
    if helpers and helpers[-1].key != "do":
        first = helpers[-1]
        return first.tag == "MD" or first.key == "did" or (first.lemma == "have" and clause.tag == "VBN")
    if clause.lemma == "thank":
        return "you" in [each.key for each in clause.right]
    if helpers or clause.tag == "VBP":
        return clause.lemma in word_lists.SPEAKER_VERBS
    return clause.tag == "VB" and clause.lemma in word_lists.NEVER_ORDERED
