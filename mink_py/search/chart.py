"""Searches a dictionary's own categories for the derivation that it prefers, whatever the parser made.

This is CKY over spans. A span keeps at most `MOST_ITEMS` phrases of a category and `MOST_PARTIAL`
part-filled frames, so for one dictionary the time is O(n³) and the memory O(n²) in the number of words.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache

from mink_py.ccg import rules
from mink_py.ccg.category import CONJ, NP, PUNCT, VP, Category, S, backward, forward, is_modifier
from mink_py.ccg.derivation import Node, bottom_up
from mink_py.search import costs
from mink_py.search.every_rule import every_step, raised, raisings
from mink_py.search.filling import Filling, is_heard
from mink_py.search.items import RAISED, Item, changed, coordinated, is_subject, joined, lexical, steps_for
from mink_py.search.options import Option, WordOptions
from mink_py.search.rebuilding import Rebuilt
from mink_py.semantics.lexicon.domain import Domain
from mink_py.semantics.lexicon.lookup import Lexicon
from mink_py.semantics.lexicon.uses import (
    BARE,
    INFINITIVE,
    ING,
    MODIFIED,
    NOUN,
    PARTICIPLE,
    TENSED,
    VOCATIVE,
    Use,
)
from mink_py.semantics.utterance import Utterance, Words

# A longer utterance keeps the parser's analysis.
LONGEST_SEARCHED = 50
LONGEST_BY_EVERY_RULE = 20
MOST_ITEMS = 5
WIDEST_MARGIN = 120  # by which a phrase may cost more than the best of its span and category
LONGEST_COMPOSED = 10  # words in a phrase that lacks an argument
LONGEST_CONJUNCTION = 3

_POSTNOMINAL = backward(NP, NP)
# For a phrase of each category: the forms in which it may become a modifier, and how.
CHANGES: dict[Category, list[tuple[tuple[str, ...], Use]]] = {
    forward(S, NP): [
        ((TENSED,), Use("", _POSTNOMINAL, "relative", "acl:relcl", cost=costs.BARE_RELATIVE, gives=MODIFIED))
    ],
    VP: [
        ((ING, PARTICIPLE), Use("", _POSTNOMINAL, "acl", "acl", cost=40, gives=MODIFIED)),
        ((INFINITIVE, ING), Use("", backward(VP, VP), "advcl", "advcl", cost=45)),
        ((INFINITIVE, ING), Use("", backward(S, S), "advcl", "advcl", cost=45)),
    ],
    S: [
        ((TENSED,), Use("", backward(S, S), "conj", "parataxis", cost=costs.RUN_ON_CLAUSE)),
        ((BARE,), Use("", backward(S, S), "conj", "parataxis", cost=costs.RUN_ON_COMMAND)),
    ],
}
_COMPOUND = Use("", forward(NP, NP), "compound", "compound", cost=4, takes=(NOUN,), gives=NOUN)

Cell = dict[Category, list[Item]]


def search(words: Words, lexicon: Lexicon) -> Node | None:
    """The preferred derivation of all of the words, or None.

    Its leaves carry the senses that were chosen: read them with `convert` or `leaf_term`. If `words` is
    an Utterance, its arcs break ties.
    """
    rebuilt = best_analysis(words, lexicon)
    return None if rebuilt is None else rebuilt.derivation


def best_analysis(words: Words, lexicon: Lexicon) -> Rebuilt | None:
    """As `search`, with the tags and the arcs that go with the derivation."""
    if not 0 < len(words.forms) <= LONGEST_SEARCHED:
        return None
    wholes = Chart(words, lexicon).wholes()
    if not wholes and lexicon.is_closed and len(words.forms) <= LONGEST_BY_EVERY_RULE:
        wholes = Chart(words, lexicon, every_rule=True).wholes()
    return Rebuilt(wholes[0], words, lexicon) if wholes else None


class Chart:
    """If `awaiting`, the speaker has not finished, and a frame that reaches the last word is left open.

    With `every_rule`, type-raising, composition and substitution apply wherever the categories allow.
    """

    def __init__(
        self, words: Words, lexicon: Lexicon, *, awaiting: bool = False, every_rule: bool = False
    ) -> None:
        self._lexicon = lexicon
        self._count = count = len(words.forms)
        self._words = [WordOptions(words, word, lexicon) for word in range(1, count + 1)]
        self._heads = words.tree.heads if isinstance(words, Utterance) else None
        self._cells: dict[tuple[int, int], Cell] = {}
        # By first word, each with its last: the cells with their categories, and the conjunctions.
        self._rows: list[list[tuple[int, Cell, tuple[Category, ...]]]] = [[] for _ in range(count + 2)]
        self._conjunctions: list[list[tuple[int, Item]]] = [[] for _ in range(count + 2)]
        self._found: dict[tuple[int, int], list[Item]] = {}  # before their span's turn comes
        self._parsers_changes: dict[tuple[int, int, Category], Use] = {}
        self._filling = Filling(self._words, lexicon.domain or Domain(), self._lookup)
        for word in range(1, count + 1):
            self._add_word(word)
        own = [item.category for items in self._found.values() for item in items] if every_rule else []
        self._raisings = raisings(own)
        self._steps_for = every_step if every_rule else steps_for
        if isinstance(words, Utterance):
            self._add_parsers(words)
        for length in range(count):
            for start in range(1, count - length + 1):
                self._fill(start, start + length, awaiting and start + length == count)

    def wholes(self) -> list[Item]:
        """The phrases of all of the words that lack nothing, best first."""
        cell = self._cells.get((1, self._count), {})
        items = [
            item
            for category in cell
            if not category.arity and category not in (CONJ, PUNCT)
            for item in cell[category]
        ]
        return sorted(items, key=lambda item: item.cost + costs.FRAGMENT * (item.category is not S))

    def _lookup(self, start: int, end: int, category: Category) -> Sequence[Item]:
        cell = self._cells.get((start, end))
        return () if cell is None else cell.get(category, ())

    def _add_word(self, start: int) -> None:
        word = self._words[start - 1]
        classes = self._filling.classes(start, start)
        self._found.setdefault((start, start), []).extend(
            lexical(option, start, start, start, classes)
            for option in word.options()
            if self._may_stand(option, start)
        )
        for frame in (frame for key in word.spellings for frame in word.domain.frames.get(key, ())):
            end = start + len(frame.words) - 1
            if is_heard(frame.words, self._words[start - 1 : end]):
                head = end if frame.category is NP else start
                for option in self._words[head - 1].framed(frame):
                    self._filling.begin(lexical(option, start, end, head, self._filling.classes(start, end)))

    def _may_stand(self, option: Option, at: int) -> bool:
        """A mere noun is a vocative only at the start, and an adjective is not made a noun after "is"."""
        before = self._words[: at - 1]
        if option.use.role == VOCATIVE:
            is_set_off = at < self._count and self._words[at].upos == "PUNCT"
            if not is_set_off and option.xpos in ("NNS", "NNPS"):  # "ROBOTS open doors"
                return False
            opens = all(word.upos in ("INTJ", "PUNCT", "ADV") for word in before)
            return option.has_role or (opens and (is_set_off or at + 1 < self._count))  # not "BUS stop"
        retagged = option.upos == "NOUN" and self._words[at - 1].upos in ("ADJ", "VERB") and not option.own
        return not (retagged and before and before[-1].upos in ("AUX", "ADV"))

    def _add_parsers(self, utterance: Utterance) -> None:
        derivation = utterance.tagging.derivation
        for node in () if derivation is None else bottom_up(derivation):
            head, deprel = node.head, utterance.tree.deprels[node.head - 1]
            if not node.children and (option := self._words[head - 1].parsers_option(node, deprel)):
                self._found[head, head].append(lexical(option, head, head, head, frozenset()))
            elif node.rule == rules.TYPE_CHANGE and is_modifier(node.category):
                use = Use("", node.category, node.role, deprel, cost=costs.PARSERS_MODIFIER)
                self._parsers_changes[node.start, node.end, node.children[0].category] = use

    def _fill(self, start: int, end: int, awaiting: bool) -> None:
        best: dict[Category, dict[tuple[object, ...], Item]] = {}
        for item in (*self._found.pop((start, end), ()), *self._filling.phrases(start, end, awaiting)):
            _keep(best, item)
        for item in self._combinations(start, end):
            if self._heads is not None:
                for dependent, head, _ in item.arcs:
                    item.cost += costs.OTHER_ARC * (self._heads[dependent - 1] != head)
            _keep(best, item)
        for item in [item for alike in best.values() for item in alike.values()]:
            for use in self._changes(item):
                if self._lexicon.rule(item.category, use.category, use.role) is not None:
                    _keep(best, changed(item, use))
            for rule, category in self._raisings.get(item.category, ()):
                _keep(best, raised(item, rule, category))
        if best:
            cell = {category: _best_of(alike.values()) for category, alike in best.items()}
            self._cells[start, end] = cell
            self._rows[start].append((end, cell, tuple(cell)))
            if CONJ in cell and end - start < LONGEST_CONJUNCTION:
                self._conjunctions[start].append((end, cell[CONJ][0]))

    def _combinations(self, start: int, end: int) -> Iterator[Item]:
        cells, composes = self._cells, end - start < LONGEST_COMPOSED
        for middle, lefts, kinds in self._rows[start]:
            if (following := cells.get((middle + 1, end))) is not None:
                for rule, category, first, second in _pairs(
                    self._steps_for, kinds, tuple(following), composes
                ):
                    yield from self._joins(rule, category, lefts[first], following[second])
            for last, conjunction in self._conjunctions[middle + 1]:
                if last < end:
                    for category, rights in cells.get((last + 1, end), {}).items():
                        for left in lefts.get(category, ()) if category not in (CONJ, PUNCT) else ():
                            yield from filter(
                                None, (coordinated(left, conjunction, right) for right in rights)
                            )

    def _joins(self, rule: str, category: Category, lefts: list[Item], rights: list[Item]) -> Iterator[Item]:
        for right in rights:
            restricts = (
                right.subject and rule in (rules.BACKWARD_APPLICATION, RAISED) and is_subject(right, rule)
            )
            for left in lefts:
                if not restricts or self._filling.admits(right.subject, left):
                    item = joined(rule, category, left, right)
                    # A verb that restricts its subject must meet it.
                    if item is not None and (
                        item.subject or restricts or not (left.subject or right.subject)
                    ):
                        yield item

    def _changes(self, item: Item) -> Iterator[Use]:
        if item.subject:
            return
        if item.start > 1:
            yield from (use for forms, use in CHANGES.get(item.category, ()) if item.form in forms)
        if item.category is NP and item.end > item.start and len(item.parts) == 1:  # "DINING ROOM table"
            yield _COMPOUND
        if (use := self._parsers_changes.get((item.start, item.end, item.category))) is not None:
            yield use


@lru_cache(maxsize=1 << 14)
def _pairs(
    steps: Callable[[Category, Category, bool], Iterable[tuple[str, Category]]],
    lefts: tuple[Category, ...],
    rights: tuple[Category, ...],
    composes: bool,
) -> list[tuple[str, Category, Category, Category]]:
    """Each rule and result with the two categories that it joins. Few pairs join, and cells recur."""
    return [
        (*step, left, right) for right in rights for left in lefts for step in steps(left, right, composes)
    ]


def _keep(best: dict[Category, dict[tuple[object, ...], Item]], item: Item) -> None:
    alike, signature = best.setdefault(item.category, {}), item.signature()
    if signature not in alike or item.cost < alike[signature].cost:
        alike[signature] = item


def _best_of(items: Iterable[Item]) -> list[Item]:
    ranked = sorted(items, key=_cost)
    return [item for item in ranked[:MOST_ITEMS] if item.cost <= ranked[0].cost + WIDEST_MARGIN]


def _cost(item: Item) -> int:
    return item.cost
