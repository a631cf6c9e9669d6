# cython: nonecheck=True
"""A domain's search of the open utterance, which is done as the words arrive."""

from collections.abc import Sequence

from mink_py.ccg.category import Category
from mink_py.logic.terms import Term
from mink_py.parsing.tokenizer import normalize
from mink_py.parsing.tree import Tagged
from mink_py.search.chart import Chart
from mink_py.search.cues import word_cues
from mink_py.search.repair import may_overrule
from mink_py.search.searches import Searches
from mink_py.search.tables import tables_of
from mink_py.search.window import is_unfinished, shared_meaning
from mink_py.semantics.dictionary import Dictionary
from mink_py.semantics.lexicon.lookup import Lexicon
from mink_py.semantics.utterance import Words, keyed_words

# Each forecast judges all the words again. A longer utterance waits for its end, so a word's time is bounded.
LONGEST_FORECAST = 24
# In a long utterance, the columns of so many words are checked again after each. The end checks them all.
_RECHECKED = 3


def has_intents(dictionaries: Sequence[Dictionary]) -> bool:
    return True in [each.repertoire is not None and bool(each.repertoire.frames) for each in dictionaries]


class Foresight:
    """It reads a draft's words, their heads, and each head's left dependents."""

    def __init__(
        self,
        dictionaries: Sequence[Dictionary],
        words: Words,
        heads: dict[int, int],
        left_of: dict[int, tuple[int, ...]],
    ) -> None:
        self._words, self._heads, self._left_of = words, heads, left_of
        lexicons = dict.fromkeys([dictionary.lexicon for dictionary in dictionaries])
        self.lexicons = [lexicon for lexicon in lexicons if may_overrule(lexicon)]
        self._is_alone = len(lexicons) == 1
        self._has_intents = has_intents(dictionaries)
        self.searches = Searches()
        self._charts: dict[Lexicon, Chart] = {}

    def keep_up(self) -> None:
        """Past the last forecast, extend each chart to the last tagged word, if a word calls for a search."""
        words = self._words
        if len(words.forms) < LONGEST_FORECAST:
            return
        first, recent = len(words.forms) - _RECHECKED + 1, -LONGEST_FORECAST - _RECHECKED
        for lexicon in self.lexicons:
            if lexicon not in self._charts:
                if not tables_of(lexicon).domain.is_triggered(words.keys[recent:], words.lemmas[recent:]):
                    continue
                self._charts[lexicon] = self.searches.chart(lexicon)
            chart = self._charts[lexicon]
            self._follow(chart, words, min(first, len(chart.columns) + 1), False)

    def with_waiting(self, waiting: list[Tagged]) -> Words:
        """The words so far, with those that have only a provisional tag."""
        told = self._words
        words = keyed_words(told.forms[:], told.keys[:], told.lemmas[:], told.upos[:], told.xpos[:])
        for _, form, lemma, upos, xpos in waiting:
            words.forms.append(form)
            words.keys.append(normalize(form))
            words.lemmas.append(normalize(lemma))
            words.upos.append(upos)
            words.xpos.append(xpos)
        return words

    def window(self, words: Words, lexicon: Lexicon) -> Term | None:
        """What the words mean in any of the frames that they leave open."""
        domain = lexicon.domain
        if domain is None or not domain.has_frames(words.keys, words.lemmas):
            return None
        chart, awaiting = self.searches.chart(lexicon), not is_unfinished(words, domain)
        # After "the" there is nothing to say, but the next word will want its column, and may be the last.
        self._follow(chart, words, 1, awaiting)
        return shared_meaning(chart, words) if awaiting else None

    def agrees(self, word: int, category: Category) -> bool:
        """Will any search leave the word in this category, whatever follows?"""
        if self._has_intents:  # any word may turn out to be a name, or free text
            return False
        if not (self.lexicons and self._is_alone):
            return not self.lexicons  # another dictionary may derive the search's tree anew
        words, tables, at = self._words, tables_of(self.lexicons[0]), word - 1
        lexeme = tables.lexeme(
            (
                words.keys[at],
                words.lemmas[at],
                words.upos[at],
                words.xpos[at],
                at > 0 and words.forms[at].istitle(),
            )
        )
        if lexeme.name is not None or lexeme.heads or not lexeme.categories <= {category}:
            return False
        return not tables.domain.may_join_name(words.keys, words.lemmas, at)

    def _follow(self, chart: Chart, words: Words, first: int, awaiting: bool) -> None:
        heads = self._heads
        cues = word_cues(chart.tables, words, first)
        for word, cue in enumerate(cues, first):
            if word in self._left_of:
                cue.dependents = self._left_dependents(word)
            if heads.get(word, word) < word:
                cue.head = heads[word]
        if awaiting:
            cues[-1].awaiting = True
        chart.follow(cues, first)

    def _left_dependents(self, head: int) -> tuple[int, ...]:
        dependents = self._left_of[head]
        if len(dependents) == 1 and self._heads[dependents[0]] == head:
            return dependents
        return tuple(sorted({each for each in dependents if self._heads[each] == head}))
