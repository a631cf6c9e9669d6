"""Turns an order into utterances that must do nothing: its negation, and a question about the past."""

from collections.abc import Iterator, Sequence

from mink_py.analysis import Analysis
from mink_py.parsing.lemmatizer import regular_lemmas
from mink_py.results.frame_uses import FrameMention
from mink_py.semantics.intents.patterns import VERB_CUE
from mink_py.semantics.utterance import Utterance

_COURTESIES = frozenset({"please", "kindly", "just", ","})
_BEFORE_NOT = frozenset({"you", "we", "'s", "us", "mind"})  # "could you not", "let's not"


def contraries(analysis: Analysis) -> list[str]:
    """Of each order that is carried out, apart from the others."""
    clauses: dict[int, list[FrameMention]] = {}
    for mention, reason in analysis._rulings:
        is_indirect = mention.match is not None and mention.match.is_indirect  # "yes" has no contrary
        if reason is None and not mention.is_query and not (is_indirect and not mention.slots):
            clauses.setdefault(mention.head, []).append(mention)
    made = (
        text
        for at, mentions in enumerate(clauses.values())
        for text in _contraries(analysis, mentions, is_first=not at)
    )
    return list(dict.fromkeys(made))


def _contraries(analysis: Analysis, mentions: Sequence[FrameMention], *, is_first: bool) -> Iterator[str]:
    def said(first: int, last: int) -> str:
        return analysis._recorder.written((first, last)) if first <= last else ""

    utterance = analysis._verdict.utterance
    own = sorted({mentions[0].head}.union(*(each.words for each in mentions)))
    verb = _verb_of(mentions[0], own[0], utterance)
    if verb is None:
        yield f"I don't want {said(own[0], own[-1])}"
        yield f"did I ask for {said(own[0], own[-1])}"
        return
    fronted = said(own[0], max((word for word in own if word < verb), default=0))
    bare, rest = _bare(mentions[0], verb, utterance), said(verb + 1, own[-1])
    yield _joined(fronted, "don't", bare, rest)
    yield _joined(fronted, "did you", bare, rest)
    lead = utterance.keys[: verb - 1]
    if not is_first or fronted or not lead or analysis._rulings[0].mention.head != mentions[0].head:
        return
    # A polite order is also denied in its own words.
    last = next((key for key in reversed(lead) if key not in _COURTESIES), None)
    if last is None:
        yield _joined(said(1, verb - 1), "don't", bare, rest)
    elif last in _BEFORE_NOT:
        yield _joined(said(1, verb - 1), "not", said(verb, own[-1]))
    elif lead[-1] == "to":
        yield _joined(said(1, verb - 2), "not to", bare, rest)


def _verb_of(mention: FrameMention, first: int, utterance: Utterance) -> int | None:
    match = mention.match
    if match is None:
        return mention.head
    if match.verb is not None:
        return match.verb.id
    # An author need not mark the verb as one.
    is_marked = any(part.is_verb for part in match.frame.parts)
    return first if not is_marked and utterance.tree.xpos[first - 1] == "VB" else None


def _bare(mention: FrameMention, verb: int, utterance: Utterance) -> str:
    """The "turn" of "would you mind turning" and of "I'd like it turned off"."""
    key, lemma = utterance.keys[verb - 1], utterance.lemmas[verb - 1]
    if mention.match is None or mention.repertoire is None:
        return lemma if key.endswith("ing") else key
    forms = (key, lemma, *regular_lemmas(key))
    return next((form for form in forms if VERB_CUE + form in mention.repertoire.verbs), key)


def _joined(*pieces: str) -> str:
    return " ".join(filter(None, pieces))
