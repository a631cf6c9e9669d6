# cython: nonecheck=True
"""The phrases in a chart."""

from typing import TYPE_CHECKING, Any

from mink_py.ccg import rules
from mink_py.ccg.category import NP, PP, Category
from mink_py.search.options import Option
from mink_py.search.scope import operator_of
from mink_py.search.uses import Use
from mink_py.semantics.lexicon.domain import NO_CLASSES
from mink_py.semantics.lexicon.frames import Frame, without_subject
from mink_py.semantics.reader.statements import Filler

if TYPE_CHECKING:  # the compiler reads this too
    import cython
else:
    from mink_py import interpreted as cython

# The steps that are not one of the combinatory rules alone.
FRAMED, MARKED, QUOTED, RAISED = "framed", "marked", "quoted", "raised"
NO_SLOT = -1


class Conduct:
    """A `Use`, as the inner loop reads it. `kind` is its part in `scope`, and `plan` a frame's `Plan`."""

    __slots__ = (
        "category",
        "cost",
        "gives",
        "is_adverb",
        "is_inverted",
        "is_raised",
        "kind",
        "marker",
        "modifies",
        "plan",
        "relation",
        "role",
        "takes",
        "unmarked",
    )

    def __init__(self, use: Use, lemma: str = "") -> None:
        self.category, self.role, self.relation, self.marker = (
            use.category,
            use.role,
            use.relation,
            use.marker,
        )
        self.cost, self.takes, self.gives = use.cost, use.takes, use.gives
        self.kind = operator_of(lemma, use.upos, use.relation)
        self.is_inverted, self.is_raised = use.role == "inverted", use.role == RAISED
        self.modifies, self.is_adverb = bool(use.relation), use.relation in ("advmod", "discourse")
        self.plan: Any = None
        self.unmarked: Conduct | None = Conduct(use._replace(marker=""), lemma) if use.marker else None


_NO_CONDUCT = Conduct(Use("", NP, ""))


@cython.freelist(2048)
@cython.trashcan(False)
@cython.no_gc
@cython.cclass
class Item:
    """The words `start` to `end` as a category. `head` is the content word, and `option` is that word's.

    It is made of `first` and `last`, with a `conjunction` if they are conjuncts; or of `first` alone.
    """

    __slots__ = (
        "category",
        "classes",
        "conduct",
        "conjunction",
        "cost",
        "dependent",
        "end",
        "filled",
        "first",
        "form",
        "gapped",
        "head",
        "is_singular",
        "lacks_subject",
        "last",
        "next",
        "node",
        "open_frame",
        "open_head",
        "option",
        "relation",
        "rule",
        "scope",
        "slot",
        "start",
        "strained",
        "subject",
    )

    def __init__(self) -> None:
        """`over` and `placed` make the others, and set each field themselves."""
        self.rule = QUOTED
        self.category: Category = PP
        self.start = self.end = self.head = self.cost = 0
        self.first: Item | None = None
        self.conjunction: Item | None = None
        self.last: Item | None = None
        self.next: Item | None = None  # in its `Group`
        self.node: Any = None  # its derivation, once a window has needed that
        self.dependent, self.relation = 0, ""  # the arc to `head` that this step makes
        self.option: Option | None = None
        self.conduct = _NO_CONDUCT
        self.form = self.scope = 0
        self.classes = NO_CLASSES
        self.subject: tuple[Filler, ...] = ()  # what its subject must be
        self.is_singular = self.lacks_subject = False
        self.slot, self.filled = NO_SLOT, 0  # in a frame: the slot that this step fills, and all so far
        self.gapped = False  # its object stands elsewhere, and so not straight after it
        self.open_frame: Frame | None = None  # a frame that may yet take more words
        self.open_head = 0
        self.strained = False  # a better reading may lie beyond the chart's reach

    def is_like(self, other: "Item") -> bool:
        """Of two such items with one span and category, the cheaper will do wherever the other does."""
        return (
            self.form == other.form
            and self.scope == other.scope
            and self.conduct.takes == other.conduct.takes
            and self.conduct.gives == other.conduct.gives
            and self.subject is other.subject
            and self.gapped == other.gapped
            and self.open_frame is other.open_frame
            and self.open_head == other.open_head
            and (self.classes is other.classes or self.classes == other.classes)
        )

    def parts(self) -> list["Item"]:
        return [part for part in (self.first, self.conjunction, self.last) if part is not None]

    def dearer(self, cost: int) -> "Item":
        """A copy."""
        item = self._like(self.rule, self.category, self.first, self.last)
        item.conjunction, item.cost, item.dependent = self.conjunction, self.cost + cost, self.dependent
        item.start, item.end, item.strained = self.start, self.end, self.strained
        item.open_frame, item.open_head = self.open_frame, self.open_head
        return item

    def placed(self, start: int, end: int, head: int, classes: frozenset[str]) -> "Item":
        """A copy of a `lexical` item, at these words."""
        item = self.dearer(0)
        item.start, item.end, item.head, item.classes = start, end, head, classes
        return item

    def over(self, rule: str, category: Category, first: "Item", last: "Item", cost: int) -> "Item":
        """A phrase of two parts, of which this is the head."""
        item = self._like(rule, category, first, last)
        item.cost, item.dependent = cost + first.cost + last.cost, 0
        item.start, item.end, item.strained = first.start, last.end, first.strained or last.strained
        item.open_frame, item.open_head = last.open_frame, last.open_head
        return item

    def wrapped(self, rule: str, category: Category, cost: int) -> "Item":
        """A phrase of the same words. Its part is a copy, in no group, so that items never form a cycle."""
        item = self._like(rule, category, self.dearer(0), None)
        item.cost, item.dependent = self.cost + cost, 0
        item.start, item.end, item.strained = self.start, self.end, self.strained
        item.open_frame, item.open_head = self.open_frame, self.open_head
        return item

    def _like(self, rule: str, category: Category, first: "Item | None", last: "Item | None") -> "Item":
        item = Item.__new__(Item)
        item.rule, item.category, item.first, item.last = rule, category, first, last
        if not cython.compiled:  # compiled, a new object's fields are None already
            item.conjunction = item.next = item.node = None
        item.head, item.relation = self.head, self.relation
        item.option, item.conduct, item.form, item.scope = self.option, self.conduct, self.form, self.scope
        item.classes, item.subject, item.gapped = self.classes, self.subject, self.gapped
        item.is_singular, item.lacks_subject = self.is_singular, self.lacks_subject
        item.slot, item.filled = self.slot, self.filled
        return item


def lexical(option: Option, lemma: str) -> Item:
    """An item that has no place yet."""
    item, use = Item(), option.use
    item.rule, item.category, item.cost = rules.LEXICAL, use.category, option.cost
    item.option, item.conduct, item.form = option, Conduct(use, lemma), use.gives
    item.conduct.plan = option.plan
    item.is_singular = option.xpos in ("NN", "NNP")
    item.lacks_subject = without_subject(use.category) is None
    return item
