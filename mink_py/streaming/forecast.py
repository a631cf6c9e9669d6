"""The intents that the open utterance would give, if it ended here."""

from collections.abc import Sequence
from copy import deepcopy
from typing import Any

from mink_py.analysis import Analysis
from mink_py.events import IntentEvent
from mink_py.parsing.aside.sieve import parse_sifted
from mink_py.search.searches import Searches
from mink_py.streaming.draft import Draft
from mink_py.streaming.judge import Judge
from mink_py.streaming.transcript import Piece, text_of

# Each forecast judges all the words again. A longer utterance waits for its end, so a word's time is bounded.
LONGEST_FORECAST = 24


class Forecast:
    """What it has sent is noted in the draft, so that a revoke undoes it."""

    def __init__(self, judge: Judge, draft: Draft) -> None:
        self._judge = Judge(judge.parser, judge.dictionaries, None)  # another engine waits for the end
        self._draft = draft
        self._searches = Searches()
        self._sent: dict[int, dict[str, Any]] = {}

    def after(self, pieces: Sequence[Piece], heard: int) -> list[IntentEvent]:
        if not 0 < len(pieces) <= LONGEST_FORECAST:
            return []
        tree = parse_sifted(self._judge.parser, [form for form, _ in pieces])
        return self.news(self._judge.decide(text_of(pieces), tree, None, self._searches), heard)

    def news(self, analysis: Analysis, heard: int) -> list[IntentEvent]:
        events = []
        for index, intent in enumerate(analysis.intents):
            if self._sent.get(index) != intent:
                self._draft.note(self._sent, index, deepcopy(intent))
                events.append(IntentEvent(heard, index, deepcopy(intent)))
        return events
