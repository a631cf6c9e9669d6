# cython: nonecheck=True
"""The phrases in a chart, and the steps that make one from others.

A step also makes the arc that Universal Dependencies would, so that a derivation gives a whole tree.
"""

from typing import TYPE_CHECKING, Any

from mink_py.ccg import rules
from mink_py.ccg.category import BACKWARD, CONJ, NP, PP, PUNCT, VP, Category, Functor, S, forward, is_modifier
from mink_py.search.costs import (
    COMPOSITION,
    INNER_PUNCTUATION,
    MODIFIED_PRONOUN,
    NARROW_SCOPE,
    RUN_ON_COMMAND,
    UNLIKE_CONJUNCTS,
    WRONG_FORM,
)
from mink_py.search.options import Option
from mink_py.search.scope import conjoined, falls_short, governed, operator_of, overreach
from mink_py.search.uses import BARE, INFINITIVE, ING, MODIFIED, NOMINAL, PREDICATE, PRONOUN, TENSED, Use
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
_RAISED = RAISED  # compiled, this one is not looked up by name

_COMPOSITIONS = (rules.FORWARD_COMPOSITION, rules.CROSSED_COMPOSITION)
_BACKWARD = frozenset(
    {
        rules.BACKWARD_APPLICATION,
        rules.BACKWARD_COMPOSITION,
        rules.CROSSED_COMPOSITION,
        rules.CROSSED_SUBSTITUTION,
        RAISED,
    }
)


class Conduct:
    """A `Use`, as the inner loop reads it. `kind` is its part in `scope`, and `plan` a frame's `Plan`."""

    __slots__ = (
        "category",
        "cost",
        "gives",
        "kind",
        "marker",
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
        self.plan: Any = None
        self.unmarked: Conduct | None = Conduct(use._replace(marker=""), lemma) if use.marker else None


_NO_CONDUCT = Conduct(Use("", NP, ""))


class Junction:
    """A rule that joins two categories, with its result."""

    __slots__ = ("applies", "category", "is_backward", "is_punctuation", "relation", "rule", "takes_subject")

    def __init__(self, rule: str, category: Category, left: Category, right: Category) -> None:
        self.rule, self.category = rule, category
        self.applies = rule in (rules.FORWARD_APPLICATION, rules.BACKWARD_APPLICATION)
        self.is_punctuation = rule == rules.PUNCTUATION
        self.is_backward = rule in _BACKWARD
        functor, argument = (right, left) if self.is_backward else (left, right)
        self.takes_subject = rule == RAISED or (
            isinstance(functor, Functor) and functor.slash == BACKWARD and functor.argument is NP
        )
        # Of the argument, where the functor is its head.
        self.relation = "nsubj" if self.takes_subject else complement_relation(functor, argument)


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
        item = self.dearer(cost)
        item.rule, item.category, item.dependent = rule, category, 0
        item.first, item.conjunction, item.last = self.dearer(0), None, None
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
    item = Item()
    item.rule, item.category, item.cost = rules.LEXICAL, option.use.category, option.cost
    item.option, item.conduct, item.form = option, Conduct(option.use, lemma), option.use.gives
    item.conduct.plan = option.plan
    item.is_singular = option.xpos in ("NN", "NNP")
    item.lacks_subject = without_subject(option.use.category) is None
    return item


_STEPS: tuple[dict[Category, dict[Category, tuple[Junction, ...]]], ...] = ({}, {})


def steps_for(left: Category, right: Category, composes: bool) -> tuple[Junction, ...]:
    """The rules that join two categories. Composition only carries a verb's missing argument."""
    by_left = _STEPS[composes]
    by_right = by_left.get(left)
    if by_right is None:
        by_right = by_left[left] = {}
    steps = by_right.get(right)
    if steps is None:
        steps = by_right[right] = _find_steps(left, right, composes)
    return steps


def _find_steps(left: Category, right: Category, composes: bool) -> tuple[Junction, ...]:
    steps = []
    for rule in (rules.FORWARD_APPLICATION, rules.BACKWARD_APPLICATION, rules.PUNCTUATION, *_COMPOSITIONS):
        result = rules.BINARY_RULES[rule](left, right)
        if result is not None and (
            rule not in _COMPOSITIONS or (composes and _carries_argument(rule, left, right))
        ):
            steps.append(Junction(rule, result, left, right))
    if composes and left is NP and isinstance(right, Functor) and right in (forward(VP, NP), forward(VP, PP)):
        steps.append(Junction(RAISED, forward(S, right.argument), left, right))
    return tuple(steps)


def _carries_argument(rule: str, left: Category, right: Category) -> bool:
    verb = right if rule == rules.FORWARD_COMPOSITION else left
    return (
        isinstance(verb, Functor)
        and verb.result in (S, VP)
        and verb.argument in (NP, PP)
        and (is_modifier(right) if verb is left else isinstance(left, Functor) and left.result in (S, VP))
    )


def joined(step: Junction, left: Item, right: Item) -> Item | None:
    if step.is_punctuation:
        return _punctuated(step, left, right)
    functor = right if step.is_backward else left
    argument = left if step.is_backward else right
    if functor.gapped and step.applies and not step.is_backward:
        return None
    conduct, cost = functor.conduct, 0 if step.applies else COMPOSITION
    if conduct.unmarked is not None:
        item = argument.over(step.rule, step.category, left, right, cost)
        item.dependent, item.relation = functor.head, conduct.marker
        item.conduct, item.form, item.subject = conduct.unmarked, conduct.gives, ()
        item.classes, item.gapped, item.scope = NO_CLASSES, False, 0
        if argument.form & (PREDICATE | INFINITIVE):
            item.cost += WRONG_FORM
        return item
    if conduct.role is _RAISED or (conduct.relation and _is_modifier(functor.category)):
        if conduct.takes and not argument.form & conduct.takes:
            if argument.form & NOMINAL:
                return None
            cost += WRONG_FORM
        elif argument.form == PRONOUN and functor is right:
            cost += MODIFIED_PRONOUN
        item = argument.over(step.rule, step.category, left, right, cost)
        item.dependent, item.relation = functor.head, conduct.relation
        item.form = conduct.gives or argument.form
    else:
        item = functor.over(step.rule, step.category, left, right, cost)
        is_inverted = conduct.role == "inverted" and functor.first is None
        item.dependent, item.relation = argument.head, "nsubj" if is_inverted else step.relation
        item.cost += _disagreement(item.relation, functor, argument)
        if item.relation == "nsubj":
            item.subject = ()
    if functor is left and is_clause(argument.category):
        item.cost += overreach(conduct.kind, argument.scope)
        item.scope = governed(conduct.kind, argument.scope)
    return item


def _punctuated(step: Junction, left: Item, right: Item) -> Item | None:
    phrase, mark = (left, right) if right.category is PUNCT else (right, left)
    if mark is left and left.start > 1 and step.category is not CONJ:
        return None
    cost = 0 if step.category is S else INNER_PUNCTUATION
    item = phrase.over(step.rule, step.category, left, right, cost)
    item.dependent, item.relation = mark.head, "punct"
    return item


def _is_modifier(category: Category) -> bool:
    if not isinstance(category, Functor):
        return False
    functor = category
    return functor.result is functor.argument


def is_clause(category: Category) -> bool:
    return category is S or category is VP


def complement_relation(head: Category, argument: Category) -> str:
    more = (
        isinstance(head, Functor)
        and isinstance(head.result, Functor)
        and head.result is forward(head.result.result, NP)
    )
    while isinstance(head, Functor):
        head = head.result
    if head is NP:
        return "nmod" if argument is NP or argument is PP else "acl"
    if argument is NP:
        return "iobj" if more else "obj"
    return "obl" if argument is PP else "ccomp" if argument is S else "xcomp"


def _disagreement(relation: str, verb: Item, argument: Item) -> int:
    """ "John go" is more likely a name and a command than a clause, and "John to go" is neither."""
    if relation == "nsubj":
        is_wrong = verb.form & (PREDICATE | INFINITIVE | ING) or (verb.form == BARE and argument.is_singular)
        return WRONG_FORM if is_wrong else 0
    if relation == "xcomp":
        return WRONG_FORM if argument.form == TENSED else 0
    if relation == "ccomp" and argument.form == BARE and argument.lacks_subject:
        return RUN_ON_COMMAND  # a command is seldom reported word for word
    return 0


def coordinated(left: Item, conjunction: Item, right: Item, is_far: bool) -> Item | None:
    """`is_far` if the chart could not have put the right conjunct inside the left one."""
    if left.subject is not right.subject:
        return None
    cost = UNLIKE_CONJUNCTS if left.form != right.form and left.category is VP else 0
    item = left.over(rules.COORDINATION, left.category, left, right, cost + conjunction.cost)
    item.conjunction = conjunction
    item.strained |= conjunction.strained
    item.dependent, item.relation, item.gapped = right.head, "conj", False
    if left.classes is not right.classes:
        item.classes = left.classes & right.classes
    if left.form & NOMINAL and left.category is NP:
        item.form = left.form if left.form == right.form != PRONOUN else MODIFIED
    elif is_clause(left.category):
        kind = conjunction.conduct.kind
        item.scope = conjoined(left.scope, kind, right.scope)
        if (right.lacks_subject or right.category is VP) and falls_short(left.scope, kind, right.scope):
            item.cost += NARROW_SCOPE
            item.strained |= is_far
    return item


def changed(item: Item, conduct: Conduct) -> Item:
    """A phrase that no function word introduces, as a modifier."""
    result = item.wrapped(rules.TYPE_CHANGE, conduct.category, conduct.cost)
    result.conduct, result.form, result.classes = conduct, conduct.gives, NO_CLASSES
    result.gapped, result.scope = False, 0
    return result
