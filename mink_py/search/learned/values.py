"""Where a word stands that may be a value. One that no slot takes is not passed over."""

from collections.abc import Container

from mink_py.parsing.aside.vocabulary import word_set
from mink_py.parsing.speech.word_classes import DETERMINERS, FUNCTION, NUMBER, PREPOSITIONS, field_of
from mink_py.search.learned.guards import lead_ends
from mink_py.semantics.intents.learned import Keys, LearnedFrame, is_word
from mink_py.semantics.intents.wording import PERIODS

_UNITS = PERIODS | word_set(
    """
    percent degree celsius fahrenheit kelvin inch inches foot feet yard mile metre meter kilometre kilometer
    km cm mm gram kilo kilogram kg ounce oz pound lb ton litre liter ml gallon pint cup dozen half time
    cent penny pence dollar buck euro quid yen yuan rupee peso franc bitcoin usd eur gbp k grand
    """
)


def is_unit(key: str) -> bool:
    return key in _UNITS or key.removesuffix("s") in _UNITS


def objects(keys: Keys, verbs: Container[str], words: Container[str]) -> set[int]:
    """The word that an order's verb is done to: the "door" of "open the door". Any of `words` may be one."""
    found = set()
    for at in lead_ends(keys):
        has_determiner = not DETERMINERS.isdisjoint(keys[at + 1 : at + 2])
        if keys[at] in verbs or (has_determiner and keys[at] in words and keys[at] not in FUNCTION):
            found.add(at + 1 + has_determiner)
    return found


def last_phrase(keys: Keys, strange: Container[int]) -> set[int]:
    """The end of a last phrase that has only `strange` words: the "kitchen" of "… in the kitchen"."""
    at = last = max((at for at, key in enumerate(keys) if is_word(key)), default=0)
    while at in strange or (0 < at < last and keys[at] in DETERMINERS):
        at -= 1
    return {last} if 0 < at < last and keys[at] in PREPOSITIONS else set()


def unmarked_values(keys: Keys, strange: set[int], verbs: Container[str], words: Container[str]) -> set[int]:
    """The `strange` words that stand as values do."""
    numbers = {at for at in strange if field_of(keys[at]) == NUMBER}
    return numbers | last_phrase(keys, strange) | (strange & objects(keys, verbs, words))


def listed_values(frame: LearnedFrame, keys: Keys) -> set[int]:
    """The numbers and the names of one word that the intent has no other use for."""
    return {
        at
        for at, key in enumerate(keys)
        if key not in frame.words
        and key not in FUNCTION
        and (field_of(key) == NUMBER or any((key,) in slot.values for slot in frame.slots.values()))
    }
