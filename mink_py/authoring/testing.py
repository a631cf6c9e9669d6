"""Runs a set's examples, and finds the entries that none of them reaches."""

from collections.abc import Container, Iterator
from operator import attrgetter
from typing import NamedTuple

from mink_py.analysis import Analysis
from mink_py.authoring.contraries import contraries
from mink_py.authoring.examples import Example, read_examples
from mink_py.authoring.explaining import may_lack_names
from mink_py.authoring.outcomes import NOTHING, write_outcome
from mink_py.authoring.parts import nameless_classes
from mink_py.authoring.reach import Reach, UnreachedRow
from mink_py.authoring.workspace import Workspace, nodes_with_entries
from mink_py.errors import LimitError
from mink_py.logic.printer import show
from mink_py.pipeline import Pipeline
from mink_py.plugin.dictionary_sets import read_set
from mink_py.semantics.conversion import sense_of
from mink_py.semantics.faults import DictionaryError, Place, did_you_mean
from mink_py.semantics.lexicon.domain import spellings
from mink_py.semantics.reader.statements import UNCLASSIFIED, Entry, NamedRows, Sign, Wording
from mink_py.semantics.verdict import Verdict


class ExampleResult(NamedTuple):
    """What became of an example. `failure` is None if that is what it asked for."""

    example: Example
    type: str
    meaning: str | None
    reason: str | None
    failure: str | None
    contraries: tuple[str, ...] = ()  # its orders, denied and asked about


class Report(NamedTuple):
    results: list[ExampleResult]
    unreached: list[Place]  # the set's own entries, classes, defaults, rules and intents
    unreached_rows: list[UnreachedRow]  # of its phrases, and of the intents that are reached

    @property
    def failures(self) -> list[ExampleResult]:
        return [result for result in self.results if result.failure is not None]


def run_examples(workspace: Workspace) -> Report:
    """Raises DictionaryError if the set or an examples file has faults."""
    types = [dictionary.type for dictionary in workspace.dictionaries()]
    examples, faults = read_examples(workspace)
    if faults:
        raise DictionaryError(faults)
    statements = _statements(workspace)
    reach = Reach(each for each in statements if isinstance(each, Wording))
    stated = {each.text.lower() for each in examples if each.outcome and each.outcome.intents}
    results, reached = [], set[Place]()
    for example in examples:
        try:
            mink = workspace.with_lists(example.lists).supposing(example.supposed).pipeline(example.strict)
            turns = list(map(mink.conversation(), example.turns))
            last = turns[-1]
            result = _result(example, last._verdict, types) if example.type else _outcome(example, last)
            results.append(result if result.failure else _with_contraries(result, mink, last, stated))
        except LimitError as error:
            results.append(ExampleResult(example, UNCLASSIFIED, None, str(error), str(error)))
            continue
        reached.update(place for turn in turns for place in _places_used(turn._verdict))
        for mention in (ruling.mention for turn in turns for ruling in turn._rulings):
            if mention.match and mention.repertoire:
                reach.add(mention.match, mention.repertoire)
    own = sorted((each for each in statements if workspace.owns(each.place.file)), key=attrgetter("place"))
    unreached = [each.place for each in own if each.place not in reached and reach.misses(each)]
    return Report(results, unreached, [row for each in own for row in reach.unreached_rows(each)])


def _with_contraries(
    result: ExampleResult, mink: Pipeline, analysis: Analysis, stated: Container[str]
) -> ExampleResult:
    """An author who states an intent for one of them ("don't stop") has decided otherwise."""
    *earlier, last = result.example.turns
    texts = tuple(
        each for each in contraries(mink(last) if earlier else analysis) if each.lower() not in stated
    )
    for text in texts:
        *_, heard = map(mink.conversation(), [*earlier, text])
        if done := [each for each in heard.intents if not each.get("query")]:
            failure = f'"{text}" must do nothing, but it gives {write_outcome(done, [])}'
            return result._replace(failure=failure, contraries=texts)
    return result._replace(contraries=texts)


def _outcome(example: Example, analysis: Analysis) -> ExampleResult:
    failure = None
    if example.outcome is not None and not example.outcome.fits(analysis.intents, analysis.withheld):
        done = write_outcome(analysis.intents, analysis.withheld)
        remarks = list(dict.fromkeys(each["detail"] for each in analysis.withheld))
        framing = analysis._verdict.framing
        if (
            framing
            and not example.lists
            and may_lack_names(analysis)
            and (empty := nameless_classes(framing))
        ):
            remarks.append(f"There are no names in the class {' or '.join(empty)}; above, write  lists FILE")
        failure = "  ".join([f"it gives {'no intent' if done == NOTHING else done}", *remarks])
    return ExampleResult(example, analysis.type, analysis.meaning, analysis.reason, failure)


def _result(example: Example, verdict: Verdict, types: list[str]) -> ExampleResult:
    winner, type = verdict.winner, verdict.type
    meaning = show(winner.term) if winner and winner.term else None
    reason = verdict.reason() if winner is None else None
    failure = None
    if example.type not in (*types, UNCLASSIFIED):
        advice = (
            _as_outcome(example.type, verdict)
            or did_you_mean(example.type or "", [*types, UNCLASSIFIED])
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


def _as_outcome(type: str | None, verdict: Verdict) -> str | None:
    """Advice, if what was read as a type is the start of something else."""
    repertoire = verdict.dictionaries[0].repertoire
    names = [frame.name for frame in repertoire.frames] if repertoire else []
    forms = {name.lower(): f"{name}()" for name in names} | {"withheld": "withheld WHY", "nothing": NOTHING}
    return f"; write  {forms[type]}" if type in forms else None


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


def _statements(workspace: Workspace) -> list[Entry | Sign | Wording | NamedRows]:
    """Those of the sets that it extends too."""
    sources, files = read_set(workspace.name, workspace.drafts)
    used = [file for layers in sources.dictionaries(files).values() for layer in layers for file in layer]
    return [
        statement
        for file in dict.fromkeys([*files, *used])
        for statement in file.statements
        if isinstance(statement, Entry | Sign | Wording | NamedRows)
    ]
