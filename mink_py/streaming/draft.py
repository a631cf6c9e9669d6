# cython: nonecheck=True
"""The open utterance of a stream: turns the parser's steps into events, and can undo them."""

from bisect import bisect_left
from collections.abc import Sequence
from typing import Any

from mink_py.ccg import english
from mink_py.ccg.category import NP, VP, Category, S
from mink_py.ccg.derivation import Node
from mink_py.ccg.labels import labels_of
from mink_py.ccg.phrases import Phrase, is_word
from mink_py.ccg.places import own_category
from mink_py.ccg.provisional import likely_category, settled_part, try_derive
from mink_py.ccg.regrouping import make_phrase
from mink_py.ccg.tagging import return_type
from mink_py.errors import LimitError
from mink_py.events import ArcEvent, CategoryEvent, Event, GuessEvent, MeaningEvent, TokenEvent
from mink_py.logic.printer import show
from mink_py.logic.reduction import reduce
from mink_py.parsing.aside.live import TaggedAside
from mink_py.parsing.speech.signs import signs_at
from mink_py.parsing.tokenizer import normalize
from mink_py.parsing.tree import Attached, Tagged
from mink_py.semantics.conversion import convert
from mink_py.semantics.dictionary import Dictionary
from mink_py.semantics.lexicon.lookup import Lexicon
from mink_py.semantics.utterance import Words
from mink_py.streaming.foresight import Foresight, has_intents
from mink_py.streaming.guesser import NO_GUESS, Guess, guess_after

# A longer phrase waits for the end of the utterance, so that the time for each word stays level.
LONGEST_PHRASE = 16
_NOUNS = frozenset({"NOUN", "PRON", "PROPN"})

# The length of the journal, and the numbers of tagged words, of corrections and of guesses that were sent.
Mark = tuple[int, int, int, int]


class Draft:
    """It numbers only the words that are kept. Steps, events and `categories` have the ids among all."""

    def __init__(self, dictionaries: Sequence[Dictionary], has_engine: bool = False) -> None:
        self.dictionaries = dictionaries
        self.domains = [each.lexicon.domain for each in dictionaries if each.lexicon.domain is not None]
        self.has_engine = has_engine  # which may yet overrule any of the parser's categories
        self.words = Words([], [], [], [])
        self.ids = [0]  # of the root, and of each word that is kept
        self.corrected: list[tuple[int, str, str, str]] = []  # an index, with its old lemma and tags
        self.guesses: list[Guess] = [NO_GUESS]  # after each tagged word
        self.likely: Dictionary | None = None  # whose type was last guessed
        self._once_likely: list[Dictionary | None] = []
        self._orders: dict[Dictionary | None, list[Dictionary]] = {}
        self.first_sign = 0  # of a slip: the end may then parse anew, so no more is final
        # These change only through `note`, which keeps the old value in the journal.
        self.heads: dict[int, int] = {}
        self.deprels: dict[int, str] = {}
        self.left_of: dict[int, tuple[int, ...]] = {}  # each head's dependents, past and present
        self.finished: dict[int, tuple[Phrase, ...]] = {}  # each head's dependents that have left the stack
        self.categories: dict[int, tuple[str, bool]] = {}
        self.meanings: dict[tuple[int, int], bool] = {}
        self.journal: list[Any] = []  # a table, a key and a value each time, as tuples burden the collector
        may_search = self.domains or has_intents(dictionaries)
        self.foresight = Foresight(dictionaries, self.words, self.heads, self.left_of) if may_search else None

    def note(self, table: dict[Any, Any], key: object, value: object) -> None:
        self.journal.append(table)
        self.journal.append(key)
        self.journal.append(table.get(key))
        table[key] = value

    def mark(self) -> Mark:
        return len(self.journal), len(self.words.forms), len(self.corrected), len(self._once_likely)

    def roll_back(self, mark: Mark) -> None:
        notes, tagged, corrections, guesses = mark
        while len(self._once_likely) > guesses:
            self.likely = self._once_likely.pop()
        while len(self.journal) > notes:
            old, key, table = self.journal.pop(), self.journal.pop(), self.journal.pop()
            if old is None:
                del table[key]
            else:
                table[key] = old
        words = self.words
        while len(self.corrected) > corrections:
            at, lemma, upos, xpos = self.corrected.pop()
            words.lemmas[at], words.upos[at], words.xpos[at] = lemma, upos, xpos
        for column in (words.forms, words.keys, words.lemmas, words.upos, words.xpos):
            del column[tagged:]
        del self.guesses[tagged + 1 :], self.ids[tagged + 1 :]
        if self.first_sign > tagged:
            self.first_sign = 0

    def tag(self, step: Tagged, heard: int, events: list[Event]) -> None:
        events.append(TokenEvent(heard, step.id, step.form, step.upos))
        if isinstance(step, TaggedAside):
            return
        words = self.words
        self.ids.append(step.id)
        words.forms.append(step.form)
        words.keys.append(normalize(step.form))
        words.lemmas.append(normalize(step.lemma))
        words.upos.append(step.upos)
        words.xpos.append(step.xpos)
        keys = words.keys
        if not self.first_sign and signs_at(keys, len(keys) - 1):
            self.first_sign = len(keys)

    def expect(self, step: Tagged) -> None:
        """After `tag`, unless the utterance is closing: note the type that the words so far make likely."""
        if not isinstance(step, TaggedAside):
            self.guesses.append(guess_after(self.guesses[-1], step, self.dictionaries))

    def correct(self, step: Tagged, heard: int, events: list[Event]) -> None:
        """Later words have changed a word's tags."""
        words, at = self.words, bisect_left(self.ids, step.id) - 1
        self.corrected.append((at, words.lemmas[at], words.upos[at], words.xpos[at]))
        if step.upos != words.upos[at]:
            events.append(TokenEvent(heard, step.id, step.form, step.upos))
        words.lemmas[at], words.upos[at], words.xpos[at] = normalize(step.lemma), step.upos, step.xpos

    def attach(self, step: Attached, heard: int, events: list[Event]) -> None:
        head, dependent, deprel = step
        events.append(ArcEvent(heard, head, dependent, deprel))
        ids = self.ids
        if max(ids[-1], dependent) >= len(ids):  # a word has been set aside
            at = bisect_left(ids, dependent)
            if at == len(ids) or ids[at] != dependent:
                return
            head, dependent = bisect_left(ids, head), at
        self.note(self.heads, dependent, head)
        self.note(self.deprels, dependent, deprel)
        if self.foresight is not None and dependent < head:
            self.note(self.left_of, head, (*self.left_of.get(head, ()), dependent))

    def pop(self, id: int, heard: int, events: list[Event]) -> None:
        """A word has left the stack: say its category, and revise those of its phrase."""
        word = bisect_left(self.ids, id)
        head = self.heads[word]
        phrase = self._phrase(word, None)
        siblings = self.finished.get(head, ())
        category = likely_category(phrase, head, self._category_so_far(head, siblings))
        self.note(self.finished, head, (*siblings, phrase))
        if not is_word(phrase) and phrase.end - phrase.start < LONGEST_PHRASE:
            derivation, leaves = try_derive(phrase, category)
            self._revise(phrase, leaves, heard, events)
            self._mean(phrase, derivation if category is own_category(phrase) else None, heard, events)
        if id not in self.categories:
            self.categorize(
                word, category.text if is_word(phrase) else phrase.category.text, False, heard, events
            )

    def categorize(self, word: int, category: str, final: bool, heard: int, events: list[Event]) -> None:
        id = self.ids[word]
        known = self.categories.get(id)
        if known is None or (not known[1] and (final or known[0] != category)):
            self.note(self.categories, id, (category, final))
            events.append(CategoryEvent(heard, id, category, final))

    def guess(self, waiting: list[Tagged], heard: int, events: list[Event]) -> None:
        """`waiting` are the words that have been heard and have only a provisional tag."""
        guess = self.guesses[-1]
        for word in waiting:
            guess = guess_after(guess, word, self.dictionaries)
        likely = guess[1]
        if likely is not None and likely is not self.likely:
            self._once_likely.append(self.likely)
            self.likely = likely
            events.append(GuessEvent(heard, likely.type))
        if self.foresight is not None:
            self._window(self.foresight, waiting, heard, events)
            self.foresight.keep_up()

    def _window(self, foresight: Foresight, waiting: list[Tagged], heard: int, events: list[Event]) -> None:
        """Say what all the words so far mean in any of the frames that they leave open, if anything."""
        span = (1, len(self.words.forms) + len(waiting))
        if not 0 < span[1] <= LONGEST_PHRASE or span in self.meanings:
            return
        words = foresight.with_waiting(waiting)
        for dictionary in self._likeliest_first():
            if term := foresight.window(words, dictionary.lexicon):
                self.note(self.meanings, span, True)
                ids = self.ids + [word.id for word in waiting]
                events.append(MeaningEvent(heard, [ids[1], ids[-1]], show(term), dictionary.type))
                return

    def anticipate(self, heard: int, events: list[Event]) -> None:
        """A noun may complete its own phrase, and the clause that it hangs from, before either is popped."""
        word = len(self.words.forms)
        if not word or self.words.upos[word - 1] not in _NOUNS:
            return
        phrase = self._phrase(word, None)
        own = phrase
        while word in self.heads and own.end - self.heads[word] < LONGEST_PHRASE:
            word = self.heads[word]
            phrase = self._phrase(word, phrase)
        self._mean(own, None, heard, events)
        self._mean(phrase, None, heard, events)

    def _likeliest_first(self) -> Sequence[Dictionary]:
        """One dictionary for each lexicon."""
        if self.likely not in self._orders:
            order: dict[Lexicon, Dictionary] = {}
            for dictionary in self.dictionaries if self.likely is None else (self.likely, *self.dictionaries):
                order.setdefault(dictionary.lexicon, dictionary)
            self._orders[self.likely] = list(order.values())
        return self._orders[self.likely]

    def _phrase(self, word: int, last: Phrase | None) -> Phrase:
        """The word with its finished dependents, and then `last`, which is still on the stack."""
        left: list[Phrase] = []
        right: list[Phrase] = []
        for dependent in self.finished.get(word, ()):
            (left if dependent.word < word else right).append(dependent)
        if last is not None:
            right.append(last)
        deprel, words, at = self.deprels.get(word, "root"), self.words, word - 1
        labels = labels_of(words.upos[at], words.xpos[at], deprel)
        return make_phrase(word, words.keys[at], words.lemmas[at], labels, left, right)

    def _category_so_far(self, head: int, dependents: tuple[Phrase, ...]) -> Category:
        category = return_type(self.words.upos[head - 1])
        for dependent in dependents[-LONGEST_PHRASE:]:
            if dependent.function == english.SUBJECT:
                return S
            if dependent.function == english.COPULA:
                category = VP
        return category

    def _revise(self, phrase: Phrase, leaves: list[Node], heard: int, events: list[Event]) -> None:
        leaves.sort(key=_position)
        settled = None if self.has_engine or self.first_sign else settled_part(phrase)
        for node in leaves:
            final = settled is not None and settled.start <= node.head <= settled.end
            final = final and (self.foresight is None or self.foresight.agrees(node.head, node.category))
            self.categorize(node.head, node.category.text, final, heard, events)

    def _mean(self, phrase: Phrase, derivation: Node | None, heard: int, events: list[Event]) -> None:
        """`derivation` is the phrase's in its own category, if that is known already."""
        span = (phrase.start, phrase.end)
        if span in self.meanings or phrase.end - phrase.start >= LONGEST_PHRASE:
            return
        if is_word(phrase) and (phrase.category is not NP or phrase.word not in self.heads):
            return
        said = slice(phrase.start - 1, phrase.end)
        for domain in self.domains:
            if domain.has_frames(self.words.keys[said], self.words.lemmas[said]):
                return  # the parser's arcs do not choose a frame
        derivation = derivation or try_derive(phrase, own_category(phrase))[0]
        if derivation is None:
            return
        for dictionary in self._likeliest_first():
            meaning = _meaning(derivation, self.words, dictionary)
            if meaning is not None:
                self.note(self.meanings, span, True)
                events.append(
                    MeaningEvent(
                        heard, [self.ids[phrase.start], self.ids[phrase.end]], meaning, dictionary.type
                    )
                )
                return


def _meaning(derivation: Node, words: Words, dictionary: Dictionary) -> str | None:
    term = convert(derivation, words, dictionary.lexicon, [])
    try:
        return None if term is None else show(reduce(term))
    except LimitError:
        return None


def _position(node: Node) -> int:
    return node.head
