"""A set's intents, made from their statements."""

from collections.abc import Collection, Sequence

from mink_py.errors import Limit
from mink_py.parsing.tokenizer import normalize, tokenize
from mink_py.semantics.faults import Fault, Place, did_you_mean
from mink_py.semantics.intents import patterns
from mink_py.semantics.intents.learned import LearnedSet
from mink_py.semantics.intents.names import Names
from mink_py.semantics.intents.patterns import IntentFrame, IntentPart, WordPattern
from mink_py.semantics.intents.words import CONTRACTED
from mink_py.semantics.reader.rows import FREE, Marked, Naming, Options, Quote, Series, Supply, Typed, Written
from mink_py.semantics.reader.statements import NamedRows, Statement, Wording

_KIND_OF_MARK = {"?": patterns.OPTIONAL, "~": patterns.WEAK, ":": patterns.CAPTURE, "^": patterns.START}


class Repertoire:
    """`frames` are in order of preference. `words` has each word that they quote, with the frames that do."""

    def __init__(self) -> None:
        self.frames: list[IntentFrame] = []
        self.written: list[IntentFrame] = []  # those that are not learned
        self.learned: LearnedSet | None = None
        self.words: dict[str, list[IntentFrame]] = {}
        self.names = Names(self.words)
        self.verbs: set[str] = set()  # the cues that begin a verb
        self.classes: dict[str, list[IntentFrame]] = {}  # those that a frame asks for
        self.phrases: dict[str, NamedRows] = {}

    def add(self, frame: IntentFrame) -> None:
        self.frames.append(frame)
        self.written += [] if frame.is_learned else [frame]
        pending = list(dict.fromkeys(part.pattern for part in frame.parts))
        seen = set(pending)
        for pattern in pending:
            frame.slots.update(_slots_of(pattern))
            table = self.words if pattern.kind == patterns.WORDS else self.classes
            for cue in pattern.cues if pattern.kind in (patterns.WORDS, patterns.NAME) else ():
                users = table.setdefault(cue.rpartition(" ")[2], [])
                users += [] if users and users[-1] is frame else [frame]
            pending += [item for item in dict.fromkeys(pattern.items) if item not in seen]
            seen.update(pattern.items)
        self.verbs.update(*(part.pattern.firsts for part in frame.parts if part.is_verb))


def _slots_of(pattern: WordPattern) -> Sequence[str]:
    if isinstance(pattern.written, Supply):
        return [slot for slot, _ in pattern.written.constants]
    return pattern.written.slots if pattern.written else [pattern.slot] if pattern.slot else []


def repertoire_of(
    layers: Sequence[Sequence[Statement]], classes: Collection[str], faults: list[Fault]
) -> Repertoire:
    """`layers` has the nearest first: its phrases win, and so do its wordings in a tie."""
    repertoire = Repertoire()
    for layer in reversed(layers):
        own: dict[str, NamedRows] = {}
        for phrase in (statement for statement in layer if isinstance(statement, NamedRows)):
            if (first := own.setdefault(phrase.name, phrase)) is not phrase:
                faults.append(
                    Fault(phrase.place, 0, f"this phrase is also defined at {first.place}; keep one")
                )
        repertoire.phrases |= own
    compiler = _PatternCompiler(repertoire.phrases, classes, faults)
    for phrase in repertoire.phrases.values():
        compiler.compile(Naming(phrase.name, 0), phrase.place, False)
    for wording in (each for layer in layers for each in layer if isinstance(each, Wording)):
        repertoire.add(compiler.frame(wording))
    return repertoire


class _PatternCompiler:
    def __init__(self, phrases: dict[str, NamedRows], classes: Collection[str], faults: list[Fault]) -> None:
        self._phrases, self._classes, self._faults = phrases, classes, faults
        self._compiled: dict[tuple[Written, bool], WordPattern] = {}
        self._depths: dict[WordPattern, int] = {}
        self._open: list[str] = []  # the phrases that are being compiled

    def frame(self, wording: Wording) -> IntentFrame:
        parts = []
        for part in wording.parts:
            pattern, slot = (
                self.compile(part.rows, wording.place, part.is_verb),
                "" if part.is_verb else part.slot,
            )
            parts.append(IntentPart(slot, pattern, part.is_verb, part.is_asked, part.text))
        frame = IntentFrame(wording, tuple(parts))
        if not (frame.needed or frame.is_learned):
            self._fault(wording.place, 0, "every part may be left out; one must have neither '?' nor '!'")
        return frame

    def compile(self, written: Written, place: Place, as_verb: bool, depth: int = 0) -> WordPattern:
        if (written, as_verb) in self._compiled:
            return self._compiled[written, as_verb]
        faults = len(self._faults)
        pattern = None if depth > Limit.NESTING else self._pattern(written, place, as_verb, depth + 1)
        if pattern is not None:
            self._depths[pattern] = 1 + max((self._depths.get(item, 0) for item in pattern.items), default=0)
        if pattern is None or self._depths[pattern] > Limit.NESTING:
            pattern = self._fault(
                place, 0, f"this is nested more than {Limit.NESTING} deep, which is the limit"
            )
        # A wrong name is reported wherever it is written, but a faulty phrase only once.
        if len(self._faults) == faults or (isinstance(written, Naming) and written.name in self._phrases):
            self._compiled[written, as_verb] = pattern
        return pattern

    def _pattern(self, written: Written, place: Place, as_verb: bool, depth: int) -> WordPattern:
        if isinstance(written, Quote):
            first, *rest = [CONTRACTED.get(key, key) for key in map(normalize, tokenize(written.text))] or [
                "?"
            ]
            cues = (patterns.VERB_CUE + first if as_verb else first, *rest)
            return WordPattern(patterns.WORDS, cues=cues, value=written.text)
        if isinstance(written, Naming):
            return self._use(written, place, as_verb, depth)
        if isinstance(written, Typed):
            cue = patterns.ANY_WORD if written.kind in FREE else patterns.TYPE_CUE + written.kind
            return WordPattern(patterns.TYPED, cues=(cue,), written=written)
        if isinstance(written, Supply):
            return WordPattern(patterns.SUPPLY, written=written)
        if isinstance(written, Marked):
            inner = () if written.item is None else (self.compile(written.item, place, as_verb, depth),)
            return WordPattern(_KIND_OF_MARK[written.mark], inner, slot=written.slot)
        items = tuple(self.compile(item, place, as_verb, depth) for item in written.items)
        if isinstance(written, Options):
            return WordPattern(patterns.OPTIONS, items)
        assert isinstance(written, Series)
        return WordPattern(patterns.SERIES, items, value=written.value)

    def _use(self, use: Naming, place: Place, as_verb: bool, depth: int) -> WordPattern:
        """A phrase hides a class of its name."""
        name = use.name
        if name in self._phrases and name not in self._open:
            self._open.append(name)
            pattern = self.compile(self._phrases[name].rows, self._phrases[name].place, as_verb, depth)
            self._open.pop()
            return pattern
        if name in self._open:
            cycle = " → ".join([*self._open[self._open.index(name) :], name])
            advice = "; it hides the class of that name, so rename it" if name in self._classes else ""
            return self._fault(place, use.offset, f"a phrase cannot hold itself: {cycle}{advice}")
        if name in self._classes:
            return WordPattern(patterns.NAME, cues=(patterns.CLASS_CUE + name,), value=name)
        advice = (
            did_you_mean(name, [*self._phrases, *self._classes]) or "; a word is written in double quotes"
        )
        return self._fault(place, use.offset, f"no phrase or class is called '{name}'{advice}")

    def _fault(self, place: Place, offset: int, cause: str) -> WordPattern:
        """Gives a pattern to go on with, so that the other faults are found."""
        self._faults.append(Fault(place, offset, cause))
        return WordPattern(patterns.WORDS, cues=("",))
