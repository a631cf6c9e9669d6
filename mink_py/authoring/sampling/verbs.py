"""Drafts an order from a verb with frames, filling its arguments with the set's own words."""

import re
from typing import NamedTuple

from mink_py.authoring.sampling import phrasing
from mink_py.authoring.sampling.dealing import Dealer
from mink_py.ccg.category import NP, VP
from mink_py.logic.reduction import reduce
from mink_py.logic.terms import Application, Constant, Named, Term, apply, subterms
from mink_py.semantics.intents.words import FUNCTION_WORDS, PRONOUNS
from mink_py.semantics.lexicon.domain import Domain
from mink_py.semantics.lexicon.frames import FIXED, Frame, Slot
from mink_py.semantics.reader.rows import Value
from mink_py.semantics.reader.statements import DIGITS, Choice, Filler

THINGS = ("box", "cup", "book", "table")  # for a set that lists no nouns
_SUBJECT = Constant("\0subject")
_UNSAID = {DIGITS, *PRONOUNS}  # "it" would refer to nothing
_MOST_STEPS = 10_000


class ClassWord(NamedTuple):
    """A word of a class, as an argument has it."""

    text: str
    takes_article: bool


class VerbDrafter:
    """`frames` has those that make an order, each with its intent's name."""

    def __init__(self, domain: Domain, dealer: Dealer) -> None:
        self._dealer = dealer
        self._members: dict[str, list[ClassWord]] = {}
        self._things: list[ClassWord] = []  # the nouns that no argument asks for by their class
        for key, signs in sorted(domain.signs.items()):
            for sign in signs if key not in _UNSAID else ():
                is_noun = sign.category is not None and sign.category.category is NP
                is_proper = (
                    re.search(rf"\b{re.escape(key.title())}\b", sign.lineage[0].place.text) is not None
                )
                mention = ClassWord(key, is_noun and not is_proper and key.split()[0] not in FUNCTION_WORDS)
                for name in sign.classes:
                    self._members.setdefault(name, []).append(mention)
                if mention.takes_article:
                    self._members.setdefault("", []).append(mention)
                    self._things += [mention] * sign.classes.isdisjoint(domain.asked)
        self._nouns = self._members.get("") or [ClassWord(each, True) for each in THINGS]
        self._things = self._things or self._nouns
        self._meanings: dict[tuple[Frame, tuple[int, ...]], tuple[str, dict[str, int | str]]] = {}
        self.frames = [
            (name, frame)
            for _, frames in sorted(domain.frames.items())
            for frame in frames
            if frame.category is VP and not frame.subject and frame.words != ("be",)
            if all(slot.optional or self._fillers(slot) for slot in frame.slots)
            if (name := self._meaning(frame, tuple(range(len(frame.slots))))[0])
        ]

    def draft(self, frame: Frame) -> tuple[str, dict[str, Value]]:
        dealer = self._dealer
        optional = [at for at, slot in enumerate(frame.slots) if slot.optional and self._fillers(slot)]
        is_bare = all(slot.optional or slot.use == FIXED for slot in frame.slots)
        count = min(len(optional), dealer.choice((1, 1, 1, 2) if is_bare else (0, 1, 1)))
        taken = {dealer.deal(frame.slots, optional) for _ in range(count)}
        heard = tuple(at for at, slot in enumerate(frame.slots) if not slot.optional or at in taken)
        said = {at: self._argument(frame.slots[at]) for at in heard}
        order = " ".join([*frame.words, *(said[at][1] for at in sorted(heard, key=lambda at: said[at][0]))])
        roles = self._meaning(frame, heard)[1]
        values: dict[str, Value] = {
            role: said[at][1] if isinstance(at, int) else at for role, at in roles.items()
        }
        return phrasing.requested(order, phrasing.REQUESTS, dealer), values

    def _argument(self, slot: Slot) -> tuple[int, str]:
        """Its rank in the sentence, and its words: "bring | back | me | the mug | here | from the hall"."""
        filler = self._dealer.deal(slot.fillers, self._fillers(slot), 1)
        mention = self._mention(filler.phrase, filler.marker is None)
        phrase = f"the {mention.text}" if mention.takes_article else mention.text
        if slot.use == FIXED:
            return 0, phrase
        if filler.marker is not None:
            marker = self._mention(filler.marker, False).text
            return 4 if marker == "from" else 5, f"{'is' if marker == 'be' else marker} {phrase}"
        is_object = NP in filler.phrase.categories or not slot.optional
        if is_object and mention.text not in phrasing.PARTICLES:
            return 2 if slot.is_object else 1, phrase
        is_recipient = any(each.marker and each.marker.words[:1] == ("to",) for each in slot.fillers)
        return 1 if is_recipient else 3, phrase

    def _fillers(self, slot: Slot) -> list[Filler]:
        return [
            each for each in slot.fillers if all(self._ways(choice) for choice in each if choice is not None)
        ]

    def _ways(self, choice: Choice) -> list[tuple[str, str]]:
        classes = (each.name for each in choice.classes if each.name in self._members)
        return [
            *(("word", word) for word in choice.words),
            *(("class", name) for name in classes),
            *[("phrase", "")] * (NP in choice.categories),
        ]

    def _mention(self, choice: Choice, is_object: bool) -> ClassWord:
        way, name = self._dealer.deal(choice, self._ways(choice))
        if way == "word":
            return ClassWord(name, False)
        if way == "class":
            return self._dealer.deal(name, self._members[name], len(self._members[name]) // 4)
        return self._dealer.deal((NP, is_object), self._things if is_object else self._nouns)

    def _meaning(self, frame: Frame, heard: tuple[int, ...]) -> tuple[str, dict[str, int | str]]:
        """The action's name, and for each role the number of its argument or else its constant."""
        if (frame, heard) not in self._meanings:
            marks = {f"\0{at}": at for at in heard}
            given = (Constant(frame.name), *map(Constant, marks), _SUBJECT)
            term = reduce(apply(frame.template(heard), *given), _MOST_STEPS)
            self._meanings[frame, heard] = _action(term, marks)
        return self._meanings[frame, heard]


def _action(term: Term, marks: dict[str, int]) -> tuple[str, dict[str, int | str]]:
    for each in subterms(term):
        named = []
        while isinstance(each, Application):
            named += [each.argument] if isinstance(each.argument, Named) else []
            each = each.function
        if named and isinstance(each, Constant):
            values = ((one.role, one.value) for one in reversed(named))
            constants = {role: v.name for role, v in values if isinstance(v, Constant) and v != _SUBJECT}
            return each.name, {role: marks.get(name, name) for role, name in constants.items()}
    return "", {}
