"""Scores facts, whoever found them, against PropBank's labels and SLOG's logical forms."""

import re
from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from mink_py.datasets.propbank import Propositions
from mink_py.datasets.slog import LogicalForm
from mink_py.evaluation.tally import Tally
from mink_py.parsing.tree import Tree

Facts = list[dict[str, Any]]  # as in the record; only `id` and `roles` are read
Pair = tuple[int, str, int]  # a verb, a role, and the filler's head word

CORE_ROLES = ("subject", "object", "recipient", "complement")
NUMBERED = re.compile(r"ARG\d")
SLOG_ROLES = {"agent": "subject", "theme": "object", "ccomp": "complement", "xcomp": "complement"}


class WrongFacts(NamedTuple):
    line: int
    words: list[str]
    missed: list[Pair]
    extra: list[Pair]


@dataclass
class PropBankScores:
    """Precision and recall are of different pairs, so each has its own tally."""

    sentences: int = 0
    given: Tally = field(default_factory=Tally)
    recalled: Tally = field(default_factory=Tally)
    mistakes: list[WrongFacts] = field(default_factory=list)

    def add(self, sentence: Propositions, facts: Facts) -> None:
        verbs = sentence.verbs
        core = [pair for pair in _first_conjuncts(_pairs(facts, verbs)) if pair[1] in CORE_ROLES]
        extra = [(verb, role, id) for verb, role, id in core if not NUMBERED.match(verbs[verb].get(id, ""))]
        expected = [
            (verb, label, id)
            for verb, labels in verbs.items()
            for id, label in labels.items()
            if label in ("ARG0", "ARG1")
        ]
        met = {(verb, "ARG1", id) for verb, _, id in core}
        met |= {(verb, "ARG0", id) for verb, role, id in core if role == "subject"}
        missed = [pair for pair in expected if pair not in met]
        self.sentences += 1
        self.given.add(Counter(core), Counter(core) - Counter(extra))
        self.recalled.add(Counter(met), Counter(expected))
        if missed or extra:
            self.mistakes.append(WrongFacts(sentence.line, sentence.tree.forms, missed, extra))

    def to_dict(self) -> dict[str, Any]:
        precision, recall = self.given.precision, self.recalled.recall
        return {
            "sentences": self.sentences,
            "precision": round(precision, 4),
            "recall": round(recall, 4),
            "f": round(2 * precision * recall / (precision + recall or 1), 4),
            "support": self.recalled.expected,
        }


@dataclass
class SlogScores:
    """A sentence is right when every verb has just its right arguments."""

    sentences: Counter[str] = field(default_factory=Counter)  # by kind
    right: Counter[str] = field(default_factory=Counter)
    mistakes: list[WrongFacts] = field(default_factory=list)

    def add(self, sentence: LogicalForm, facts: Facts) -> None:
        named = [
            (verb, "recipient" if role == "to" else role, id)
            for verb, role, id in _pairs(facts, sentence.verbs)
        ]
        found = [pair for pair in named if pair[1] in CORE_ROLES]
        expected = []
        for verb, roles in sentence.verbs.items():
            for name, ids in roles.items():
                # In "the cake froze" the theme is the subject; in "the cake was frozen" it is not.
                alone = name == "theme" and "agent" not in roles and not _is_passive(sentence.words, verb)
                role = "subject" if alone else SLOG_ROLES.get(name, name)
                expected.append((verb, role, next((id for id in ids if (verb, role, id) in found), ids[0])))
        missed = [pair for pair in expected if pair not in found]
        extra = [pair for pair in found if pair not in expected]
        self.sentences[sentence.kind] += 1
        if missed or extra:
            self.mistakes.append(WrongFacts(sentence.line, sentence.words, missed, extra))
        else:
            self.right[sentence.kind] += 1

    def to_dict(self) -> dict[str, Any]:
        kinds = {kind: _share(self.right[kind], count) for kind, count in sorted(self.sentences.items())}
        return _share(self.right.total(), self.sentences.total()) | {"by_kind": kinds}


def score_propbank(facts_of: Callable[[Tree], Facts], sentences: Iterable[Propositions]) -> PropBankScores:
    """`facts_of` is given the right tree, and should read only its `forms` unless that is the experiment."""
    scores = PropBankScores()
    for sentence in sentences:
        scores.add(sentence, facts_of(sentence.tree))
    return scores


def score_slog(facts_of: Callable[[list[str]], Facts], sentences: Iterable[LogicalForm]) -> SlogScores:
    """`facts_of` is given each sentence's words."""
    scores = SlogScores()
    for sentence in sentences:
        scores.add(sentence, facts_of(sentence.words))
    return scores


def _pairs(facts: Facts, verbs: dict[int, Any]) -> list[Pair]:
    """The spoken fillers of the labelled verbs, in spoken order."""
    return sorted(
        {
            (fact["id"], role["role"], role["id"])
            for fact in facts
            if fact["id"] in verbs
            for role in fact["roles"]
            if role["id"] is not None
        }
    )


def _first_conjuncts(pairs: list[Pair]) -> list[Pair]:
    """PropBank labels only the first conjunct, so only the first filler of a role counts."""
    first: dict[tuple[int, str], int] = {}
    return [(verb, role, id) for verb, role, id in pairs if first.setdefault((verb, role), id) == id]


def _is_passive(words: list[str], verb: int) -> bool:
    """SLOG's "was" is always a passive's. In a question the subject may stand between the two."""
    return words[verb - 2] == "was" or (words[1] == "was" and words[-1] == "?")


def _share(right: int, sentences: int) -> dict[str, Any]:
    return {"sentences": sentences, "right": right, "exact": round(right / (sentences or 1), 4)}
