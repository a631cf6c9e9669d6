"""The order of training.

A first model is fitted to each half of the sentences. Each then parses the half that it has not
seen, and the final model learns from those configurations, mistakes included, with the oracle's
answers. The closing action is learned last, from the sentences run together.
"""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from random import Random
from typing import Any, NamedTuple

from mink_py.errors import MinkError
from mink_py.parsing.arc_eager import Tables
from mink_py.parsing.classifier import untrained
from mink_py.parsing.known_words import KnownWords
from mink_py.parsing.model import Classifiers, ParserModel, Tag
from mink_py.parsing.state import MAX_CLASSES
from mink_py.parsing.tree import Tree
from mink_py.training.harmonizing import harmonize
from mink_py.training.parser import features
from mink_py.training.parser.boundaries import Junction, first_looks, junctions, second_looks
from mink_py.training.parser.clusters import cluster_words
from mink_py.training.parser.fitting import FitSettings, fit
from mink_py.training.parser.oracle import Examples, Teacher
from mink_py.training.parser.phrasebook import shipped_phrasebook
from mink_py.training.parser.variation import lessons
from mink_py.training.parser.vocabulary import Census, build_lemmatizer, build_lexicon

FITS = {
    "tagger": FitSettings(min_count=3, rows=25_000, c=0.4, epochs=5),
    "guesser": FitSettings(min_count=3, rows=12_000, c=0.5, epochs=2),
    "mover": FitSettings(min_count=4, rows=130_000, c=0.2, epochs=6, damping=0.2),
    "labeller": FitSettings(min_count=4, rows=15_000, c=0.5, epochs=3, damping=0.1),
    "closer": FitSettings(min_count=4, rows=15_000, c=0.02, epochs=6),
    "late_closer": FitSettings(min_count=4, rows=15_000, c=0.02, epochs=6),
}
_FIRST_EPOCHS = 2
_OWN_MOVES_SHARE = 0.7
_FOLDS = 10
_BLOCK = 200  # sentences that stay in one fold, as a document's words should


@dataclass(frozen=True)
class Settings:
    lookahead: int = 1
    features: str = "rich"
    seed: int = 0
    augment: bool = True


class _Fold(NamedTuple):
    """Sentences, and a lexicon that has not seen them: so training meets unknown words as use will."""

    trees: list[Tree]
    lessons: list[Tree]
    lexicon: KnownWords


STAGES = 7


def train(
    trees: Sequence[Tree],
    settings: Settings,
    *,
    about: dict[str, Any] | None = None,
    on_stage: Callable[[str], object] = lambda stage: None,
) -> ParserModel:
    """Train on sentences in their documents' order. `on_stage` hears each of `STAGES` as it begins."""
    if not any(len(tree) > 1 for tree in trees):
        raise MinkError("there is nothing to learn from: no sentence has two words or more")
    random = Random(settings.seed)
    on_stage("Preparing the sentences")
    model, folds = _prepare(harmonize(trees), settings, random)
    model = replace(model, about={**(about or {}), "settings": vars(settings)})
    halves = [folds[0::2], folds[1::2]]
    first_models = []
    for number, half in enumerate(halves, 1):
        on_stage(f"Fitting a first model to half {number}")
        examples = _new_examples()
        for fold in half:
            _teach(replace(model, lexicon=fold.lexicon), fold.lessons[::2], examples, None)
        first_models.append(_fitted(model, examples, settings.seed, _FIRST_EPOCHS))
    on_stage("Parsing each half with the other's model")
    examples = _new_examples()
    for half, first in zip(halves, reversed(first_models), strict=True):
        for fold in half:
            _teach(replace(first, lexicon=fold.lexicon), fold.lessons, examples, random)
    on_stage("Fitting the tagger and the parser")
    model = _fitted(model, examples, settings.seed)
    on_stage("Running the sentences together")
    heard = [
        (replace(first, lexicon=fold.lexicon), list(junctions(fold.trees, random)))
        for half, first in zip(halves, reversed(first_models), strict=True)
        for fold in half
    ]
    on_stage("Fitting the closing action")
    return _with_closers(model, heard, settings.seed)


def _with_closers(
    model: ParserModel, heard: list[tuple[ParserModel, list[Junction]]], seed: int
) -> ParserModel:
    """Each group of junctions comes with a model that has not seen it."""
    for name, look in (("closer", first_looks), ("late_closer", second_looks)):
        examples = Examples()
        for unseen, group in heard:
            classifiers = unseen.classifiers._replace(closer=model.classifiers.closer)
            look(replace(unseen, classifiers=classifiers), group, examples)
        model = _fitted(model, {name: examples}, seed)
    return model


def _prepare(trees: list[Tree], settings: Settings, random: Random) -> tuple[ParserModel, list[_Fold]]:
    """A model that has its vocabulary but no weights, and the folds."""
    parts = _split(trees)
    taught = [list(lessons(part, random, settings.augment)) for part in parts]
    listed = shipped_phrasebook().words() if settings.augment else []
    tags, labels = _inventories([lesson for part in taught for lesson in part])
    census, clusters = Census(trees), cluster_words(trees, settings.seed)
    folds = [
        _Fold(part, varied, build_lexicon(census - Census(part), tags, clusters, listed))
        for part, varied in zip(parts, taught, strict=True)
    ]
    classes = (len(tags), len(tags), 4, len(labels), 2, 2)
    blanks = Classifiers(*map(untrained, features.templates(settings.features, settings.lookahead), classes))
    lemmatizers = tuple(build_lemmatizer(census, tag) for tag in tags)
    lexicon = build_lexicon(census, tags, clusters, listed)
    return ParserModel(settings.lookahead, tags, labels, lexicon, lemmatizers, blanks, {}), folds


def _split(trees: list[Tree]) -> list[list[Tree]]:
    block = min(_BLOCK, len(trees) // _FOLDS + 1)
    parts: list[list[Tree]] = [[] for _ in range(_FOLDS)]
    for number, tree in enumerate(trees):
        parts[number // block % _FOLDS].append(tree)
    return parts


def _inventories(trees: Sequence[Tree]) -> tuple[tuple[Tag, ...], tuple[str, ...]]:
    """The tags and the labels, the commonest first."""
    tags = Counter(tag for tree in trees for tag in _tags(tree))
    labels = Counter(deprel for tree in trees for deprel in tree.deprels if deprel != "root")
    if len(labels) > MAX_CLASSES:
        raise MinkError(f"the sentences use {len(labels)} relations, and a model holds at most {MAX_CLASSES}")
    return tuple(tag for tag, _ in tags.most_common()), tuple(label for label, _ in labels.most_common())


def _tags(tree: Tree) -> Iterator[Tag]:
    return map(Tag, tree.upos, tree.xpos)


def _new_examples() -> dict[str, Examples]:
    return {name: Examples() for name in ("tagger", "guesser", "mover", "labeller")}


def _teach(
    model: ParserModel, trees: Sequence[Tree], examples: dict[str, Examples], random: Random | None
) -> None:
    """Record the sentences' examples. Without `random` the model has no weights, and is not followed."""
    tables, recorders = Tables(model), list(examples.values())
    tag_numbers = {tag: number for number, tag in enumerate(model.tags)}
    label_numbers = {"root": 0} | {label: number for number, label in enumerate(model.labels)}
    for tree in trees:
        tags = [tag_numbers[tag] for tag in _tags(tree)]
        labels = [label_numbers[deprel] for deprel in tree.deprels]
        own_moves = random is not None and random.random() < _OWN_MOVES_SHARE
        Teacher(tables, recorders, tags, tree.heads, labels, random is not None, own_moves).parse(tree.forms)


def _fitted(
    model: ParserModel, examples: dict[str, Examples], seed: int, epochs: int | None = None
) -> ParserModel:
    classifiers = model.classifiers._asdict()
    for name in list(examples):
        settings = FITS[name]._replace(epochs=epochs or FITS[name].epochs)
        classifiers[name] = fit(classifiers[name], examples.pop(name), settings, seed)
    return replace(model, classifiers=Classifiers(**classifiers))
