"""Windowing: while a verb may still take more words, the utterance means what all of its frames share."""

from collections.abc import Iterator, Sequence
from itertools import count

from mink_py.ccg.category import S
from mink_py.errors import LimitError
from mink_py.logic.reduction import reduce
from mink_py.logic.terms import (
    Abstraction,
    Application,
    Constant,
    Named,
    Term,
    Variable,
    abstract,
    application,
    spine,
    subterms,
    untraced,
)
from mink_py.search import costs
from mink_py.search.chart import Chart
from mink_py.search.items import FRAMED, Item
from mink_py.search.rebuilding import Rebuilt
from mink_py.semantics.conversion import convert
from mink_py.semantics.lexicon.domain import Domain
from mink_py.semantics.lexicon.frames import AWAITED
from mink_py.semantics.lexicon.lookup import Lexicon
from mink_py.semantics.utterance import Words

# A phrase cannot end in one of these, so what it will mean is not yet known.
_UNFINISHED = frozenset({"ADJ", "ADP", "CCONJ", "DET", "NUM", "PART", "SCONJ"})
# A frame whose reading costs this much more than the best is no longer in the window.
_NARROWING = -costs.ARGUMENT // 2


def is_unfinished(words: Words, domain: Domain) -> bool:
    """Is it plain from the last word that `shared_meaning` would have nothing to say?"""
    return (
        words.upos[-1] in _UNFINISHED and domain.lemma(words.keys[-1], words.lemmas[-1]) not in domain.frames
    )


def shared_meaning(chart: Chart, words: Words) -> Term | None:
    """A term for an unfinished clause, with a λ for each thing that is unsaid or on which frames differ.

    The chart has followed the words, and awaits more.
    """
    wholes = chart.wholes()
    if not wholes or wholes[0].category is not S:
        return None
    try:
        return _shared_by(_rivals(wholes), words, chart.tables.lexicon)
    except (LimitError, RecursionError):  # the end of the utterance will say what is wrong with the term
        return None


def _shared_by(rivals: list[Item], words: Words, lexicon: Lexicon) -> Term | None:
    shared, differences = None, count()
    for item in rivals:
        if not _has_frame(item):
            return None
        rebuilt = Rebuilt(item, words, lexicon, True)
        term = convert(rebuilt.derivation, words, lexicon, [])
        if term is None:
            return None
        shared = reduce(term) if shared is None else _common(shared, reduce(term), differences)
    return None if shared is None or _says_nothing(shared) else _with_lambdas(shared)


def _has_frame(whole: Item) -> bool:
    items = [whole]
    for item in items:
        if item.rule is FRAMED:
            return True
        items += item.parts()
    return False


def _rivals(wholes: Sequence[Item]) -> list[Item]:
    """The best reading, and the best for each other frame that its last verb may yet turn out to have."""
    best = wholes[0]
    rivals = {best.open_frame: best}
    # The next word may yet make an idiom literal: "kicked the bucket AND the pail".
    margin = _NARROWING - costs.FIXED_WORDS * (best.open_frame is not None and best.open_frame.is_idiom)
    for item in wholes if best.open_frame else ():
        is_near = item.category is S and item.cost < best.cost + margin
        if is_near and item.open_head == best.open_head:
            rivals.setdefault(item.open_frame, item)
    return list(rivals.values())


def _common(one: Term, other: Term, differences: Iterator[int]) -> Term:
    """What two terms share. Each place where they differ is awaited."""
    one, other = untraced(one), untraced(other)
    if isinstance(one, Named) and isinstance(other, Named) and one.role == other.role:
        return Named(one.role, _common(one.value, other.value, differences))
    if one == other:
        return one
    (function, these), (rival, those) = spine(one), spine(other)
    if these and len(these) == len(those) and (function == rival or _roles(these) == _roles(those) != {None}):
        shared = _common(function, rival, differences)
        for at in range(len(these)):
            shared = application(shared, _common(these[at], those[at], differences))
        return shared
    return Constant(f"{AWAITED}differs{next(differences)}")


def _roles(arguments: list[Term]) -> set[str | None]:
    return {each.role if isinstance(each, Named) else None for each in arguments}


def _says_nothing(term: Term) -> bool:
    """Is it only a tense or a modal around what is awaited?"""
    while len(arguments := spine(term)[1]) == 1:
        term = arguments[0]
    return _is_awaited(term)


def _is_awaited(term: Term) -> bool:
    term = untraced(term)
    if not isinstance(term, Constant):
        return False
    constant = term
    return constant.name.startswith(AWAITED)


def _with_lambdas(term: Term) -> Term:
    awaited: list[str] = []
    for part in subterms(term):
        if isinstance(part, Constant) and _is_awaited(part) and part.name not in awaited:
            awaited.append(part.name)
    return abstract(len(awaited), _bound(term, awaited[::-1], 0)) if awaited else term


def _bound(term: Term, innermost_first: list[str], depth: int) -> Term:
    term = untraced(term)
    if isinstance(term, Constant) and term.name in innermost_first:
        return Variable(depth + innermost_first.index(term.name))
    if isinstance(term, Application):
        return application(
            _bound(term.function, innermost_first, depth), _bound(term.argument, innermost_first, depth)
        )
    if isinstance(term, Abstraction):
        return Abstraction(_bound(term.body, innermost_first, depth + 1))
    if isinstance(term, Named):
        return Named(term.role, _bound(term.value, innermost_first, depth))
    return term
