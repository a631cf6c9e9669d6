"""Hears an utterance with the beam, and gives the best partial tree's term after each word."""

from collections.abc import Sequence
from zipfile import ZipFile

from mink_py.connected.beam.relations import heads_of, relations_of
from mink_py.connected.beam.search import START, Beam, Candidate, Search
from mink_py.connected.beam.storage import BeamWeights, members_of, weights_in
from mink_py.connected.derivations import node_of
from mink_py.connected.transitions import Prefix, Vocabulary
from mink_py.connected.trees import Constituent, TaggedWord, terminals
from mink_py.errors import LimitError
from mink_py.logic.terms import Term
from mink_py.parsing.parser import lemma_of
from mink_py.parsing.tokenizer import normalize
from mink_py.parsing.tree import Tree
from mink_py.semantics.dictionary import Dictionary
from mink_py.semantics.utterance import Words

# Terms are kept for this many words, or a long utterance would hold one as long as itself for each word.
REMEMBERED = 50


class BeamParser:
    """A trained beam of partial CCG derivations, which grow by adjoining and need no lookahead."""

    def __init__(self, weights: BeamWeights) -> None:
        self._weights = weights

    @classmethod
    def read(cls, archive: ZipFile) -> "BeamParser":
        """From the members of an opened `Envelope`."""
        return cls(weights_in(archive))

    def members(self) -> dict[str, bytes]:
        """What to write into an `Envelope`."""
        return members_of(self._weights)

    def engine(self, dictionaries: Sequence[Dictionary], beams: Sequence[tuple[int, float]]) -> "BeamEngine":
        """Each of the `beams` is a width, and the least share of the best tree's probability that is kept.

        Where one would die at a word, that word is tried with the next.
        """
        return BeamEngine(self._weights, dictionaries, beams)


class BeamEngine:
    def __init__(
        self, model: BeamWeights, dictionaries: Sequence[Dictionary], beams: Sequence[tuple[int, float]]
    ) -> None:
        self.model = model
        self.searches = [Search(model.parser, width, factor) for width, factor in beams]
        self.vocabulary = Vocabulary(list(dict.fromkeys(dictionary.lexicon for dictionary in dictionaries)))

    def start(self) -> "BeamHearing":
        return BeamHearing(self)

    def columns(self, word: TaggedWord) -> tuple[str, str, str]:
        """The word's lemma, UPOS and XPOS."""
        upos, _, xpos = word.tag.partition(" ")
        return lemma_of(word.key, upos, xpos), upos, xpos

    def dependency_tree(self, tree: Constituent, forms: list[str]) -> Tree:
        lemmas, upos, xpos = map(
            list, zip(*(self.columns(leaf.head) for leaf in terminals(tree)), strict=True)
        )
        heads = heads_of(tree)
        deprels = relations_of(tree, heads, self.model.labeller, self.model.relations)
        return Tree(forms, lemmas, upos, xpos, heads, deprels)


class BeamHearing:
    """Keeps the beam after each word, so that a word is taken back by dropping its beam."""

    def __init__(self, engine: BeamEngine) -> None:
        self._engine = engine
        self._forms: list[str] = []
        self._beams: list[Beam] = [START]
        self._prefixes: list[dict[Candidate, Prefix]] = [{START[0]: Prefix()}]

    def feed(self, form: str) -> None:
        self._forms.append(form)
        self._beams.append(next(filter(None, map(self._advanced, self._engine.searches)), []))
        self._prefixes.append({})
        if len(self._forms) > REMEMBERED:
            self._prefixes[-1 - REMEMBERED].clear()

    def revoke(self, n: int) -> None:
        kept = len(self._forms) - n
        del self._forms[kept:], self._beams[kept + 1 :], self._prefixes[kept + 1 :]

    def prefix(self) -> Term | None:
        if not self._beams[-1]:
            return None
        try:
            return self._prefix_of(self._beams[-1][0]).settled()
        except LimitError:
            return None

    def finish(self, tree: Tree) -> Tree | None:
        first, *wider = self._engine.searches
        best = first.finish(self._beams[-1])
        for search in wider:
            best = best or search.finish(self._advanced(search))
        return None if best is None else self._engine.dependency_tree(best, self._forms.copy())

    def _advanced(self, search: Search) -> Beam:
        """The beam after the last word."""
        heard = len(self._forms)
        return search.advance(self._beams[heard - 1], heard, normalize(self._forms[-1]))

    def _prefix_of(self, best: Candidate) -> Prefix:
        """Terms are made only for trees that come to be the best, and for those that they grew from."""
        unread, heard = [], len(self._forms)
        while best not in self._prefixes[heard] and best.before is not None:
            unread.append(best)
            best, heard = best.before, heard - 1
        prefix, vocabulary = self._prefixes[heard][best], self._engine.vocabulary
        for hypothesis in reversed(unread):
            chain, word = hypothesis.attached
            words = Words([self._forms[word.id - 1]], *([column] for column in self._engine.columns(word)))
            term = vocabulary.word(node_of(chain[-1].label), words)
            prefix = prefix.hear(hypothesis.operations, term, vocabulary)
            if word.id > len(self._forms) - REMEMBERED:
                self._prefixes[word.id][hypothesis] = prefix
        return prefix
