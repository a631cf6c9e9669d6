"""Seeded choices that come to every alternative soon."""

import random
from collections.abc import Hashable, Sequence
from typing import TypeVar

T = TypeVar("T")


class Dealer(random.Random):
    """Each place of choice has a deck, which is shuffled again only when it has been dealt out."""

    def __init__(self, seed: int) -> None:
        super().__init__(seed)
        self._decks: dict[Hashable, list[int]] = {}

    def deal(self, place: Hashable, items: Sequence[T], favour: int = 0) -> T:
        """A place always has the same `items`. The first is in its deck `favour` more times."""
        deck = self._decks.get(place)
        if not deck:
            deck = self._decks[place] = [*range(len(items)), *[0] * favour]
            self.shuffle(deck)
        return items[deck.pop()]

    def chance(self, probability: float) -> bool:
        return self.random() < probability
