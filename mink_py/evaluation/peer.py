"""The peer that Mink is compared with: spaCy's small English model."""

import importlib
import importlib.util
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

from mink_py.parsing.tree import Tree

if TYPE_CHECKING:
    from spacy.tokens import Doc

PACKAGE = "en_core_web_sm"
ABSENT = "spaCy's small English model is not installed: python -m spacy download en_core_web_sm"
# spaCy's English labels, where Universal Dependencies has others.
RELATIONS = {
    "nsubjpass": "nsubj:pass",
    "csubjpass": "csubj:pass",
    "auxpass": "aux:pass",
    "dobj": "obj",
    "dative": "iobj",
    "oprd": "xcomp",
    "acomp": "xcomp",
    "attr": "xcomp",
    "relcl": "acl:relcl",
}


def installed_peer() -> str | None:
    """The name of the model's package."""
    return PACKAGE if importlib.util.find_spec(PACKAGE) else None


def peer_trees(package: str, sentences: Iterable[list[str]]) -> Iterator[Tree]:
    """spaCy's tree of each sentence's words, as near to Universal Dependencies as the rules need."""
    from spacy.tokens import Doc

    nlp = importlib.import_module(package).load(exclude=["lemmatizer", "ner", "senter"])
    docs = (
        Doc(nlp.vocab, words, sent_starts=[index == 0 for index in range(len(words))]) for words in sentences
    )
    return map(_tree, nlp.pipe(docs, batch_size=64))


def _tree(doc: "Doc") -> Tree:
    heads = [0 if token.head.i == token.i else token.head.i + 1 for token in doc]
    deprels = [RELATIONS.get(token.dep_, token.dep_) for token in doc]
    for token in doc:
        above = token.head.i
        copula = token.head.pos_ == "AUX" and token.dep_ in ("acomp", "attr")
        if (copula or token.dep_ == "pobj") and deprels[above] not in ("cop", "case"):
            # The word with the content becomes the head.
            heads = [token.i + 1 if head == above + 1 else head for head in heads]
            heads[token.i], heads[above] = heads[above], token.i + 1
            deprels[token.i], deprels[above] = (deprels[above], "cop") if copula else ("obl", "case")
    forms = [token.text for token in doc]
    return Tree(forms, forms, [token.pos_ for token in doc], [token.tag_ for token in doc], heads, deprels)
