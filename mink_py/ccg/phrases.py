# cython: nonecheck=True
"""A word with its dependents, as CCG sees them."""

from typing import TYPE_CHECKING

from mink_py.ccg.category import Category
from mink_py.ccg.english import CLAUSE, LINKER, MODIFIER, SUBTYPE_ROLES

if TYPE_CHECKING:  # the compiler reads this too
    import cython
else:
    from mink_py import interpreted as cython

_MOST_REMEMBERED = 1000
_ROLES = dict(SUBTYPE_ROLES)
_NO_PHRASES: list["Phrase"] = []  # shared by every side that is empty, and so never added to


@cython.freelist(512)
@cython.trashcan(False)
@cython.no_gc
@cython.cclass
class Phrase:
    """A head with its dependents on each side, nearest first. It is not changed once it is a dependent."""

    __slots__ = (
        "category",
        "end",
        "finite",
        "function",
        "gapped",
        "key",
        "kind",
        "left",
        "lemma",
        "open",
        "predicate",
        "reduced",
        "right",
        "role",
        "start",
        "stranded",
        "subject",
        "tag",
        "word",
    )

    def begin(self, word: int, key: str, kind: int, category: Category) -> None:
        self.word = self.start = self.end = word
        self.key = self.lemma = key
        self.tag = ""  # its head's Penn tag
        self.kind = kind
        self.category = category  # what it is when left to itself
        self.role = ""
        self.function = MODIFIER
        self.left = _NO_PHRASES
        self.right = _NO_PHRASES
        self.subject: Phrase | None = None
        self.predicate: Phrase | None = None  # the nominal that heads a clause with no verb
        self.finite = False
        self.open = False  # it has room for an object that stands elsewhere
        self.reduced = False  # it stands where a participle needs no auxiliary
        self.stranded = False  # it is, or ends in, a preposition with no object
        self.gapped = False  # it is a relative clause that lacks its object


def bare_phrase(word: int, key: str, kind: int, category: Category) -> Phrase:
    phrase = Phrase.__new__(Phrase)  # compiled, this is quicker than a call to `__init__`
    phrase.begin(word, key, kind, category)
    return phrase


def role_of(deprel: str) -> str:
    role = _ROLES.get(deprel)
    if role is None:
        role = deprel.partition(":")[0]
        if len(_ROLES) < _MOST_REMEMBERED:
            _ROLES[deprel] = role
    return role


def is_word(phrase: Phrase) -> bool:
    return phrase.start == phrase.end


def conjunct_of(dependent: Phrase) -> Phrase:
    """What follows the conjunction, or the whole of a conjunct that has none."""
    return dependent.right[-1] if has_conjunction(dependent) else dependent


def has_conjunction(dependent: Phrase) -> bool:
    return dependent.kind == LINKER and bool(dependent.right) and dependent.right[-1].role == "conjunct"


def lacks_subject(clause: Phrase) -> bool:
    """As in "who did you say LEFT"."""
    if clause.kind != CLAUSE or clause.subject is not None or clause.role != "ccomp":
        return False
    return clause.finite or (clause.tag == "VBN" and not clause.left)
