# cython: nonecheck=True
"""The phrases in a chart, and the steps that make one from others.

A step also makes the arcs that Universal Dependencies would, so that a derivation gives a whole tree.
"""

from functools import lru_cache

from mink_py.ccg import rules
from mink_py.ccg.category import BACKWARD, CONJ, NP, PP, PUNCT, VP, Category, Functor, S, forward, is_modifier
from mink_py.search import costs
from mink_py.search.options import Option
from mink_py.semantics.lexicon.domain import NO_CLASSES
from mink_py.semantics.lexicon.frames import Frame, without_subject
from mink_py.semantics.lexicon.uses import (
    BARE,
    INFINITIVE,
    ING,
    MODIFIED,
    NOMINAL,
    PREDICATE,
    PRONOUN,
    TENSED,
    Use,
)
from mink_py.semantics.reader.statements import Filler

# The steps that are not one of the combinatory rules alone.
FRAMED, MARKED, QUOTED, RAISED = "framed", "marked", "quoted", "raised"

_SINGULAR = frozenset({"NN", "NNP"})
_COMPOSITIONS = (rules.FORWARD_COMPOSITION, rules.CROSSED_COMPOSITION)
_BACKWARD = (
    rules.BACKWARD_APPLICATION,
    rules.BACKWARD_COMPOSITION,
    rules.CROSSED_COMPOSITION,
    rules.CROSSED_SUBSTITUTION,
)
_NO_USE = Use("", NP, "")

Arc = tuple[int, int, str]  # the dependent, its head, and their relation


class Item:
    """The words `start` to `end` as a category. `head` is the content word, and `use` how the phrase acts."""

    __slots__ = (
        "arcs",
        "category",
        "classes",
        "cost",
        "end",
        "form",
        "gapped",
        "head",
        "open",
        "option",
        "parts",
        "rule",
        "slots",
        "start",
        "subject",
        "use",
    )

    def __init__(self, rule: str, category: Category, start: int, end: int, head: int, cost: int) -> None:
        self.rule = rule
        self.category = category
        self.start, self.end, self.head = start, end, head
        self.cost = cost
        self.parts: tuple[Item, ...] = ()
        self.arcs: tuple[Arc, ...] = ()
        self.option: Option | None = None  # of its head
        self.use = _NO_USE
        self.form = ""
        self.classes = NO_CLASSES
        self.subject: tuple[Filler, ...] = ()  # what its subject must be
        self.slots: tuple[int | None, ...] = ()  # the slot that each part of a frame fills, if any
        self.gapped = False  # its object stands elsewhere, and so not straight after it
        self.open: tuple[int, Frame] | None = None  # the head of a frame that may yet take more words

    @property
    def lacks_subject(self) -> bool:
        return self.option is not None and without_subject(self.option.use.category) is None

    def signature(self) -> tuple[object, ...]:
        """Of two items with one span, category and signature, the cheaper will do wherever the other does."""
        return (
            self.form,
            self.classes,
            self.use.takes,
            self.use.gives,
            id(self.subject),
            self.gapped,
            self.open,
        )

    def over(self, rule: str, category: Category, parts: tuple["Item", ...], cost: int = 0) -> "Item":
        """A larger phrase with this one's head."""
        for part in parts:
            cost += part.cost
        first, last = parts[0], parts[-1]
        item = Item(rule, category, first.start, last.end, self.head, cost)
        item.parts, item.open = parts, last.open
        item.option, item.use, item.form = self.option, self.use, self.form
        item.classes, item.subject, item.gapped = self.classes, self.subject, self.gapped
        return item


def lexical(option: Option, start: int, end: int, head: int, classes: frozenset[str]) -> Item:
    item = Item(rules.LEXICAL, option.use.category, start, end, head, option.cost)
    item.option, item.use, item.form, item.classes = option, option.use, option.use.gives, classes
    return item


@lru_cache(maxsize=1 << 16)
def steps_for(left: Category, right: Category, composes: bool) -> tuple[tuple[str, Category], ...]:
    """The rules that join two categories. Composition only carries a verb's missing argument."""
    steps = []
    for rule in (rules.FORWARD_APPLICATION, rules.BACKWARD_APPLICATION, rules.PUNCTUATION, *_COMPOSITIONS):
        result = rules.BINARY_RULES[rule](left, right)
        if result is not None and (
            rule not in _COMPOSITIONS or (composes and _carries_argument(rule, left, right))
        ):
            steps.append((rule, result))
    if composes and left is NP and isinstance(right, Functor) and right in (forward(VP, NP), forward(VP, PP)):
        steps.append((RAISED, forward(S, right.argument)))
    return tuple(steps)


def _carries_argument(rule: str, left: Category, right: Category) -> bool:
    verb = right if rule == rules.FORWARD_COMPOSITION else left
    return (
        isinstance(verb, Functor)
        and verb.result in (S, VP)
        and verb.argument in (NP, PP)
        and (is_modifier(right) if verb is left else isinstance(left, Functor) and left.result in (S, VP))
    )


def joined(rule: str, category: Category, left: Item, right: Item) -> Item | None:
    if rule == rules.PUNCTUATION:
        phrase, mark = (left, right) if right.category is PUNCT else (right, left)
        if mark is left and left.start > 1 and category is not CONJ:
            return None
        item = phrase.over(rule, category, (left, right), category is not S)
        item.arcs = ((mark.head, phrase.head, "punct"),)
        return item
    functor, argument = (right, left) if rule in _BACKWARD or rule == RAISED else (left, right)
    cost = 0 if rule in (rules.FORWARD_APPLICATION, rules.BACKWARD_APPLICATION) else costs.COMPOSITION
    use = functor.use
    if functor.gapped and rule == rules.FORWARD_APPLICATION:
        return None
    if use.marker:
        item = argument.over(rule, category, (left, right), cost)
        item.arcs = ((functor.head, argument.head, use.marker),)
        item.use, item.form, item.subject = use._replace(marker=""), use.gives, ()
        item.classes, item.gapped = NO_CLASSES, False
        if argument.form in (PREDICATE, INFINITIVE):
            item.cost += costs.WRONG_FORM
    elif use.role == RAISED or (use.relation and is_modifier(functor.category)):
        if use.takes and argument.form not in use.takes:
            if argument.form in NOMINAL:
                return None
            cost += costs.WRONG_FORM
        elif argument.form == PRONOUN and functor is right:
            cost += costs.WRONG_FORM // 2
        item = argument.over(rule, category, (left, right), cost)
        item.arcs = ((functor.head, argument.head, use.relation),)
        item.form = use.gives or argument.form
    else:
        relation = _relation(functor, argument, rule)
        item = functor.over(rule, category, (left, right), cost + _disagreement(relation, functor, argument))
        item.arcs = ((argument.head, functor.head, relation),)
        if relation == "nsubj":
            item.subject = ()
    return item


def is_subject(functor: Item, rule: str) -> bool:
    category = functor.category
    return rule == RAISED or (
        isinstance(category, Functor) and category.slash == BACKWARD and category.argument is NP
    )


def _relation(functor: Item, argument: Item, rule: str) -> str:
    if is_subject(functor, rule) or (functor.use.role == "inverted" and functor.rule == rules.LEXICAL):
        return "nsubj"
    return complement_relation(functor.category, argument.category)


def complement_relation(head: Category, argument: Category) -> str:
    more = (
        isinstance(head, Functor)
        and isinstance(head.result, Functor)
        and head.result is forward(head.result.result, NP)
    )
    while isinstance(head, Functor):
        head = head.result
    if head is NP:
        return "nmod" if argument in (NP, PP) else "acl"
    return {NP: "iobj" if more else "obj", PP: "obl", S: "ccomp"}.get(argument, "xcomp")


def _disagreement(relation: str, verb: Item, argument: Item) -> int:
    """ "John go" is more likely a name and a command than a clause, and "John to go" is neither."""
    if relation == "xcomp":
        return costs.WRONG_FORM * (argument.form == TENSED)
    if relation == "ccomp":  # a command is seldom reported word for word
        return costs.RUN_ON_COMMAND * (argument.form == BARE and argument.lacks_subject)
    if relation != "nsubj":
        return 0
    singular = argument.option is not None and argument.option.xpos in _SINGULAR
    return costs.WRONG_FORM * (verb.form in (PREDICATE, INFINITIVE, ING) or (verb.form == BARE and singular))


def coordinated(left: Item, conjunction: Item, right: Item) -> Item | None:
    if left.subject is not right.subject:
        return None
    unlike = left.form != right.form and left.category is VP
    item = left.over(
        rules.COORDINATION, left.category, (left, conjunction, right), costs.WRONG_FORM // 2 * unlike
    )
    item.arcs = ((conjunction.head, right.head, "cc"), (right.head, left.head, "conj"))
    item.classes, item.gapped = left.classes & right.classes, False
    if left.form in NOMINAL and left.category is NP:
        item.form = left.form if left.form == right.form != PRONOUN else MODIFIED
    return item


def changed(item: Item, use: Use) -> Item:
    """A phrase that no function word introduces, as a modifier."""
    result = item.over(rules.TYPE_CHANGE, use.category, (item,), use.cost)
    result.use, result.form, result.classes, result.gapped = use, use.gives, NO_CLASSES, False
    return result
