"""Finds and analyses the utterances of a Doc."""

from collections.abc import Iterator
from typing import NamedTuple

from spacy.tokens import Doc, Span

from mink_py.analysis import Analysis
from mink_py.errors import MinkError
from mink_py.integrations.spacy.alignment import AlignedWord, tree_of, words_of
from mink_py.integrations.spacy.boundaries import paragraphs, stretches
from mink_py.pipeline import Pipeline


class AnalysedSpan(NamedTuple):
    span: Span  # with no whitespace at either end
    words: list[AlignedWord]
    analysis: Analysis | MinkError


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


def from_running_text(mink: Pipeline, doc: Doc, *, trust_punctuation: bool) -> Iterator[AnalysedSpan]:
    for paragraph in paragraphs(doc[:]):
        for stretch, is_one in stretches(paragraph) if trust_punctuation else [(paragraph, False)]:
            words = words_of(stretch)
            yield from [_analyzed(mink, doc, words)] if is_one else _segmented(mink, doc, words)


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
