"""Finds and analyses the utterances of a Doc."""

from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from spacy.tokens import Doc, Span

from mink_py.analysis import Analysis
from mink_py.errors import MinkError
from mink_py.integrations.spacy.alignment import AlignedWord, tree_of, words_of
from mink_py.integrations.spacy.boundaries import is_label, paragraphs, stretches
from mink_py.integrations.spacy.negations import parts_negation
from mink_py.integrations.spacy.trees import is_parsed, preset_starts
from mink_py.pipeline import Pipeline


class AnalysedSpan(NamedTuple):
    span: Span  # with no whitespace at either end
    words: list[AlignedWord]
    analysis: Analysis | MinkError


def utterances_of(mink: Pipeline, doc: Doc, *, keep_trees: bool, segment: bool | None) -> list[AnalysedSpan]:
    """The Doc's utterances. Boundaries that are set stand, and `segment` says how to find the others."""
    if keep_trees:
        return list(_rejoined(mink, from_trees(mink, doc)))
    starts = preset_starts(doc)
    if is_parsed(doc) or None not in starts or "sents" in doc.user_hooks:
        return list(_rejoined(mink, from_sentences(mink, list(doc.sents))))
    edges = [token.i for token in doc if starts[token.i]] + [len(doc)]
    parts = [doc[start:end] for start, end in pairwise(edges)]
    if segment is False:
        return list(_rejoined(mink, from_sentences(mink, parts)))
    found = (
        each for part in parts for each in from_running_text(mink, part, trust_punctuation=segment is None)
    )
    return list(_rejoined(mink, found, starts))


def _rejoined(
    mink: Pipeline, utterances: Iterable[AnalysedSpan], starts: Sequence[bool | None] = ()
) -> Iterator[AnalysedSpan]:
    """Undo each cut that is ruled out, that is ours and leaves a label alone, or that parts a negation."""
    groups: list[list[AnalysedSpan]] = []
    for utterance in utterances:
        span, _, analysis = utterance
        tags = [] if isinstance(analysis, MinkError) else [token.xpos for token in analysis.tokens]
        is_start = starts[span.start] if starts else True
        if groups and (
            is_start is False
            or (is_start is None and is_label(groups[-1][-1].span))
            or parts_negation(span, tags)
        ):
            groups[-1].append(utterance)
        else:
            groups.append([utterance])
    for first, *others in groups:
        doc = first.span.doc
        yield _analyzed(mink, doc, words_of(doc[first.span.start : others[-1].span.end])) if others else first


def from_sentences(mink: Pipeline, sentences: list[Span]) -> Iterator[AnalysedSpan]:
    for sentence in sentences:
        if words := words_of(sentence):
            yield _analyzed(mink, sentence.doc, words)


def from_trees(mink: Pipeline, doc: Doc) -> Iterator[AnalysedSpan]:
    if not doc.has_annotation("DEP"):
        raise MinkError("keep_trees builds on a parsed Doc; add a UD parser before Mink, or leave it off")
    for sentence in doc.sents:
        if tokens := [token for token in sentence if not token.is_space]:
            words = [AlignedWord(token.text, token.i, token.i) for token in tokens]
            span, tree = _span(doc, words), tree_of(tokens)
            try:
                yield AnalysedSpan(span, words, mink.analyze_tree(tree, text=span.text))
            except MinkError as error:
                yield AnalysedSpan(span, words, error)


def from_running_text(mink: Pipeline, text: Span, *, trust_punctuation: bool) -> Iterator[AnalysedSpan]:
    doc, tag = text.doc, partial(_tagged, mink)
    for paragraph in paragraphs(text):
        for stretch, is_one in stretches(paragraph, tag) if trust_punctuation else [(paragraph, False)]:
            words = words_of(stretch)
            yield from [_analyzed(mink, doc, words)] if is_one else _segmented(mink, doc, words)


def _tagged(mink: Pipeline, span: Span) -> list[str]:
    words = words_of(span)
    analysis = _analyzed(mink, span.doc, words).analysis if words else None
    return [token.xpos for token in analysis.tokens] if isinstance(analysis, Analysis) else ["XX"]


def _segmented(mink: Pipeline, doc: Doc, words: list[AlignedWord]) -> Iterator[AnalysedSpan]:
    start = end = 0
    for analysis in mink.segment_words(word.form for word in words):
        end += len(analysis.tokens)
        if end < len(words) and words[end].first == words[end - 1].last:
            continue  # a sentence cannot end inside a token
        own = words[start:end]
        is_whole = len(own) == len(analysis.tokens)
        yield AnalysedSpan(_span(doc, own), own, analysis) if is_whole else _analyzed(mink, doc, own)
        start = end


def _analyzed(mink: Pipeline, doc: Doc, words: list[AlignedWord]) -> AnalysedSpan:
    span = _span(doc, words)
    try:
        return AnalysedSpan(span, words, mink.analyze_words([word.form for word in words], text=span.text))
    except MinkError as error:
        return AnalysedSpan(span, words, error)


def _span(doc: Doc, words: list[AlignedWord]) -> Span:
    start, end = words[0].first, words[-1].last + 1
    return doc[start:end]
