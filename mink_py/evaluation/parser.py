"""How well the tagger and the parser agree with a treebank, on its own tokens."""

from collections.abc import Iterable
from typing import NamedTuple

from mink_py.errors import MinkError
from mink_py.parsing.editing import spoken_form
from mink_py.parsing.parser import Parser
from mink_py.parsing.tree import Tree


class ParserScores(NamedTuple):
    """Percentages of all words, punctuation included. Labels are compared without their subtypes."""

    sentences: int
    words: int
    upos: float
    uas: float
    las: float


def score_parser(
    parser: Parser, trees: Iterable[Tree], *, spoken: bool = False, gold_tags: bool = False
) -> ParserScores:
    """Parse the trees' words, in their spoken form and with their own tags if so asked."""
    sentences = words = tagged = attached = labelled = 0
    for gold in map(spoken_form, trees) if spoken else trees:
        if not gold:
            continue
        own = parser.parse_tagged(gold.forms, gold.upos, gold.xpos) if gold_tags else parser.parse(gold.forms)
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
