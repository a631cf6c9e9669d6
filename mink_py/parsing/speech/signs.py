"""Whether an utterance may hold a slip. Most hold none, and all pay for this look, so it is done by sets."""

from itertools import product
from operator import eq

from mink_py.parsing.speech.contractions import CONTRACTED
from mink_py.parsing.speech.cues import CUE_PHRASES
from mink_py.parsing.speech.disfluencies import AFTER_A_STRAY_ARTICLE, LONGEST_ORDER, STRAY_MARKS
from mink_py.parsing.speech.openings import WAKE_WORDS
from mink_py.parsing.speech.word_classes import (
    ARTICLES,
    ARTICLES_AND_POSSESSIVES,
    DETERMINERS,
    FILLERS,
    OBJECT_PRONOUNS,
    PARTICLES,
    PAUSES,
    PREPOSITIONS,
)

_WORDS = FILLERS | CONTRACTED | {phrase[0] for phrase in CUE_PHRASES if len(phrase) == 1}
_PAIRS = frozenset(
    [
        *(phrase[-2:] for phrase in CUE_PHRASES if len(phrase) > 1),
        *product(ARTICLES_AND_POSSESSIVES, ARTICLES_AND_POSSESSIVES | PAUSES | STRAY_MARKS),
        *product(["not"], DETERMINERS),
    ]
)
_PAIRS_IN_AN_ORDER = frozenset(
    [*product(PREPOSITIONS | OBJECT_PRONOUNS, STRAY_MARKS - {"."}), *product(STRAY_MARKS, PARTICLES)]
) | frozenset(product(PARTICLES, ["."]))
_BEFORE_A_RESTART = ARTICLES_AND_POSSESSIVES | {"to"}
_OBJECT_OPENERS = DETERMINERS | OBJECT_PRONOUNS | {"on", "off"}
_CALLS = WAKE_WORDS | {"hey"}


def may_have_slips(keys: list[str]) -> bool:
    """`keys` are the words of a whole utterance, in lower case."""
    return has_signs_in_front(keys) or has_signs(keys) or keys[-1:] == ["the"]


def has_signs(keys: list[str]) -> bool:
    """Of those slips that may stand anywhere."""
    words = set(keys)
    if not _WORDS.isdisjoint(words):
        return True
    following = keys[1:]
    pairs = set(zip(keys, following))  # noqa: B905 (the keyword would make the call slower)
    if not _PAIRS.isdisjoint(pairs) or "- " in " ".join(keys).replace(" - ", " "):
        return True
    if len(keys) <= LONGEST_ORDER and not _PAIRS_IN_AN_ORDER.isdisjoint(zip(keys, following[:-1])):  # noqa: B905
        return True
    if len(words) == len(keys):
        return False
    if len(pairs) < len(following) or any(map(eq, keys, following)):
        return True
    return not PAUSES.isdisjoint(words) and any(map(eq, keys, keys[2:]))


def has_signs_in_front(keys: list[str]) -> bool:
    if len(keys) < 2:
        return False
    first = keys[0]
    if not _CALLS.isdisjoint(keys[:3]) or (keys[1] in STRAY_MARKS and len(keys) <= LONGEST_ORDER):
        return True
    if first in ("please", "do") and not STRAY_MARKS.isdisjoint(keys[2:-1][:2]):
        return True
    if first in ARTICLES:
        return keys[1] in AFTER_A_STRAY_ARTICLE or not _OBJECT_OPENERS.isdisjoint(keys[2:3])
    return first in keys[2:6] and keys[keys.index(first, 2) - 1] in _BEFORE_A_RESTART
