"""Reads Rasa's training data: the YAML of versions 2 and 3, and the Markdown of version 1."""

import re
from collections.abc import Iterable, Iterator

from mink_py.errors import excerpt
from mink_py.files.decoding import InputError
from mink_py.formats.annotations import AnnotatedCorpus, FilePlace, NoExamplesError, checked_name
from mink_py.formats.markup import read_marked
from mink_py.formats.yaml_nodes import YamlNode, read_yaml

SECTIONS = ("intent", "synonym", "lookup", "regex")
MARKDOWN_HEADING = re.compile(rf"##\s*({'|'.join(SECTIONS)})\s*:(.*)")
MARKDOWN_COMMENT = re.compile(r"<!--(?:(?!<!--).)*?-->", re.DOTALL)

# A line's number and its text.
Entry = tuple[int, str]


def read_rasa_yaml(corpus: AnnotatedCorpus, name: str, text: str) -> None:
    """Adds what is under `nlu`. Stories, rules, responses and the like are named as left out."""
    items: list[YamlNode] = []
    others: list[str] = []
    for document in read_yaml(name, text):
        if document.kind == "list" and any(key in SECTIONS for key in _keys(document.children)):
            items += document.children
        for key, value in document.pairs():
            if key == "nlu" and value.kind != "list" and (value.text or value.children):
                raise InputError(name, value.line, "'nlu' is a list; begin each item as '- intent: greet'")
            if key == "nlu":
                items += value.children
            elif key != "version":
                others.append(key)
    held = excerpt(", ".join(dict.fromkeys(others)), 100)
    if "utterances" in others and "type" in others:
        advice = "convert it with `snips-nlu generate-dataset`, and give the JSON"
        raise NoExamplesError(f"{name}: this is Snips's YAML, which is not read; {advice}")
    if not items:
        raise NoExamplesError(f"{name}: it has no examples under 'nlu'" + f", only {held}" * bool(held))
    if others:
        corpus.left_out.append(f"{name}: only 'nlu' is read, and not {held}")
    for item in items:
        with corpus.refusing(FilePlace(name, item.line)):
            _add_item(corpus, name, item)


def read_rasa_markdown(corpus: AnnotatedCorpus, name: str, text: str) -> None:
    """Adds the sections that are headed as `## intent:greet` is."""
    text = MARKDOWN_COMMENT.sub(lambda comment: "\n" * comment[0].count("\n"), text)
    sections: list[tuple[int, re.Match[str] | None, list[Entry]]] = [(0, None, [])]
    for number, line in enumerate(text.split("\n"), 1):
        if line.lstrip().startswith("##"):
            sections.append((number, MARKDOWN_HEADING.match(line.strip()), []))
        else:
            sections[-1][2].append((number, line))
    for number, heading, lines in sections[1:]:
        place = FilePlace(name, number)
        with corpus.refusing(place):
            if not heading:
                raise ValueError("expected a heading such as '## intent:greet'")
            _add_section(corpus, place, heading[1], heading[2], _bullets(corpus, name, lines, "-*+"))


def _keys(mappings: Iterable[YamlNode]) -> list[str]:
    return [key for mapping in mappings for key, _ in mapping.pairs()]


def _add_item(corpus: AnnotatedCorpus, name: str, item: YamlNode) -> None:
    heads = [(key, value) for key, value in item.pairs() if key in SECTIONS]
    if len(heads) != 1:
        raise ValueError("expected an item with one 'intent', 'synonym', 'lookup' or 'regex', after a '- '")
    if unknown := [key for key in _keys([item]) if key not in (*SECTIONS, "examples", "metadata")]:
        cause = f"'{excerpt(unknown[0])}' is not known here; the examples go under 'examples'"
        corpus.refused.append(InputError(name, item.line, cause))
    blocks = [value for key, value in item.pairs() if key == "examples"]
    entries = (entry for block in blocks for entry in _examples(corpus, name, block))
    _add_section(corpus, FilePlace(name, item.line), heads[0][0], heads[0][1].text, entries)


def _add_section(
    corpus: AnnotatedCorpus, place: FilePlace, kind: str, title: str, entries: Iterable[Entry]
) -> None:
    title = checked_name(title, kind)
    if kind == "regex":
        advice = "mark some of its values in the examples"
        corpus.left_out.append(f"{place}: the regex '{excerpt(title)}' is not used; {advice}")
    elif not (entries := list(entries)):
        corpus.left_out.append(f"{place}: the {kind} '{excerpt(title)}' has no examples")
    elif kind == "intent":
        for line, marked in entries:
            with corpus.refusing(at := place._replace(line=line)):
                corpus.add(at, title, read_marked(marked))
    else:
        add = corpus.add_synonyms if kind == "synonym" else corpus.add_lookup
        add(title, (phrase for _, phrase in entries))


def _examples(corpus: AnnotatedCorpus, name: str, block: YamlNode) -> Iterator[Entry]:
    """A block with an example on each line, or a list of texts, which may have metadata."""
    if block.kind == "mapping" or (block.kind == "text" and block.style == ">"):
        raise ValueError("write 'examples: |', and below it each example on a line that begins with '- '")
    if block.kind == "text":
        step = block.style == "|"  # in a quoted text, the lines are not the file's
        lines = ((block.line + step * at, line) for at, line in enumerate(block.text.split("\n"), 1))
        yield from _bullets(corpus, name, lines, "-")
    for example in block.children:
        text = next((value for key, value in example.pairs() if key == "text"), example)
        if text.kind == "text":
            yield text.line + (text.style in ("|", ">")), text.text
        else:
            cause = "YAML does not read this example as text; write 'examples: |' above the examples"
            corpus.refused.append(InputError(name, example.line, cause))


def _bullets(corpus: AnnotatedCorpus, name: str, lines: Iterable[Entry], bullets: str) -> Iterator[Entry]:
    for number, line in lines:
        line = line.strip()
        if line.startswith(tuple(bullets)):
            if line[1:]:
                yield number, line[1:]
        elif line and not line.startswith("#"):
            cause = f"'{excerpt(line)}' is among the examples, and does not begin with '- '"
            corpus.refused.append(InputError(name, number, cause))
