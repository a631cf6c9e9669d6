"""What Mink made of one utterance."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from mink_py.ccg.category import PUNCT
from mink_py.lazy import cached_property
from mink_py.logic.printer import show
from mink_py.logic.reader import read_term
from mink_py.logic.terms import Term
from mink_py.logic.untracing import without_traces
from mink_py.parsing.aside.sifting import Aside, Sifting
from mink_py.results.actions import actions_in
from mink_py.results.facts import facts_in
from mink_py.results.frame_uses import FrameMention
from mink_py.results.intents import reasons
from mink_py.results.intents.records import Recorder
from mink_py.results.intents.rulings import Ruling, rulings_on
from mink_py.results.mentions import mentions_in
from mink_py.results.quantities import quantities_in
from mink_py.semantics.dictionary import Reading
from mink_py.semantics.fallback.classifier import Answer
from mink_py.semantics.reader.statements import UNCLASSIFIED
from mink_py.semantics.utterance import Utterance
from mink_py.semantics.verdict import Verdict
from mink_py.workings import Token, Workings, widened_workings, workings_of

_LAZY = (
    "meaning",
    "reason",
    "readings",
    "category",
    "actions",
    "facts",
    "quantities",
    "intents",
    "withheld",
    "tokens",
    "set_aside",
    "_workings",
)
_new_token = partial(tuple.__new__, Token)  # `Token._make` is written in Python, and slower


class Analysis:
    """What Mink made of one `text`. Its parts are worked out only when they are asked for.

    `type` is a dictionary's type or "unclassified", and `source` is "dictionary", "model" or None. A model
    gives its `confidence`. `note` says where another engine gave way, or a search met its limit.
    """

    _sifting: Sifting | None = None  # if there is one, the verdict is on the words that it kept
    _promised: Callable[[], dict[int, str]] | None = None
    _taken_back: "Analysis | None" = None
    _referents: Sequence[FrameMention] = ()  # what an earlier turn was about

    def __init__(
        self, text: str, verdict: Verdict, note: str | None = None, answer: Answer | None = None
    ) -> None:
        self._verdict = verdict
        self.text = text
        self.type = verdict.type
        self.source = None if verdict.winner is None else "dictionary"
        self.confidence: float | None = None
        self.note = note
        if answer is not None:
            self.type, self.source, self.confidence = answer.type, "model", answer.confidence

    @cached_property
    def meaning(self) -> str | None:
        """The λ-term, printed; None unless exactly one dictionary converts the utterance."""
        return _printed(self._verdict.winner)

    @property
    def term(self) -> Term | None:
        """The meaning as a `Term`, for a program to walk."""
        if "_verdict" not in vars(self):  # it was unpickled
            return None if self.meaning is None else read_term(self.meaning)
        winner = self._verdict.winner
        return None if winner is None or winner.term is None else without_traces(winner.term)

    @cached_property
    def reason(self) -> str | None:
        """Why the utterance is unclassified."""
        return self._verdict.reason() if self.type == UNCLASSIFIED else None

    @cached_property
    def readings(self) -> dict[str, str | None]:
        """Each dictionary's meaning, or None where it did not convert."""
        winner = self._verdict.winner
        return {
            each.type: self.meaning if each is winner else _printed(each) for each in self._verdict.readings
        }

    @cached_property
    def category(self) -> str | None:
        """What the tokens' categories derive to."""
        derivation = self._verdict.utterance.tagging.derivation
        return None if derivation is None else derivation.category.text

    @cached_property
    def actions(self) -> list[dict[str, Any]]:
        """The meaning's terms that have named arguments, in spoken order."""
        term = self._verdict.traced() if self._verdict.may_name() else None
        if term is None:
            return []
        utterance, sifting = self._verdict.utterance, self._sifting
        if sifting is None:
            return actions_in(term, utterance)
        actions = actions_in(term, Utterance(sifting.as_written(utterance.tree), utterance.tagging))
        for filler in (filler for action in actions for filler in action["roles"].values()):
            filler["head"] = filler["head"] and sifting.ids[filler["head"] - 1]
        return actions

    @cached_property
    def facts(self) -> list[dict[str, Any]]:
        """Each verb, and each predicate after a copula, with who did what to whom, in spoken order."""
        verdict = vars(self).get("_verdict")  # a pickle of release 1 has neither this nor facts
        term = None if verdict is None else verdict.traced()
        if verdict is None or term is None:
            return []
        facts = facts_in(term, verdict.utterance)
        if self._sifting is not None:
            for record in (each for fact in facts for each in (fact, *fact["roles"])):
                record["id"] = record["id"] and self._sifting.ids[record["id"] - 1]
            for fact in facts:  # "lets" was heard as two words, but is no role of its own
                fact["roles"] = [role for role in fact["roles"] if role["id"] != fact["id"]]
        return facts

    @cached_property
    def quantities(self) -> list[dict[str, Any]]:
        """The numbers, durations and times of day, each with its `span` of token ids, `kind` and `value`."""
        aside = self.set_aside  # a word that was not made out stays, to keep its neighbours apart
        said = [token for token in self.tokens if aside.get(token.id) in (None, Aside.UNHEARD.value)]
        if self._sifting is not None and Aside.UNHEARD.value not in aside.values():
            said = [self.tokens[id - 1] for id in dict.fromkeys(self._sifting.ids)]  # "five minutes no ten"
        return quantities_in(
            [token.form for token in said], [token.upos for token in said], [token.id for token in said]
        )

    @cached_property
    def intents(self) -> list[dict[str, Any]]:
        """What the speaker wants done or answered now, each with its `name`, `slots` and `spans`."""
        return self._records([ruling for ruling in self._rulings if ruling.reason is None])

    @cached_property
    def withheld(self) -> list[dict[str, Any]]:
        """The orders not to be carried out, each with `why`, and a `detail` to say to the speaker."""
        withheld = self._records([ruling for ruling in self._rulings if ruling.reason is not None])
        if (earlier := self._taken_back) is None:
            return withheld
        return (
            earlier._records([Ruling(each.mention, reasons.CANCELLED) for each in earlier._rulings])
            + withheld
        )

    @cached_property
    def _rulings(self) -> list[Ruling]:
        verdict = vars(self).get("_verdict")  # a pickle of release 1 has neither this nor intents
        # An utterance that has lost a word has no readings.
        mentions = mentions_in(verdict) if verdict and verdict.readings and self.source != "model" else []
        if verdict is None or not mentions:
            return []
        return rulings_on(verdict, mentions, self._referents, Aside.UNHEARD.value in self.set_aside.values())

    def _records(self, rulings: list[Ruling]) -> list[dict[str, Any]]:
        return self._recorder.records(rulings) if rulings else []

    @property
    def _recorder(self) -> Recorder:
        return Recorder(self.text, self._verdict.utterance.forms, self._sifting)

    @cached_property
    def tokens(self) -> list[Token]:
        """The words, with their tags, arcs and categories."""
        return _tokens(self._verdict.utterance, self._sifting, self._promised() if self._promised else {})

    @cached_property
    def set_aside(self) -> dict[int, str]:
        """The ids of the tokens that play no part, with why: "label", "unheard", "filler", "corrected"…"""
        return {} if self._sifting is None else {id: why.value for id, why in self._sifting.aside.items()}

    @property
    def workings(self) -> Workings:
        """How the verdict was reached."""
        return self._workings

    @cached_property
    def _workings(self) -> Workings:
        workings, sifting = workings_of(self._verdict), self._sifting
        return workings if sifting is None else widened_workings(workings, sifting.ids, self.tokens)

    def to_dict(self) -> dict[str, Any]:
        """The record that `mink analyze --format json` prints."""
        record = {"text": self.text, "type": self.type, "source": self.source, "meaning": self.meaning}
        extras = {"confidence": self.confidence, "note": self.note}
        return {
            **record,
            "reason": self.reason,
            "readings": dict(self.readings),
            "category": self.category,
            "actions": list(self.actions),
            "facts": list(self.facts),
            "quantities": list(self.quantities),
            "intents": list(self.intents),
            "withheld": list(self.withheld),
            "tokens": [_token_record(token) for token in self.tokens],
            **{name: value for name, value in extras.items() if value is not None},
        }

    def __getstate__(self) -> dict[str, Any]:
        """A pickle holds the results and not the dictionaries behind them."""
        state = {**vars(self), **{name: getattr(self, name) for name in _LAZY}}
        for name in ("_verdict", "_sifting", "_promised", "_referents", "_rulings"):
            state.pop(name, None)
        return state

    def _repr_html_(self) -> str:
        """What a notebook shows."""
        from mink_py.display.picture import with_style

        return with_style(self)

    def __repr__(self) -> str:
        return f"Analysis(text={self.text!r}, type={self.type!r}, meaning={self.meaning!r})"


def with_sifting(
    analysis: Analysis,
    sifting: Sifting,
    promised: Callable[[], dict[int, str]] | None = None,
    taken_back: Analysis | None = None,
) -> Analysis:
    """Make a fresh analysis of the words that were kept tell of all the words.

    `promised` gives the categories that words had for good before the speaker slipped.
    """
    analysis._sifting, analysis._promised, analysis._taken_back = sifting, promised, taken_back
    return analysis


def taken_back_in(analysis: Analysis) -> Analysis | None:
    """The analysis of the words that the speaker took back: the same tokens, with all others set aside."""
    return analysis._taken_back


def _printed(reading: Reading | None) -> str | None:
    return None if reading is None or reading.term is None else show(reading.term)


def _tokens(utterance: Utterance, sifting: Sifting | None, promised: dict[int, str]) -> list[Token]:
    tree = utterance.tree
    categories = [category.text for category in utterance.tagging.categories]
    if sifting is not None:
        tree = sifting.whole(tree)
        known = dict(zip(reversed(sifting.ids), reversed(categories), strict=True)) | promised
        categories = [known.get(id, PUNCT.text) for id in range(1, len(tree) + 1)]  # any neighbour absorbs it
    columns = (tree.forms, tree.lemmas, tree.upos, tree.xpos, tree.heads, tree.deprels, categories)
    return list(map(_new_token, zip(range(1, len(categories) + 1), *columns, strict=True)))


def _token_record(token: Token) -> dict[str, Any]:
    id, form, lemma, upos, _, head, deprel, category = token
    return {
        "id": id,
        "form": form,
        "lemma": lemma,
        "upos": upos,
        "head": head,
        "deprel": deprel,
        "category": category,
    }
