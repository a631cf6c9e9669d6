"""Reads CoNLL-U a sentence at a time, keeping every row and comment as it was written."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from conllu.exceptions import ParseException
from conllu.parser import parse_comment_line, parse_dict_value, parse_id_value

from mink_py.errors import Limit, excerpt
from mink_py.files.decoding import InputError, Line, Source, read_lines, source_name
from mink_py.parsing.tree import Tree

# Ranges, empty nodes and comments come on top of the words; this bounds a file that has no blank line.
MOST_LINES = 5 * Limit.UTTERANCE_WORDS
HEAD = re.compile("[0-9]{1,9}")


class Row(NamedTuple):
    """The ten columns of a word ("3"), a multiword range ("3-4") or an empty node ("3.1")."""

    id: str
    form: str
    lemma: str = "_"
    upos: str = "_"
    xpos: str = "_"
    feats: str = "_"
    head: str = "_"
    deprel: str = "_"
    deps: str = "_"
    misc: str = "_"

    @property
    def is_word(self) -> bool:
        return self.id.isdigit()

    @property
    def features(self) -> dict[str, str | None]:
        """FEATS, by name."""
        return parse_dict_value(self.feats) or {}

    @property
    def notes(self) -> dict[str, str | None]:
        """MISC, by name."""
        return parse_dict_value(self.misc) or {}


@dataclass(slots=True)
class Sentence:
    name: str  # of its file
    line: int  # its first, counted from 1
    comments: list[str] = field(default_factory=list)
    rows: list[Row] = field(default_factory=list)

    @property
    def metadata(self) -> dict[str, str]:
        """The comments of the form `# key = value`."""
        return {key: value or "" for line in self.comments for key, value in parse_comment_line(line)}

    @property
    def words(self) -> list[Row]:
        """The rows that are neither ranges nor empty nodes."""
        return [row for row in self.rows if row.is_word]

    @property
    def forms(self) -> list[str]:
        return [word.form for word in self.words]

    def tree(self) -> Tree:
        """The words with their tags and arcs. Raises InputError unless the arcs make one tree."""
        words = self.words
        for word in words:
            if not HEAD.fullmatch(word.head) or int(word.head) > len(words):
                raise self._fault(word, f"has the head '{excerpt(word.head)}', not 0 to {len(words)}")
            if word.deprel == "_":
                raise self._fault(word, "has no DEPREL")
        heads = [int(word.head) for word in words]
        roots = [word for word, head in zip(words, heads, strict=True) if head == 0]
        if len(roots) > 1:
            raise self._fault(roots[1], f"is a second root, after word {roots[0].id}")
        if looping := _word_in_cycle(heads):
            raise self._fault(words[looping - 1], "is its own ancestor: the heads make a cycle")
        return Tree(
            forms=[word.form for word in words],
            lemmas=[word.lemma for word in words],
            upos=[word.upos for word in words],
            xpos=[word.xpos for word in words],
            heads=heads,
            deprels=[word.deprel for word in words],
        )

    def _fault(self, word: Row, cause: str) -> InputError:
        line = self.line + len(self.comments) + self.rows.index(word)
        return InputError(self.name, line, f"word {word.id} ('{excerpt(word.form)}') {cause}")


def read_sentences(path: Source, encoding: str | None = None) -> Iterator[Sentence]:
    """The sentences of a file. A broken one is raised; `scan_sentences` goes on past it."""
    for sentence in scan_sentences(path, encoding):
        if isinstance(sentence, InputError):
            raise sentence
        yield sentence


def read_trees(path: Source, encoding: str | None = None) -> Iterator[Tree]:
    """The trees of a file. A broken one is raised."""
    return (sentence.tree() for sentence in read_sentences(path, encoding))


def scan_sentences(source: Source, encoding: str | None = None) -> Iterator[Sentence | InputError]:
    """Each sentence in order, with its first fault in the place of a broken one."""
    name = source_name(source)
    comments: list[Line] = []  # a blank line after comments does not part them from their words
    for block in _blocks(source, encoding):
        if isinstance(block, InputError):
            yield block
        elif all(line.text.startswith("#") for line in block):
            comments = (comments + block)[-MOST_LINES:]
            continue
        else:
            try:
                yield sentence_from(name, comments + block)
            except InputError as error:
                yield error
        comments = []
    if any(re.match(r"#\s*(sent_id|text)\s*=", line.text) for line in comments):
        yield InputError(name, comments[0].number, "the sentence has no words: is the file cut short?")


def _blocks(source: Source, encoding: str | None) -> Iterator[list[Line] | InputError]:
    """The runs of lines between blank ones."""
    block: list[Line] = []
    fault: InputError | None = None
    for line in read_lines(source, encoding):
        if isinstance(line, InputError):
            fault = fault or line
        elif not (text := line.text.strip()):
            if fault or block:
                yield fault or block
            block, fault = [], None
        elif len(block) < MOST_LINES:
            block.append(Line(line.number, text))
        elif not fault:
            cause = f"the sentence runs past the limit of {Limit.UTTERANCE_WORDS:,} words"
            fault = InputError(source_name(source), block[0].number, f"{cause}; end each with a blank line")
    if fault or block:
        yield fault or block


def sentence_from(name: str, lines: list[Line]) -> Sentence:
    """The sentence on these lines, of which none is blank."""
    sentence = Sentence(name, lines[0].number)
    words = 0
    range_end, range_line = 0, 0
    for number, text in lines:
        if text.startswith("#"):
            sentence.comments.append(text)
            continue
        try:
            row = _row(text)
            end = _check_id(row, words, range_end)
        except ValueError as error:
            raise InputError(name, number, str(error)) from None
        if end:
            range_end, range_line = end, number
        if not sentence.rows:
            sentence.line = number - len(sentence.comments)
        sentence.rows.append(row)
        words += row.is_word
    if range_end > words:
        raise InputError(name, range_line, f"the range runs to word {range_end}, but the last is {words}")
    if not words:
        raise InputError(name, sentence.line, "the sentence has no words")
    return sentence


def _row(text: str) -> Row:
    # An editor may have turned the tabs into spaces.
    columns = text.split("\t") if "\t" in text else text.split()
    if len(columns) != len(Row._fields):
        raise ValueError(f"expected 10 columns with tabs between, found {len(columns)}: '{excerpt(text)}'")
    if not columns[1].strip():
        raise ValueError("the FORM column is empty")
    return Row._make([column.strip() or "_" for column in columns])


def _check_id(row: Row, words: int, range_end: int) -> int:
    """Check that the row may follow so many words. Returns the last id of a range, or else 0."""
    if row.id == str(words + 1):
        return 0
    try:
        parsed = parse_id_value(row.id[:20])
    except ParseException:
        parsed = None
    match parsed:
        case (first, "-", last) if first == words + 1 and range_end < first < last:
            return last
        case (after, ".", _) if after == words:
            return 0
        case 1:
            raise ValueError(f"the ids start again after word {words}; end each sentence with a blank line")
    raise ValueError(f"expected the id {words + 1}, found '{excerpt(row.id)}'")


def _word_in_cycle(heads: list[int]) -> int | None:
    reached_from = [-1] + [0] * len(heads)
    for start in range(1, len(heads) + 1):
        word = start
        while not reached_from[word]:
            reached_from[word] = start
            word = heads[word - 1]
        if reached_from[word] == start:
            return word
    return None
