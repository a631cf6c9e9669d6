"""Penn Treebank trees as parse trees, with heads and arguments marked by the rules of Collins (1999)."""

import re
from collections.abc import Sequence

from mink_py.connected.trees import (
    ARGUMENT,
    HEAD,
    PLAIN,
    TOPIC,
    Constituent,
    TaggedWord,
    label,
    phrase,
    terminal,
)

from .brackets import Bracket

PUNCTUATION = frozenset({",", ":", ".", "``", "''"})

# The head is the first child, from the given side, that has the first of these labels that any child has.
# Labels that are joined by "|" rank alike.
_FROM_LEFT = {
    "ADJP": "NNS QP NN $ ADVP JJ VBN VBG ADJP JJR NP JJS DT FW RBR RBS SBAR RB",
    "INTJ": "",
    "NAC": "NN NNS NNP NNPS NP NAC EX $ CD QP PRP VBG JJ JJS JJR ADJP FW",
    "PRN": "",
    "QP": "$ IN NNS NN JJ RB DT CD NCD QP JJR JJS",
    "S": "TO IN VP S SBAR ADJP UCP NP",
    "SBAR": "WHNP WHPP WHADVP WHADJP IN DT S SQ SINV SBAR FRAG",
    "SBARQ": "SQ S SINV SBARQ FRAG",
    "SINV": "VBZ VBD VBP VB MD VP S SINV ADJP NP",
    "SQ": "VBZ VBD VBP VB MD VP SQ",
    "VP": "TO VBD VBN MD VBZ VB VBG VBP VP ADJP NN NNS NP",
    "WHADJP": "CC WRB JJ ADJP",
    "WHNP": "WDT WP WP$ WHADJP WHPP WHNP",
}
_FROM_RIGHT = {
    "ADVP": "RB RBR RBS FW ADVP TO CD JJR JJ IN NP JJS NN",
    "CONJP": "CC RB IN",
    "FRAG": "",
    "LST": "LS :",
    "PP": "IN TO VBG VBN RP FW",
    "PRT": "RP",
    "RRC": "VP NP ADVP ADJP PP",
    "UCP": "",
    "WHADVP": "CC WRB",
    "WHPP": "IN TO FW",
}
_NOMINAL = frozenset({"NP", "NML", "NX"})
_NOMINAL_RULE = (
    ("NN|NNP|NNPS|NNS|NX|POS|JJR", False),
    ("NP|NML", True),
    ("$|ADJP|PRN", False),
    ("CD", False),
    ("JJ|JJS|RB|QP", False),
)

# The children that are arguments of each parent, unless a function tag makes them adverbial.
_ARGUMENTS = {"S": {"NP", "SBAR", "S"}, "VP": {"NP", "SBAR", "S", "VP"}, "SBAR": {"S"}}
_ADVERBIAL = frozenset({"ADV", "VOC", "BNF", "DIR", "EXT", "LOC", "MNR", "TMP", "CLR", "PRP"})
_WRAPPERS = frozenset({"", "ROOT", "TOP"})
_EMPTY_ELEMENT = "-NONE-"


def as_tree(bracket: Bracket) -> Constituent | None:
    """The tree without its wrapper, its function tags and its empty elements; None if it has no words."""
    while bracket.label in _WRAPPERS and len(bracket.children) == 1:
        bracket = bracket.children[0]
    order, pending = [], [bracket]
    while pending:
        order.append(pending.pop())
        pending.extend(order[-1].children)
    built: list[Constituent | None] = []
    words = 0
    for node in reversed(order):
        if node.children:
            built[-len(node.children) :] = [_phrase(node, built[-len(node.children) :])]
        elif node.label == _EMPTY_ELEMENT:
            built.append(None)
        else:
            words += 1
            built.append(terminal(label(node.label, ()), PLAIN, TaggedWord(words, node.word, node.label)))
    return built[0] and built[0].marked(HEAD)


def _phrase(node: Bracket, built: Sequence[Constituent | None]) -> Constituent | None:
    symbol = _parts(node.label)[0] or "X"
    children = []
    for written, child in zip(node.children, built, strict=True):
        if child is not None:
            children.append(child.marked(_mark(symbol, child.label.symbol, _parts(written.label)[1:])))
    if not children:
        return None
    at = head_position(symbol, [child.label.symbol for child in children])
    children[at] = children[at].marked(HEAD)
    return phrase(label(symbol), PLAIN, tuple(children))


def _parts(written: str) -> list[str]:
    return re.split("[-=]", written)


def _mark(parent: str, symbol: str, functions: list[str]) -> str:
    if symbol == "S" and "TPC" in functions:
        return TOPIC
    return ARGUMENT if symbol in _ARGUMENTS.get(parent, ()) and _ADVERBIAL.isdisjoint(functions) else PLAIN


def head_position(parent: str, children: Sequence[str]) -> int:
    """Which child is the head. Of two conjuncts, it is the first."""
    from_left = parent not in _FROM_RIGHT and parent not in _NOMINAL
    written = _FROM_LEFT.get(parent) or _FROM_RIGHT.get(parent, "")
    rule = _NOMINAL_RULE if parent in _NOMINAL else [(symbols, from_left) for symbols in written.split()]
    spoken = [at for at, child in enumerate(children) if child not in PUNCTUATION] or [0]
    head = spoken[0 if from_left else -1]
    for symbols, leftmost in rule:
        if found := [at for at in spoken if children[at] in symbols.split("|")]:
            head = found[0 if leftmost else -1]
            break
    place = spoken.index(head)
    return spoken[place - 2] if place >= 2 and children[spoken[place - 1]] == "CC" else head
