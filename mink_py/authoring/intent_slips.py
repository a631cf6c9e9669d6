"""What loads in an `intent` or a `query`, but was surely meant as something else."""

from collections.abc import Iterator
from functools import cache

from mink_py.results.intents.records import RESERVED
from mink_py.semantics.faults import Fault
from mink_py.semantics.intents import patterns
from mink_py.semantics.intents.patterns import IntentFrame, WordPattern
from mink_py.semantics.intents.repertoire import Repertoire
from mink_py.semantics.reader.rows import FIELD, Typed


def intent_slips(repertoire: Repertoire) -> Iterator[Fault]:
    @cache
    def loose_type(pattern: WordPattern) -> str | None:
        """The type of a value that the pattern has, and puts into no slot."""
        if isinstance(pattern.written, Typed):
            return None if pattern.written.slots else pattern.written.kind
        if pattern.kind == patterns.CAPTURE or pattern.value is not None:
            return None
        return next(filter(None, map(loose_type, pattern.items)), None)

    firsts: dict[tuple[bool, frozenset[object]], IntentFrame] = {}
    for frame in repertoire.written:
        place = frame.place
        first = firsts.setdefault((frame.is_query, frozenset(frame.parts)), frame)
        if first is not frame and first.place.file == place.file:
            yield Fault(place, 0, f"this has the same parts as {first.name} at {first.place}, and never wins")
        for name in sorted(frame.slots & {FIELD + each for each in RESERVED}):
            cause = f"an intent's record has its own '{name[1:]}'; give this field another name"
            yield Fault(place, max(place.text.find(name), 0), cause)
        for kind in (loose_type(part.pattern) for part in frame.parts if not part.slot):
            if kind is not None:
                cause = f"the value of ${kind} goes into no slot; write  + slot = …  or  slot:${kind}"
                yield Fault(place, max(place.text.find(f"${kind}"), 0), cause)
