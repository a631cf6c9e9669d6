# cython: nonecheck=True
"""One use of a frame, with its slots, and how it is read off a meaning."""

from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from mink_py.ccg.category import is_modifier
from mink_py.ccg.derivation import Node
from mink_py.ccg.rules import COORDINATION, FORWARD_APPLICATION
from mink_py.results.clusters import COLLECTIVE, joint_of_rows, second_pair
from mink_py.results.outline import Mention, Operand, outline
from mink_py.semantics.conversion import Chosen
from mink_py.semantics.intents.matches import FrameMatch
from mink_py.semantics.intents.repertoire import Repertoire
from mink_py.semantics.intents.spelling import ARTICLES
from mink_py.semantics.utterance import Words
from mink_py.semantics.verdict import Verdict

LISTENER = "you"
_IMPLIED = frozenset({"to", "into", "from", "at", "in"})
_DOERS = frozenset({"", LISTENER, "I", "someone"})
_ANAPHORS = frozenset({"it", "them"})


class Filling(NamedTuple):
    """What fills a slot. `span` is its first and last word, or None for a constant of the dictionary's.

    If it has `candidates`, the words fit them all. If it `is_text`, the value is the words of the span, which
    the caller spells as they were written. A pronoun has no value until `with_referent` gives it one.
    """

    value: Any
    span: tuple[int, int] | None = None
    candidates: tuple[Any, ...] = ()
    is_text: bool = False
    is_pronoun: bool = False


@dataclass(slots=True)
class FrameMention:
    """One use of a frame, at its `head`. Each conjunct of a filler makes a use of its own.

    `words` are the ids that it accounts for, which a spoken doer and a conjunction are not. Of them, the
    `loose` ones were taken by an argument that takes any phrase, and so may be anything. `doer` names the
    subject, if the meaning has one and it is no slot. `fields` go into the record beside the slots.
    `predicate` is its place in the meaning, where it has one. An `intent` has its `match` instead.
    """

    name: str
    head: int
    predicate: Mention | None = None
    slots: dict[str, Filling] = field(default_factory=dict)
    missing: tuple[str, ...] = ()
    fields: dict[str, Any] = field(default_factory=dict)
    is_query: bool = False
    doer: str | None = None
    words: frozenset[int] = frozenset()
    loose: frozenset[int] = frozenset()
    match: FrameMatch | None = field(default=None, repr=False)
    repertoire: Repertoire | None = field(default=None, repr=False)


def uses_in_meaning(verdict: Verdict) -> list[FrameMention]:
    term = verdict.traced() if verdict.may_name() else None
    if term is None or verdict.winner is None or verdict.winner.derivation is None:
        return []
    derivation, repertoire = verdict.winner.derivation, verdict.dictionaries[0].repertoire
    found: dict[tuple[int, str], list[FrameMention]] = {}
    for predicate in outline(term):
        if predicate.is_predicate and predicate.node is not None and predicate.has_labels:
            uses = _uses(predicate, predicate.node, derivation, verdict.utterance)
            for use in uses if repertoire is not None and repertoire.names.listed else ():
                use.slots = {label: _as_listed(each, verdict) for label, each in use.slots.items()}
            found.setdefault((uses[0].head, uses[0].name), []).extend(uses)
    return [mention for key in sorted(found) for mention in found[key]]


def _as_listed(filling: Filling, verdict: Verdict) -> Filling:
    """A phrase that is only a name, after a preposition that its slot implies, has the name's value."""
    repertoire = verdict.dictionaries[0].repertoire
    if repertoire is None or not repertoire.names.listed or filling.span is None or filling.is_pronoun:
        return filling
    keys = verdict.utterance.keys[filling.span[0] - 1 : filling.span[1]]
    for skipped in ((), _IMPLIED, ARTICLES):
        keys = keys[1:] if len(keys) > 1 and keys[0] in skipped else keys
        if values := tuple(dict.fromkeys(each.value for each in repertoire.names.named(keys))):
            return (
                Filling(values[0], filling.span) if len(values) == 1 else Filling(None, filling.span, values)
            )
    return filling


def _uses(predicate: Mention, node: Node, derivation: Node, words: Words) -> list[FrameMention]:
    own = _frame_words(node, derivation)
    whole = FrameMention(predicate.name, node.head, predicate, is_query=words.lemmas[node.head - 1] == "be")
    loose: set[int] = set()
    coordinated: dict[str, list[list[int]]] = {}
    for operand in predicate.operands:
        if not whole.is_query and _is_doer(operand, node.head, own):
            doers = operand.fillers()
            whole.doer = doers[0].name if doers else LISTENER
            continue
        said = _words_around(operand.phrase, node.head)
        loose.update(said)
        if operand.label is None:
            continue
        if operand.phrase is not None and said:
            whole.slots[operand.label] = _phrase(said, words)
            if len(conjuncts := _conjuncts(operand.phrase, words)) > 1:
                coordinated[operand.label] = conjuncts
        elif operand.mentions and operand.mentions[0].name:
            whole.slots[operand.label] = Filling(operand.mentions[0].name)
    whole.words, whole.loose = frozenset(own | loose), frozenset(loose)
    if "and" in words.keys or "," in words.keys:
        spans = sorted([each.span for each in whole.slots.values() if each.span])
        if spans and (joint := joint_of_rows(spans, words)):
            return _pairs(whole, coordinated, words) or [_cut_at(joint, whole)]
    if len(coordinated) != 1:
        return [whole]
    ((label, conjuncts),) = coordinated.items()
    shared = frozenset(conjuncts[0]) & frozenset(conjuncts[-1])
    idle = [word for word in shared if words.keys[word - 1] == "both"]
    return [
        _of_conjunct(whole, conjuncts, own, {label: _phrase([w for w in own if w not in idle], words)})
        for own in conjuncts
    ]


def _of_conjunct(
    whole: FrameMention, conjuncts: list[list[int]], own: list[int], slots: dict[str, Filling]
) -> FrameMention:
    others = frozenset(range(conjuncts[0][0], conjuncts[-1][-1] + 1)) - frozenset(own)
    return replace(whole, slots=whole.slots | slots, words=whole.words - others, loose=whole.loose - others)


def _pairs(whole: FrameMention, coordinated: dict[str, list[list[int]]], words: Words) -> list[FrameMention]:
    """One use for each pair of a thing and its place, or none if the words are not plainly that."""
    things = [
        (label, each.span) for label, each in whole.slots.items() if each.span and label not in coordinated
    ]
    if len(coordinated) != 1 or len(things) != 1:
        return []
    ((place, conjuncts),), ((thing, span),) = coordinated.items(), things
    uses = [_of_conjunct(whole, conjuncts, conjuncts[0], {place: _phrase(conjuncts[0], words)})]
    for own in conjuncts[1:]:
        pair = second_pair(span, conjuncts[0], own, words)
        if pair is None:
            return []
        slots = {thing: _phrase(pair[0], words), place: _phrase(pair[1], words)}
        uses.append(_of_conjunct(whole, conjuncts, own, slots))
    return uses


def _cut_at(joint: int, whole: FrameMention) -> FrameMention:
    """It no longer accounts for the words from there on, and so is withheld."""
    rest = frozenset([word for word in whole.words if word >= joint])
    return replace(whole, words=whole.words - rest, loose=whole.loose - rest)


def _words_around(phrase: Node | None, head: int) -> list[int]:
    return [] if phrase is None else [word for word in range(phrase.start, phrase.end + 1) if word != head]


def _is_doer(operand: Operand, head: int, own: set[int]) -> bool:
    if operand.phrase is not None:
        return operand.phrase.end < head and own.isdisjoint(operand.words)
    return not _DOERS.isdisjoint([each.name for each in operand.mentions])


def _frame_words(head: Node, derivation: Node) -> set[int]:
    """The head, the other words of its name, and the arguments on its right."""
    own, node = {head.head}, head
    for parent in reversed(_ancestors(head, derivation)):
        if parent.head != head.head:
            break
        if len(parent.children) == 2:
            other = parent.children[parent.children[0] is node]
            is_argument = parent.rule == FORWARD_APPLICATION and parent.children[0] is node
            if (is_argument and not is_modifier(node.category)) or _share_a_name(other, head):
                own.update(range(other.start, other.end + 1))
        node = parent
    return own


def _ancestors(node: Node, top: Node) -> list[Node]:
    """The nodes above one, from the top down."""
    above = []
    while top is not node and top.children:
        above.append(top)
        for child in top.children:
            if child.end >= node.end:
                top = child
                break
        else:
            return []
    return above if top is node else []


def _share_a_name(one: Node, other: Node) -> bool:
    return isinstance(one, Chosen) and isinstance(other, Chosen) and one.name == other.name


def _conjuncts(phrase: Node, words: Words) -> list[list[int]]:
    """The words of each conjunct, if any. A preposition or a determiner before them all goes with each."""
    first = phrase.start
    while phrase.rule == FORWARD_APPLICATION:
        phrase = phrase.children[1]
    if phrase.rule != COORDINATION or not COLLECTIVE.isdisjoint(words.keys[first - 1 : phrase.start - 1]):
        return []
    found, pending = [], [phrase]
    while pending:
        node = pending.pop()
        if node.rule == COORDINATION:
            pending += (node.children[2], node.children[0])
        else:
            found.append([*range(first, phrase.start), *range(node.start, node.end + 1)])
    return found


def _phrase(said: list[int], words: Words) -> Filling:
    if "PUNCT" in words.upos[said[0] - 1 : said[-1]]:
        said = [word for word in said if words.upos[word - 1] != "PUNCT"] or said
    first = said[0]
    if len(said) == 1 and words.keys[first - 1] in _ANAPHORS:
        return Filling(None, (first, first), is_pronoun=True)
    has_gaps = said[-1] - first >= len(said)
    if has_gaps and "CCONJ" in [words.upos[word - 1] for word in range(first, said[-1]) if word not in said]:
        first = max([word for word in said if word - 1 not in said])
        return Filling(" ".join([words.forms[word - 1] for word in said]), (first, said[-1]))
    return Filling(" ".join(words.forms[first - 1 : said[-1]]), (first, said[-1]), is_text=True)
