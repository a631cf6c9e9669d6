"""Entries for the words of an utterance that the set does not list, and the file where each belongs."""

from pathlib import Path

from mink_py.authoring.coverage import Gap, find_classes, gaps_in, suggest_entry
from mink_py.authoring.workspace import Workspace
from mink_py.errors import MinkError
from mink_py.files.decoding import read_text
from mink_py.plugin.dictionary_sets import read_set
from mink_py.search.repair import verdict_on
from mink_py.semantics.dictionary import INCOMPLETE, WRONG_SHAPE
from mink_py.semantics.reader.sources import SourceFile
from mink_py.semantics.reader.statements import WORD, Entry, Sign
from mink_py.workbench.bench import Bench

# Each try loads the whole set.
MOST_FILES_TRIED = 6
USUAL_FILE = "words.mink"


def suggestions(workspace: Workspace, text: str, *, strict: bool = True) -> dict[str, Gap]:
    """By the line that would fill the gap. Words that the set knows in no use come first.

    Unless `strict`, a line that only says what a default says would change nothing, and is left out.
    """
    verdict = workspace.judge(text)
    gaps = list(gaps_in(verdict))
    if not gaps and verdict.winner is None:  # another type's dictionary may list the word
        for dictionary, reading in zip(verdict.dictionaries, verdict.readings, strict=True):
            if reading.stage == INCOMPLETE:
                gaps += gaps_in(verdict_on([dictionary], verdict.utterance))
    find_classes(workspace, verdict, gaps)
    gaps = [gap for gap in gaps if not gap.has_frames and (strict or gap.membership or not gap.default)]
    utterance, lexicons = verdict.utterance, [dictionary.lexicon for dictionary in verdict.dictionaries]
    lemmas = enumerate(utterance.lemmas, 1)
    known = {lemma for word, lemma in lemmas if any(each.lists(utterance, word) for each in lexicons)}
    return {suggest_entry(gap): gap for gap in sorted(gaps, key=lambda gap: gap.word in known)}


def file_for(bench: Bench, drafts: dict[Path, str], text: str, entry: str) -> Path:
    """The likeliest file in which the entry gives the utterance a type, or else at least fills its gap."""
    workspace = bench.trial(drafts)
    gap = suggestions(workspace, text).get(entry)
    if gap is None:
        raise MinkError("the utterance no longer needs this entry")
    candidates = _candidates(workspace, text, gap)
    filling = []
    for path in candidates[:MOST_FILES_TRIED]:
        old = drafts[path] if path in drafts else read_text(path)
        trial = bench.trial({**drafts, path: f"{old}\n{entry}\n"})
        try:
            if entry in suggestions(trial, text):
                continue
        except MinkError:
            continue
        if trial.judge(text).winner is not None:
            return path
        filling.append(path)
    return (filling or candidates)[0]


def _candidates(workspace: Workspace, text: str, gap: Gap) -> list[Path]:
    """The set's own files: first those read for this shape of utterance, and those with words like it."""
    sources, files = read_set(workspace.name, workspace.drafts)
    layers = sources.dictionaries(files)
    types = [reading.type for reading in workspace.judge(text).readings if reading.stage != WRONG_SHAPE]
    consulted = {file for type in types for file in layers[type][0]}

    def promise(file: SourceFile) -> tuple[int, ...]:
        words = [each for each in file.statements if isinstance(each, Entry | Sign) and each.kind == WORD]
        alike = sum(each.category is gap.category for each in words)
        return file in consulted, file.path.name == USUAL_FILE, alike, file.type is None, len(words)

    return [file.path.resolve() for file in sorted(files, key=promise, reverse=True)]
