# cython: nonecheck=True
"""Which of the words before a head join it before a dependent on its right does, and so do not cover that."""

from mink_py.ccg import english
from mink_py.ccg.english import AUXILIARY, CLAUSE, CONJUNCT, NOMINAL
from mink_py.ccg.phrases import Phrase, conjunct_of, has_conjunction

_DETERMINING = frozenset({"det", "nummod", "possessor"})
_DESCRIBING = frozenset({"amod", "compound"})
_NEGATIVES = english.CLAUSE_NEGATIONS | {"no"}
_NAMES = frozenset({"NNP", "NNPS", "PRP"})


def left_dependents_inside(phrase: Phrase, dependent: Phrase) -> int:
    if phrase.kind == NOMINAL:
        return (
            _inside_noun(phrase, conjunct_of(dependent), dependent.key)
            if dependent.function == CONJUNCT
            else 0
        )
    if phrase.kind != CLAUSE:
        return 0
    if dependent.function == CONJUNCT or dependent.role == "parataxis" or dependent.role == "tag":
        return _inside_clause(phrase, dependent)
    if dependent.role == "condition" or (dependent.role == "advcl" and _is_condition(dependent)):
        return _through_negation(phrase)
    return 0


def _inside_noun(noun: Phrase, other: Phrase, conjunction: str) -> int:
    """A conjunct shares only what it lacks: "the [red box and blue bag]", "[two apples] and [a pear]"."""
    if other.kind != NOMINAL:
        return 0
    roles = {each.role for each in other.left}
    is_name = other.tag in _NAMES and (noun.tag not in _NAMES or other.tag == "PRP")
    whole = is_name or not roles.isdisjoint(_DETERMINING)
    described = not roles.isdisjoint(_DESCRIBING)
    inside = 0
    for count, each in enumerate(noun.left, 1):
        if each.role == "preconj" or each.key in ("both", "either", "neither"):
            break
        if each.key in _NEGATIVES and conjunction in ("or", "nor", ","):
            break
        is_singular = each.key in english.SINGULAR_DETERMINERS and other.tag == "NNS"
        if whole or is_singular or each.role == "nummod" or (described and each.role in _DESCRIBING):
            inside = count
    return inside


def _inside_clause(clause: Phrase, dependent: Phrase) -> int:
    """A whole clause joins the whole clause; a tensed verb phrase joins outside the auxiliaries."""
    other = conjunct_of(dependent)
    if dependent.role == "parataxis":
        return len(clause.left)
    if other.subject is not None:
        return _before_shared_words(clause, dependent)
    subject = clause.subject
    if other.finite and subject is not None and subject.word < clause.word:
        return clause.left.index(subject)
    inside = _through_negation(clause)
    if subject is not None and subject in clause.left[:inside]:
        return 0
    return inside if inside and _escapes_negation(clause, dependent, other) else 0


def _before_shared_words(clause: Phrase, dependent: Phrase) -> int:
    """A condition at the start covers each clause that "and" joins."""
    for count, each in enumerate(clause.left):
        is_condition = each.role == "condition" or (each.role == "advcl" and each.key in ("if", "unless"))
        if is_condition and dependent.key == "and":
            other = conjunct_of(dependent)
            is_before = clause.subject is None or each.word < clause.subject.word
            if is_before and "advcl" not in [part.role for part in other.left + other.right]:
                return count
    return len(clause.left)


def _escapes_negation(clause: Phrase, dependent: Phrase, other: Phrase) -> bool:
    """ "don't walk, RUN" and "don't go and DON'T STAY"; but not "don't walk, run or jump"."""
    if dependent.key in english.CONTRASTS:
        return True
    for each in other.left:
        if each.function == AUXILIARY and each.key != "to":
            return True
        if each.key in english.CONTRASTS or each.key in english.CLAUSE_NEGATIONS:
            return True
    if "instead" in [each.key for each in other.right]:
        return True
    joiners = [each for each in clause.right if each.function == CONJUNCT and each.word >= dependent.word]
    return not [each for each in joiners if has_conjunction(each) and each.key in ("and", "nor", "or")]


def _through_negation(clause: Phrase) -> int:
    """How many left dependents there are up to a negation and its auxiliaries; 0 if there is no negation."""
    inside = 0
    for count, each in enumerate(clause.left, 1):
        negates = each.key in english.CLAUSE_NEGATIONS and each.role == "advmod"
        if negates or (each.function == AUXILIARY and (inside or each.right)):
            inside = count
    return inside


def _is_condition(clause: Phrase) -> bool:
    if clause.kind != CLAUSE:
        return clause.key in english.CONDITIONS
    return bool([each for each in clause.left if each.key in english.CONDITIONS])
