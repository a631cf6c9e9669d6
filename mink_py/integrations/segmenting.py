"""Finds the utterances in running text of which some lines may have been refused."""

from collections.abc import Iterable, Iterator
from itertools import chain

from mink_py.analysis import Analysis
from mink_py.events import UtteranceEvent
from mink_py.files.decoding import InputError
from mink_py.formats.conllu import Sentence
from mink_py.formats.utterances import Passage
from mink_py.pipeline import Pipeline
from mink_py.streaming.stream import feed_token, note_loss


def segment(mink: Pipeline, pieces: Iterable[Passage | InputError]) -> Iterator[Analysis | InputError]:
    """A refused line may have held a "don't" or an "unless", so the utterance on each side has no type."""
    rest = iter(pieces)
    before: InputError | None = None
    for first in rest:
        if isinstance(first, InputError):
            before = first
            yield first
            continue
        run = _Segmenting(chain([first], rest))
        is_tokenized = isinstance(first.content, Sentence)
        last: Analysis | None = None
        for analysis in mink.segment_words(run) if is_tokenized else mink.segment(run):
            if before:
                analysis, before = _beside_loss(mink, analysis, before, is_tokenized), None
            if last:
                yield last
            if run.fault:
                last = analysis
            else:
                yield analysis
        if run.fault:
            if last:
                yield _beside_loss(mink, last, run.fault, is_tokenized)
            before = run.fault
            yield run.fault


class _Segmenting:
    """The texts, or the forms, up to the next refusal."""

    def __init__(self, pieces: Iterator[Passage | InputError]) -> None:
        self.pieces = pieces
        self.fault: InputError | None = None

    def __iter__(self) -> Iterator[str]:
        for piece in self.pieces:
            if isinstance(piece, InputError):
                self.fault = piece
                return
            yield from [piece.content] if isinstance(piece.content, str) else piece.content.forms


def _beside_loss(mink: Pipeline, analysis: Analysis, fault: InputError, is_tokenized: bool) -> Analysis:
    """The same words, as a stream that had lost some would report them."""
    stream = mink.stream()
    note_loss(stream, str(fault))
    if is_tokenized:
        for token in analysis.tokens:
            feed_token(stream, token.form)
    else:
        stream.feed(analysis.text)
    return next(event.analysis for event in stream.end() if isinstance(event, UtteranceEvent))
