"""Cross-validation: each example is tried on what was learned without it, and without its copies."""

import zlib
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import count
from typing import NamedTuple

from mink_py.evaluation.learning.advice import NextStep, next_steps
from mink_py.evaluation.learning.contradictions import Contradiction, Phrase, find_contradictions, words_of
from mink_py.evaluation.learning.predictions import Predictor
from mink_py.evaluation.learning.scoring import AnnotatedScores, Answered, score_attempts
from mink_py.formats.annotations import AnnotatedCorpus, AnnotatedUtterance

FOLDS = 5


class LearningReport(NamedTuple):
    examples: int
    folds: int  # how many were tried
    scores: AnnotatedScores
    contradictions: list[Contradiction]
    next_steps: list[NextStep]


def cross_validate(
    corpus: AnnotatedCorpus,
    learn: Callable[[AnnotatedCorpus], Predictor],
    folds: int = FOLDS,
    advance: Callable[[int], None] | None = None,
    *,
    rounds: int | None = None,
) -> LearningReport:
    """With `rounds`, only so many of the folds are tried. `advance(1)` follows each."""
    examples = corpus.utterances
    fold_of = assign_folds(examples, folds)
    attempts: dict[int, Answered] = {}
    tried = 0
    for fold in range(min(folds, folds if rounds is None else rounds)):
        if held_out := [at for at, each in enumerate(fold_of) if each == fold]:
            rest = [example for example, each in zip(examples, fold_of, strict=True) if each != fold]
            predict = learn(replace(corpus, utterances=rest))
            attempts |= {at: Answered(examples[at], predict(examples[at].text)) for at in held_out}
            tried += 1
        if advance:
            advance(1)
    scores = score_attempts(attempts[at] for at in sorted(attempts))
    return LearningReport(
        len(examples), tried, scores, find_contradictions(examples), next_steps(corpus, scores)
    )


def assign_folds(examples: Sequence[AnnotatedUtterance], folds: int) -> list[int | None]:
    """Each intent is spread evenly, whatever the order of the files. Its only wording is in no fold."""
    keys = [words_of(example.text) for example in examples]
    wordings = defaultdict(set)
    for example, words in zip(examples, keys, strict=True):
        wordings[example.intent].add(words)
    fold_of: dict[Phrase, int | None] = {next(iter(own)): None for own in wordings.values() if len(own) == 1}
    turns = count()
    for intent in sorted(wordings):
        for words in sorted((each for each in wordings[intent] if each not in fold_of), key=_shuffled):
            fold_of[words] = next(turns) % folds
    return [fold_of[words] for words in keys]


def _shuffled(words: Phrase) -> tuple[int, Phrase]:
    return zlib.crc32(" ".join(words).encode()), words
