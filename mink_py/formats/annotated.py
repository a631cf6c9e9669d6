"""Reads examples with intents and slots: Rasa's data, Snips's, or a table. A file's content tells which."""

import os
import re
from collections.abc import Iterable, Iterator
from pathlib import Path, PurePath

from mink_py.errors import LimitError, MinkError
from mink_py.files.decoding import InputError, Source, read_lines, source_name
from mink_py.files.opened import HEAD_BYTES, Opened, look_into
from mink_py.formats import annotated_json, rasa
from mink_py.formats.annotated_table import read_table_examples
from mink_py.formats.annotations import AnnotatedCorpus, AnnotatedUtterance, MarkedSlot, NoExamplesError
from mink_py.formats.columns import Wanted
from mink_py.formats.json_nodes import JsonObject, read_json
from mink_py.formats.kinds import JSON_START, ZIP, Kind, kind_of
from mink_py.formats.records import NoTableError
from mink_py.formats.snips import read_snips

__all__ = ["AnnotatedCorpus", "AnnotatedUtterance", "MarkedSlot", "read_annotated"]

MOST_CHARACTERS = 50_000_000
YAML_SUFFIXES = (".yml", ".yaml")
SUFFIXES = (*YAML_SUFFIXES, ".md", ".json", ".jsonl", ".ndjson", ".csv", ".tsv", ".xlsx")
YAML_LINE = re.compile(
    r"""\s*["']?(nlu|stories|rules|intents|responses|utterances)["']?:\s*(\[.*|\#.*)?$
      | \s*-\s+(intent|synonym|lookup|regex):\s""",
    re.VERBOSE,
)
# The first key of a Snips file is an intent's name, so its utterances tell it.
NESTED_JSON = re.compile(
    r"""\s*\{\s*"(?!(?:data|examples|utterances|rows|records)")[^"]*"\s*:\s*\[\s*\{\s*"data"\s*:
      | \s*\{(?s:.*?)"(?:(?:rasa_nlu_data|intents)"\s*:\s*\{|entities"\s*:\s*\{\s*"[^"]*"\s*:\s*\{)""",
    re.VERBOSE,
)


def read_annotated(
    sources: Iterable[Source], wanted: Wanted | None = None, encoding: str | None = None
) -> AnnotatedCorpus:
    """The examples of some files and folders. A faulty example costs no other, and is in `refused`.

    Raises MinkError for a file that cannot be read, and where there is no example at all.
    """
    corpus, names = AnnotatedCorpus(), []
    for source in sources:
        names.append(source_name(source))
        is_folder = isinstance(source, str | os.PathLike) and os.path.isdir(source)
        for file in _files_in(Path(str(source))) if is_folder else [source]:
            with look_into(file, encoding) as opened:
                try:
                    add_examples(corpus, opened, wanted or Wanted(), is_named=not is_folder)
                except (NoExamplesError, NoTableError) as error:
                    # A shell's `data/*.yml` names the stories too.
                    if not (is_folder or (isinstance(error, NoExamplesError) and _is_yaml(opened))):
                        raise
                    corpus.left_out.append(str(error))
    return with_examples(corpus, ", ".join(names))


def with_examples(corpus: AnnotatedCorpus, name: str) -> AnnotatedCorpus:
    """The corpus, unless it has no example."""
    if corpus.utterances:
        return corpus
    if corpus.refused:
        raise corpus.refused[0]
    if len(corpus.left_out) == 1:
        raise MinkError(corpus.left_out[0])
    raise MinkError("\n  ".join([f"{name}: there is no example with an intent", *corpus.left_out[:10]]))


def add_examples(corpus: AnnotatedCorpus, opened: Opened, wanted: Wanted, *, is_named: bool = True) -> None:
    """Add one file's. A table that the user did not name must have a heading for its intents."""
    name = opened.name
    if len(opened.head) < HEAD_BYTES and not "".join(opened.first_lines()).strip():
        raise NoExamplesError(f"{name}: the file is empty")
    if _is_yaml(opened):
        rasa.read_rasa_yaml(corpus, name, _whole(opened))
    elif _is_markdown(opened):
        rasa.read_rasa_markdown(corpus, name, _whole(opened))
    elif name.lower().endswith(".md"):
        raise NoExamplesError(f"{name}: it has no heading such as '## intent:greet'")
    elif (kind := kind_of(opened, default=Kind.table)) is Kind.table:
        read_table_examples(corpus, opened, wanted, headed=not is_named)
    elif kind is not Kind.json:
        raise NoExamplesError(f"{name}: this has no intents; give Rasa's YAML, Snips's JSON or a table")
    elif _is_nested_json(opened):
        _add_documents(corpus, name, _whole(opened))
    else:
        annotated_json.read_json_examples(corpus, name, _whole(opened), wanted)


def is_rasa_or_snips(opened: Opened) -> bool:
    """Whether the file is in a format of theirs, and so no plain table or list."""
    return _is_yaml(opened) or _is_markdown(opened) or _is_nested_json(opened)


def _files_in(folder: Path) -> Iterator[Path]:
    """Of a Rasa project, only its training data. Hidden files and Excel's locks are passed over."""
    if (folder / "data").is_dir() and any((folder / name).exists() for name in ("config.yml", "domain.yml")):
        folder /= "data"
    for parent, folders, files in os.walk(folder):
        folders[:] = sorted(name for name in folders if not name.startswith((".", "__")))
        for name in sorted(files):
            if name.lower().endswith(SUFFIXES) and not name.startswith((".", "~$")):
                yield Path(parent, name)


def _is_yaml(opened: Opened) -> bool:
    if opened.head.startswith(ZIP):
        return False
    lines, suffix = opened.first_lines(), PurePath(opened.name).suffix.lower()
    if suffix in YAML_SUFFIXES:
        return not _is_nested_json(opened)
    is_other = suffix in SUFFIXES or JSON_START.match("\n".join(lines).lstrip())
    return any(map(YAML_LINE.match, lines[:3] if is_other else lines))


def _is_markdown(opened: Opened) -> bool:
    return any(rasa.MARKDOWN_HEADING.match(line.strip()) for line in opened.first_lines())


def _is_nested_json(opened: Opened) -> bool:
    return bool(NESTED_JSON.match("\n".join(opened.first_lines()).replace("\xa0", " ")))


def _add_documents(corpus: AnnotatedCorpus, name: str, text: str) -> None:
    for document in read_json(name, text):
        if not isinstance(document, JsonObject):
            raise MinkError(f"{name}: after the examples comes something that is no JSON object")
        if isinstance(data := document.get("rasa_nlu_data"), JsonObject):
            annotated_json.read_rasa_json(corpus, name, data)
        else:
            read_snips(corpus, name, document)


def _whole(opened: Opened) -> str:
    lines, size = [], 0
    for line in read_lines(opened.file, opened.encoding, limit=MOST_CHARACTERS):
        if isinstance(line, InputError):
            raise line
        if (size := size + len(line.text) + 1) > MOST_CHARACTERS:
            raise LimitError(f"{opened.name}: past the limit of {MOST_CHARACTERS:,} characters; split it")
        lines.append(line.text + "\n")
    return "".join(lines)
