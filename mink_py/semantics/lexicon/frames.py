"""A word's frames: one category and term, and the arguments that may follow the word in any order.

The frames are never listed. The one that an utterance uses is made from the arguments that were found.
"""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from mink_py.ccg.category import FORWARD, NP, PP, VP, Category, Functor, S, forward
from mink_py.logic.terms import (
    Abstraction,
    Application,
    Constant,
    Named,
    Term,
    Traced,
    Variable,
    abstract,
    apply,
    innermost,
)
from mink_py.semantics.lexicon.hierarchy import ANY_NOUN_PHRASE, is_verbal
from mink_py.semantics.reader.statements import IDIOM, SUBJECT, Choice, Entry, Filler
from mink_py.semantics.schemata import semantic_arity

# Where an argument's value goes: nowhere (fixed words), to the term's first λ, to its `$name`,
# or after the term's own arguments, with its role or without.
FIXED, BOUND, MENTIONED, NAMED, APPENDED = range(5)

EXISTS = Constant("exists")
UNSPOKEN = "unspoken"  # the origin of a command's subject
# No written constant begins so. It stands for an argument that may yet be heard.
AWAITED = "\0"


class Slot(NamedTuple):
    name: str
    optional: bool
    fillers: tuple[Filler, ...]
    use: int

    @property
    def is_object(self) -> bool:
        """Does any noun phrase fill it, with no preposition?"""
        return any(filler.marker is None and NP in filler.phrase.categories for filler in self.fillers)


class Frame:
    """One spelling of an entry that has arguments or several words. `words` are those of its head."""

    __slots__ = (
        "category",
        "distance",
        "entry",
        "fixed",
        "is_idiom",
        "name",
        "objects",
        "required",
        "slots",
        "subject",
        "words",
    )

    def __init__(self, entry: Entry, name: str, words: tuple[str, ...], distance: int) -> None:
        inheritance = entry.inheritance
        self.entry = entry
        self.distance = distance
        self.name = name.replace(" ", "-")
        self.words = words
        self.fixed: tuple[str, ...] = ()  # a verb's particle, or the rest of an idiom
        self.category = category = entry.category
        self.is_idiom = inheritance is not None and inheritance.lineage[0].kind == IDIOM
        self.subject: tuple[Filler, ...] = ()
        slots = []
        if " " in name and is_verbal(category):
            self.words, self.fixed = words[:1], words[1:]
            slots.append(Slot("", False, (Filler(None, Choice((" ".join(words[1:]),), (), ())),), FIXED))
            if isinstance(category, Functor) and category.slash == FORWARD and category.argument is NP:
                self.category = category.result  # so that a particle may follow the object
                slots.append(Slot("object", False, (ANY_NOUN_PHRASE,), BOUND))
        for argument in inheritance.arguments if inheritance else ():
            if argument.name == SUBJECT:
                self.subject = argument.fillers
            else:
                use = NAMED if argument.name[0].isupper() else APPENDED
                use = MENTIONED if argument.name in _mentions(entry) else use
                slots.append(Slot(argument.name, argument.optional, argument.fillers, use))
        self.slots = tuple(slots)
        self.objects = [slot.is_object for slot in slots]
        self.required = sum(1 << at for at, slot in enumerate(slots) if not slot.optional)

    def template(self, heard: Sequence[int], awaiting: bool = False) -> Term:
        """The term of the frame that takes these slots, in this order. It takes `$word` first.

        An object that is left out is bound existentially, unless the speaker may yet say it.
        """
        absent = [at for at, slot in enumerate(self.slots) if at not in heard and _needs_value(slot)]
        bound = [] if awaiting else absent
        arity = semantic_arity(self.category)
        word, *variables = innermost(1 + len(heard) + arity + len(bound))
        values: dict[int, Term] = {at: Constant(f"{AWAITED}{at}") for at in absent}
        values.update(zip(heard, variables, strict=False))
        values.update(zip(bound, variables[len(heard) + arity :], strict=True))
        filled = [(slot, values[at]) for at, slot in enumerate(self.slots) if at in values]
        mentioned = {slot.name: value for slot, value in filled if slot.use == MENTIONED}
        body = apply(
            self.entry.term,
            word,
            *(mentioned[name] for name in _mentions(self.entry)),
            *(value for slot, value in filled if slot.use == BOUND),
            *variables[len(heard) : len(heard) + arity],
            *(
                Named(slot.name, value) if slot.use == NAMED else value
                for slot, value in filled
                if slot.use in (NAMED, APPENDED)
            ),
        )
        for _ in bound:
            body = Application(EXISTS, Abstraction(body))
        return abstract(1 + len(heard) + arity, body)

    def slots_for(self, category: Category) -> list[int] | None:
        """The slots that the parser's category fills, where that can be told with no look at the words."""
        arguments = []
        if category.arity < self.category.arity or len(self.words) > 1 or self.subject:
            return None
        while category is not self.category:
            if not isinstance(category, Functor) or category.slash != FORWARD:
                return None
            arguments.append(category.argument)
            category = category.result
        heard: list[int] = []
        for at, slot in enumerate(self.slots):
            if len(heard) < len(arguments) and arguments[len(heard)] is NP and self.objects[at]:
                heard.append(at)
            elif not slot.optional:
                return None
        return heard if len(heard) == len(arguments) else None

    @property
    def outline(self) -> tuple[object, ...]:
        """All that `slots_for` depends on."""
        return self.category, bool(self.subject), self.required, *self.objects

    @property
    def fixed_category(self) -> Category:
        return NP if self.is_idiom else PP


def _mentions(entry: Entry) -> tuple[str, ...]:
    return entry.inheritance.term.mentions if entry.inheritance and entry.inheritance.term else ()


def _needs_value(slot: Slot) -> bool:
    return slot.use in (BOUND, MENTIONED) or (slot.use == APPENDED and slot.fillers[0].marker is None)


def with_result(category: Category, old: Category, new: Category) -> Category | None:
    r"""`old/A/B` as `new/A/B`."""
    if category is old:
        return new
    if not isinstance(category, Functor) or category.slash != FORWARD:
        return None
    result = with_result(category.result, old, new)
    return None if result is None else forward(result, category.argument)


@lru_cache(maxsize=1 << 12)
def without_subject(category: Category) -> Category | None:
    return with_result(category, VP, S)


def addressed(template: Term, rule: Term, objects: int) -> Term:
    r"""A verb's template as that of a command. `rule` takes an S\NP, and gives it its subject."""
    *given, subject = innermost(objects + 2)
    predicate = Abstraction(apply(template, *given, Traced(UNSPOKEN, subject)))
    return abstract(objects + 1, apply(rule, Variable(objects), predicate))


def alternatives(choice: Choice) -> tuple[object, ...]:
    """What a choice asks of the words, wherever it is written."""
    return choice.words, tuple(reference.name for reference in choice.classes), choice.categories
