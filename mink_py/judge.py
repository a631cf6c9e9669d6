"""The last step of every analysis, live or in bulk: from a finished tree to its verdict."""

from collections.abc import Sequence

from mink_py.analysis import Analysis
from mink_py.engines import PluginEngine
from mink_py.fallback.classifier import Classifier
from mink_py.hooks import Hearing
from mink_py.parsing.tree import Tree
from mink_py.semantics.dictionary import WRONG_SHAPE, Dictionary
from mink_py.semantics.utterance import Utterance
from mink_py.semantics.verdict import Verdict


class Judge:
    def __init__(
        self,
        dictionaries: Sequence[Dictionary],
        engine: PluginEngine | None,
        fallback: Classifier | None = None,
        strict: bool = False,
    ) -> None:
        self.dictionaries = dictionaries
        self.engine = engine
        self.fallback = fallback
        self.strict = strict

    def decide(self, text: str, tree: Tree, hearing: Hearing | None = None) -> Analysis:
        """Judge the arc-eager parser's tree, or what another engine made of the same words."""
        if self.engine is None or not tree.forms:
            return self.decide_on(text, Utterance(tree))
        if hearing is None:
            hearing = self.engine.start()
            for form in tree.forms:
                hearing.feed(form)
        utterance = hearing.finish(tree)
        if utterance is None:
            return self.decide_on(text, Utterance(tree), self.engine.lost)
        return self.decide_on(text, utterance)

    def decide_on(self, text: str, utterance: Utterance, note: str | None = None) -> Analysis:
        verdict = Verdict(self.dictionaries, utterance)
        if verdict.winner is not None or self.fallback is None or (self.strict and _lacks_entries(verdict)):
            return Analysis(text, verdict, note)
        answer = self.fallback.classify(utterance.tree, shapeless=is_shapeless(verdict))
        if answer is not None and _is_ruled_out(answer.type, verdict):
            answer = None
        return Analysis(text, verdict, note, answer)


def is_shapeless(verdict: Verdict) -> bool:
    return all(reading.stage == WRONG_SHAPE for reading in verdict.readings)


def _is_ruled_out(type: str, verdict: Verdict) -> bool:
    """A `reject` line is knowledge, where a shape that no line matches is only a gap."""
    tests = (reading.test for reading in verdict.readings if reading.type == type)
    return any(test is not None and test.keyword == "reject" for test in tests)


def _lacks_entries(verdict: Verdict) -> bool:
    """Whether a word is unknown, or unknown in this use. What `strict` refuses, no classifier lets in."""
    return bool(verdict.unknown_words()) or any(reading.missing for reading in verdict.readings)
