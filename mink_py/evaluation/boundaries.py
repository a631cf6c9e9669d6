"""How well the ends of utterances are found when a document's sentences are run together."""

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate
from pathlib import Path
from typing import Any

from mink_py.datasets.icsi import MeetingUtterance, usual_spelling
from mink_py.errors import Limit
from mink_py.evaluation.parser import in_genres
from mink_py.events import UtteranceEvent
from mink_py.files.decoding import InputError
from mink_py.formats.conllu import Sentence, read_sentences
from mink_py.parsing.tokenizer import tokenize
from mink_py.pipeline import Pipeline

Document = list[list[str]]  # the words of each sentence


def read_documents(
    paths: Iterable[Path], *, spoken: bool = False, genres: Collection[str] = (), encoding: str | None = None
) -> Iterator[Document]:
    """A document begins with each file and each `# newdoc`. A genre is a word of the `sent_id`."""
    for path in paths:
        document: Document = []
        for sentence in read_sentences(path, encoding):
            if document and any(re.match(r"#\s*newdoc\b", comment) for comment in sentence.comments):
                yield document
                document = []
            if in_genres(sentence, genres) and (words := _words(sentence, spoken)):
                document.append(words)
        if document:
            yield document


def _words(sentence: Sentence, spoken: bool) -> list[str]:
    forms = [row.form.lower() for row in sentence.words if row.upos != "PUNCT"] if spoken else sentence.forms
    text = " ".join(forms)
    if len(tokenize(text)) > Limit.UTTERANCE_WORDS:
        cause = f"the sentence is longer than the limit of {Limit.UTTERANCE_WORDS:,} words"
        raise InputError(sentence.name, sentence.line, cause)
    return text.split()


@dataclass
class BoundaryScores:
    """A boundary is right only in its exact place. The end of a document is given, so it does not count."""

    documents: int = 0
    gold: int = 0
    found: int = 0
    right: int = 0

    def hear(self, pipeline: Pipeline, document: Document) -> None:
        analyses = pipeline.segment(" ".join(words) for words in document)
        self.add(document, [analysis.text.split() for analysis in analyses])

    def hear_with_times(self, pipeline: Pipeline, utterances: Sequence[MeetingUtterance]) -> None:
        """Feed a stream one speaker's words, each with its start and end."""
        stream = pipeline.stream(segment=True)
        words = (word for utterance in utterances for word in utterance.words)
        early = (
            event for text, start, end in words for event in stream.feed(usual_spelling(text), start, end)
        )
        found = [event.analysis.text.split() for event in early if isinstance(event, UtteranceEvent)]
        found += [event.analysis.text.split() for event in stream.end() if isinstance(event, UtteranceEvent)]
        self.add([utterance.text.split() for utterance in utterances], found)

    def add(self, sentences: Document, utterances: Document) -> None:
        gold, found = _boundaries(sentences), _boundaries(utterances)
        self.documents += 1
        self.gold += len(gold)
        self.found += len(found)
        self.right += len(gold & found)

    def to_dict(self) -> dict[str, Any]:
        return {
            **vars(self),
            "precision": self.right / self.found if self.found else None,
            "recall": self.right / self.gold if self.gold else None,
            "f": 2 * self.right / (self.gold + self.found) if self.gold + self.found else None,
        }


def _boundaries(sentences: Sequence[list[str]]) -> set[int]:
    """Counted in characters, since a boundary may fall inside what the file has as one word."""
    return set(accumulate(sum(map(len, words)) for words in sentences[:-1]))
