"""`load`, and the pipeline that it gives."""

import os
from collections import deque
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import chain, islice
from pathlib import Path
from typing import Any

from mink_py.analysis import Analysis, with_sifting
from mink_py.ccg.completion import completed
from mink_py.conversation import Conversation
from mink_py.errors import Limit, LimitError, MinkError
from mink_py.parsing.aside.live import SiftedParse
from mink_py.parsing.aside.sieve import parse_sifted, sift
from mink_py.parsing.parser import Parser
from mink_py.parsing.speech.mending import with_corrections
from mink_py.parsing.tokenizer import tokenize
from mink_py.parsing.tree import Closed, ParserStep, Tree
from mink_py.plugin.dictionary_sets import open_set, own_folder
from mink_py.plugin.engines import ARC_EAGER, PluginEngine
from mink_py.semantics.dictionary import Dictionary
from mink_py.semantics.fallback.model_file import SHIPPED, read_classifier
from mink_py.semantics.intents.lists import GivenLists, Lists
from mink_py.semantics.utterance import Utterance
from mink_py.semantics.verdict import Verdict
from mink_py.streaming.collector import collector_paused
from mink_py.streaming.judge import Judge
from mink_py.streaming.stream import Stream
from mink_py.streaming.transcript import Piece, pieces_of, text_of
from mink_py.workings import Token

AnyPath = str | os.PathLike[str]
_BATCH = 128


def load(
    *,
    dictionary: AnyPath = "english",
    model: AnyPath | None = None,
    engine: str = ARC_EAGER,
    strict: bool = False,
    fallback: bool | AnyPath = False,
    lists: GivenLists | None = None,
) -> "Pipeline":
    """Load a pipeline. It never changes, so threads may share it.

    `dictionary` is an installed set's name or a folder; `model` a file from `mink train` for the `engine`.
    `strict` refuses words that no entry lists. `fallback` asks a classifier, the shipped one or your own,
    where the dictionaries give no type; with `strict`, only if they list every word. `lists` adds names to
    the dictionary's classes: an object from a class to a list of names, or a JSON file of one.

    >>> load(dictionary="minimal")("did you get it").meaning
    'report(get(you, it))'
    """
    listed = None if lists is None else Lists(lists)
    dictionaries = open_set(dictionary, strict=strict, lists=listed)
    path = None if model is None else Path(model)
    plugged = None if engine == ARC_EAGER else PluginEngine(engine, path, dictionaries)
    options: dict[str, Any] = {
        "dictionary": os.path.abspath(dictionary) if own_folder(dictionary) else os.fspath(dictionary),
        "model": None if model is None else _path_or_name(model),
        "engine": engine,
        "strict": strict,
        "fallback": fallback if isinstance(fallback, bool) else os.path.abspath(fallback),
    }
    if listed is not None:  # the names themselves, so that a pickle outlives their file
        options["lists"] = listed.plain()
    classifier = read_classifier(SHIPPED if fallback is True else Path(fallback)) if fallback else None
    parser = Parser.load(None if plugged else path)
    return Pipeline(parser, Judge(parser, dictionaries, plugged, classifier, strict), options)


class Pipeline:
    """Made by `load`, whose `options` it keeps."""

    def __init__(self, parser: Parser, judge: Judge, options: dict[str, Any]) -> None:
        self._parser = parser
        self._judge = judge
        self.options = options

    def __call__(self, text: str) -> Analysis:
        """Analyse one utterance."""
        if not isinstance(text, str):
            raise TypeError(f"an utterance is a str, not {type(text).__name__}; for several, use pipe()")
        if len(text) > Limit.LINE_CHARACTERS:
            raise LimitError(f"the text is longer than the limit of {Limit.LINE_CHARACTERS:,} characters")
        return self._judge.decide(text, parse_sifted(self._parser, tokenize(text)))

    def pipe(self, texts: Iterable[str]) -> Iterator[Analysis]:
        """Analyse many utterances, lazily and in order."""
        if type(texts) not in (list, tuple):
            return map(self, _several(texts, "pipe"))
        # Reading ahead in these can hold nobody up, and the parser is quicker while its weights are in cache.
        rest = iter(texts)
        batches = iter(lambda: list(islice(rest, _BATCH)), [])
        return chain.from_iterable(map(self._analyses_of, batches))

    def _analyses_of(self, texts: list[str]) -> Iterator[Analysis]:
        """With a long text, or one that is no text, each waits for its turn, and may be refused then."""
        if not all(isinstance(text, str) and len(text) <= Limit.UTTERANCE_WORDS for text in texts):
            return map(self, texts)
        with collector_paused():
            trees = [parse_sifted(self._parser, tokenize(text)) for text in texts]
            return self._judge.decide_each(texts, trees)

    def analyze_words(self, words: Sequence[str], text: str | None = None) -> Analysis:
        """Analyse an utterance that is already split into words, as Universal Dependencies splits them."""
        words = [_exact(word) for word in _several(words, "analyze_words")]
        if "" in words:
            raise MinkError(f"word {words.index('') + 1} is empty")
        tree = parse_sifted(self._parser, words)
        return self._judge.decide(" ".join(words) if text is None else text, tree)

    def analyze_tree(self, tree: Tree, text: str | None = None) -> Analysis:
        """Build on another parser's tree. Crossing arcs are lifted to derive it, and reported as given."""
        whole = completed(tree, self._parser)
        sifting = sift(tree.forms)
        kept = whole if sifting is None else completed(sifting.narrowed(tree), self._parser)
        text = " ".join(tree.forms) if text is None else text
        if corrected := with_corrections(self._parser, kept if sifting is None else sifting.widened(kept)):
            analysis = self._judge.decide_on_kept(
                text, corrected
            )  # the given arcs are of words that do not stand
            given = replace(whole, heads=tree.heads)
            analysis.tokens = [_as_given(token, given, range(len(tree) + 1)) for token in analysis.tokens]
            return analysis
        analysis = self._judge.decide_on(text, Utterance(kept))
        if sifting is not None:
            analysis, kept = with_sifting(analysis, sifting), sifting.widened(kept)
        if [token.head for token in analysis.tokens] == kept.heads:  # no domain overruled them
            given = replace(whole, heads=tree.heads)
            analysis.tokens = [_as_given(token, given, analysis.set_aside) for token in analysis.tokens]
        return analysis

    def segment(self, texts: Iterable[str]) -> Iterator[Analysis]:
        """Run the texts together, find where the utterances end, and analyse each."""
        words = (word for text in _several(texts, "segment") for word in text.split())
        return self._segment(piece for word in words for piece in pieces_of(word))

    def segment_words(self, words: Iterable[str]) -> Iterator[Analysis]:
        """As `segment`, for text that is already split into words."""
        return self._segment((_exact(word), True) for word in _several(words, "segment_words"))

    def stream(self, *, segment: bool = False) -> Stream:
        """Begin hearing words one at a time. With `segment`, Mink finds where utterances end."""
        return Stream(SiftedParse(self._parser, segment), self._judge, segment)

    def conversation(self) -> Conversation:
        """Begin a conversation, which is called like the pipeline and remembers the last turns."""
        return Conversation(self, self.analyze_words)

    def _segment(self, pieces: Iterable[Piece]) -> Iterator[Analysis]:
        parse = SiftedParse(self._parser, True)
        waiting: deque[Piece] = deque()
        for piece in pieces:
            waiting.append(piece)
            yield from self._closed(parse.feed(piece[0]), waiting)
        yield from self._closed(parse.end(), waiting)

    def _closed(self, steps: list[ParserStep], waiting: deque[Piece]) -> Iterator[Analysis]:
        for step in steps:
            if isinstance(step, Closed):
                yield self._judge.decide(text_of([waiting.popleft() for _ in step.tree.forms]), step.tree)

    def __reduce__(self) -> tuple[object, tuple[()]]:
        return partial(load, **self.options), ()


def verdict_of(mink: Pipeline, text: str | Sequence[str]) -> Verdict:
    """What the dictionaries make of a text or its words, for what must look behind an analysis."""
    return mink._judge.verdict_on_words(tokenize(text) if isinstance(text, str) else text)


def dictionaries_of(mink: Pipeline) -> Sequence[Dictionary]:
    """A pipeline's set, with the names of its lists."""
    return mink._judge.dictionaries


def types_of(mink: Pipeline) -> list[str]:
    """The types that a pipeline can give."""
    return mink._judge.types


def _as_given(token: Token, tree: Tree, aside: Collection[int]) -> Token:
    """The token with what the tree said of it, where lifting arcs or setting words aside has changed that."""
    at = token.id - 1
    if token.id in aside:
        token = token._replace(lemma=tree.lemmas[at], upos=tree.upos[at], xpos=tree.xpos[at])
    return token._replace(head=tree.heads[at], deprel=tree.deprels[at] if aside else token.deprel)


def _path_or_name(model: AnyPath) -> str:
    """An engine's model may be known by a name that is no path."""
    return os.path.abspath(model) if os.path.exists(model) else os.fspath(model)


def _exact(word: str) -> str:
    """The compiled modules take no subclass of str, such as NumPy's."""
    return str.__str__(word) if isinstance(word, str) else word


def _several(texts: Iterable[str], method: str) -> Iterable[str]:
    if isinstance(texts, str | bytes):
        raise TypeError(f"{method}() takes several strings, and would read this one letter by letter")
    return texts
