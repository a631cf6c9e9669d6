"""Cuts input into the utterances to analyse, each with the place that it came from."""

import io
from collections.abc import Iterator
from typing import NamedTuple

from mink_py.errors import MinkError
from mink_py.formats.conllu import Sentence, scan_sentences
from mink_py.formats.decoding import InputError, Source, read_lines, read_text, source_name

ARGUMENTS = "<arguments>"


class Utterance(NamedTuple):
    name: str
    line: int
    content: str | Sentence


def from_text(source: Source, encoding: str | None = None) -> Iterator[Utterance | InputError]:
    """An utterance for each line that is not blank."""
    name = source_name(source)
    for line in read_lines(source, encoding):
        if isinstance(line, InputError):
            yield line
        elif text := tidy(line.text):
            yield Utterance(name, line.number, text)


def from_conllu(source: Source, encoding: str | None = None) -> Iterator[Utterance | InputError]:
    for sentence in scan_sentences(source, encoding):
        yield (
            sentence
            if isinstance(sentence, InputError)
            else Utterance(sentence.name, sentence.line, sentence)
        )


def from_arguments(texts: list[str], encoding: str | None = None) -> Iterator[Utterance | InputError]:
    """An utterance for each argument, whose position stands for its line."""
    for position, text in enumerate(texts, 1):
        # The shell hands over bytes, which may be no more UTF-8 than a file's are.
        raw = io.BytesIO(text.encode("utf-8", "surrogateescape"))
        raw.name = ARGUMENTS
        is_utf8 = text.encode("utf-8", "replace") == raw.getvalue()
        try:
            yield Utterance(ARGUMENTS, position, tidy(read_text(raw, "utf-8" if is_utf8 else encoding)))
        except MinkError as error:
            yield InputError(
                ARGUMENTS, position, error.cause if isinstance(error, InputError) else str(error)
            )


def tidy(text: str) -> str:
    """Without the differences of spacing that nobody can see."""
    return text.replace("\xa0", " ").replace("\u202f", " ").strip()
