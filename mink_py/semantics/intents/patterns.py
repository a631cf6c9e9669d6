"""An intent's parts as patterns over words: with their phrases resolved, and with what they need to match."""

from typing import NamedTuple

from mink_py.semantics.reader.rows import Supply, Typed, Value
from mink_py.semantics.reader.statements import Wording

WORDS, NAME, TYPED, SUPPLY, START, SERIES, OPTIONS, OPTIONAL, WEAK, CAPTURE = range(10)

# A cue is something that a word may be: its key, or one of these marks and a name.
VERB_CUE, CLASS_CUE, TYPE_CUE = "v ", "c ", "$ "
ANY_WORD = "any word"

Cues = frozenset[str]


class WordPattern:
    """Equal patterns are one object, so that the words are matched against each only once.

    A match begins with one of the cues `firsts`, and holds one cue of each of the sets `needs`.
    """

    __slots__ = ("cues", "firsts", "items", "kind", "may_be_empty", "needs", "slot", "value", "written")

    def __init__(
        self,
        kind: int,
        items: tuple["WordPattern", ...] = (),
        *,
        cues: tuple[str, ...] = (),
        slot: str = "",
        value: Value | None = None,
        written: Typed | Supply | None = None,
    ) -> None:
        self.kind, self.items, self.cues = kind, items, cues
        self.slot, self.value, self.written = slot, value, written
        empty = [item.may_be_empty for item in items]
        self.may_be_empty: bool = kind == OPTIONAL or (
            any(empty) if kind == OPTIONS else not cues and all(empty)
        )
        opening = items[: empty.index(False) + 1] if kind == SERIES and False in empty else items
        self.firsts: Cues = frozenset(cues[:1]).union(*(item.firsts for item in opening))
        self.needs: tuple[Cues, ...] = self._needs()

    def _needs(self) -> tuple[Cues, ...]:
        if self.may_be_empty:
            return ()
        if self.kind == OPTIONS:
            return (frozenset().union(*(item.needs[-1] for item in self.items)),)
        own = [frozenset([cue]) for cue in self.cues]
        return tuple(dict.fromkeys([*own, *(cues for item in self.items for cues in item.needs)]))


class IntentPart(NamedTuple):
    slot: str
    pattern: WordPattern
    is_verb: bool
    is_asked: bool
    text: str  # as it is written

    @property
    def is_needed(self) -> bool:
        return not (self.is_asked or self.pattern.may_be_empty)


class IntentFrame:
    """A wording, ready to be matched. `needed` has a bit for each part that must be spoken."""

    __slots__ = ("is_alone", "is_learned", "is_query", "name", "needed", "needs", "parts", "place", "slots")

    def __init__(self, wording: Wording, parts: tuple[IntentPart, ...]) -> None:
        self.name, self.is_query, self.place = wording.name, wording.is_query, wording.place
        self.parts, self.is_alone, self.is_learned = parts, wording.is_alone, wording.is_learned
        self.slots = {part.slot for part in parts if part.slot}  # the repertoire adds those of the patterns
        self.needed = sum(1 << at for at, part in enumerate(parts) if part.is_needed)
        self.needs = tuple(cues for part in parts if part.is_needed for cues in part.pattern.needs)
