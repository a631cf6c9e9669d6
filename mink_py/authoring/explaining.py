"""Says how an utterance was read: the intents that matched, and the entries that each dictionary chose."""

from typing import Any, NamedTuple

from mink_py.analysis import Analysis, taken_back_in
from mink_py.authoring.parts import nameless_classes, near_misses, spoken_parts, spotter_for
from mink_py.authoring.workspace import Workspace, nodes_with_entries
from mink_py.ccg.derivation import Node
from mink_py.errors import LimitError
from mink_py.logic.printer import show
from mink_py.logic.reduction import reduce
from mink_py.results.frame_uses import FrameMention
from mink_py.results.intents import reasons
from mink_py.results.intents.rulings import Ruling
from mink_py.results.mentions import mentions_in
from mink_py.search.repair import verdict_on
from mink_py.semantics.conversion import leaf_term, sense_of
from mink_py.semantics.dictionary import Reading
from mink_py.semantics.faults import Place
from mink_py.semantics.lexicon.lookup import Lexicon
from mink_py.semantics.verdict import why_not

MOST_NEAR_MISSES = 3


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


class TakenWords(NamedTuple):
    """`part` is a `+` line as it is written, or a frame's role."""

    words: str
    part: str


class MatchedOrder(NamedTuple):
    """`record` is as in `intents` or `withheld`. Unless it `is_asked_for`, it is in neither."""

    record: dict[str, Any]
    is_asked_for: bool
    place: Place | None
    parts: list[TakenWords]


class MissedIntent(NamedTuple):
    name: str
    place: Place
    lacking: list[str]


class Explanation(NamedTuple):
    """`missed` has the intents that came nearest, where none matched. `nameless` has the empty classes
    that may be why nothing is done.
    """

    text: str
    type: str
    reason: str | None
    attempts: list[Attempt]
    orders: list[MatchedOrder]
    missed: list[MissedIntent]
    nameless: list[str]


def explain(workspace: Workspace, text: str, *, strict: bool = False) -> Explanation:
    parsed = workspace.parse(text)
    verdict = verdict_on(workspace.dictionaries(strict), parsed)
    attempts = [
        _attempt(reading, dictionary.lexicon, reading.utterance is not parsed)
        for dictionary, reading in zip(verdict.dictionaries, verdict.readings, strict=True)
        if parsed.forms
    ]
    analysis = workspace.pipeline(strict)(text)
    orders = _orders(analysis)
    framing = analysis._verdict.framing
    missed = [
        MissedIntent(frame.name, frame.place, [f"+ {part.text}" for part in lacking])
        for frame, lacking in (near_misses(framing)[:MOST_NEAR_MISSES] if framing and not orders else ())
    ]
    nameless = nameless_classes(framing) if framing and may_lack_names(analysis) else []
    return Explanation(text, analysis.type, analysis.reason, attempts, orders, missed, nameless)


def may_lack_names(analysis: Analysis) -> bool:
    """An unknown name is left unused, or else nothing matches."""
    whys = [each["why"] for each in analysis.withheld]
    return "unused" in whys or not (whys or analysis.intents)


def _orders(analysis: Analysis) -> list[MatchedOrder]:
    orders = []
    if (earlier := taken_back_in(analysis)) is not None:
        orders += [_order(earlier, Ruling(each.mention, reasons.CANCELLED)) for each in earlier._rulings]
    orders += [_order(analysis, ruling) for ruling in analysis._rulings]
    ruled = {word for each in analysis._rulings for word in (each.mention.head, *each.mention.words)}
    others = (each for each in mentions_in(analysis._verdict) if each.head not in ruled)
    return orders + [_order(analysis, Ruling(each, None))._replace(is_asked_for=False) for each in others]


def _order(analysis: Analysis, ruling: Ruling) -> MatchedOrder:
    mention, (record,) = ruling.mention, analysis._records([ruling])
    if mention.match is None or mention.repertoire is None:
        roles = [
            TakenWords(analysis._recorder.written(filling.span), label)
            for label, filling in mention.slots.items()
            if filling.span
        ]
        verb = TakenWords(analysis._verdict.utterance.forms[mention.head - 1], "the verb")
        return MatchedOrder(record, True, _entry_of(mention, analysis), [verb, *roles])
    match = mention.match
    parts = [
        TakenWords(
            reasons.spoken([match.words[at].form for at in span]), f"+ {match.frame.parts[number].text}"
        )
        for number, span in spoken_parts(match, spotter_for(match, mention.repertoire))
    ]
    return MatchedOrder(record, True, match.frame.place, parts)


def _entry_of(mention: FrameMention, analysis: Analysis) -> Place | None:
    verdict, node = analysis._verdict, mention.predicate.node if mention.predicate else None
    if verdict.winner is None or node is None:
        return None
    lexicon = verdict.dictionaries[verdict.readings.index(verdict.winner)].lexicon
    return _choice(node, verdict.winner, lexicon).place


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
