"""Utterances with the intents that they were made from. None has been parsed, so they come quickly."""

from collections.abc import Callable, Collection, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from mink_py.authoring.sampling.dealing import Dealer
from mink_py.authoring.sampling.numerals import in_words
from mink_py.authoring.sampling.templates import TemplateDrafter
from mink_py.authoring.sampling.verbs import VerbDrafter
from mink_py.authoring.sampling.wordings import WordingDrafter
from mink_py.errors import MinkError
from mink_py.pipeline import Pipeline, dictionaries_of
from mink_py.semantics.dictionary import Dictionary
from mink_py.semantics.faults import did_you_mean
from mink_py.semantics.reader.rows import Value

MOST_FAILURES = 200  # in a row, of drafts whose parts disagree
USUAL_WORDING = 3  # more turns, for the one that an author wrote first
NOTHING_TO_SAY = "this set has no intent or frame that can be said; name a domain, and any --lists it needs"

Drafting = Callable[[], tuple[str, dict[str, Value]] | None]


class SampleDraft(NamedTuple):
    """`values` has the slots, and as `@name` the fields beside them."""

    text: str
    name: str
    values: dict[str, Value]


def drafts(
    mink: Pipeline, seed: int = 0, *, spoken: bool = False, intents: Collection[str] = ()
) -> Iterator[SampleDraft]:
    """Without end, unless the set has nothing to say. Each statement and each verb comes in its turn."""
    dealer = Dealer(seed)
    ways = _ways(dictionaries_of(mink), dealer, spoken)
    for name in intents:
        if name not in ways:
            advice = did_you_mean(name, ways) or (f"; there are {', '.join(sorted(ways))}" if ways else "")
            raise MinkError(f"no intent '{name}' can be said with this set and its lists{advice}")
    # An intent with many wordings comes more often, but does not crowd out the others.
    names = [
        name for name, own in ways.items() if name in (intents or ways) for _ in range(round(len(own) ** 0.5))
    ]
    return _dealt(ways, names, dealer, spoken)


def spoken_rows(mink: Pipeline, seed: int = 0) -> Iterator[tuple[str, ...]]:
    """The words of `drafts` as a recognizer writes them."""
    return (tuple(draft.text.split()) for draft in drafts(mink, seed, spoken=True))


def _dealt(
    ways: dict[str, list[Drafting]], names: list[str], dealer: Dealer, spoken: bool
) -> Iterator[SampleDraft]:
    failures = 0
    while names and failures < MOST_FAILURES:
        name = dealer.deal("intent", names)
        made = dealer.deal(("way", name), ways[name], USUAL_WORDING)()
        failures = 0 if made else failures + 1
        if made:
            yield SampleDraft(in_words(made[0]) if spoken else made[0], name, made[1])


def _ways(dictionaries: Sequence[Dictionary], dealer: Dealer, spoken: bool) -> dict[str, list[Drafting]]:
    ways: dict[str, list[Drafting]] = {}
    repertoire = next((each.repertoire for each in dictionaries if each.repertoire is not None), None)
    if repertoire is not None:
        wordings = WordingDrafter(repertoire, dealer, spoken)
        for wording in wordings.frames:
            ways.setdefault(wording.name, []).append(partial(wordings.draft, wording))
        templates = TemplateDrafter(repertoire, dealer, spoken)
        for learned in templates.frames:
            ways.setdefault(learned.name, []).append(partial(templates.draft, learned))
    domain = next((each.lexicon.domain for each in dictionaries if each.type == "command"), None)
    if domain is not None:
        verbs = VerbDrafter(domain, dealer)
        for name, frame in verbs.frames:
            ways.setdefault(name, []).append(partial(verbs.draft, frame))
    return ways
