"""Patterns: regular expressions over a clause's parts, or over its words.

[role=aux] [role=nsubj|expl] ... "?"
"""

import re
from typing import NamedTuple

from mink_py.logic.notation import Scanner
from mink_py.parsing.tokenizer import normalize
from mink_py.semantics.faults import did_you_mean

FIELDS = ("role", "tag", "word", "lemma", "first", "last", "is")
WORD_FIELDS = ("word", "lemma", "first", "last")

NAME = re.compile(r"[A-Za-z][\w-]*")
QUOTED = re.compile(r'"([^"\n]+|")"')
_VALUE = re.compile(r'[^\s|\]"]+')
_LIST = re.compile(rf"\{{{NAME.pattern}\}}")
_REPEAT = re.compile(r"[?*+]")


class Condition(NamedTuple):
    field: str
    values: frozenset[str]
    wanted: bool
    lists: tuple["Reference", ...] = ()  # shapes whose words are values too


class Element(NamedTuple):
    """One part, or one word, that meets all of the conditions."""

    conditions: tuple[Condition, ...]


class PatternGroup(NamedTuple):
    operator: str  # " " for one after another, "|" for any one, or "?", "*" or "+" on a single pattern
    patterns: tuple["Pattern", ...]


class Reference(NamedTuple):
    name: str
    offset: int


Pattern = Element | PatternGroup | Reference
ANYTHING = PatternGroup("*", (Element(()),))


def read_pattern(scanner: Scanner) -> Pattern:
    alternatives = [_sequence(scanner)]
    while scanner.take("|"):
        alternatives.append(_sequence(scanner))
    return alternatives[0] if len(alternatives) == 1 else PatternGroup("|", tuple(alternatives))


def _sequence(scanner: Scanner) -> Pattern:
    parts: list[Pattern] = []
    while not parts or not (scanner.at_end() or scanner.sees(("|", ")", ":"))):
        part = _element(scanner)
        repeat = scanner.match(_REPEAT)
        parts.append(PatternGroup(repeat, (part,)) if repeat else part)
    return parts[0] if len(parts) == 1 else PatternGroup(" ", tuple(parts))


def _element(scanner: Scanner) -> Pattern:
    column = scanner.column
    if scanner.take("..."):
        return ANYTHING
    if scanner.take("("):
        with scanner.nested():
            pattern = read_pattern(scanner)
        scanner.expect(")")
        return pattern
    if scanner.take("["):
        conditions = []
        while not scanner.take("]"):
            conditions.append(_condition(scanner))
        return Element(tuple(conditions))
    if word := scanner.match(QUOTED):
        return Element((Condition("word", frozenset({normalize(word)}), True),))
    return Reference(scanner.require(NAME, "'[', a quoted word, '...' or a shape's name"), column)


def _condition(scanner: Scanner) -> Condition:
    column = scanner.column
    field = scanner.require(NAME, "a test such as role=nsubj, or ']'")
    if field not in FIELDS:
        advice = did_you_mean(field, FIELDS) or f"; use one of {', '.join(FIELDS)}"
        scanner.fail(f"'{field}' is not something that a pattern can test{advice}", column)
    wanted = not scanner.take("!")
    scanner.expect("=")
    values: list[str] = []
    lists: list[Reference] = []
    while not (values or lists) or scanner.take("|"):
        column = scanner.column
        if field in WORD_FIELDS and (name := scanner.match(_LIST)):
            lists.append(Reference(name.strip("{}"), column))
        else:
            values.append(scanner.match(QUOTED) or scanner.require(_VALUE, "a value"))
    spelled = frozenset(map(normalize, values) if field in WORD_FIELDS else values)
    return Condition(field, spelled, wanted, tuple(lists))
