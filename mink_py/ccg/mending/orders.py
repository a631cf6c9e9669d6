# cython: nonecheck=True
"""Mends an order whose verb was taken for a noun, or for a false start; or one that is reported."""

from mink_py.ccg import word_lists as words
from mink_py.ccg.mending.arcs import HELPERS, SUBJECTS, Arcs

_OBJECT_OPENERS = frozenset({"the", "my", "your", "our", "me", "us", "him", "them"})
_NOT_VERBS = words.TIME_NOUNS | {"half", "twice", "thanks", "time", "way", "everything", "something"}
_WAYS = words.DIRECTIONS | {"forwards", "backward", "backwards", "sideways", "closer", "ahead"}
_QUOTES = frozenset({'"', "'", "«"})
_BARE = ("VB", "VBP", "NN", "JJ")
_ADJECTIVES_OR_VERBS = frozenset({"clean", "clear", "close", "dry", "empty", "open", "tidy"})
_ROOMS = frozenset(
    {"attic", "basement", "bathroom", "bedroom", "garage", "hall", "hallway", "kitchen", "office"}
)
_CROWDS = frozenset({"nobody", "everybody", "everyone", "somebody", "someone"})


def find_order(arcs: Arcs, root: int) -> bool:
    """As in "TABLE the motion", "DEFAULT to the old one", "INCH forward" and "nobody MOVE"."""
    if _find_verb_series(arcs, root) or _find_chore(arcs, root):
        return True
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


def _find_verb_series(arcs: Arcs, root: int) -> bool:
    """In "SORT, label and file the receipts", a bare noun is joined to verbs."""
    series = arcs.every(root, ("conj",))
    if root != 1 or arcs.fine_tag(root) != "NN" or not series or arcs.first(series[0]) != 2:
        return False
    last = series[-1]
    if arcs.fine_tag(last) != "VB" or not arcs.find(last, ("obj",)) or arcs.find(last, SUBJECTS + HELPERS):
        return False
    if any(arcs.right_edge(word) != [word] or arcs.fine_tag(word) not in _BARE for word in series[:-1]):
        return False
    if not arcs.find(last, ("cc",)) or arcs.key(root) in _NOT_VERBS:
        return False
    for word in (root, *series):
        arcs.retag(word, "VERB", "VB", arcs.key(word))
    return True


def _find_chore(arcs: Arcs, root: int) -> bool:
    """In "CLEAN bathroom mirror", a thing that is counted has no article, as in a list of chores."""
    if root != 3 or arcs.key(1) not in _ADJECTIVES_OR_VERBS or arcs.deprel(1) != "amod":
        return False
    if arcs.key(2) not in _ROOMS or arcs.fine_tag(root) != "NN" or arcs.right_edge(root) != [root]:
        return False
    if "VERB" in arcs.upos or "AUX" in arcs.upos:
        return False
    arcs.retag(1, "VERB", "VB", arcs.key(1))
    arcs.attach(1, 0, "root")
    arcs.attach(root, 1, "obj")
    return True


def find_addressee(arcs: Arcs, verb: int) -> None:
    """In "DRIVER, stop here", a comma parts no subject from its verb."""
    is_bare = arcs.fine_tag(1) in ("NN", "NNP") and arcs.key(1) not in _CROWDS and not arcs.head(verb)
    if is_bare and arcs.head(1) == verb and arcs.deprel(1) == "nsubj":
        arcs.retag(verb, "VERB", "VB", arcs.lemma(verb))
        arcs.relabel(1, "vocative")


def find_perfect(arcs: Arcs) -> None:
    """ "have the kids LEFT" is no order to have them so."""
    verb, subject = arcs.find(1, ("xcomp",)), arcs.find(1, ("obj",))
    if arcs.head(1) or arcs.key(verb) not in words.PERFECT_FORMS or arcs.fine_tag(subject) != "NNS":
        return
    if verb == subject + 1 and arcs.right_edge(verb) == [verb]:
        arcs.retag(verb, "VERB", "VBN", words.PERFECT_FORMS[arcs.key(verb)])
        arcs.retag(1, "AUX", "VBP", "have")
        arcs.attach(verb, 0, "root")
        for word in arcs.dependents[1]:
            arcs.attach(word, verb, "nsubj" if word == subject else arcs.deprel(word))
        arcs.attach(1, verb, "aux")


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
