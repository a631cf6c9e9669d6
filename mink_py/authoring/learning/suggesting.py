"""Drafts the names that a set lacks: those that examples mark, or that a learned set finds in plain text."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from mink_py.authoring.learning.drafting import SlotName, SlotVocabulary, name_line
from mink_py.authoring.learning.learning import paired
from mink_py.authoring.workspace import Workspace
from mink_py.errors import LimitError
from mink_py.formats.annotations import AnnotatedCorpus
from mink_py.semantics.intents.learned import keys_of
from mink_py.semantics.intents.matches import TEXT
from mink_py.semantics.intents.repertoire import Repertoire


class DraftedName(NamedTuple):
    """A line for a `.mink` file, how often it was needed, and where first."""

    line: str
    times: int
    example: str


def marked_names(workspace: Workspace, corpus: AnnotatedCorpus) -> list[DraftedName]:
    """As `dict learn` would list them, for the slots whose class some intent of the set asks for."""
    repertoire, pairs = _repertoire(workspace), paired(corpus)[0]
    vocabulary = SlotVocabulary(pairs, corpus)
    found = (
        (
            vocabulary.names[span.slot].get(lesson.keys(span)),
            vocabulary.classes.get(span.slot, ""),
            utterance.text,
        )
        for utterance, lesson in pairs
        for span in lesson.spans
    )
    return _ranked(((name, kind, text) for name, kind, text in found if name), repertoire)


def unknown_intents(workspace: Workspace, corpus: AnnotatedCorpus) -> list[str]:
    known = {frame.name for frame in _repertoire(workspace).frames}
    return sorted({each.intent for each in corpus.utterances} - known)


def found_names(workspace: Workspace, utterances: Iterable[str | Sequence[str]]) -> list[DraftedName]:
    """What the weights put into open slots. An author who lists one makes sure of it."""
    return _ranked(_in_open_slots(workspace, utterances), _repertoire(workspace))


def _in_open_slots(
    workspace: Workspace, utterances: Iterable[str | Sequence[str]]
) -> Iterator[tuple[SlotName, str, str]]:
    mink, learned = workspace.pipeline(), _repertoire(workspace).learned
    for utterance in utterances:
        try:
            analysis = mink(utterance) if isinstance(utterance, str) else mink.analyze_words(utterance)
        except LimitError:
            continue
        for mention in (ruling.mention for ruling in analysis._rulings if ruling.reason is None):
            if learned is None or mention.match is None or not mention.match.frame.is_learned:
                continue
            for slot in learned.frames[mention.name].slots.values():
                value, filling = mention.match.slots.get(slot.name), mention.slots.get(slot.name)
                if value and value.source == TEXT and slot.classes and filling and filling.span:
                    name = SlotName(analysis._recorder.written(filling.span), None)
                    yield name, min(slot.classes), analysis.text


def _ranked(found: Iterable[tuple[SlotName, str, str]], repertoire: Repertoire) -> list[DraftedName]:
    counts, firsts = Counter[tuple[object, str]](), dict[tuple[object, str], tuple[str, str]]()
    for name, kind, text in found:
        keys, line = keys_of(name.text), name_line(name, kind)
        is_listed = any(kind in each.classes for each in repertoire.names.named(keys))
        if line and kind in repertoire.classes and not is_listed:
            counts[keys, kind] += 1
            firsts.setdefault((keys, kind), (line, text))
    return [DraftedName(firsts[key][0], count, firsts[key][1]) for key, count in counts.most_common()]


def _repertoire(workspace: Workspace) -> Repertoire:
    return workspace.dictionaries()[0].repertoire or Repertoire()
