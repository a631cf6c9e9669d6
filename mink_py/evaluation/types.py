"""Runs Mink over labelled utterances, and says how each went and why."""

from collections import Counter, defaultdict
from collections.abc import Callable
from typing import Any, NamedTuple

from mink_py.analysis import Analysis
from mink_py.errors import LimitError
from mink_py.evaluation.scores import Scores, score_types
from mink_py.files.decoding import InputError
from mink_py.files.naming import with_folder
from mink_py.formats.labelled import Labelled, LabelledUtterance
from mink_py.pipeline import Pipeline, verdict_of
from mink_py.semantics.dictionary import CONVERTED, INCOMPLETE, IRREDUCIBLE, UNDERIVED, WRONG_SHAPE
from mink_py.semantics.reader.statements import UNCLASSIFIED
from mink_py.semantics.verdict import Verdict

# What the dictionaries can make of an utterance, by the Mink paper.
OUTCOMES = NO_DICTIONARY, RIGHT, WRONG, SEVERAL = ("no dictionary", "right", "wrong", "several")

FAILURES = {
    WRONG_SHAPE: "no dictionary accepts the shape of the clause",
    UNDERIVED: "the categories do not combine",
    INCOMPLETE: "an entry or a rule is missing",
    IRREDUCIBLE: "the term does not reduce",
    CONVERTED: "several dictionaries convert it",
}


class TypeResult(NamedTuple):
    file: str
    line: int
    text: str  # as it was analysed
    expected: str
    found: str
    source: str | None
    confidence: float | None
    outcome: str
    cause: str | None  # of an error, in words that errors of its kind share
    detail: str | None  # the reason, or else the meaning


class Evaluation(NamedTuple):
    files: list[str]
    spoken: bool
    options: dict[str, Any]
    results: list[TypeResult]
    scores: Scores
    skipped: int
    refused: list[InputError]

    @property
    def accuracy(self) -> float:
        """Over all utterances, those that should stay unclassified too."""
        return sum(result.cause is None for result in self.results) / len(self.results)

    @property
    def outcomes(self) -> dict[str, int]:
        counts = Counter(result.outcome for result in self.results if result.expected != UNCLASSIFIED)
        return {outcome: counts[outcome] for outcome in OUTCOMES}

    @property
    def by_fallback(self) -> tuple[int, int]:
        """How many of the classifier's answers were right, and how many it gave."""
        answered = [result for result in self.results if result.source == "model"]
        return sum(result.cause is None for result in answered), len(answered)

    @property
    def fragments(self) -> tuple[int, int]:
        """How many of the utterances that should stay unclassified did, and how many there are."""
        row = self.scores.confusion.get(UNCLASSIFIED, {})
        return row.get(UNCLASSIFIED, 0), sum(row.values())

    @property
    def errors(self) -> dict[str, list[TypeResult]]:
        """By cause, the commonest first."""
        groups = defaultdict(list)
        for result in self.results:
            if result.cause is not None:
                groups[result.cause].append(result)
        return dict(sorted(groups.items(), key=lambda group: (-len(group[1]), group[0])))


def evaluate_types(
    mink: Pipeline, data: Labelled, *, spoken: bool = False, advance: Callable[[int], None] | None = None
) -> Evaluation:
    results, refused = [], list(data.refused)
    for example in data.examples:
        try:
            results.append(_result(mink, example, spoken))
        except LimitError as error:
            refused.append(InputError(example.name, example.line, str(error)))
        if advance:
            advance(1)
    if refused and not results:
        raise refused[0]
    scores = score_types([result.expected for result in results], [result.found for result in results])
    files = list(dict.fromkeys(example.name for example in data.examples))
    return Evaluation(files, spoken, mink.options, results, scores, data.skipped, refused)


def _result(mink: Pipeline, example: LabelledUtterance, spoken: bool) -> TypeResult:
    analysis = mink(example.spoken if spoken else example.text)
    cause = detail = None
    if analysis.type != example.type:
        cause = _cause(analysis, verdict_of(mink, analysis.text), example.type)
        detail = analysis.reason or analysis.meaning
        if spoken and "?" in example.text and example.type == "question" and analysis.type == "statement":
            cause = "question taken for statement: it was written with a question mark"
    answer = (analysis.type, analysis.source, analysis.confidence)
    outcome = _outcome(analysis, example.type)
    return TypeResult(
        example.name, example.line, analysis.text, example.type, *answer, outcome, cause, detail
    )


def _outcome(analysis: Analysis, expected: str) -> str:
    converted = [type for type, meaning in analysis.readings.items() if meaning is not None]
    if len(converted) == 1:
        return RIGHT if converted == [expected] else WRONG
    return SEVERAL if converted else NO_DICTIONARY


def _cause(analysis: Analysis, verdict: Verdict, expected: str) -> str:
    if analysis.type == UNCLASSIFIED:
        stage = max(reading.stage for reading in verdict.readings)
        unknown = stage != CONVERTED and verdict.unknown_words()
        return f"{expected} left unclassified: {'a word is not listed' if unknown else FAILURES[stage]}"
    mistake = f"{'fragment' if expected == UNCLASSIFIED else expected} taken for {analysis.type}"
    if verdict.winner is None:
        return f"{mistake}: by the fallback classifier"
    if verdict.winner.test is None:
        return f"{mistake}: its dictionary accepts any sentence"
    place = verdict.winner.test.place
    return f"{mistake}: accepted by {with_folder(place.file)}:{place.line}"
