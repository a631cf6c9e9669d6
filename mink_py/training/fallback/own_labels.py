"""Trains a classifier on a user's own labels, starting from the one that comes with Mink."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from importlib import resources
from pathlib import PurePath
from typing import NamedTuple

import numpy as np

from mink_py.errors import LimitError, MinkError, printable
from mink_py.files.decoding import InputError
from mink_py.formats.labelled import LabelledUtterance
from mink_py.pipeline import Pipeline, verdict_of
from mink_py.semantics.fallback.classifier import TypeClassifier
from mink_py.semantics.fallback.features import features_of
from mink_py.semantics.fallback.model_file import read_classifier
from mink_py.semantics.reader.statements import UNCLASSIFIED
from mink_py.training.fallback.fitting import Case, calibrate, fit

FOLDS = 5
FREEDOM = 1.0
MOST_TYPES = 50
# With so many examples that the dictionaries leave unclassified, it is calibrated on those alone.
ENOUGH_LEFT = 100


class Trained(NamedTuple):
    classifier: TypeClassifier
    accuracy: float  # of the likeliest type, on examples that were held out in turn


class _Dealt(NamedTuple):
    case: Case
    fold: int
    unclassified: bool  # by the dictionaries


def train(mink: Pipeline, examples: Sequence[LabelledUtterance]) -> Trained:
    """Each example is learned as written and in spoken form."""
    base = read_classifier()
    dealt = _deal(mink, examples, base)
    fragments = _fragments(mink, examples, base)
    scores: dict[int, np.ndarray] = {}
    for fold in sorted({each.fold for each in dealt}):
        fitted = fit(
            [each.case for each in dealt if each.fold != fold] + fragments, freedom=FREEDOM, base=base
        )
        scores |= {at: fitted.scores(each.case) for at, each in enumerate(dealt) if each.fold == fold}
    fitted = fit([each.case for each in dealt] + fragments, freedom=FREEDOM, base=base)
    answers = [fitted.types.index(each.case.type) for each in dealt]
    left = [at for at in scores if dealt[at].unclassified]
    chosen = left if len(left) >= ENOUGH_LEFT else list(scores)
    calibration = calibrate([scores[at] for at in chosen], [answers[at] for at in chosen])
    files = Counter(PurePath(example.name).name for example in examples)
    about = {
        "licence": f"{base.about['licence']} for what it takes from Mink's classifier; that of its own data",
        "data": [
            *({"title": name, "sentences": count} for name, count in files.items()),
            *base.about["data"],
        ],
    }
    accuracy = sum(int(row.argmax()) == answers[at] for at, row in scores.items()) / len(scores)
    return Trained(fitted.classifier(calibration, base.verbs, about), accuracy)


def _deal(mink: Pipeline, examples: Sequence[LabelledUtterance], base: TypeClassifier) -> list[_Dealt]:
    """Each type's utterances go round the folds. Both forms and all repeats of one stay together."""
    folds: dict[str, dict[str, int]] = defaultdict(dict)
    dealt = []
    for example in examples:
        seen = folds[example.type]
        fold = seen.setdefault(example.spoken, len(seen) % FOLDS)
        for text in dict.fromkeys([example.text, example.spoken or example.text]):
            try:
                verdict = verdict_of(mink, text)
            except LimitError as error:
                raise InputError(example.name, example.line, str(error)) from None
            case = Case(features_of(verdict.utterance.tree, base.verbs), example.type)
            dealt.append(_Dealt(case, fold, verdict.winner is None))
    _check_types(examples, {type: len(seen) for type, seen in folds.items()})
    return dealt


def _check_types(examples: Sequence[LabelledUtterance], counts: dict[str, int]) -> None:
    if not 2 <= len(counts) <= MOST_TYPES:
        found = f"there {'is' if len(counts) == 1 else 'are'} {len(counts):,}"
        raise MinkError(f"training takes 2 to {MOST_TYPES} different labels, and {found}; see --label-column")
    for example in examples:
        label = printable(example.type[:40])
        if not example.type.isprintable():
            raise InputError(example.name, example.line, f"the label '{label}' holds a control character")
        if counts[example.type] < 2:
            advice = f"add another, mend the label, or leave it out with --map '{label}=skip'"
            raise InputError(example.name, example.line, f"'{label}' has only this one example; {advice}")


def _fragments(mink: Pipeline, examples: Sequence[LabelledUtterance], base: TypeClassifier) -> list[Case]:
    """Something to abstain on, where the user gave nothing. Together they weigh as an average type."""
    types = {example.type for example in examples}
    if UNCLASSIFIED in types:
        return []
    lines = resources.files(__package__).joinpath("fragments.txt").read_text("utf-8").splitlines()
    taken = {example.spoken for example in examples}
    texts = [text for text in lines if not text.startswith("#") and text.lower().strip(".!") not in taken]
    trees = [verdict_of(mink, text).utterance.tree for text in texts]
    weight = 2 * len(examples) / len(types) / max(len(trees), 1)
    return [Case(features_of(tree, base.verbs), UNCLASSIFIED, min(weight, 1.0)) for tree in trees]
