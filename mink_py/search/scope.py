"""How far a negation, an auxiliary or a condition reaches over a coordination.

Each reaches as far as it can, unless the words say otherwise: "don't go and open it" forbids both, and
"don't go but open it" one. A clause's scope is a set of the bits below.
"""

from mink_py.search import costs

# What a word is to the clause after it, or to its conjuncts.
PLAIN, NEGATION, DUMMY, AUXILIARY, CONDITION, GOVERNOR, COMMA, CONTRAST, ALTERNATIVE = range(9)
_KINDS = {
    **dict.fromkeys(["not", "n't", "never", "neither"], NEGATION),
    **dict.fromkeys(["but", "yet", ";"], CONTRAST),
    **dict.fromkeys(["or", "nor"], ALTERNATIVE),
}

# How a clause begins; what its end lies under; and what parts its conjuncts.
OPENED, CONDITIONAL = 1, 2
UNDER_NEGATION, UNDER_OTHER = 4, 8
LISTED, CONTRASTED, REOPENED, RECONDITIONED = 16, 32, 64, 128
BEGINNING = OPENED | CONDITIONAL
ENDING = UNDER_NEGATION | UNDER_OTHER
PARTING = LISTED | CONTRASTED | REOPENED | RECONDITIONED


def operator_of(lemma: str, upos: str, relation: str) -> int:
    """`relation` is that of the word's phrase to what it modifies."""
    if lemma in _KINDS and relation in ("", "advmod"):
        return _KINDS[lemma]
    if upos == "AUX":
        return DUMMY if lemma == "do" else AUXILIARY
    if relation in ("advcl", "obl"):
        return CONDITION
    return COMMA if upos == "PUNCT" else GOVERNOR if upos in ("VERB", "PART") else PLAIN


def overreach(kind: int, scope: int) -> int:
    """The cost of an operator over a clause of this scope."""
    return costs.WIDE_SCOPE if scope & _stoppers(kind) else 0


def governed(kind: int, scope: int) -> int:
    """The scope of a clause once an operator stands before it."""
    scope &= ~_stoppers(kind)
    if kind == NEGATION:
        return scope | OPENED | UNDER_NEGATION
    if kind == DUMMY:
        return scope | OPENED
    if kind == AUXILIARY:
        return scope | OPENED | UNDER_OTHER
    if kind == CONDITION:
        return scope | CONDITIONAL | UNDER_OTHER
    return scope & ~BEGINNING | UNDER_OTHER if kind == GOVERNOR else scope


def _stoppers(kind: int) -> int:
    if kind == NEGATION:
        return PARTING
    if kind == CONDITION:
        return RECONDITIONED
    return REOPENED if kind in (DUMMY, AUXILIARY) else 0


def conjoined(left: int, conjunction: int, right: int) -> int:
    parting = (left | right) & PARTING | _parting(conjunction, right)
    if conjunction == ALTERNATIVE:  # "don't go, stop or turn" is one list
        parting &= ~LISTED
    return left & BEGINNING | right & ENDING | parting


def falls_short(left: int, conjunction: int, right: int) -> bool:
    """Does the left conjunct end under an operator that could have had the right one too?"""
    parting = _parting(conjunction, right)
    if left & UNDER_NEGATION and not parting:
        return True
    return left & UNDER_OTHER != 0 and not (parting & RECONDITIONED and left & CONDITIONAL)


def _parting(conjunction: int, right: int) -> int:
    parting = LISTED if conjunction == COMMA else CONTRASTED if conjunction == CONTRAST else 0
    return parting | (REOPENED if right & OPENED else 0) | (RECONDITIONED if right & CONDITIONAL else 0)
