"""Trains the classifier that comes with Mink, on the treebanks that the manifest gives to training.

Moods are derived by rule from each tree and its punctuation, without small children's turns, and take the
names of the types that the dictionaries give them. Verb phrases also become orders, noun phrases fragments.

Confidence is scaled by a temperature, on the dev splits. Where no dictionary accepts the shape, the odds are
shifted and then pass through Platt's scaling under a ceiling, as some of those look just like another type.
An answer on a sentence that the rules cannot type counts as half right. A question that only its mark showed
to be one still counts as a question in spoken form.
"""

import random
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from mink_py.datasets import corpora
from mink_py.datasets.treebanks import SHIPPED_LICENCE, provenance
from mink_py.errors import MinkError
from mink_py.formats.conllu import read_sentences
from mink_py.parsing.tree import Tree
from mink_py.pipeline import Pipeline, verdict_of
from mink_py.semantics.fallback.classifier import SHAPELESS, TypeClassifier
from mink_py.semantics.fallback.features import features_of
from mink_py.semantics.reader.statements import UNCLASSIFIED
from mink_py.training.fallback.fitting import Calibration, Case, Uncalibrated, calibrate, fit, fit_reliability
from mink_py.training.fallback.lessons import Lessons, grade_verbs
from mink_py.training.fallback.moods import name_moods

# These repeat a few patterns, and would outweigh the rest.
MOST_SENTENCES = {"atis": 1_000, "childes": 5_000}
FREEDOM = 0.2
LEAST_COUNT = 4
IN_DOUBT = ""  # in the place of a type that the tree does not settle


def train_shipped(mink: Pipeline, on_stage: Callable[[str], None]) -> TypeClassifier:
    """Fit on the train splits; calibrate on the dev splits."""
    on_stage("Reading the treebanks")
    treebanks = [corpus for corpus in corpora.manifest().values() if corpus.use == "train"]
    train = {corpus.name: read_adults(corpus.name, "train") for corpus in treebanks}
    dev = [tree for corpus in treebanks for tree in read_adults(corpus.name, "dev")]
    verbs = grade_verbs(tree for trees in train.values() for tree in trees)
    chosen = [tree for name, trees in train.items() for tree in sample(name, trees)]

    on_stage("Parsing the sentences and their variations")
    heard = [(mood, *_heard(mink, words, verbs)) for words, mood in Lessons(dev).as_heard()]
    types = name_moods((mood, type) for mood, type, _ in heard if mood)
    if len(set(types.values())) < 2:
        raise MinkError("the dictionaries give no treebank sentence a type; name a file of labels")
    lessons = dict.fromkeys(Lessons(chosen).varied())
    cases = [
        Case(features_of(mink._parser.parse(list(words)), verbs), types[mood])
        for words, mood in lessons
        if mood
    ]

    on_stage(f"Fitting on {len(cases):,} utterances")
    fitted = fit(cases, freedom=FREEDOM, least_count=LEAST_COUNT)

    on_stage("Calibrating")
    about = {"licence": SHIPPED_LICENCE, "data": list(map(provenance, treebanks))}
    held_out = [Case(features, types[mood] if mood else IN_DOUBT) for mood, _, features in heard if features]
    return _calibrated(fitted, held_out, verbs, about)


def _heard(mink: Pipeline, words: Sequence[str], verbs: Mapping[str, int]) -> tuple[str, list[str]]:
    """The dictionaries' type for the words, and their features as the classifier will be asked about them."""
    verdict = verdict_of(mink, words)
    features = features_of(verdict.utterance.tree, verbs)
    return verdict.type, [*features, SHAPELESS] if features and verdict.is_shapeless else features


def _calibrated(
    fitted: Uncalibrated, cases: list[Case], verbs: dict[str, int], about: dict[str, Any]
) -> TypeClassifier:
    """The temperature suits all utterances, and the rest those whose shape no dictionary accepts."""

    def calibration(chosen: list[Case], shift: bool) -> Calibration:
        typed = [case for case in chosen if case.type != IN_DOUBT]
        return calibrate(
            list(map(fitted.scores, typed)), [fitted.types.index(case.type) for case in typed], shift=shift
        )

    left = [case for case in cases if SHAPELESS in case.features]
    factor, hard = calibration(cases, False).factor, calibration(left, True)
    classifier = fitted.classifier(Calibration(factor, hard.shifts * factor / hard.factor), verbs, about)
    answers = ((classifier.likeliest(case.features), case.type) for case in left)
    # Broken-off clauses and exclamations have no type by rule. They are where the classifier errs most, so
    # leaving them out would flatter it: an answer on one counts as half right.
    given = [
        (answer.confidence, 0.5 if type == IN_DOUBT else float(answer.type == type))
        for answer, type in answers
        if answer.type != UNCLASSIFIED
    ]
    return replace(classifier, reliability=fit_reliability(*zip(*given, strict=True)) if given else None)


def read_adults(corpus: str, split: str) -> list[Tree]:
    """A small child's "want cookie" has the form of a command, so children's turns are left out."""
    sentences = (sentence for path in corpora.files(corpus, split) for sentence in read_sentences(path))
    return [each.tree() for each in sentences if "# speaker_role = Target_Child" not in each.comments]


def sample(corpus: str, trees: list[Tree]) -> list[Tree]:
    return random.Random(0).sample(trees, min(len(trees), MOST_SENTENCES.get(corpus, len(trees))))
