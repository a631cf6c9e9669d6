"""How a verdict was reached, as plain values that outlive the dictionaries."""

from typing import NamedTuple

from mink_py.ccg.derivation import bottom_up
from mink_py.ccg.rules import PUNCTUATION
from mink_py.semantics.dictionary import UNDERIVED, WRONG_SHAPE, Reading
from mink_py.semantics.verdict import Verdict, why_not


class Token(NamedTuple):
    """A word, with its tags, its arc and its category. Ids count from 1, and the root's head is 0."""

    id: int
    form: str
    lemma: str
    upos: str
    xpos: str
    head: int
    deprel: str
    category: str


class Step(NamedTuple):
    """A rule makes the words `start` to `end` (ids, inclusive) one phrase."""

    start: int
    end: int
    rule: str
    category: str


class Stop(NamedTuple):
    """Why a dictionary did not convert, and the ids of the words at fault. A wrong shape blames no word."""

    cause: str
    words: list[int]


class Workings(NamedTuple):
    """The derivation, and where each dictionary that did not convert stopped."""

    steps: list[Step]  # each after those that it builds on
    stops: dict[str, Stop]  # by type


def workings_of(verdict: Verdict) -> Workings:
    derivation = verdict.utterance.tagging.derivation
    nodes = [] if derivation is None else bottom_up(derivation)
    stopped = [reading for reading in verdict.readings if reading.term is None and reading.utterance.forms]
    unknown = set(verdict.unknown_words())
    return Workings(
        [Step(node.start, node.end, node.rule, node.category.text) for node in nodes if node.children],
        {
            reading.type: Stop(why_not(reading, reading.utterance), _at_fault(reading, unknown))
            for reading in stopped
        },
    )


def widened_workings(kept: Workings, ids: list[int], tokens: list[Token]) -> Workings:
    """The workings of the words `ids` among all the tokens. A word absorbs those set aside after it."""
    if not ids:
        return kept
    stops = {
        type: stop._replace(words=[ids[word - 1] for word in stop.words]) for type, stop in kept.stops.items()
    }
    if ids != sorted(set(ids)):  # a word was heard out of its place, or as two, so no span can show a step
        return Workings([], stops)
    ends = [following - 1 for following in (*ids[1:], len(tokens) + 1)]
    steps = [
        Step(id, aside, PUNCTUATION, tokens[id - 1].category)
        for id, end in zip(ids, ends, strict=True)
        for aside in range(id + 1, end + 1)
    ]
    steps += [step._replace(start=ids[step.start - 1], end=ends[step.end - 1]) for step in kept.steps]
    if kept.steps or len(ids) == 1:
        whole = kept.steps[-1].category if kept.steps else tokens[ids[0] - 1].category
        steps += [Step(aside, len(tokens), PUNCTUATION, whole) for aside in range(ids[0] - 1, 0, -1)]
    return Workings(steps, stops)


def _at_fault(reading: Reading, unknown: set[int]) -> list[int]:
    """An unknown word is blamed before the verb that could not take it."""
    if reading.stage == WRONG_SHAPE:
        return []
    if reading.stage == UNDERIVED:
        return [reading.utterance.tagging.misfit]
    missing = [node.head for node in reading.missing]
    return [word for word in missing if word in unknown] or missing or [reading.utterance.root]
