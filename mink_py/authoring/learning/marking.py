"""Turns labelled utterances, whose slots are counted in characters, into lessons, whose slots are words."""

from collections.abc import Sequence

from mink_py.formats.annotated import AnnotatedUtterance
from mink_py.parsing.tokenizer import tokenize
from mink_py.search.intents.clauses import LONGEST_CLAUSE
from mink_py.search.learned.features import NO_EDGES
from mink_py.training.intents.lessons import IntentLesson, MarkedSpan, parsed_words


def offsets_of(text: str, forms: Sequence[str]) -> list[tuple[int, int]]:
    """Where each word starts and ends."""
    offsets, at = [], 0
    for form in forms:
        start = text.index(form, at)
        offsets.append((start, at := start + len(form)))
    return offsets


def lesson_of(utterance: AnnotatedUtterance) -> IntentLesson | None:
    """None if it has no words, or too many to be matched. A slot takes each word that it touches."""
    forms = tokenize(utterance.text)
    if not 0 < len(forms) <= LONGEST_CLAUSE:
        return None
    offsets, spans = offsets_of(utterance.text, forms), list[MarkedSpan]()
    for slot in sorted(utterance.slots, key=lambda slot: slot.start):
        free = spans[-1].end if spans else 0
        touched = [
            at
            for at, (start, end) in enumerate(offsets)
            if at >= free and start < slot.end and end > slot.start
        ]
        while touched and forms[touched[-1]] in NO_EDGES:
            touched.pop()
        if touched := touched[
            next((at for at, each in enumerate(touched) if forms[each] not in NO_EDGES), 0) :
        ]:
            spans.append(MarkedSpan(touched[0], touched[-1] + 1, slot.name))
    return IntentLesson(parsed_words(forms), utterance.intent, tuple(spans))
