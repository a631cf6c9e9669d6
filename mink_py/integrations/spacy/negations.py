"""Finds the cuts that would part a negation from its verb, and so make an order of a prohibition."""

import re

from spacy.tokens import Span

from mink_py.parsing.spelling import plain_spelling
from mink_py.parsing.tokenizer import tokenize

CONTEXT = 12  # tokens before the cut that are read
_NOT = r"(?:n't|nt|not)"
_PAUSES = r"(?: (?:ever|even|just|please|uh|um|er|erm|[^\w\s.?!]+|\.\.+|\[\w+\]|<\w+>))*"
_SUBJECTS = "".join(rf"(?<!\b{subject})" for subject in "i you we they".split())
_AUXILIARY = r"(?:do|does|did|must|should|ca|can|could|wo|will|would|shall|may|might|need|better|to|'s)"

# Each is matched against the plain words before the cut, each with a space in front.
_PROHIBITION = re.compile(rf"{_SUBJECTS} do {_NOT}(?: you)?{_PAUSES}$")
_NEGATION = re.compile(rf" (?:{_AUXILIARY} {_NOT}|never){_PAUSES}$")
_STOPPED_PROHIBITION = re.compile(rf"(?:^| [.?!:,]+| please) (?:do {_NOT}|do \. not)(?: \. ever)? \.$")
_SPACED_CONTRACTION = re.compile(rf" ({_AUXILIARY})n(?: ')? '?t\b")
_CUT_AUXILIARY = re.compile(rf" {_AUXILIARY}$")
_STOPPED_DO = re.compile(r"(?:^| [.?!:,]+) do \.$")


def parts_negation(following: Span, tags: list[str]) -> bool:
    """Whether this sentence, whose words have these tags, is the rest of a negation before it."""
    doc = following.doc
    before = _plain(doc[max(following.start - CONTEXT, 0) : following.start])
    opening = _plain(following[:2]).split()[:1]
    if opening in (["n't"], ["nt"], ["not"]):
        return bool(_CUT_AUXILIARY.search(before) or _STOPPED_DO.search(before))
    if _PROHIBITION.search(before):
        return True
    # "No, I don't" can be whole, and so can "Don't."; they go on only if a bare verb follows.
    has_verb = next((tag for tag in tags if tag not in ("RB", "UH", ",", ".")), None) == "VB"
    return has_verb and bool(_NEGATION.search(before) or _STOPPED_PROHIBITION.search(before))


def _plain(span: Span) -> str:
    words = "".join(
        f" {word}" for form in tokenize(span.text) for word in plain_spelling(form).lower().split()
    )
    return _SPACED_CONTRACTION.sub(r" \1 n't", words)
