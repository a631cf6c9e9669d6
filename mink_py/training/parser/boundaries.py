"""Examples for the closing action, from a parser that hears streams of utterances."""

from collections.abc import Iterable, Iterator
from itertools import accumulate, pairwise
from random import Random
from typing import NamedTuple

from mink_py.parsing.arc_eager import ArcEager
from mink_py.parsing.closing import Cues, Manner, late_cues
from mink_py.parsing.model import ParserModel
from mink_py.parsing.tables import Tables
from mink_py.training.parser.oracle import Examples
from mink_py.training.parser.run_together import Talk

# In use, the last boundary has often been missed, or found where there was none.
_MISSED_SHARE, _FALSE_SHARE = 0.2, 0.08
_FALSE_STARTS = frozenset("and but so i you we they it he she the that this there when because".split())


class Seam(NamedTuple):
    """A word, and the question of whether an utterance ended before it."""

    form: str
    pause: float | None
    cues: list[Cues]  # as they are, and without the times if there are any
    is_boundary: bool


def stretches(talks: Iterable[Talk], random: Random) -> Iterator[list[Seam]]:
    """What one engine hears: from where a closer might have closed, to two words past the next such place."""
    for talk in talks:
        gaps = list(_gaps(talk))
        starts = [at for at, gap in enumerate(gaps) if at == 0 or random.random() < _chance_of_closing(gap)]
        for start, end in pairwise([*starts, len(gaps)]):
            yield gaps[start : end + 2]


def first_looks(model: ParserModel, heard: Iterable[list[Seam]], examples: Examples) -> None:
    """At every word: did the utterance end before it?"""
    tables, closer = Tables(model), model.classifiers.closer
    for gaps in heard:
        engine = ArcEager(tables, len(gaps), False)
        for word, gap in enumerate(gaps[:-1], 1):
            engine.hear(gap.form)
            for cues in gap.cues if word > 1 else ():
                examples.keys.fromlist(engine.features(closer, word, tuple(cues)))
                examples.answers.append(gap.is_boundary)


def second_looks(model: ParserModel, heard: Iterable[list[Seam]], examples: Examples) -> None:
    """Where the model's first look does not rule a boundary out: the same question, a word later."""
    tables, classifiers, thresholds = Tables(model), model.classifiers, model.thresholds
    for gaps in heard:
        engine = ArcEager(tables, len(gaps), False)
        engine.hear(gaps[0].form)
        verdicts: list[tuple[Cues, float]] = []
        for word, (before, gap) in enumerate(pairwise(gaps), 2):
            engine.hear(gap.form)
            for first, odds in verdicts:
                if odds > thresholds.doubtful:
                    cues = late_cues(first, odds, gap.pause, thresholds)
                    examples.keys.fromlist(engine.features(classifiers.late_closer, word, tuple(cues)))
                    examples.answers.append(before.is_boundary)
            verdicts = [(cues, engine.log_odds(classifiers.closer, word, tuple(cues))) for cues in gap.cues]


def _gaps(talk: Talk) -> Iterator[Seam]:
    boundaries, manner = set(accumulate(map(len, talk))), Manner()
    for at, (form, beat) in enumerate(token for said in talk for token in said):
        cues = manner.cues(beat)
        yield Seam(
            form, beat.pause, [cues, Cues(cues.style, cues.chat)] if cues.timed else [cues], at in boundaries
        )
        manner = manner.after(form, beat)


def _chance_of_closing(gap: Seam) -> float:
    if gap.cues[0].style:
        return gap.is_boundary
    return 1 - _MISSED_SHARE if gap.is_boundary else _FALSE_SHARE * (gap.form in _FALSE_STARTS)
