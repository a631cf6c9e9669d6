"""Puts a fragment into the words of the last order, for frames that the chart fills with any phrase."""

from collections.abc import Sequence
from itertools import takewhile
from typing import NamedTuple

from mink_py.parsing.speech.word_classes import PREPOSITIONS, PRONOUNS
from mink_py.parsing.tokenizer import tokenize
from mink_py.results.frame_uses import FrameMention
from mink_py.semantics.utterance import Words

_PERSONS = PRONOUNS - {"it", "them", "everything", "something"} | {"her", "where"}


class Stretch(NamedTuple):
    """Some words of an order, and the slot that they fill, if any."""

    label: str | None
    forms: tuple[str, ...]

    @property
    def marker(self) -> tuple[str, ...]:
        return _marker(self.forms)


def stretches_of(mention: FrameMention, resolved: FrameMention, words: Words) -> list[Stretch]:
    """The order as a plain imperative, with the fillers that it has once it is `resolved`."""
    stretches: dict[int | str, Stretch] = {}
    labels = {
        word: label
        for label, filling in mention.slots.items()
        if filling.span
        for word in range(filling.span[0], filling.span[1] + 1)
    }
    # A filler with no span took the place of "it", and a conjunct's preposition lies outside its span.
    unplaced = [label for label, each in mention.slots.items() if each.span is None]
    for word in sorted(mention.words):
        is_pronoun = word not in labels and word in mention.loose and words.keys[word - 1] in ("it", "them")
        if label := labels.get(word, unplaced[0] if is_pronoun and unplaced else None):
            stretches[label] = Stretch(label, tuple(tokenize(str(resolved.slots[label].value or "it"))))
        elif word not in mention.loose:
            is_verb = word == mention.head and not mention.is_query
            stretches[word] = Stretch(None, ((words.lemmas if is_verb else words.forms)[word - 1],))
    return list(stretches.values())


def reworded(stretches: Sequence[Stretch], fragment: Sequence[str]) -> tuple[list[str], range] | None:
    """The order's words with the fragment in the one place that suits it, and the fragment's ids there."""
    marker = _marker(fragment)
    filled = [at for at, each in enumerate(stretches) if each.label and len(each.forms) > len(each.marker)]
    things = [
        at for at in filled if not stretches[at].marker and stretches[at].forms[0].lower() not in _PERSONS
    ]
    if marker:
        places = [at for at in filled if stretches[at].marker == marker] or [len(stretches)]
    else:
        places = [at for at in things if stretches[at].forms == ("it",)] or things or filled
    if len(places) != 1:
        return None
    before = [form for each in stretches[: places[0]] for form in each.forms]
    before += () if marker else stretches[places[0]].marker
    after = [form for each in stretches[places[0] + 1 :] for form in each.forms]
    return [*before, *fragment, *after], range(len(before) + 1, len(before) + len(fragment) + 1)


def _marker(forms: Sequence[str]) -> tuple[str, ...]:
    return tuple(takewhile(PREPOSITIONS.__contains__, map(str.lower, forms)))
