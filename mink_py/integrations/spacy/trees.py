"""Writes Mink's tags and arcs into a Doc, around whatever earlier components have set."""

from typing import Any

import numpy
from spacy.parts_of_speech import IDS as POS_IDS
from spacy.tokens import Doc, Span

from mink_py.integrations.spacy.alignment import Annotation


def is_parsed(doc: Doc) -> bool:
    """Whether every word has its arc."""
    return doc.has_annotation("DEP") and all(token.dep or token.is_space for token in doc)


def preset_starts(doc: Doc) -> list[bool | None]:
    """Whether each token starts a sentence; None where nobody has said."""
    starts = [token.is_sent_start for token in doc]
    if doc.has_annotation("DEP"):  # setting one arc makes spaCy rule out a start at every other token
        starts = [start or None for start in starts]
        for token in doc:
            if token.dep:
                left, right = sorted((token.i, token.head.i))
                starts[left + 1 : right + 1] = [False] * (right - left)
    return [True, *starts[1:]] if starts else []


def write_tree(doc: Doc, found: dict[int, Annotation], sentences: list[Span], *, overwrite: bool) -> None:
    """Set every token at once: setting heads one by one takes time in the square of the length."""
    if not overwrite and doc.has_annotation("DEP"):
        found = found.copy()
        for sentence in sentences:
            _keep_arcs(sentence, found)
    add = doc.vocab.strings.add
    rows = []
    neighbour = min(found, default=0)
    for token in doc:
        if token.i in found:
            neighbour = token.i
        # Whitespace hangs on the word before it, as with spaCy's own parser.
        blank = Annotation(neighbour, "ROOT" if neighbour == token.i else "dep", "SPACE", "_SP")
        head, dep, pos, tag, lemma, _ = found.get(token.i, blank)
        tags = [POS_IDS[pos], add(tag), add(lemma or token.text)]
        if not overwrite:
            tags = [
                theirs or ours for theirs, ours in zip((token.pos, token.tag, token.lemma), tags, strict=True)
            ]
        rows.append(((head - token.i) % 2**64, add(dep), *tags))
    table: Any = numpy.array(rows, "uint64")
    doc.from_array(["HEAD", "DEP", "POS", "TAG", "LEMMA"], table)


def _keep_arcs(sentence: Span, found: dict[int, Annotation]) -> None:
    """Put the arcs that are set in place of Mink's, as far as the sentence stays one tree."""
    words = [token for token in sentence if token.i in found]
    is_whole = all(word.dep for word in words) and sum(word.head.i == word.i for word in words) == 1
    for word in (word for word in words if word.dep):
        own, head = found[word.i], word.head.i
        if is_whole or (head != word.i and head in found and not _dominates(word.i, head, found)):
            found[word.i] = own._replace(head=head, dep=word.dep_)
        elif head == word.i and "ROOT" not in (own.dep, word.dep_):  # a label with no head
            found[word.i] = own._replace(dep=word.dep_)


def _dominates(upper: int, lower: int, found: dict[int, Annotation]) -> bool:
    while lower not in (upper, found[lower].head):
        lower = found[lower].head
    return lower == upper
