"""Where a stream has lost words. A lost word may have been "not", so no utterance beside one has a type."""

from mink_py.errors import Limit

# No revoke reaches an utterance that began further back than this.
_REMEMBERED_TOKENS = 4 * Limit.UTTERANCE_WORDS


class Losses:
    """A place is a number of tokens since the stream was last ended."""

    def __init__(self) -> None:
        self._causes: dict[int, str] = {}
        # A refused call is no loss if the caller makes it good at once.
        self._refusal: str | None = None
        self._owed: list[str] | None = None  # the refused words, or None for a revoke

    def add(self, place: int, cause: str) -> None:
        self._causes.setdefault(place, cause)
        if len(self._causes) > 2 * _REMEMBERED_TOKENS:
            self._causes = {at: why for at, why in self._causes.items() if at >= place - _REMEMBERED_TOKENS}

    def refused(self, place: int, cause: str, words: list[str] | None) -> None:
        """A feed of these words was refused, or with None a revoke."""
        if words != self._owed:
            self.give_up(place)
        self._refusal, self._owed = cause, words

    def feeding(self, place: int, word: str) -> None:
        if self._owed and self._owed[0] == word:
            self._owed = self._owed[1:]
            if not self._owed:
                self._refusal = self._owed = None
        else:
            self.give_up(place)

    def revoked(self, place: int) -> None:
        """A loss outlives a revoke, as the sender may be counting words that never arrived."""
        if self._owed is None:
            self._refusal = None
        self.give_up(place)
        if cause := next((why for at, why in self._causes.items() if at > place), None):
            self.add(place, cause)

    def give_up(self, place: int) -> None:
        """The refused call, if there is one, was not made good."""
        if self._refusal is not None:
            self.add(place, self._refusal)
        self._refusal = self._owed = None

    def reason(self, first: int, last: int) -> str | None:
        """Why the tokens between these places are not whole. A loss at a boundary counts on both sides."""
        for place, cause in self._causes.items():
            if first <= place <= last:
                return f"part of the utterance was lost: {cause}"
        return None
