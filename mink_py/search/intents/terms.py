"""The term of an order, in whatever category the parser has given to its stand-in."""

from mink_py.ccg.category import VP, Category, S
from mink_py.ccg.derivation import Node
from mink_py.logic.terms import Constant, Named, Term, abstract, apply, innermost
from mink_py.semantics.conversion import Chosen
from mink_py.semantics.intents.matches import FramedClause, FrameMatch, SlotValue
from mink_py.semantics.lexicon.frames import with_result
from mink_py.semantics.lexicon.hierarchy import is_verbal
from mink_py.semantics.lexicon.lookup import IMPERATIVE, Lexicon, Sense
from mink_py.semantics.reader.rows import FIELD
from mink_py.semantics.schemata import semantic_arity, wrap_result

DOER = "Agent"


class FramedHead(Chosen):
    """The leaf that has an order's term. `spoken` has the words of each slot and constant in that term."""

    __slots__ = ("order", "spoken")

    def __init__(self, stand_in: Node, sense: Sense, order: FramedClause) -> None:
        super().__init__(stand_in.category, order.head, stand_in.role, sense, order.matches[0].frame.name)
        self.order = order
        self.spoken = {
            (slot, _constant(value)): value.words
            for match in order.matches
            for slot, value in match.slots.items()
        }


def order_sense(order: FramedClause, node: Node, xpos: str, lexicon: Lexicon) -> Sense | None:
    """Words that the parser has taken for the stand-in's objects follow the slots."""
    category: Category = node.plain or node.category
    finite = with_result(category, S, VP)
    is_command = finite is not None and is_verbal(category) and lexicon.rule(VP, S, IMPERATIVE) is not None
    has_subject = is_command or (is_verbal(category) and finite is None)
    count = semantic_arity(category) + is_command
    objects = list(innermost(count))
    doer = [Named(DOER, objects.pop())] if has_subject and objects else []
    terms = [apply(Constant(match.frame.name), *doer, *_slots(match), *objects) for match in order.matches]
    term = terms[0]
    for other in terms[1:]:
        term = apply(Constant("and"), term, other)
    sense: Sense | None = Sense(abstract(count + 1, term), ())
    if sense is not None and is_command:
        sense = lexicon.as_command(sense, category.arity)
    if sense is not None and (inflection := lexicon.inflections.get(xpos)) is not None:
        sense = Sense(wrap_result(inflection, sense.template, category), sense.entries)
    if sense is None or category is node.category:
        return sense
    return lexicon.placed(sense, category, node.category, node.role)


def _slots(match: FrameMatch) -> list[Term]:
    return [
        Named(slot, Constant(_constant(value))) for slot, value in match.slots.items() if slot[0] != FIELD
    ]


def _constant(value: SlotValue) -> str:
    return " ".join(word.key for word in value.words) if value.value is None else str(value.value)
