"""Says why the dictionaries' readings give no type."""

from collections.abc import Sequence

from mink_py import limits
from mink_py.ccg.derivation import Node
from mink_py.semantics.dictionary import CONVERTED, INCOMPLETE, IRREDUCIBLE, UNDERIVED, Reading
from mink_py.semantics.shapes import describe_shape
from mink_py.semantics.utterance import Utterance

UNCLASSIFIED = "unclassified"
MOST_NAMED = 5


def reason_for(readings: Sequence[Reading], utterance: Utterance, unknown: Sequence[int]) -> str:
    """Why there is not exactly one reading. `unknown` has the words that no dictionary could ever convert."""
    converted = [reading.type for reading in readings if reading.stage == CONVERTED]
    if converted:
        head = _quoted(utterance, utterance.root)
        return f"the clause of {head} converts as more than one type: {_listed(converted, 'and')}"
    if unknown:
        return f"no dictionary has an entry for {_listed([_quoted(utterance, word) for word in unknown], 'or')}"
    furthest = max(readings, key=lambda reading: (reading.stage, -len(reading.missing)))
    return why_not(furthest, utterance, alone=False)


def why_not(reading: Reading, utterance: Utterance, *, alone: bool = True) -> str:
    """Where one dictionary's conversion stopped. Unless `alone`, no other dictionary got further."""
    name, head = f"the {reading.type} dictionary", _quoted(utterance, utterance.root)
    if reading.stage == IRREDUCIBLE:
        return f"{name}'s term for {head} does not reduce within the limit of {limits.REDUCTION_STEPS:,} steps"
    if reading.stage == INCOMPLETE:
        return f"{name} has {_listed([_lack(node, utterance) for node in reading.missing], 'and')}"
    if reading.stage == UNDERIVED:
        return f"the categories do not combine at {_quoted(utterance, utterance.tagging.misfit)}"
    refusal = f"{name} does not accept" if alone else "no dictionary accepts"
    return f"{refusal} the shape of the words around {head}: {describe_shape(utterance)}"


def _lack(node: Node, utterance: Utterance) -> str:
    word = _quoted(utterance, node.head)
    if node.children:
        return f"no rule {node.children[0].category} => {node.category} for the phrase of {word}"
    return f"no entry for {word} as {node.category}"


def _quoted(utterance: Utterance, word: int) -> str:
    return f"'{utterance.forms[word - 1]}'"


def _listed(items: Sequence[str], conjunction: str) -> str:
    distinct = list(dict.fromkeys(items))
    if len(distinct) > MOST_NAMED:
        distinct[MOST_NAMED:] = [f"{len(distinct) - MOST_NAMED} more"]
    return distinct[0] if len(distinct) == 1 else f"{', '.join(distinct[:-1])} {conjunction} {distinct[-1]}"
