"""How well the tagger and the parser agree with a treebank, on its own tokens."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from mink_py.datasets.corpora import SPOKEN_GENRES
from mink_py.errors import Limit, MinkError
from mink_py.files.decoding import InputError
from mink_py.formats.conllu import Sentence, read_sentences
from mink_py.parsing.editing import spoken_form
from mink_py.parsing.parser import Parser
from mink_py.parsing.tree import Tree
from mink_py.pipeline import Pipeline

_SCORED = ("upos", "head", "deprel")


class ParserScores(NamedTuple):
    """Percentages of all words, punctuation included. Labels are compared without their subtypes."""

    sentences: int
    words: int
    upos: float
    uas: float
    las: float


def in_genres(sentence: Sentence, genres: Collection[str]) -> bool:
    """Whether one of the genres, if there are any, is a word of the `sent_id`. "spoken" is GUM's six."""
    if "spoken" in genres:
        genres = {*genres, *SPOKEN_GENRES}
    return not genres or not set(re.split(r"[\W_]", sentence.metadata.get("sent_id", ""))).isdisjoint(genres)


def gold_trees(
    paths: Iterable[Path], *, genres: Collection[str] = (), encoding: str | None = None
) -> Iterator[Tree]:
    """The files' trees, or those with one of the genres as a word of their `sent_id`."""
    for path in paths:
        for sentence in read_sentences(path, encoding):
            if not in_genres(sentence, genres):
                continue
            if len(tree := sentence.tree()) > Limit.UTTERANCE_WORDS:
                cause = f"the sentence is longer than the limit of {Limit.UTTERANCE_WORDS:,} words"
                raise InputError(sentence.name, sentence.line, cause)
            yield tree


def score_parser(
    parser: Parser, trees: Iterable[Tree], *, spoken: bool = False, gold_tags: bool = False
) -> ParserScores:
    """Parse the trees' words, in their spoken form and with their own tags if so asked."""
    if gold_tags:
        return _scores(lambda gold: parser.parse_tagged(gold.forms, gold.upos, gold.xpos), trees, spoken)
    return _scores(lambda gold: parser.parse(gold.forms), trees, spoken)


def score_engine(mink: Pipeline, trees: Iterable[Tree], *, spoken: bool = False) -> ParserScores:
    """The same for the trees that a pipeline reports, whichever engine made them."""

    def parse(gold: Tree) -> Tree:
        tokens = mink.analyze_words(gold.forms).tokens
        upos, heads, deprels = ([getattr(token, name) for token in tokens] for name in _SCORED)
        return replace(gold, upos=upos, heads=heads, deprels=deprels)

    return _scores(parse, trees, spoken)


def _scores(parse: Callable[[Tree], Tree], trees: Iterable[Tree], spoken: bool) -> ParserScores:
    sentences = words = tagged = attached = labelled = 0
    for gold in map(spoken_form, trees) if spoken else trees:
        if not gold:
            continue
        own = parse(gold)
        sentences += 1
        words += len(gold)
        for at in range(len(gold)):
            tagged += own.upos[at] == gold.upos[at]
            if own.heads[at] == gold.heads[at]:
                attached += 1
                labelled += own.deprels[at].partition(":")[0] == gold.deprels[at].partition(":")[0]
    if not words:
        raise MinkError("there are no sentences to score")
    return ParserScores(sentences, words, *(100 * right / words for right in (tagged, attached, labelled)))
