"""What a speaker says of their own comfort beside an order. Its words are no part of the order."""

from collections.abc import Sequence

from mink_py.semantics.intents.phrasings import phrasings

_DISCOMFORTS = "dark|dim|bright|hot|warm|cold|chilly|freezing|stuffy|loud|noisy|quiet"
COMPLAINT_ROWS = f"""
    because? it_'s|it_is too|so|very|really|a_bit|a_little|getting? {_DISCOMFORTS} in_here|here? so?
    because? i_'m|i_am too|so|very|really|a_bit|getting? hot|warm|cold|freezing so?
    because? it_'s|it_is too? hard|difficult to see|read|hear in_here|down_here|up_here|here?
    because? i|we ca_n't|can_not|cannot|can_barely|can_hardly see|hear|read|sleep anything|a_thing? so?
    because? i_'m|i_am|we_'re|we_are going to bed|sleep so?
    it_'s|it_is? time to_sleep|for_bed so?
"""
_COMPLAINTS = phrasings(COMPLAINT_ROWS)
_LENGTHS = range(max(map(len, _COMPLAINTS)), 1, -1)


def opening_complaint(keys: Sequence[str]) -> int:
    """How many of the first words are one."""
    return next((count for count in _LENGTHS if count < len(keys) and tuple(keys[:count]) in _COMPLAINTS), 0)


def closing_complaint(keys: Sequence[str]) -> int:
    """How many of the last words are one."""
    return next((count for count in _LENGTHS if count < len(keys) and tuple(keys[-count:]) in _COMPLAINTS), 0)
