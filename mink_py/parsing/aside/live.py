"""Parsing word by word, with the sieve in front. Steps carry the ids that the words have among all."""

from collections import deque

from mink_py.errors import Limit, MinkError
from mink_py.parsing.aside.sieve import fates_of, sift
from mink_py.parsing.aside.sifting import Aside, Fate, Sifting, tags_of
from mink_py.parsing.aside.vocabulary import CLITIC_HOSTS, NEGATED_STEMS
from mink_py.parsing.parser import Parse, Parser, _check_length
from mink_py.parsing.spelling import plain_spelling
from mink_py.parsing.tree import Attached, Closed, ParserStep, Popped, Tagged, Tree

_DOUBTFUL = frozenset({"t", "nt", "n", *CLITIC_HOSTS, *NEGATED_STEMS})
# Between two utterances these go with the second: a word that was not made out may be its "don't".
_OPENERS = (Aside.LABEL, Aside.UNHEARD)

_Times = tuple[float | None, float | None]  # the pause before a word, and its length
_Counts = tuple[int, int, int, int, int]
_Lists = tuple[list[Fate], list[str], list[_Times], list[int], Parse]


class TaggedAside(Tagged):
    """A word is set aside. Its arc comes when the utterance closes."""


class SiftedParse(Parse):
    """A word whose fate is uncertain is held back, so no step is ever unsaid.

    The first word that is kept is fed at once, since the parser says nothing of it before the next comes.
    The lists only grow, or are replaced, so their lengths are enough to undo a word.
    """

    def __init__(self, parser: Parser, segment: bool) -> None:
        self._parser = parser
        self._segment = segment
        self._parse = parser.start(segment=segment)
        self._fed = 0
        self._forms: list[str] = []
        self._times: list[_Times] = []
        self._fates: list[Fate] = []
        self._ids: list[int] = []  # of the words that are kept
        self._told = 0  # the id of the last word that was tagged
        # As they were before each word. Most words share their `_Lists`, so the collector has few to walk.
        self._before: deque[_Counts] = deque(maxlen=Limit.UTTERANCE_WORDS)
        self._lists: deque[_Lists] = deque(maxlen=Limit.UTTERANCE_WORDS)

    @property
    def revocable(self) -> int:
        return min(len(self._forms), len(self._before))

    def feed(self, form: str, pause: float | None = None, length: float | None = None) -> list[ParserStep]:
        steps: list[ParserStep] = []
        if not self._segment:
            _check_length(len(self._forms) + 1)
        elif len(self._forms) >= Limit.UTTERANCE_WORDS > len(self._ids):
            steps = self.end()
        forms, fates, ids = self._forms, self._fates, self._ids
        self._before.append((self._fed, self._told, len(forms), len(fates), len(ids)))
        is_same = self._lists and self._lists[-1][0] is fates  # no other is replaced without this one
        self._lists.append(self._lists[-1] if is_same else (fates, forms, self._times, ids, self._parse))
        is_settled = self._told and len(fates) == len(forms)
        forms.append(form)
        self._times.append((pause, length))
        if is_settled and form.isalpha() and form.isascii() and form.lower() not in _DOUBTFUL:
            self._decide(form, steps)
        else:
            self._sift(False, steps)
        return steps

    def end(self) -> list[ParserStep]:
        steps: list[ParserStep] = []
        if len(self._fates) < len(self._forms) or len(self._ids) < 2:
            self._sift(True, steps)
        self._follow(self._parse.end(), steps, True)
        if self._forms:
            self._finish(Tree([], [], [], [], [], []), steps, True)
        self._before.clear()
        self._lists.clear()
        return steps

    def revoke(self, n: int) -> None:
        if not 0 <= n <= self.revocable:
            raise MinkError(f"cannot revoke {n} words: the open utterance has {self.revocable} to take back")
        for _ in range(n):
            fed, self._told, heard, decided, kept = self._before.pop()
            fates, forms, times, ids, parse = self._lists.pop()
            if parse is self._parse:
                for _ in range(self._fed - fed):
                    parse.revoke(1)
            del forms[heard:], times[heard:], fates[decided:], ids[kept:]
            self._parse, self._fed = parse, fed
            self._forms, self._times, self._fates, self._ids = forms, times, fates, ids

    def peek(self) -> list[Tagged]:
        waiting = self._parse.peek()
        if len(self._ids) == len(self._fates):
            return waiting
        return [word._replace(id=self._ids[word.id - 1]) for word in waiting]

    def preview(self, forms: list[str]) -> Tree:
        """What `parse_sifted` gives for these words. It is quick if they are those of the open utterance."""
        sifting = sift(forms)
        heard = forms if sifting is None else sifting.heard
        tree = self._parse.preview(heard) or self._parser.parse(heard)
        return tree if sifting is None else sifting.widened(tree)

    def _sift(self, is_all: bool, steps: list[ParserStep]) -> None:
        ids, start = self._ids, len(self._fates)
        if ids == [start] and self._told < start:  # the first word may yet prove to be part of a label
            fates = fates_of(self._forms, start - 1, None, is_all)
            if not fates:
                return
            if fates[0] == self._fates[-1]:
                del fates[0]
            else:
                self._parse = self._parser.start(segment=self._segment)
                self._fates, self._ids = self._fates[:-1], []
        else:
            fates = fates_of(self._forms, start, str(self._fates[ids[-1] - 1]) if ids else None, is_all)
        for fate in fates:
            self._decide(fate, steps)
        if not self._ids and len(self._fates) < len(self._forms) and self._parser.model.lookahead:
            self._decide(plain_spelling(self._forms[len(self._fates)]).strip(), steps)

    def _decide(self, fate: Fate, steps: list[ParserStep]) -> None:
        self._fates.append(fate)
        if isinstance(fate, str):
            self._ids.append(len(self._fates))
            self._fed += 1
            self._follow(self._parse.feed(fate, *self._last_times()), steps, False)

    def _last_times(self) -> _Times:
        """Those of the last kept word. To the parser, what was set aside before it is part of the pause."""
        ids = self._ids
        pause, length = self._times[ids[-1] - 1]
        if pause is not None and len(ids) > 1:
            pause += sum(seconds or 0.0 for times in self._times[ids[-2] : ids[-1] - 1] for seconds in times)
        return pause, length

    def _follow(self, own: list[ParserStep], steps: list[ParserStep], is_last: bool) -> None:
        if is_last and self._fates == self._forms:  # every word is heard as it is written
            steps += own[:-1]
            own = own[-1:]
        for step in own:
            ids = self._ids
            if isinstance(step, Tagged):
                id = ids[step.id - 1]
                if id > self._told + 1:
                    self._tell(id - 1, steps)
                self._told, form = max(id, self._told), self._forms[id - 1]
                steps.append(step if id == step.id and form == step.form else step._replace(id=id, form=form))
            elif isinstance(step, Closed):
                self._finish(step.tree, steps, is_last)
            elif len(ids) == len(self._fates):
                steps.append(step)
            elif isinstance(step, Attached):
                steps.append(Attached(step.head and ids[step.head - 1], ids[step.dependent - 1], step.deprel))
            else:
                steps.append(Popped(ids[step.id - 1]))

    def _tell(self, last: int, steps: list[ParserStep]) -> None:
        for id in range(self._told + 1, last + 1):
            steps.append(TaggedAside(id, self._forms[id - 1], *tags_of(self._forms[id - 1])))

    def _finish(self, kept: Tree, steps: list[ParserStep], is_last: bool) -> None:
        forms, fates = self._forms, self._fates
        count = len(fates) if is_last else self._ids[len(kept) - 1]
        while count < len(fates) and isinstance(fates[count], Aside) and fates[count] not in _OPENERS:
            count += 1
        tree = kept
        if fates[:count] != forms[:count]:
            sifting = Sifting(forms[:count], fates[:count])
            tree = sifting.widened(kept)
            self._tell(count, steps)
            steps += [Attached(tree.heads[id - 1], id, tree.deprels[id - 1]) for id in sifting.aside]
        steps.append(Closed(tree))
        self._forms, self._times, self._fates = forms[count:], self._times[count:], fates[count:]
        self._ids, self._told = [id - count for id in self._ids[len(kept) :]], 0
