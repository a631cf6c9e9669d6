"""The likely type of an unfinished utterance, from the dictionaries' `expect` lines."""

from collections.abc import Sequence

from mink_py.parsing.tokenizer import normalize
from mink_py.parsing.tree import Tagged
from mink_py.semantics.dictionary import Dictionary
from mink_py.semantics.shapes.automaton import START

# The automaton's state after some words, and the dictionary that last expected them alone.
Guess = tuple[int, "Dictionary | None"]
NO_GUESS: Guess = (START, None)


def guess_after(before: Guess, word: Tagged, dictionaries: Sequence[Dictionary]) -> Guess:
    state, likely = before
    if not state:
        return before
    automaton = dictionaries[0].shapes.openings
    key = normalize(word.form)
    fitted = automaton.fitted_by("", word.upos, word.xpos, key, normalize(word.lemma), key, key)
    state = automaton.successors(state) & fitted
    expecting = [dictionary for dictionary in dictionaries if state & dictionary.expected]
    return state, expecting[0] if len(expecting) == 1 else likely
