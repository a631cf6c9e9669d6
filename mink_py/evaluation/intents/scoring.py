"""Counts what a listener gets right of a file's requests, by each measure."""

import json
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from mink_py.authoring.outcomes import TURN, write_outcome
from mink_py.errors import MinkError
from mink_py.evaluation.intents.expectations import Heard
from mink_py.evaluation.intents.reading import RequestFile
from mink_py.evaluation.scores import share
from mink_py.files.decoding import InputError
from mink_py.pipeline import Pipeline
from mink_py.semantics.intents.lists import Lists

LISTENERS_KEPT = 16

# Gives what is heard in the last of some turns.
Listener = Callable[[Sequence[str]], Heard]


@dataclass
class IntentScores:
    right: Counter[str] = field(default_factory=Counter)
    total: Counter[str] = field(default_factory=Counter)
    mistakes: list[dict[str, Any]] = field(default_factory=list)
    refused: list[InputError] = field(default_factory=list)

    def measures(self) -> dict[str, dict[str, Any]]:
        measures = {}
        for name, total in sorted(self.total.items()):
            value, *interval = (round(each, 4) for each in share(self.right[name], total))
            measures[name] = {"right": self.right[name], "total": total, "share": value, "interval": interval}
        return measures


def mink_listener(mink: Pipeline) -> Listener:
    def hear(turns: Sequence[str]) -> Heard:
        *_, last = map(mink.conversation(), turns)
        return Heard(last.intents, last.withheld)

    return hear


def score_intents(
    file: RequestFile,
    shared: Lists,
    listener_with: Callable[[Lists], Listener],
    advance: Callable[[int], None] = lambda count: None,
) -> IntentScores:
    """Each request is heard with its own names and the `shared` ones. One that is refused counts as wrong."""

    @lru_cache(maxsize=LISTENERS_KEPT)
    def listener(own: str) -> Listener:
        lists = shared.plain()
        for kind, names in Lists(json.loads(own)).plain().items():
            lists[kind] = lists.get(kind, []) + names
        return listener_with(Lists(lists))

    scores = IntentScores()
    listener("{}")  # a fault here is no line's
    for request in file.requests:
        try:
            heard = listener(json.dumps(request.lists))(request.turns)
            verdicts = request.label.judge(heard)
        except MinkError as error:
            scores.refused.append(InputError(file.name, request.line, str(error)))
            heard = Heard([])
            verdicts = dict.fromkeys(request.label.judge(heard), False)
        scores.total.update(verdicts.keys())
        scores.right.update(name for name, is_right in verdicts.items() if is_right)
        if not all(verdicts.values()):
            said = {"line": request.line, "text": TURN.join(request.turns)}
            scores.mistakes.append(said | {"expected": request.label.written, "found": write_outcome(*heard)})
        advance(1)
    return scores
