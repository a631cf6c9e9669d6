# cython: nonecheck=True
"""The one walk over a traced meaning: what is mentioned, what stands above it, and what it takes.

In `not(to(go(you), the(red(door))))`, `go`, `you` and `door` are mentions, and the rest are operators. An
operator's first argument is what it modifies; a conjunction modifies all of its arguments. Any other
argument, of an operator or of a predicate, is an operand, with mentions of its own.
"""

from collections.abc import Iterator

from mink_py.ccg import rules
from mink_py.ccg.category import CONJ, VP, Category, Functor, is_modifier
from mink_py.ccg.derivation import Node
from mink_py.logic.terms import Abstraction, Constant, Named, Term, Traced, Variable, spine
from mink_py.semantics.lexicon.frames import EXISTS, UNSPOKEN
from mink_py.semantics.origins import Said

RELATIVE = "such-that"
# What a predicate's own entry or inflection may put around it.
_AROUND_PREDICATE = frozenset({"past", "passive", "perfect", "more", "most", "not", EXISTS.name})
_MODIFIES_LAST = frozenset({"address"})
# "thank her FOR coming", "stop him FROM leaving"
_SAID_OF_OBJECT = frozenset({"for", "from", "of"})
_VERB_ROLES = frozenset({"head", "inverted"})


class Part:
    """A constant of the meaning. `node` gave it: a word, a type change, or (if None) an `accept` line.

    `above` is the nearest operator over it within its `operand`.
    """

    __slots__ = ("above", "is_word", "name", "node", "operand", "operands")

    def begin(self, term: Term, above: "Operator | None", operand: "Operand") -> None:
        self.name, self.is_word = "", False
        self.node: Node | None = None
        if isinstance(term, Constant):
            constant = term
            self.name = constant.name
        if isinstance(term, Said):
            said = term
            self.node, self.is_word = said.node, said.is_word
        self.above = above
        self.operand = operand
        self.operands: list[Operand] = []

    @property
    def word(self) -> int | None:
        """The id of the word whose entry gave it."""
        return None if self.node is None or self.node.children else self.node.head

    @property
    def role(self) -> str:
        """The relation that its word or phrase bears, as a dictionary names it."""
        return "" if self.node is None else self.node.role

    @property
    def parent(self) -> "Part | None":
        """The first of its `ancestors`."""
        return self.operand.owner if self.above is None else self.above

    def operators(self) -> Iterator["Operator"]:
        """What stands above it within its operand, from the inside out."""
        operator = self.above
        while operator is not None:
            yield operator
            operator = operator.above

    def ancestors(self) -> Iterator["Part"]:
        """All that stands above it, from the inside out: also what its operand is an argument of."""
        part = self.parent
        while part is not None:
            yield part
            part = part.parent


class Operator(Part):
    """A negation, tense, modal, determiner, modifier or conjunction, and the `mentions` under it."""

    __slots__ = ("is_conjunction", "mentions")
    mentions: "list[Mention]"
    is_conjunction: bool


class Mention(Part):
    """A predicate with its `operands`, or a thing, or a gap that the λ of the operand `binder` leaves."""

    __slots__ = ("binder", "is_predicate", "is_unspoken")
    is_predicate: bool
    is_unspoken: bool  # an entry supplied it, as it does a command's "you"
    binder: "Operand | None"

    @property
    def has_labels(self) -> bool:
        return True in [bool(operand.label) for operand in self.operands]


class Operand:
    """An argument of its `owner`, with its `label` if it is named, and the `phrase` that it was said in."""

    __slots__ = ("label", "mentions", "owner", "phrase")

    def begin(self, term: Term, owner: Part | None) -> None:
        self.owner = owner
        self.label: str | None = None
        self.phrase: Node | None = None
        self.mentions: list[Mention] = []
        while isinstance(term, (Traced, Named)):
            if isinstance(term, Named):
                named = term
                self.label, term = self.label or named.role, named.value
            else:
                traced = term
                if self.phrase is None and isinstance(traced.origin, Node):
                    self.phrase = traced.origin
                term = traced.value

    @property
    def words(self) -> range:
        """The ids of the words that it was said in. A gap and an unspoken subject have none."""
        return range(0) if self.phrase is None else range(self.phrase.start, self.phrase.end + 1)

    def fillers(self) -> list[Mention]:
        """Its mentions, with each gap replaced by what fills it."""
        found = []
        seen = {self}
        pending = self.mentions[::-1]
        while pending:
            mention = pending.pop()
            if mention.binder is None:
                found += [mention] if mention.name else []
            elif mention.binder not in seen:
                seen.add(mention.binder)
                pending += reversed(_antecedents(mention.binder))
        return found


def _antecedents(binder: Operand) -> list[Mention]:
    """A relative clause is said of its noun, and any other open predicate of its clause's subject."""
    owner = binder.owner
    if isinstance(owner, Operator) and owner.name == RELATIVE:
        return owner.mentions
    governors = owner.mentions if isinstance(owner, Operator) else [owner]
    for governor in governors:
        if isinstance(governor, Mention) and governor.is_predicate and governor.operands[0] is not binder:
            return _controller(governor, owner)
    return []


def _controller(verb: Mention, link: Part | None) -> list[Mention]:
    subject = verb.operands[0].mentions
    if not isinstance(link, Operator):
        return subject
    if link.name in _SAID_OF_OBJECT and len(verb.operands) == 2 and verb.name != "be":
        return [each for each in verb.operands[1].mentions if not each.is_predicate]
    is_passive = "passive" in [each.name for each in verb.operators()]
    # "it was cancelled by pressing stop" does not say who pressed.
    return [] if is_passive or "it" in [each.name for each in subject] else subject


# The operands whose λs are open at some place, innermost first. `exists` binds to nothing.
Binders = tuple[Operand | None, "Binders"] | None


def outline(meaning: Term) -> list[Mention]:
    """Every mention of a traced meaning, outer ones first. What the term shares comes once for each use."""
    mentions: list[Mention] = []
    # The parts form cycles. So they keep no term, which would then wait for the collector with them.
    operands: list[tuple[Operand, Term, Binders]] = [(_operand(meaning, None), meaning, None)]
    for operand, term, binders in operands:
        _read(operand, term, binders, operands)
        mentions += operand.mentions
    for mention in mentions:
        operator = mention.above
        while operator is not None:
            operator.mentions.append(mention)
            operator = operator.above
    return mentions


def _read(operand: Operand, whole: Term, outer: Binders, later: list[tuple[Operand, Term, Binders]]) -> None:
    pending: list[tuple[Term, Operator | None, Binders, bool]] = [(whole, None, outer, False)]
    while pending:
        term, above, binders, unspoken = pending.pop()
        while isinstance(term, (Traced, Named, Abstraction)):
            if isinstance(term, Traced):
                traced = term
                term, unspoken = traced.value, unspoken or traced.origin is UNSPOKEN
            elif isinstance(term, Named):
                named = term
                term = named.value
            else:
                binder = None if above is not None and above.name == EXISTS.name else operand
                term, binders = term.body, (binder, binders)
        function, arguments = spine(term)
        part: Part
        count = 0  # of the arguments that it modifies
        if arguments and not _is_predicate(function, arguments):
            part = operator = _operator(function, above, operand, len(arguments))
            if operator.name in _MODIFIES_LAST:
                arguments.reverse()
            count = 2 if operator.is_conjunction else 1
            for at in reversed(range(count)):
                pending.append((arguments[at], operator, binders, False))
        else:
            part = _mention(function, above, operand, binders, len(arguments) > 0, unspoken)
        for at in range(count, len(arguments)):
            inner = _operand(arguments[at], part)
            part.operands.append(inner)
            later.append((inner, arguments[at], binders))


def _operand(term: Term, owner: Part | None) -> Operand:
    operand = Operand.__new__(Operand)  # compiled, this is quicker than a call to `__init__`
    operand.begin(term, owner)
    return operand


def _operator(head: Term, above: Operator | None, operand: Operand, arguments: int) -> Operator:
    operator = Operator.__new__(Operator)
    operator.begin(head, above, operand)
    operator.mentions, operator.is_conjunction = [], arguments == 2 and _joins(operator)
    return operator


def _mention(
    head: Term, above: Operator | None, operand: Operand, binders: Binders, applied: bool, unspoken: bool
) -> Mention:
    mention = Mention.__new__(Mention)
    mention.begin(head, above, operand)
    operand.mentions.append(mention)
    mention.is_predicate, mention.is_unspoken, mention.binder = applied, False, None
    if isinstance(head, Variable):
        for _ in range(head.index):
            binders = binders and binders[1]
        mention.binder = binders[0] if binders else None
    elif not applied:
        node = mention.node
        supplied = node is None or bool(node.children) or (not mention.is_word and node.role in _VERB_ROLES)
        mention.is_unspoken = unspoken or supplied
        if node is not None and node.role == "relative":
            mention.binder = _relative_named(mention)
    return mention


def _relative_named(pronoun: Mention) -> Operand | None:
    """A domain may put a relative pronoun's own word in the gap."""
    for part in (pronoun, *pronoun.ancestors()):
        owner = part.operand.owner
        if owner is not None and owner.node is pronoun.node and owner.name == RELATIVE:
            return part.operand
    return None


def _is_predicate(function: Term, arguments: list[Term]) -> bool:
    for argument in arguments:
        if isinstance(argument, Named):
            return True
    if not isinstance(function, Said):
        return False
    said = function
    if said.name in _AROUND_PREDICATE and not said.is_word:
        return False
    node = said.node
    if node.children:
        return node.role == "predicate" or node.category is VP
    return node.role in _VERB_ROLES or _takes_subject(node.category)


def _takes_subject(category: Category) -> bool:
    while isinstance(category, Functor) and category is not VP and not is_modifier(category):
        functor = category
        category = functor.result
    return category is VP


def _joins(operator: Operator) -> bool:
    node = operator.node
    if node is None:
        return False
    if node.rule == rules.TYPE_CHANGE:
        return node.role == "conj"
    return node.category is CONJ or (node.role == "conj" and operator.name in ("and", "or", "but", "nor"))
