"""The likely type of an unfinished utterance, from the dictionaries' `expect` lines."""

from collections.abc import Sequence

from mink_py.ccg.labels import labels_of
from mink_py.parsing.tokenizer import normalize
from mink_py.parsing.tree import Tagged
from mink_py.semantics.dictionary import Dictionary
from mink_py.semantics.shapes.automaton import ItemSet

# The automaton's state after some words, if there are any, and the dictionary that last expected them alone.
Guess = tuple["ItemSet | None", "Dictionary | None"]
NO_GUESS: Guess = (None, None)


def guess_after(before: Guess, word: Tagged, dictionaries: Sequence[Dictionary]) -> Guess:
    state, likely = before
    if state is not None and not state.is_live:
        return before
    automaton = dictionaries[0].shapes.openings
    key, lemma = normalize(word.form), normalize(word.lemma)
    labels = labels_of(word.upos, word.xpos, "")
    state = automaton.after(state or automaton.start, labels, key, lemma, key, key)
    reached = state.bits
    expecting = [dictionary for dictionary in dictionaries if reached & dictionary.expected]
    return state, expecting[0] if len(expecting) == 1 else likely
