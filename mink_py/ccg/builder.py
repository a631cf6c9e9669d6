# cython: nonecheck=True
r"""The tag builder: gives the head of each phrase its category, and combines it with its dependents.

A phrase is told which category its place asks for. Its head returns that category and takes the subject,
objects and complements as arguments; any other dependent is asked to be X/X or X\X over what it modifies.
A phrase that stands before its clause ("WHAT did you get") leaves a gap, which composition passes up.
"""

from typing import TYPE_CHECKING

from mink_py.ccg import english, rules, word_lists
from mink_py.ccg.category import CONJ, NP, PP, PUNCT, VP, Category, Functor, S, backward, forward, is_modifier
from mink_py.ccg.derivation import DerivationError, Node, binary, coordination, unary
from mink_py.ccg.english import CLAUSE, COMPLEMENT, CONJUNCT, NOMINAL, OBJECT, STOP, SUBJECT
from mink_py.ccg.gaps import (
    carrier_of,
    drops_speaker,
    filler_of,
    infinitive_lacks_object,
    is_bare_participle,
    is_infinitive,
    lacks_object,
    lacks_recipient,
)
from mink_py.ccg.phrases import Phrase, conjunct_of, has_conjunction, is_word, lacks_subject
from mink_py.ccg.places import (
    Agenda,
    Promise,
    argument_category,
    can_be,
    is_too_large,
    own_category,
    promise_of,
)
from mink_py.ccg.rules import (
    BACKWARD_APPLICATION,
    CROSSED_COMPOSITION,
    DITRANSITIVE,
    FORWARD_APPLICATION,
    FORWARD_COMPOSITION,
    FORWARD_RAISING,
    FRONTING,
    PUNCTUATION,
    TYPE_CHANGE,
    changes_to,
)
from mink_py.ccg.scope import left_dependents_inside

if TYPE_CHECKING:  # the compiler reads this too
    import cython
else:
    from mink_py import interpreted as cython


class Builder(Agenda):
    """Works from the top down. A dependent's node is promised now and filled in later: nothing recurses."""

    __slots__ = ()

    def derive(self, phrase: Phrase, category: Category) -> Node:
        root = self.ask(phrase, category, None)
        while self.promised is not None:
            promise, self.promised = self.promised, self.promised.next
            self._keep(promise)
        return root

    def _keep(self, promise: Promise) -> None:
        node, phrase = promise.node, promise.phrase
        built = self._adapted(phrase, promise.category, promise.gap)
        if built.category is not node.category:
            raise DerivationError(phrase.word)
        node.rule, node.children = built.rule, built.children
        node.role = phrase.role if not built.role or phrase.role == "reparandum" else built.role

    def _adapted(self, phrase: Phrase, category: Category, gap: Category | None) -> Node:
        own = own_category(phrase)
        takes_any = phrase.kind != CLAUSE and phrase.kind != NOMINAL
        if phrase.kind == CLAUSE and category is S and gap is None and drops_speaker(phrase):
            return unary(TYPE_CHANGE, S, _derive_layer(self, phrase, VP, None), "dropped")
        if category is S and gap is None and phrase.role == "ccomp" and is_infinitive(phrase):
            return unary(TYPE_CHANGE, S, _derive_layer(self, phrase, VP, None), "infinitive")
        if (
            takes_any
            or own is category
            or (phrase.kind == CLAUSE and category is S)
            or (category is VP and lacks_subject(phrase))
        ):
            return self._layer(phrase, category, gap)
        if not changes_to(own, category):
            raise DerivationError(phrase.word)
        return unary(TYPE_CHANGE, category, self._layer(phrase, own, gap), phrase.role)

    def _layer(self, phrase: Phrase, category: Category, gap: Category | None) -> Node:
        node = _derive_layer(self, phrase, category, gap)
        if phrase.reduced and node.category is VP and is_bare_participle(phrase):
            return unary(TYPE_CHANGE, VP, node, "participle")
        return node


@cython.freelist(8)
@cython.trashcan(False)
@cython.no_gc
@cython.cclass
class Layer:
    """One head with its dependents, combined from the inside out."""

    __slots__ = ("arguments", "base", "builder", "carrier", "filler", "gap", "node", "phrase")
    node: Node

    def begin(self, builder: Builder, phrase: Phrase, result: Category, gap: Category | None) -> None:
        self.builder = builder
        self.phrase = phrase
        self.filler = filler_of(phrase) if gap is None and phrase.kind == CLAUSE else None
        self.gap = gap if self.filler is None else argument_category(self.filler)
        self.carrier = carrier_of(phrase) if self.gap is NP else None
        self.arguments: Promise | None = None  # those that the head still seeks, in the order that it does
        self.base = result  # what the node would be with all that it seeks on its right

    def derive(self) -> Node:
        phrase = self.phrase
        self.node = self._head()
        taken = 0
        for dependent in phrase.right:
            awaits_object = self.arguments is not None and self.arguments.phrase.word > phrase.word
            inside = left_dependents_inside(phrase, dependent) if phrase.left and not awaits_object else 0
            while taken < inside:
                self._combine_left(phrase.left[taken])
                taken += 1
            self._combine_right(dependent)
        for at in range(taken, len(phrase.left)):
            self._combine_left(phrase.left[at])
        return self.node

    def _head(self) -> Node:
        phrase = self.phrase
        if phrase.kind == NOMINAL:
            return self.builder.word(phrase, NP, "")
        for dependent in reversed(phrase.left):
            if self._is_left_argument(dependent):
                self.arguments = promise_of(dependent, self.arguments)
                self.base = backward(self.base, argument_category(dependent))
        if phrase.predicate is not None:
            return unary(TYPE_CHANGE, VP, self.builder.ask(phrase.predicate, NP, None), "predicate")
        category = self.base
        if self.gap is not None and self.carrier is None:
            category = forward(category, self.gap)
        for dependent in reversed(phrase.right):
            if self._is_right_argument(dependent):
                self.arguments = promise_of(dependent, self.arguments)
                argument = self._right_argument_category(dependent)
                category = forward(category, forward(argument, NP) if dependent.gapped else argument)
        if is_too_large(category):
            raise DerivationError(phrase.word)
        inverted = phrase.subject is not None and phrase.subject.word > phrase.word
        role = "inverted" if inverted else "head" if phrase.kind == CLAUSE else phrase.role
        first = None if self.arguments is None else self.arguments.phrase
        if first is not None and first.role == "xcomp" and phrase.tag.startswith("JJ"):
            role = "head"  # "ABLE to go" has a modifier's category, but is a predicate
        node = self.builder.word(phrase, category, role)
        if category is DITRANSITIVE and self.gap is NP and self.carrier is None and lacks_recipient(phrase):
            return unary(TYPE_CHANGE, category, node, "recipient")
        return node

    def _is_left_argument(self, dependent: Phrase) -> bool:
        if self.phrase.kind == CLAUSE:
            return dependent is self.phrase.subject
        return dependent.role == "complement" or not can_be(dependent, forward(self.base, self.base))

    def _is_right_argument(self, dependent: Phrase) -> bool:
        if dependent.function == OBJECT or dependent.function == COMPLEMENT or dependent is self.carrier:
            return True
        if dependent.function == SUBJECT and (dependent.role != "csubj" or dependent is self.phrase.subject):
            return True
        return not can_be(dependent, backward(self.base, self.base))

    def _right_argument_category(self, dependent: Phrase) -> Category:
        if dependent is self.carrier and dependent.stranded and is_word(dependent):
            return PP
        if self.gap is NP and self.carrier is None and lacks_subject(dependent):
            return VP
        return argument_category(dependent)

    def _takes_next(self, dependent: Phrase) -> bool:
        if self.arguments is None or self.arguments.phrase is not dependent:
            return False
        self.arguments = self.arguments.next
        return True

    def _combine_right(self, dependent: Phrase) -> None:
        if self._takes_next(dependent):
            gap = self.gap if dependent is self.carrier else NP if dependent.gapped else None
            category = self._right_argument_category(dependent)
            rule = FORWARD_COMPOSITION if dependent is self.carrier else FORWARD_APPLICATION
            self._join_right(rule, self.builder.ask(dependent, category, gap))
        elif dependent.function == STOP and is_word(dependent):
            self._join_right(PUNCTUATION, self.builder.word(dependent, PUNCT, "punct"))
        elif dependent.function == CONJUNCT and has_conjunction(dependent) and self._is_like(dependent):
            self._coordinate(dependent)
        else:
            complete = self.node.category is self.base
            rule = BACKWARD_APPLICATION if complete else CROSSED_COMPOSITION
            self._join_right(rule, self._postmodifier(dependent))

    def _postmodifier(self, dependent: Phrase) -> Node:
        category = backward(self.base, self.base)
        if self.base is NP and lacks_object(dependent, self.phrase):
            return unary(TYPE_CHANGE, category, self.builder.ask(dependent, S, NP), dependent.role)
        if self.base is NP and is_infinitive(dependent) and dependent.role == "acl":
            if infinitive_lacks_object(dependent, self.phrase):
                return unary(TYPE_CHANGE, category, self.builder.ask(dependent, VP, NP), "infinitive")
            if self.phrase.lemma in word_lists.CONTENT_NOUNS or self.phrase.lemma in english.ADVERBIAL_NOUNS:
                return unary(TYPE_CHANGE, category, self.builder.ask(dependent, VP, None), "infinitive")
        return self.builder.ask(dependent, category, None)

    def _is_like(self, dependent: Phrase) -> bool:
        """Can the conjunct have the category of what it is joined to?"""
        conjunct = conjunct_of(dependent)
        if not _is_plain_conjunction(dependent):
            return False
        if conjunct.kind == CLAUSE:
            fits = conjunct.category is self.base or self.base is S
            shares_object = conjunct.open and self.node.category is forward(self.base, NP)
            return fits and (self.node.category is self.base or shares_object)
        if self.node.category is not self.base:
            return False
        if conjunct.category is self.base:
            return True
        return (
            self.phrase.kind != CLAUSE and self.phrase.kind != NOMINAL and conjunct.kind == self.phrase.kind
        )

    def _coordinate(self, dependent: Phrase) -> None:
        gap = None if self.node.category is self.base else NP
        conjunction = self.builder.word(dependent, CONJ, "cc")
        for word in dependent.right[:-1]:  # "as WELL AS"
            modifier = self.builder.ask(word, backward(CONJ, CONJ), None)
            conjunction = binary(BACKWARD_APPLICATION, conjunction, modifier, dependent.word)
        for word in dependent.left:
            mark = self.builder.word(word, PUNCT, "punct")
            conjunction = binary(PUNCTUATION, mark, conjunction, dependent.word)
        conjunct = self.builder.ask(conjunct_of(dependent), self.base, gap)
        self.node = coordination(self.node, conjunction, conjunct)

    def _combine_left(self, dependent: Phrase) -> None:
        complete = self.node.category is self.base
        if self._takes_next(dependent) and isinstance(self.base, Functor):
            seeker = self.base
            argument = self.builder.ask(dependent, seeker.argument, None)
            self.base = seeker.result
            if complete:
                self._join_left(BACKWARD_APPLICATION, argument)
            else:
                raised = rules.raise_forward(argument.category, self.base)
                self._join_left(FORWARD_COMPOSITION, unary(FORWARD_RAISING, raised, argument, ""))
        elif dependent is self.filler:
            self._join_left(FORWARD_APPLICATION, self._fronted(dependent))
        elif dependent.function == STOP and is_word(dependent):
            self._join_left(PUNCTUATION, self.builder.word(dependent, PUNCT, "punct"))
        elif complete and _composes_with_itself(self.base):
            self._join_left(FORWARD_COMPOSITION, self.builder.ask(dependent, self.base, None))
        else:
            rule = FORWARD_APPLICATION if complete else FORWARD_COMPOSITION
            self._join_left(rule, self.builder.ask(dependent, forward(self.base, self.base), None))

    def _fronted(self, filler: Phrase) -> Node:
        plain = argument_category(filler)
        category = rules.front(plain, self.base)
        if is_word(filler) and filler.kind != CLAUSE and filler.key in english.QUESTION_WORDS:
            node = self.builder.word(filler, category, "fronted")
            node.plain = plain
            return node
        return unary(FRONTING, category, self.builder.ask(filler, plain, None), "fronted")

    def _join_right(self, rule: str, other: Node) -> None:
        self.node = binary(rule, self.node, other, self.phrase.word)

    def _join_left(self, rule: str, other: Node) -> None:
        self.node = binary(rule, other, self.node, self.phrase.word)


def _derive_layer(builder: Builder, phrase: Phrase, result: Category, gap: Category | None) -> Node:
    layer = Layer.__new__(Layer)  # compiled, this is quicker than a call to `__init__`
    layer.begin(builder, phrase, result, gap)
    return layer.derive()


def _is_plain_conjunction(dependent: Phrase) -> bool:
    for word in dependent.left:
        if word.function != STOP or not is_word(word):
            return False
    return not [word for word in dependent.right[:-1] if word.kind == CLAUSE or not is_word(word)]


def _composes_with_itself(category: Category) -> bool:
    """In "REALLY very big" both adverbs are (X/X)/(X/X), which keeps categories from doubling."""
    if not isinstance(category, Functor):
        return False
    seeker = category
    return is_modifier(seeker.result) and category is forward(seeker.result, seeker.result)
