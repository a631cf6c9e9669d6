"""Examples for the closing action: sentences run together, as written and as spoken."""

from collections.abc import Iterable, Iterator, Sequence
from random import Random
from typing import NamedTuple

from mink_py.parsing import closing
from mink_py.parsing.arc_eager import ArcEager, Tables
from mink_py.parsing.editing import spoken_form
from mink_py.parsing.model import ParserModel
from mink_py.parsing.tree import Tree
from mink_py.training.parser.disfluencies import disfluent
from mink_py.training.parser.oracle import Examples

_WRITTEN_SHARE = 0.3
_KNOWN_STYLE_SHARE = 0.8  # at first, a stream does not know that its text is punctuated
_DISFLUENT_SHARE = 0.3
_USUAL_LENGTH = 6
_OPENERS = ("and", "and", "and", "so", "so", "but", "but", "um", "uh", "well", "yeah", "now", "okay")
_OPENER_SHARE = 0.04
# The treebanks leave out most replies of a word or two, of which conversation is full.
_REPLIES = (
    *["yeah", "okay", "mhm"] * 3,
    "yes",
    "no",
    "right",
    "oh",
    "yep",
    "hm",
    "wow",
    "oh yeah",
    "oh okay",
)
_REPLY_SHARE, _SECOND_REPLY_SHARE = 0.08, 0.25
_MISSED_SHARE, _FALSE_SHARE = 0.25, 0.2
_FALSE_STARTS = frozenset("and but so i you we they it he she the that this there when because".split())


class Junction(NamedTuple):
    """A sentence, and the two words that come after it."""

    forms: list[str]
    following: list[str]
    is_written: bool
    first_asked: int = 2  # the words before this one are only context


def junctions(trees: Sequence[Tree], random: Random) -> Iterator[Junction]:
    for tree, following in _with_following(trees):
        if random.random() < _WRITTEN_SHARE:
            yield Junction(tree.forms, following, random.random() < _KNOWN_STYLE_SHARE)
    spoken = list(filter(None, map(spoken_form, trees)))
    longer = [tree for tree in spoken if len(tree) >= _USUAL_LENGTH]
    yield from _spoken_junctions(spoken + random.sample(longer, len(longer)), random)


def _spoken_junctions(trees: Sequence[Tree], random: Random) -> Iterator[Junction]:
    before: list[str] = []
    for tree, following in _with_following(trees):
        # Talk with children is most of the sentences, and would teach that every short phrase is one.
        if random.random() * _USUAL_LENGTH < len(tree):
            said = spoken_form(disfluent(tree, random)) if random.random() < _DISFLUENT_SHARE else tree
            if random.random() < _OPENER_SHARE and following[0] not in _OPENERS:
                following = [random.choice(_OPENERS), following[0]]
            yield _after_a_mistake(Junction(said.forms, following, False), before, random)
            if random.random() < _REPLY_SHARE:
                yield from _around_a_reply(said.forms, following, random)
        before = tree.forms


def _around_a_reply(forms: list[str], following: list[str], random: Random) -> Iterator[Junction]:
    reply = random.choice(_REPLIES).split()
    if random.random() < _SECOND_REPLY_SHARE:
        following = [random.choice(_REPLIES).split()[0], following[0]]
    yield Junction(forms, (reply + following)[:2], False, len(forms) + 1)
    yield Junction(reply, following, False)


def _after_a_mistake(junction: Junction, before: list[str], random: Random) -> Junction:
    """In use, the last boundary has often been missed, or found where there was none."""
    forms, chance = junction.forms, random.random()
    if chance < _MISSED_SHARE:
        return junction._replace(forms=before + forms, first_asked=len(before) + 2)
    if chance < _MISSED_SHARE + _FALSE_SHARE:
        starts = [at for at in range(2, len(forms) - 2) if forms[at] in _FALSE_STARTS]
        return junction._replace(forms=forms[random.choice(starts or [0]) :])
    return junction


def first_looks(model: ParserModel, heard: Iterable[Junction], examples: Examples) -> None:
    """At every word: did the sentence end before it?"""
    tables = Tables(model)
    for forms, following, is_written, first_asked in heard:
        engine = ArcEager(tables, len(forms) + 1, False)
        for word, form in enumerate([*forms, following[0]], 1):
            engine.hear(form)
            if word >= first_asked:
                examples.keys.fromlist(engine.features(model.classifiers.closer, word, is_written))
                examples.answers.append(word > len(forms))


def second_looks(model: ParserModel, heard: Iterable[Junction], examples: Examples) -> None:
    """Where the model's first look does not rule a boundary out: the same question, a word later."""
    tables, classifiers = Tables(model), model.classifiers
    for forms, following, is_written, first_asked in heard:
        engine, odds = ArcEager(tables, len(forms) + 2, False), closing.DOUBTFUL
        for word, form in enumerate([*forms, *following], 1):
            engine.hear(form)
            if odds > closing.DOUBTFUL:
                style = closing.late_style(odds, is_written)
                examples.keys.fromlist(engine.features(classifiers.late_closer, word, style))
                examples.answers.append(word == len(forms) + 2)
            if word >= first_asked:
                odds = engine.log_odds(classifiers.closer, word, is_written)


def _with_following(trees: Sequence[Tree]) -> Iterator[tuple[Tree, list[str]]]:
    for tree, second, third in zip(trees, trees[1:], trees[2:], strict=False):
        yield tree, (second.forms + third.forms)[:2]
