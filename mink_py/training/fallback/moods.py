"""The mood of a treebank's sentence, read off its right tree and its punctuation, and the type that it has.

A mood is a matter of grammar. Types are named by dictionaries, which alone say what each mood is called.
"""

from collections import Counter
from collections.abc import Iterable
from enum import Enum, auto

from mink_py.ccg.english import QUESTION_WORDS
from mink_py.parsing.editing import LinkedWord, words_of
from mink_py.parsing.tree import Tree
from mink_py.semantics.fallback.features import SUBJECTS, TENSED
from mink_py.semantics.reader.statements import UNCLASSIFIED

CLAUSES = frozenset({"advcl", "csubj", "acl", "ccomp", "parataxis"})


class Mood(Enum):
    DECLARATIVE = auto()
    INTERROGATIVE = auto()
    IMPERATIVE = auto()
    NONE = auto()  # a fragment's


def name_moods(answers: Iterable[tuple[Mood, str]]) -> dict[Mood, str]:
    """Each mood's type, from the types that dictionaries gave to sentences of known mood.

    A type stands for the mood that it is given to most, and a mood takes the commonest type that does.
    """
    meant: dict[str, Mood] = {}
    for (mood, type), _ in Counter(answers).most_common():
        meant.setdefault(type, mood)
    meant.pop(UNCLASSIFIED, None)
    named = {mood: type for type, mood in reversed(meant.items()) if mood is not Mood.NONE}
    return dict.fromkeys(Mood, UNCLASSIFIED) | named


def mood_of(tree: Tree) -> Mood | None:
    """None where the tree leaves it in doubt."""
    words = words_of(tree)
    said = [word for word in words if word.upos != "PUNCT"]
    if not said:
        return None
    ending = "".join(word.form for word in words[words.index(said[-1]) + 1 :])
    if "?" in ending:
        return Mood.INTERROGATIVE
    if any("?" in word.form for word in words):
        return None
    root = words[tree.heads.index(0)]
    parts = [word for word in said if word is root or word.head is root]
    verbs = [word for word in parts if word is root or role(word) in ("aux", "cop")]
    subject = next((word for word in parts if role(word) in SUBJECTS), None)
    if subject and _asks(said, verbs, subject):
        return None if ending else Mood.INTERROGATIVE
    if not subject and _is_imperative(parts, verbs):
        return Mood.IMPERATIVE
    if any(tag(word) in TENSED for word in verbs) or (subject and tag(root) == "VB" and root.xpos == "_"):
        return Mood.DECLARATIVE
    if not subject and ending and _exclaims(said, root):
        return Mood.NONE
    outer = outside_nouns_clauses(said, root)
    if subject or any(tag(word) in (*TENSED, "VB") or word.form.lower() in QUESTION_WORDS for word in outer):
        return None
    return Mood.NONE


def outside_nouns_clauses(words: list[LinkedWord], top: LinkedWord) -> list[LinkedWord]:
    """The words of `top`'s phrase but for its nouns' clauses: "the one that I saw" is still a fragment."""

    def is_inside(word: LinkedWord | None) -> bool:
        while word and word is not top and role(word) != "acl":
            word = word.head
        return word is not None and word is not top

    return [word for word in words if not is_inside(word)]


def role(word: LinkedWord) -> str:
    return word.deprel.partition(":")[0]


def tag(word: LinkedWord) -> str:
    """The Penn tag; for a treebank that has none, near enough to tell a bare verb from a tensed one."""
    if word.xpos != "_":
        return word.xpos
    if word.upos == "VERB" and word.form.lower() == word.lemma:
        return "VB"
    return "VBZ" if word.upos == "AUX" or word.lemma == "be" else word.upos


def _asks(said: list[LinkedWord], verbs: list[LinkedWord], subject: LinkedWord) -> bool:
    """Whether the main clause opens with an auxiliary before its subject, or with a wh-phrase."""
    opening = next((word for word in said if word.upos not in ("INTJ", "CCONJ", "ADP")), subject)
    if opening in verbs and tag(opening) in TENSED:
        return opening.upos == "AUX" or opening.lemma == "be"
    if opening.form.lower() not in QUESTION_WORDS or any(
        w.head is opening and "relcl" in w.deprel for w in said
    ):
        return False
    while opening.head and role(opening) not in CLAUSES:
        opening = opening.head
    return opening.head is None


def _exclaims(said: list[LinkedWord], root: LinkedWord) -> bool:
    """As "how odd" and "what a day" do."""
    opening = [word.form.lower() for word in said[:2]]
    is_degree = opening[0] == "how" and root.upos == "ADJ" and root.lemma not in ("many", "much")
    return root is said[-1] and (is_degree or opening in (["what", "a"], ["what", "an"]))


def _is_imperative(parts: list[LinkedWord], verbs: list[LinkedWord]) -> bool:
    if any(role(word) == "mark" or word.form.lower() in QUESTION_WORDS for word in parts):
        return False
    main = next((word for word in verbs if word.form.lower() != "do" or role(word) != "aux"), None)
    return main is not None and tag(main) == "VB"
