"""The intents that the open utterance would give, if it ended here."""

import pickle
from collections.abc import Sequence
from typing import Any

from mink_py.analysis import Analysis
from mink_py.events import IntentEvent
from mink_py.parsing.aside.live import SiftedParse
from mink_py.parsing.tree import Tree
from mink_py.search.searches import Searches
from mink_py.streaming.draft import Draft
from mink_py.streaming.foresight import LONGEST_FORECAST
from mink_py.streaming.judge import Judge
from mink_py.streaming.transcript import Piece, text_of


class Forecast:
    """What it has sent is noted in the draft, so that a revoke undoes it."""

    def __init__(self, judge: Judge, draft: Draft, searches: Searches) -> None:
        # Another engine, and a classifier, wait for the end.
        self._is_final = judge.engine is None and judge.fallback is None
        self._judge = judge if self._is_final else Judge(judge.parser, judge.dictionaries, None)
        self._last: tuple[list[Piece], Tree, Analysis] | None = None
        self._draft = draft
        self._searches = searches
        self._sent: dict[int, dict[str, Any]] = {}

    def after(self, pieces: Sequence[Piece], parse: SiftedParse, heard: int) -> list[IntentEvent]:
        if not 0 < len(pieces) <= LONGEST_FORECAST:
            return []
        tree = parse.preview([form for form, _ in pieces])
        analysis = self._judge.decide(text_of(pieces), tree, None, self._searches)
        self._last = (list(pieces), tree, analysis) if self._is_final else None
        return self.news(analysis, heard)

    def come_true(self, pieces: list[Piece], tree: Tree) -> Analysis | None:
        """The last forecast's analysis, if the utterance has ended just as it supposed."""
        last, self._last = self._last, None
        return last[2] if last is not None and last[:2] == (pieces, tree) else None

    def news(self, analysis: Analysis, heard: int) -> list[IntentEvent]:
        events: list[IntentEvent] = []
        for index, intent in enumerate(analysis.intents):
            if self._sent.get(index) != intent:
                self._draft.note(self._sent, index, intent)
                copy = pickle.loads(pickle.dumps(intent))  # much quicker than `deepcopy`
                events.append(IntentEvent(heard, index, copy))
        return events
