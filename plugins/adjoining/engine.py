"""Hears an utterance with the beam, and gives the best partial tree's term after each word."""

from collections.abc import Sequence

from mink_py.errors import LimitError
from mink_py.incremental.beam.search import START, Beam, Hypothesis, Search
from mink_py.incremental.derivations import node_of
from mink_py.incremental.transitions import Prefix, Vocabulary
from mink_py.incremental.trees import Constituent, Word, terminals
from mink_py.logic.terms import Term
from mink_py.parsing.model import Tag
from mink_py.parsing.parser import Parser
from mink_py.parsing.tokenizer import normalize
from mink_py.parsing.tree import Tree
from mink_py.semantics.dictionary import Dictionary
from mink_py.semantics.utterance import Utterance, Words

from .model_file import EngineModel
from .relations import heads_of, relations_of

WIDTH = 24
FACTOR = 1e-3
# Where the beam would die, its last word is tried once more with these.
RESCUE_WIDTH = 256
RESCUE_FACTOR = 1e-11
# Terms are kept for this many words, or a long utterance would hold one as long as itself for each word.
REMEMBERED = 50


class AdjoiningEngine:
    def __init__(self, model: EngineModel, dictionaries: Sequence[Dictionary]) -> None:
        self.model = model
        self.search = Search(model.parser, WIDTH, FACTOR)
        self.rescue = Search(model.parser, RESCUE_WIDTH, RESCUE_FACTOR)
        self.vocabulary = Vocabulary(list(dict.fromkeys(dictionary.lexicon for dictionary in dictionaries)))
        self._lemmas = Parser.load().model
        self._known = frozenset(self._lemmas.lexicon.words)

    def start(self) -> "AdjoiningHearing":
        return AdjoiningHearing(self)

    def columns(self, word: Word) -> tuple[str, str, str]:
        """The word's lemma, UPOS and XPOS."""
        upos, _, xpos = word.tag.partition(" ")
        lemmatizer = self._lemmas.lemmatizers[self._lemmas.nearest_tag(Tag(upos, xpos))]
        lemma = lemmatizer.seen.get(word.key) or lemmatizer.guess(word.key, self._known)
        return lemma, upos, xpos

    def dependency_tree(self, tree: Constituent, forms: list[str]) -> Tree:
        lemmas, upos, xpos = map(
            list, zip(*(self.columns(leaf.head) for leaf in terminals(tree)), strict=True)
        )
        heads = heads_of(tree)
        deprels = relations_of(tree, heads, self.model.labeller, self.model.relations)
        return Tree(forms, lemmas, upos, xpos, heads, deprels)


class AdjoiningHearing:
    """Keeps the beam after each word, so that a word is taken back by dropping its beam."""

    def __init__(self, engine: AdjoiningEngine) -> None:
        self._engine = engine
        self._forms: list[str] = []
        self._beams: list[Beam] = [START]
        self._prefixes: list[dict[Hypothesis, Prefix]] = [{START[0]: Prefix()}]

    def feed(self, form: str) -> None:
        self._forms.append(form)
        self._beams.append(self._advanced(self._engine.search) or self._advanced(self._engine.rescue))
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

    def finish(self, tree: Tree) -> Utterance | None:
        search, rescue = self._engine.search, self._engine.rescue
        best = search.finish(self._beams[-1]) or rescue.finish(self._advanced(rescue))
        return None if best is None else Utterance(self._engine.dependency_tree(best, self._forms.copy()))

    def _advanced(self, search: Search) -> Beam:
        """The beam after the last word."""
        heard = len(self._forms)
        return search.advance(self._beams[heard - 1], heard, normalize(self._forms[-1]))

    def _prefix_of(self, best: Hypothesis) -> Prefix:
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
