"""Trains the classifier that comes with Mink, on the treebanks that the manifest gives to training."""

import random
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace

from mink_py.datasets import corpora
from mink_py.datasets.treebanks import SHIPPED_LICENCE, provenance
from mink_py.formats.conllu import read_sentences
from mink_py.parsing.tree import Tree
from mink_py.pipeline import Pipeline, verdict_of
from mink_py.semantics.fallback.classifier import SHAPELESS, TypeClassifier
from mink_py.semantics.fallback.features import features_of
from mink_py.semantics.reader.statements import UNCLASSIFIED
from mink_py.training.fallback.fitting import Case, calibrate, fit, fit_reliability
from mink_py.training.fallback.lessons import Lesson, Lessons, grade_verbs

# These repeat a few patterns, and would outweigh the rest.
MOST_SENTENCES = {"atis": 1_000, "childes": 5_000}
FREEDOM = 0.2
LEAST_COUNT = 4


def train_shipped(mink: Pipeline, on_stage: Callable[[str], None]) -> TypeClassifier:
    """Fit on the train splits; calibrate on the dev sentences whose shape no dictionary accepts."""
    on_stage("Reading the treebanks")
    treebanks = [corpus for corpus in corpora.manifest().values() if corpus.use == "train"]
    train = {corpus.name: read_adults(corpus.name, "train") for corpus in treebanks}
    dev = [tree for corpus in treebanks for tree in read_adults(corpus.name, "dev")]
    verbs = grade_verbs(tree for trees in train.values() for tree in trees)
    chosen = [tree for name, trees in train.items() for tree in sample(name, trees)]

    on_stage("Parsing the sentences and their variations")
    lessons = dict.fromkeys(Lessons(chosen).varied())
    cases = [Case(features_of(mink._parser.parse(list(words)), verbs), type) for words, type in lessons]

    on_stage(f"Fitting on {len(cases):,} utterances")
    fitted = fit(cases, freedom=FREEDOM, least_count=LEAST_COUNT)

    on_stage("Calibrating")
    left = list(_left_over(mink, Lessons(dev).as_heard(), verbs))
    scores = [fitted.scores(case) for case in left]
    calibration = calibrate(scores, [fitted.types.index(case.type) for case in left], shift=True)
    about = {"licence": SHIPPED_LICENCE, "data": list(map(provenance, treebanks))}
    classifier = fitted.classifier(calibration, verbs, about)
    answers = [(classifier.likeliest([*case.features, SHAPELESS]), case.type) for case in left]
    given = [
        (answer.confidence, answer.type == type) for answer, type in answers if answer.type != UNCLASSIFIED
    ]
    return replace(classifier, reliability=fit_reliability(*zip(*given, strict=True)))


def _left_over(mink: Pipeline, lessons: Iterable[Lesson], verbs: Mapping[str, int]) -> Iterator[Case]:
    """The lessons whose shape no dictionary accepts."""
    for words, type in lessons:
        if (verdict := verdict_of(mink, words)).is_shapeless:
            yield Case(features_of(verdict.utterance.tree, verbs), type)


def read_adults(corpus: str, split: str) -> list[Tree]:
    """A small child's "want cookie" has the form of a command, so children's turns are left out."""
    sentences = (sentence for path in corpora.files(corpus, split) for sentence in read_sentences(path))
    return [each.tree() for each in sentences if "# speaker_role = Target_Child" not in each.comments]


def sample(corpus: str, trees: list[Tree]) -> list[Tree]:
    return random.Random(0).sample(trees, min(len(trees), MOST_SENTENCES.get(corpus, len(trees))))
