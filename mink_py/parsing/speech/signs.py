# cython: nonecheck=True
"""Which slips an utterance may hold. Most hold none, and all pay for this look, so it is one quick pass."""

from collections.abc import Iterable

from mink_py.parsing.speech import word_classes as classes
from mink_py.parsing.speech.contractions import CONTRACTED
from mink_py.parsing.speech.cues import CUE_PHRASES
from mink_py.parsing.speech.disfluencies import (
    AFTER_A_STRAY_ARTICLE,
    LONGEST_ORDER,
    STRAY_MARKS,
)
from mink_py.parsing.speech.openings import WAKE_WORDS
from mink_py.parsing.speech.repetitions import LONGEST_REPETITION, has_copies, is_same
from mink_py.parsing.tokenizer import lowered

CONTRACTION, FILLER, REPETITION, WAKE_WORD, CUE, DENIAL, FALSE_START, ARTICLE, COMMA = (
    1 << bit for bit in range(9)
)

_NOBODY = ""  # in place of the word before, where any will do
# For a word, the sign that it makes after each other word.
_SIGNS: dict[str, dict[str, int]] = {}


def _note(sign: int, firsts: Iterable[str], seconds: Iterable[str]) -> None:
    for second in seconds:
        after = _SIGNS.setdefault(second, {})
        for first in firsts:
            after[first] = after.get(first, 0) | sign


_note(CONTRACTION, [_NOBODY], CONTRACTED)
_note(FILLER, [_NOBODY], classes.FILLERS)
_note(DENIAL, ["not"], classes.DETERMINERS)
_note(FALSE_START, classes.ARTICLES_AND_POSSESSIVES, classes.ARTICLES_AND_POSSESSIVES | classes.PAUSES)
_note(COMMA, classes.ARTICLES_AND_POSSESSIVES, STRAY_MARKS)
for _phrase in CUE_PHRASES:
    _note(CUE, _phrase[-2:-1] or [_NOBODY], _phrase[-1:])

_BEFORE_A_RESTART = classes.ARTICLES_AND_POSSESSIVES | {"to"}
_BEFORE_AN_OBJECT = classes.PREPOSITIONS | classes.OBJECT_PRONOUNS
_OBJECT_OPENERS = classes.OBJECT_OPENERS | {"on", "off"}
_CALLS = WAKE_WORDS | {"hey"}
_ARTICLES, _PARTICLES, _PAUSES = classes.ARTICLES, classes.PARTICLES, classes.PAUSES
_LONGEST_ORDER, _STRAY_MARKS = LONGEST_ORDER, STRAY_MARKS  # these have C types
_REACH = LONGEST_REPETITION + 1
_FRONT = 6


def keys_of(forms: list[str]) -> list[str]:
    return [lowered(form) for form in forms]


def signs_in(keys: list[str]) -> int:
    """The signs among the words of a whole utterance, which are in lower case."""
    if not keys:
        return 0
    signs = signs_at(keys, 0) & ~CUE  # the first word has nothing to correct
    for at in range(1, len(keys)):
        signs |= signs_at(keys, at)
    if signs & REPETITION and not has_copies(keys):
        signs &= ~REPETITION
    return signs | ARTICLE if keys[-1] == "the" else signs


def signs_at(keys: list[str], at: int) -> int:
    """The signs that end at one word. They depend on no later word, but a comma's on how many there are."""
    key = keys[at]
    previous = keys[at - 1] if at else _NOBODY
    signs = _signs_in_front(keys, at, key, previous) if at < _FRONT else 0
    after = _SIGNS.get(key)
    if after is not None:
        signs |= after.get(_NOBODY, 0) | after.get(previous, 0)
    if len(previous) > 1 and previous[-1] == "-":
        signs |= FILLER
    if at > 1 and len(keys) <= _LONGEST_ORDER and previous in _STRAY_MARKS:
        is_near_verb = at == 2 or (at <= 4 and (keys[0] == "please" or keys[0] == "do"))
        if is_near_verb or keys[at - 2] in _BEFORE_AN_OBJECT or key in _PARTICLES:
            signs |= COMMA
    for copy in range(max(at - _REACH, 0), at):
        if is_same(keys[copy], key):
            is_pair = copy > 0 and keys[copy - 1] == previous
            if is_pair or copy == at - 1 or (copy == at - 2 and previous in _PAUSES):
                signs |= REPETITION
    return signs


def _signs_in_front(keys: list[str], at: int, key: str, previous: str) -> int:
    first = keys[0]
    signs = WAKE_WORD if at < 3 and key in _CALLS else 0
    if 0 < at < 3 and first in _ARTICLES and key in (AFTER_A_STRAY_ARTICLE if at == 1 else _OBJECT_OPENERS):
        signs |= ARTICLE
    if at > 1 and key == first and previous in _BEFORE_A_RESTART:
        signs |= FALSE_START
    return signs
