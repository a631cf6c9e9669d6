"""Lines Mink's words up with a Doc's tokens, where the two tokenizers differ, and carries trees across."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from spacy.tokens import Span, Token

from mink_py.analysis import Analysis
from mink_py.errors import MinkError
from mink_py.integrations.spacy.relations import is_universal
from mink_py.parsing.tokenizer import tokenize
from mink_py.parsing.tree import Tree


class AlignedWord(NamedTuple):
    """One of Mink's words, and the tokens that it begins and ends in."""

    form: str
    first: int
    last: int


class Annotation(NamedTuple):
    """What one token is given."""

    head: int  # a token of the Doc; a root is its own head
    dep: str
    pos: str = "X"
    tag: str = "XX"
    lemma: str | None = None  # None leaves the token's text as its lemma
    category: str | None = None


def words_of(span: Span) -> list[AlignedWord]:
    """Mink's own tokenization: spaCy makes "i" and "d" of "id", and a user's Doc may be cut anyhow."""
    words = []
    for run in _unspaced_runs(span):
        owners = [token.i for token in run for char in token.text if not char.isspace()]
        forms = tokenize("".join(token.text for token in run))
        offset = 0
        for form in forms:
            words.append(AlignedWord(form, owners[offset], owners[offset + len(form) - 1]))
            offset += len(form)
    return words


def _unspaced_runs(span: Span) -> Iterator[list[Token]]:
    run: list[Token] = []
    for token in span:
        if not token.is_space:
            run.append(token)
        if run and (token.is_space or token.whitespace_):
            yield run
            run = []
    if run:
        yield run


def annotations(words: Sequence[AlignedWord], analysis: Analysis) -> dict[int, Annotation]:
    """The tree over tokens. A token of several words stands for the one nearest the root."""
    tokens = analysis.tokens
    dependents: list[list[int]] = [[] for _ in range(len(tokens) + 1)]
    for token in tokens:
        dependents[token.head].append(token.id)
    found: dict[int, Annotation] = {}
    downwards = list(dependents[0])
    for id in downwards:
        downwards += dependents[id]
        token, place = tokens[id - 1], words[id - 1].first
        if place not in found:
            head, dep = (words[token.head - 1].first, token.deprel) if token.head else (place, "ROOT")
            found[place] = Annotation(head, dep, token.upos, token.xpos, token.lemma, token.category)
    for word in words:
        for place in range(word.first + 1, word.last + 1):
            found.setdefault(place, Annotation(word.first, "goeswith", tag="GW"))
    return found


def tree_of(tokens: Sequence[Token]) -> Tree:
    """The UD tree that a sentence's tokens already have. `tokens` leaves out the whitespace."""
    ids = {token.i: id for id, token in enumerate(tokens, 1)}
    heads, deprels, root = [], [], 0
    for token in tokens:
        if not token.pos_ or not is_universal(token.dep_):
            raise MinkError(
                f"keep_trees needs Universal Dependencies tags and labels, but token {token.i} "
                f"({token.text!r}) has the tag {token.pos_!r} and the label {token.dep_!r}. "
                "spaCy's English models use other labels: after them, leave keep_trees off"
            )
        head = next((ids[above.i] for above in token.ancestors if above.i in ids), root)
        heads.append(head)
        deprels.append(token.dep_.lower().replace("root", "parataxis") if head else "root")
        root = root if head else ids[token.i]
    return Tree(
        forms=[token.text for token in tokens],
        lemmas=[token.lemma_ or "_" for token in tokens],
        upos=[token.pos_ for token in tokens],
        xpos=[token.tag_ or "_" for token in tokens],
        heads=heads,
        deprels=deprels,
    )
