"""Drafts what a set lacks for some utterances, as the lines that `mink dict learn` would write."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from mink_py.analysis import Analysis
from mink_py.authoring.coverage import Coverage, coverage, suggest_entry
from mink_py.authoring.learning.drafting import SlotName, SlotVocabulary, name_line
from mink_py.authoring.learning.learning import paired
from mink_py.authoring.workspace import Workspace
from mink_py.formats.annotations import AnnotatedCorpus
from mink_py.semantics.intents.learned import keys_of
from mink_py.semantics.intents.matches import LABEL, TEXT
from mink_py.semantics.intents.repertoire import Repertoire


class DraftedLine(NamedTuple):
    """A line for a `.mink` file, how often it was needed, and where first."""

    line: str
    times: int
    example: str


def marked_names(workspace: Workspace, corpus: AnnotatedCorpus) -> list[DraftedLine]:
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


def found_lines(
    workspace: Workspace, utterances: Iterable[str | Sequence[str]]
) -> tuple[list[DraftedLine], Coverage]:
    """The names that weights find in open slots, and those that a written intent or a frame would take.

    Only a set with no intents gets entries for other words too, since an intent is not matched by them.
    """
    repertoire, names = _repertoire(workspace), list[tuple[SlotName, str, str]]()
    result = coverage(workspace, utterances, lambda each: names.extend(_in_open_slots(each, repertoire)))
    useful = (gap for gap in result.gaps if gap.membership or gap.has_frames or not repertoire.frames)
    lines = _ranked(names, repertoire)
    lines += [DraftedLine(suggest_entry(gap), gap.count, gap.example) for gap in useful]
    return sorted(lines, key=lambda each: -each.times), result


def _in_open_slots(analysis: Analysis, repertoire: Repertoire) -> Iterator[tuple[SlotName, str, str]]:
    for mention in (ruling.mention for ruling in analysis._rulings if ruling.reason is None):
        if repertoire.learned is None or mention.match is None or not mention.match.frame.is_learned:
            continue
        for slot in repertoire.learned.frames[mention.name].slots.values():
            value, filling = mention.match.slots.get(slot.name), mention.slots.get(slot.name)
            is_new = value and value.source in (TEXT, LABEL) and not slot.is_timed
            if is_new and slot.classes and filling and filling.span:
                name = SlotName(analysis._recorder.written(filling.span), None)
                yield name, min(slot.classes), analysis.text


def _ranked(found: Iterable[tuple[SlotName, str, str]], repertoire: Repertoire) -> list[DraftedLine]:
    counts, firsts = Counter[tuple[object, str]](), dict[tuple[object, str], tuple[str, str]]()
    for name, kind, text in found:
        keys, line = keys_of(name.text), name_line(name, kind)
        is_listed = any(kind in each.classes for each in repertoire.names.named(keys))
        if line and kind in repertoire.classes and not is_listed:
            counts[keys, kind] += 1
            firsts.setdefault((keys, kind), (line, text))
    return [DraftedLine(firsts[key][0], count, firsts[key][1]) for key, count in counts.most_common()]


def _repertoire(workspace: Workspace) -> Repertoire:
    return workspace.dictionaries()[0].repertoire or Repertoire()
