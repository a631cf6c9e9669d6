"""Scores a pipeline's actions against labelled commands."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from mink_py.datasets.huric import Command, LabelledAction
from mink_py.errors import MinkError, printable
from mink_py.evaluation.tally import Tally
from mink_py.pipeline import Pipeline


class Mistake(NamedTuple):
    command: Command
    found: list[LabelledAction]


@dataclass
class ActionScores:
    """A role is right if its frame, its name and its head word are. A command is right if all of it is."""

    commands: int = 0
    frames: Tally = field(default_factory=Tally)
    roles: Tally = field(default_factory=Tally)
    by_frame: dict[str, Tally] = field(default_factory=dict)
    mistakes: list[Mistake] = field(default_factory=list)

    def add(self, command: Command, found: list[LabelledAction]) -> None:
        self.commands += 1
        names, expected = _names(found), _names(command.actions)
        self.frames.add(names, expected)
        for name in names | expected:
            self.by_frame.setdefault(name, Tally()).add(
                Counter({name: names[name]}), Counter({name: expected[name]})
            )
        self.roles.add(_roles(found), _roles(command.actions))
        if _wholes(found) != _wholes(command.actions):
            self.mistakes.append(Mistake(command, found))

    def to_dict(self) -> dict[str, Any]:
        right = self.commands - len(self.mistakes)
        return {
            "commands": self.commands,
            "right": right,
            "exact": round(right / (self.commands or 1), 4),
            "frames": self.frames.to_dict(),
            "roles": self.roles.to_dict(),
            "by_frame": {name: tally.to_dict() for name, tally in sorted(self.by_frame.items())},
        }


def score_actions(pipeline: Pipeline, commands: Iterable[Command]) -> ActionScores:
    """The pipeline is given each command's words, and none of its tags or arcs."""
    scores = ActionScores()
    for command in commands:
        try:
            actions = pipeline.analyze_words(command.words).actions
        except MinkError as error:
            raise MinkError(f"{printable(str(command.file))}: {error}") from None
        found = [
            LabelledAction(
                action["name"], tuple((role, filler["head"]) for role, filler in action["roles"].items())
            )
            for action in actions
        ]
        scores.add(command, found)
    return scores


def _names(actions: list[LabelledAction]) -> Counter[str]:
    return Counter(action.name for action in actions)


def _roles(actions: list[LabelledAction]) -> Counter[object]:
    return Counter((action.name, role) for action in actions for role in action.roles)


def _wholes(actions: list[LabelledAction]) -> Counter[object]:
    return Counter((action.name, frozenset(action.roles)) for action in actions)
