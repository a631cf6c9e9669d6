"""Says how each dictionary read an utterance: the entries that it chose, or where it stopped."""

from typing import NamedTuple

from mink_py.authoring.workspace import Workspace, nodes_with_entries
from mink_py.ccg.derivation import Node
from mink_py.errors import LimitError
from mink_py.logic.printer import show
from mink_py.logic.reduction import reduce
from mink_py.search.repair import verdict_on
from mink_py.semantics.conversion import leaf_term, sense_of
from mink_py.semantics.dictionary import Reading
from mink_py.semantics.faults import Place
from mink_py.semantics.lexicon.lookup import Lexicon
from mink_py.semantics.verdict import why_not


class ChosenEntry(NamedTuple):
    """A word or a changed phrase in its category. With no entry for it, `term` is None.

    `place` is None too for a word that another word's entry takes care of, such as a particle.
    """

    words: str
    category: str
    term: str | None
    place: Place | None


class Attempt(NamedTuple):
    """`gate` is the line that accepted or rejected the utterance's shape."""

    type: str
    meaning: str | None
    stopped: str | None
    gate: Place | None
    repaired: bool  # did the domain's entries overrule the parser?
    choices: list[ChosenEntry]


class Explanation(NamedTuple):
    text: str
    type: str
    reason: str | None
    attempts: list[Attempt]


def explain(workspace: Workspace, text: str, *, strict: bool = False) -> Explanation:
    parsed = workspace.parse(text)
    verdict = verdict_on(workspace.dictionaries(strict), parsed)
    attempts = [
        _attempt(reading, dictionary.lexicon, reading.utterance is not parsed)
        for dictionary, reading in zip(verdict.dictionaries, verdict.readings, strict=True)
        if parsed.forms
    ]
    return Explanation(text, verdict.type, None if verdict.winner else verdict.reason(), attempts)


def _attempt(reading: Reading, lexicon: Lexicon, repaired: bool) -> Attempt:
    return Attempt(
        reading.type,
        None if reading.term is None else show(reading.term),
        why_not(reading, reading.utterance) if reading.term is None else None,
        None if reading.test is None else reading.test.place,
        repaired,
        [_choice(node, reading, lexicon) for node in nodes_with_entries(reading.derivation)],
    )


def _choice(node: Node, reading: Reading, lexicon: Lexicon) -> ChosenEntry:
    utterance = reading.utterance
    sense = sense_of(node, utterance, lexicon)
    if node.children:
        category = f"{node.children[0].category} => {node.category}"
        term = lexicon.change(node.children[0].category, node.category, node.role)
    else:
        category, term = node.category.text, leaf_term(node, utterance, lexicon)
    try:
        written = None if term is None else show(reduce(term))
    except LimitError:
        written = "(does not reduce)"
    place = sense.entries[0].place if sense and sense.entries else None
    return ChosenEntry(" ".join(utterance.forms[node.start - 1 : node.end]), category, written, place)
