# cython: nonecheck=True
"""Mends an order whose verb was taken for a noun, or for a false start; or one that is reported."""

from mink_py.ccg import word_lists as words
from mink_py.ccg.mending.arcs import HELPERS, SUBJECTS, Arcs

_OBJECT_OPENERS = frozenset({"the", "my", "your", "our", "me", "us", "him", "them"})
_NOT_VERBS = words.TIME_NOUNS | {"half", "twice", "thanks", "time", "way", "everything", "something"}
_WAYS = words.DIRECTIONS | {"forwards", "backward", "backwards", "sideways", "closer", "ahead"}
_QUOTES = frozenset({'"', "'", "«"})
_CROWDS = frozenset({"nobody", "everybody", "everyone", "somebody", "someone"})


def find_order(arcs: Arcs, root: int) -> bool:
    """As in "TABLE the motion", "DEFAULT to the old one", "INCH forward" and "nobody MOVE"."""
    first = 2 if arcs.key(1) in _CROWDS or arcs.key(1) == "please" else 1
    if root != first or arcs.fine_tag(root) not in ("NN", "NNP") or "VERB" in arcs.upos or "AUX" in arcs.upos:
        return False
    key, after = arcs.key(root), arcs.key(root + 1)
    last = arcs.right_edge(root)[-1]
    if key in _NOT_VERBS or not key.isalpha():
        return False
    is_name = arcs.tag(root + 2) == "PROPN" or (arcs.tag(root + 2) == "ADJ" and last == root + 2)
    has_object = after in _OBJECT_OPENERS and not (is_name and arcs.tag(root) == "PROPN")
    has_object |= key in words.CONTACTING_VERBS and arcs.tag(root + 1) == "PROPN"
    has_goal = key in words.VERBS_WITH_A_GOAL and (after in ("to", "from", "back") or arcs.key(last) in _WAYS)
    if not (has_object or has_goal or (arcs.key(1) in _CROWDS and last == root)):
        return False
    arcs.retag(root, "VERB", "VB", key)
    if arcs.key(1) in _CROWDS:
        arcs.relabel(1, "nsubj")
    for word in [each for each in arcs.dependents[root] if each > root and arcs.tag(each) != "PUNCT"]:
        if arcs.is_noun(word):
            arcs.relabel(word, "obj" if has_object and arcs.first(word) == root + 1 else "obl")
    return True


def find_title(arcs: Arcs, root: int) -> None:
    """In "PLAY do you love me", the title was taken for the main clause."""
    if arcs.key(1) in words.VERBS_WITH_A_TITLE and arcs.head(1) == root and arcs.key(2) != ",":
        arcs.retag(1, "VERB", "VB", arcs.key(1))
        arcs.attach(1, 0, "root")
        arcs.attach(root, 1, "ccomp")


def mark_title(arcs: Arcs) -> None:
    """A clause that is played is a title, if it is quoted or is a question: "play WHO ARE YOU"."""
    clause = arcs.find(1, ("advcl", "ccomp", "obj", "parataxis", "xcomp"))
    if not clause or not (arcs.tag(clause) == "VERB" or arcs.find(clause, ("cop",))):
        return
    start, helper = arcs.first(clause), arcs.find(clause, HELPERS)
    is_quoted = arcs.key(2) in _QUOTES and start <= 3
    if is_quoted or (start == 2 and 0 < helper < arcs.find(clause, SUBJECTS)):
        arcs.relabel(clause, "obj:title")


def find_speaker(arcs: Arcs, root: int) -> None:
    """In "stop, said ANA", the speaker was taken for what is said."""
    verb = arcs.find(root, ("parataxis",))
    if (
        verb > root
        and arcs.lemma(verb) in words.SAYING_VERBS
        and arcs.is_tensed(verb)
        and not arcs.find(verb, SUBJECTS)
    ):
        speaker = arcs.find(verb, ("obj", "vocative"))
        if speaker > verb:
            arcs.relabel(speaker, "nsubj")
