# cython: nonecheck=True
"""Accounts for every word: it is a frame's, or part of a phrase whose function is known, or left over."""

from collections.abc import Collection, Sequence

from mink_py.parsing.speech.word_classes import DETERMINERS, MARKS
from mink_py.results.frame_uses import FrameMention
from mink_py.results.intents.motives import LONGEST_MOTIVE, is_motive
from mink_py.semantics.intents.wording import ONLY_BEFORE_GERUND, PHRASES, Function

_BEFORE_A_VERB = frozenset({Function.HELP, Function.FORBID, Function.EXCLUDE})
_ALSO_THINGS = frozenset({"assistant", "computer", "echo", "robot"})
_BEGINNINGS = frozenset(phrase[:count] for phrase in PHRASES for count in range(1, len(phrase) + 1))
_FIRST_WORDS = frozenset(phrase[0] for phrase in PHRASES)
_ALWAYS_FITTING = (Function.HARMLESS, Function.JOIN, Function.CLOSING)
_NO_WORDS: frozenset[int] = frozenset()
_AFTER_BACK = frozenset({"on", "off"})


class Surrounding:
    """Some words that no frame has."""

    __slots__ = ("function", "ids", "keys")

    def __init__(self, function: Function, ids: range, keys: tuple[str, ...]) -> None:
        self.function, self.ids, self.keys = function, ids, keys


class FrameClause:
    """The uses of one frame's head, their `words`, and the `lead` of other words that comes before it."""

    __slots__ = ("head", "is_indirect", "is_query", "lead", "mentions", "words")

    def __init__(self, mentions: list[FrameMention]) -> None:
        self.mentions, self.head, self.is_query = mentions, mentions[0].head, mentions[0].is_query
        self.words = frozenset({self.head})
        for mention in mentions:
            self.words |= mention.words
        self.lead: list[Surrounding] = []
        match = mentions[0].match
        self.is_indirect = match is not None and match.is_indirect

    def led_by(self, *functions: Function) -> list[Surrounding]:
        return [wording for wording in self.lead if wording.function in functions]


class Ledger:
    """An utterance's `clauses`, all the `wordings` around them, and the ids that are `left_over`.

    The `dismissed` words are those that the dictionary's author says mean nothing.
    """

    def __init__(self, keys: list[str], mentions: Sequence[FrameMention], dismissed: Collection[int]) -> None:
        self.keys = keys
        self._dismissed = dismissed
        self.clauses = _clauses(mentions)
        self.wordings = self._read()
        self._functions: list[Function] = []  # of the wordings, each once
        self.left_over: set[int] = set()
        self._share_out()

    def key(self, word: int) -> str:
        return self.keys[word - 1] if 0 < word <= len(self.keys) else ""

    def has(self, *functions: Function) -> bool:
        return any(map(functions.__contains__, self._functions))

    def _read(self) -> list[Surrounding]:
        owners: dict[int, FrameClause] = {}
        for clause in self.clauses:
            for id in clause.words:
                owners[id] = clause
        wordings: list[Surrounding] = []
        absorbed: set[int] = set()
        last = max(owners) if owners else 0
        for word in range(1, len(self.keys) + 1):
            key = self.key(word)
            if word in absorbed or (word in owners and not _may_begin(key, self.key(word + 1))):
                continue
            wording = (self._motive_at(word) if word > last > 0 else None) or self._phrase_at(word, owners)
            if wording is None and word not in owners:
                wording = Surrounding(self._alone(word), range(word, word + 1), (key,))
            if wording is not None:
                wordings.append(wording)
                absorbed.update(wording.ids)
        if absorbed:
            self.clauses = [each for each in self.clauses if each.head not in absorbed]
        return wordings

    def _alone(self, word: int) -> Function:
        key, following = self.key(word), self.key(word + 1)
        is_back = key == "back" and following in _AFTER_BACK  # "turn it back on"
        is_both = key == "both" and following in DETERMINERS and "and" in self.keys[word:]
        return Function.HARMLESS if is_back or is_both or word in self._dismissed else Function.UNKNOWN

    def _motive_at(self, start: int) -> Surrounding | None:
        stop = len(self.keys) + (self.keys[-1] not in (".", "!"))
        if stop - start > LONGEST_MOTIVE:
            return None
        keys = tuple(self.keys[start - 1 : stop - 1])
        return Surrounding(Function.REMARK, range(start, stop), keys) if is_motive(keys) else None

    def _phrase_at(self, start: int, owners: dict[int, FrameClause]) -> Surrounding | None:
        last = start
        while last < len(self.keys) and tuple(self.keys[start - 1 : last + 1]) in _BEGINNINGS:
            last += 1
        for stop in range(last + 1, start, -1):
            keys = tuple(self.keys[start - 1 : stop - 1])
            if (function := PHRASES.get(keys)) is not None:
                wording = Surrounding(function, range(start, stop), keys)
                if self._is_free(wording, owners):
                    return wording
        return None

    def _is_free(self, wording: Surrounding, owners: dict[int, FrameClause]) -> bool:
        """A domain may have a frame for "go ahead" or "stop", which gives way before another verb."""
        taken = [owners[word] for word in wording.ids if word in owners]
        if not taken:
            return True
        following = wording.ids.stop
        if wording.function not in _BEFORE_A_VERB or following not in owners:
            return False
        if wording.keys[0] in ONLY_BEFORE_GERUND and not self.key(following).endswith("ing"):
            return False
        return owners[following].head == following and all(each.words <= set(wording.ids) for each in taken)

    def _share_out(self) -> None:
        clauses, at = self.clauses, 0
        for wording in self.wordings:
            start = wording.ids.start
            while at < len(clauses) and clauses[at].head < start:
                at += 1
            end_of_last = max(clauses[at - 1].words) if at else 0
            # The two clauses of "take and open the box" overlap.
            led = clauses[at] if at < len(clauses) and not start < end_of_last < clauses[at].head else None
            if led is not None:
                led.lead.append(wording)
            if wording.function not in self._functions:
                self._functions.append(wording.function)
            if wording.function not in _ALWAYS_FITTING and not self._fits(wording, led, at == 0):
                self.left_over.update(wording.ids)

    def _fits(self, wording: Surrounding, led: FrameClause | None, is_first: bool) -> bool:
        """`led` is the clause whose verb it comes before."""
        before, after = self.key(wording.ids.start - 1), self.key(wording.ids.stop)
        is_in_front = led is not None and wording.ids.start < min(led.words)
        function = wording.function
        if function is Function.REMARK:  # not "I can't see the lights on", nor "the good night lamp"
            is_inside = any(min(each.words) < wording.ids.start < max(each.words) for each in self.clauses)
            return not is_inside and after not in DETERMINERS
        if function is Function.PAUSE:
            return not (after[:1].isdigit() and wording.keys != (",",))  # it may be a minus
        if function is Function.BREAK:
            return led is not None or wording.keys != ("but",)
        if function is Function.PREFACE:
            return is_first and is_in_front
        if function is Function.SEQUENCE:  # intents are done in order, so not "go out, but first lock up"
            return is_in_front and (is_first or wording.keys != ("first",))
        if function is Function.NAME:
            is_last = after in MARKS | {"", "please"}
            return is_in_front or (is_last and (before == "," or wording.keys[0] not in _ALSO_THINGS))
        if function is Function.UNKNOWN:
            return wording.keys == ("?",)  # whether it asks is decided later
        if function is Function.ASK:
            return led is not None and led.is_query
        if function is Function.REQUEST or function is Function.WISH:
            return led is not None or wording.keys[1:] == ("you",)
        # With no verb of its own, it may be about what went before: "open it. Don't. Go away."
        return led is not None and after not in MARKS | {"and", "but", "then"}


def _may_begin(key: str, following: str) -> bool:
    """Could a phrase whose function is known begin so?"""
    return key in _FIRST_WORDS and ((key, following) in _BEGINNINGS or (key,) in PHRASES)


def _clauses(mentions: Sequence[FrameMention]) -> list[FrameClause]:
    """A frame inside another's filler only describes it: "the mug that is on the table"."""
    if len(mentions) == 1 and mentions[0].head not in mentions[0].loose:
        return [FrameClause([mentions[0]])]
    inside = _NO_WORDS.union(*[mention.loose for mention in mentions])
    by_head: dict[int, list[FrameMention]] = {}
    for mention in mentions:
        if mention.head not in inside:
            by_head.setdefault(mention.head, []).append(mention)
    return [FrameClause(by_head[head]) for head in sorted(by_head)]
