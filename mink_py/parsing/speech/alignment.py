"""Which of the words before a cue the repair after it replaces.

A repair begins as the words that it replaces do: a noun phrase for a noun phrase, a verb for a verb. Of
several, it replaces the one that is most like it, and then the latest.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from mink_py.parsing.speech.saying import Uttered, key_at
from mink_py.parsing.speech.word_classes import (
    AUXILIARIES,
    CONJUNCTIONS,
    DETERMINERS,
    MARKS,
    NEED_AN_OBJECT,
    NEGATORS,
    NUMBER,
    OBJECT_PRONOUNS,
    PARTICLES,
    POLITE,
    PREPOSITIONS,
    field_of,
)

Words = Sequence[Uttered]


class Replaced(NamedTuple):
    """Earlier words, and how like them the repair is: 0 where only the kind of phrase is the same."""

    likeness: int
    start: int
    end: int


def replaced_phrase(before: Words, repair: Words) -> Replaced | None:
    """For a repair that begins with a noun phrase, a preposition or a particle."""
    found = _prepositional(before, repair) if repair[0].key in PREPOSITIONS else _nominal(before, repair)
    return max(found, default=None)


def replaced_verb(before: Words, repair: Words) -> Replaced | None:
    """For a repair that begins with a verb. A verb alone replaces only a verb: "open the door no close"."""
    verbs = [at for at in range(len(before)) if _is_verb(before, at) or before[at].key == repair[0].key]
    found = []
    for start in verbs:
        joints = (at - 1 for at in verbs if at > start and before[at - 1].key in CONJUNCTIONS | MARKS)
        end = next(joints, len(before))
        while before[end - 1].key in CONJUNCTIONS | MARKS and start + 1 < end < len(before):
            end -= 1
        likeness = 2 * (before[start].key == repair[0].key) + _shared(before[start + 1 : end], repair[1:])
        object = start + 1 + (key_at(before, start + 1) in PARTICLES)
        is_alone = all(word.key in PARTICLES or word.key in MARKS for word in repair[1:])
        if is_alone and key_at(before, object) in DETERMINERS | OBJECT_PRONOUNS and object < end - 1:
            end = object
        # In "try to open it", the first verb stands unless it is said again.
        found.append(Replaced(likeness, start, end))
    return max(found, default=None)


def noun_phrase_end(words: Words, start: int) -> int:
    if key_at(words, start) in OBJECT_PRONOUNS:
        return start + 1
    end = start
    while key_at(words, end) in DETERMINERS:
        end += 1
    while end < len(words) and _is_in_noun_phrase(words, end, start):
        end += 1
    return end


def _is_in_noun_phrase(words: Words, at: int, start: int) -> bool:
    word = words[at]
    if word.key in ("-", "'s"):
        return at > start and word.tag != "VBZ"
    if at == start or words[at - 1].key in DETERMINERS:
        return word.is_content
    is_adverb = field_of(word.key) == "day" or word.key in ("here", "there")
    return word.is_content and not word.is_tensed and not is_adverb


def _is_verb(words: Words, at: int) -> bool:
    word, previous = words[at], key_at(words, at - 1)
    if not word.is_content or previous in DETERMINERS:
        return False
    is_first = at == 0 or previous in ("please", "n't", "not") or (previous == "you" and at == 2)
    takes_object = key_at(words, at + 1) in DETERMINERS | OBJECT_PRONOUNS | PARTICLES | {""}
    takes_object |= word.key in NEED_AN_OBJECT
    return word.tag.startswith("VB") or (is_first and takes_object and field_of(word.key) in (None, "state"))


def _noun_phrases(words: Words) -> Iterator[tuple[int, int]]:
    at = 0
    while at < len(words):
        end = at if _is_verb(words, at) and words[at].tag != "VBN" else noun_phrase_end(words, at)
        if end > at:
            yield at, end
        at = max(end, at + 1)


def _nominal(before: Words, repair: Words) -> Iterator[Replaced]:
    length = noun_phrase_end(repair, 0)
    if not length:
        return
    new = repair[:length]
    new_fields = _fields(new)
    for start, end in _noun_phrases(before):
        old = before[start:end]
        if old[0].key in OBJECT_PRONOUNS and new[0].key not in OBJECT_PRONOUNS and end < len(before):
            yield Replaced(-2, start, end)
            continue
        fields = _fields(old)
        common = set(fields) & set(new_fields) - {None}
        likeness = _shared(old, new) + 2 * len(common) + (old[0].key == new[0].key)
        if not common and fields[-1] != new_fields[-1] and old[-1].is_content and new[-1].key != "one":
            likeness -= 1  # "the kitchen" is not corrected by "the fan", if anything else can be
        first, last = _first_replaced(old, new), len(old)
        if new_fields[-1] in common:  # "five minutes no ten"
            last -= fields[::-1].index(new_fields[-1])
        if last == len(old):
            more, further = _parallel(before, end, repair, length)
            likeness, last = likeness + more, further - start
        yield Replaced(likeness, start + first, start + last)


def _first_replaced(old: Words, new: Words) -> int:
    """A repair with no determiner leaves the old one, and any word of a kind that it does not have."""
    field, fields = _fields(new)[0], _fields(old)
    if field is not None and field in fields:
        return fields.index(field)
    is_name = new[0].form.istitle() or (new[0].tag == "NNP" and old[0].key not in DETERMINERS)
    if not new[0].is_content or field == NUMBER or is_name:
        return 0
    keys = [word.key for word in old]
    if new[0].key in keys:
        return keys.index(new[0].key)
    if len(new) == 1 and old[-1].is_content and field is None:
        return len(old) - 1
    return sum(word.key in DETERMINERS for word in old[:-1])


def _prepositional(before: Words, repair: Words) -> Iterator[Replaced]:
    object = _prepositions_end(repair, 0)
    length = noun_phrase_end(repair, object)
    for start, word in enumerate(before):
        if word.key not in PREPOSITIONS:
            continue
        is_same, are_particles = word.key == repair[0].key, {word.key, repair[0].key} <= PARTICLES
        if length == object:
            if are_particles or start == len(before) - 1:
                is_opposite = {word.key, repair[0].key} in ({"on", "off"}, {"up", "down"}, {"in", "out"})
                yield Replaced(1 + 2 * is_opposite, start, start + 1)
            continue
        old_object = _prepositions_end(before, start)
        end = noun_phrase_end(before, old_object)
        is_particle = word.key in PARTICLES - {"in"} and start > 0 and _is_verb(before, start - 1)
        if is_particle and end > old_object and repair[0].key not in PARTICLES - {"in"}:
            continue  # "turn on the lamp no in the bedroom"
        old, new = before[old_object:end], repair[object:length]
        common = set(_fields(old)) & set(_fields(new)) - {None}
        more, further = _parallel(before, end, repair, length)
        if old and _fields(new)[-1] in common and _fields(old)[-1] != _fields(new)[-1]:
            further = end - _fields(old)[::-1].index(_fields(new)[-1])
        yield Replaced(2 * is_same + _shared(old, new) + len(common) + more + (not old), start, further)


def _prepositions_end(words: Words, at: int) -> int:
    """Past one preposition, or one of two words: "out of", "up to"."""
    return at + 1 + (key_at(words, at + 1) in ("of", "to") and words[at].key in PARTICLES)


def _parallel(before: Words, old: int, repair: Words, new: int) -> tuple[int, int]:
    """How alike the two go on, phrase by phrase, and where in `before` that ends."""
    likeness = 0
    while old < len(before) and new < len(repair):
        keys = {before[old].key, repair[new].key}
        if keys <= PREPOSITIONS and (
            len(keys) == 1 or len({"on", "off"} & keys) != 1 or old + 1 < len(before)
        ):
            likeness += len(keys) == 1
            old, new = noun_phrase_end(before, old + 1), noun_phrase_end(repair, new + 1)
        elif len(keys) == 1 and not keys <= NEGATORS:
            likeness += keys.isdisjoint(MARKS | POLITE | AUXILIARIES)
            old, new = old + 1, new + 1
        else:
            break
    return likeness, old


def _fields(words: Words) -> list[str | None]:
    """In "the blue one" there is no number."""
    is_pronoun = len(words) > 1 and words[0].key in DETERMINERS
    return [None if is_pronoun and word.key == "one" else field_of(word.key) for word in words]


def _shared(old: Words, new: Words) -> int:
    return 2 * len({word.key for word in old if word.is_content} & {word.key for word in new})
