"""Runs a set's examples, and finds the entries that none of them reaches."""

from collections.abc import Iterator
from typing import NamedTuple

from mink_py.analysis import Analysis
from mink_py.authoring.examples import Example, read_examples
from mink_py.authoring.outcomes import write_outcome
from mink_py.authoring.workspace import Workspace, nodes_with_entries
from mink_py.errors import LimitError
from mink_py.logic.printer import show
from mink_py.plugin.dictionary_sets import read_set
from mink_py.semantics.conversion import sense_of
from mink_py.semantics.faults import DictionaryError, Place, did_you_mean
from mink_py.semantics.lexicon.domain import spellings
from mink_py.semantics.reader.statements import UNCLASSIFIED, Entry, Sign
from mink_py.semantics.verdict import Verdict


class ExampleResult(NamedTuple):
    """What became of an example. `failure` is None if that is what it asked for."""

    example: Example
    type: str
    meaning: str | None
    reason: str | None
    failure: str | None


class Report(NamedTuple):
    results: list[ExampleResult]
    unreached: list[Place]  # the set's own entries, classes, defaults and rules

    @property
    def failures(self) -> list[ExampleResult]:
        return [result for result in self.results if result.failure is not None]


def run_examples(workspace: Workspace) -> Report:
    """Raises DictionaryError if the set or an examples file has faults."""
    types = [dictionary.type for dictionary in workspace.dictionaries()]
    examples, faults = read_examples(workspace)
    if faults:
        raise DictionaryError(faults)
    results, reached = [], set[Place]()
    for example in examples:
        try:
            own = workspace.with_lists(example.lists).supposing(example.supposed)
            turns = list(map(own.pipeline(strict=example.strict).conversation(), example.turns))
        except LimitError as error:
            results.append(ExampleResult(example, UNCLASSIFIED, None, str(error), str(error)))
            continue
        last = turns[-1]
        results.append(_result(example, last._verdict, types) if example.type else _outcome(example, last))
        reached.update(place for turn in turns for place in _places_used(turn._verdict))
    return Report(results, [place for place in _own_places(workspace) if place not in reached])


def _outcome(example: Example, analysis: Analysis) -> ExampleResult:
    failure = None
    if example.outcome is not None and not example.outcome.fits(analysis.intents, analysis.withheld):
        details = dict.fromkeys(each["detail"] for each in analysis.withheld)
        failure = "  ".join([f"it gives {write_outcome(analysis.intents, analysis.withheld)}", *details])
    return ExampleResult(example, analysis.type, analysis.meaning, analysis.reason, failure)


def _result(example: Example, verdict: Verdict, types: list[str]) -> ExampleResult:
    winner, type = verdict.winner, verdict.type
    meaning = show(winner.term) if winner and winner.term else None
    reason = verdict.reason() if winner is None else None
    failure = None
    if example.type not in (*types, UNCLASSIFIED):
        advice = (
            did_you_mean(example.type or "", [*types, UNCLASSIFIED])
            or f"; use {', '.join(types)} or {UNCLASSIFIED}"
        )
        failure = f"this set has no type '{example.type}'{advice}"
    elif type != example.type:
        failure = f"it is {type} and not {example.type}: {meaning or reason}"
    elif winner and example.meaning is not None and winner.term != example.meaning:
        failure = f"it means {meaning}"
    elif reason and example.reason and example.reason.lower() not in reason.lower():
        failure = f"it is refused for another reason: {reason}"
    return ExampleResult(example, type, meaning, reason, failure)


def _places_used(verdict: Verdict) -> Iterator[Place]:
    winner = verdict.winner
    if winner is None:
        return
    utterance, lexicon = winner.utterance, verdict.dictionaries[verdict.readings.index(winner)].lexicon
    for node in nodes_with_entries(winner.derivation):
        sense = sense_of(node, utterance, lexicon)
        for entry in sense.entries if sense else ():
            yield entry.place
            yield from (sign.place for sign in (entry.inheritance.lineage if entry.inheritance else ()))
    # A line that puts a word into a class counts wherever the word is said.
    said = [f" {' '.join(words)} " for words in (utterance.keys, utterance.lemmas)]
    for key, signs in lexicon.domain.signs.items() if lexicon.domain else ():
        if any(f" {' '.join(row)} " in text for row in spellings(key) for text in said):
            for inheritance in signs:
                if not inheritance.arguments and inheritance.classes:
                    yield from (sign.place for sign in inheritance.lineage)


def _own_places(workspace: Workspace) -> list[Place]:
    sources, files = read_set(workspace.name, workspace.drafts)
    included = [file for layers in sources.dictionaries(files).values() for file in layers[0]]
    return sorted(
        statement.place
        for file in dict.fromkeys([*files, *included])
        for statement in file.statements
        if isinstance(statement, Entry | Sign) and workspace.owns(statement.place.file)
    )
