"""The words by which a speaker says that something is corrected or taken back, and their look-alikes."""

from collections.abc import Sequence
from enum import IntEnum
from typing import NamedTuple

from mink_py.parsing.aside.vocabulary import word_set
from mink_py.parsing.speech.saying import Uttered, key_at
from mink_py.parsing.speech.word_classes import (
    ARTICLES_AND_POSSESSIVES,
    AUXILIARIES,
    CONJUNCTIONS,
    MARKS,
    NEGATORS,
    STOPS,
    SUBJECT_PRONOUNS,
    WH_WORDS,
)


class Force(IntEnum):
    """How surely a phrase edits what was said."""

    NONE = 0  # it only goes with another
    FAINT = 1  # it is more often an ordinary word
    LIKELY = 2
    SURE = 3
    WITHDRAWS = 4


_PHRASES = {
    Force.NONE: "oh|well|or|make it|i said|let 's say|let 's make it|let 's make that",
    Force.FAINT: "wait|actually|rather|hang on|hold on|excuse me|pardon|pardon me",
    Force.LIKELY: "no|nope|nah|sorry|i 'm sorry|i mean|make that|correction",
    Force.SURE: """or rather|i meant|i meant to say|oops|whoops|my bad|my mistake|change that to|or better|
        on second thought|on second thoughts""",
    Force.WITHDRAWS: """never mind|nevermind|never mind that|forget it|forget that|forget about it|
        scratch that|strike that|cancel that|ignore that|disregard that|belay that|scrap that|
        i take that back|i changed my mind|do n't bother""",
}
_FORCES = {tuple(each.split()): force for force, listed in _PHRASES.items() for each in listed.split("|")}
# These are orders in their own right, unless another cue stands beside them.
_FORCES |= dict.fromkeys([("wait", "a", "second"), ("wait", "a", "minute")], Force.NONE)
_ONLY_LAST = {("cancel",): Force.FAINT, ("just", "kidding"): Force.WITHDRAWS}
_FORCES |= _ONLY_LAST
_FIRST_WORDS = frozenset(phrase[0] for phrase in _FORCES)
_FIRST_PAIRS = frozenset(phrase[:2] for phrase in _FORCES)
_LONGEST = max(map(len, _FORCES))
CUE_PHRASES = [phrase for phrase, force in _FORCES.items() if force is not Force.NONE]

_QUOTING = word_set(
    """
    say says said saying tell told answer answered reply replied vote voted write wrote type text shout play
    called named titled song album track word
    """
)
_PRESSING = word_set("press click tap hit select choose push")
# After one of these, with no comma between, the words of a cue are part of the sentence.
_GOVERNORS = (
    _QUOTING
    | AUXILIARIES
    | SUBJECT_PRONOUNS
    | CONJUNCTIONS
    | WH_WORDS
    | (NEGATORS - {"no"})
    | word_set("feel feels felt very really terribly truly just yes")
)


class Cue(NamedTuple):
    """A run of editing phrases, with the punctuation in and around it."""

    start: int
    end: int
    force: Force
    phrases: tuple[str, ...]
    is_set_off: bool  # punctuation follows it


def next_cue(words: Sequence[Uttered], start: int) -> Cue | None:
    """The first cue from `start` on that has a word before it."""
    for at in range(max(start, 1), len(words)):
        if words[at].key in _FIRST_WORDS and (cue := _cue_at(words, at)):
            return cue
    return None


def _cue_at(words: Sequence[Uttered], start: int) -> Cue | None:
    found: list[tuple[str, ...]] = []
    end = start
    while phrase := _phrase_at(words, end):
        found.append(phrase)
        end += len(phrase)
        while key_at(words, end) in MARKS and not _is_hyphen(words, end):
            end += 1
    if not found or _is_title(words, start, len(found[0])):
        return None
    forces = [_FORCES[phrase] for phrase in found]
    force = max(forces)
    forceful = [phrase for phrase in found if _FORCES[phrase] > Force.NONE]
    is_doubled = len(set(forceful)) > 1 or forceful.count(("no",)) > 1
    if Force.NONE < force < Force.SURE and (
        is_doubled or (found[-1][0] in ("make", "let") and len(found) > 1)
    ):
        force = Force.SURE
    if force is Force.NONE or (
        (force < Force.SURE or len(found) == 1) and _is_governed(words, start, found[0])
    ):
        return None
    is_number = words[start].form == "No" and key_at(words, start + 1) == "." and key_at(words, end).isdigit()
    if words[start - 1].key in _QUOTING or (is_number and words[start - 1].key not in STOPS):
        return None
    while start > 1 and words[start - 1].key in MARKS:
        start -= 1
    return Cue(start, end, force, tuple(map(" ".join, found)), words[end - 1].key in MARKS)


def _phrase_at(words: Sequence[Uttered], at: int) -> tuple[str, ...] | None:
    pair = (key_at(words, at), key_at(words, at + 1))
    if pair not in _FIRST_PAIRS and pair[:1] not in _FORCES:
        return None
    keys = tuple(word.key for word in words[at : at + _LONGEST])
    phrase = next((keys[:n] for n in range(len(keys), 0, -1) if keys[:n] in _FORCES), None)
    after = key_at(words, at + len(phrase or ()))
    is_last = after == "" or after in MARKS
    if (phrase in _ONLY_LAST and not is_last) or (phrase and phrase[-1] == "on" and after == "to"):
        return None
    return phrase


def _is_hyphen(words: Sequence[Uttered], at: int) -> bool:
    """As in "a no-go area", where the dash of "no - the window" is none."""
    return key_at(words, at) == "-" and at + 1 < len(words) and words[at + 1].is_content


def _is_title(words: Sequence[Uttered], start: int, length: int) -> bool:
    if words[start - 1].key in ('"', "'", "-"):
        return words[start - 1].key != "-" or _is_hyphen(words, start + length)
    return words[start - 1].key not in MARKS and words[start].form.istitle() and words[start].key != "i"


def _is_governed(words: Sequence[Uttered], start: int, phrase: tuple[str, ...]) -> bool:
    before = words[start - 1].key
    after = key_at(words, start + len(phrase))
    if before in _GOVERNORS:
        return not (before != after and {before, after} <= SUBJECT_PRONOUNS)  # "she no he left"
    if phrase in (("no",), ("cancel",)) and after in ("", ".") and before not in MARKS:
        return words[0].key in _QUOTING - {"play"} or words[0].key in _PRESSING or before in ("to", "you")
    if phrase[0] == "i":
        return before in ("that", "know")
    if _FORCES[phrase] is Force.WITHDRAWS:
        hesitates = words[start - 1].id < words[start].id - 1
        is_object = start == 1 or before in ("to", "you") or (before in ("please", "me", "us") and start <= 2)
        return is_object and not hesitates
    is_noun_phrase = before in ARTICLES_AND_POSSESSIVES and key_at(words, start + len(phrase)) not in MARKS
    return (before in ("to", "you") and phrase[0] != "no") or (is_noun_phrase and phrase == ("correction",))
