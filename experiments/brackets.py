"""Reads phrase-structure trees in the Penn Treebank's brackets: `(S (NP (PRP we)) (VP (VBP do)))`."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from mink_py.errors import Limit
from mink_py.files.decoding import InputError, Source, read_lines, source_name

_TOKEN = re.compile(r"[()]|[^\s()]+")


class Bracket(NamedTuple):
    """A label over either `children` or a `word`. An outermost label may be empty."""

    label: str
    children: tuple["Bracket", ...] = ()
    word: str = ""


def read_brackets(source: Source, encoding: str | None = None) -> Iterator[Bracket]:
    """The trees, however they are spread over lines. The first fault is raised."""
    name = source_name(source)
    opened: list[list[str | Bracket]] = []
    start = words = 0
    for number, token in _tokens(source, encoding):
        if token == "(":
            start, words = (start, words) if opened else (number, 0)
            opened.append([])
        elif not opened:
            raise InputError(name, number, f"expected '(' to begin a tree, but found {token[:20]!r}")
        elif token != ")":
            opened[-1].append(token)
        elif (bracket := _bracket(opened.pop())) is None:
            raise InputError(name, number, "a bracket holds a label, and then one word or else more brackets")
        elif (words := words + bool(bracket.word)) > Limit.UTTERANCE_WORDS:
            raise InputError(
                name, start, f"the tree is longer than the limit of {Limit.UTTERANCE_WORDS:,} words"
            )
        elif opened:
            opened[-1].append(bracket)
        else:
            yield bracket
    if opened:
        raise InputError(name, start, "the tree that begins here lacks a ')'")


def _tokens(source: Source, encoding: str | None) -> Iterator[tuple[int, str]]:
    for line in read_lines(source, encoding):
        if isinstance(line, InputError):
            raise line
        for token in _TOKEN.findall(line.text):
            yield line.number, token


def _bracket(parts: list[str | Bracket]) -> Bracket | None:
    children = tuple(part for part in parts if isinstance(part, Bracket))
    match parts:
        case [str(label), str(word)]:
            return Bracket(label, word=word)
        case [str(label), *rest] if rest and len(rest) == len(children):
            return Bracket(label, children)
    return Bracket("", children) if parts and len(parts) == len(children) else None
