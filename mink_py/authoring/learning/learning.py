"""Learns a set from labelled utterances, and writes it into a folder without losing what its author wrote."""

import re
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from mink_py.authoring.examples import Example, read_example
from mink_py.authoring.learning.drafting import (
    EXAMPLES_FILE,
    INTENTS_FILE,
    OWN_FILE,
    OWN_TEXT,
    SlotVocabulary,
    intents_text,
    number_in,
)
from mink_py.authoring.learning.marking import lesson_of, offsets_of
from mink_py.authoring.learning.merging import UNLEARNED, merged
from mink_py.authoring.outcomes import write_order
from mink_py.errors import MinkError, printable
from mink_py.files.atomic import write_atomically
from mink_py.files.decoding import read_text
from mink_py.formats.annotated import AnnotatedCorpus, AnnotatedUtterance
from mink_py.formats.annotations import means_no_intent
from mink_py.parsing.tokenizer import normalize
from mink_py.pipeline import Pipeline, load
from mink_py.search.intents.clauses import LONGEST_CLAUSE
from mink_py.semantics.faults import Place
from mink_py.semantics.intents.learned import NAMES_FILE, WEIGHTS_FILE, keys_of
from mink_py.semantics.intents.weights import IntentWeights, read_weights
from mink_py.semantics.reader.sources import files_in
from mink_py.training.intents import trainer
from mink_py.training.intents.lessons import IntentLesson

STEPS = trainer.STEPS + 1  # how often `learn_set` calls `advance`
_EXAMPLES_HEAD = (
    "# Written by `mink dict learn`, for `mink dict test`. Those that the set gets wrong are comments.\n"
)

Advance = Callable[[], None]
Pair = tuple[AnnotatedUtterance, IntentLesson]


class Learned(NamedTuple):
    """The `files` that were written, `notes` for the author, and the examples that the set gets wrong."""

    files: list[Path]
    notes: list[str]
    unlearned: list[AnnotatedUtterance]


def learn_set(corpus: AnnotatedCorpus, folder: Path, advance: Advance = lambda: None) -> Learned:
    """The same examples, in the same order, give the same bytes."""
    author = _Folder(folder)
    pairs, left_out = paired(corpus)
    weights, vocabulary = drafted(corpus, pairs, advance, author.classes)
    for name in (INTENTS_FILE, NAMES_FILE):
        author.merge(name, weights.drafts[name])
    author.save(weights)
    mink = load(dictionary=folder) if author.is_included else _pipeline_of(weights, author.classes)
    lines, unlearned = [_EXAMPLES_HEAD], []
    for pair in pairs:
        line = _test_line(pair, vocabulary)
        if not _passes(line, mink):
            unlearned.append(pair[0])
            line = UNLEARNED + line
        lines.append(line + "\n")
    weights.drafts[EXAMPLES_FILE] = "".join(dict.fromkeys(lines))
    author.merge(EXAMPLES_FILE, weights.drafts[EXAMPLES_FILE])
    author.save(weights)
    advance()
    notes = [f"{each.place}: left out, as it has over {LONGEST_CLAUSE} words" for each in left_out]
    return Learned(sorted(author.written), [*notes, *author.notes], unlearned)


def learned_pipeline(corpus: AnnotatedCorpus, advance: Advance = lambda: None) -> Pipeline:
    """What `learn_set` would make in a new folder, with no files left behind."""
    return _pipeline_of(drafted(corpus, paired(corpus)[0], advance)[0])


def _pipeline_of(weights: IntentWeights, declared: Sequence[str] = ()) -> Pipeline:
    with TemporaryDirectory(prefix="mink-") as folder:
        own = OWN_TEXT + "".join(f"class {name}\n" for name in declared)
        for name, text in {OWN_FILE: own, **weights.drafts}.items():
            Path(folder, name).write_text(text, encoding="utf-8")
        with Path(folder, WEIGHTS_FILE).open("wb") as file:
            weights.write(file)
        return load(dictionary=Path(folder))


def paired(corpus: AnnotatedCorpus) -> tuple[list[Pair], list[AnnotatedUtterance]]:
    """The examples with their lessons, and those that are too long to have one."""
    pairs, left_out = [], []
    for utterance in (each for each in corpus.utterances if not means_no_intent(each.intent)):
        for name in (utterance.intent, *(slot.name for slot in utterance.slots)):
            if re.search('["“”‘’]|^@', name):
                cause = "a name can have no quotation mark, and no '@' at its start"
                raise MinkError(printable(f"{utterance.place}: {cause}; rename {name}"))
        if (lesson := lesson_of(utterance)) is None:
            left_out.append(utterance)
        else:
            pairs.append((utterance, lesson))
    if not pairs:
        raise MinkError(f"there is no example with an intent and up to {LONGEST_CLAUSE} words to learn from")
    return pairs, left_out


def drafted(
    corpus: AnnotatedCorpus, pairs: Sequence[Pair], advance: Advance, declared: Sequence[str] = ()
) -> tuple[IntentWeights, SlotVocabulary]:
    """The weights, with the `drafts` of the `.mink` files. The `declared` classes are the author's."""
    vocabulary, lessons = SlotVocabulary(pairs, corpus), [lesson for _, lesson in pairs]
    others = (lesson_of(each) for each in corpus.utterances if means_no_intent(each.intent))
    strangers = [lesson.words for lesson in others if lesson is not None]
    weights = trainer.fit_weights(lessons, strangers, vocabulary.lists, vocabulary.numeric, advance)
    weights.names = {slot: sorted(map(" ".join, vocabulary.names[slot])) for slot in vocabulary.classes}
    weights.drafts[INTENTS_FILE] = intents_text(weights.intents, lessons, vocabulary)
    weights.drafts[NAMES_FILE] = vocabulary.text(declared)
    return weights, vocabulary


class _Folder:
    """Nothing is written until `save`."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self.notes: list[str] = []
        self.written: set[Path] = set()
        if path.exists() and not path.is_dir():
            raise MinkError(f"{printable(str(path))}: this is a file; name a folder")
        own = [each for each in files_in(path) if each not in (path / INTENTS_FILE, path / NAMES_FILE)]
        texts = {each: read_text(each) for each in own}
        everything = "\n".join(texts.values())
        self.classes: list[str] = re.findall(r"(?m)^\s*class\s+([\w-]+)", everything)
        self._pending: dict[str, str] = {}
        self.is_included = True
        if not re.search(rf"(?m)^\s*include\s+\S*{re.escape(INTENTS_FILE)}", everything):
            typed = [each for each, text in texts.items() if re.search(r"(?m)^\s*type\s+command\b", text)]
            if typed or (path / OWN_FILE).exists():
                self.is_included = False
                where = printable(str((typed or [path / OWN_FILE])[0]))
                self.notes.append(f"{where} is yours, so add this line to it:  include {INTENTS_FILE}")
            else:
                self._pending[OWN_FILE] = OWN_TEXT
        self._earlier = self._earlier_drafts()

    def _earlier_drafts(self) -> dict[str, str]:
        """Without them, every line that is there counts as the author's."""
        try:
            return read_weights(self._path / WEIGHTS_FILE).drafts
        except MinkError:
            return {}

    def merge(self, name: str, draft: str) -> None:
        path, first = self._path / name, self._earlier.get(name, "")
        result = merged(first, read_text(path) if path.exists() else first, draft)
        self._pending[name] = result.text
        if result.edits:
            self.notes.append(f"{printable(str(path))}: your changes to {result.edits} of its lines are kept")
        for line in result.obsolete:
            self.notes.append(
                printable(f"{path}: no example has this any more, so it is now a comment: {line}")
            )

    def save(self, weights: IntentWeights) -> None:
        try:
            self._path.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise MinkError(f"{printable(str(self._path))}: cannot be written: {error.strerror}") from None
        weights.drafts = self._earlier | weights.drafts
        with write_atomically(self._path / WEIGHTS_FILE) as stored:
            weights.write(stored)
            for name, text in self._pending.items():
                with write_atomically(self._path / name) as file:
                    file.write(text.encode())
        self.written.update(self._path / name for name in (*self._pending, WEIGHTS_FILE))
        self._pending = {}


def _test_line(pair: Pair, vocabulary: SlotVocabulary) -> str:
    utterance, lesson = pair
    order = write_order({"name": lesson.intent, "slots": dict(_values(pair, vocabulary))})
    return f"{utterance.text} => {order}"


def _values(pair: Pair, vocabulary: SlotVocabulary) -> Iterator[tuple[str, object]]:
    utterance, lesson = pair
    offsets, starts = offsets_of(utterance.text, [word.form for word in lesson.words]), dict[str, int]()
    for span in lesson.spans:
        start = starts.setdefault(span.slot, offsets[span.start][0])  # a slot's two values are one text
        text = " ".join(utterance.text[start : offsets[span.end - 1][1]].split())
        name = vocabulary.names[span.slot].get(keys_of(normalize(text)))
        number = number_in(keys_of(text)) if span.slot in vocabulary.numeric else None
        yield span.slot, (name and name.value) or text if number is None else number


def _passes(line: str, mink: Pipeline) -> bool:
    example = read_example(Place(EXAMPLES_FILE, 0, line))
    if (
        not isinstance(example, Example)
        or example.outcome is None
        or len(example.turns) > 1
        or line[0] == "#"
    ):
        return False
    analysis = mink(example.text)
    return example.outcome.fits(analysis.intents, analysis.withheld)
