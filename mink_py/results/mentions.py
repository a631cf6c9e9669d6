"""Each frame and intent that an utterance uses. Whether the speaker wants it done is not decided here."""

from dataclasses import replace
from itertools import groupby

from mink_py.parsing.speech.word_classes import PREPOSITIONS, PRONOUNS
from mink_py.results.frame_uses import Filling, FrameMention, uses_in_meaning
from mink_py.search.intents.recalling import answered, continued, referred
from mink_py.semantics.intents.matches import AS_WRITTEN, PRONOUN, FrameMatch, SaidWords
from mink_py.semantics.intents.repertoire import Repertoire
from mink_py.semantics.reader.rows import FIELD
from mink_py.semantics.verdict import Verdict


def mentions_in(verdict: Verdict) -> list[FrameMention]:
    """In spoken order. Ids are those of the verdict's utterance."""
    framing = verdict.framing
    if framing is None:
        return uses_in_meaning(verdict)
    matched = [
        _matched(match, framing.repertoire, clause.head, clause.words)
        for clause in framing.clauses
        for match in clause.matches
    ]
    taken = frozenset().union(*(mention.words for mention in matched))
    has_frames = any(each.lexicon.may_name(verdict.utterance) for each in verdict.dictionaries)
    others = (
        [mention for mention in uses_in_meaning(verdict) if mention.head not in taken] if has_frames else []
    )
    return sorted(matched + others, key=lambda mention: mention.head)


def with_answer(earlier: FrameMention, verdict: Verdict) -> FrameMention | None:
    """An `intent` with slots filled or replaced by the verdict's words: "ten minutes", "and in the hall"."""
    if earlier.match is None or verdict.framing is None:
        return None
    repertoire = verdict.framing.repertoire
    match = answered(repertoire, earlier.match, verdict.framing.words)
    if match is None:
        return None
    said = (*match.words, *(word for value in match.slots.values() for word in value.words))
    mention = _matched(match, repertoire, max(word.id for word in said), said)
    for slot, value in match.slots.items():  # only the earlier turn knows how its text was written
        if value.source in AS_WRITTEN and value.words[0].id < 1 and slot in earlier.slots:
            mention.slots[slot] = earlier.slots[slot]._replace(span=None, is_text=False)
    return mention


def _matched(match: FrameMatch, repertoire: Repertoire, head: int, words: SaidWords) -> FrameMention:
    mention = FrameMention(match.frame.name, head, missing=match.missing, is_query=match.frame.is_query)
    mention.words = frozenset(word.id for word in words if word.id > 0)
    mention.match, mention.repertoire = match, repertoire
    for slot, (value, source, said, candidates) in match.slots.items():
        if slot.startswith(FIELD):
            mention.fields[slot.removeprefix(FIELD)] = value
        else:
            span = _span([word.id for word in said if word.id > 0])
            is_text = span is not None and source in AS_WRITTEN
            mention.slots[slot] = Filling(value, span, candidates, is_text, source == PRONOUN)
    return mention


def _span(ids: list[int]) -> tuple[int, int] | None:
    """Of a name that shares words with another conjunct, its longest run."""
    runs = [[id for _, id in run] for _, run in groupby(enumerate(ids), lambda each: each[1] - each[0])]
    longest = max(runs, key=len, default=None)
    return None if longest is None else (longest[0], longest[-1])


def with_referent(mention: FrameMention, earlier: FrameMention) -> FrameMention | None:
    """The mention with its "it" or "them" taken to be what the earlier one was about."""
    if mention.match is not None and mention.repertoire is not None:
        match = earlier.match and referred(mention.repertoire, mention.match, earlier.match)
        found = match and _matched(match, mention.repertoire, mention.head, ())
        return replace(found, words=mention.words) if found else None
    things = [each for each in earlier.slots.values() if each.value is not None and _is_thing(each.value)]
    if not things:
        return None
    thing = Filling(things[0].value)
    slots = {label: thing if each.is_pronoun else each for label, each in mention.slots.items()}
    return replace(mention, slots=slots)


def with_things_of(mention: FrameMention, earlier: FrameMention) -> FrameMention | None:
    """An `intent` that names nothing, taken to go on about what the clause before it named."""
    if mention.match is None or mention.repertoire is None or earlier.match is None:
        return None
    match = continued(mention.repertoire, mention.match, earlier.match)
    if match is None:
        return None
    return replace(_matched(match, mention.repertoire, mention.head, ()), words=mention.words)


def _is_thing(value: object) -> bool:
    """A place begins with a preposition, and "me" is nobody's "it"."""
    return isinstance(value, str) and value.split()[0].lower() not in PREPOSITIONS | PRONOUNS
