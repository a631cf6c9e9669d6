"""What the classifier sees of an utterance.

Features are spelled with words, Penn tags and UD relations, never with one parser model's own numbers, so
they outlive that model. The classifier is mostly asked where the parse went wrong, so few rest on the arcs.
Stored weights go by these spellings: to change one, raise the model file's version.
"""

from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import NamedTuple

from mink_py.parsing.tokenizer import normalize
from mink_py.parsing.tree import Tree

TENSED = frozenset({"VBD", "VBZ", "VBP", "MD"})
SUBJECTS = frozenset({"nsubj", "csubj", "expl"})
CLOSED_CLASSES = frozenset({"PRON", "AUX", "SCONJ", "PART"})
OPENERS = frozenset(
    {"so", "well", "now", "then", "just", "please", "like", "okay", "ok", "also", "and", "but", "or"}
    | {"um", "uh", "oh", "yeah", "yes", "no", "alright"}
)


class _Word(NamedTuple):
    key: str
    tag: str
    kind: str  # the word itself in a closed class, else its tag
    verb: str  # how often it is a verb, whatever the tagger says here
    after_mark: bool


_END = _Word("", "", "", "", False)


def features_of(tree: Tree, verbs: Mapping[str, int]) -> list[str]:
    """`verbs` grades each bare verb by how often that word is a verb at all."""
    words = list(_words(tree, verbs))
    if not words:
        return []
    start = next((at for at, word in enumerate(words) if word.key not in OPENERS), len(words) - 1)
    clause = words[start:]
    tensed = min(sum(word.tag in TENSED for word in words), 2)
    size = min((len(clause) - 1).bit_length(), 5)
    ending = _ending(tree)
    features = [
        f"size {size} tensed {tensed}",
        f"ending {ending}",
        f"ending {ending} size {size}",
        f"ending {ending} tensed {tensed}",
        *(f"opener {word.key}" for word in words[:start]),
        *_opening(clause, tensed, ending),
        *_closing(clause),
        *_middle(clause),
        *_arcs(tree),
    ]
    return list(dict.fromkeys(features))


def _words(tree: Tree, verbs: Mapping[str, int]) -> Iterator[_Word]:
    after_mark = False
    for form, upos, xpos in zip(tree.forms, tree.upos, tree.xpos, strict=True):
        if upos == "PUNCT" or not any(map(str.isalnum, form)):
            after_mark = form != "-"
            continue
        key, tag = normalize(form), upos if xpos == "_" else xpos
        kind = key if upos in CLOSED_CLASSES or tag.startswith("W") else tag
        yield _Word(key, tag, kind, f"v{verbs.get(key, 0)}", after_mark)
        after_mark = False


def _ending(tree: Tree) -> str:
    """The final mark. Its absence tells only where the text is written, as its capitals show."""
    last = next((form for form in reversed(tree.forms) if form not in "\"'”’)]"), "")
    if marks := [mark for mark in "?!.:;" if mark in last and not any(map(str.isalnum, last))]:
        return marks[0]
    return "spoken" if all(form == form.lower() for form in tree.forms) else "none"


def _opening(clause: list[_Word], tensed: int, ending: str) -> Iterator[str]:
    first, second, third = [*clause[:3], _END, _END][:3]
    yield f"first {first.key}"
    yield f"first {first.key} {second.key}"
    yield f"first {first.key} tag {second.tag}"
    yield f"first tag {first.tag} tensed {tensed}"
    yield f"first tags {first.tag} {second.tag}"
    yield f"first tags {first.tag} {second.tag} {third.tag}"
    yield f"first kinds {first.kind} {second.kind}"
    yield f"first kinds {first.kind} {second.kind} {third.kind}"
    yield f"first {first.verb} tag {first.tag}"
    yield f"first {first.verb} tensed {tensed}"
    yield f"first {first.verb} ending {ending} tensed {tensed > 0}"
    yield f"first {first.verb} before {second.kind}"
    yield f"first {first.verb} before {second.verb} {second.tag}"
    yield f"second {second.key}"
    yield f"first suffix {first.key[-2:]} tensed {tensed > 0}"


def _closing(clause: list[_Word]) -> Iterator[str]:
    before, last = [_END, *clause][-2:]
    yield f"last {last.key}"
    yield f"last {before.key} {last.key}"
    yield f"last tag {before.tag} {last.key}"
    yield f"last kinds {before.kind} {last.kind}"


def _middle(clause: list[_Word]) -> Iterator[str]:
    verb_seen = False
    for (before, word), after in zip(pairwise([_END, *clause]), [*clause[1:], _END], strict=True):
        yield f"word {word.key}"
        yield f"pair {before.kind} {word.kind}"
        if word.after_mark:
            yield f"resumes {word.verb} {word.tag}"
            yield f"resumes {word.verb} before {after.tag}"
        if word.verb != "v0":
            yield f"bare {before.tag} {word.verb} {after.tag}"
        if not verb_seen and (word.tag in TENSED or word.tag == "VB"):
            verb_seen = True
            yield f"verb {before.tag} {word.tag}"
            yield f"verb {word.tag} {after.kind}"


def _arcs(tree: Tree) -> Iterator[str]:
    root = tree.heads.index(0)
    roles = [deprel.partition(":")[0] for deprel in tree.deprels]
    parts = [at for at, head in enumerate(tree.heads) if head == root + 1 and roles[at] != "punct"]
    has_subject = any(roles[at] in SUBJECTS for at in parts)
    yield f"root {tree.xpos[root]} subject {has_subject}"
    yield f"subjects {min(sum(role in SUBJECTS for role in roles), 2)}"
    yield "before root " + " ".join([roles[at] for at in parts if at < root][-3:])
    for at in parts:
        yield f"part {roles[at]} {tree.xpos[at]} {'left' if at < root else 'right'}"
