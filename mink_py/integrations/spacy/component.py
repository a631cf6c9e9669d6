"""The component: finds a Doc's utterances, analyses them, and annotates the Doc."""

import warnings
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path
from typing import Any, Self

import numpy
from spacy.parts_of_speech import IDS as POS_IDS
from spacy.pipeline import Pipe
from spacy.tokens import Doc

from mink_py.errors import MinkError
from mink_py.files.atomic import write_atomically
from mink_py.integrations.bundle import pack, repack, unpack
from mink_py.integrations.spacy import extensions
from mink_py.integrations.spacy.alignment import Annotation, annotations
from mink_py.integrations.spacy.utterances import AnalysedSpan, from_running_text, from_sentences, from_trees
from mink_py.pipeline import Pipeline, load

BUNDLE_FILE = "bundle.zip"
LOAD_DEFAULTS = load.__kwdefaults__ or {}


class MinkComponent(Pipe):
    def __init__(
        self, name: str, options: dict[str, Any], *, overwrite: bool, keep_trees: bool, segment: bool | None
    ) -> None:
        if overwrite and keep_trees:
            raise MinkError("overwrite replaces the tree that keep_trees builds on; choose one")
        self.name = name
        self.options = options
        self.overwrite = overwrite
        self.keep_trees = keep_trees
        self.segment = segment
        self._mink: Pipeline | None = None
        self._bundle: bytes | None = None
        # `spacy.load` makes the component with paths that may be gone, and only then calls `from_disk`.
        # So a path that is really wrong can only be reported at the first use.
        with suppress(MinkError):
            self._bundle = pack(options)
        extensions.register_extensions()

    @property
    def mink(self) -> Pipeline:
        if self._mink is None:
            self._mink = unpack(self.to_bytes())
        return self._mink

    def __call__(self, doc: Doc) -> Doc:
        self.set_annotations(doc, self.predict(doc))
        return doc

    def predict(self, doc: Doc) -> list[AnalysedSpan]:
        if self.keep_trees:
            return list(from_trees(self.mink, doc))
        if doc.has_annotation("SENT_START"):
            return list(from_sentences(self.mink, list(doc.sents)))
        if self.segment is False:
            return list(from_sentences(self.mink, [doc[:]]))
        return list(from_running_text(self.mink, doc, trust_punctuation=self.segment is None))

    def set_annotations(self, doc: Doc, utterances: list[AnalysedSpan]) -> None:
        extensions.forget(doc)
        found: dict[int, Annotation] = {}
        for span, words, analysis in utterances:
            if isinstance(analysis, MinkError):
                warnings.warn(f"Mink refused tokens {span.start} to {span.end - 1}: {analysis}", stacklevel=2)
                extensions.store(span, {"error": str(analysis)})
                found |= {token.i: Annotation(span.start, "dep") for token in span if not token.is_space}
                found[span.start] = Annotation(span.start, "ROOT")
            else:
                extensions.store(span, analysis.to_dict() | {"text": span.text})
                found |= annotations(words, analysis)
        for place, annotation in found.items():
            extensions.store_category(doc[place], annotation.category)
        if len(doc) and (self.overwrite or not doc.has_annotation("DEP")):
            _write_tree(doc, found, overwrite=self.overwrite)

    def initialize(self, get_examples: Callable[[], Iterable[Any]] | None = None, *, nlp: Any = None) -> None:
        """Load the dictionary and the model now, and raise any fault in them."""
        self._mink = self.mink

    def to_bytes(self, *, exclude: Iterable[str] = ()) -> bytes:
        if self._bundle is None:
            self._bundle = pack(self.options)
        return self._bundle

    def from_bytes(self, data: bytes, *, exclude: Iterable[str] = ()) -> Self:
        """Take on a stored pipeline, but for the options that this one's config sets otherwise."""
        chosen = {name: value for name, value in self.options.items() if value != LOAD_DEFAULTS[name]}
        bundle = repack(data, chosen)
        self._bundle, self._mink = bundle, unpack(bundle)
        return self

    def to_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> None:
        Path(path).mkdir(parents=True, exist_ok=True)
        with write_atomically(Path(path, BUNDLE_FILE)) as file:
            file.write(self.to_bytes())

    def from_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> Self:
        stored = Path(path, BUNDLE_FILE)
        try:
            return self.from_bytes(stored.read_bytes())
        except (OSError, MinkError) as error:
            raise MinkError(f"{stored}: {getattr(error, 'strerror', error)}") from None

    def __reduce__(self) -> tuple[Any, ...]:
        return _restore, (self.__dict__ | {"_bundle": self.to_bytes(), "_mink": None},)


def _restore(state: dict[str, Any]) -> MinkComponent:
    extensions.register_extensions()
    component = MinkComponent.__new__(MinkComponent)
    component.__dict__.update(state)
    return component


def _write_tree(doc: Doc, found: dict[int, Annotation], *, overwrite: bool) -> None:
    """Set every token at once: setting heads one by one takes time in the square of the length."""
    add = doc.vocab.strings.add
    rows = []
    neighbour = min(found, default=0)
    for token in doc:
        if token.i in found:
            neighbour = token.i
        # Whitespace hangs on the word before it, as with spaCy's own parser.
        blank = Annotation(neighbour, "ROOT" if neighbour == token.i else "dep", "SPACE", "_SP")
        head, dep, pos, tag, lemma, _ = found.get(token.i, blank)
        rows.append(((head - token.i) % 2**64, add(dep), POS_IDS[pos], add(tag), add(lemma or token.text)))
    names = ("HEAD", "DEP", "POS", "TAG", "LEMMA")
    columns = [index for index, name in enumerate(names) if overwrite or not doc.has_annotation(name)]
    table: Any = numpy.array(rows, "uint64")[:, columns]
    doc.from_array([names[index] for index in columns], table)
