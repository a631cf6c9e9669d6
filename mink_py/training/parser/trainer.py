"""The order of training.

A first model is fitted to each half of the sentences. Each then parses the half that it has not
seen, and the final model learns from those configurations, mistakes included, with the oracle's
answers. The closing action is learned last, from the sentences run together and from real speech.
"""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from itertools import islice
from random import Random
from typing import Any, NamedTuple

from mink_py.datasets.supplements import NO_SUPPLEMENTS, Supplements
from mink_py.errors import MinkError
from mink_py.parsing.classifier import Classifier, untrained
from mink_py.parsing.known_words import KnownWords
from mink_py.parsing.model import Classifiers, ParserModel, Tag, Thresholds, class_counts
from mink_py.parsing.state import MAX_CLASSES
from mink_py.parsing.tables import Tables
from mink_py.parsing.tree import Tree
from mink_py.training.fitting import hushed
from mink_py.training.harmonizing import harmonize
from mink_py.training.parser import features
from mink_py.training.parser.boundaries import first_looks, second_looks, stretches
from mink_py.training.parser.clusters import classify_words
from mink_py.training.parser.fitting import FitSettings, fit
from mink_py.training.parser.oracle import Examples, Teacher
from mink_py.training.parser.phrasebook import shipped_phrasebook
from mink_py.training.parser.run_together import Talk, sentences_together, speakers_streams
from mink_py.training.parser.variation import lessons, model_labelled_lessons, new_sentences
from mink_py.training.parser.vocabulary import Census, build_lemmatizer, build_lexicon, relemmatized

_MOVER = FitSettings(min_count=4, rows=250_000, c=0.2, epochs=7, damping=0.2)
FITS = {
    "mover": _MOVER._replace(rows=420_000, partial_fits=3, commonness=0.3),
    "tagger": FitSettings(min_count=3, rows=45_000, c=0.4, epochs=5),
    "guesser": FitSettings(min_count=3, rows=22_000, c=0.5, epochs=3),
    "labeller": FitSettings(min_count=4, rows=40_000, c=0.6, epochs=5, damping=0.1),
    "corrector": FitSettings(min_count=4, rows=6_000, c=0.2, epochs=3),
    "closer": FitSettings(min_count=4, rows=50_000, c=0.03, epochs=6),
    "late_closer": FitSettings(min_count=4, rows=40_000, c=0.02, epochs=5),
}
THRESHOLDS = Thresholds(sure=1.0, doubtful=-4.5, late=-0.35)
STAGES = 7

_TAUGHT = ("tagger", "guesser", "mover", "labeller", "corrector")  # in the order that `Teacher` takes
_FIRST_FITS = {name: each._replace(epochs=3) for name, each in (FITS | {"mover": _MOVER}).items()}
_FIRST_WORDS = 550_000  # the most that a first model learns from
_THINNING, _THINNING_WORDS = 3, 200_000  # with fewer words than that, easy decisions are kept
_OWN_MOVES_SHARE = 0.7
_FOLDS = 10
_BLOCK = 200  # sentences that stay in one fold, as a document's words should
_THREADS = 2  # scikit-learn's solver lets others run, and each holds its examples in memory


@dataclass(frozen=True)
class Settings:
    """The options of `mink train` that a model records."""

    lookahead: int = 1
    features: str = "rich"
    seed: int = 0
    augment: bool = True


class _Fold(NamedTuple):
    """Sentences, and a lexicon that has not seen them: so training meets unknown words as use will."""

    trees: list[Tree]
    lessons: list[Tree]
    lexicon: KnownWords


def train(
    trees: Sequence[Tree],
    settings: Settings,
    supplements: Supplements = NO_SUPPLEMENTS,
    *,
    about: dict[str, Any] | None = None,
    on_stage: Callable[[str], object] = lambda stage: None,
) -> ParserModel:
    """Train on sentences in their documents' order. `on_stage` hears each of `STAGES` as it begins."""
    trees = supplements.allowed(trees)
    if not any(len(tree) > 1 for tree in trees):
        raise MinkError("there is nothing to learn from: no sentence has two words or more")
    random = Random(settings.seed)
    on_stage("Preparing the sentences")
    model, folds = _prepare(harmonize(trees), supplements, settings, random)
    model = replace(model, about={**(about or {}), "settings": vars(settings)})
    halves = [folds[0::2], folds[1::2]]
    first_models = []
    for number, half in enumerate(halves, 1):
        on_stage(f"Fitting a first model to half {number}")
        first_models.append(_first_model(model, half, settings.seed))
    on_stage("Parsing each half with the other's model")
    examples = _new_examples()
    thinning = _THINNING if _words(folds) > _THINNING_WORDS else 1
    for half, first in zip(halves, reversed(first_models), strict=True):
        for fold in half:
            _teach(replace(first, lexicon=fold.lexicon), fold.lessons, examples, random, thinning)
    on_stage("Fitting the tagger and the parser")
    model = _fitted(model, examples, settings.seed)
    return _with_closers(model, folds, supplements, settings, on_stage)


def _first_model(model: ParserModel, half: list[_Fold], seed: int) -> ParserModel:
    examples, step = _new_examples(), _words(half) // _FIRST_WORDS + 1
    for fold in half:
        _teach(replace(model, lexicon=fold.lexicon), fold.lessons[::step], examples, None, 1)
    return _fitted(model, examples, seed, _FIRST_FITS)


def _with_closers(
    model: ParserModel,
    folds: list[_Fold],
    supplements: Supplements,
    settings: Settings,
    on_stage: Callable[[str], object],
) -> ParserModel:
    def allowed(talk: Talk) -> Talk:
        return [said for said in talk if supplements.allows(form for form, _ in said)]

    on_stage("Running the sentences together")
    random = Random(settings.seed)
    talks = [(fold.lexicon, sentences_together(fold.trees, random)) for fold in folds]
    if settings.augment:  # requests come one after another too
        made = [list(islice(new_sentences(fold.trees, random), len(fold.trees) // 4)) for fold in folds]
        talks += [(model.lexicon, sentences_together(trees, random)) for trees in made]
    talks.append((model.lexicon, speakers_streams(supplements.speakers, random)))
    heard = [(lexicon, list(stretches(map(allowed, each), random))) for lexicon, each in talks]
    on_stage("Fitting the closing action")
    for name, look in (("closer", first_looks), ("late_closer", second_looks)):
        examples = Examples()
        for lexicon, group in heard:
            look(replace(model, lexicon=lexicon), group, examples)
        model = _fitted(model, {name: examples}, settings.seed)
    return model


def _prepare(
    trees: list[Tree], supplements: Supplements, settings: Settings, random: Random
) -> tuple[ParserModel, list[_Fold]]:
    """A model that has its vocabulary but no weights, and the folds."""
    listed = shipped_phrasebook().words() if settings.augment else []
    treebanks = Census(trees)
    words = [*(word.form for word in listed), *(supplements.vectors.words if supplements.vectors else ())]
    labelled = harmonize(relemmatized(supplements.allowed(supplements.model_labelled), treebanks, words))
    parts = list(zip(_split(trees), _split(labelled), strict=True))
    taught = [
        supplements.allowed([*lessons(own, random, settings.augment), *model_labelled_lessons(more, random)])
        for own, more in parts
    ]
    tags, labels = _inventories([*trees, *labelled, *(lesson for part in taught for lesson in part)])
    classes = classify_words(trees + labelled, tags, supplements.vectors, settings.seed)
    census = Census(trees + labelled)
    folds = [
        _Fold(own, varied, build_lexicon(census - Census(own + more), tags, classes, listed))
        for (own, more), varied in zip(parts, taught, strict=True)
    ]
    templates = features.templates(settings.features, settings.lookahead, bool(supplements.speakers))
    blanks = Classifiers(*map(untrained, templates, class_counts(len(tags), len(labels))))
    lemmatizers = tuple(build_lemmatizer(treebanks, tag) for tag in tags)
    lexicon = build_lexicon(census, tags, classes, listed)
    return ParserModel(settings.lookahead, tags, labels, lexicon, lemmatizers, blanks, {}, THRESHOLDS), folds


def _split(trees: list[Tree]) -> list[list[Tree]]:
    block = min(_BLOCK, len(trees) // _FOLDS + 1)
    parts: list[list[Tree]] = [[] for _ in range(_FOLDS)]
    for number, tree in enumerate(trees):
        parts[number // block % _FOLDS].append(tree)
    return parts


def _words(folds: Sequence[_Fold]) -> int:
    return sum(len(lesson) for fold in folds for lesson in fold.lessons)


def _inventories(trees: Sequence[Tree]) -> tuple[tuple[Tag, ...], tuple[str, ...]]:
    """The tags and the labels, the commonest first."""
    tags = Counter(tag for tree in trees for tag in _tags(tree))
    labels = Counter(deprel for tree in trees for deprel in tree.deprels if deprel != "root")
    if len(labels) > MAX_CLASSES:
        raise MinkError(f"the sentences use {len(labels)} relations, and a model holds at most {MAX_CLASSES}")
    return tuple(Tag(*tag) for tag, _ in tags.most_common()), tuple(
        label for label, _ in labels.most_common()
    )


def _tags(tree: Tree) -> Iterator[tuple[str, str]]:
    return zip(tree.upos, tree.xpos, strict=True)


def _new_examples() -> dict[str, Examples]:
    return {name: Examples() for name in _TAUGHT}


def _teach(
    model: ParserModel,
    trees: Sequence[Tree],
    examples: dict[str, Examples],
    random: Random | None,
    thinning: int,
) -> None:
    """Record the sentences' examples. Without `random` the model has no weights, and is not followed."""
    tables, recorders = Tables(model), list(examples.values())
    tag_numbers: dict[tuple[str, str], int] = {tag: number for number, tag in enumerate(model.tags)}
    label_numbers = {"root": 0} | {label: number for number, label in enumerate(model.labels)}
    for tree in trees:
        tags = [tag_numbers[tag] for tag in _tags(tree)]
        labels = [label_numbers[deprel] for deprel in tree.deprels]
        own_moves = random is not None and random.random() < _OWN_MOVES_SHARE
        teacher = Teacher(
            tables, recorders, tags, tree.heads, labels, random is not None, own_moves, thinning
        )
        teacher.parse(tree.forms)


def _fitted(
    model: ParserModel, examples: dict[str, Examples], seed: int, fits: dict[str, FitSettings] = FITS
) -> ParserModel:
    def fitted(name: str) -> Classifier:
        return fit(getattr(model.classifiers, name), examples.pop(name), fits[name], seed)

    names = [name for name in FITS if name in examples]
    with hushed(), ThreadPoolExecutor(_THREADS) as pool:
        classifiers = dict(zip(names, pool.map(fitted, names), strict=True))
    return replace(model, classifiers=model.classifiers._replace(**classifiers))
