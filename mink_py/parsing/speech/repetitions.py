# cython: nonecheck=True
"""Words that are said twice by a slip, and those that are meant twice."""

from mink_py.parsing.aside.sifting import Aside
from mink_py.parsing.aside.vocabulary import word_set
from mink_py.parsing.speech.saying import Saying, key_at, without_marks
from mink_py.parsing.speech.word_classes import (
    ARTICLES_AND_POSSESSIVES,
    CONJUNCTIONS,
    DETERMINERS,
    MARKS,
    NUMBER,
    OBJECT_OPENERS,
    PARTICLES,
    PAUSES,
    WH_WORDS,
    field_of,
)

LONGEST_REPETITION = 6

_URGENT = word_set("stop cancel pause on off")  # said twice, these are still one order
_SOUNDS = word_set("choo woof beep mm quack moo boo baa oink meow tweet vroom tick knock night yum pee poo")
_MEANT_TWICE = word_set("very really so too much many far long way had her not no bye ha blah yeah yes")
# Each can end one clause and begin the next: "I told you you were late".
_HINGES = word_set("that this it you do there")
# After these a particle may meet the same word as a preposition: "turn it on on Monday".
SWITCHING = word_set("turn turned switch switched leave left keep plug let is are was")
_INTRANSITIVE = word_set("log sign check come came going goes went move moved")
_BETWEEN_COPIES = PAUSES - {"-", ";"}


def drop_repetitions(saying: Saying) -> None:
    """The last copy is kept."""
    keys = saying.keys
    at = 0
    while at < len(keys):
        again = _next_copy(saying, keys, at)
        if again:
            saying.drop(at, again, Aside.REPETITION)
            del keys[at:again]
            at = max(at - LONGEST_REPETITION, 0)
        else:
            at += 1


def has_copies(keys: list[str]) -> bool:
    """Whether any words are said twice running, by a slip or not."""
    for at in range(len(keys)):
        for end in range(at + 1, min(at + LONGEST_REPETITION + 1, len(keys))):
            if _copy_after(keys, at, end):
                return True
    return False


def _next_copy(saying: Saying, keys: list[str], at: int) -> int:
    for end in range(at + 1, min(at + LONGEST_REPETITION + 1, len(keys))):
        again = _copy_after(keys, at, end)
        if again and _are_words(keys[at:end]) and not _is_meant(saying, at, end, again):
            return again
    return 0


def _copy_after(keys: list[str], at: int, end: int) -> int:
    """Where the words from `at` to `end` begin again, at once or after a pause; or else 0."""
    again = end
    if not is_same(keys[at], keys[end]):
        again += 1
        if again == len(keys) or not is_same(keys[at], keys[again]) or keys[end] not in _BETWEEN_COPIES:
            return 0
    return again if keys[at:end] == keys[again : again + end - at] else 0


def is_same(key: str, other: str) -> bool:
    """Compiled, this is quicker than `==` alone on words that differ, as nearly all do."""
    return len(key) == len(other) and hash(key) == hash(other) and key == other


def _are_words(keys: list[str]) -> bool:
    return all(key.lstrip("'")[:1].isalnum() for key in keys)


def _is_meant(saying: Saying, at: int, end: int, again: int) -> bool:
    words = saying.words
    copy, word, before = words[at:end], words[at], key_at(words, at - 1)
    if all(field_of(each.key) == NUMBER or (len(each.key) == 1 and each.is_content) for each in copy):
        return True  # a code, or a spelling
    if word.form.istitle() and words[again].form.istitle() and word.key != "i" and again == end:
        return at > 0 or word.tag == "NNP"  # a name
    is_all = at == 0 and {each.key for each in without_marks(words)} == {each.key for each in copy}
    if is_all and len({each.key for each in copy}) <= 2 and _URGENT.isdisjoint(each.key for each in copy):
        return True  # a chant, or an echo: "I know, I know"
    if len(copy) > 1:
        goes_on = any(each.is_tensed for each in words[again + len(copy) :][:1])
        if again > end and at > 0 and word.key in DETERMINERS and goes_on:
            return True  # "if you drop the eggs, the eggs will break"
        is_listing = word.key in ("and", "or") or copy[-1].key in ("and", "or")
        return is_listing or (at > 0 and all(each.is_content for each in copy) and word.tag != "VB")
    if word.key in _MEANT_TWICE:
        return True
    if word.key in _SOUNDS:
        return True
    if at == 0 or saying.hesitates_before(words[again]):
        return False
    if word.key in ("is", "was"):
        return any(each.key in WH_WORDS for each in words[max(at - 8, 0) : at])
    if word.key in _HINGES:
        is_joined = before not in CONJUNCTIONS and before not in MARKS
        following = words[again + 1 : again + (3 if word.key in ("it", "you") else 9)]
        return is_joined and (word.key == "do" or any(each.is_tensed for each in following))
    if word.key in PARTICLES:
        return before in _INTRANSITIVE or any(each.key in SWITCHING for each in words[: at - 1])
    if word.is_content:
        is_verb = word.tag[0] == "V" and key_at(words, again + 1) in OBJECT_OPENERS | PARTICLES
        return again > end or not (is_verb or before in ARTICLES_AND_POSSESSIVES)
    return False
