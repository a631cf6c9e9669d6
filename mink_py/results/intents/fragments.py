"""A turn that is no order by itself: "ten minutes", "and in the bedroom", "never mind"."""

from collections.abc import Collection, Sequence

from mink_py.parsing.speech.cues import CUE_PHRASES
from mink_py.parsing.speech.word_classes import DETERMINERS, MARKS, NUMBER, PREPOSITIONS, field_of
from mink_py.results.intents.accounting import Ledger
from mink_py.semantics.intents.phrasings import phrasings
from mink_py.semantics.intents.wording import RETRACTIONS, Function

# Each may stand before a fragment, and says that it goes on from the last turn.
_LINKS = phrasings("""
    and|also|now|then|plus
    do? the? same for?
    i mean|meant
    make it|that
    no|actually|sorry
""")
_OF_A_QUESTION = phrasings("what|how about")
_OF_AN_ANSWER = phrasings("it 's|is")
_AFTERWORDS = phrasings("too|also|instead|as_well")
_SILENT = (Function.HARMLESS, Function.REMARK, Function.PAUSE)
_WITHDRAWALS = RETRACTIONS | {
    word for phrase in CUE_PHRASES if phrase[-1] in ("mind", "it") for word in phrase
}


class Fragment:
    """The `core` of a turn's words, and whether what is around it says that it `goes_on` from the last."""

    def __init__(self, keys: Sequence[str], *, is_query: bool) -> None:
        self._keys = keys
        self.goes_on = False
        silent = _silent_words(keys) | {
            word for word, key in enumerate(keys, 1) if key in (".", "!", ",") or (key == "?" and is_query)
        }
        before = _LINKS | _OF_AN_ANSWER | (_OF_A_QUESTION if is_query else frozenset())
        first, stop = 1, len(keys) + 1
        while first < stop and (count := self._link_at(first, before) or first in silent):
            first += count
        while first < stop and (count := self._afterword_at(stop) or stop - 1 in silent):
            stop -= count
        self.core = range(first, stop)

    def is_filled_by(self, words: Collection[int]) -> bool:
        return bool(self.core) and all(word in words or self._keys[word - 1] == "," for word in self.core)

    def _link_at(self, first: int, phrases: Collection[tuple[str, ...]]) -> int:
        for count in range(4, 0, -1):
            phrase = tuple(self._keys[first - 1 : first - 1 + count])
            if len(phrase) == count and phrase in phrases:
                if phrase == ("no",) and not begins_phrase(self._keys[first : first + 1]):
                    return 0  # "no lights"
                self.goes_on |= phrase not in _OF_AN_ANSWER
                return count
        return 0

    def _afterword_at(self, stop: int) -> int:
        for phrase in _AFTERWORDS:
            if tuple(self._keys[max(stop - 1 - len(phrase), 0) : stop - 1]) == phrase:
                self.goes_on = True
                return len(phrase)
        return 0


def begins_phrase(keys: Sequence[str]) -> bool:
    """Do the words begin as a whole noun phrase or a place does?"""
    return bool(keys) and (
        keys[0] in DETERMINERS | PREPOSITIONS | MARKS | {"i"} or field_of(keys[0]) == NUMBER
    )


def is_courtesy(keys: Sequence[str]) -> bool:
    """As "thanks" is."""
    return not _substance(keys)


def is_withdrawal(keys: Sequence[str]) -> bool:
    """As "no" and "never mind" are."""
    said = _substance(keys)
    words = set(said) - {"do", "that", "actually", "stop", "leave"}
    return bool(said) and (
        said in CUE_PHRASES or (words <= _WITHDRAWALS and said not in (("it",), ("that",)))
    )


def _substance(keys: Sequence[str]) -> tuple[str, ...]:
    silent = _silent_words(keys)
    return tuple(key for word, key in enumerate(keys, 1) if word not in silent and key not in MARKS)


def _silent_words(keys: Sequence[str]) -> set[int]:
    wordings = Ledger(list(keys), [], ()).wordings
    return {word for each in wordings if each.function in _SILENT for word in each.ids}
