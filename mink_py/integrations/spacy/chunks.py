"""`noun_chunks` for Universal Dependencies trees. spaCy's English rule knows only its own models' labels."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from spacy.tokens import Doc, Span, Token
from spacy.vocab import Vocab

from mink_py.integrations.spacy.relations import is_universal

Chunk = tuple[int, int, int]  # start, end, label
Chunker = Callable[[Doc | Span], Iterator[Chunk]]

NOMINALS = frozenset({"NOUN", "PROPN", "PRON"})
PREMODIFIERS = frozenset({"det", "amod", "nummod", "compound", "nmod"})
CONTINUATIONS = frozenset({"flat", "fixed", "goeswith"})
NOT_HEADS = CONTINUATIONS | {"expl"}


def teach_noun_chunks(vocab: Vocab) -> None:
    """A Doc takes its rule from its vocabulary, also when it comes back from another process."""
    own: Any = vocab.get_noun_chunks
    if getattr(own, "func", None) is not noun_chunks:
        vocab.get_noun_chunks = partial(noun_chunks, own)  # type: ignore[assignment]


def noun_chunks(for_other_labels: Chunker | None, text: Doc | Span) -> Iterator[Chunk]:
    """Each noun with its modifiers before it, and the rest of its name. Pickled vocabularies name this."""
    if for_other_labels and not all(is_universal(token.dep_) for token in text):
        yield from for_other_labels(text)
        return
    label = text.doc.vocab.strings.add("NP")
    chunks: list[Chunk] = []
    for token in reversed(list(text)):  # a chunk's head comes before the nouns inside it
        if token.pos_ not in NOMINALS or _relation(token) in NOT_HEADS:
            continue
        taken = chunks[-1][0] if chunks else len(text.doc)
        if token.i < taken:
            chunks.append((_start(token), min(_end(token), taken), label))
    yield from reversed(chunks)


def _relation(token: Token) -> str:
    return token.dep_.partition(":")[0]


def _start(noun: Token) -> int:
    start = noun.i
    for word in reversed(list(noun.lefts)):
        if _relation(word) in PREMODIFIERS:
            start = word.left_edge.i
        elif not (word.is_punct or word.is_space or word.dep_ == "advmod"):
            break
    return start


def _end(noun: Token) -> int:
    last = noun
    while parts := [word for word in last.rights if _relation(word) in CONTINUATIONS]:
        last = parts[-1]
    return last.i + 1
