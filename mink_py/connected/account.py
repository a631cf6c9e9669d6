"""An utterance's derivation, as `mink derive` tells it."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from mink_py.ccg.derivation import Node
from mink_py.connected.stacks import StackStep
from mink_py.connected.strategies import STRATEGIES
from mink_py.connected.transitions import prefix_terms
from mink_py.errors import MinkError
from mink_py.logic.printer import show
from mink_py.logic.reduction import reduce
from mink_py.logic.terms import Application, Term
from mink_py.search.searches import best_analysis
from mink_py.semantics.combinators import IDENTITY
from mink_py.semantics.conversion import convert
from mink_py.semantics.lexicon.lookup import Lexicon
from mink_py.semantics.utterance import Utterance
from mink_py.semantics.verdict import Verdict


class Source(NamedTuple):
    """A derivation, and the entries that give it a meaning. `whole` wraps that, as a question's `report`."""

    utterance: Utterance
    derivation: Node
    lexicon: Lexicon
    whole: Term = IDENTITY


class Account:
    """An unclassified utterance has one too, with its terms if any dictionary has all of its entries."""

    def __init__(self, text: str, verdict: Verdict, strategy: str) -> None:
        self.text = text
        self.type = verdict.type
        self.reason = None if verdict.winner else verdict.reason()
        self.strategy = strategy
        self.source = _source(verdict)
        self.steps: Sequence[StackStep] = STRATEGIES[strategy](self.source.derivation)
        self.derivation = self.steps[-1].node
        self.meaning = self.term_of(self.derivation, self.source.whole)

    def term_of(self, node: Node, wrapper: Term = IDENTITY) -> str | None:
        term = convert(node, self.source.utterance, self.source.lexicon, [])
        return None if term is None else show(reduce(Application(wrapper, term)))

    def prefixes(self) -> list[str] | None:
        if self.meaning is None:
            return None
        utterance, derivation, lexicon, whole = self.source
        return [show(term) for term in prefix_terms(derivation, utterance, lexicon, whole)]

    def to_dict(self, *, prefixes: bool = False) -> dict[str, Any]:
        record = {
            "text": self.text,
            "words": self.source.utterance.forms,
            "type": self.type,
            "reason": self.reason,
            "category": self.derivation.category.text,
            "meaning": self.meaning,
            "strategy": self.strategy,
            "steps": [step.action for step in self.steps],
            "stack": [step.size for step in self.steps],
        }
        return {**record, "prefixes": self.prefixes()} if prefixes else record


def _source(verdict: Verdict) -> Source:
    """The reading that converts; or else the parser's derivation, or one by a domain's own categories."""
    for dictionary, reading in zip(verdict.dictionaries, verdict.readings, strict=True):
        if reading.term is not None and reading.derivation is not None:
            whole = reading.test.term if reading.test and reading.test.term else IDENTITY
            return Source(reading.utterance, reading.derivation, dictionary.lexicon, whole)
    parsed = verdict.utterance
    lexicons = list(dict.fromkeys(dictionary.lexicon for dictionary in verdict.dictionaries))
    derivation = parsed.tagging.derivation
    for lexicon in lexicons:
        if derivation is not None and convert(derivation, parsed, lexicon, []) is not None:
            return Source(parsed, derivation, lexicon)
        if lexicon.domain is not None and (found := best_analysis(parsed, lexicon)) is not None:
            return Source(found.utterance(parsed), found.derivation, lexicon)
    if derivation is None:
        raise MinkError(f"there is no derivation to draw: {verdict.reason()}")
    return Source(parsed, derivation, lexicons[0])
