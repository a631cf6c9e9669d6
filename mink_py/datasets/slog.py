"""Reads SLOG: on each line a sentence, its logical form, and the kind of sentence that it is."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from mink_py.errors import excerpt
from mink_py.files.decoding import InputError, Source, read_lines, source_name

ARGUMENT = re.compile(r"\. (agent|theme|recipient|ccomp|xcomp) \( x _ (\d{1,4}) , (?:x _ (\d{1,4})|(\S+)) \)")
QUESTION_WORDS = ("who", "whom", "what")


class LogicalForm(NamedTuple):
    line: int
    words: list[str]
    kind: str
    # By a verb's id, each role and the ids that its filler may have: a name may be said twice.
    verbs: dict[int, dict[str, list[int]]]


def read_logical_forms(path: Source) -> Iterator[LogicalForm]:
    """The sentences of a file. The single words of SLOG's training set are left out."""
    name = source_name(path)
    for line in read_lines(path):
        if isinstance(line, InputError):
            raise line
        if not line.text.strip():
            continue
        text, form, kind = [*line.text.split("\t"), "", ""][:3]
        words = text.split()
        if len(words) == 1 and form:
            continue
        try:
            yield LogicalForm(line.number, words, kind.strip(), _verbs(words, form))
        except ValueError as error:
            raise InputError(name, line.number, str(error)) from None


def _verbs(words: list[str], form: str) -> dict[int, dict[str, list[int]]]:
    verbs: dict[int, dict[str, list[int]]] = {}
    for role, verb, index, name in ARGUMENT.findall(form):
        names = QUESTION_WORDS if name == "?" else (name.lower(),)
        ids = [int(index) + 1] if index else [id for id, word in enumerate(words, 1) if word.lower() in names]
        if not ids or max(int(verb) + 1, *ids) > len(words):
            raise ValueError(f"the {role} of x _ {verb}, '{excerpt(name or index)}', is not in the sentence")
        verbs.setdefault(int(verb) + 1, {})[role] = ids
    if not verbs:
        raise ValueError(
            "expected a sentence, a tab, and a logical form such as 'run . agent ( x _ 1 , Ava )'"
        )
    return verbs
