"""Why the speaker asks, said last: "… because I am watching a film". A motive leaves the order as it is."""

from collections.abc import Sequence

from mink_py.parsing.speech.word_classes import MARKS, PREPOSITIONS, WH_WORDS, field_of
from mink_py.semantics.intents import wording
from mink_py.semantics.intents.phrasings import phrasings

_OPENINGS = phrasings("""
    because i|we|it
    so that? i|we can|could|may
    so that? it will_be|is|'s easier|easy to
    it 's|is too|very|so|really? hard|difficult|dark|bright to
""")
_ENDINGS = phrasings("in|down|up|out? here")
LONGEST_MOTIVE = 12
# "So I can see in the garage" says where, and "because I leave at six" when.
_RESTRICTING = (
    wording.NEGATORS
    | wording.RETRACTIONS
    | wording.CONDITIONS
    | wording.EXCEPTIONS
    | wording.HEDGES
    | wording.CHOICES
    | wording.REPORTING
    | wording.TIMES
    | wording.PERIODS
    | wording.QUOTES
    | MARKS
    | WH_WORDS
    | PREPOSITIONS - {"to", "of", "for", "with"}
    | {"and", "then", "still", "just", "forget", "leave", "keep", "you", "it", "that", "them", "?"}
)


def is_motive(keys: Sequence[str]) -> bool:
    """`keys` are all that follows the last order."""
    said = tuple(keys)
    opening = next((count for count in range(len(said), 1, -1) if said[:count] in _OPENINGS), 0)
    if not opening:
        return False
    ending = next((count for count in (2, 1) if said[-count:] in _ENDINGS), 0)
    rest = said[opening : len(said) - ending]
    return bool(rest) and not any(key in _RESTRICTING or field_of(key) for key in rest)
