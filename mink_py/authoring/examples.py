"""The `.examples` files beside a dictionary: utterances, each with what should become of it."""

import os
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from mink_py.authoring.outcomes import TURN, StatedOutcome, begins_outcome, read_outcome, write_outcome
from mink_py.authoring.workspace import Workspace
from mink_py.errors import Limit, LimitError, MinkError, NotationError, printable
from mink_py.files.atomic import write_atomically
from mink_py.files.decoding import read_text
from mink_py.logic.printer import show
from mink_py.logic.reader import read_term
from mink_py.logic.terms import Term
from mink_py.plugin.dictionary_sets import own_folder
from mink_py.semantics.faults import Fault, Place
from mink_py.semantics.reader.sources import files_in
from mink_py.semantics.reader.statements import UNCLASSIFIED

SUFFIX = ".examples"
FIRST_FILE = f"tests{SUFFIX}"
FORMS = "utterance => Intent(slot=value)  or  utterance => type : meaning"

_ARROW = re.compile(r"=>|⇒")
_OUTCOME = re.compile(
    r"\s*(\w[\w-]*)\s*(\(\s*strict\s*\))?\s*(?:\(with\s([^()]*)\)\s*)?(?::\s*(.*\S))?\s*$", re.IGNORECASE
)
_STRICT = re.compile(r"\(\s*strict\s*\)\s*$", re.IGNORECASE)
_LISTS = re.compile(r"\s*lists\s+(\S.*)")
_CURLY_QUOTES = str.maketrans("“”‘’", "\"\"''")


class Example(NamedTuple):
    """It states a `type` or an `outcome`. One that is `unclassified` may have part of the `reason`."""

    place: Place
    text: str
    type: str | None
    strict: bool
    meaning: Term | None
    reason: str | None
    supposed: str | None = None  # an entry that is added to the set for this example alone
    outcome: StatedOutcome | None = None
    lists: Path | None = None

    @property
    def stated(self) -> str:
        """Its type, or its outcome as it is written."""
        written = _STRICT.sub("", self.place.text.strip().removeprefix(self.text))
        return self.type or _ARROW.sub("", written, count=1).strip()

    @property
    def turns(self) -> list[str]:
        return [self.text] if self.outcome is None else [turn.strip() for turn in self.text.split(TURN)]


def example_files(workspace: Workspace) -> list[Path]:
    return [path for folder in workspace.folders for path in files_in(folder, SUFFIX)]


def read_examples(workspace: Workspace) -> tuple[list[Example], list[Fault]]:
    """The examples that can be read, and a fault for each that cannot."""
    examples: list[Example] = []
    faults: list[Fault] = []
    for path in example_files(workspace):
        lists = None
        for place in _lines(path, workspace):
            read = _named_lists(place, workspace) or read_example(place)
            if isinstance(read, Fault):
                faults.append(read)
            elif isinstance(read, Example):
                examples.append(read._replace(lists=lists))
            else:
                lists = read
    return examples, faults


def lists_files(workspace: Workspace) -> list[Path]:
    """Those that the examples name."""
    named = (
        _named_lists(place, workspace)
        for path in example_files(workspace)
        for place in _lines(path, workspace)
    )
    return list(dict.fromkeys(each for each in named if isinstance(each, Path)))


def _lines(path: Path, workspace: Workspace) -> Iterator[Place]:
    if path.stat().st_size > Limit.DICTIONARY_BYTES:
        limit = Limit.DICTIONARY_BYTES // 1_000_000
        raise LimitError(f"{printable(str(path))}: this file is over the limit of {limit} MB")
    draft = workspace.drafts.get(path.resolve())
    for number, line in enumerate((read_text(path) if draft is None else draft).split("\n"), 1):
        if line.strip() and not line.lstrip().startswith("#"):
            yield Place(str(path), number, line.rstrip())


def _named_lists(place: Place, workspace: Workspace) -> Path | Fault | None:
    """`lists FILE`, which holds for the examples below it."""
    line = _LISTS.fullmatch(place.text)
    if line is None or _ARROW.search(place.text):
        return None
    name = line[1].translate(_CURLY_QUOTES).strip('"')
    path = Path(place.file).parent / name
    if not os.path.isfile(path):
        return Fault(place, line.start(1), f"there is no file '{name}' beside this one")
    if not any(path.resolve().is_relative_to(folder.resolve()) for folder in workspace.folders):
        return Fault(
            place, line.start(1), "this file is outside the set's folder; move it in, or use --lists"
        )
    return Path(os.path.normpath(path))


def read_example(place: Place) -> Example | Fault:
    """TEXT => TYPE (strict) (with ENTRY) : MEANING, or TURN / TURN => OUTCOME (strict)."""
    arrows = list(_ARROW.finditer(place.text))
    outcomes = [(arrow, _OUTCOME.match(place.text, arrow.end())) for arrow in arrows]
    arrow, outcome = next(((arrow, outcome) for arrow, outcome in outcomes if outcome), (None, None))
    if arrow is None:
        for each in arrows:
            if place.text[: each.start()].strip() and begins_outcome(
                _STRICT.sub("", place.text[each.end() :])
            ):
                return _with_outcome(place, each)
    if arrow is None or outcome is None or not place.text[: arrow.start()].strip():
        offset = arrows[-1].end() if arrows else len(place.text)
        return Fault(place, offset, f"an example is written  {FORMS}")
    text, type, detail = place.text[: arrow.start()].strip(), outcome[1].lower(), outcome[4]
    detail = detail and detail.translate(_CURLY_QUOTES)
    if type == UNCLASSIFIED or detail is None:
        return Example(place, text, type, bool(outcome[2]), None, detail, outcome[3])
    try:
        return Example(place, text, type, bool(outcome[2]), read_term(detail), None, outcome[3])
    except NotationError as error:
        return Fault(place, outcome.start(4) + error.column, error.cause)


def _with_outcome(place: Place, arrow: re.Match[str]) -> Example | Fault:
    written, strict = _STRICT.subn("", place.text[arrow.end() :])
    try:
        outcome = read_outcome(written)
    except NotationError as error:
        return Fault(place, arrow.end() + error.column, error.cause)
    return Example(place, place.text[: arrow.start()].strip(), None, bool(strict), None, None, None, outcome)


def add_example(workspace: Workspace, text: str, *, strict: bool = False) -> Example:
    """Record what the set now makes of an utterance, in place of any example that it had for it."""
    folder = own_folder(workspace.name)
    if folder is None:
        raise MinkError(
            f"'{workspace.name}' is installed; copy it first, with `mink dict new FOLDER --from NAME`"
        )
    text = " ".join(text.split())
    line = f"{text} => {_outcome_of(workspace, text, strict)}"
    saved = Workspace(workspace.name)
    alike = [each for each in read_examples(saved)[0] if (each.text, each.strict) == (text, strict)]
    old = [each.place for each in alike if (each.outcome is not None) == _has_intents(workspace)]
    path = Path(old[0].file) if old else next(iter(example_files(saved)), folder / FIRST_FILE)
    lines = read_text(path).split("\n")[:-1] if path.exists() else []
    number = old[0].line if old else len(lines) + 1
    example = read_example(Place(str(path), number, line))
    if not isinstance(example, Example) or example.turns != [text] or text.startswith("#"):
        raise MinkError(
            "an example's utterance must have words, must not begin with '#', and must not hold '=>' or ' / '"
        )
    lines[number - 1 : number] = [line]
    with write_atomically(path) as file:
        file.write("".join(f"{each}\n" for each in lines).encode())
    return example


def _has_intents(workspace: Workspace) -> bool:
    repertoire = workspace.dictionaries()[0].repertoire
    return repertoire is not None and bool(repertoire.frames)


def _outcome_of(workspace: Workspace, text: str, strict: bool) -> str:
    """A set with intents is judged by what it does, and any other by what it means."""
    mark = " (strict)" * strict
    if _has_intents(workspace):
        analysis = workspace.pipeline(strict)(text)
        return write_outcome(analysis.intents, analysis.withheld) + mark
    winner = workspace.judge(text, strict=strict).winner
    if winner is None:
        return UNCLASSIFIED + mark
    return winner.type + mark + (f" : {show(winner.term)}" if winner.term else "")
