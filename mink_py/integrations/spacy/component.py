"""The component: finds a Doc's utterances, analyses them, and annotates the Doc."""

import warnings
import weakref
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path
from typing import Any, Self

from spacy.language import Language
from spacy.pipeline import Pipe
from spacy.pipeline.dep_parser import parser_score
from spacy.scorer import Scorer
from spacy.tokens import Doc
from spacy.training import Example
from spacy.util import load_config

from mink_py.errors import MinkError
from mink_py.files.atomic import write_atomically
from mink_py.integrations.bundle import pack, repack, unpack
from mink_py.integrations.spacy import extensions
from mink_py.integrations.spacy.alignment import Annotation, annotations
from mink_py.integrations.spacy.chunks import teach_noun_chunks
from mink_py.integrations.spacy.trees import is_parsed, write_tree
from mink_py.integrations.spacy.utterances import AnalysedSpan, utterances_of
from mink_py.pipeline import Pipeline, load

BUNDLE_FILE = "bundle.zip"
LOAD_DEFAULTS = load.__kwdefaults__ or {}


class MinkComponent(Pipe):
    """The `mink` component. docs/spacy.md describes its config and what it sets."""

    _nlp: "weakref.ref[Language] | None" = None  # not pickled

    def __init__(
        self,
        name: str,
        options: dict[str, Any],
        *,
        overwrite: bool,
        keep_trees: bool,
        segment: bool | None,
        nlp: Language | None = None,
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
        self._nlp = None if nlp is None else weakref.ref(nlp)
        extensions.register_extensions(None if nlp is None else nlp.vocab)

    @property
    def mink(self) -> Pipeline:
        if self._mink is None:
            self._mink = unpack(self.to_bytes())
        return self._mink

    def __call__(self, doc: Doc) -> Doc:
        self.set_annotations(doc, self.predict(doc))
        return doc

    def predict(self, doc: Doc) -> list[AnalysedSpan]:
        return utterances_of(self.mink, doc, keep_trees=self.keep_trees, segment=self.segment)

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
        if len(doc) and (self.overwrite or not is_parsed(doc)):
            write_tree(doc, found, [utterance.span for utterance in utterances], overwrite=self.overwrite)
        teach_noun_chunks(doc.vocab)  # a sourced component meets a vocabulary that it was not made with
        doc.noun_chunks_iterator = doc.vocab.get_noun_chunks  # type: ignore[attr-defined]

    def score(self, examples: Iterable[Example], **settings: Any) -> dict[str, Any]:
        """Score the tags, lemmas, arcs and sentences with spaCy's own measures, for `spacy evaluate`."""
        examples = list(examples)
        scores = parser_score(examples, **settings)
        for name in ("tag", "pos", "lemma"):
            scores |= Scorer.score_token_attr(examples, name, **settings)
        return scores

    def initialize(self, get_examples: Callable[[], Iterable[Any]] | None = None, *, nlp: Any = None) -> None:
        """Load the dictionary and the model now, and raise any fault in them."""
        self._mink = self.mink

    def to_bytes(self, *, exclude: Iterable[str] = ()) -> bytes:
        if self._bundle is None:
            self._bundle = pack(self.options)
        return self._bundle

    def from_bytes(self, data: bytes, *, exclude: Iterable[str] = ()) -> Self:
        """Take on a stored pipeline, but for the options that this one's config sets otherwise."""
        return self._take_on(data, {})

    def _take_on(self, data: bytes, overrides: dict[str, Any]) -> Self:
        chosen = {name: value for name, value in self.options.items() if value != LOAD_DEFAULTS[name]}
        bundle = repack(data, chosen | overrides)
        self._bundle, self._mink = bundle, unpack(bundle)
        return self

    def _overrides(self, saved_config: Path) -> dict[str, Any]:
        """The options that `spacy.load` was told to change. One set back to its default looks unset here.

        spaCy tells components nothing of them. But it has just read the saved config, with the overrides,
        into `_config`, whose components the public `config` would replace.
        """
        nlp = None if self._nlp is None else self._nlp()
        if nlp is None or not saved_config.is_file():
            return {}
        saved, wanted = (
            config.interpolate().get("components", {}).get(self.name, {})
            for config in (load_config(saved_config), nlp._config)
        )
        shared = self.options.keys() & saved.keys() & wanted.keys()
        return {name: wanted[name] for name in shared if wanted[name] != saved[name]}

    def to_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> None:
        Path(path).mkdir(parents=True, exist_ok=True)
        with write_atomically(Path(path, BUNDLE_FILE)) as file:
            file.write(self.to_bytes())

    def from_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> Self:
        stored = Path(path, BUNDLE_FILE)
        try:
            return self._take_on(stored.read_bytes(), self._overrides(Path(path).parent / "config.cfg"))
        except (OSError, MinkError) as error:
            raise MinkError(f"{stored}: {getattr(error, 'strerror', error)}") from None

    def __reduce__(self) -> tuple[Any, ...]:
        state = {name: value for name, value in self.__dict__.items() if name != "_nlp"}
        return _restore, (state | {"_bundle": self.to_bytes(), "_mink": None},)


def _restore(state: dict[str, Any]) -> MinkComponent:
    extensions.register_extensions()
    component = MinkComponent.__new__(MinkComponent)
    component.__dict__.update(state)
    return component
