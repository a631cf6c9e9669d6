# cython: annotation_typing=False, infer_types=True, boundscheck=False, wraparound=False
# cython: initializedcheck=False, cdivision=True
"""What a word's spelling shows beside that of the words before it. The C types are in appearance.pxd.

Letter case counts only where the utterance has shown that it uses both. So lower case throughout and
capitals throughout give the same fields, and the first word's capital says nothing of that word.
"""

from mink_py.parsing.state import FIELDS, State

_WORD, _CASE, _CASING, _ECHO, _ENCLOSED = map(FIELDS.index, ("word", "case", "casing", "echo", "enclosed"))

_SILENT, _LOWER, _CAPITALIZED, _CAPITALS, _MIXED = range(5)  # `case`
_SEEN_LETTER, _SEEN_LOWER, _SEEN_CAPITALIZED = 1, 2, 4  # the bits of `casing`, for the words so far
_QUOTED, _BRACKETED = 1, 2  # the bits of `enclosed`
_FARTHEST_ECHO = 4


def note_appearance(form: str, upper: int, lower: int, state: State, word: int) -> None:
    """Fill the appearance fields after the lexical ones, given how many letters are of each case."""
    cell = state.offset(word)
    casing = state.get(word - 1, _CASING)
    state.cells[cell + _CASE] = _case(form, upper, lower, casing)
    if lower:
        casing |= _SEEN_LOWER | (_SEEN_CAPITALIZED if upper else 0)
    state.cells[cell + _CASING] = casing | (_SEEN_LETTER if upper + lower else 0)
    state.cells[cell + _ECHO] = _echo(state, word)
    enclosed = state.get(word - 1, _ENCLOSED)
    state.cells[cell + _ENCLOSED] = _enclosed(form[0], enclosed) if len(form) == 1 else enclosed


def _case(form: str, upper: int, lower: int, casing: int) -> int:
    if not upper:
        return _LOWER if lower and casing & _SEEN_CAPITALIZED else _SILENT
    if not lower:
        if not casing & _SEEN_LOWER or form == "I":
            return _SILENT
        return _CAPITALS if upper > 1 else _CAPITALIZED
    if upper > 1 or not form[0].isupper():
        return _MIXED
    return _CAPITALIZED if casing & _SEEN_LETTER else _SILENT


def _echo(state: State, word: int) -> int:
    """How many words ago the same word was said, if lately: the sign of a restart."""
    for distance in range(1, min(word, _FARTHEST_ECHO + 1)):
        if state.get(word - distance, _WORD) == state.get(word, _WORD):
            return distance
    return 0


def _enclosed(mark: str, enclosed: int) -> int:
    if mark in '"“”':
        return enclosed ^ _QUOTED
    if mark in "([":
        return enclosed | _BRACKETED
    return enclosed & ~_BRACKETED if mark in ")]" else enclosed
