# cython: nonecheck=True
"""The steps that make one phrase of a chart from others.

A step also makes the arc that Universal Dependencies would, so that a derivation gives a whole tree.
"""

from itertools import count

from mink_py.ccg import rules
from mink_py.ccg.category import (
    BACKWARD,
    CONJ,
    FORWARD,
    NP,
    PP,
    PUNCT,
    VP,
    Category,
    Functor,
    S,
    forward,
    is_modifier,
)
from mink_py.ccg.rules import COORDINATION, TYPE_CHANGE
from mink_py.search.costs import (
    COMPOSITION,
    INNER_PUNCTUATION,
    MODIFIED_PRONOUN,
    NARROW_SCOPE,
    RUN_ON_COMMAND,
    UNLIKE_CONJUNCTS,
    WRONG_FORM,
)
from mink_py.search.items import RAISED, Conduct, Item
from mink_py.search.scope import conjoined, falls_short, governed, overreach
from mink_py.search.uses import BARE, INFINITIVE, ING, MODIFIED, NOMINAL, PREDICATE, PRONOUN, TENSED
from mink_py.semantics.lexicon.domain import NO_CLASSES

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
# The arguments whose form matters.
_ANY_ARGUMENT, _SUBJECT, _OPEN_CLAUSE, _CLAUSE = range(4)
_ARGUMENTS = {"nsubj": _SUBJECT, "xcomp": _OPEN_CLAUSE, "ccomp": _CLAUSE}


class Junction:
    """A rule that joins two categories, with its result."""

    __slots__ = (
        "applies",
        "argument",
        "by_modifier",
        "category",
        "is_backward",
        "is_punctuation",
        "relation",
        "rule",
        "takes_subject",
    )

    def __init__(self, rule: str, category: Category, left: Category, right: Category) -> None:
        self.rule, self.category = rule, category
        self.applies = rule in (rules.FORWARD_APPLICATION, rules.BACKWARD_APPLICATION)
        self.is_punctuation = rule == rules.PUNCTUATION
        self.is_backward = rule in _BACKWARD
        functor, argument = (right, left) if self.is_backward else (left, right)
        self.takes_subject = rule == RAISED or (
            isinstance(functor, Functor) and functor.slash == BACKWARD and functor.argument is NP
        )
        self.by_modifier = is_modifier(functor)
        # Of the argument, where the functor is its head.
        self.relation = "nsubj" if self.takes_subject else complement_relation(functor, argument)
        self.argument = _ARGUMENTS.get(self.relation, _ANY_ARGUMENT)


class Valence:
    """A category, with the steps that join it to each that has been met on its right.

    These are listed by that one's `number`, twice: without composition and with it. `barren` has the bits
    of those that join it in neither way, which is quicker to read.
    """

    __slots__ = ("barren", "bit", "category", "is_hungry", "number", "steps", "takes_hungry")

    def __init__(self, category: Category) -> None:
        number = next(_NUMBERS)
        self.category, self.number = category, number
        self.bit, self.barren = 1 << number if number < _MOST_BITS else 0, 0
        self.steps: list[tuple[Junction, ...] | None] = []
        # Few phrases can take one that `is_hungry`: it seeks more on its right than composition can carry.
        self.is_hungry, self.takes_hungry = False, category is PUNCT
        if isinstance(category, Functor) and category.slash == FORWARD:
            sought = category.argument
            self.is_hungry = not (is_clause(category.result) and (sought is NP or sought is PP))
            self.takes_hungry = sought.arity > 0 and sought is not VP

    def steps_before(self, right: "Valence", composes: bool) -> tuple[Junction, ...]:
        """The rules that join the two. Composition only carries a verb's missing argument."""
        at = 2 * right.number + composes
        steps = self.steps[at] if at < len(self.steps) else None
        if steps is None:
            steps = _find_steps(self.category, right.category, composes)
            self.steps.extend([None] * (at + 1 - len(self.steps)))
            self.steps[at] = steps
            if not (steps or _find_steps(self.category, right.category, True)):
                self.barren |= right.bit
        return steps


_MOST_BITS = 64
_NUMBERS = count()
_VALENCES: dict[Category, Valence] = {}


def valence_of(category: Category) -> Valence:
    valence = _VALENCES.get(category)
    return _VALENCES.setdefault(category, Valence(category)) if valence is None else valence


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
    if conduct.is_raised or (conduct.modifies and step.by_modifier):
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
        is_inverted = conduct.is_inverted and functor.first is None
        item.dependent, item.relation = argument.head, "nsubj" if is_inverted else step.relation
        item.cost += _disagreement(_SUBJECT if is_inverted else step.argument, functor, argument)
        if is_inverted or step.takes_subject:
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


def is_clause(category: Category) -> bool:
    return category is S or category is VP


def complement_relation(head: Category, argument: Category) -> str:
    verb = head
    while isinstance(head, Functor):
        functor = head
        head = functor.result
    if head is NP:
        return "nmod" if argument is NP or argument is PP else "acl"
    if argument is NP:
        return "iobj" if _takes_two_objects(verb) else "obj"
    return "obl" if argument is PP else "ccomp" if argument is S else "xcomp"


def _takes_two_objects(verb: Category) -> bool:
    if not (isinstance(verb, Functor) and isinstance(verb.result, Functor)):
        return False
    return verb.result is forward(verb.result.result, NP)


def _disagreement(kind: int, verb: Item, argument: Item) -> int:
    """ "John go" is more likely a name and a command than a clause, and "John to go" is neither."""
    if kind == _SUBJECT:
        is_wrong = verb.form & (PREDICATE | INFINITIVE | ING) or (verb.form == BARE and argument.is_singular)
        return WRONG_FORM if is_wrong else 0
    if kind == _OPEN_CLAUSE:
        return WRONG_FORM if argument.form == TENSED else 0
    if kind == _CLAUSE and argument.form == BARE and argument.lacks_subject:
        return RUN_ON_COMMAND  # a command is seldom reported word for word
    return 0


def coordinated(left: Item, conjunction: Item, right: Item, is_far: bool) -> Item | None:
    """`is_far` if the chart could not have put the right conjunct inside the left one."""
    if left.subject is not right.subject:
        return None
    cost = UNLIKE_CONJUNCTS if left.form != right.form and left.category is VP else 0
    item = left.over(COORDINATION, left.category, left, right, cost + conjunction.cost)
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
    result = item.wrapped(TYPE_CHANGE, conduct.category, conduct.cost)
    result.conduct, result.form, result.classes = conduct, conduct.gives, NO_CLASSES
    result.gapped, result.scope = False, 0
    return result
