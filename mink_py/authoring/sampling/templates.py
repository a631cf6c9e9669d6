"""Drafts an utterance for a learned intent. That lists words in no order, so its examples give the order."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from mink_py.authoring.examples import read_examples
from mink_py.authoring.outcomes import StatedOrder, StatedValue
from mink_py.authoring.sampling import phrasing
from mink_py.authoring.sampling.dealing import Dealer
from mink_py.authoring.sampling.numerals import in_words
from mink_py.authoring.workspace import Workspace
from mink_py.semantics.intents import patterns
from mink_py.semantics.intents.patterns import IntentFrame, WordPattern
from mink_py.semantics.intents.repertoire import Repertoire
from mink_py.semantics.reader.rows import Value

_NUMBER = re.compile(r"-?\d{1,15}(\.\d+)?")


class ExampleTemplate(NamedTuple):
    """`pieces` are words and the names of slots, in turn. `fixed` has the values that are not as spoken."""

    pieces: tuple[str, ...]
    fixed: dict[str, Value]


class TemplateDrafter:
    """`frames` has the learned ones that an example in their folder states."""

    def __init__(self, repertoire: Repertoire, dealer: Dealer, is_spoken: bool) -> None:
        self._repertoire, self._dealer, self._is_spoken = repertoire, dealer, is_spoken
        self._templates: dict[str, list[ExampleTemplate]] = {}
        self._fillers: dict[tuple[str, str], list[tuple[str, Value | None]]] = {}  # None: as it is written
        learned = {frame.name: frame for frame in repertoire.frames if frame.is_learned}
        for folder in sorted({Path(frame.place.file).parent for frame in learned.values()}):
            for example in read_examples(Workspace(folder))[0]:
                orders = example.outcome.intents if example.outcome and not example.outcome.withheld else ()
                if len(orders) == len(example.turns) == 1 and orders[0].name in learned:
                    self._add(example.text, orders[0])
        self.frames = [frame for name, frame in learned.items() if name in self._templates]
        for frame in self.frames:
            self._add_names(frame)
        self._fillers = {key: list(dict.fromkeys(fillers)) for key, fillers in self._fillers.items()}

    def draft(self, frame: IntentFrame) -> tuple[str, dict[str, Value]]:
        template = self._dealer.deal(frame, self._templates[frame.name])
        pieces, values = list(template.pieces), dict(template.fixed)
        for at in range(1, len(pieces), 2):
            slot = pieces[at]
            pieces[at], value = self._dealer.deal((frame, slot), self._fillers[frame.name, slot])
            as_written = in_words(pieces[at]) if self._is_spoken else pieces[at]
            values[slot] = as_written if value is None else value
        text = "".join(pieces)
        verbs = {cue for part in frame.parts if part.is_verb for cue in part.pattern.firsts}
        first = text.split()[0].lower()
        if (
            frame.is_query
            or patterns.VERB_CUE + first not in verbs
            or "please" in text
            or not text[-1].isalnum()
        ):
            return text, values
        return phrasing.requested(first + text[len(first) :], phrasing.REQUESTS, self._dealer), values

    def _add(self, text: str, order: StatedOrder) -> None:
        name = str(order.name)
        fixed: dict[str, Value] = {}
        spans: list[tuple[int, int, str]] = []
        for slot, stated in sorted(order.values.items(), key=lambda each: -len(each[1].text)):
            value = _value_of(stated)
            ways = "|".join(re.escape(each) for each in (stated.text, in_words(stated.text)) if each)
            found = re.finditer(rf"(?<!\w)(?:{ways})(?!\w)", text, re.IGNORECASE) if ways else ()
            free = (m for m in found if all(m.end() <= start or end <= m.start() for start, end, _ in spans))
            if (said := next(free, None)) is None:
                fixed |= {slot: value} if stated.text else {}
                continue
            spans.append((*said.span(), slot))
            filler = (stated.text, None if isinstance(value, str) else value)
            self._fillers.setdefault((name, slot), []).append(filler)
        pieces: list[str] = []
        at = 0
        for start, end, slot in sorted(spans):
            pieces, at = [*pieces, text[at:start], slot], end
        self._templates.setdefault(name, []).append(ExampleTemplate((*pieces, text[at:]), fixed))

    def _add_names(self, frame: IntentFrame) -> None:
        """Those of the slot's classes, also from `lists`. A name may stand for another value."""
        for part in frame.parts:
            classes = set(_classes_in(part.pattern))
            listed = (each for each in self._repertoire.names.listed if not classes.isdisjoint(each.classes))
            names = {phrasing.joined(each.keys): each.value for each in listed}
            fillers = self._fillers.get((frame.name, part.slot), [])
            known = {text.lower() for text, _ in fillers}
            fillers += [(text, None) for text in sorted(names.keys() - known)]
            for at, (text, _) in enumerate(fillers):
                if names.get(text.lower(), text.lower()) != text.lower():
                    fillers[at] = text, names[text.lower()]


def _value_of(stated: StatedValue) -> Value:
    if stated.is_quoted or not (number := _NUMBER.fullmatch(stated.text)):
        return stated.text
    return float(stated.text) if number[1] else int(stated.text)


def _classes_in(pattern: WordPattern) -> Iterator[str]:
    pending, seen = [pattern], {pattern}
    for each in pending:
        if each.kind == patterns.NAME:
            yield str(each.value)
        pending += [item for item in each.items if item not in seen]
        seen.update(each.items)
