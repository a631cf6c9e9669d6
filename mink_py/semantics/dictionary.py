# cython: nonecheck=True
"""One type's dictionary, and its reading of an utterance."""

from mink_py.ccg.category import S
from mink_py.ccg.derivation import Node, leaves
from mink_py.errors import Limit, LimitError
from mink_py.logic.reduction import reduce
from mink_py.logic.terms import Abstraction, Application, Term, subterms
from mink_py.semantics.conversion import Chosen, convert
from mink_py.semantics.intents.repertoire import Repertoire
from mink_py.semantics.lexicon.lookup import Lexicon, has_named
from mink_py.semantics.reader.statements import Test
from mink_py.semantics.shapes.matching import Gate, GateRow, Shapes
from mink_py.semantics.utterance import Utterance

# How far a reading got. The verdict quotes the dictionary that got furthest.
WRONG_SHAPE, UNDERIVED, INCOMPLETE, IRREDUCIBLE, CONVERTED = range(5)


class Reading:
    """What one dictionary made of an utterance: its `term`, or else how far it got."""

    __slots__ = ("derivation", "missing", "stage", "term", "test", "traced", "type", "utterance")

    def __init__(self, type: str, utterance: Utterance, stage: int, term: Term | None) -> None:
        self.type = type
        self.utterance = utterance  # the parser's analysis, or the one that the domain prefers
        self.stage = stage
        self.term = term
        self.traced: Term | None = None  # the term, traced to its words, once that is asked for
        self.test: Test | None = None  # the line that accepted or rejected the shape
        self.derivation: Node | None = None
        self.missing: list[Node] = []


class Dictionary:
    """The entries and the shapes of one `type`."""

    __slots__ = (
        "_gates_name",
        "_over_parts",
        "_over_words",
        "expected",
        "gates",
        "lexicon",
        "repertoire",
        "selective",
        "shapes",
        "type",
    )

    def __init__(self, type: str, lexicon: Lexicon, shapes: Shapes, gates: list[Gate], expected: int) -> None:
        self.type = type
        self.lexicon = lexicon
        self.repertoire: Repertoire | None = None  # the set's intents and names
        self.shapes = shapes
        self.gates = gates
        self._over_parts, self._over_words = GateRow(gates, False), GateRow(gates, True)
        self.expected = expected  # the states of `shapes.openings` that make this type likely
        self._gates_name = True in [has_named(gate.test.term) for gate in gates if gate.test.term is not None]
        self.selective = "accept" in [gate.test.keyword for gate in gates]

    def read(self, utterance: Utterance) -> Reading:
        reading = Reading(self.type, utterance, WRONG_SHAPE, None)
        if utterance.forms and self.accepts(utterance, reading):
            self.convert(utterance, utterance.tagging.derivation, reading)
        return reading

    def read_traced(self, utterance: Utterance) -> Reading:
        """As `read`, where actions are likely to be asked for: one conversion will then mostly do for both.

        Tracing only η-expands, so a traced meaning that has no λ is the meaning itself.
        """
        reading = Reading(self.type, utterance, WRONG_SHAPE, None)
        if not (utterance.forms and self.accepts(utterance, reading)):
            return reading
        reading.derivation = utterance.tagging.derivation
        if self.may_name(reading) and not self.lexicon.strict:
            try:
                reading.traced = self._trace(reading, Limit.REDUCTION_STEPS)
            except LimitError:  # the plain term takes fewer steps
                reading.traced = None
        if reading.traced is None or Abstraction in map(type, subterms(reading.traced)):
            self.convert(utterance, reading.derivation, reading)
        else:
            reading.term, reading.stage = reading.traced, CONVERTED
        return reading

    def accepts(self, utterance: Utterance, reading: Reading) -> bool:
        """The first line that matches decides. With no `accept` line, any sentence (S) will do."""
        first = self._over_parts.first_before(len(self.gates), self.shapes, utterance)
        first = self._over_words.first_before(first, self.shapes, utterance)
        if first < len(self.gates):
            test = reading.test = self.gates[first].test
            return test.keyword == "accept"
        if self.selective:
            return False
        derivation = utterance.tagging.derivation
        return derivation is None or derivation.category is S

    def convert(self, utterance: Utterance, derivation: Node | None, reading: Reading) -> None:
        reading.derivation = derivation
        reading.stage = UNDERIVED
        if derivation is None:
            return
        reading.stage = INCOMPLETE
        term = convert(derivation, utterance, self.lexicon, reading.missing)
        if term is None or (self.lexicon.strict and self._skips_unknown(utterance, derivation, reading)):
            return
        if reading.test is not None and reading.test.term is not None:
            term = Application(reading.test.term, term)
        try:
            reading.term = reduce(term)
            reading.stage = CONVERTED
        except LimitError:
            reading.stage = IRREDUCIBLE

    def may_name(self, reading: Reading) -> bool:
        """Could a reading's meaning have named arguments?"""
        return self._gates_name or self.lexicon.may_name(reading.utterance)

    def traced(self, reading: Reading) -> Term | None:
        """A reading's meaning with its parts traced to their words."""
        if reading.traced is None:
            # Tracing adds steps to a term that is known to reduce.
            reading.traced = self._trace(reading, 10 * Limit.REDUCTION_STEPS)
        return reading.traced

    def _trace(self, reading: Reading, budget: int) -> Term | None:
        if reading.derivation is None:
            return None
        term = convert(reading.derivation, reading.utterance, self.lexicon, [], True)
        wrapper = None if reading.test is None else reading.test.term
        return (
            None if term is None else reduce(term if wrapper is None else Application(wrapper, term), budget)
        )

    def _skips_unknown(self, utterance: Utterance, derivation: Node, reading: Reading) -> bool:
        """A word that was taken for punctuation or a false start needs no entry, but must be known."""
        for node in leaves(derivation):
            if isinstance(node, Chosen):  # the domain has found a use for it
                continue
            if is_wordlike(utterance, node.head) and not self.lexicon.lists(utterance, node.head):
                reading.missing.append(node)
        return bool(reading.missing)


def is_wordlike(utterance: Utterance, word: int) -> bool:
    return utterance.upos[word - 1] != "PUNCT" or utterance.keys[word - 1].isalnum()
