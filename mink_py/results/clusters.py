"""Finds a second row of arguments for one verb: "bring the mug to the hall and the book to the study".

No rule of the grammar joins such rows, so the second is parsed as a place: "to … the book to the study".
"""

from collections.abc import Sequence

from mink_py.semantics.utterance import Words

# What these join is one place: "between the bed and the wall".
COLLECTIVE = frozenset({"among", "between"})

_JOINTS = frozenset({"and", ","})
_PLACING = frozenset("in inside into on onto under underneath behind beside near over above below".split())
_PLURAL = frozenset({"NNS", "NNPS"})

Span = tuple[int, int]


def joint_of_rows(spans: Sequence[Span], words: Words) -> int:
    """The "and" after which a second row may begin, or 0. The `spans` of a frame's slots are in order."""
    keys, end = words.keys, spans[-1][1]
    for at, (first, last) in enumerate(spans):
        joints = (word for word in range(first + 1, last) if keys[word - 1] in _JOINTS)
        joint = next((word for word in joints if not _joins_adjectives(word, words)), 0)
        if not joint or not _is_marker(first, words) or not COLLECTIVE.isdisjoint(keys[first - 1 : joint]):
            continue
        if _is_marker(joint + 1, words):  # "from the hall to the study and from there to the loft"
            later = [keys[start - 1] for start, _ in spans[at + 1 :] if _is_marker(start, words)]
            if any(key in later for key in keys[first:joint]):
                return joint
        elif at and any(_is_marker(word, words) for word in range(joint + 2, end)):
            return joint
    return 0


def second_pair(
    thing: Span, first: list[int], later: list[int], words: Words
) -> tuple[list[int], list[int]] | None:
    """The thing and the place that a `later` conjunct holds, if it is plainly such a pair.

    `first` is the first conjunct of the place that follows the `thing`. Both begin with their preposition.
    """
    keys, markers = words.keys, {words.keys[first[0] - 1]}
    own = [word for word in later if word > first[-1]]
    if thing[1] + 1 != first[0] or _is_marker(thing[0], words):
        return None
    if markers <= _PLACING and _PLURAL.isdisjoint(words.xpos[thing[0] - 1 : thing[1]]):
        markers |= _PLACING  # one thing cannot be put both on the table and in the box
    if any(keys[word - 1] in markers for word in first[1:]) or any(keys[word - 1] in _JOINTS for word in own):
        return None
    at = next((at for at in range(1, len(own) - 1) if keys[own[at] - 1] in markers), 0)
    return (own[:at], own[at:]) if at else None


def _joins_adjectives(joint: int, words: Words) -> bool:
    return words.upos[joint - 2] == words.upos[joint] == "ADJ"


def _is_marker(word: int, words: Words) -> bool:
    return words.upos[word - 1] == "ADP" and words.keys[word - 1] != "of"
