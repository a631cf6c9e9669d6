"""Compiles a dictionary's `shape`, `accept`, `reject` and `expect` lines into its set's automata."""

from collections.abc import Sequence

from mink_py.errors import Limit
from mink_py.semantics.faults import Fault, Place, did_you_mean
from mink_py.semantics.reader.patterns import (
    WORD_FIELDS,
    Condition,
    Element,
    Pattern,
    PatternGroup,
    Reference,
)
from mink_py.semantics.reader.statements import Shape, Statement, Test
from mink_py.semantics.shapes.automaton import Automaton
from mink_py.semantics.shapes.items import MOST_ITEMS, ItemGraph, TooLargeError
from mink_py.semantics.shapes.matching import Gate, Shapes


class _UnresolvedError(Exception):
    def __init__(self, fault: Fault) -> None:
        super().__init__(fault)
        self.fault = fault


class GateCompiler:
    """Serves all the dictionaries of one set; `finish` gives their shapes."""

    def __init__(self, faults: list[Fault]) -> None:
        self.shapes = Shapes()
        self._clauses, self._words, self._openings = ItemGraph(), ItemGraph(), ItemGraph()
        self._faults = faults
        self._named: dict[str, Shape] = {}
        self._tested: dict[str, Pattern] = {}  # the shapes that `is` names, by a name of their own
        self._aliases: dict[tuple[tuple[str, Place], ...], dict[str, str]] = {}
        self._scope: dict[str, str] = {}
        self._items = 0

    def compile(self, layers: Sequence[Sequence[Statement]]) -> tuple[list[Gate], int]:
        """A dictionary's gates, its own first, and the states that its `expect` lines end in."""
        self._name_shapes(layers)
        gates, expected = [], 0
        for statement in (statement for layer in layers for statement in layer):
            try:
                if isinstance(statement, Shape):
                    self._resolve_whole(statement.pattern, statement.place, False)
                elif isinstance(statement, Test) and statement.keyword == "expect":
                    expected |= self._add(self._openings, statement)
                elif isinstance(statement, Test):
                    items = self._words if statement.over_words else self._clauses
                    gates.append(Gate(statement, self._add(items, statement)))
            except _UnresolvedError as error:
                self._faults.append(error.fault)
            except TooLargeError:
                cause = f"with their shapes written out, the patterns pass the limit of {MOST_ITEMS:,} items"
                self._faults.append(Fault(statement.place, 0, cause))
        return gates, expected

    def finish(self) -> None:
        guards = []
        for condition, bits in self._clauses.nested.items():
            finals = 0
            for name in condition.values:
                finals |= self._clauses.add(self._tested[name])
            guards.append((bits, finals, condition.wanted))
        self.shapes.clauses = Automaton(self._clauses, guards)
        self.shapes.words = Automaton(self._words, [])
        self.shapes.openings = Automaton(self._openings, [])

    def _name_shapes(self, layers: Sequence[Sequence[Statement]]) -> None:
        self._named = {}
        for layer in reversed(layers):
            own: dict[str, Shape] = {}
            for shape in layer:
                if isinstance(shape, Shape) and (first := own.setdefault(shape.name, shape)) is not shape:
                    self._faults.append(
                        Fault(shape.place, 0, f"'{shape.name}' is also defined at {first.place}")
                    )
            self._named |= own
        # Dictionaries that see the same shapes share their part of the automaton.
        scope = tuple((name, shape.place) for name, shape in sorted(self._named.items()))
        number = len(self._aliases)
        self._scope = self._aliases.setdefault(scope, {name: f"{name}#{number}" for name in self._named})

    def _add(self, items: ItemGraph, test: Test) -> int:
        finals = items.add(self._resolve_whole(test.pattern, test.place, test.over_words))
        while untested := [
            name for condition in items.nested for name in condition.values if name not in self._tested
        ]:
            shape = self._named[untested[0].partition("#")[0]]
            self._tested[untested[0]] = self._resolve_whole(shape.pattern, shape.place, False)
            items.add(self._tested[untested[0]])
        return finals

    def _resolve_whole(self, pattern: Pattern, place: Place, over_words: bool) -> Pattern:
        self._items = 0
        return self._resolve(pattern, place, over_words, (), 0)

    def _resolve(
        self, pattern: Pattern, place: Place, over_words: bool, within: tuple[str, ...], depth: int
    ) -> Pattern:
        """Write out the named shapes that a pattern refers to."""
        if depth > 2 * Limit.NESTING:
            raise _UnresolvedError(Fault(place, 0, f"shapes are nested past the limit of {Limit.NESTING}"))
        if isinstance(pattern, PatternGroup):
            parts = [self._resolve(part, place, over_words, within, depth + 1) for part in pattern.patterns]
            return PatternGroup(pattern.operator, tuple(parts))
        if isinstance(pattern, Reference):
            shape = self._shape(pattern.name, place, pattern.offset)
            if pattern.name in within:
                cause = f"'{pattern.name}' is defined by itself; only an is= test may do that"
                raise _UnresolvedError(Fault(place, pattern.offset, cause))
            return self._resolve(shape.pattern, shape.place, over_words, (*within, pattern.name), depth + 1)
        self._items += 1
        if self._items > MOST_ITEMS:
            raise TooLargeError
        return self._resolve_item(pattern, place, over_words, within, depth)

    def _resolve_item(
        self, item: Element, place: Place, over_words: bool, within: tuple[str, ...], depth: int
    ) -> Element:
        conditions = []
        for condition in item.conditions:
            if condition.field == "is":
                offsets = {name: max(place.text.rfind(name), 0) for name in sorted(condition.values)}
                if over_words:
                    cause = "an is= test looks into a phrase, and this pattern is used on single words"
                    raise _UnresolvedError(Fault(place, min(offsets.values()), cause))
                names = [self._scope[self._shape(name, place, at).name] for name, at in offsets.items()]
                condition = condition._replace(values=frozenset(names))
            values = condition.values
            for name in condition.lists:
                words = _listed_words(self._resolve(name, place, over_words, within, depth + 1))
                if words is None:
                    cause = f'\'{name.name}\' is no list of words; write it as "a" | "b" or [word=a|b]'
                    raise _UnresolvedError(Fault(place, name.offset, cause))
                values |= words
            conditions.append(Condition(condition.field, values, condition.wanted))
        return Element(tuple(conditions))

    def _shape(self, name: str, place: Place, offset: int) -> Shape:
        if name not in self._named:
            advice = did_you_mean(name, self._named) or "; a word is written in double quotes"
            raise _UnresolvedError(Fault(place, offset, f"no shape is called '{name}'{advice}"))
        return self._named[name]


def _listed_words(pattern: Pattern) -> frozenset[str] | None:
    """The words of a pattern that only names words, any one of which it matches."""
    if isinstance(pattern, PatternGroup) and pattern.operator == "|":
        lists = [_listed_words(part) for part in pattern.patterns]
        return None if None in lists else frozenset().union(*filter(None, lists))
    if isinstance(pattern, Element) and len(pattern.conditions) == 1:
        field, values, wanted, _ = pattern.conditions[0]
        return values if wanted and field in WORD_FIELDS else None
    return None
