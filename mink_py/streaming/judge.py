"""The last step of every analysis, live or in bulk: from a finished tree to its verdict."""

from collections.abc import Iterator, Sequence
from functools import partial

from mink_py.analysis import Analysis, with_sifting
from mink_py.parsing.aside.sieve import parse_sifted
from mink_py.parsing.aside.sifting import Aside, SiftedTree
from mink_py.parsing.parser import Parser
from mink_py.parsing.speech.mending import Mending, mended
from mink_py.parsing.tree import Tree
from mink_py.plugin.engines import BlamedHearing, PluginEngine
from mink_py.search.repair import verdict_on
from mink_py.search.searches import Searches
from mink_py.semantics.dictionary import Dictionary
from mink_py.semantics.fallback.classifier import TypeClassifier
from mink_py.semantics.intents.matches import LISTED, STATED
from mink_py.semantics.reader.statements import UNCLASSIFIED
from mink_py.semantics.utterance import Utterance
from mink_py.semantics.verdict import Verdict
from mink_py.streaming.foresight import has_intents
from mink_py.streaming.promises import promised_categories


class Judge:
    def __init__(
        self,
        parser: Parser,
        dictionaries: Sequence[Dictionary],
        engine: PluginEngine | None,
        fallback: TypeClassifier | None = None,
        strict: bool = False,
    ) -> None:
        self.parser = parser
        self.dictionaries = dictionaries
        self.engine = engine
        self.fallback = fallback
        self.strict = strict

    @property
    def types(self) -> list[str]:
        """The types that it can give."""
        types = [*(each.type for each in self.dictionaries), *(self.fallback.types if self.fallback else ())]
        return [type for type in dict.fromkeys(types) if type != UNCLASSIFIED]

    def decide(
        self, text: str, tree: Tree, hearing: BlamedHearing | None = None, searches: Searches | None = None
    ) -> Analysis:
        """Judge the arc-eager parser's tree, or what another engine made of the same words."""
        tree = self._mended(tree)
        if isinstance(tree, SiftedTree):  # the hearing was given every word as written, so it is of no use
            return self.decide_on_kept(text, tree, searches)
        return self.decide_on(text, *self.read(tree, hearing), searches)

    def decide_each(self, texts: Sequence[str], trees: Sequence[Tree]) -> Iterator[Analysis]:
        """As `decide`. All are tagged before any is judged, so that each stage's code stays in cache."""
        if self.engine is not None:
            return map(self.decide, texts, trees)
        trees = [self._mended(tree) for tree in trees]
        tagged = [tree if isinstance(tree, SiftedTree) else Utterance(tree) for tree in trees]
        return map(self._decide_on_tagged, texts, tagged)

    def _decide_on_tagged(self, text: str, tagged: Utterance | SiftedTree) -> Analysis:
        if isinstance(tagged, SiftedTree):
            return self.decide_on_kept(text, tagged)
        return self._analysis(text, tagged, verdict_on(self.dictionaries, tagged, None, self.parser), None)

    def decide_on_kept(self, text: str, tree: SiftedTree, searches: Searches | None = None) -> Analysis:
        """Judge the words that are kept, and apart from them any that were taken back."""
        utterance, note = self.read(tree.kept)
        verdict = self._verdict_on(utterance, searches)
        tree, verdict = self._with_vocative(tree, verdict, searches)
        analysis, sifting = self._analysis(text, utterance, verdict, note), tree.sifting
        if not isinstance(sifting, Mending):
            return with_sifting(analysis, sifting)
        taken_back = None
        if sifting.taken_back is not None:
            taken_back = self.decide_on_kept(text, sifting.taken_back)
            if not sifting.ids:
                analysis.reason = "the speaker took it back"
        promised = None if self.engine else partial(promised_categories, self.parser, sifting)
        return with_sifting(analysis, sifting, promised, taken_back)

    def verdict_on_words(self, forms: Sequence[str]) -> Verdict:
        """The verdict behind the analysis of these words."""
        tree = self._mended(parse_sifted(self.parser, forms))
        if not isinstance(tree, SiftedTree):
            return self._verdict_on(self.read(tree)[0])
        return self._with_vocative(tree, self._verdict_on(self.read(tree.kept)[0]))[1]

    def _mended(self, tree: Tree) -> Tree:
        """A word that is said twice is no slip if each fills a slot: "a medium medium roast coffee"."""
        found = mended(self.parser, tree)
        if found is tree or not isinstance(found, SiftedTree) or not has_intents(self.dictionaries):
            return found
        if Aside.REPETITION not in found.sifting.aside.values():
            return found
        whole = mended(self.parser, tree, keep_repetitions=True)
        rows = (whole.kept if isinstance(whole, SiftedTree) else whole, found.kept)
        as_said, without = (_named_values(self._verdict_on(Utterance(each))) for each in rows)
        return whole if as_said > without else found

    def _with_vocative(
        self, tree: SiftedTree, verdict: Verdict, searches: Searches | None = None
    ) -> tuple[SiftedTree, Verdict]:
        """A wake word goes back in, if the dictionaries can take it and it changes nothing else."""
        if isinstance(tree.sifting, Mending) and (addressed := tree.sifting.addressed(tree.kept)):
            called = self._verdict_on(self.read(addressed.kept)[0], searches)
            if _ends_alike(verdict, called):
                return addressed, called
        return tree, verdict

    def refuse(self, text: str, tree: Tree, reason: str) -> Analysis:
        """For an utterance that has lost a word, which may have been "not". Nothing is asked its type."""
        if isinstance(tree, SiftedTree):
            return with_sifting(self.refuse(text, tree.kept, reason), tree.sifting)
        analysis = Analysis(text, Verdict(self.dictionaries, Utterance(tree), []))
        analysis.reason = reason
        analysis.readings = dict.fromkeys(each.type for each in self.dictionaries)
        return analysis

    def read(self, tree: Tree, hearing: BlamedHearing | None = None) -> tuple[Utterance, str | None]:
        """What the dictionaries are to read, with a note if another engine gave way."""
        if self.engine is None or not tree.forms:
            return Utterance(tree), None
        if hearing is None:
            hearing = self.engine.start()
            for form in tree.forms:
                hearing.feed(form)
        found = hearing.finish(tree)
        return (Utterance(tree), self.engine.lost) if found is None else (found, None)

    def decide_on(
        self, text: str, utterance: Utterance, note: str | None = None, searches: Searches | None = None
    ) -> Analysis:
        return self._analysis(text, utterance, self._verdict_on(utterance, searches), note)

    def _verdict_on(self, utterance: Utterance, searches: Searches | None = None) -> Verdict:
        return verdict_on(self.dictionaries, utterance, searches, self.parser)

    def _analysis(self, text: str, utterance: Utterance, verdict: Verdict, note: str | None) -> Analysis:
        if verdict.limit is not None:
            note = verdict.limit if note is None else f"{note}; {verdict.limit}"
        if verdict.winner is not None or self.fallback is None or (self.strict and _lacks_entries(verdict)):
            return Analysis(text, verdict, note)
        answer = self.fallback.classify(utterance.tree, shapeless=verdict.is_shapeless)
        if answer is not None and _is_ruled_out(answer.type, verdict):
            answer = None
        return Analysis(text, verdict, note, answer)


def _named_values(verdict: Verdict) -> set[tuple[str, object]]:
    """The slots that are filled by the set's own words, with their values."""
    matches = (
        (match for clause in verdict.framing.clauses for match in clause.matches) if verdict.framing else ()
    )
    slots = (each for match in matches for each in match.slots.items())
    return {(slot, filled.value) for slot, filled in slots if filled.source in (STATED, LISTED)}


def _ends_alike(plain: Verdict, called: Verdict) -> bool:
    """Whether the words after a wake word convert as they do without it, and it is still a vocative."""
    rest, whole = plain.utterance.tree, called.utterance.tree
    extra = len(whole) - len(rest)
    if called.winner is None or called.type != plain.type or "vocative" not in whole.deprels[:extra]:
        return False
    heads = [head and head + extra for head in rest.heads]
    return whole.heads[extra:] == heads and whole.deprels[extra:] == rest.deprels


def _is_ruled_out(type: str, verdict: Verdict) -> bool:
    """A `reject` line is knowledge, where a shape that no line matches is only a gap."""
    tests = (reading.test for reading in verdict.readings if reading.type == type)
    return any(test is not None and test.keyword == "reject" for test in tests)


def _lacks_entries(verdict: Verdict) -> bool:
    """Whether a word is unknown, or unknown in this use. What `strict` refuses, no classifier lets in."""
    return bool(verdict.unknown_words()) or any(reading.missing for reading in verdict.readings)
