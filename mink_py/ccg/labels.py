# cython: nonecheck=True
"""What follows from a word's tags and its relation alone. It is worked out once for each three of them."""

from mink_py.ccg import english
from mink_py.ccg.phrases import role_of
from mink_py.memo import Memo

_KNOWN = Memo()


class WordLabels:
    """A word's `upos`, `xpos` and `deprel`, with what its phrase starts as."""

    __slots__ = (
        "category",
        "deprel",
        "finite",
        "function",
        "is_adjective",
        "is_noun",
        "is_verb",
        "kind",
        "may_change_role",
        "reduced",
        "role",
        "stranded",
        "upos",
        "xpos",
    )

    def __init__(self, upos: str, xpos: str, deprel: str) -> None:
        self.upos, self.xpos, self.deprel = upos, xpos, deprel
        self.is_adjective, self.is_verb = upos == "ADJ", upos == "VERB"
        self.is_noun = upos in english.NOUN_TAGS
        role = self.role = role_of(deprel)
        self.may_change_role = role in ("advcl", "parataxis")  # by its word and its dependents
        self.function = english.ROLE_FUNCTIONS.get(role, english.MODIFIER)
        if role == "mark" and xpos == "TO":
            self.function = english.AUXILIARY  # infinitival "to" is (S\NP)/(S\NP)
        self.kind, self.category = english.RETURN_TYPES.get(upos, english.NOUN_TYPE)
        if self.kind == english.CLAUSE and role in english.VERB_AS_FUNCTION_WORD:
            self.kind = english.FLEXIBLE
        self.finite = xpos in english.FINITE_TAGS
        self.reduced = self.kind == english.CLAUSE and role in english.PARTICIPLE_ROLES
        self.stranded = upos in english.PREPOSITION_TAGS and role != "particle"  # if it has no dependents


def labels_of(upos: str, xpos: str, deprel: str) -> WordLabels:
    known = _KNOWN.get(upos, xpos, deprel)
    return _KNOWN.keep(upos, xpos, deprel, WordLabels(upos, xpos, deprel)) if known is None else known


def labels_in(upos: list[str], xpos: list[str], deprels: list[str]) -> list[WordLabels]:
    return [labels_of(upos[at], xpos[at], deprels[at]) for at in range(len(deprels))]
