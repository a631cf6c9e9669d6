"""What the parser's classifiers see: labels, head words and distances around one point of a partial tree.

`node` is the adjunction site, or else the last child of the attachment site. `frame` is the open node
above it, `sibling` the child before it, `parent` the frame's parent and `uncle` the frame's left sibling.
"""

from mink_py.connected.beam.choices import AtomTemplates
from mink_py.connected.partial import TOP, Chain, Open, PartialTree
from mink_py.connected.trees import PLAIN, Constituent, TaggedWord, code_of, terminal

ATOMS = (
    *("node", "node.symbol", "node.word", "node.tag", "node.first", "node.first_tag", "node.length"),
    *("child", "child.first", "frame", "sibling", "sibling.word", "sibling.tag"),
    *("parent", "uncle", "uncle.word", "grandparent", "governor.word", "governor.tag", "distance"),
    *("last", "last.word", "last.tag", "before.word", "before.tag", "opening", "written"),
    *("word", "suffix", "stem"),  # of the next word: only for the choices that follow its tag
)
WORD_ATOMS = 3

_PLACE = (
    *("", "node", "frame", "node frame", "frame parent", "frame parent grandparent", "frame uncle"),
    *("node.symbol node.tag", "node.symbol node.word", "node sibling frame", "frame uncle.word"),
    *("last", "last.word", "last.tag before.tag", "last.tag frame", "written"),
)
MOVES = AtomTemplates(
    (
        *_PLACE,
        *("node.length node", "node.first", "node.tag frame", "child", "child.first", "sibling.word"),
        *("sibling.word node.tag", "sibling.word node.word", "governor.word", "governor.tag frame distance"),
        *("last.word before.word", "opening frame", "node.first_tag node.tag", "written frame last.tag"),
    ),
    ATOMS,
)
TAGS = AtomTemplates(
    (
        *_PLACE,
        *(
            "node.first",
            "governor.word",
            "governor.tag frame",
            "uncle.word node.tag",
            "last.word before.word",
        ),
        "written frame last.tag",
    ),
    ATOMS,
)
FITS = AtomTemplates(
    (
        *("word", "word frame", "word node", "word node.word", "word node.tag frame", "word governor.word"),
        *("word last.word", "word last.tag", "word uncle.word", "word parent frame", "word written"),
        *(
            "suffix frame",
            "stem frame",
            "frame",
            "node",
            "node.word",
            "governor.word",
            "last.word",
            "written",
        ),
    ),
    ATOMS,
)
CHAINS = AtomTemplates(
    (
        *_PLACE,
        *("word", "suffix", "stem", "word frame", "word node", "word last.word", "word node.word"),
        *("word parent", "word uncle.word", "word written", "governor.word", "opening", "node.first"),
    ),
    ATOMS,
)

SPELLING_ATOMS = ("suffix1", "suffix2", "suffix3", "suffix4", "prefix", "shape")
SPELLING = AtomTemplates(("", *SPELLING_ATOMS, "shape suffix1"), SPELLING_ATOMS)

_NOTHING = terminal(TOP, PLAIN, TaggedWord(0, "", ""))
_NOWHERE = Open(TOP, PLAIN, (), None)
_MARKS = frozenset(',.;:!?"()')
_LENGTHS = (0, 1, 2, 3, 4, 4, 5, 5, 5, 5, 6)

# The atoms from `last` to `written`.
History = tuple[int, ...]
NO_HISTORY: History = (0,) * 7


def extended(history: History, chain: Chain, word: TaggedWord) -> History:
    _, last_word, last_tag, _, _, opening, written = history
    written = written or word.key in _MARKS
    return chain[-1].label.code, word.code, word.tag_code, last_word, last_tag, opening or word.code, written


def situation(tree: PartialTree, history: History) -> tuple[int, ...]:
    """The atoms of the tree's adjunction site, or else of its attachment site."""
    frame = tree.open or _NOWHERE
    node = tree.complete or _from_end(frame.children, 1)
    sibling = _from_end(frame.children, 2 if tree.complete is None else 1)
    child = _from_end(node.children, 1)
    parent = frame.parent or _NOWHERE
    grandparent = parent.parent or _NOWHERE
    uncle = _from_end(parent.children, 1)
    governor = frame.governor or _NOTHING.head
    return (
        *(node.label.code, node.label.symbol_code, node.head.code, node.head.tag_code),
        *(node.first.code, node.first.tag_code, _length(node.last.id - node.first.id)),
        *(child.label.code, child.first.code, frame.label.code),
        *(sibling.label.code, sibling.head.code, sibling.head.tag_code),
        *(parent.label.code, uncle.label.code, uncle.head.code, grandparent.label.code),
        *(governor.code, governor.tag_code, _length(node.last.id - governor.id)),
        *history,
    )


def _from_end(children: tuple[Constituent, ...], place: int) -> Constituent:
    return children[-place] if len(children) >= place else _NOTHING


def _length(words: int) -> int:
    return _LENGTHS[min(max(words, 0), len(_LENGTHS) - 1)]


def word_atoms(key: str) -> tuple[int, int, int]:
    return code_of(key), code_of(key[-3:]), code_of(key[:4])


def spelling(key: str) -> tuple[int, ...]:
    kinds = sorted({"a" if c.islower() else "A" if c.isalpha() else "0" if c.isdigit() else c for c in key})
    shape = f"{min(len(key) // 2, 5)}{''.join(kinds)}"
    return (*(code_of(key[-length:]) for length in range(1, 5)), code_of(key[:3]), code_of(shape))
